//! Logs bus traffic, in the same form on the desktop and on Cortex-M.
//!
//! The log is a row of entries: a [`Kind`], a length in four bytes, low first, and that many bytes.

use embedded_hal::{digital, i2c, spi};

/// What an entry of the log stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Kind {
    /// A pin was driven, to the level in the entry's one byte.
    Pin,
    /// Bytes were written over SPI.
    SpiWrite,
    /// An I2C transaction began, with the address in the entry's one byte.
    I2cStart,
    /// Bytes were written over I2C.
    I2cWrite,
    /// Bytes were read over I2C.
    I2cRead,
}

/// A pin, an SPI device or an I2C bus, with a function that appends to the log.
#[derive(Debug)]
pub struct Tap<T, L>(pub T, pub L);

impl<T, L: Fn(&[u8])> Tap<T, L> {
    fn log(&self, kind: Kind, bytes: &[u8]) {
        let [a, b, c, d] = (bytes.len() as u32).to_le_bytes();
        self.1(&[kind as u8, a, b, c, d]);
        self.1(bytes);
    }
}

impl<T: digital::ErrorType, L> digital::ErrorType for Tap<T, L> {
    type Error = T::Error;
}

impl<T: digital::OutputPin, L: Fn(&[u8])> digital::OutputPin for Tap<T, L> {
    fn set_low(&mut self) -> Result<(), T::Error> {
        self.log(Kind::Pin, &[0]);
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), T::Error> {
        self.log(Kind::Pin, &[1]);
        self.0.set_high()
    }
}

impl<T: spi::ErrorType, L> spi::ErrorType for Tap<T, L> {
    type Error = T::Error;
}

impl<T: spi::SpiDevice, L: Fn(&[u8])> spi::SpiDevice for Tap<T, L> {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), T::Error> {
        for operation in operations.iter() {
            if let spi::Operation::Write(bytes) = operation {
                self.log(Kind::SpiWrite, bytes);
            }
        }
        self.0.transaction(operations)
    }
}

impl<T: i2c::ErrorType, L> i2c::ErrorType for Tap<T, L> {
    type Error = T::Error;
}

impl<T: i2c::I2c, L: Fn(&[u8])> i2c::I2c for Tap<T, L> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), T::Error> {
        self.log(Kind::I2cStart, &[address]);
        self.0.transaction(address, operations)?;
        for operation in operations {
            match operation {
                i2c::Operation::Write(bytes) => self.log(Kind::I2cWrite, bytes),
                i2c::Operation::Read(bytes) => self.log(Kind::I2cRead, bytes),
            }
        }
        Ok(())
    }
}
