//! Printing.

use core::fmt;

use embedded_hal::delay::DelayNs;

use crate::rom::{self, Cells};
use crate::{Bus, Direction, Error, Nt7605};

impl<B: Bus, D: DelayNs> Nt7605<B, D> {
    /// Writes text at the cursor, and returns how many characters were dropped for lack of room.
    ///
    /// `\n` starts the next row and `\r` the same one; neither erases anything. A full row ends
    /// as [`LineEnd`](crate::LineEnd) says. Text below the last row is dropped until the cursor
    /// is moved, so it never overwrites the first. The [crate's page](crate#text) lists the
    /// characters.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn print(&mut self, text: &str) -> Result<usize, Error<B::Error>> {
        let mut dropped = 0;
        for character in rom::compose(text) {
            match character {
                '\n' => self.cursor.new_line(&self.link.config),
                '\r' => self.cursor.carriage_return(&self.link.config),
                _ if rom::is_invisible(character) => {}
                _ => dropped += usize::from(!self.put(self.cells_for(character))?),
            }
        }
        self.seek_cursor()?;
        Ok(dropped)
    }

    /// [`print`](Self::print) for `format_args!`. Unlike `write!`, it keeps the cause of an error.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors). If an argument fails to format, the text ends there.
    pub fn print_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<usize, Error<B::Error>> {
        let mut printer = Printer {
            outcome: self.link.check_in_step().map(|()| 0),
            lcd: self,
        };
        let _ = fmt::write(&mut printer, text);
        printer.outcome
    }

    /// [`print`](Self::print) for raw ROM codes, one to a cell. No code is a control character.
    ///
    /// # Errors
    /// See [`Nt7605`](Self#errors).
    pub fn print_codes(&mut self, codes: &[u8]) -> Result<usize, Error<B::Error>> {
        let mut dropped = 0;
        for &code in codes {
            dropped += usize::from(!self.put(Cells::One(code))?);
        }
        self.seek_cursor()?;
        Ok(dropped)
    }

    fn cells_for(&self, character: char) -> Cells {
        (0..)
            .zip(self.glyph_chars)
            .find_map(|(slot, mapped)| (mapped == Some(character)).then_some(Cells::One(slot)))
            .or_else(|| rom::encode(character))
            .unwrap_or(Cells::One(self.link.config.placeholder))
    }

    /// Writes one character whole or not at all, and says which.
    fn put(&mut self, cells: Cells) -> Result<bool, Error<B::Error>> {
        let (codes, count): (&[u8], _) = match (cells, self.cursor.direction) {
            (Cells::One(code), _) => (&[code], 1),
            (Cells::Two(left, right), Direction::Right) => (&[left, right], 2),
            (Cells::Two(left, right), Direction::Left) => (&[right, left], 2),
        };
        if !self.cursor.make_room(count, &self.link.config) {
            return Ok(false);
        }
        for &code in codes {
            self.seek_cursor()?;
            self.link.write_data(code)?;
            self.cursor.advance();
            self.counter = self.cursor.address();
        }
        Ok(true)
    }
}

/// Prints as [`Nt7605::print`] does. Text that has no room is not an error.
impl<B: Bus, D: DelayNs> fmt::Write for Nt7605<B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text).map(drop).map_err(|_| fmt::Error)
    }
}

/// Keeps what `fmt::Write` has no room for: the count of dropped characters, or the error.
struct Printer<'a, B: Bus, D> {
    lcd: &'a mut Nt7605<B, D>,
    outcome: Result<usize, Error<B::Error>>,
}

impl<B: Bus, D: DelayNs> fmt::Write for Printer<'_, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if let Ok(dropped) = self.outcome {
            self.outcome = self.lcd.print(text).map(|now| dropped.saturating_add(now));
        }
        self.outcome.as_ref().map(drop).map_err(|_| fmt::Error)
    }
}
