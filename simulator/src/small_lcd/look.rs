//! Drawing a module as it looks, at ten pixels to the millimeter.

use crate::Picture;
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};

const FRAME: Rgb888 = Rgb888::new(0x23, 0x25, 0x28);
const INK: Rgb888 = Rgb888::new(0x16, 0x22, 0x20);
const FRAME_WIDTH: u32 = 28;
/// A dot that is off is still a little darker than the bare glass.
const OFF_DOT_PERCENT: u8 = 7;

/// One pixel for each dot: black if it is dark, white if not.
pub(crate) fn dot_picture(size: Size, mut is_dark: impl FnMut(Point) -> bool) -> Picture {
    Picture::from_fn(size, |dot| {
        if is_dark(dot) {
            Rgb888::BLACK
        } else {
            Rgb888::WHITE
        }
    })
}

pub(crate) struct Look {
    pub(crate) outline: Size,
    pub(crate) view: Size,
    pub(crate) dot_pitch: Size,
    /// Dots in a character cell. Cells stand one dot apart.
    pub(crate) cell: Size,
    pub(crate) carrier: Rgb888,
    pub(crate) glass: Rgb888,
}

impl Look {
    /// Draws a `dot_picture`, with dark dots at `ink_percent` of their full strength.
    pub(crate) fn draw(&self, dots: &Picture, ink_percent: u8) -> Picture {
        let mut picture = Picture::filled(self.outline, self.carrier);
        let frame = self.view + Size::new_equal(2 * FRAME_WIDTH);
        let Ok(()) = picture.fill_solid(&self.centered(frame), FRAME);
        let Ok(()) = picture.fill_solid(&self.centered(self.view), self.glass);

        let all_dots = dots.bounding_box();
        let last = self.offset(Point::zero() + dots.size() - Point::new_equal(1));
        let origin = self.centered(last + self.dot_pitch).top_left;
        for dot in all_dots.points() {
            let percent = match dots.pixel(dot) {
                Some(Rgb888::BLACK) => ink_percent.max(OFF_DOT_PERCENT),
                _ => OFF_DOT_PERCENT,
            };
            let size = self.dot_pitch - Size::new_equal(1);
            let area = Rectangle::new(origin + self.offset(dot), size);
            let Ok(()) = picture.fill_solid(&area, self.inked(percent));
        }
        picture
    }

    fn offset(&self, dot: Point) -> Size {
        let dot = Size::new(dot.x.unsigned_abs(), dot.y.unsigned_abs());
        (dot + dot.component_div(self.cell)).component_mul(self.dot_pitch)
    }

    fn centered(&self, size: Size) -> Rectangle {
        Rectangle::new(Point::zero() + self.outline.saturating_sub(size) / 2, size)
    }

    fn inked(&self, percent: u8) -> Rgb888 {
        let mix = |channel: fn(&Rgb888) -> u8| {
            let range = u16::from(channel(&self.glass) - channel(&INK));
            channel(&self.glass) - (range * u16::from(percent) / 100) as u8
        };
        Rgb888::new(mix(Rgb888::r), mix(Rgb888::g), mix(Rgb888::b))
    }
}
