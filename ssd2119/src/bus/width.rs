use super::sealed::BuiltIn;

/// The number of data lines of a parallel bus: [`Bits8`], [`Bits9`], [`Bits16`] or [`Bits18`].
pub trait Width: BuiltIn {
    /// The number of data lines.
    const BITS: u8;
}

macro_rules! widths {
    ($($(#[$doc:meta])* $name:ident = $bits:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub enum $name {}

        impl BuiltIn for $name {}

        impl Width for $name {
            const BITS: u8 = $bits;
        }
    )*};
}

widths! {
    /// Eight data lines: bits 7:0 of a word are D17:10.
    Bits8 = 8;
    /// Nine data lines: bits 8:0 of a word are D17:9.
    Bits9 = 9;
    /// Sixteen data lines: bits 15:8 of a word are D17:10, and bits 7:0 are D8:1.
    Bits16 = 16;
    /// Eighteen data lines: bits 17:0 of a word are D17:0.
    Bits18 = 18;
}

/// A [`Width`] on which the datasheet describes reads: [`Bits8`] or [`Bits16`].
pub trait ReadWidth: Width {}

impl ReadWidth for Bits8 {}
impl ReadWidth for Bits16 {}
