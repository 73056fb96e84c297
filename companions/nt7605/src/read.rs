//! The calls that need a bus that can read.

use embedded_hal::delay::DelayNs;

use crate::instruction::{self, GLYPH_DOTS, GLYPH_ROWS, ROW_CELLS, SET_CELL_ADDRESS, STATUS_BUSY};
use crate::{Error, Nt7605, ReadBus};

/// The controller's status byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Status {
    /// An instruction is still running. The driver waits for each, so this points to a fault.
    pub busy: bool,
    /// The address counter: the cursor's column, plus `0x40` on the second row.
    pub address: u8,
}

impl<B: ReadBus, D: DelayNs> Nt7605<B, D> {
    /// Waits by polling the busy flag instead of by time. Off by default; `init` keeps it.
    ///
    /// A poll gives up with [`Error::BusyTimeout`] after pausing for 10 ms plus the margin. It
    /// adapts to a slow controller and notices a missing one, but is not faster on the Crystal
    /// Clear modules, where a status read itself takes 40 µs.
    pub fn set_busy_poll(&mut self, on: bool) {
        self.link.set_busy_poll(on);
    }

    /// Reads the busy flag and the address counter.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn read_status(&mut self) -> Result<Status, Error<B::Error>> {
        let byte = self.link.read_status()?;
        Ok(Status {
            busy: byte & STATUS_BUSY != 0,
            address: byte & !STATUS_BUSY,
        })
    }

    /// Fills `codes` from the display RAM, rightwards from a cell. The cursor stays where it is.
    ///
    /// # Errors
    /// [`Error::PositionOutOfRange`] unless every cell is within the row's 40, and see
    /// [`Nt7605`](Self#errors).
    pub fn read_ram(
        &mut self,
        column: u8,
        row: u8,
        codes: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        let first = instruction::cell_address(column, row)
            .filter(|_| codes.len() <= usize::from(ROW_CELLS - column))
            .ok_or(Error::PositionOutOfRange)?;
        self.read_each((first..).map(|address| SET_CELL_ADDRESS | address), codes)
    }

    /// Reads a custom glyph, in the form that [`set_glyph`](Self::set_glyph) takes.
    ///
    /// # Errors
    /// [`Error::SlotOutOfRange`] above slot 7, and see [`Nt7605`](Self#errors).
    pub fn read_glyph(&mut self, slot: u8) -> Result<[u8; 8], Error<B::Error>> {
        let addresses = instruction::glyph_addresses(slot).ok_or(Error::SlotOutOfRange)?;
        let mut rows = [0; GLYPH_ROWS];
        self.read_each(addresses, &mut rows)?;
        Ok(rows.map(|row| row & GLYPH_DOTS))
    }

    /// Addresses every byte, which makes the text direction irrelevant.
    fn read_each(
        &mut self,
        address_instructions: impl Iterator<Item = u8>,
        bytes: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        self.counter = None;
        for (byte, instruction) in bytes.iter_mut().zip(address_instructions) {
            self.link.command(instruction)?;
            *byte = self.link.read_data()?;
        }
        self.seek_cursor()
    }
}
