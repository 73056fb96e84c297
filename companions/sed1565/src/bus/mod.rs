//! Bytes to and from the module.

mod gpio;
mod interface;
mod open_drain;
mod spin;

pub use gpio::GpioBus;
pub use interface::Interface8;
pub use open_drain::OpenDrainBus;
pub use spin::Spin;

/// What the A0 line selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// A0 low: commands and status.
    Command,
    /// A0 high: display RAM.
    Data,
}

/// An 8-bit parallel bus that can write to the module.
///
/// Implement it for a whole port or a memory-mapped bus. The implementation keeps the timing: a
/// cycle takes at least 166 ns at 5 V, or 300 ns at 3 V.
pub trait Bus {
    /// What the bus fails with.
    type Error: core::fmt::Debug;

    /// Writes each byte in one cycle. First it ends any cycle that a failure left open, even if
    /// `bytes` is empty.
    ///
    /// # Errors
    /// If the bus failed. The driver assumes that the module got some first part of `bytes`,
    /// perhaps none or all, and nothing else.
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error>;
}

/// A bus that can also read from the module.
pub trait ReadBus: Bus {
    /// Makes one read cycle.
    ///
    /// # Errors
    /// If the bus failed.
    fn read(&mut self, register: Register) -> Result<u8, Self::Error>;
}

impl<T: Bus + ?Sized> Bus for &mut T {
    type Error = T::Error;

    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        T::write(self, register, bytes)
    }
}

impl<T: ReadBus + ?Sized> ReadBus for &mut T {
    fn read(&mut self, register: Register) -> Result<u8, Self::Error> {
        T::read(self, register)
    }
}
