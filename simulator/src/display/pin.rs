//! The chip's input pins.

use super::board::{Board, Shared};
use crate::BusError;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Reset,
    ChipSelect,
    DataCommand,
    Write,
    Read,
    Data(usize),
}

/// One of the chip's pins, as the host's `OutputPin`.
///
/// It is an `InputPin` too. A data pin reads what the chip drives during a read
/// strobe; otherwise every pin reads the level last set.
#[derive(Clone)]
pub struct Pin {
    pub(super) board: Shared,
    pub(super) role: Role,
}

impl Pin {
    #[inline]
    fn set(&mut self, high: bool) -> Result<(), BusError> {
        self.board
            .borrow_mut()
            .operate(|board| board.set_pin(self.role, high))
    }
}

impl Board {
    fn has_pin(&mut self, role: Role) -> bool {
        let bus = self.chip.bus;
        let exists = match role {
            Role::Reset | Role::ChipSelect | Role::DataCommand => true,
            Role::Write | Role::Read => bus.is_parallel(),
            Role::Data(bit) => bus.is_parallel() && bit < bus.width() as usize,
        };
        if !exists {
            self.wrong_interface("a strobe or data pin outside the bus");
        }
        exists
    }

    fn set_pin(&mut self, role: Role, high: bool) {
        self.spend_pin_time();
        if !self.has_pin(role) {
            return;
        }
        match role {
            Role::Reset => self.set_reset(high),
            Role::ChipSelect => self.set_selected(!high),
            Role::DataCommand => self.dc_high = high,
            Role::Data(bit) => {
                self.set_data(self.parallel.data & !(1 << bit) | u32::from(high) << bit)
            }
            Role::Write => {
                self.parallel.wr_high = high;
                self.follow_strobes();
            }
            Role::Read => {
                self.parallel.rd_high = high;
                self.follow_strobes();
            }
        }
    }

    fn pin_is_high(&mut self, role: Role) -> bool {
        self.spend_pin_time();
        self.has_pin(role)
            && match role {
                Role::Reset => self.chip.reset_since.is_none(),
                Role::ChipSelect => !self.selected,
                Role::DataCommand => self.dc_high,
                Role::Write => self.parallel.wr_high,
                Role::Read => self.parallel.rd_high,
                Role::Data(bit) => self.sample_data() >> bit & 1 == 1,
            }
    }
}

impl fmt::Debug for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pin").field(&self.role).finish()
    }
}

impl ErrorType for Pin {
    type Error = BusError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.board
            .borrow_mut()
            .operate(|board| board.pin_is_high(self.role))
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}
