use core::fmt::Debug;

use embedded_hal::delay::DelayNs;

use super::{ErrorType, Width, sealed::Sealed};
use crate::driver::blocking::Transport;

/// Pixels or words in one turn of a loop, which spreads the loop's own cost over them.
const UNROLL: u32 = 8;

/// An 8080 or 6800 bus that makes its own strobes: a memory controller, a PIO program or the like.
/// Whatever implements this is a [`Bus`](super::Bus).
///
/// A word holds the data lines in use, the lowest in bit 0 (see [`Width`]). A write cycle must
/// last 75 ns: 40 ns active and 25 ns idle at the least.
///
/// ```
/// use core::convert::Infallible;
/// use ssd2119::bus::{Bits16, ParallelBus};
///
/// /// D/C hangs on an address line, so the chip is two locations in memory.
/// struct Fsmc {
///     index: *mut u16,
///     data: *mut u16,
/// }
///
/// impl ParallelBus for Fsmc {
///     type Width = Bits16;
///     type Error = Infallible;
///
///     fn write_command(&mut self, word: u32) -> Result<(), Infallible> {
///         Ok(unsafe { self.index.write_volatile(word as u16) })
///     }
///
///     fn write_data(&mut self, word: u32) -> Result<(), Infallible> {
///         Ok(unsafe { self.data.write_volatile(word as u16) })
///     }
/// }
/// ```
pub trait ParallelBus {
    /// The number of data lines.
    type Width: Width;

    /// What can go wrong.
    type Error: Debug;

    /// Writes a word with D/C low.
    ///
    /// # Errors
    ///
    /// Those of the hardware, as in every method here.
    fn write_command(&mut self, word: u32) -> Result<(), Self::Error>;

    /// Writes a word with D/C high. Some command has always been written before.
    fn write_data(&mut self, word: u32) -> Result<(), Self::Error>;

    /// Writes the same word `count` times with D/C high.
    fn repeat_data(&mut self, word: u32, count: u32) -> Result<(), Self::Error> {
        for _ in 0..count / UNROLL {
            (0..UNROLL).try_for_each(|_| self.write_data(word))?;
        }
        (0..count % UNROLL).try_for_each(|_| self.write_data(word))
    }

