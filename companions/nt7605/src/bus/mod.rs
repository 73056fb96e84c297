//! The wires to the module. A bus only sets and reads levels; the driver keeps the time.

mod gpio;

pub use gpio::{GpioBus, OpenDrainBus};

/// How many data lines are wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BusWidth {
    /// DB4-DB7. A word is a nibble, with DB4 in bit 0.
    Four,
    /// DB0-DB7. A word is a byte, with DB0 in bit 0.
    Eight,
}

/// What the RS line selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS low: instructions and status.
    Command,
    /// RS high: display and glyph RAM.
    Data,
}

/// Lines that can write to the module.
///
/// [`GpioBus`] does this with ordinary pins. Implement it for a whole port, a shift register or
/// an I/O expander. Each call returns once the lines have their new levels.
pub trait Bus {
    /// What the lines fail with.
    type Error: core::fmt::Debug;

    /// How many data lines are wired.
    const WIDTH: BusWidth;

    /// Drives E.
    ///
    /// # Errors
    /// If the line could not be set.
    fn set_enable(&mut self, high: bool) -> Result<(), Self::Error>;

    /// Sets R/W low, sets RS, and drives `word` on the data lines. E is low.
    ///
    /// # Errors
    /// If a line could not be set.
    fn prepare_write(&mut self, register: Register, word: u8) -> Result<(), Self::Error>;
}

/// Lines that can also read from the module.
///
/// [`OpenDrainBus`] does this with open-drain pins. Implement it for pins that change direction,
/// which embedded-hal has no trait for.
pub trait ReadBus: Bus {
    /// Stops driving the data lines, sets RS, and sets R/W high. E is low.
    ///
    /// # Errors
    /// If a line could not be set.
    fn prepare_read(&mut self, register: Register) -> Result<(), Self::Error>;

    /// Returns the word on the data lines. E is high.
    ///
    /// # Errors
    /// If a line could not be read.
    fn sample(&mut self) -> Result<u8, Self::Error>;
}

impl<T: Bus + ?Sized> Bus for &mut T {
    type Error = T::Error;

    const WIDTH: BusWidth = T::WIDTH;

    fn set_enable(&mut self, high: bool) -> Result<(), Self::Error> {
        T::set_enable(self, high)
    }

    fn prepare_write(&mut self, register: Register, word: u8) -> Result<(), Self::Error> {
        T::prepare_write(self, register, word)
    }
}

impl<T: ReadBus + ?Sized> ReadBus for &mut T {
    fn prepare_read(&mut self, register: Register) -> Result<(), Self::Error> {
        T::prepare_read(self, register)
    }

    fn sample(&mut self) -> Result<u8, Self::Error> {
        T::sample(self)
    }
}
