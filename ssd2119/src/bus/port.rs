use core::{fmt::Debug, mem::replace};

use embedded_hal::digital::OutputPin;

use super::{Bits8, Bits9, Bits16, Bits18, Width};

/// The data lines of a [`Parallel8080`](super::Parallel8080) or
/// [`Parallel6800`](super::Parallel6800) bus.
///
/// [`Pins`] does this with any GPIO pins. Implementing it with one write to a whole GPIO port is
/// several times faster.
pub trait Port {
    /// The number of data lines.
    type Width: Width;

    /// What can go wrong.
    type Error: Debug;

    /// Drives the lines to `word`, the lowest line from bit 0.
    ///
    /// # Errors
    ///
    /// Those of the hardware.
    fn write(&mut self, word: u32) -> Result<(), Self::Error>;

    /// Makes the lines outputs. Called before the first write, after a read and after an error, so
    /// a [`ReadPort`] must override it.
    ///
    /// # Errors
    ///
    /// Those of the hardware.
    fn set_output(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Whether a write is a store or two, and so worth unrolling. The driver's own.
    #[doc(hidden)]
    #[inline(always)]
    fn is_whole(&self) -> bool {
        true
    }
}

/// A [`Port`] whose lines can be turned into inputs, which embedded-hal's pins cannot.
///
/// # Errors
///
/// Each method returns those of the hardware.
pub trait ReadPort: Port {
    /// Stops driving the lines, until [`Port::set_output`].
    fn set_input(&mut self) -> Result<(), Self::Error>;

    /// Samples the lines, the lowest into bit 0.
    fn read(&mut self) -> Result<u32, Self::Error>;
}

impl<P: Port + ?Sized> Port for &mut P {
    type Width = P::Width;
    type Error = P::Error;

    fn write(&mut self, word: u32) -> Result<(), P::Error> {
        P::write(self, word)
    }

    fn set_output(&mut self) -> Result<(), P::Error> {
        P::set_output(self)
    }

    fn is_whole(&self) -> bool {
        P::is_whole(self)
    }
}

impl<P: ReadPort + ?Sized> ReadPort for &mut P {
    fn set_input(&mut self) -> Result<(), P::Error> {
        P::set_input(self)
    }

    fn read(&mut self) -> Result<u32, P::Error> {
        P::read(self)
    }
}

/// A [`Port`] of separate output pins: a tuple or an array of 8, 9, 16 or 18, lowest line first.
///
/// Only the pins that change are touched.
#[derive(Debug)]
pub struct Pins<T> {
    pins: T,
    levels: u32,
}

impl<T> Pins<T> {
    /// Takes the pins, lowest line first.
    pub fn new(pins: T) -> Self {
        Self { pins, levels: 0 }
    }

    /// Gives the pins back.
    pub fn release(self) -> T {
        self.pins
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn drive<P: OutputPin>(pin: &mut P, bit: u32, word: u32, changed: u32) -> Result<(), P::Error> {
    if changed >> bit & 1 == 0 {
        return Ok(());
    }
    if word >> bit & 1 == 0 {
        pin.set_low()
    } else {
        pin.set_high()
    }
}

/// The methods of [`Port`], given how to reach each pin and its bit.
macro_rules! methods {
    ($($bit:literal: [$($pin:tt)*])*) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn write(&mut self, word: u32) -> Result<(), Self::Error> {
            let changed = replace(&mut self.levels, word) ^ word;
            if changed != 0 {
                $(drive(&mut self.pins $($pin)*, $bit, word, changed)?;)*
            }
            Ok(())
        }

        /// Brings the pins to known levels.
        fn set_output(&mut self) -> Result<(), Self::Error> {
            self.levels = 0;
            $(self.pins $($pin)*.set_low()?;)*
            Ok(())
        }

        fn is_whole(&self) -> bool {
            false
        }
    };
}

macro_rules! port {
    ($width:ident, $count:literal: $($pin:ident $bit:tt)*) => {
        impl<E: Debug, $($pin: OutputPin<Error = E>),*> Port for Pins<($($pin,)*)> {
            type Width = $width;
            type Error = E;

            methods!($($bit: [.$bit])*);
        }

        impl<P: OutputPin> Port for Pins<[P; $count]> {
            type Width = $width;
            type Error = P::Error;

            methods!($($bit: [[$bit]])*);
        }
    };
}

port!(Bits8, 8: P0 0 P1 1 P2 2 P3 3 P4 4 P5 5 P6 6 P7 7);
port!(Bits9, 9: P0 0 P1 1 P2 2 P3 3 P4 4 P5 5 P6 6 P7 7 P8 8);
port!(Bits16, 16: P0 0 P1 1 P2 2 P3 3 P4 4 P5 5 P6 6 P7 7 P8 8 P9 9 P10 10 P11 11 P12 12 P13 13 P14 14 P15 15);
port!(Bits18, 18: P0 0 P1 1 P2 2 P3 3 P4 4 P5 5 P6 6 P7 7 P8 8 P9 9 P10 10 P11 11 P12 12 P13 13 P14 14 P15 15 P16 16 P17 17);
