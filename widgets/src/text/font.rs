//! A font of any kind, and its glyphs.

use core::{fmt, ptr};

use embedded_graphics_core::geometry::Point;

use super::{Brush, Pen};
use crate::geometry::Area;

/// An anti-aliased font from `ssd2119-assets`, any u8g2 font, or a chain of them. A character that
/// it lacks is drawn as a hollow box. See [`fonts`](crate::fonts) for the built-in ones.
///
/// ```
/// use ssd2119_widgets::{Font, fonts::inter, u8g2_fonts::fonts};
///
/// static CYRILLIC: Font = Font::new::<fonts::u8g2_font_10x20_t_cyrillic>();
/// static BOTH: Font = Font::chain(&[&inter::BODY, &CYRILLIC]);
/// assert_eq!(BOTH.width("Привет"), 60);
/// ```
#[derive(Clone)]
pub struct Font {
    /// Each kind's code is reached only through these, so a program links the kinds that it uses.
    /// `find` overwrites the glyph before with that of a character, if it has one.
    pub(crate) find: for<'f> fn(&'f Font, char, &mut Glyph<'f>) -> Option<()>,
    pub(crate) paint: fn(&mut Brush<'_, '_>, &Glyph<'_>, Point),
    pub(crate) tables: Tables,
    /// The furthest that any glyph starts left of the pen.
    pub(crate) reach_left: u8,
    pub(crate) line_height: u8,
    pub(crate) cap_height: u8,
}

/// Each kind fills in those that it needs.
#[derive(Clone, Copy)]
pub(crate) struct Tables {
    pub(super) pictures: &'static [u8],
    pub(super) buckets: &'static [[u8; 2]],
    pub(super) keys: &'static [[u8; 2]],
    pub(super) records: &'static [super::smooth::Record],
    pub(super) kerning: &'static [u8],
    pub(super) chain: &'static [&'static Font],
    /// How many records come before those that have keys.
    pub(super) common: u8,
    pub(super) kerning_columns: u8,
    pub(super) kerning_bits: u8,
    pub(super) kerning_bias: u8,
    pub(super) bucket_bits: u8,
    pub(super) pixel_bits: u8,
    pub(super) ascent: u8,
}

impl Tables {
    pub(super) const EMPTY: Self = Self {
        pictures: &[],
        buckets: &[],
        keys: &[],
        records: &[],
        kerning: &[],
        chain: &[],
        common: 0,
        kerning_columns: 0,
        kerning_bits: 0,
        kerning_bias: 0,
        bucket_bits: 0,
        pixel_bits: 0,
        ascent: 0,
    };
}

/// One character's picture, placed from where the baseline starts.
#[derive(Clone, Copy)]
pub(crate) struct Glyph<'f> {
    /// In a chain, the font that has it.
    pub(crate) font: &'f Font,
    /// Where that font keeps the picture.
    pub(crate) address: u32,
    pub(crate) left: i32,
    pub(crate) top: i32,
    pub(crate) advance: i32,
    pub(crate) width: u8,
    pub(crate) height: u8,
    /// How far it moves for the glyph before it, and its own kerning row for the next; 0 for none.
    pub(super) kerning: i8,
    pub(super) kerning_row: u8,
}

impl<'f> Glyph<'f> {
    pub(super) const fn none(font: &'f Font) -> Self {
        Self {
            font,
            address: 0,
            left: 0,
            top: 0,
            advance: 0,
            width: 0,
            height: 0,
            kerning: 0,
            kerning_row: 0,
        }
    }

    const MISSING: u32 = u32::MAX;

    pub(crate) fn is_missing(&self) -> bool {
        self.address == Self::MISSING
    }

    pub(crate) fn ink(&self) -> Area {
        let (width, height) = (i32::from(self.width), i32::from(self.height));
        Area::from_edges(self.left, self.top, self.left + width, self.top + height)
    }
}

/// A font equals only itself, so keep each in a `static`.
impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Eq for Font {}

impl fmt::Debug for Font {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Font")
            .field("line_height", &self.line_height)
            .finish_non_exhaustive()
    }
}

impl Font {
    /// A font with no glyphs, whose boxes show that something is wrong.
    pub(super) const EMPTY: Self = Self {
        find: |_, _, _| None,
        paint: |_, _, _| {},
        tables: Tables::EMPTY,
        reach_left: 0,
        line_height: 18,
        cap_height: 11,
    };

    /// Takes each character from the first of `fonts` that has it. They may be of any kinds.
    ///
    /// The first one's capitals are centered in a line, and lines are as high as the highest's.
    pub const fn chain(fonts: &'static [&'static Font]) -> Self {
        let mut chain = Self::EMPTY;
        chain.tables.chain = fonts;
        chain.find = |chain, character, glyph| {
            let mut fonts = chain.tables.chain.iter();
            fonts.find_map(|font| (font.find)(font, character, glyph))
        };
        if let [first, ..] = fonts {
            (chain.cap_height, chain.line_height) = (first.cap_height, first.line_height);
        }
        let mut rest = fonts;
        while let [font, others @ ..] = rest {
            if font.line_height > chain.line_height {
                chain.line_height = font.line_height;
            }
            if font.reach_left > chain.reach_left {
                chain.reach_left = font.reach_left;
            }
            rest = others;
        }
        chain
    }

    /// The distance between lines, in pixels.
    pub const fn line_height(&self) -> i32 {
        self.line_height as i32
    }

    /// The width of `text` on one line, in pixels.
    pub fn width(&self, text: &str) -> i32 {
        let (mut pen, mut rest) = (Pen::new(self), text.as_bytes());
        while pen.next(&mut rest).is_some() {}
        pen.x
    }

    /// The baseline that puts capitals in the middle of `area`.
    pub(crate) fn baseline(&self, area: Area) -> i32 {
        area.top() + (area.height() + i32::from(self.cap_height)) / 2
    }

    pub(crate) fn glyph(&self, character: char) -> Glyph<'_> {
        let mut pen = Pen::new(self);
        pen.place(character);
        pen.glyph
    }

    /// Finds a plain space or hyphen for the special ones, and otherwise a box.
    #[cold]
    pub(super) fn stand_in<'f>(&'f self, character: char, glyph: &mut Glyph<'f>) {
        let plain = match character {
            '\u{A0}' | '\u{2007}' | '\u{202F}' => ' ',
            '\u{2010}' | '\u{2011}' | '\u{2212}' => '-',
            other => other,
        };
        if plain == character || (self.find)(self, plain, glyph).is_none() {
            // Two thirds, with no division to link.
            let width = (i32::from(self.cap_height) * 683) >> 10;
            *glyph = Glyph {
                address: Glyph::MISSING,
                left: 1,
                top: -i32::from(self.cap_height),
                advance: width + 2,
                width: width as u8,
                height: self.cap_height,
                ..Glyph::none(self)
            };
        }
    }
}
