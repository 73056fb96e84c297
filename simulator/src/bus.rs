//! The SSD2119's interface modes.

use std::{fmt, str::FromStr};

/// One of the 14 interface modes that the PS3..PS0 straps select.
///
/// ```
/// use ssd2119_simulator::Bus;
///
/// let bus: Bus = "8080-16".parse()?;
/// assert_eq!((bus, bus.straps(), bus.width()), (Bus::I8080x16, 0b0010, 16));
/// # Ok::<(), ssd2119_simulator::ParseBusError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bus {
    /// `spi4`: SPI with a D/C pin.
    Spi4,
    /// `spi3`: SPI with 9-bit frames.
    Spi3,
    /// `8080-8`
    I8080x8,
    /// `8080-9`
    I8080x9,
    /// `8080-16`
    I8080x16,
    /// `8080-18`
    I8080x18,
    /// `6800-8`
    M6800x8,
    /// `6800-9`
    M6800x9,
    /// `6800-16`
    M6800x16,
    /// `6800-18`
    M6800x18,
    /// `rgb-6`, with registers over 3-wire SPI.
    Rgb6,
    /// `rgb-9`, with registers over 3-wire SPI.
    Rgb9,
    /// `rgb-16`, with registers over 3-wire SPI.
    Rgb16,
    /// `rgb-18`, with registers over 3-wire SPI.
    Rgb18,
}

/// How register and pixel words reach the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Protocol {
    FourWire,
    ThreeWire,
    Intel,
    Motorola,
}

impl Bus {
    /// Every mode: the ten MCU modes, then the four RGB modes.
    pub const ALL: [Self; 14] = [
        Self::Spi4,
        Self::Spi3,
        Self::I8080x8,
        Self::I8080x9,
        Self::I8080x16,
        Self::I8080x18,
        Self::M6800x8,
        Self::M6800x9,
        Self::M6800x16,
        Self::M6800x18,
        Self::Rgb6,
        Self::Rgb9,
        Self::Rgb16,
        Self::Rgb18,
    ];

    const fn facts(self) -> (&'static str, u8, u32, Protocol) {
        match self {
            Self::Spi4 => ("spi4", 0b1111, 8, Protocol::FourWire),
            Self::Spi3 => ("spi3", 0b1110, 8, Protocol::ThreeWire),
            Self::I8080x8 => ("8080-8", 0b0011, 8, Protocol::Intel),
            Self::I8080x9 => ("8080-9", 0b1011, 9, Protocol::Intel),
            Self::I8080x16 => ("8080-16", 0b0010, 16, Protocol::Intel),
            Self::I8080x18 => ("8080-18", 0b1010, 18, Protocol::Intel),
            Self::M6800x8 => ("6800-8", 0b0001, 8, Protocol::Motorola),
            Self::M6800x9 => ("6800-9", 0b1001, 9, Protocol::Motorola),
            Self::M6800x16 => ("6800-16", 0b0000, 16, Protocol::Motorola),
            Self::M6800x18 => ("6800-18", 0b1000, 18, Protocol::Motorola),
            Self::Rgb6 => ("rgb-6", 0b0111, 6, Protocol::ThreeWire),
            Self::Rgb9 => ("rgb-9", 0b0100, 9, Protocol::ThreeWire),
            Self::Rgb16 => ("rgb-16", 0b0101, 16, Protocol::ThreeWire),
            Self::Rgb18 => ("rgb-18", 0b0110, 18, Protocol::ThreeWire),
        }
    }

    /// The name used in traces and on command lines.
    pub const fn name(self) -> &'static str {
        self.facts().0
    }

    /// The levels of PS3..PS0, with PS0 in bit 0.
    pub const fn straps(self) -> u8 {
        self.facts().1
    }

    /// The number of data pins, or 8 for the payload of an SPI word.
    pub const fn width(self) -> u32 {
        self.facts().2
    }

    /// Whether pixels come in on the RGB pins.
    pub const fn is_rgb(self) -> bool {
        matches!(self, Self::Rgb6 | Self::Rgb9 | Self::Rgb16 | Self::Rgb18)
    }

    /// Whether this is an 8080 or 6800 bus.
    pub const fn is_parallel(self) -> bool {
        matches!(self.protocol(), Protocol::Intel | Protocol::Motorola)
    }

    pub(crate) const fn protocol(self) -> Protocol {
        self.facts().3
    }

    /// The bus that carries the registers.
    pub(crate) const fn control(self) -> Self {
        if self.is_rgb() { Self::Spi3 } else { self }
    }

    /// The largest word that fits on the pins.
    pub(crate) const fn mask(self) -> u32 {
        (1 << self.width()) - 1
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Bus {
    type Err = ParseBusError;

    fn from_str(name: &str) -> Result<Self, ParseBusError> {
        Self::ALL
            .into_iter()
            .find(|bus| bus.name().eq_ignore_ascii_case(name))
            .ok_or_else(|| ParseBusError(crate::text::quote(name)))
    }
}

/// A name that is not one of [`Bus::ALL`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseBusError(String);

impl fmt::Display for ParseBusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = Bus::ALL.map(Bus::name).join(", ");
        write!(f, "unknown bus {}; the buses are {names}", self.0)
    }
}

impl std::error::Error for ParseBusError {}
