//! The pixel formats of a band.

use embedded_graphics_core::pixelcolor::{
    PixelColor, Rgb565, Rgb666, Rgb888, RgbColor, raw::RawU16,
};

/// A color type that bands can be painted in.
///
/// [`Rgb565`] takes two bytes a pixel, high byte first. [`Rgb666`] and [`Rgb888`] take a byte each
/// for red, green and blue, with the color in the high bits. These are the formats that display
/// controllers take on the wire. For a target with another color type, use
/// embedded-graphics' `color_converted`.
pub trait BandColor: PixelColor + sealed::Format {}

pub(crate) mod sealed {
    pub trait Format {
        #[doc(hidden)]
        const BYTES: usize;

        /// `bytes` holds one pixel.
        #[doc(hidden)]
        fn from_band(bytes: &[u8]) -> Self;
    }
}

impl BandColor for Rgb565 {}
impl BandColor for Rgb666 {}
impl BandColor for Rgb888 {}

impl sealed::Format for Rgb565 {
    const BYTES: usize = 2;

    #[inline]
    fn from_band(bytes: &[u8]) -> Self {
        RawU16::new(u16::from_be_bytes([bytes[0], bytes[1]])).into()
    }
}

impl sealed::Format for Rgb666 {
    const BYTES: usize = 3;

    #[inline]
    fn from_band(bytes: &[u8]) -> Self {
        Self::new(bytes[0] >> 2, bytes[1] >> 2, bytes[2] >> 2)
    }
}

impl sealed::Format for Rgb888 {
    const BYTES: usize = 3;

    #[inline]
    fn from_band(bytes: &[u8]) -> Self {
        Self::new(bytes[0], bytes[1], bytes[2])
    }
}

/// The color `share`/256 of the way from `from` to `to`.
pub(crate) fn mix(from: Rgb888, to: Rgb888, share: i32) -> Rgb888 {
    let channel = |from, to| mix_channel(from, to, share);
    Rgb888::new(
        channel(from.r(), to.r()),
        channel(from.g(), to.g()),
        channel(from.b(), to.b()),
    )
}

pub(super) fn mix_channel(from: u8, to: u8, share: i32) -> u8 {
    (i32::from(from) + (((i32::from(to) - i32::from(from)) * share) >> 8)) as u8
}
