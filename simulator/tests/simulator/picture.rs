//! Pictures and their files.

use crate::host::scratch;
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use ssd2119_simulator::Picture;
use std::fs;

#[test]
fn a_png_comes_back_as_it_was_saved() {
    let picture = Picture::from_fn(Size::new(7, 3), |point| {
        Rgb888::new(point.x as u8, point.y as u8, 200)
    });
    picture.save_png(scratch("round-trip.png")).unwrap();
    assert_eq!(
        Picture::load_png(scratch("round-trip.png")).unwrap(),
        picture
    );
}

#[test]
fn other_kinds_of_png_load() {
    use png::{BitDepth, ColorType};
    let kinds: [(_, _, &[u8]); 4] = [
        (ColorType::Grayscale, BitDepth::Sixteen, &[9, 9]),
        (ColorType::GrayscaleAlpha, BitDepth::Eight, &[9, 200]),
        (ColorType::Rgba, BitDepth::Eight, &[9, 9, 9, 200]),
        (ColorType::Indexed, BitDepth::One, &[0x80]),
    ];
    for (color, depth, samples) in kinds {
        let mut encoder = png::Encoder::new(fs::File::create(scratch("kind.png")).unwrap(), 1, 1);
        encoder.set_color(color);
        encoder.set_depth(depth);
        if color == ColorType::Indexed {
            encoder.set_palette(vec![0, 0, 0, 9, 9, 9]);
        }
        encoder
            .write_header()
            .unwrap()
            .write_image_data(samples)
            .unwrap();
        assert_eq!(
            Picture::load_png(scratch("kind.png")).unwrap().pixels(),
            [Rgb888::new(9, 9, 9)]
        );
    }
}

#[test]
fn file_errors_name_the_file() {
    fs::write(scratch("text.png"), "not a picture").unwrap();
    let errors = [
        (
            Picture::load_png(scratch("text.png")).unwrap_err(),
            "text.png",
        ),
        (
            Picture::load_png(scratch("absent.png")).unwrap_err(),
            "absent.png",
        ),
        (
            Picture::new(Size::zero())
                .save_png(scratch("empty.png"))
                .unwrap_err(),
            "empty.png",
        ),
    ];
    for (error, name) in errors {
        assert!(error.to_string().contains(name), "{error}");
    }
}

#[test]
fn huge_shapes_are_clipped_and_differences_are_described() {
    let black = Picture::new(Size::new(4, 3));
    let mut picture = black.clone();
    picture
        .fill_solid(
            &Rectangle::new(Point::new(2, i32::MIN), Size::new(u32::MAX, u32::MAX)),
            Rgb888::RED,
        )
        .unwrap();
    picture.set_pixel(Point::new(4, 0), Rgb888::BLUE);
    assert_eq!(
        picture.diff(&black).unwrap().to_string(),
        "6 pixels differ in 2 x 3 at (2, 0); (2, 0) is #FF0000, expected #000000"
    );
    assert_eq!(
        black.diff(&Picture::new(Size::new(4, 4))).unwrap().found,
        None
    );
    assert_eq!(black.diff(&black), None);
}
