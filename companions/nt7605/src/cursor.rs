//! Where the next character goes. No I/O.

use crate::instruction::{ROW_CELLS, ROWS, cell_address};
use crate::{Config, LineEnd};

/// A direction along a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Toward column 0.
    Left,
    /// Away from column 0.
    Right,
}

impl Direction {
    fn step(self) -> i8 {
        match self {
            Self::Left => -1,
            Self::Right => 1,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    /// Rests one cell beyond a full row, so that a `\n` there does not skip a row.
    column: i8,
    /// `ROWS` once the text has run off the bottom.
    row: u8,
    /// Set when a character did not fit, so that a narrower one cannot slip in behind it.
    row_is_full: bool,
    pub(crate) direction: Direction,
    pub(crate) auto_shift: bool,
}

impl Cursor {
    pub(crate) const HOME: Self = Self {
        column: 0,
        row: 0,
        row_is_full: false,
        direction: Direction::Right,
        auto_shift: false,
    };

    /// The display RAM address under the cursor, unless it has left the RAM.
    pub(crate) fn address(&self) -> Option<u8> {
        cell_address(u8::try_from(self.column).ok()?, self.row)
    }

    /// Where the chip shows its cursor: as `address`, or else a cell that is out of sight.
    pub(crate) fn resting_address(&self) -> Option<u8> {
        self.address()
            .or(cell_address(ROW_CELLS - 1, self.row.min(ROWS - 1)))
    }

    pub(crate) fn moved_to(self, column: u8, row: u8) -> Option<Self> {
        cell_address(column, row)?;
        Some(Self {
            column: column.cast_signed(),
            row,
            row_is_full: false,
            ..self
        })
    }

    pub(crate) fn moved_one(self, direction: Direction) -> Option<Self> {
        let column = u8::try_from(self.column + direction.step()).ok()?;
        self.moved_to(column, self.row)
    }

    pub(crate) fn set_entry_mode(&mut self, direction: Direction, auto_shift: bool) {
        (self.direction, self.auto_shift) = (direction, auto_shift);
        // The row may have room in the new mode.
        self.row_is_full = false;
    }

    pub(crate) fn advance(&mut self) {
        self.column += self.direction.step();
    }

    pub(crate) fn start_row(&mut self, row: u8, config: &Config) {
        self.row = row.min(ROWS);
        self.row_is_full = false;
        self.column = match self.direction {
            Direction::Right => 0,
            Direction::Left => config.columns().cast_signed() - 1,
        };
    }

    pub(crate) fn carriage_return(&mut self, config: &Config) {
        self.start_row(self.row, config);
    }

    pub(crate) fn new_line(&mut self, config: &Config) {
        self.start_row(self.row + 1, config);
    }

    /// Wraps if need be, and says whether a character of so many cells can now be written.
    pub(crate) fn make_room(&mut self, cells: i8, config: &Config) -> bool {
        // A display that follows the cursor has no visible edge to stop at.
        let line_end = if self.auto_shift {
            LineEnd::Hidden
        } else {
            config.line_end
        };
        let width = match line_end {
            LineEnd::Wrap | LineEnd::Clip => config.columns(),
            LineEnd::Hidden => ROW_CELLS,
        };
        let columns = 0..width.cast_signed();
        let last = self.column + (cells - 1) * self.direction.step();
        if !columns.contains(&self.column) || !columns.contains(&last) {
            match line_end {
                LineEnd::Wrap => self.new_line(config),
                LineEnd::Clip | LineEnd::Hidden => self.row_is_full = true,
            }
        }
        self.row < ROWS && !self.row_is_full
    }
}
