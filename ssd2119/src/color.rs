use embedded_graphics_core::pixelcolor::{
    IntoStorage, Rgb565, Rgb666, Rgb888, RgbColor, raw::RawU16,
};

/// A color depth of the chip: [`Rgb565`] (65k) or [`Rgb666`] (262k).
pub trait Color: RgbColor + From<Rgb888> + Into<Rgb888> + Bits {
    /// The length of one ready-packed pixel, as `blit` takes it.
    ///
    /// `Rgb565` is two bytes, high first. `Rgb666` is three bytes, red, green and blue, each with
    /// the color in bits 7:2; the low two bits are ignored.
    const BYTES: usize;
}

/// Seals [`Color`], and gives the packers its bits.
pub trait Bits: Copy {
    /// The 16 bits of RGB565.
    #[doc(hidden)]
    fn rgb565(self) -> u32;

    /// Red, green and blue in six bits each.
    #[doc(hidden)]
    fn rgb666(self) -> [u32; 3];

    /// Drops the bits that this depth lacks.
    #[doc(hidden)]
    fn from_rgb666(channels: [u8; 3]) -> Self;

    /// Reads [`Color::BYTES`] bytes.
    #[doc(hidden)]
    fn unpack(bytes: &[u8]) -> Self;
}

impl Color for Rgb565 {
    const BYTES: usize = 2;
}

impl Bits for Rgb565 {
    #[inline]
    fn rgb565(self) -> u32 {
        self.into_storage().into()
    }

    #[inline]
    fn rgb666(self) -> [u32; 3] {
        // Repeating the top bit keeps white white and black black.
        let widen = |five_bits: u8| five_bits << 1 | five_bits >> 4;
        [widen(self.r()), self.g(), widen(self.b())].map(u32::from)
    }

    #[inline]
    fn from_rgb666([r, g, b]: [u8; 3]) -> Self {
        Self::new(r >> 1, g, b >> 1)
    }

    #[inline]
    fn unpack(bytes: &[u8]) -> Self {
        RawU16::new(u16::from_be_bytes([bytes[0], bytes[1]])).into()
    }
}

impl Color for Rgb666 {
    const BYTES: usize = 3;
}

impl Bits for Rgb666 {
    #[inline]
    fn rgb565(self) -> u32 {
        Rgb565::from_rgb666([self.r(), self.g(), self.b()]).rgb565()
    }

    #[inline]
    fn rgb666(self) -> [u32; 3] {
        [self.r(), self.g(), self.b()].map(u32::from)
    }

    #[inline]
    fn from_rgb666([r, g, b]: [u8; 3]) -> Self {
        Self::new(r, g, b)
    }

    #[inline]
    fn unpack(bytes: &[u8]) -> Self {
        Self::new(bytes[0] >> 2, bytes[1] >> 2, bytes[2] >> 2)
    }
}
