//! The driver scenes: ordinary embedded-graphics calls on a black, unrotated display.

use core::hint::black_box;

use embedded_graphics::image::{Image, ImageRawBE};
use embedded_graphics::mono_font::{MonoTextStyle, MonoTextStyleBuilder, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

use crate::{SCREEN, SCREEN_PIXELS};

/// The color of everything but the images.
pub const COLOR: Rgb565 = Rgb565::new(5, 40, 20);
/// One line of the text scenes.
pub const TEXT: &str = "The quick brown fox jumps over the lazy dog 012345";

/// A full screen of big-endian RGB565, in which byte `i` is `i * 7`.
pub static IMAGE: [u8; 2 * SCREEN_PIXELS] = {
    let mut bytes = [0; 2 * SCREEN_PIXELS];
    let mut i = 0;
    while i < bytes.len() {
        bytes[i] = (i * 7) as u8;
        i += 1;
    }
    bytes
};

/// The name of the one measurement that is no embedded-graphics call: [`IMAGE`] sent as pixels
/// that are already packed for the bus.
pub const PACKED_BLIT: &str = "packed-blit";

/// One drawing that a display driver is measured on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scene {
    /// Clears the screen.
    Clear,
    /// 100 filled 30x22 rectangles.
    Tiles,
    /// A full-screen image.
    Blit,
    /// A 64x64 image with three quarters off the screen.
    ClippedBlit,
    /// 24 lines of a 6x10 font on black.
    TextOpaque,
    /// The same with no background.
    TextClear,
    /// 12 lines of transparent 12-point Helvetica.
    TextU8g2,
    /// A fan of 70 lines.
    Lines,
    /// 23 concentric outlines.
    Circles,
    /// 1,000 lone pixels.
    Scatter,
}

impl Scene {
    /// Every scene, in the order of the reports.
    pub const ALL: [Self; 10] = [
        Self::Clear,
        Self::Tiles,
        Self::Blit,
        Self::ClippedBlit,
        Self::TextOpaque,
        Self::TextClear,
        Self::TextU8g2,
        Self::Lines,
        Self::Circles,
        Self::Scatter,
    ];

    /// The name in reports and trace files.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Clear => "clear",
            Self::Tiles => "tiles",
            Self::Blit => "blit",
            Self::ClippedBlit => "clipped-blit",
            Self::TextOpaque => "text-opaque",
            Self::TextClear => "text-clear",
            Self::TextU8g2 => "text-u8g2",
            Self::Lines => "lines",
            Self::Circles => "circles",
            Self::Scatter => "scatter",
        }
    }

    /// The most bytes that our driver may send over 4-wire SPI.
    pub const fn budget(self) -> u64 {
        match self {
            Self::Clear | Self::Blit => 153_620,
            Self::Tiles => 133_400,
            Self::ClippedBlit => 2_070,
            Self::TextOpaque => 160_000,
            Self::TextClear => 82_000,
            Self::TextU8g2 => 48_000,
            Self::Lines => 110_000,
            Self::Circles => 55_422,
            Self::Scatter => 9_020,
        }
    }

    /// The same, with the scene inside `Ssd2119::batched`.
    pub const fn batched_budget(self) -> u64 {
        match self {
            // Unbatched, each of its 5,474 fills must move the address counter before it returns.
            Self::Circles => 45_000,
            _ => self.budget(),
        }
    }

    /// Draws the scene, and passes on the target's error.
    pub fn draw<D: DrawTarget<Color = Rgb565>>(self, target: &mut D) -> Result<(), D::Error> {
        self.draw_in(|| COLOR, target)
    }

    /// The same in a color that the compiler cannot know, and so cannot fold into a bus's writes.
    pub fn draw_in_run_time_color<D: DrawTarget<Color = Rgb565>>(
        self,
        target: &mut D,
    ) -> Result<(), D::Error> {
        self.draw_in(|| black_box(COLOR), target)
    }

    fn draw_in<D: DrawTarget<Color = Rgb565>>(
        self,
        ink: impl Ink,
        target: &mut D,
    ) -> Result<(), D::Error> {
        match self {
            Self::Clear => clear(target, ink),
            Self::Tiles => tiles(target, ink),
            Self::Blit => image(target, SCREEN, Point::zero()),
            Self::ClippedBlit => image(target, Size::new(64, 64), Point::new(-32, -32)),
            Self::TextOpaque => mono_text(target, ink, Some(Rgb565::BLACK)),
            Self::TextClear => mono_text(target, ink, None),
            Self::TextU8g2 => u8g2_text(target, ink),
            Self::Lines => lines(target, ink),
            Self::Circles => circles(target, ink),
            Self::Scatter => scatter(target, ink),
        }
    }
}

