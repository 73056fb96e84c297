use embedded_hal::delay::DelayNs;

use crate::cursor::Cursor;
use crate::instruction::{
    self, BLINK_ON, CLEAR, CURSOR_ON, DISPLAY_CONTROL, DISPLAY_ON, GLYPH_DOTS, GLYPH_SLOTS, HOME,
    SET_CELL_ADDRESS,
};
use crate::link::Link;
use crate::{Bus, Config, Direction, Error};

/// A two-row character module.
///
/// It owns a delay, because every byte needs a wait and [`core::fmt::Write`] has no way to pass
/// one in. Lend it `&mut delay` if the delay cannot be copied.
///
/// Positions are cells of display RAM: rows 0-1 and columns 0-39, of which the glass shows the
/// first [`Config::columns`] until the display is shifted.
///
/// ```
/// # use nt7605::{Config, GpioBus, Nt7605};
/// # use ssd2119_simulator::{Nt7605Model, character_lcd::{Module, Wiring}};
/// # let model = Nt7605Model::new(Module::Tmbc08265, Wiring::FourBit);
/// # let bus = GpioBus::new_4bit(model.rs_pin(), model.enable_pin(), model.nibble_pins());
/// # let delay = model.clock();
/// let mut lcd = Nt7605::new(bus, delay, Config::TMBC08265);
/// lcd.init()?;
///
/// // The ROM has no euro sign, so draw one.
/// lcd.set_glyph(0, [0x06, 0x09, 0x1C, 0x08, 0x1C, 0x09, 0x06, 0x00])?;
/// lcd.set_glyph_char(0, Some('€'))?;
/// lcd.set_position(2, 1)?;
/// lcd.print_fmt(format_args!("{}.{:02} €", 4, 50))?;
/// # assert_eq!(model.rows()[1], "  4.50 ₀");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Every call that returns a `Result` can fail with [`Error::Bus`], and with
/// [`Error::BusyTimeout`] if polling is on. The controller may then be in mid-byte, so later
/// calls give [`Error::NotInitialized`] until [`init`](Self::init) has succeeded.
#[derive(Debug)]
pub struct Nt7605<B: Bus, D> {
    pub(crate) link: Link<B, D>,
    pub(crate) cursor: Cursor,
    /// The chip's address counter, when it is known to be at a cell.
    pub(crate) counter: Option<u8>,
    /// The character that each custom glyph stands for.
    pub(crate) glyph_chars: [Option<char>; GLYPH_SLOTS],
    display_bits: u8,
}

impl<B: Bus, D: DelayNs> Nt7605<B, D> {
    /// Makes the driver. Nothing is sent until [`init`](Self::init).
    pub const fn new(bus: B, delay: D, config: Config) -> Self {
        Self {
            link: Link::new(bus, delay, config),
            cursor: Cursor::HOME,
            counter: None,
            glyph_chars: [None; GLYPH_SLOTS],
            display_bits: 0,
        }
    }

    /// Gives back the bus and the delay. The module keeps showing its text.
    pub fn release(self) -> (B, D) {
        self.link.release()
    }

    /// Brings the module to a blank screen that is on, with no cursor and text running right.
    /// Takes about 60 ms.
    ///
    /// It assumes nothing about the controller, so it serves at power-up, after the MCU alone has
    /// restarted, and after any error. Set custom glyphs again afterwards.
    ///
    /// # Errors
    /// [`Error::Bus`] or [`Error::BusyTimeout`].
    pub fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.cursor = Cursor::HOME;
        self.counter = Cursor::HOME.address();
        self.glyph_chars = [None; GLYPH_SLOTS];
        self.display_bits = 0;

