//! Images.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use fastrand::Rng;
use png::ColorType;
use ssd2119_assets::{Image, Source};
use ssd2119_widgets::{
    self as toolkit, Area, ExternalImage, Gui, ImageSource, Theme, preview::Picture,
};

use crate::{assert_fails, forever, painted};

fn png(width: u32, color: ColorType, bytes: &[u8]) -> Image {
    let (mut file, height) = (Vec::new(), (bytes.len() / color.samples()) as u32 / width);
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(color);
    encoder
        .write_header()
        .unwrap()
        .write_image_data(bytes)
        .unwrap();
    Image::new(Source::bytes("made.png", file))
}

fn of(name: &str, bytes: impl AsRef<[u8]>) -> Image {
    Image::new(Source::bytes(name, bytes.as_ref().to_vec()))
}

fn shown(image: Image, background: Rgb888) -> Picture {
    let image = forever(toolkit::Image::from_bytes(image.convert().unwrap().leak()));
    let area = Area::new(Point::zero(), image.size());
    painted(image.size(), background, |ui| {
        ui.painter().image(area, image)
    })
}

fn is_near(found: Option<Rgb888>, expected: Rgb888, by: u8) -> bool {
    let channels = [Rgb888::r, Rgb888::g, Rgb888::b];
    found.is_some_and(|found| {
        channels
            .iter()
            .all(|of| of(&found).abs_diff(of(&expected)) <= by)
    })
}

/// Each test file is 32x16: red and green over blue and white.
const QUARTERS: [Rgb888; 4] = [Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE, Rgb888::WHITE];
const JPEG: &[u8] = include_bytes!("../files/progressive.JPG");

#[track_caller]
fn assert_quarters(image: Image, size: Size, colors: [Rgb888; 4]) {
    let (name, picture) = (format!("{image:?}"), shown(image, Rgb888::BLACK));
    assert_eq!(picture.size(), size, "{name}");
    for point in picture.bounding_box().points() {
        let quarter = point.x as u32 * 2 / size.width + point.y as u32 * 2 / size.height * 2;
        assert!(
            is_near(picture.pixel(point), colors[quarter as usize], 9),
            "{name} at {point}"
        );
    }
}

#[test]
fn files_as_people_have_them_give_the_right_picture() {
    let size = Size::new(32, 16);
    for name in [
        "palette.png",
        "interlaced.png",
        "sixteen-bit.png",
        "progressive.JPG",
        "cmyk.jpg",
        "rle.bmp",
    ] {
        assert_quarters(Image::new(format!("tests/files/{name}")), size, QUARTERS);
    }
    assert_quarters(
        of("a JPEG.png", JPEG).fit(8, 100),
        Size::new(8, 4),
        QUARTERS,
    );

    // A negative height says that the top row comes first.
    let header: [i32; 13] = [70, 0, 54, 40, 2, -2, 24 << 16 | 1, 0, 16, 0, 0, 0, 0];
    let rows = [0, 0, 255, 0, 255, 0, 0, 0, 255, 0, 0, 255, 255, 255, 0, 0];
    let bmp = [b"BM", header.map(i32::to_le_bytes).as_flattened(), &rows].concat();
    assert_quarters(of("top-down.bmp", bmp), Size::new(2, 2), QUARTERS);

    // Orientation 6: the stored picture is to be turned clockwise.
    let exif =
        b"\xFF\xE1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let turned = of("turned.jpg", [&JPEG[..2], exif, &JPEG[2..]].concat());
    assert_quarters(
        turned,
        Size::new(16, 32),
        [2, 0, 3, 1].map(|index| QUARTERS[index]),
    );

    let gray = png(
        2,
        ColorType::GrayscaleAlpha,
        &[255, 255, 255, 0, 132, 255, 255, 132],
    );
    let half = Rgb888::new(132, 132, 132);
    assert_quarters(
        gray,
        Size::new(2, 2),
        [Rgb888::WHITE, Rgb888::BLACK, half, half],
    );

    let svg = r##"<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2">
        <path d="M0 0h1v1H0z" fill="red"/><path d="M1 0h1v1H1z" fill="#0f0"/>
        <path d="M0 1h1v1H0z" fill="blue"/><path d="M1 1h1v1H1z" fill="#fff"/></svg>"##;
    assert_quarters(
        of("flag.SVG", format!("\u{FEFF}{svg}")).fit(90, 60),
        Size::new(60, 60),
        QUARTERS,
    );
}

