//! Colors to bus words. A word holds the data pins in use, the lowest in bit 0.

use crate::{Color, Layout, register::entry};

/// How a pixel travels on an MCU bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    TwoBytes,
    ThreeBytes,
    Nine,
    Sixteen,
    Sixteen262k(Layout),
    Eighteen,
}

impl Format {
    /// The format of `C` on a bus of `bits` data lines. It folds to a constant, so only the packer
    /// in use is linked.
    #[inline(always)]
    pub(crate) const fn of<C: Color>(bits: u8, layout: Layout) -> Self {
        match (bits, C::BYTES) {
            (8, 2) => Self::TwoBytes,
            (8, _) => Self::ThreeBytes,
            (16, 2) => Self::Sixteen,
            (16, _) => Self::Sixteen262k(layout),
            (9, _) => Self::Nine,
            _ => Self::Eighteen,
        }
    }

    /// Whether two pixels share a word, so that they can only be sent together.
    #[inline(always)]
    pub(crate) const fn is_paired(self) -> bool {
        matches!(self, Self::Sixteen262k(Layout::A))
    }

    /// The format for a pixel with no partner. What the chip does with half a type A pair is not
    /// documented, so that pixel goes as type B.
    #[inline(always)]
    pub(crate) const fn unpaired(self) -> Self {
        match self {
            Self::Sixteen262k(Layout::A) => Self::Sixteen262k(Layout::B),
            other => other,
        }
    }

    /// The entry-mode bits that select this format.
    #[inline(always)]
    pub(crate) const fn entry_bits(self) -> u16 {
        match self {
            Self::TwoBytes | Self::Sixteen => entry::COLORS_65K,
            Self::Sixteen262k(Layout::B) => entry::COLORS_262K | entry::TYPE_B,
            Self::Sixteen262k(Layout::C) => entry::COLORS_262K | entry::TYPE_C,
            _ => entry::COLORS_262K,
        }
    }
}

#[inline]
pub(crate) fn two_bytes(color: impl Color) -> [u32; 2] {
    (color.rgb565() as u16).to_be_bytes().map(u32::from)
}

#[inline]
pub(crate) fn three_bytes(color: impl Color) -> [u32; 3] {
    let [r, g, b] = color.rgb666();
    [r << 2, g << 2, b << 2]
}

#[inline]
pub(crate) fn nine(color: impl Color) -> [u32; 2] {
    let [bits] = eighteen(color);
    [bits >> 9, bits & 0x1FF]
}

#[inline]
pub(crate) fn sixteen(color: impl Color) -> [u32; 1] {
    [color.rgb565()]
}

#[inline]
pub(crate) fn type_a(first: impl Color, second: impl Color) -> [u32; 3] {
    let [r1, g1, b1] = three_bytes(first);
    let [r2, g2, b2] = three_bytes(second);
    [r1 << 8 | g1, b1 << 8 | r2, g2 << 8 | b2]
}

#[inline]
pub(crate) fn type_b_or_c(color: impl Color, layout: Layout) -> [u32; 2] {
    let [r, g, b] = three_bytes(color);
    [r << 8 | g, if layout == Layout::C { b << 8 } else { b }]
}

#[inline]
pub(crate) fn eighteen(color: impl Color) -> [u32; 1] {
    let [r, g, b] = color.rgb666();
    [r << 12 | g << 6 | b]
}
