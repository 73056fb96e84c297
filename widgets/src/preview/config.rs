//! The simulated hardware.

use ssd2119::{Orientation, Rotation};
use ssd2119_simulator::Bus;

/// The display's color depth.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Colors {
    /// 65k colors.
    #[default]
    Rgb565,
    /// 262k colors.
    Rgb666,
}

/// The hardware that a [`Harness`](super::Harness) stands in for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// Any of the ten MCU buses. The default is 4-wire SPI.
    pub bus: Bus,
    /// The default is 65k colors.
    pub colors: Colors,
    /// The default is upright with the flex at the bottom.
    pub orientation: Orientation,
    /// The size of the band buffer. The default is 2,560.
    pub band_bytes: usize,
    /// Whether the display model records a trace, from power-up on. The default is not to.
    pub trace: bool,
}

impl Config {
    /// The defaults.
    pub const fn new() -> Self {
        Self {
            bus: Bus::Spi4,
            colors: Colors::Rgb565,
            orientation: Orientation::new(Rotation::Deg0),
            band_bytes: 2560,
            trace: false,
        }
    }

    /// Sets the bus.
    #[must_use]
    pub const fn with_bus(self, bus: Bus) -> Self {
        Self { bus, ..self }
    }

    /// Sets the color depth.
    #[must_use]
    pub const fn with_colors(self, colors: Colors) -> Self {
        Self { colors, ..self }
    }

    /// Sets the orientation.
    #[must_use]
    pub const fn with_orientation(self, orientation: Orientation) -> Self {
        Self {
            orientation,
            ..self
        }
    }

    /// Sets the size of the band buffer.
    #[must_use]
    pub const fn with_band_bytes(self, band_bytes: usize) -> Self {
        Self { band_bytes, ..self }
    }

    /// Sets whether a trace is recorded.
    #[must_use]
    pub const fn with_trace(self, trace: bool) -> Self {
        Self { trace, ..self }
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}
