//! The I2C interface and the reset pin.

use super::chip::{Chip, LAST_SLOT_BYTE, STATUS, TOUCH_INFO};
use super::{ADDRESS, FaultKind, PowerState, St1633Model, WarningKind};
use crate::{BusError, clock::yield_once};
use embedded_hal::{
    digital,
    i2c::{self, Operation},
};

/// The state of the wires, and what a test has done to them.
#[derive(Debug, Default)]
pub(super) struct Link {
    pub(super) operations: u64,
    pub(super) transactions: u64,
    pub(super) failing_operation: Option<u64>,
    pub(super) naks: u32,
    /// How many transactions still read noise, and its source.
    pub(super) noise: Option<(u32, fastrand::Rng)>,
    pub(super) unplugged: bool,
    pub(super) hung: bool,
    pointer: u8,
    /// Whether the last thing on the bus was a register address.
    addressed: bool,
}

impl Link {
    pub(super) fn restart(&mut self) {
        (self.hung, self.addressed) = (false, false);
    }

    pub(super) fn begin_operation(&mut self) -> Result<(), BusError> {
        let number = self.operations;
        self.operations += 1;
        self.failing_operation
            .take_if(|failing| *failing == number)
            .map_or(Ok(()), |_| Err(BusError::Injected))
    }
}

impl Chip {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        self.link.begin_operation()?;
        if address != ADDRESS {
            return Err(BusError::Nak);
        }
        self.link.transactions += 1;
        let injected = self.link.naks > 0;
        self.link.naks -= u32::from(injected);
        let starting = matches!(
            self.power_state(),
            PowerState::InReset | PowerState::Booting
        );
        if injected || starting || self.link.unplugged || self.link.hung {
            return Err(BusError::Nak);
        }
        // Neighboring operations of one direction are a single transfer on the wire.
        let is_write = |operation: &Operation<'_>| matches!(operation, Operation::Write(_));
        for transfer in operations.chunk_by_mut(|a, b| is_write(a) == is_write(b)) {
            let (mut outgoing, mut incoming) = (Vec::new(), Vec::new());
            for operation in transfer {
                match operation {
                    Operation::Write(bytes) => outgoing.extend_from_slice(bytes),
                    Operation::Read(bytes) => incoming.extend(bytes.iter_mut()),
                }
            }
            self.receive(&outgoing);
            self.transmit(incoming);
        }
        Ok(())
    }

    fn receive(&mut self, bytes: &[u8]) {
        let [address, values @ ..] = bytes else {
            return;
        };
        self.link.pointer = *address;
        self.link.addressed = values.is_empty();
        if values.len() > 1 {
            self.faults.add(FaultKind::UndefinedWrite, format_args!("{} bytes were written from register {address:02X}; only reads are known to step the address", values.len()));
        }
        for &value in values {
            let address = self.link.pointer;
            self.link.pointer = address.wrapping_add(1);
            self.check_ready(address);
            self.write(address, value);
        }
    }

    fn transmit(&mut self, mut bytes: Vec<&mut u8>) {
        if bytes.is_empty() {
            return;
        }
        let first = self.link.pointer;
        if !std::mem::take(&mut self.link.addressed) {
            self.faults.add(
                FaultKind::BareRead,
                "a read had no register address before it; where it starts is not known",
            );
        } else if !Self::is_listed(first) {
            self.warnings.add(
                WarningKind::UnlistedRegister,
                format_args!("register {first:02X} was read, which no source lists"),
            );
        }
        if first != STATUS || bytes.len() > 1 {
            self.check_ready(if first == STATUS { STATUS + 1 } else { first });
        }
        for byte in &mut bytes {
            let address = self.link.pointer;
            self.link.pointer = address.wrapping_add(1);
            **byte = self.read(address);
            if (TOUCH_INFO..=LAST_SLOT_BYTE).contains(&address) {
                self.sensor.report_read(self.clock.now());
                self.wake_task();
            }
        }
        if let Some((left @ 1.., noise)) = &mut self.link.noise {
            *left -= 1;
            bytes.into_iter().for_each(|byte| *byte = noise.u8(..));
        }
    }

    fn check_ready(&mut self, address: u8) {
        if self.boot_is_expected && self.power_state() == PowerState::Initializing {
            self.faults.add(
                FaultKind::NotReady,
                format_args!("register {address:02X} was used before the status showed ready"),
            );
        }
    }
}

/// The bus that the chip hangs on, as a blocking and async `I2c`. Other addresses get a NAK.
///
/// An async transaction is pending once before it happens and once after.
#[derive(Clone, Debug)]
pub struct I2c(pub(super) St1633Model);

impl i2c::ErrorType for I2c {
    type Error = BusError;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        self.0.chip().transaction(address, operations)
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        yield_once().await;
        let result = self.0.chip().transaction(address, operations);
        yield_once().await;
        result
    }
}

/// The chip's reset input, active low, as the host's `OutputPin`.
#[derive(Clone, Debug)]
pub struct ResetPin(pub(super) St1633Model);

impl digital::ErrorType for ResetPin {
    type Error = BusError;
}

impl digital::OutputPin for ResetPin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set_state(digital::PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set_state(digital::PinState::High)
    }

    fn set_state(&mut self, state: digital::PinState) -> Result<(), BusError> {
        let mut chip = self.0.chip();
        chip.link.begin_operation()?;
        chip.set_reset(state.into());
        Ok(())
    }
}
