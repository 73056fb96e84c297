//! Whatever is drawn, the model ends up equal to a plain framebuffer, with no fault.

use embedded_graphics::{
    mono_font::{MonoTextStyleBuilder, ascii::FONT_6X10},
    pixelcolor::{Rgb565, Rgb666, Rgb888},
    prelude::*,
    primitives::{Ellipse, Line, PrimitiveStyle},
    text::Text,
};
use fastrand::Rng;
use ssd2119::{Config, Error, Layout, Ssd2119, TestCard, bus::Spi4};
use ssd2119_simulator::{Bus as Straps, GLASS_SIZE, Picture, Ssd2119Model};

use crate::{
    op::{Image, Op, TestColor, rect},
    random,
    reference::orientations,
    rig::{Rig, assert_shows},
    wiring::{Wiring, buffer},
};

fn draw_at_random<C: TestColor>(wiring: Wiring, layout: Layout, seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let least = if wiring == Wiring::Spi3Packed { 27 } else { 3 };
    let buffer_words = [least, 32, 100, 511][seed as usize % 4];
    let mut rig = Rig::new::<C>(wiring, Config::new().with_layout(layout), buffer_words);
    rig.run(&[Op::Init]);
    for orientation in orientations() {
        rig.run(&[Op::Orient(orientation)]);
        for scroll in [None, Some(rng.i32(-500..500)), Some(0)] {
            rig.run(scroll.map(Op::Scroll).as_slice());
            for _ in 0..12 {
                rig.run(&[random::drawing(&mut rng)]);
            }
            rig.run(&random::stacked_blits(&mut rng));
            rig.assert_right();
        }
    }
}

#[test]
fn random_drawing_in_65k_on_every_bus() {
    for (seed, wiring) in (0..).zip(Wiring::all()) {
        draw_at_random::<Rgb565>(wiring, Layout::A, seed);
    }
}

#[test]
fn random_drawing_in_262k_on_every_bus() {
    for (seed, wiring) in (101..).zip(Wiring::all()) {
        draw_at_random::<Rgb666>(wiring, Layout::B, seed);
    }
}

#[test]
fn random_drawing_in_layouts_a_and_c() {
    let wide = Wiring::all()
        .into_iter()
        .filter(|wiring| wiring.straps().width() == 16);
    for (seed, wiring) in (200..).zip(wide) {
        draw_at_random::<Rgb666>(wiring, Layout::A, seed);
        draw_at_random::<Rgb666>(wiring, Layout::C, seed + 50);
    }
}

#[test]
fn batched_drawing_gives_the_same_picture_in_fewer_bytes() {
    fn shapes<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
        let mut rng = Rng::with_seed(5);
        for _ in 0..150 {
            let color = Rgb565::from_seed(rng.u32(..3));
            let area = rect(
                rng.i32(-30..320),
                rng.i32(-30..240),
                rng.u32(..90),
                rng.u32(..90),
            );
            let style = PrimitiveStyle::with_stroke(color, rng.u32(1..4));
            match rng.u8(..8) {
                0 => target.fill_solid(&area, color),
                1 => target.fill_contiguous(&area, Image::endless(1).colors()),
                2 => Line::new(area.top_left, area.center())
                    .into_styled(style)
                    .draw(target),
                _ => Ellipse::new(area.top_left, area.size)
                    .into_styled(style)
                    .draw(target),
            }?;
        }
        Ok(())
    }

    let [direct, batched] = [false, true].map(|batched| {
        let model = Ssd2119Model::new(Straps::Spi4);
        let bus = Spi4::new(model.spi(), model.dc_pin(), buffer(64));
        let mut display = Ssd2119::new(bus, model.reset_pin(), Config::new());
        assert_eq!(
            display.batched(|target| shapes(target)),
            Err(Error::NotInitialized)
        );
        display.init(&mut model.clock()).unwrap();
        display.set_scroll(100).unwrap();
        if batched {
            display.batched(|target| shapes(target))
        } else {
            shapes(&mut display)
        }
        .unwrap();
        model
    });
    assert_shows(&batched, &direct.glass(), "");
    assert!(batched.traffic().words < direct.traffic().words);
}

#[test]
fn type_a_handles_every_small_shape_and_iterator_length() {
    let mut rig = Rig::started::<Rgb666>(
        Wiring::Mapped(Straps::I8080x16),
        Config::new().with_layout(Layout::A),
    );
    for (left, width, height) in [
        (7, 1, 1),
        (7, 3, 3),
        (7, 1, 5),
        (7, 4, 3),
        (-1, 4, 3),
        (-1, 5, 3),
        (7, 5, 5),
    ] {
        let area = rect(left, 5, width, height);
        for pixels in 0..=u64::from(width * height) + 1 {
            let image = Image { seed: 50, pixels };
            rig.run(&[Op::Fill(area, pixels as u32), Op::Contiguous(area, image)]);
            rig.assert_right();
        }
    }
}

