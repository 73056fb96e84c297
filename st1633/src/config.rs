use embedded_graphics_core::geometry::Size;

use crate::register::IDLE_NEVER;

/// How the sensor is wired and mounted on the glass.
///
/// The screen's orientation is apart from this: see [`Orientation`](crate::Orientation).
///
/// ```
/// // A sensor whose X axis runs up the glass.
/// let config = st1633::Config::new().with_swap_xy(true).with_mirror_y(true);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    pub(crate) address: u8,
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) resolution: Option<(u16, u16)>,
    pub(crate) swap_xy: bool,
    pub(crate) mirror_x: bool,
    pub(crate) mirror_y: bool,
    /// The register's value.
    pub(crate) idle_timeout: u8,
    pub(crate) idle_poll_ms: Option<u16>,
}

impl Config {
    /// Address 0x55, and 320x240 glass with the sensor's axes along its own.
    pub const fn new() -> Self {
        Self {
            address: 0x55,
            width: 320,
            height: 240,
            resolution: None,
            swap_xy: false,
            mirror_x: false,
            mirror_y: false,
            idle_timeout: 10,
            idle_poll_ms: Some(50),
        }
    }

    /// The 7-bit I2C address.
    #[must_use]
    pub const fn with_address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// The size of the glass in pixels, at [`Rotation::Deg0`](crate::Rotation::Deg0).
    /// Each side is limited to `1..=65535`.
    #[must_use]
    pub const fn with_size(mut self, size: Size) -> Self {
        self.width = side(size.width);
        self.height = side(size.height);
        self
    }

    /// The number of positions that span the glass along the sensor's own X and Y, for firmware
    /// that [announces](crate::Info::resolution) others. Each is limited to `1..=65535`.
    #[must_use]
    pub const fn with_resolution(mut self, resolution: Size) -> Self {
        self.resolution = Some((side(resolution.width), side(resolution.height)));
        self
    }

    /// Whether the sensor's X axis runs along the glass's Y axis.
    #[must_use]
    pub const fn with_swap_xy(mut self, swap: bool) -> Self {
        self.swap_xy = swap;
        self
    }

    /// Whether the sensor, after any swap, counts from the right of the glass.
    #[must_use]
    pub const fn with_mirror_x(mut self, mirror: bool) -> Self {
        self.mirror_x = mirror;
        self
    }

    /// Whether the sensor, after any swap, counts from the bottom of the glass.
    #[must_use]
    pub const fn with_mirror_y(mut self, mirror: bool) -> Self {
        self.mirror_y = mirror;
        self
    }

    /// Seconds without a touch (at most 254) until the chip halves its current, or `None` for
    /// never. An idle chip still senses touches.
    ///
    /// The default is 10. The driver notices a reset between two polls by this value being lost,
    /// so avoid the chip's own power-on value: 8 and 2 are known.
    #[must_use]
    pub const fn with_idle_timeout_s(mut self, seconds: Option<u8>) -> Self {
        self.idle_timeout = match seconds {
            None => IDLE_NEVER,
            Some(IDLE_NEVER) => IDLE_NEVER - 1,
            Some(seconds) => seconds,
        };
        self
    }

    /// How long `poll` may leave the bus alone while IRQ is high and no finger is down.
    ///
    /// IRQ may be a short pulse, which `poll` can miss, so the default is 50 ms. Use `Some(0)` if
    /// you poll only when an edge has woken the MCU, and `None` if IRQ is known to stay low until
    /// the chip is read.
    #[must_use]
    pub const fn with_idle_poll_ms(mut self, interval_ms: Option<u16>) -> Self {
        self.idle_poll_ms = interval_ms;
        self
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

const fn side(pixels: u32) -> u16 {
    match pixels {
        0 => 1,
        1..=0xFFFF => pixels as u16,
        _ => u16::MAX,
    }
}
