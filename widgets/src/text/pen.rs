//! Setting glyphs one after another.

use core::ptr;

use super::{Font, Glyph, class::Class, take_char};
use crate::geometry::Area;

/// Further than any screen, and far from overflowing.
const FURTHEST: i32 = 1 << 29;

/// Measuring, painting and comparing all place their glyphs with this, and so agree.
pub(crate) struct Pen<'f> {
    font: &'f Font,
    /// How far it is along the baseline.
    pub(crate) x: i32,
    /// The latest, as it is placed on the line.
    pub(crate) glyph: Glyph<'f>,
    /// For marks: twice the middle of the last letter, and its top with the marks so far.
    middle: i32,
    top: i32,
}

impl<'f> Pen<'f> {
    pub(crate) fn new(font: &'f Font) -> Self {
        Self {
            font,
            x: 0,
            glyph: Glyph::none(font),
            middle: 0,
            top: 0,
        }
    }

    /// Moves over `character`, and gives its glyph if it has one.
    pub(crate) fn place(&mut self, character: char) -> Option<&Glyph<'f>> {
        let character = match Class::of(character, self.font) {
            Class::Mark => return self.place_mark(character),
            class => class.shown(character)?,
        };
        let (font, glyph) = (self.font, &mut self.glyph);
        if (font.find)(font, character, glyph).is_none() {
            font.stand_in(character, glyph);
        }
        let x = (self.x + i32::from(glyph.kerning)).clamp(0, FURTHEST);
        glyph.left += x;
        self.x = x + glyph.advance;
        (self.middle, self.top) = (2 * glyph.left + i32::from(glyph.width), glyph.top);
        Some(glyph)
    }

    /// Moves over the next of `rest` that has a glyph.
    #[inline(never)]
    pub(crate) fn next(&mut self, rest: &mut &[u8]) -> Option<char> {
        loop {
            let character = take_char(rest)?;
            if self.place(character).is_some() {
                return Some(character);
            }
        }
    }

    /// A mark that the font lacks is left out.
    #[cold]
    fn place_mark(&mut self, character: char) -> Option<&Glyph<'f>> {
        let (letter_font, row) = (self.glyph.font, self.glyph.kerning_row);
        let mark = &mut self.glyph;
        (self.font.find)(self.font, character, mark)?;
        // Accents serve letters of any width and height. Other scripts' marks know their place.
        if matches!(character, ..'\u{500}' | '\u{1AB0}'..'\u{3000}') {
            mark.left = (self.middle - i32::from(mark.width)) >> 1;
            let is_above = -2 * mark.top - i32::from(mark.height) > i32::from(self.font.cap_height);
            if is_above {
                let clear = self.top - 1 - i32::from(mark.height);
                mark.top = mark.top.min(clear).max(-FURTHEST);
                self.top = mark.top;
            }
        } else {
            mark.left += self.x - mark.advance;
        }
        mark.advance = 0;
        mark.kerning_row = if ptr::eq(mark.font, letter_font) {
            row
        } else {
            0
        };
        Some(mark)
    }
}

/// The box around some glyphs.
#[derive(Clone, Copy)]
pub(crate) struct InkBox([i32; 4]);

impl InkBox {
    pub(crate) const EMPTY: Self = Self([i32::MAX, i32::MAX, i32::MIN, i32::MIN]);

    /// The box that is `area` on a baseline that starts at `x`, `y`.
    pub(crate) fn of(area: Area, x: i32, y: i32) -> Self {
        Self([
            area.left() - x,
            area.top() - y,
            area.right() - x,
            area.bottom() - y,
        ])
    }

    pub(crate) fn add(&mut self, glyph: &Glyph<'_>) {
        let [left, top, right, bottom] = &mut self.0;
        if glyph.width > 0 && glyph.height > 0 {
            *left = glyph.left.min(*left);
            *top = glyph.top.min(*top);
            *right = (glyph.left + i32::from(glyph.width)).max(*right);
            *bottom = (glyph.top + i32::from(glyph.height)).max(*bottom);
        }
    }

    /// Adds the glyphs of `text`, as `pen` places them.
    pub(crate) fn add_text(&mut self, pen: &mut Pen<'_>, mut text: &[u8]) {
        while pen.next(&mut text).is_some() {
            self.add(&pen.glyph);
        }
    }

    /// Where it is on a baseline that starts at `x`, `y`.
    #[inline(never)]
    pub(crate) fn at(&self, x: i32, y: i32) -> Area {
        let [left, top, right, bottom] = self.0;
        Area::from_edges(left, top, right, bottom).translate(x, y)
    }
}
