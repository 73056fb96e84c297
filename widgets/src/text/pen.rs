//! Setting glyphs one after another.

use core::ptr;

use super::{Font, Glyph, class::Class};
use crate::geometry::Area;

/// Further than any screen, and far from overflowing.
const FURTHEST: i32 = 1 << 30;

/// Measuring, painting and comparing all place their glyphs with this, and so agree.
pub(crate) struct Pen<'f> {
    font: &'f Font,
    /// How far it is along the baseline.
    pub(crate) x: i32,
    /// The last letter's font and kerning class, and what a mark needs to know of it.
    last_font: &'f Font,
    last_class: u8,
    last_width: u8,
    last_left: i32,
    last_top: i32,
}

impl<'f> Pen<'f> {
    pub(crate) fn new(font: &'f Font) -> Self {
        Self {
            font,
            x: 0,
            last_font: font,
            last_class: 0,
            last_width: 0,
            last_left: 0,
            last_top: 0,
        }
    }

    /// Moves over `character`, and gives its glyph as placed on the line.
    #[inline]
    pub(crate) fn place(&mut self, character: char) -> Option<Glyph<'f>> {
        let character = match Class::of(character, self.font) {
            Class::Visible => character,
            Class::Space => ' ',
            Class::Mark => return self.place_mark(character),
            _ => return None,
        };
        let mut glyph = self.font.glyph(character);
        if ptr::eq(glyph.font, self.last_font)
            && let Some(pixels) = glyph.font.tables.kerning(self.last_class, glyph.classes[1])
        {
            self.x = (self.x + pixels).max(0);
        }
        glyph.left += self.x;
        self.x = (self.x + glyph.advance).min(FURTHEST);
        (self.last_font, self.last_class) = (glyph.font, glyph.classes[0]);
        (self.last_left, self.last_top, self.last_width) = (glyph.left, glyph.top, glyph.width);
        Some(glyph)
    }

    /// A mark that the font lacks is left out.
    #[cold]
    fn place_mark(&mut self, character: char) -> Option<Glyph<'f>> {
        let mut mark = (self.font.find)(self.font, character)?;
        // Accents serve letters of any width and height. Other scripts' marks know their place.
        if matches!(character, ..'\u{500}' | '\u{1AB0}'..'\u{3000}') {
            mark.left =
                self.last_left + ((i32::from(self.last_width) - i32::from(mark.width)) >> 1);
            let is_above = -2 * mark.top - i32::from(mark.height) > i32::from(self.font.cap_height);
            if is_above {
                let clear = self.last_top - 1 - i32::from(mark.height);
                mark.top = mark.top.min(clear).max(-FURTHEST);
                self.last_top = mark.top;
            }
        } else {
            mark.left += self.x - mark.advance;
        }
        mark.advance = 0;
        Some(mark)
    }
}

/// The box around some glyphs.
#[derive(Clone, Copy)]
pub(crate) struct InkBox([i32; 4]);

impl InkBox {
    pub(crate) const EMPTY: Self = Self([i32::MAX, i32::MAX, i32::MIN, i32::MIN]);

    #[inline]
    pub(crate) fn add(&mut self, glyph: &Glyph<'_>) {
        let [left, top, right, bottom] = &mut self.0;
        if glyph.width > 0 && glyph.height > 0 {
            *left = glyph.left.min(*left);
            *top = glyph.top.min(*top);
            *right = (glyph.left + i32::from(glyph.width)).max(*right);
            *bottom = (glyph.top + i32::from(glyph.height)).max(*bottom);
        }
    }

    /// Where it is on a baseline that starts at `x`, `y`.
    pub(crate) fn at(self, x: i32, y: i32) -> Area {
        let [left, top, right, bottom] = self.0;
        Area::from_edges(left, top, right, bottom).translate(x, y)
    }
}
