//! I2C that gives an error when no touch panel is wired.
//!
//! The HAL's waits have no limit: with a line low, a transfer never starts and never returns.

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use stm32f4xx_hal::gpio::alt::i2c1::{Scl, Sda};
use stm32f4xx_hal::gpio::{PinPull, Pull, ReadPin};
use stm32f4xx_hal::{i2c::Error, pac::I2C1, prelude::*, rcc::Rcc};

const I2C_KHZ: u32 = 400;

pub struct TouchBus<'a> {
    /// `None` only during a transfer.
    parts: Option<(I2C1, (Scl, Sda))>,
    rcc: &'a mut Rcc,
}

impl<'a> TouchBus<'a> {
    pub fn new(i2c: I2C1, scl: impl Into<Scl>, sda: impl Into<Sda>, rcc: &'a mut Rcc) -> Self {
        // These are too weak for a panel, but they keep open lines high, so that the address goes
        // out and is not acknowledged.
        let scl = scl.into().internal_resistor(Pull::Up);
        let sda = sda.into().internal_resistor(Pull::Up);
        let parts = Some((i2c, (scl, sda)));
        Self { parts, rcc }
    }
}

impl ErrorType for TouchBus<'_> {
    type Error = Error;
}

impl I2c for TouchBus<'_> {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        let is_idle = |(_, (scl, sda)): &mut (_, (Scl, Sda))| scl.is_high() && sda.is_high();
        let (peripheral, pins) = self.parts.take_if(is_idle).ok_or(Error::Bus)?;

        // Making the HAL's driver resets the peripheral. Before a transfer, that clears a busy flag
        // that a glitch has left. After an error, which ends with no stop, it lets go of SCL.
        let mut i2c = peripheral.i2c(pins, I2C_KHZ.kHz(), self.rcc);
        let outcome = i2c.transaction_slice(address, operations);
        if outcome.is_err() {
            let (peripheral, pins) = i2c.release();
            i2c = peripheral.i2c(pins, I2C_KHZ.kHz(), self.rcc);
        }
        self.parts = Some(i2c.release());
        outcome
    }
}
