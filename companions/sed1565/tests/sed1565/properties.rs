//! Random drawing and settings leave the model equal to a plain framebuffer.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use sed1565::{Bus, Rotation};

use crate::rig::*;

fn coordinate(rng: &mut Rng) -> i32 {
    match rng.u8(..8) {
        0 => rng
            .choice([i32::MIN, i32::MAX, i32::MAX - 1, -1, 256, 65_543])
            .unwrap(),
        _ => rng.i32(-20..140),
    }
}

fn length(rng: &mut Rng) -> u32 {
    match rng.u8(..6) {
        0 => rng.choice([0, u32::MAX, 1 << 31, (1 << 31) + 30]).unwrap(),
        _ => rng.u32(..100),
    }
}

/// Colors that depend on their index, and that can be skipped in no time.
struct Colors {
    next: u64,
    end: u64,
}

impl Colors {
    fn at(index: u64) -> bool {
        index.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 63 == 1
    }
}

impl Iterator for Colors {
    type Item = BinaryColor;

    fn next(&mut self) -> Option<BinaryColor> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<BinaryColor> {
        let index = self.next + skipped as u64;
        self.next = index + 1;
        (index < self.end).then(|| Self::at(index).into())
    }
}

/// Gives each pixel in `area` the color for its index in reading order.
fn paint(plain: &mut Reference, area: Rectangle, color_at: impl Fn(u64) -> Option<bool>) {
    let offset = |at: usize, start: i32, length: u32| {
        u64::try_from(at as i64 - i64::from(start))
            .ok()
            .filter(|&offset| offset < length.into())
    };
    for (y, row) in plain.pixels.iter_mut().enumerate() {
        for (x, pixel) in row.iter_mut().enumerate() {
            let across = offset(x, area.top_left.x, area.size.width);
            let down = offset(y, area.top_left.y, area.size.height);
            let index = across
                .zip(down)
                .map(|(x, y)| y * u64::from(area.size.width) + x);
            *pixel = index.and_then(&color_at).unwrap_or(*pixel);
        }
    }
}

fn random_call<B: Bus>(
    rng: &mut Rng,
    lcd: &mut Lcd<B>,
    plain: &mut Reference,
) -> Outcome<B::Error> {
    let point = Point::new(coordinate(rng), coordinate(rng));
    let area = Rectangle::new(point, Size::new(length(rng), length(rng)));
    let on = rng.bool();
    match rng.u8(..24) {
        0 => {
            plain.rotation = if on { Rotation::Deg180 } else { Rotation::Deg0 };
            lcd.set_rotation(plain.rotation)?;
        }
        1 => {
            plain.start_line = rng.u8(..64);
            lcd.set_start_line(plain.start_line)?;
        }
        2 => lcd.set_inverted(on).map(|()| plain.inverted = on)?,
        3 => lcd.sleep().map(|()| plain.asleep = true)?,
        4..=6 => lcd.wake().map(|()| plain.asleep = false)?,
        7 => lcd.set_contrast(rng.u8(0x13..=0x23))?,
        8 => lcd.refresh()?,
        9..=12 => {
            let Ok(()) = lcd.draw_iter([Pixel(point, on.into())]);
            paint(plain, Rectangle::new(point, Size::new(1, 1)), |_| Some(on));
        }
        13..=17 => {
            let Ok(()) = lcd.fill_solid(&area, on.into());
            paint(plain, area, |_| Some(on));
        }
        _ => {
            let end = if on { u64::MAX } else { rng.u64(..3000) };
            let Ok(()) = lcd.fill_contiguous(&area, Colors { next: 0, end });
            paint(plain, area, |index| {
                (index < end).then(|| Colors::at(index))
            });
        }
    }
    Ok(())
}

fn matches_the_reference<B: Bus>(wire: Wire<B>, also: fn(&mut Rng, &mut Lcd<B>, &Reference)) {
    for seed in 0..25 {
        println!("seed {seed}");
        let rng = &mut Rng::with_seed(seed);
        let (model, mut lcd) = started(wire);
        let mut plain = Reference::new();
        for _ in 0..30 {
            for _ in 0..rng.u8(1..6) {
                random_call(rng, &mut lcd, &mut plain).unwrap();
            }
            lcd.flush().unwrap();
            plain.assert_matches(&model);
            also(rng, &mut lcd, &plain);
        }
        assert_clean(&model);
    }
}

fn ram_reads_back(rng: &mut Rng, lcd: &mut Lcd<Readable>, plain: &Reference) {
    let (first, page) = (rng.u8(..128), rng.u8(..8));
    let rows = &plain.pixels[usize::from(page) * 8..][..8];
    let expected: Vec<u8> = (first.into()..128)
        .map(|x: usize| {
            rows.iter()
                .rev()
                .fold(0, |byte, row| byte << 1 | u8::from(row[x]))
        })
        .collect();
    let mut bytes = vec![0; expected.len()];
    lcd.read_ram(first, page, &mut bytes).unwrap();
    assert_eq!(bytes, expected);
}

#[test]
fn on_write_only_pins() {
    matches_the_reference(gpio_8080, |_, _, _| {});
    matches_the_reference(gpio_6800, |_, _, _| {});
}

#[test]
fn on_open_drain_pins_with_read_back() {
    matches_the_reference(readable_8080, ram_reads_back);
    matches_the_reference(readable_6800, ram_reads_back);
}

#[test]
fn through_display_interface_parallel_gpio() {
    matches_the_reference(display_interface, |_, _, _| {});
}
