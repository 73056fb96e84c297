//! What the ST1633 model holds against a host.

use crate::Report;

/// The host broke a rule of the chip, or leaned on behavior that nothing documents.
pub type Fault = Report<FaultKind>;

/// The host did something doubtful that is not known to be wrong.
pub type Warning = Report<WarningKind>;

/// The rule behind a [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FaultKind {
    /// Register 00 was written, which can start the bootloader.
    BootloaderWrite,
    /// A read had no register address before it.
    BareRead,
    /// A register other than the status was used while the chip starts.
    NotReady,
    /// A register or control bit was written whose effect is unknown or disputed.
    UndefinedWrite,
}

/// The reason for a [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// The reset pulse was shorter than 5 ms.
    ShortWait,
    /// A read started at a register that no source lists.
    UnlistedRegister,
}
