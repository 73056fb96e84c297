//! The bytes of an image. The toolkit's `raster/bitmap.rs` describes and reads them.

use std::collections::HashMap;

const HEADER: usize = 8;
/// A row is cut into segments of this many pixels, each of which can be found directly.
const SEGMENT: usize = 64;

const CLEAR: u8 = 0x00;
const SOLID: u8 = 0x40;
const OPAQUE: u8 = 0x80;
const TRANSLUCENT: u8 = 0xC0;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Pixel {
    pub(super) color: u16,
    pub(super) alpha: u8,
}

pub(super) fn encode(pixels: &[Pixel], width: usize) -> Vec<u8> {
    let mut body = packed(pixels, width);
    let raw = pixels.iter().all(|pixel| pixel.alpha == u8::MAX)
        // Raw rows paint faster, so packing has to save a tenth.
        && body.len() * 10 > pixels.len() * 2 * 9;
    if raw {
        body = (pixels.iter().flat_map(|pixel| pixel.color.to_be_bytes())).collect();
    }
    let mut bytes = vec![b'S', b'I', 1, u8::from(!raw)];
    bytes.extend((width as u16).to_le_bytes());
    bytes.extend(((pixels.len() / width) as u16).to_le_bytes());
    bytes.extend(body);
    bytes
}

/// The offset of every segment, then their runs. Equal segments are stored once.
fn packed(pixels: &[Pixel], width: usize) -> Vec<u8> {
    let segments = || pixels.chunks(width).flat_map(|row| row.chunks(SEGMENT));
    let start = HEADER + 3 * segments().count();
    let (mut index, mut data, mut known) = (Vec::new(), Vec::<u8>::new(), HashMap::new());
    for segment in segments() {
        let offset = known.entry(runs(segment)).or_insert_with_key(|runs| {
            data.extend(runs);
            start + data.len() - runs.len()
        });
        index.extend(&offset.to_le_bytes()[..3]);
    }
    [index, data].concat()
}

fn runs(segment: &[Pixel]) -> Vec<u8> {
    let repeats = |at: usize| {
        segment[at..]
            .iter()
            .take_while(|&&p| p == segment[at])
            .count()
    };
    let kind_at = |at: usize| match segment[at].alpha {
        0 => CLEAR,
        u8::MAX if repeats(at) >= 3 => SOLID,
        u8::MAX => OPAQUE,
        _ => TRANSLUCENT,
    };
    let (mut bytes, mut at) = (Vec::new(), 0);
    while at < segment.len() {
        let kind = kind_at(at);
        let length = match kind {
            SOLID => repeats(at),
            _ => (at..segment.len())
                .take_while(|&at| kind_at(at) == kind)
                .count(),
        };
        bytes.push(kind | (length - 1) as u8);
        let stored = match kind {
            CLEAR => 0,
            SOLID => 1,
            _ => length,
        };
        for pixel in &segment[at..at + stored] {
            bytes.extend(pixel.color.to_be_bytes());
            bytes.extend((kind == TRANSLUCENT).then_some(pixel.alpha));
        }
        at += length;
    }
    bytes
}
