//! The anti-aliased fonts that `ssd2119-assets` makes. Numbers are little-endian.
//!
//! | Part | Bytes |
//! |---|---|
//! | Header | `SF`, version 1, bits a pixel, line height, cap height, reach to the left, ascent, bucket bits, the kerning's rows, columns, bits and bias, common glyphs, other glyphs (2) |
//! | Buckets | The first key of each (2), and the end of the last |
//! | Keys | For each of the other glyphs, its code without the bucket bits (2) |
//! | Records | Offset of the picture (3), left, drop from the ascent, width, height, advance, kerning row, kerning column |
//! | Kerning | Pixels plus the bias, row by row, from the low bit up |
//! | Pictures | Coverage from the low bit up, with no padding between rows |
//!
//! The common glyphs are Latin-1's, from the space on until one is lacking. Their records come first
//! and in order, so they need no search. A bucket holds one or two of the others, so a search costs
//! the same in a font of any size.

use super::{Font, Glyph, Tables, brush::paint_masks};

pub(super) type Record = [u8; 10];

/// In an offset: the picture is the record of a letter (2), its columns from the left, and then the
/// number of rows and the pixels of the accent over it.
const ACCENTED: u32 = 1 << 23;

/// How much of each pixel of a rectangle is covered.
pub(crate) struct Mask<'a> {
    pub(crate) data: &'a [u8],
    pub(crate) left: i32,
    pub(crate) top: i32,
    pub(crate) width: u8,
    pub(crate) height: u8,
    /// From 1 to 4.
    pub(crate) bits: u8,
}

impl Font {
    /// An anti-aliased font that `ssd2119-assets` made. Other bytes give boxes or wrong pixels,
    /// and never a panic.
    pub const fn from_bytes(bytes: &'static [u8]) -> Self {
        let [
            b'S',
            b'F',
            1,
            pixel_bits @ 1..=4,
            line_height @ 1..=u8::MAX,
            cap_height,
            reach_left,
            ascent,
            bucket_bits @ 5..=15,
            rows,
            kerning_columns,
            kerning_bits @ (2 | 4 | 8),
            kerning_bias,
            common,
            others_low,
            others_high,
            ref rest @ ..,
        ] = *bytes
        else {
            return Self::EMPTY;
        };
        let buckets = 2 * ((1 << bucket_bits) + 1);
        let others = u16::from_le_bytes([others_low, others_high]) as usize;
        let (keys, records) = (2 * others, (common as usize + others) * size_of::<Record>());
        let kerning =
            (rows as usize * kerning_columns as usize * kerning_bits as usize).div_ceil(8);
        if rest.len() < buckets + keys + records + kerning {
            return Self::EMPTY;
        }
        let (buckets, rest) = rest.split_at(buckets);
        let (keys, rest) = rest.split_at(keys);
        let (records, rest) = rest.split_at(records);
        let (kerning, pictures) = rest.split_at(kerning);
        Self {
            find,
            paint: paint_masks,
            tables: Tables {
                pictures,
                buckets: buckets.as_chunks().0,
                keys: keys.as_chunks().0,
                records: records.as_chunks().0,
                kerning,
                chain: &[],
                common,
                kerning_columns,
                kerning_bits,
                kerning_bias,
                bucket_bits,
                pixel_bits,
                ascent,
            },
            reach_left,
            line_height,
            cap_height,
        }
    }
}

/// The number of the record for `code`.
#[inline(always)]
fn locate(tables: &Tables, code: u32) -> Option<usize> {
    // Controls and the soft hyphen have no glyph.
    let rank = match code {
        0x20..=0x7E => code - 0x20,
        0xA0..=0xAC => code - 0x41,
        0xAE.. => code - 0x42,
        _ => u32::MAX,
    };
    if rank < u32::from(tables.common) {
        return Some(rank as usize);
    }
    let key = code >> tables.bucket_bits;
    let bucket = (code ^ key) & ((1 << tables.bucket_bits) - 1);
    let &[start, end] = tables.buckets.get(bucket as usize..)?.first_chunk()?;
    let (start, end) = (
        u16::from_le_bytes(start).into(),
        u16::from_le_bytes(end).into(),
    );
    let mut keys = tables.keys.get(start..end)?.iter();
    let found = keys.position(|&own| u16::from_le_bytes(own) == key as u16)?;
    Some(usize::from(tables.common) + start + found)
}

fn find<'f>(font: &'f Font, character: char, glyph: &mut Glyph<'f>) -> Option<()> {
    let tables = &font.tables;
    let record = tables.records.get(locate(tables, character.into())?)?;
    let [
        a,
        b,
        c,
        left,
        drop,
        width,
        height,
        advance,
        kerning_row,
        column,
    ] = *record;
    let row = if glyph.font == font {
        glyph.kerning_row
    } else {
        0
    };
    *glyph = Glyph {
        font,
        address: u32::from_le_bytes([a, b, c, 0]),
        left: (left as i8).into(),
        top: i32::from(drop) - i32::from(tables.ascent),
        advance: advance.into(),
        width,
        height,
        kerning: kerning(tables, row, column).unwrap_or(0),
        kerning_row,
    };
    Some(())
}

#[inline(always)]
fn kerning(tables: &Tables, row: u8, column: u8) -> Option<i8> {
    let [row, column] = [row.checked_sub(1)?, column.checked_sub(1)?].map(usize::from);
    let bit =
        (row * usize::from(tables.kerning_columns) + column) * usize::from(tables.kerning_bits);
    let field = i32::from(tables.kerning.get(bit / 8)? >> (bit % 8));
    Some(((field & ((1 << tables.kerning_bits) - 1)) - i32::from(tables.kerning_bias)) as i8)
}

/// Calls `each` with the one or two pictures of a glyph, placed as it is.
#[inline(always)]
pub(crate) fn for_each_mask(whole: &Glyph<'_>, mut each: impl FnMut(&Mask<'_>)) -> Option<()> {
    let tables = &whole.font.tables;
    let mut mask = Mask {
        data: tables
            .pictures
            .get((whole.address & !ACCENTED) as usize..)?,
        left: whole.left,
        top: whole.top,
        width: whole.width,
        height: whole.height,
        bits: tables.pixel_bits,
    };
    if whole.address & ACCENTED != 0 {
        let (&[low, high, indent, rows], accent) = mask.data.split_first_chunk()?;
        let letter = usize::from(u16::from_le_bytes([low, high]));
        let [a, b, c, _, _, width, height, ..] = *tables.records.get(letter)?;
        each(&Mask {
            data: tables
                .pictures
                .get(u32::from_le_bytes([a, b, c, 0]) as usize..)?,
            left: whole.left + i32::from(indent),
            top: whole.top + i32::from(whole.height) - i32::from(height),
            width,
            height,
            bits: mask.bits,
        });
        (mask.data, mask.height) = (accent, rows);
    }
    each(&mask);
    Some(())
}
