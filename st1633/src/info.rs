//! What the chip says about itself.

use core::fmt;

use embedded_graphics_core::geometry::Size;

/// The chip's identity and abilities, which each panel's firmware sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Info {
    /// The firmware's version.
    pub firmware_version: u8,
    /// The firmware's revision, in register order.
    pub firmware_revision: [u8; 4],
    /// The number of positions along the sensor's own X and Y axes.
    pub resolution: Size,
    /// How many fingers it reports at once: 1 to 10.
    pub max_contacts: u8,
}

#[cfg(feature = "defmt")]
impl defmt::Format for Info {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "firmware {} {}, {}x{}, {} contacts",
            self.firmware_version,
            self.firmware_revision,
            self.resolution.width,
            self.resolution.height,
            self.max_contacts
        );
    }
}

/// The status register. `Display` explains it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(pub(crate) u8);

const NORMAL: u8 = 0;
const STARTING: u8 = 1;
const FAILED: u8 = 2;
const TUNING: u8 = 3;
const IDLE: u8 = 4;
const POWERED_DOWN: u8 = 5;
const BOOTLOADER: u8 = 6;

impl Status {
    /// The byte as read: an error code in bits 7:4 and the state in bits 3:0.
    pub const fn bits(self) -> u8 {
        self.0
    }

    pub(crate) fn is_ready(self) -> bool {
        matches!(self.0, NORMAL | IDLE)
    }

    pub(crate) fn is_powered_down(self) -> bool {
        self.state() == POWERED_DOWN
    }

    pub(crate) fn has_failed(self) -> bool {
        self.state() == FAILED
    }

    fn state(self) -> u8 {
        self.0 & 0x0F
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let state = match self.state() {
            NORMAL => "running",
            STARTING => "starting",
            FAILED => "failed",
            TUNING => "tuning",
            IDLE => "idle",
            POWERED_DOWN => "powered down",
            BOOTLOADER => "in its bootloader",
            _ => return write!(f, "status {:#04x}: not a state of an ST1633", self.0),
        };
        let error = match self.0 >> 4 {
            0 => "",
            1 => ", bad address",
            2 => ", bad value",
            3 => ", bad platform",
            _ => ", unknown error",
        };
        write!(f, "status {:#04x}: {state}{error}", self.0)
    }
}
