//! u8g2's fonts of one bit a pixel.
//!
//! They are read here and not through u8g2-fonts' renderer, which searches twice for a glyph that
//! is measured and drawn, hands over single pixels, and panics on damaged data.

use embedded_graphics_core::geometry::Point;

use super::{Bits, Font, Glyph, Tables, brush::paint_runs};

const HEADER: usize = 23;
// The header's fields. From `WIDTH_BITS` on come the sizes of a glyph's five fields.
const CLEAR_BITS: usize = 2;
const INK_BITS: usize = 3;
const WIDTH_BITS: usize = 4;
const BOX_HEIGHT: usize = 10;
const BOX_LEFT: usize = 11;
const BOX_BOTTOM: usize = 12;
const ASCENT: usize = 13;
const UPPER_CASE_START: usize = 17;
const LOWER_CASE_START: usize = 19;
const UNICODE_START: usize = 21;

impl Font {
    /// The font `F` of [`u8g2_fonts::fonts`], or one of your own. Check its license.
    pub const fn new<F: u8g2_fonts::Font>() -> Self {
        let Some(header) = F::DATA.first_chunk::<HEADER>() else {
            return Self::EMPTY;
        };
        let (height, left) = (header[BOX_HEIGHT], header[BOX_LEFT] as i8);
        let top = height as i32 + header[BOX_BOTTOM] as i8 as i32;
        Self {
            find,
            paint: paint_runs,
            tables: Tables {
                pictures: F::DATA,
                ..Tables::EMPTY
            },
            reach_left: if left < 0 { left.unsigned_abs() } else { 0 },
            line_height: if height > 0 { height } else { 1 },
            // Fonts of symbols have no letter to take an ascent from.
            cap_height: match header[ASCENT] as i8 {
                ascent @ 4.. => ascent as u8,
                _ if top > 4 => top as u8,
                _ => 4,
            },
        }
    }
}

fn find<'f>(font: &'f Font, character: char, found: &mut Glyph<'f>) -> Option<()> {
    let data = font.tables.pictures;
    let (header, glyphs) = data.split_first_chunk::<HEADER>()?;
    let glyph = search(header, glyphs, u16::try_from(u32::from(character)).ok()?)?;

    let mut bits = Bits::at(data, (data.len() - glyph.len()) * 8);
    let mut field = |index: usize| bits.take(header[WIDTH_BITS + index]) as i32;
    let (width, height) = (field(0), field(1));
    let mut signed = |index: usize| field(index) - ((1 << header[WIDTH_BITS + index].min(8)) >> 1);
    let (left, bottom, advance) = (signed(2), signed(3), signed(4));
    *found = Glyph {
        address: bits.position as u32,
        left,
        top: -height - bottom,
        advance: advance.max(0),
        width: width as u8,
        height: height as u8,
        ..Glyph::none(font)
    };
    Some(())
}

/// The bytes from a glyph's fields on. Each glyph starts with its code and its length.
fn search<'a>(header: &[u8; HEADER], glyphs: &'a [u8], code: u16) -> Option<&'a [u8]> {
    let start = |field: usize| usize::from(u16::from_be_bytes([header[field], header[field + 1]]));
    if let Ok(code) = u8::try_from(code) {
        let mut rest = glyphs.get(
            match code {
                b'a'.. => start(LOWER_CASE_START),
                b'A'.. => start(UPPER_CASE_START),
                _ => 0,
            }..,
        )?;
        while let [own, length @ 1..=u8::MAX, ref fields @ ..] = *rest {
            if own == code {
                return Some(fields);
            }
            rest = rest.get(length.into()..)?;
        }
        return None;
    }
    // A table of jumps comes first, each with the last code of the stretch that it leads to.
    let mut rest = glyphs.get(start(UNICODE_START)..)?;
    for &[far, near, high, low] in rest.as_chunks().0 {
        rest = rest.get(u16::from_be_bytes([far, near]).into()..)?;
        if u16::from_be_bytes([high, low]) >= code {
            break;
        }
    }
    while let [high, low, length @ 1..=u8::MAX, ref fields @ ..] = *rest {
        match u16::from_be_bytes([high, low]) {
            0 => break,
            own if own == code => return Some(fields),
            _ => rest = rest.get(length.into()..)?,
        }
    }
    None
}

/// Calls `each` with the start and length of every run of ink in the glyph's first `rows` rows.
#[inline(always)]
pub(crate) fn for_each_run(glyph: &Glyph<'_>, rows: i32, mut each: impl FnMut(Point, i32)) {
    let data = glyph.font.tables.pictures;
    let (Some(header), width @ 1..) = (data.first_chunk::<HEADER>(), i32::from(glyph.width)) else {
        return;
    };
    let mut bits = Bits::at(data, glyph.address as usize);
    let mut at = Point::zero();
    // Pairs of a clear run and an inked one, each followed by a 1 for every time that it repeats.
    while !bits.is_finished() {
        let (clear, ink) = (
            bits.take(header[CLEAR_BITS]) as i32,
            bits.take(header[INK_BITS]) as i32,
        );
        loop {
            at.x += clear;
            let mut left_over = ink;
            loop {
                while at.x >= width {
                    at += Point::new(-width, 1);
                }
                if at.y >= rows {
                    return;
                }
                if left_over == 0 {
                    break;
                }
                let length = left_over.min(width - at.x);
                each(at, length);
                at.x += length;
                left_over -= length;
            }
            if bits.take(1) == 0 {
                break;
            }
        }
    }
}
