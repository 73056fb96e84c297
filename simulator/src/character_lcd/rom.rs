//! Character ROM A00, read from the drawing in `rom.txt`.
//!
//! Each block of the drawing is a line of labels, a code and its character, above eight rows of
//! dots. The shapes are in the usual 5x7 style, and have not been compared with a chip's.

use std::sync::LazyLock;

/// Five dots and a space.
const STRIDE: usize = 6;

#[derive(Clone, Copy)]
pub(super) struct Glyph {
    pub(super) character: char,
    /// From the top, with the leftmost dot in bit 4.
    pub(super) rows: [u8; 8],
}

const BLANK: Glyph = Glyph {
    character: ' ',
    rows: [0; 8],
};

static ROM: LazyLock<[Glyph; 256]> = LazyLock::new(|| {
    let mut rom = [BLANK; 256];
    let lines: Vec<&str> = include_str!("rom.txt").lines().collect();
    for block in lines.split(|line| line.is_empty()) {
        let labels: Vec<char> = block[0].chars().collect();
        for (index, label) in labels.chunks(STRIDE).enumerate() {
            let code = usize::from_str_radix(&String::from_iter(&label[..2]), 16);
            rom[code.expect("a label starts with its code")] = Glyph {
                character: label.get(3).copied().unwrap_or(' '),
                rows: std::array::from_fn(|y| {
                    let dots = block[1 + y][index * STRIDE..][..5].bytes();
                    dots.fold(0, |row, dot| row << 1 | u8::from(dot == b'#'))
                }),
            };
        }
    }
    rom
});

pub(super) fn glyph(code: u8) -> Glyph {
    ROM[usize::from(code)]
}

/// The custom glyph that a code shows, if it shows one.
pub(super) fn custom_slot(code: u8) -> Option<usize> {
    (code < 0x10).then_some(usize::from(code % 8))
}

pub(super) fn is_unassigned(code: u8) -> bool {
    matches!(code, 0x10..=0x1F | 0x80..=0xA0 | 0xFE)
}

pub(super) fn decode(codes: &[u8]) -> String {
    const SLOTS: [char; 8] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇'];
    let mut previous = b' ';
    let decode_one = |&code| match (std::mem::replace(&mut previous, code), code) {
        // The ring is a degree sign, except after one of the five kana that take it as a mark.
        (0xCA..=0xCE, 0xDF) => 'ﾟ',
        _ => custom_slot(code).map_or(glyph(code).character, |slot| SLOTS[slot]),
    };
    codes.iter().map(decode_one).collect()
}
