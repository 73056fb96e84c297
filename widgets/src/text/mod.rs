//! Fonts, and fitting text into a width.

mod bits;
mod brush;
mod class;
mod font;
mod line;
pub(crate) mod mask;
mod pen;
pub(crate) mod smooth;
mod source;
mod u8g2;
mod walk;
mod wrap;

pub(crate) use bits::Bits;
pub(crate) use brush::{Brush, Shades};
pub(crate) use class::letter_starts;
pub use font::Font;
pub(crate) use font::{Glyph, Tables};
pub(crate) use line::Line;
pub(crate) use pen::{InkBox, Pen};
pub(crate) use source::{Reader, encode, format, take_char};
pub(crate) use wrap::Paragraph;

use crate::geometry::Area;

/// Where text sits in a space wider than itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Align {
    /// Against the left edge.
    #[default]
    Left,
    /// In the middle.
    Center,
    /// Against the right edge.
    Right,
}

impl Align {
    /// The first column of something `width` wide in `area`.
    pub(crate) fn left(self, area: Area, width: i32) -> i32 {
        match self {
            Self::Left => area.left(),
            Self::Center => area.left() + (area.width() - width) / 2,
            Self::Right => area.right() - width,
        }
    }
}