/// Runs of every kind and length, in colors that RGB565 holds.
fn artwork(rng: &mut Rng, count: usize) -> Vec<[u8; 4]> {
    let mut pixels = Vec::new();
    while pixels.len() < count {
        let (kind, mut color) = (rng.u8(..4), Rgb888::BLACK);
        for index in 0..rng.usize(1..90) {
            if index == 0 || kind > 1 {
                color = Rgb565::new(rng.u8(..32), rng.u8(..64), rng.u8(..32)).into();
            }
            pixels.push([
                color.r(),
                color.g(),
                color.b(),
                [0, 255, 255, rng.u8(..)][usize::from(kind)],
            ]);
        }
    }
    pixels.truncate(count);
    pixels
}

#[test]
fn any_part_of_any_image_blends_as_its_pixels_say() {
    let (mut rng, under) = (Rng::with_seed(1), Rgb888::from(Rgb565::new(4, 50, 20)));
    let (screen, mut theme) = (Size::new(150, 40), Theme::DAY);
    theme.background = under;
    for _ in 0..40 {
        let size = Size::new(rng.u32(1..200), rng.u32(1..50));
        let pixels = artwork(&mut rng, (size.width * size.height) as usize);
        let bytes: &[u8] = png(size.width, ColorType::Rgba, pixels.as_flattened())
            .convert()
            .unwrap()
            .leak();
        let area = Area::new(Point::new(rng.i32(-80..80), rng.i32(-20..20)), size);
        let image = forever(toolkit::Image::from_bytes(bytes));
        let wide = painted(screen, under, |ui| ui.painter().image(area, image));

        let (mut narrow, mut gui) = (Picture::new(screen), <Gui>::new(theme));
        let file = ExternalImage::converted(0, size);
        (gui.frame(screen, 0, |ui| ui.painter().external_image(area, file))
            .with_images(&mut [bytes][..]))
        .draw(
            &mut narrow.color_converted::<Rgb565>(),
            &mut vec![0; rng.usize(64..3000)],
        )
        .unwrap();
        for point in wide.bounding_box().points() {
            let Point { x, y } = point - area.top_left();
            let [red, green, blue, alpha] = match area.contains(point) {
                true => pixels[(y * area.width() + x) as usize].map(u32::from),
                false => [0; 4],
            };
            let mix =
                |over, under: u8| ((over * alpha + u32::from(under) * (255 - alpha)) / 255) as u8;
            let expected = Rgb888::new(
                mix(red, under.r()),
                mix(green, under.g()),
                mix(blue, under.b()),
            );
            let slack = u8::from(alpha % 255 != 0);
            assert!(
                is_near(wide.pixel(point), expected, 2 * slack),
                "at {point}"
            );
            assert!(
                is_near(narrow.pixel(point), expected, 9 * slack),
                "at {point}"
            );
        }
    }
}

