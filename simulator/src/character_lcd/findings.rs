//! What the character LCD model holds against a host.

use crate::Report;

pub(super) type Findings = crate::small_lcd::Findings<FaultKind, WarningKind>;

/// The host broke a rule of the module, or leaned on behavior that nothing documents.
pub type Fault = Report<FaultKind>;

/// The host did something doubtful that is not known to be wrong.
pub type Warning = Report<WarningKind>;

/// The rule behind a [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FaultKind {
    /// A pulse, setup, hold or access time was too short, or both sides drove the data lines.
    BusTiming,
    /// The bus was used within 30 ms of power-up, or the status was read during the wake-up.
    NotReady,
    /// Something other than a status read came while the controller was busy. It was ignored.
    AccessWhileBusy,
    /// RS or R/W changed between the two nibbles of a byte, other than to wake the controller.
    SplitByte,
    /// The display was used in a mode other than two lines of 5x8 dots.
    WrongFunction,
    /// RAM was used at an address that has none, or that the counter reached by an undocumented
    /// wrap.
    UnknownAddress,
    /// RAM was read without setting the address first.
    StaleRead,
    /// The byte `00` was sent as an instruction.
    UndefinedInstruction,
}

/// The reason for a [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// The wait after a wake-up write or a status read was shorter than specified.
    ShortWait,
    /// A shift brought the ends of a row together. The NT7605's ring length is not documented.
    ShiftAroundRing,
    /// A code was written that is blank in ROM A00 but not in other ROMs.
    BlankCode,
}