        self.link.synchronize()?;
        self.link.command(DISPLAY_CONTROL)?;
        self.link.command(CLEAR)?;
        self.send_entry_mode()?;
        self.set_display_on(true)
    }

    /// Blanks every cell, then does as [`home`](Self::home).
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn clear(&mut self) -> Result<(), Error<B::Error>> {
        self.link.command(CLEAR)?;
        // Clearing forces the direction to the right.
        if self.cursor.direction == Direction::Left {
            self.send_entry_mode()?;
        }
        self.follow_chip_home()
    }

    /// Undoes any display shift, and moves the cursor to where text starts on the first row.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn home(&mut self) -> Result<(), Error<B::Error>> {
        self.link.command(HOME)?;
        self.follow_chip_home()
    }

    /// Moves the cursor to a cell. To print beyond the visible columns, the configuration needs
    /// [`LineEnd::Hidden`](crate::LineEnd::Hidden); otherwise the row counts as full there.
    ///
    /// # Errors
    /// [`Error::PositionOutOfRange`] beyond column 39 or row 1, and see [`Nt7605`](Self#errors).
    pub fn set_position(&mut self, column: u8, row: u8) -> Result<(), Error<B::Error>> {
        let moved = self.cursor.moved_to(column, row);
        self.cursor = moved.ok_or(Error::PositionOutOfRange)?;
        self.seek_cursor()
    }

    /// Moves the cursor by one cell within its row.
    ///
    /// # Errors
    /// [`Error::PositionOutOfRange`] if that is not one of the row's 40 cells, and see
    /// [`Nt7605`](Self#errors).
    pub fn move_cursor(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        let moved = self.cursor.moved_one(direction);
        let moved = moved.ok_or(Error::PositionOutOfRange)?;
        if self.cursor.address().is_some() {
            self.link.command(instruction::move_cursor(direction))?;
            self.counter = moved.address();
        }
        self.cursor = moved;
        self.seek_cursor()
    }

    /// Slides both rows by one column. Each row is a ring of 40 cells.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn shift_display(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        self.link.command(instruction::shift_display(direction))
    }

    /// Sets the way the cursor moves after each character. With [`Direction::Left`], rows start
    /// at the last visible column.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn set_text_direction(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        self.cursor
            .set_entry_mode(direction, self.cursor.auto_shift);
        self.send_entry_mode()
    }

    /// Makes each character shift the display, so that the cursor stands still on the glass.
    /// Rows then end as with [`LineEnd::Hidden`](crate::LineEnd::Hidden).
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn set_auto_shift(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.cursor.set_entry_mode(self.cursor.direction, on);
        self.send_entry_mode()
    }

    /// Shows or hides everything. The text is kept, and can be written while hidden.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn set_display_on(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_display_bit(DISPLAY_ON, on)
    }

    /// Underlines the cell at the cursor.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn set_cursor_visible(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_display_bit(CURSOR_ON, on)
    }

    /// Blinks the cell at the cursor.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn set_blink(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_display_bit(BLINK_ON, on)
    }

    /// Defines the custom glyph in `slot`, which text shows as `'\0'` to `'\x07'`.
    ///
    /// `rows` run from the top, with the leftmost dot in bit 4. Cells that show the slot change
    /// at once, and the cursor stays where it is.
    ///
    /// # Errors
    /// [`Error::SlotOutOfRange`] above slot 7, and see [`Nt7605`](Self#errors).
    pub fn set_glyph(&mut self, slot: u8, rows: [u8; 8]) -> Result<(), Error<B::Error>> {
        let addresses = instruction::glyph_addresses(slot).ok_or(Error::SlotOutOfRange)?;
        self.counter = None;
        // Addressing each row makes the text direction irrelevant.
        for (address, dots) in addresses.zip(rows) {
            self.link.command(address)?;
            self.link.write_data(dots & GLYPH_DOTS)?;
        }
        self.seek_cursor()
    }

    /// Makes later text show `character` with the glyph in `slot`, whether or not the ROM has it.
    /// `None` undoes that. Nothing is sent.
    ///
    /// # Errors
    /// [`Error::SlotOutOfRange`] above slot 7, or [`Error::NotInitialized`].
    pub fn set_glyph_char(
        &mut self,
        slot: u8,
        character: Option<char>,
    ) -> Result<(), Error<B::Error>> {
        self.link.check_in_step()?;
        let entry = self.glyph_chars.get_mut(usize::from(slot));
        *entry.ok_or(Error::SlotOutOfRange)? = character;
        Ok(())
    }

    /// Brings the chip's address counter to the cursor. The counter is never trusted to run from
    /// one row into the other, which is not documented for the NT7605.
    pub(crate) fn seek_cursor(&mut self) -> Result<(), Error<B::Error>> {
        self.link.check_in_step()?;
        if let Some(address) = self.cursor.resting_address()
            && self.counter != Some(address)
        {
            self.link.command(SET_CELL_ADDRESS | address)?;
            self.counter = Some(address);
        }
        Ok(())
    }

    fn follow_chip_home(&mut self) -> Result<(), Error<B::Error>> {
        self.counter = Cursor::HOME.address();
        self.cursor.start_row(0, &self.link.config);
        self.seek_cursor()
    }

    fn send_entry_mode(&mut self) -> Result<(), Error<B::Error>> {
        let mode = instruction::entry_mode(self.cursor.direction, self.cursor.auto_shift);
        self.link.command(mode)
    }

    fn set_display_bit(&mut self, bit: u8, on: bool) -> Result<(), Error<B::Error>> {
        if on {
            self.display_bits |= bit;
        } else {
            self.display_bits &= !bit;
        }
        self.link.command(DISPLAY_CONTROL | self.display_bits)
    }
}