#[test]
fn flat_artwork_is_compressed_and_a_corner_of_it_costs_only_that_corner() {
    struct Counted(Vec<u8>, usize);
    impl ImageSource for Counted {
        fn read(&mut self, id: u32, offset: usize, buffer: &mut [u8]) -> usize {
            self.1 += buffer.len();
            [&self.0].read(id, offset, buffer)
        }
    }
    let stripes: Vec<u8> = (0..640 * 480)
        .map(|at| ((at % 640 + at / 640) / 24 % 2 * 255) as u8)
        .collect();
    let mut file = Counted(
        png(640, ColorType::Grayscale, &stripes).convert().unwrap(),
        0,
    );
    assert!(file.0.len() < 640 * 480 * 2 / 30, "{}", file.0.len());

    let (size, mut gui) = (Size::new(32, 32), <Gui>::new(Theme::DAY));
    let (area, mut picture) = (Area::from_edges(-608, -448, 32, 32), Picture::new(size));
    let frame = gui.frame(size, 0, |ui| {
        ui.painter()
            .external_image(area, ExternalImage::converted(0, area.size()))
    });
    frame
        .with_images(&mut file)
        .draw(&mut picture, &mut [0; 3072])
        .unwrap();
    assert!(file.1 < 32 * 16, "{}", file.1);
    assert_eq!(
        [0, 24].map(|x| picture.pixel(Point::new(x, 0)).unwrap().g()),
        [0, 255]
    );
}

#[test]
fn scaling_averages_and_hidden_colors_do_not_bleed() {
    let pair = png(2, ColorType::Rgba, &[255, 0, 0, 255, 0, 255, 0, 0]);
    let small = shown(pair.clone().fit(1, 1), Rgb888::BLACK);
    assert!(is_near(
        small.pixel(Point::zero()),
        Rgb888::new(128, 0, 0),
        1
    ));
    let large = shown(pair.fit(16, 16), Rgb888::BLACK);
    assert!(large.size() == Size::new(16, 8) && large.pixels().iter().all(|color| color.g() == 0));
    assert!(large.pixels()[..16].is_sorted_by(|left, right| left.r() >= right.r()));
}

#[test]
fn dithering_keeps_a_color_that_rgb565_lacks() {
    let flat = png(32, ColorType::Grayscale, &[103; 32 * 32]);
    let red = |image| {
        shown(image, Rgb888::BLACK)
            .pixels()
            .iter()
            .map(|c| f64::from(c.r()))
            .sum::<f64>()
            / 1024.0
    };
    assert!((red(flat.clone()) - 103.0).abs() > 3.0 && (red(flat.dither()) - 103.0).abs() < 0.5);
}

#[test]
fn a_damaged_image_draws_without_a_panic() {
    let mut rng = Rng::with_seed(2);
    let whole = png(100, ColorType::Rgba, artwork(&mut rng, 1000).as_flattened())
        .convert()
        .unwrap();
    for _ in 0..300 {
        let mut bytes = whole[..rng.usize(1..=whole.len())].to_vec();
        for reach in [12, 80, 80, 9999, 9999] {
            let at = rng.usize(..bytes.len().min(reach));
            bytes[at] = rng.u8(..);
        }
        let image = forever(toolkit::Image::from_bytes(bytes.leak()));
        painted(Size::new(120, 40), Rgb888::BLACK, |ui| _ = ui.image(image));
    }
}

#[test]
fn each_failure_names_its_file_and_cause() {
    let png = include_bytes!("../files/interlaced.png");
    let svg = |inside| {
        format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="9">{inside}</svg>"#)
    };
    let cases: [(Image, &str); 10] = [
        (of("x", b"GIF89a......"), "Gif is not supported"),
        (of("x", b""), "no image"),
        (of("x", &png[..png.len() - 30]), "corrupt"),
        (of("x", &JPEG[..JPEG.len() - 20]), "cut short"),
        (
            of("x", &include_bytes!("../files/rle.bmp")[..60]),
            "corrupt",
        ),
        (of("x", png).fit(0, 9), "0 pixels"),
        (of("x", png).fit(4000, 4000), "1 to 2048"),
        (of("x", svg("")), "1 to 2048"),
        (of("x", svg("<text>Hi</text>")), "text to paths"),
        (of("x", svg("<g>")), "no SVG"),
    ];
    for (image, cause) in cases {
        assert_fails(image.convert(), "x: ", cause);
    }
    assert_fails(Image::new("tests").convert(), "tests", "cannot be read");
}
