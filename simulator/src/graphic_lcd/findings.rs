//! What the SED1565 model holds against a host.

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
    /// A strobe, setup, hold, access or reset time was too short, or both sides drove the bus.
    BusTiming,
    /// The chip was used during a reset, or with none since power-up. The access was ignored.
    NotReady,
    /// A command in `F0`-`FF` put the chip in a test mode, which only `E3` or a reset ends.
    TestCommand,
    /// A byte is no command, is out of range for the command before it, or is not allowed there.
    UndefinedCommand,
    /// RAM was used beyond page 8 or column 131.
    UnknownAddress,
    /// The supplies were switched on more than 5 ms after reset ended.
    LatePowerOn,
    /// The regulator ran with no resistor ratio set, or above the panel's 9.7 V.
    DriveVoltage,
    /// VDD was cut outside power save, or with /RES active.
    UnsafePowerOff,
}

/// The reason for a [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// VDD was cut less than 250 ms into power save.
    ShortWait,
    /// The supplies were switched on before the bias and the volume were set.
    PowerOnOrder,
    /// The display was in use below the panel's 8.2 V.
    LowVoltage,
    /// A write went over the one before it, because the column stops at 131.
    ColumnOverrun,
}
