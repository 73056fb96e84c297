//! The parallel buses of those who want speed, as a user would write them for each driver.

use core::convert::Infallible;
use core::marker::PhantomData;

use mipidsi::interface::{Interface, InterfaceKind, OutputBus};
use ssd2119::bus::{Bits8, Bits16, ParallelBus, Port};

/// A port's output register, and a memory controller's locations for D/C low and high.
static mut REGISTERS: [u32; 3] = [0; 3];
const OUTPUT: usize = 0;
const COMMAND: usize = 1;
const DATA: usize = 2;

#[expect(unsafe_code, reason = "these stand in for memory-mapped registers")]
#[inline(always)]
fn store<W: Word>(register: usize, word: W) -> Result<(), Infallible> {
    // SAFETY: there is one thread, no interrupt and no reference, and a word fits a register.
    unsafe {
        (&raw mut REGISTERS[register])
            .cast::<W>()
            .write_volatile(word)
    }
    Ok(())
}

/// `u8` or `u16`, for a bus of as many bits.
pub trait Word: Copy + From<u8> {
    /// Our name for the width.
    type Width: ssd2119::bus::Width;
    /// mipidsi's.
    const KIND: InterfaceKind;

    /// Drops the bits that the bus lacks.
    fn cut(word: u32) -> Self;
}

macro_rules! word {
    ($word:ty, $width:ty, $kind:ident) => {
        impl Word for $word {
            type Width = $width;
            const KIND: InterfaceKind = InterfaceKind::$kind;

            #[inline(always)]
            fn cut(word: u32) -> Self {
                word as Self
            }
        }
    };
}

word!(u8, Bits8, Parallel8Bit);
word!(u16, Bits16, Parallel16Bit);

/// Data lines that one store sets. The strobe is a separate pin.
#[derive(Default)]
pub struct WholePort<W>(PhantomData<W>);

impl<W: Word> Port for WholePort<W> {
    type Width = W::Width;
    type Error = Infallible;

    #[inline(always)]
    fn write(&mut self, word: u32) -> Result<(), Infallible> {
        store(OUTPUT, W::cut(word))
    }
}

impl<W: Word> OutputBus for WholePort<W> {
    type Word = W;
    type Error = Infallible;
    const KIND: InterfaceKind = W::KIND;

    #[inline(always)]
    fn set_value(&mut self, word: W) -> Result<(), Infallible> {
        store(OUTPUT, word)
    }
}

/// A bus on which one store is a whole write cycle.
#[derive(Default)]
pub struct Mapped<W>(PhantomData<W>);

impl<W: Word> ParallelBus for Mapped<W> {
    type Width = W::Width;
    type Error = Infallible;

    #[inline(always)]
    fn write_command(&mut self, word: u32) -> Result<(), Infallible> {
        store(COMMAND, W::cut(word))
    }

    #[inline(always)]
    fn write_data(&mut self, word: u32) -> Result<(), Infallible> {
        store(DATA, W::cut(word))
    }
}

/// mipidsi leaves the loops of such a bus to its user.
impl<W: Word> Interface for Mapped<W> {
    type Word = W;
    type Error = Infallible;
    const KIND: InterfaceKind = W::KIND;

    fn send_command(&mut self, command: u8, arguments: &[u8]) -> Result<(), Infallible> {
        store(COMMAND, W::from(command))?;
        for &argument in arguments {
            store(DATA, W::from(argument))?;
        }
        Ok(())
    }

    fn send_pixels<const N: usize>(
        &mut self,
        pixels: impl IntoIterator<Item = [W; N]>,
    ) -> Result<(), Infallible> {
        for pixel in pixels {
            for word in pixel {
                store(DATA, word)?;
            }
        }
        Ok(())
    }

    fn send_repeated_pixel<const N: usize>(
        &mut self,
        pixel: [W; N],
        count: u32,
    ) -> Result<(), Infallible> {
        self.send_pixels((0..count).map(|_| pixel))
    }
}
