//! Buses that do the least that real hardware needs. Every driver gets the same ones.
//!
//! They write to make-believe registers with volatile stores, which the compiler must keep.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::i2c::{self, I2c};
use embedded_hal::spi::{self, Operation, SpiDevice};

#[derive(Clone, Copy)]
enum Register {
    /// Sets the pins in its low half and clears those in its high half.
    SetReset,
    /// The bytes handed to DMA so far.
    BytesSent,
}

static mut REGISTERS: [u32; 2] = [0; 2];

#[expect(unsafe_code, reason = "these stand in for memory-mapped registers")]
impl Register {
    #[inline(always)]
    fn write(self, value: u32) {
        // SAFETY: there is one thread, no interrupt, and no reference to the registers.
        unsafe { (&raw mut REGISTERS[self as usize]).write_volatile(value) }
    }

    #[inline(always)]
    fn read(self) -> u32 {
        // SAFETY: as for `write`.
        unsafe { (&raw const REGISTERS[self as usize]).read_volatile() }
    }
}

/// A GPIO pin that costs one store, like a HAL's pin whose number is part of its type.
pub struct Pin<const N: u32>;

/// The data/command pin.
pub const DC: Pin<0> = Pin;
/// The reset pin of the display.
pub const RESET: Pin<2> = Pin;
/// The reset pin of the touch chip.
pub const TOUCH_RESET: Pin<3> = Pin;
/// The write strobe.
pub const WR: Pin<1> = Pin;

impl<const N: u32> digital::ErrorType for Pin<N> {
    type Error = Infallible;
}

impl<const N: u32> OutputPin for Pin<N> {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        Register::SetReset.write(1 << (N + 16));
        Ok(())
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        Register::SetReset.write(1 << N);
        Ok(())
    }
}

macro_rules! data_pins {
    ($name:ident: $($number:literal)*) => {
        /// The data pins of a parallel bus.
        pub const $name: ($(Pin<$number>,)*) = ($(Pin::<$number>,)*);
    };
}

data_pins!(DATA_8: 0 1 2 3 4 5 6 7);
data_pins!(DATA_16: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);

/// An SPI device that only takes note of each slice, as DMA would.
pub struct Spi;

impl Spi {
    /// The bytes written since the last call.
    pub fn take_bytes_sent() -> u32 {
        let bytes = Register::BytesSent.read();
        Register::BytesSent.write(0);
        bytes
    }
}

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiDevice for Spi {
    // A real device's transaction is too large to be inlined into a driver's loops.
    #[inline(never)]
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                // DMA would read the bytes, so the driver has to have stored them.
                black_box(bytes.as_ptr());
                let sent = Register::BytesSent.read();
                Register::BytesSent.write(sent.wrapping_add(bytes.len() as u32));
            }
        }
        Ok(())
    }
}

/// The touch chip's IRQ pin, with no finger on the glass.
pub struct Untouched;

impl digital::ErrorType for Untouched {
    type Error = Infallible;
}

impl InputPin for Untouched {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(true))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

/// The registers of a touch chip that is ready and senses nothing.
pub struct TouchChip([u8; 256]);

impl Default for TouchChip {
    fn default() -> Self {
        let mut registers = [0; 256];
        // A resolution of 320 by 240, and five contacts.
        [registers[4], registers[5], registers[6]] = [0x10, 0x40, 0xF0];
        registers[0x3F] = 5;
        Self(registers)
    }
}

impl i2c::ErrorType for TouchChip {
    type Error = Infallible;
}

impl I2c for TouchChip {
    #[inline(never)]
    fn transaction(&mut self, _: u8, steps: &mut [i2c::Operation<'_>]) -> Result<(), Infallible> {
        use i2c::Operation::{Read, Write};
        match black_box(steps) {
            [Write([first]), Read(bytes)] => {
                bytes.copy_from_slice(&self.0[usize::from(*first)..][..bytes.len()]);
            }
            [Write([register, value])] => self.0[usize::from(*register)] = *value,
            _ => crate::host::fail(),
        }
        Ok(())
    }
}
