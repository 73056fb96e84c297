//! Images, icons, gradients and blending.

use embedded_graphics::{
    image::ImageRawBE,
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use ssd2119_widgets::{
    Area, Canvas, ExternalImage, Gui, Icon, Image, Theme, Ui, icons,
    preview::{Harness, Picture},
};
use tinybmp::Bmp;

use crate::{Outcome, at};

const SIZE: Size = Size::new(100, 100);

/// On black, through bands of RGB565.
fn painted(band: usize, screen: impl FnOnce(&mut Ui<'_>)) -> Picture {
    let (mut picture, mut theme) = (Picture::new(SIZE), Theme::NIGHT);
    theme.background = Rgb888::BLACK;
    Gui::<8, 1024>::new(theme)
        .draw(
            &mut picture.color_converted::<Rgb565>(),
            &mut vec![0; band],
            0,
            screen,
        )
        .unwrap();
    picture
}

#[test]
fn a_run_length_bmp_is_right_wherever_it_is_clipped() {
    let (width, height, colors) = (
        57,
        45,
        [Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE, Rgb888::WHITE],
    );
    let index = |x: i32, y: i32| ((x / 5 + y / 3) % 4) as u8;
    let mut file = b"BM".to_vec();
    let header: [u32; 13] = [
        0,
        0,
        70,
        40,
        width as u32,
        height as u32,
        8 << 16 | 1,
        1,
        0,
        0,
        0,
        4,
        0,
    ];
    file.extend(header.iter().flat_map(|field| field.to_le_bytes()));
    file.extend(
        colors
            .iter()
            .flat_map(|color| [color.b(), color.g(), color.r(), 0]),
    );
    for y in (0..height).rev() {
        file.extend(
            (0..width)
                .step_by(5)
                .flat_map(|x| [(width - x).min(5) as u8, index(x, y)]),
        );
        file.extend([0, u8::from(y == 0)]);
    }
    let length = file.len() as u32;
    file[2..6].copy_from_slice(&length.to_le_bytes());
    file[34..38].copy_from_slice(&(length - 70).to_le_bytes());
    let bmp = &*Box::leak(Box::new(Bmp::<Rgb565>::from_slice(file.leak()).unwrap()));

    for (corner, band) in [(at(8, 8), 2560), (at(-20, -9), 64), (at(70, 80), 500)] {
        let area = Area::new(corner, bmp.size());
        let expected = Picture::from_fn(SIZE, |point| match area.contains(point) {
            true => colors[usize::from(index(point.x - corner.x, point.y - corner.y))],
            false => Rgb888::BLACK,
        });
        assert_eq!(
            painted(band, |ui| ui.painter().image(area, bmp)).diff(&expected),
            None
        );
    }
}

fn rows(seed: usize) -> Vec<u8> {
    (0..40 * 30 * 2)
        .map(|index| (index * 7 + seed) as u8)
        .collect()
}

#[test]
fn rgb565_rows_are_the_same_from_flash_and_from_ram() {
    let bytes: &[u8] = rows(0).leak();
    let raw = &*Box::leak(Box::new(ImageRawBE::<Rgb565>::new(bytes, 40)));
    let own = &*Box::leak(Box::new(Image::from_rgb565(bytes, 40)));
    let area = Area::new(at(-7, 75), raw.size());
    let mut expected = Picture::new(SIZE);
    let Ok(()) = raw.draw(&mut expected.translated(area.top_left()).color_converted());
    assert_eq!(painted(300, |ui| ui.painter().image(area, raw)), expected);
    assert_eq!(painted(300, |ui| ui.painter().image(area, own)), expected);

    let (mut found, mut theme) = (Picture::new(SIZE), Theme::NIGHT);
    theme.background = Rgb888::BLACK;
    let mut gui: Gui = Gui::new(theme);
    let frame = gui.frame(SIZE, 0, |ui| {
        ui.painter()
            .external_image(area, ExternalImage::rgb565(1, raw.size()))
    });
    frame
        .with_images(&mut [&[][..], bytes][..])
        .draw(&mut found, &mut [0; 300])
        .unwrap();
    assert_eq!(found, expected);
}

#[test]
fn an_external_image_is_repainted_with_its_version_and_a_short_read_is_a_placeholder() -> Outcome {
    struct Files {
        thumbnail: Vec<u8>,
        version: u32,
    }
    impl ssd2119_widgets::ImageSource for Files {
        fn read(&mut self, id: u32, offset: usize, buffer: &mut [u8]) -> usize {
            [&self.thumbnail].read(id - 7, offset, buffer)
        }
    }
    let files = Files {
        thumbnail: vec![0xFF; 2400],
        version: 0,
    };
    let area = Area::from_edges(10, 10, 50, 40);
    let mut harness = Harness::with_theme(Theme::NIGHT, files, |ui, files| {
        let image = ExternalImage::rgb565(7, area.size()).version(files.version);
        ui.painter().external_image(area, image);
    })?;
    let is_placeholder = |picture: &Picture, y| {
        (10..50).all(|x| (120..160).contains(&picture.pixel(at(x, y)).unwrap().g()))
    };
    assert!(is_placeholder(&harness.picture(), 10));
    harness.set_images(|files| files)?;
    assert_eq!(harness.picture().pixel(at(49, 39)), Some(Rgb888::WHITE));

    harness.state_mut().thumbnail = vec![0; 1200];
    harness.display_model().mark();
    harness.frame()?;
    assert_eq!(harness.display_model().traffic().pixels, 0);
    harness.state_mut().version += 1;
    harness.frame()?;
    assert_eq!(harness.display_model().traffic().pixels, 1200);
    assert_eq!(harness.picture().pixel(at(49, 24)), Some(Rgb888::BLACK));
    assert!((25..40).all(|y| is_placeholder(&harness.picture(), y)));
    Ok(())
}

#[test]
fn a_card_shows_through_what_is_disabled() -> Outcome {
    static DOT: Image = Image::from_rgb565(&[0xF8, 0x00], 1);
    fn dot(canvas: &mut Canvas<'_>, area: Area, _: &[u8]) {
        let Ok(()) = Pixel(area.center() - at(1, 1), Rgb888::RED).draw(canvas);
    }
    let circle = Circle::new(at(0, 0), 30).into_styled(PrimitiveStyle::with_fill(Rgb565::RED));
    let area = Area::from_edges(16, 16, 46, 46);
    for kind in 0..3 {
        let harness = Harness::with_theme(Theme::DARK, (), |ui, ()| {
            ui.card(|ui| {
                ui.allocate(Size::new(60, 60));
                ui.enabled(false, |ui| match kind {
                    0 => ui.painter().drawable(area, &circle),
                    1 => ui.painter().custom(area, &[], dot),
                    _ => ui.painter().image(area, &DOT),
                });
            });
        })?;
        let [card, corner, middle] =
            [at(60, 60), at(16, 16), at(30, 30)].map(|p| harness.picture().pixel(p).unwrap());
        assert_eq!(corner, card);
        assert!(
            (100..130).contains(&middle.r()) && middle.g() < 20,
            "{middle:?}"
        );
    }
    Ok(())
}

fn lit(picture: &Picture) -> u32 {
    picture
        .pixels()
        .iter()
        .map(|color| u32::from(color.g()))
        .sum::<u32>()
        / 255
}

#[test]
fn an_icon_stroke_of_one_point_is_a_dot() {
    static DOT: Icon = Icon::new(&[&[(12, 12)], &[]]);
    let picture = painted(500, |ui| {
        ui.painter()
            .icon(Area::from_edges(0, 0, 96, 96), &DOT, Rgb888::WHITE)
    });
    // A circle 8 pixels across.
    assert!((48..=52).contains(&lit(&picture)), "{}", lit(&picture));
    assert_eq!(picture.pixel(at(48, 48)), Some(Rgb888::WHITE));
}

#[test]
fn a_converted_icon_scales_to_its_area() {
    for side in [12, 17, 24, 40, 96] {
        let area = Area::from_edges(0, 0, side, side);
        let picture = painted(500, |ui| {
            ui.painter().icon(area, &icons::STOP, Rgb888::WHITE)
        });
        // Lucide's square spans 20 of 24 units.
        let ink = Area::from(picture.diff(&Picture::new(SIZE)).unwrap().area);
        let margins = [
            ink.left(),
            ink.top(),
            side - ink.right(),
            side - ink.bottom(),
        ];
        assert!(
            margins
                .iter()
                .all(|margin| (margin * 12 - side).abs() <= 12 + side / 4),
            "{side}: {ink:?}"
        );
        assert_eq!(picture.pixel(area.center()), Some(Rgb888::BLACK));
    }
}

#[test]
fn a_gradient_has_no_bands() {
    // Over these 100 rows, RGB565 has only four steps of red.
    let (top, bottom, area) = (
        Rgb888::new(16, 200, 255),
        Rgb888::new(48, 180, 255),
        Area::new(at(0, 0), SIZE),
    );
    let picture = painted(300, |ui| ui.painter().gradient(area, 0, top, bottom));
    for y in 0..97 {
        let block = (0..16).map(|index| picture.pixel(at(40 + index % 4, y + index / 4)).unwrap());
        let mean = |channel: fn(&Rgb888) -> u8| {
            block.clone().map(|c| f64::from(channel(&c))).sum::<f64>() / 16.0
        };
        let share = (f64::from(y) + 1.5) / 99.0;
        assert!(
            (mean(Rgb888::r) - (16.0 + 32.0 * share)).abs() < 1.2,
            "red in row {y}"
        );
        assert!(
            (mean(Rgb888::g) - (200.0 - 20.0 * share)).abs() < 1.2,
            "green in row {y}"
        );
        assert_eq!(mean(Rgb888::b), 255.0);
    }
    let white = Rgb888::WHITE;
    let rounded = painted(300, |ui| {
        ui.painter().gradient(area.inset(9, 9), 20, white, white)
    });
    assert_eq!(
        rounded,
        painted(2560, |ui| ui.painter().rect(area.inset(9, 9), 20, white))
    );
}

#[test]
fn a_canvas_blends() {
    fn glass(canvas: &mut Canvas<'_>, area: Area, _: &[u8]) {
        canvas.blend_area(area.inset(-50, 10), Rgb888::WHITE, 128);
        canvas.blend_pixel(area.top_left(), Rgb888::GREEN, 255);
        canvas.blend_pixel(at(i32::MAX, i32::MIN), Rgb888::GREEN, 255);
    }
    let picture = painted(300, |ui| {
        ui.painter().rect(Area::new(at(0, 0), SIZE), 0, Rgb888::RED);
        ui.painter()
            .custom(Area::from_edges(10, 10, 50, 50), &[], glass);
    });
    let colors = [at(30, 30), at(10, 10), at(9, 30)].map(|point| picture.pixel(point).unwrap());
    assert_eq!(
        colors,
        [Rgb565::new(31, 32, 16).into(), Rgb888::GREEN, Rgb888::RED]
    );
}
