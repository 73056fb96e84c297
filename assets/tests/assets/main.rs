//! Files through the converter and then through the toolkit, as a user's program takes them.

mod built_in;
mod fonts;
mod images;
mod output;

use embedded_graphics::{pixelcolor::Rgb888, prelude::Size};
use ssd2119_assets::{Error, Face, Source};
use ssd2119_widgets::{Gui, Theme, Ui, preview::Picture};

fn inter() -> Face {
    Face::new(Source::bytes("Inter.ttf", ttf_inter::REGULAR))
}

fn lucide() -> Face {
    Face::new(Source::bytes("lucide.ttf", lucide_icons::LUCIDE_FONT_BYTES))
}

/// What the toolkit paints on `background`, through bands of 24-bit pixels.
fn painted(size: Size, background: Rgb888, screen: impl FnOnce(&mut Ui<'_>)) -> Picture {
    let (mut picture, mut theme) = (Picture::new(size), Theme::DAY);
    theme.background = background;
    <Gui>::new(theme)
        .draw(&mut picture, &mut [0; 999], 0, screen)
        .unwrap();
    picture
}

fn forever<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

/// Checks that an error names the file and the cause.
#[track_caller]
fn assert_fails<T>(result: Result<T, Error>, file: &str, cause: &str) {
    let message = result.err().expect("it should fail").to_string();
    assert!(
        message.starts_with(file) && message.contains(cause),
        "{message}"
    );
}
