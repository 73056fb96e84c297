use core::fmt::Debug;

use embedded_graphics_core::pixelcolor::Rgb565;

use crate::{Color, packing, register::entry};

/// The width of the RGB lines, and with it the form of a pixel in memory: one element for each dot
/// clock, with the lowest line in bit 0.
pub trait Format: Copy + Debug + Sealed {
    /// One pixel of a [`Framebuffer`](super::Framebuffer).
    type Pixel: Copy + Debug;

    /// The dot clocks that one pixel takes.
    const CLOCKS: u32;
}

pub trait Sealed {
    /// The entry mode's color depth.
    #[doc(hidden)]
    const DEPTH: u16 = entry::COLORS_262K;
}

/// A [`Format`] that can show the color `C`. All can, but [`Rgb16`] only carries `Rgb565`.
pub trait Carries<C: Color>: Format {
    /// The pixel that shows `color`.
    fn pack(color: C) -> Self::Pixel;
}

macro_rules! wire_format {
    ($(#[$doc:meta])* $name:ident: $pixel:ty, $clocks:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub enum $name {}

        impl Format for $name {
            type Pixel = $pixel;
            const CLOCKS: u32 = $clocks;
        }
    };
}

wire_format! {
    /// Six lines and three clocks: red, green, blue.
    Rgb6: [u8; 3], 3
}
wire_format! {
    /// Nine lines and two clocks: red and the top of green, then blue and the rest of green.
    Rgb9: [u16; 2], 2
}
wire_format! {
    /// Sixteen lines and one clock: RGB565.
    Rgb16: u16, 1
}
wire_format! {
    /// Eighteen lines and one clock: RGB666.
    Rgb18: u32, 1
}

impl Sealed for Rgb6 {}
impl Sealed for Rgb9 {}
impl Sealed for Rgb16 {
    const DEPTH: u16 = entry::COLORS_65K;
}
impl Sealed for Rgb18 {}

impl<C: Color> Carries<C> for Rgb6 {
    fn pack(color: C) -> [u8; 3] {
        color.rgb666().map(|channel| channel as u8)
    }
}

impl<C: Color> Carries<C> for Rgb9 {
    fn pack(color: C) -> [u16; 2] {
        let [r, g, b] = color.rgb666();
        [r << 3 | g >> 3, b << 3 | g & 0b111].map(|word| word as u16)
    }
}

impl Carries<Rgb565> for Rgb16 {
    fn pack(color: Rgb565) -> u16 {
        packing::sixteen(color)[0] as u16
    }
}

impl<C: Color> Carries<C> for Rgb18 {
    fn pack(color: C) -> u32 {
        packing::eighteen(color)[0]
    }
}
