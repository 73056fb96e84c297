//! The driver's logic, written once.
//!
//! Each macro here is expanded in an `impl` of the blocking driver with no arguments, and in one of
//! the async driver with `async await`. Both name their error type `DriverError`.

mod accessors;
mod polling;
mod power;
mod registers;

pub(crate) use {accessors::accessors, polling::polling, power::power, registers::registers};

/// The error of a driver with this bus and these pins.
pub(crate) type DriverError<I2C, IRQ, RST> = crate::Error<
    <I2C as embedded_hal::i2c::ErrorType>::Error,
    <IRQ as embedded_hal::digital::ErrorType>::Error,
    <RST as embedded_hal::digital::ErrorType>::Error,
>;
