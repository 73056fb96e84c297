//! From bus words to register values and pixels: the module specification's mapping tables.

use super::registers::{DFM, Registers, TY};
use crate::Bus;

/// A pixel as RAM holds it: six bits each of red, green and blue, red highest.
pub(super) type Color = u32;

pub(super) const COLOR_BITS: Color = 0x3_FFFF;

const DFM_65K: u16 = 0b11;
const DFM_262K: u16 = 0b10;

/// The register bits in a word. D9 and D0 carry none.
pub(super) fn register_bits(bus: Bus, word: u32) -> u16 {
    match bus.width() {
        9 => (word >> 1) as u16,
        18 => ((word >> 10 << 8) | (word >> 1 & 0xFF)) as u16,
        _ => word as u16,
    }
}

/// Five-bit channels get their top bit again as a sixth, as in the 18-bit table for 65k.
fn from_rgb565(word: u32) -> Color {
    let widen = |five: u32| five << 1 | five >> 4;
    widen(word >> 11) << 12 | (word >> 5 & 0x3F) << 6 | widen(word & 0x1F)
}

pub(super) fn to_rgb565(color: Color) -> u32 {
    (color >> 13) << 11 | (color >> 6 & 0x3F) << 5 | (color >> 1 & 0x1F)
}

/// Each channel is in bits 7:2 of its argument; higher bits are ignored.
fn from_bytes(red: u32, green: u32, blue: u32) -> Color {
    let six = |byte: u32| byte >> 2 & 0x3F;
    six(red) << 12 | six(green) << 6 | six(blue)
}

/// How a group of words makes a pixel, or two in type A.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Bytes565,
    Word565,
    Bytes666,
    Halves666,
    Word666,
    TypeA,
    TypeB,
    TypeC,
    /// The 6-bit RGB bus.
    Channels666,
    /// The 9-bit RGB bus, whose second word has blue above green.
    RgbHalves666,
}

impl Format {
    /// The format of pixels sent through R22, if the tables have one.
    pub(super) fn of_ram_writes(bus: Bus, registers: &Registers) -> Option<Self> {
        match (bus.width(), registers.get(DFM), registers.get(TY)) {
            (8, DFM_65K, _) => Some(Self::Bytes565),
            (16, DFM_65K, _) => Some(Self::Word565),
            (8, DFM_262K, _) => Some(Self::Bytes666),
            (9, DFM_262K, _) => Some(Self::Halves666),
            (16, DFM_262K, 0b00) => Some(Self::TypeA),
            (16, DFM_262K, 0b01) => Some(Self::TypeB),
            (16, DFM_262K, 0b10) => Some(Self::TypeC),
            (18, DFM_262K, _) => Some(Self::Word666),
            _ => None,
        }
    }

    pub(super) fn of_rgb_pins(bus: Bus) -> Self {
        match bus.width() {
            6 => Self::Channels666,
            9 => Self::RgbHalves666,
            16 => Self::Word565,
            _ => Self::Word666,
        }
    }

    #[inline]
    pub(super) fn words(self) -> usize {
        match self {
            Self::Word565 | Self::Word666 => 1,
            Self::Bytes565 | Self::Halves666 | Self::RgbHalves666 | Self::TypeB | Self::TypeC => 2,
            Self::Bytes666 | Self::Channels666 | Self::TypeA => 3,
        }
    }
}

/// Gathers words until they make whole pixels.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Assembler {
    words: [u32; 3],
    held: usize,
}

impl Assembler {
    /// Takes a word, and gives the pixel or pair that it completes.
    ///
    /// Nothing says that type A stores its first pixel early, so here it does not.
    #[inline]
    pub(super) fn push(&mut self, format: Format, word: u32) -> Option<(Color, Option<Color>)> {
        self.words[self.held] = word;
        self.held += 1;
        if self.held < format.words() {
            return None;
        }
        self.held = 0;
        let [first, second, third] = self.words;
        let color = match format {
            Format::Bytes565 => from_rgb565(first << 8 | second),
            Format::Word565 => from_rgb565(first),
            Format::Bytes666 => from_bytes(first, second, third),
            Format::Halves666 => first << 9 | second,
            Format::Word666 => first,
            Format::TypeB => from_bytes(first >> 8, first, second),
            Format::TypeA | Format::TypeC => from_bytes(first >> 8, first, second >> 8),
            Format::Channels666 => first << 12 | second << 6 | third,
            Format::RgbHalves666 => first << 9 | (second & 0b111) << 6 | second >> 3,
        };
        Some((
            color,
            (format == Format::TypeA).then(|| from_bytes(second, third >> 8, third)),
        ))
    }

    /// Drops the words of an unfinished pixel, and says how many there were.
    pub(super) fn discard(&mut self) -> usize {
        std::mem::take(&mut self.held)
    }
}