/// Gives the color to draw in.
trait Ink: Fn() -> Rgb565 {}

impl<F: Fn() -> Rgb565> Ink for F {}

// Each drawing is kept a function of its own, so that one's code cannot change another's count.

#[inline(never)]
fn clear<D: DrawTarget<Color = Rgb565>>(target: &mut D, ink: impl Ink) -> Result<(), D::Error> {
    target.clear(ink())
}

#[inline(never)]
fn tiles<D: DrawTarget<Color = Rgb565>>(target: &mut D, ink: impl Ink) -> Result<(), D::Error> {
    (0..100).try_for_each(|i| {
        Rectangle::new(Point::new(i % 10 * 32, i / 10 * 24), Size::new(30, 22))
            .into_styled(PrimitiveStyle::with_fill(ink()))
            .draw(target)
    })
}

#[inline(never)]
fn image<D: DrawTarget<Color = Rgb565>>(
    target: &mut D,
    size: Size,
    top_left: Point,
) -> Result<(), D::Error> {
    let bytes = black_box(&IMAGE[..2 * (size.width * size.height) as usize]);
    Image::new(&ImageRawBE::<Rgb565>::new(bytes, size.width), top_left).draw(target)
}

#[inline(never)]
fn mono_text<D: DrawTarget<Color = Rgb565>>(
    target: &mut D,
    ink: impl Ink,
    background: Option<Rgb565>,
) -> Result<(), D::Error> {
    let mut style: MonoTextStyle<'_, _> = MonoTextStyleBuilder::new()
        .font(&FONT_6X10)
        .text_color(ink())
        .build();
    style.background_color = background;
    for line in 0..24 {
        Text::with_baseline(TEXT, Point::new(0, 10 * line), style, Baseline::Top).draw(target)?;
    }
    Ok(())
}

#[inline(never)]
fn u8g2_text<D: DrawTarget<Color = Rgb565>>(target: &mut D, ink: impl Ink) -> Result<(), D::Error> {
    let font = FontRenderer::new::<fonts::u8g2_font_helvR12_tr>();
    for line in 0..12 {
        let drawn = font.render(
            &TEXT[..39],
            Point::new(0, 20 * line),
            VerticalPosition::Top,
            FontColor::Transparent(ink()),
            target,
        );
        match drawn {
            Ok(_) => {}
            Err(u8g2_fonts::Error::DisplayError(error)) => return Err(error),
            Err(_) => unreachable!("the text is ASCII and has no background"),
        }
    }
    Ok(())
}

#[inline(never)]
fn lines<D: DrawTarget<Color = Rgb565>>(target: &mut D, ink: impl Ink) -> Result<(), D::Error> {
    let bottom_edge = (0..320).step_by(8).map(|x| Point::new(x, 239));
    let right_edge = (0..240).step_by(8).map(|y| Point::new(319, y));
    for end in bottom_edge.chain(right_edge) {
        Line::new(Point::zero(), end)
            .into_styled(PrimitiveStyle::with_stroke(ink(), 1))
            .draw(target)?;
    }
    Ok(())
}

#[inline(never)]
fn circles<D: DrawTarget<Color = Rgb565>>(target: &mut D, ink: impl Ink) -> Result<(), D::Error> {
    (1..=23).try_for_each(|i| {
        Circle::with_center(Point::new(160, 120), 10 * i)
            .into_styled(PrimitiveStyle::with_stroke(ink(), 1))
            .draw(target)
    })
}

#[inline(never)]
fn scatter<D: DrawTarget<Color = Rgb565>>(target: &mut D, ink: impl Ink) -> Result<(), D::Error> {
    target.draw_iter((0..1000).map(|i| Pixel(Point::new(97 * i % 320, 61 * i % 240), ink())))
}
