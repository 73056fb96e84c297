//! Register writes.

use super::{Chip, Stream};
use crate::display::findings::{FaultKind, WarningKind};
use crate::display::registers::{self, *};

impl Chip {
    pub(super) fn write_register(&mut self, index: u8, value: u16) {
        self.stream = Stream::ValueWritten;
        if !self.accepts(index, value) {
            return;
        }
        self.registers.write(index, value, self.findings.line);
        self.counter.register_written(index, value);
        match index {
            OUTPUT => self.ram.follow(&self.registers),
            DISPLAY | SLEEP | DEEP_SLEEP => {
                let was_deep = self.power.deep;
                self.power
                    .follow(index, &self.registers, &self.clock, &mut self.findings);
                if self.power.deep && !was_deep {
                    self.ram.lose_contents();
                }
            }
            _ => {}
        }
    }

    /// Reports what is wrong with a register write, and says whether it takes effect.
    fn accepts(&mut self, index: u8, value: u16) -> bool {
        let write = Write(index, value);
        let findings = &mut self.findings;
        if matches!(
            (index, value),
            (OTP_CONTROL, OTP_BURN) | (OTP_DATA, OTP_PREPARE)
        ) {
            findings.fault(
                FaultKind::OtpWrite,
                format_args!("{write} is part of burning the OTP memory, which cannot be undone"),
            );
        }
        if !registers::is_listed(index) {
            findings.warn(
                WarningKind::UnlistedRegister,
                format_args!("{write} writes a register that the datasheet does not list"),
            );
        }
        if let Some(field) = registers::reserved_field(index, value) {
            findings.fault(
                FaultKind::ReservedValue,
                format_args!("{write} gives {field} a reserved or undefined value"),
            );
        }
        if matches!(index, COUNTER_X | COUNTER_Y) && self.power.asleep {
            findings.fault(
                FaultKind::AccessWhileAsleep,
                format_args!("{write} sets the counter while the chip is asleep"),
            );
            return false;
        }
        let needs_unlock = matches!(index, FRAME_FREQUENCY | OTP_DATA)
            || (index == DEEP_SLEEP && DSLP.of(value) != 0);
        if needs_unlock && self.registers.value(OTP_CONTROL) != UNLOCK {
            findings.warn(
                WarningKind::Locked,
                format_args!("{write} is ignored without R28=0006 before it"),
            );
            return false;
        }
        true
    }
}

/// A register write, as messages spell it.
struct Write(u8, u16);

impl std::fmt::Display for Write {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "R{:02X}={:04X}", self.0, self.1)
    }
}
