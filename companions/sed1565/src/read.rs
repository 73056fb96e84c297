//! The calls that need a bus that can read.

use embedded_hal::digital::OutputPin;

use crate::buffer::{PAGES, WIDTH};
use crate::{Error, ReadBus, Register, Sed1565};

const STATUS_BUSY: u8 = 0x80;
const STATUS_ADC_NORMAL: u8 = 0x40;
const STATUS_DISPLAY_OFF: u8 = 0x20;
const STATUS_RESETTING: u8 = 0x10;

/// The controller's status byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Status {
    /// A command is still running. This needs no polling on a bus that keeps the cycle time.
    pub busy: bool,
    /// Columns run in reverse, as they do in [`Rotation::Deg0`](crate::Rotation::Deg0).
    pub adc_reversed: bool,
    /// The display is on. If it is off while the driver is awake, the chip has been reset.
    pub display_on: bool,
    /// A reset is under way.
    pub resetting: bool,
}

impl<B: ReadBus, RST: OutputPin> Sed1565<B, RST> {
    /// Reads the status byte.
    ///
    /// # Errors
    /// See [`Sed1565`](Self#errors).
    pub fn read_status(&mut self) -> Result<Status, Error<B::Error, RST::Error>> {
        self.recover()?;
        let byte = self.read(Register::Command)?;
        Ok(Status {
            busy: byte & STATUS_BUSY != 0,
            adc_reversed: byte & STATUS_ADC_NORMAL == 0,
            display_on: byte & STATUS_DISPLAY_OFF == 0,
            resetting: byte & STATUS_RESETTING != 0,
        })
    }

    /// Fills `bytes` from the module's RAM, which holds what was last flushed.
    ///
    /// The bytes run rightwards from `x`, in drawing coordinates. Each is the eight pixels from
    /// y = 8 x `page` down, with the top one in bit 0.
    ///
    /// # Errors
    /// [`Error::PositionOutOfRange`] unless every byte is on the glass, and see
    /// [`Sed1565`](Self#errors).
    pub fn read_ram(
        &mut self,
        x: u8,
        page: u8,
        bytes: &mut [u8],
    ) -> Result<(), Error<B::Error, RST::Error>> {
        if page >= PAGES || x >= WIDTH || bytes.len() > usize::from(WIDTH - x) {
            return Err(Error::PositionOutOfRange);
        }
        self.recover()?;
        self.seek(x, page)?;
        // The first read after an address only primes the chip's output latch.
        self.read(Register::Data)?;
        for byte in bytes {
            *byte = self.read(Register::Data)?;
        }
        Ok(())
    }

    fn read(&mut self, register: Register) -> Result<u8, Error<B::Error, RST::Error>> {
        let outcome = self.bus.read(register);
        self.note_failure(outcome)
    }
}