#[test]
fn extreme_shapes_cost_only_what_is_visible() {
    let mut rig = Rig::spi();
    let (far, huge) = (i32::MAX, u32::MAX);
    for (area, visible) in [
        (rect(i32::MIN, i32::MIN, huge, huge), 76_800),
        (rect(-far, 238, huge, huge), 640),
        (rect(319, 239, huge, huge), 1),
        (rect(far, far, huge, huge), 0),
        (rect(i32::MIN, 0, 1 << 31, 10), 0),
        (rect(65_543, 7, 5, 5), 0),
        (rect(10, 10, 0, huge), 0),
    ] {
        for op in [Op::Fill(area, 1), Op::Contiguous(area, Image::endless(2))] {
            rig.model.mark();
            rig.run(&[op]);
            rig.assert_right();
            let traffic = rig.model.traffic();
            assert_eq!(traffic.pixels, visible, "{area:?}");
            assert!(
                traffic.words <= 2 * visible + 19 * visible.min(1),
                "{area:?}"
            );
        }
    }
}

#[test]
fn a_blit_of_the_wrong_length_is_refused() {
    let mut rig = Rig::spi();
    for (area, pixels) in [
        (rect(0, 0, 4, 4), 15),
        (rect(0, 0, 4, 4), 17),
        (rect(-2, -2, 4, 4), 4),
        (rect(0, 0, 0, 4), 1),
        (rect(0, 0, 1 << 16, 1 << 16), 0),
        (rect(0, 0, u32::MAX, u32::MAX), 1),
    ] {
        rig.assert_refused(
            &Op::Blit(area, Image { seed: 0, pixels }),
            Error::BlitLength,
        );
    }
}

#[test]
fn a_buffer_that_is_too_small_is_refused() {
    for (wiring, words) in [
        (Wiring::Spi4, 0),
        (Wiring::Spi4, 2),
        (Wiring::Spi3, 2),
        (Wiring::Spi3Packed, 26),
        (Wiring::Interface(Straps::I8080x16), 2),
    ] {
        let mut rig = Rig::new::<Rgb565>(wiring, Config::new(), words);
        rig.assert_refused(&Op::Init, Error::BufferTooSmall);
        rig.assert_refused(&Op::PowerOff, Error::BufferTooSmall);
        rig.assert_refused(&Op::Clear(1), Error::NotInitialized);
        rig.assert_refused(&Op::Raw(0x0F, 0), Error::NotInitialized);
    }
}

fn card_and_text<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    TestCard::new().draw(target)?;
    let style = MonoTextStyleBuilder::new()
        .font(&FONT_6X10)
        .text_color(Rgb565::YELLOW);
    Text::new("clear text", Point::new(-3, 4), style.build()).draw(target)?;
    let opaque = style.background_color(Rgb565::BLUE).build();
    Text::new("opaque text", Point::new(287, 241), opaque)
        .draw(target)
        .map(drop)
}

#[test]
fn embedded_graphics_draws_the_same_as_on_a_plain_picture() {
    let model = Ssd2119Model::new(Straps::Spi4);
    let mut buffer = [0; 64];
    let mut display = Ssd2119::new(
        Spi4::new(model.spi(), model.dc_pin(), &mut buffer),
        model.reset_pin(),
        Config::new(),
    );
    display.init(&mut model.clock()).unwrap();
    card_and_text(&mut display).unwrap();

    // A colors iterator must not be read past the last visible pixel: some fonts panic there.
    let colors = (0..).map(|i| {
        if i < 5 {
            Rgb565::RED
        } else {
            panic!("read too far")
        }
    });
    display
        .fill_contiguous(&rect(318, 238, 3, 9), colors)
        .unwrap();

    let mut expected = Picture::new(GLASS_SIZE);
    let Ok(()) = card_and_text(&mut expected.color_converted());
    let Ok(()) = expected.fill_solid(&rect(318, 238, 2, 2), Rgb888::RED);
    assert_eq!(model.glass().quantized::<Rgb565>().diff(&expected), None);
    assert_eq!(model.faults(), []);
}

#[test]
fn the_test_card_fits_any_target_and_shows_every_level() {
    for size in [
        Size::zero(),
        Size::new(1, 1),
        Size::new(30, 500),
        Size::new(500, 45),
    ] {
        let mut picture = Picture::new(size);
        let Ok(()) = TestCard::<Rgb666>::new().draw(&mut picture.color_converted());
    }
    for size in [Size::new(320, 240), Size::new(240, 320)] {
        let mut picture = Picture::new(size);
        let Ok(()) = TestCard::<Rgb666>::new().draw(&mut picture.color_converted());
        let inside = rect(1, 1, size.width - 2, size.height - 2);
        let mut border = picture
            .bounding_box()
            .points()
            .filter(|&point| !inside.contains(point));
        assert!(border.all(|point| picture.pixel(point) == Some(Rgb888::WHITE)));
        for level in 0..64 {
            for color in [
                Rgb666::new(level, 0, 0),
                Rgb666::new(0, level, 0),
                Rgb666::new(0, 0, level),
            ] {
                assert!(picture.pixels().contains(&color.into()), "{color:?}");
            }
        }
    }
}
