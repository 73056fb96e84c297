//! The ways to wire the chip to a microcontroller.
//!
//! | PS3..PS0 | Interface | Bus |
//! |---|---|---|
//! | 1111 | 4-wire SPI | [`Spi4`] |
//! | 1110 | 3-wire SPI | [`Spi3`] on a 9-bit SPI, [`Spi3Packed`] on an 8-bit one |
//! | 0011, 1011, 0010, 1010 | 8080 with 8, 9, 16, 18 bits | [`Parallel8080`] |
//! | 0001, 1001, 0000, 1000 | 6800 with 8, 9, 16, 18 bits | [`Parallel6800`] |
//! | any parallel mode | memory-mapped, PIO or the like | your own [`ParallelBus`] |
//! | 1111, 0011, 0001 | display-interface, 8 bits | [`Interface8`] |
//! | 0010, 0000 | display-interface, 16 bits | [`Interface16`] |
//! | 0111, 0100, 0101, 0110 | RGB with 6, 9, 16, 18 bits | see [`rgb`](crate::rgb) |
//!
//! The serial and display-interface buses serve the blocking and the async driver alike. They
//! send at most 4,096 bytes in a transaction, unless `with_transaction_limit` says otherwise.

mod gpio;
mod gpio_error;
mod interface;
mod parallel;
mod port;
mod spi3;
mod spi4;
pub(crate) mod staging;
mod width;

use core::fmt::Debug;

pub use gpio::{NoDelay, Parallel6800, Parallel8080};
pub use gpio_error::ParallelError;
pub use interface::{Interface8, Interface16};
pub(crate) use parallel::selected;
pub use parallel::{ParallelBus, ReadBus};
pub use port::{Pins, Port, ReadPort};
pub(crate) use spi3::register_frames;
pub use spi3::{Spi3, Spi3Packed};
pub use spi4::{Spi4, SpiError};
pub use width::{Bits8, Bits9, Bits16, Bits18, ReadWidth, Width};

use crate::driver;

pub(crate) mod sealed {
    pub trait Sealed {}

    /// Apart from `Sealed`, which a user's `ParallelBus` gets too.
    pub trait BuiltIn {}
}

/// Names the error of a [`Bus`], as `B::Error`.
pub trait ErrorType: sealed::Sealed {
    /// What the HAL reports, unchanged.
    type Error: Debug;
}

/// [`Spi3`] or [`Spi3Packed`]: a bus that can set up an [RGB mode](crate::rgb).
pub trait ThreeWire: sealed::BuiltIn {}

impl<SPI> sealed::BuiltIn for Spi3<'_, SPI> {}
impl<SPI> sealed::BuiltIn for Spi3Packed<'_, SPI> {}
impl<SPI> ThreeWire for Spi3<'_, SPI> {}
impl<SPI> ThreeWire for Spi3Packed<'_, SPI> {}

/// A bus for [`Ssd2119`](crate::Ssd2119): one from the [table](self), on blocking HAL types.
///
/// To add one of your own, implement [`ParallelBus`]. The hidden methods of its supertrait are the
/// driver's own, and may change in any release.
pub trait Bus: ErrorType + driver::blocking::Transport {}

impl<T: driver::blocking::Transport> Bus for T {}

/// A bus for [`Ssd2119Async`](crate::Ssd2119Async): a serial or display-interface bus from the
/// [table](self), on async HAL types.
#[cfg(feature = "async")]
pub trait BusAsync: ErrorType + driver::asynch::Transport {}

#[cfg(feature = "async")]
impl<T: driver::asynch::Transport> BusAsync for T {}