    /// Called before each group of words, for a bus that drives chip select itself.
    fn select(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Called after each group of words, also if one of them failed.
    fn deselect(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// How many pixels of this many `words` to send in one turn of a loop, or 1. The driver's own:
    /// these measure best on both an M4 and a Cortex-M0, with its few registers.
    #[doc(hidden)]
    #[inline(always)]
    fn pixels_a_turn(&self, words: usize) -> u32 {
        if words == 1 { 4 } else { 3 }
    }
}

/// A [`ParallelBus`] that can also read.
pub trait ReadBus: ParallelBus {
    /// Reads a word with D/C high. The strobe must be active for 500 ns and then idle for 500 ns;
    /// `delay` is there for a bus that cannot time this itself.
    ///
    /// # Errors
    ///
    /// Those of the hardware.
    fn read_data(&mut self, delay: &mut impl DelayNs) -> Result<u32, Self::Error>;
}

impl<B: ParallelBus + ?Sized> ParallelBus for &mut B {
    type Width = B::Width;
    type Error = B::Error;

    fn write_command(&mut self, word: u32) -> Result<(), B::Error> {
        B::write_command(self, word)
    }

    fn write_data(&mut self, word: u32) -> Result<(), B::Error> {
        B::write_data(self, word)
    }

    fn repeat_data(&mut self, word: u32, count: u32) -> Result<(), B::Error> {
        B::repeat_data(self, word, count)
    }

    fn select(&mut self) -> Result<(), B::Error> {
        B::select(self)
    }

    fn deselect(&mut self) -> Result<(), B::Error> {
        B::deselect(self)
    }

    fn pixels_a_turn(&self, words: usize) -> u32 {
        B::pixels_a_turn(self, words)
    }
}

impl<B: ReadBus + ?Sized> ReadBus for &mut B {
    fn read_data(&mut self, delay: &mut impl DelayNs) -> Result<u32, B::Error> {
        B::read_data(self, delay)
    }
}

/// Runs `words` with the chip selected.
#[inline(always)]
pub(crate) fn selected<B: ParallelBus, T>(
    bus: &mut B,
    words: impl FnOnce(&mut B) -> Result<T, B::Error>,
) -> Result<T, B::Error> {
    bus.select()?;
    let result = words(bus);
    let deselected = bus.deselect();
    let value = result?;
    deselected.map(|()| value)
}

/// On 9 and 18 bits, indexes and values skip D9 and D0.
#[inline(always)]
fn spread<B: ParallelBus>(byte: u8) -> u32 {
    u32::from(byte) << u32::from(matches!(B::Width::BITS, 9 | 18))
}

#[inline(always)]
fn send_index<B: ParallelBus>(bus: &mut B, index: u8) -> Result<(), B::Error> {
    // On 9 bits, only the two-cycle index is known to work.
    if B::Width::BITS == 9 {
        bus.write_command(0)?;
    }
    bus.write_command(spread::<B>(index))
}

impl<B: ParallelBus> Sealed for B {}

impl<B: ParallelBus> ErrorType for B {
    type Error = B::Error;
}

impl<B: ParallelBus> Transport for B {
    const BITS: u8 = B::Width::BITS;

    fn has_room(&mut self) -> bool {
        true
    }

    fn send_index(&mut self, index: u8) -> Result<(), B::Error> {
        selected(self, |bus| send_index(bus, index))
    }

    fn send_register(&mut self, index: u8, value: u16) -> Result<(), B::Error> {
        let [high, low] = value.to_be_bytes().map(spread::<B>);
        selected(self, |bus| {
            send_index(bus, index)?;
            if B::Width::BITS < 16 {
                bus.write_data(high)?;
                bus.write_data(low)
            } else {
                bus.write_data(high << (B::Width::BITS / 2) | low)
            }
        })
    }

    #[inline(always)]
    fn send_repeated<const N: usize>(
        &mut self,
        pixel: [u32; N],
        count: u32,
    ) -> Result<(), B::Error> {
        self.select()?;
        let sent = repeat(self, pixel, count);
        sent.and(self.deselect())
    }

    #[inline(always)]
    fn send_pixels<const N: usize>(
        &mut self,
        pixels: impl Iterator<Item = [u32; N]>,
        count: u32,
    ) -> Result<u32, B::Error> {
        self.select()?;
        let sent = stream(self, pixels, count);
        let deselected = self.deselect();
        sent.and_then(|sent| deselected.map(|()| sent))
    }

    #[inline(always)]
    fn send_slice<const M: usize, const N: usize>(
        &mut self,
        pixels: &[[u8; M]],
        words: impl Fn(&[u8; M]) -> [u32; N],
    ) -> Result<(), B::Error> {
        let (groups, rest) = pixels.as_chunks::<{ UNROLL as usize }>();
        selected(self, |bus| {
            for group in groups {
                for pixel in group {
                    write_pixel(bus, words(pixel))?;
                }
            }
            rest.iter()
                .try_for_each(|pixel| write_pixel(bus, words(pixel)))
        })
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn write_pixel<B: ParallelBus, const N: usize>(
    bus: &mut B,
    pixel: [u32; N],
) -> Result<(), B::Error> {
    // Spelled out, since the compiler does not unroll a loop around so many pins.
    bus.write_data(pixel[0])?;
    if let Some(&word) = pixel.get(1) {
        bus.write_data(word)?;
    }
    pixel.get(2).map_or(Ok(()), |&word| bus.write_data(word))
}

#[inline(always)]
fn repeat<B: ParallelBus, const N: usize>(
    bus: &mut B,
    pixel: [u32; N],
    count: u32,
) -> Result<(), B::Error> {
    if pixel.iter().all(|&word| word == pixel[0]) {
        return bus.repeat_data(pixel[0], count * N as u32);
    }
    // After the first few pixels the same pins change every time, which the compiler can use.
    let groups = count.saturating_sub(1) / UNROLL;
    for _ in 0..(count - groups * UNROLL).max(1) {
        write_pixel(bus, pixel)?;
    }
    for _ in 0..groups {
        for _ in 0..UNROLL {
            write_pixel(bus, pixel)?;
        }
    }
    Ok(())
}

#[inline(always)]
fn stream<B: ParallelBus, const N: usize>(
    bus: &mut B,
    mut pixels: impl Iterator<Item = [u32; N]>,
    count: u32,
) -> Result<u32, B::Error> {
    let group = bus.pixels_a_turn(N);
    let mut left = count;
    while group > 1 && left >= group {
        for sent in 0..group {
            let Some(pixel) = pixels.next() else {
                return Ok(count - left + sent);
            };
            write_pixel(bus, pixel)?;
        }
        left -= group;
    }
    for sent in count - left..count {
        let Some(pixel) = pixels.next() else {
            rare();
            return Ok(sent);
        };
        write_pixel(bus, pixel)?;
    }
    Ok(count)
}

/// Marks a loop's exit as rare, so that the compiler keeps the loop's values in registers.
#[cold]
#[inline]
fn rare() {}
