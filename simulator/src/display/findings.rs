//! What the SSD2119 model holds against a host.

use crate::{Report, report::Log};
use std::fmt::Display;

/// The host broke a rule of the chip, or leaned on behavior that nothing documents.
pub type Fault = Report<FaultKind>;

/// The host did something that working drivers also do, or that is harmless but has no effect.
pub type Warning = Report<WarningKind>;

/// The rule behind a [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FaultKind {
    /// RAM was accessed without both R4E and R4F having been written since the last window or
    /// entry-mode write, the last read, or a register write that interrupted a run of pixels.
    CounterNotSet,
    /// RAM was accessed with the counter outside the window.
    CounterOutsideWindow,
    /// RAM was accessed with a window that is reversed or reaches outside RAM.
    InvalidWindow,
    /// A pixel followed the window's last pixel.
    WindowOverrun,
    /// A pixel, or a pair of type A pixels, was left half sent.
    PartialPixel,
    /// Only the high byte of a register value was sent.
    PartialValue,
    /// Chip select rose in the middle of a 3-wire frame.
    PartialFrame,
    /// Data came before any index.
    NoIndex,
    /// Pixels were sent in a format that this bus has no mapping for.
    UndefinedFormat,
    /// R28=000A or R29=80C0, which burn the one-time-programmable memory.
    OtpWrite,
    /// RAM or the counter was accessed in sleep or deep sleep.
    AccessWhileAsleep,
    /// The bus was used while reset was low.
    AccessInReset,
    /// A read on SPI, which is write-only.
    SerialRead,
    /// A read other than the device code on 8 or 16 bits, or a 65k pixel on 16 bits.
    UndefinedRead,
    /// A register field was given a reserved or undefined value.
    ReservedValue,
    /// The partial-display ranges are reversed or too long, or two screens are scrolled.
    InvalidScreens,
    /// The glass shows pixels written before RL changed. Whether those move is not known.
    NotRedrawn,
    /// WSYNC was read while R02 leaves it floating.
    FloatingPin,
    /// A bus or pin was used that the straps do not select, or a word is wider than the bus.
    WrongInterface,
    /// The read and write strobes were active together.
    BusContention,
    /// A parallel strobe was too fast; see [`check_timing`](super::Ssd2119Model::check_timing).
    StrobeTiming,
    /// Dot clocks came before reset was released.
    RgbPowerUp,
    /// RGB pixels came while the last index was not R22.
    RgbNotSelected,
    /// A clock edge or sync polarity differs from R15, or DEN is low in sync mode.
    RgbPolarity,
    /// The dot clock is out of range, or a line or frame is too short for its porches.
    RgbTiming,
    /// Sync mode on the 6- or 9-bit RGB bus, where the unit of the porches is not known.
    RgbUnknownPorch,
}

/// The reason for a [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// The bus was used with no reset pulse since power-up.
    NoReset,
    /// A reset pulse or a wait was shorter than the datasheet's.
    ShortWait,
    /// A register that the datasheet does not list was written.
    UnlistedRegister,
    /// An index took one cycle on the 9-bit bus, where only two are known to work.
    ShortIndex,
    /// A second value followed one index.
    RepeatedValue,
    /// R25 or deep sleep was ignored, because R28 is not 0006.
    Locked,
    /// A setting or a pixel has no effect in this mode.
    NoEffect,
    /// The picture is on, and the drive voltages break the datasheet's limits.
    Voltage,
    /// The glass shows pixels written before BGR changed. The datasheet is of two minds about those.
    NotRedrawn,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Findings {
    pub(super) faults: Log<FaultKind>,
    pub(super) warnings: Log<WarningKind>,
    /// The line of the trace being replayed.
    pub(super) line: Option<usize>,
}

impl Findings {
    #[cold]
    pub(super) fn fault(&mut self, kind: FaultKind, message: impl Display) {
        self.faults.add_at(self.line, kind, message);
    }

    #[cold]
    pub(super) fn warn(&mut self, kind: WarningKind, message: impl Display) {
        self.warnings.add_at(self.line, kind, message);
    }
}
