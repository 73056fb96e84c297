//! The bytes of a font. The toolkit's `text/smooth.rs` describes and reads them.

use std::collections::{BTreeMap, HashMap};

use super::kerning::Classes;
use crate::mask::{Mask, pack};

/// In a record's offset: the data is an accent, over another glyph.
const ACCENTED: usize = 1 << 23;

pub(super) struct Glyph {
    /// Placed from the start of the baseline.
    pub(super) mask: Mask,
    pub(super) advance: i32,
}

pub(super) struct Typeface {
    pub(super) bits: u8,
    pub(super) line_height: i32,
    pub(super) cap_height: i32,
    pub(super) glyphs: BTreeMap<char, Glyph>,
    pub(super) kerning: BTreeMap<(char, char), i8>,
}

impl Typeface {
    pub(super) fn encode(&self) -> Result<Vec<u8>, String> {
        if self.glyphs.len() > u16::MAX.into() {
            let count = self.glyphs.len();
            return Err(format!("{count} glyphs are past the limit of 65535"));
        }
        let latin_1 = (' '..='~').chain('\u{A0}'..='ÿ').filter(|&c| c != '\u{AD}');
        let common: Vec<_> = latin_1
            .take_while(|c| self.glyphs.contains_key(c))
            .collect();
        let mut others: Vec<_> = self.glyphs.keys().copied().collect();
        others.retain(|character| !common.contains(character));
        // One or two glyphs to a bucket.
        let bucket_bits = others.len().max(32).ilog2();
        let bucket = |c: char| (c as usize ^ c as usize >> bucket_bits) % (1 << bucket_bits);
        others.sort_by_key(|&character| bucket(character));
        let glyphs: Vec<_> = (common.iter().chain(&others))
            .map(|character| (*character, &self.glyphs[character]))
            .collect();

        let masks = || self.glyphs.values().map(|glyph| &glyph.mask);
        let ascent = masks().map(|mask| -mask.top).fold(0, i32::max);
        let classes = Classes::of(&self.kerning);
        let reach_left = masks().map(|mask| -mask.left).fold(0, i32::max) + i32::from(classes.bias);

        let mut bytes = vec![b'S', b'F', 1, self.bits];
        for metric in [self.line_height.max(1), self.cap_height, reach_left, ascent] {
            let too_large = |_| format!("a line of {metric} pixels is past the limit of 255");
            bytes.push(u8::try_from(metric).map_err(too_large)?);
        }
        bytes.extend([
            bucket_bits as u8,
            classes.rows,
            classes.columns,
            classes.bits,
            classes.bias,
            common.len() as u8,
        ]);
        bytes.extend((others.len() as u16).to_le_bytes());
        for index in 0..=1 << bucket_bits {
            let start = others.partition_point(|&character| bucket(character) < index);
            bytes.extend((start as u16).to_le_bytes());
        }
        for &character in &others {
            bytes.extend(((character as u32 >> bucket_bits) as u16).to_le_bytes());
        }

        let mut pictures = Pictures::new(self.bits, &glyphs);
        for &(character, Glyph { mask, advance }) in &glyphs {
            let too_large = |_| format!("{character:?} is past the limit of 255 pixels");
            bytes.extend(&pictures.add(mask)?.to_le_bytes()[..3]);
            bytes.push(i8::try_from(mask.left).map_err(too_large)? as u8);
            for value in [
                ascent + mask.top,
                mask.width as i32,
                mask.height() as i32,
                *advance,
            ] {
                bytes.push(u8::try_from(value).map_err(too_large)?);
            }
            let class = |classes: &BTreeMap<char, u8>| classes.get(&character).map_or(0, |&c| c);
            bytes.extend([class(&classes.firsts), class(&classes.seconds)]);
        }
        bytes.extend(classes.amounts);
        bytes.extend(pictures.bytes);
        Ok(bytes)
    }
}

/// The glyphs' pixels. Equal pictures are stored once, and so is the letter under an accent.
struct Pictures<'a> {
    bits: u8,
    bytes: Vec<u8>,
    offsets: HashMap<Vec<u8>, usize>,
    /// The record of each picture that is in one piece.
    letters: HashMap<&'a Mask, u16>,
}

impl<'a> Pictures<'a> {
    fn new(bits: u8, glyphs: &[(char, &'a Glyph)]) -> Self {
        let records = (glyphs.iter().map(|(_, glyph)| &glyph.mask)).zip(0..=u16::MAX);
        let all: HashMap<_, _> = records.collect();
        let mut letters = all.clone();
        letters.retain(|mask, _| !mask.splits().any(|(_, below)| all.contains_key(&below)));
        Self {
            bits,
            bytes: Vec::new(),
            offsets: HashMap::new(),
            letters,
        }
    }

    /// Gives the offset for the glyph's record.
    fn add(&mut self, mask: &Mask) -> Result<usize, String> {
        let over = |(rows, below): (usize, Mask)| Some((rows, *self.letters.get(&below)?, below));
        let (data, flag) = match mask.splits().find_map(over) {
            Some((rows, letter, below)) => {
                let [low, high] = letter.to_le_bytes();
                let accent = pack(&mask.pixels[..rows * mask.width], self.bits);
                (
                    [
                        vec![low, high, (below.left - mask.left) as u8, rows as u8],
                        accent,
                    ]
                    .concat(),
                    ACCENTED,
                )
            }
            None => (pack(&mask.pixels, self.bits), 0),
        };
        let offset = *self.offsets.entry(data).or_insert_with_key(|data| {
            self.bytes.extend(data);
            self.bytes.len() - data.len()
        });
        if offset >= ACCENTED {
            return Err("the glyphs are past the limit of 8 MiB".into());
        }
        Ok(offset | flag)
    }
}
