//! The frame memory.

use super::format::{COLOR_BITS, Color};
use super::registers::{BGR, RL, Registers};

pub(super) const WIDTH: usize = crate::GLASS_SIZE.width as usize;
pub(super) const HEIGHT: usize = crate::GLASS_SIZE.height as usize;

// Above its color, a cell notes the settings under which it was written.
const WRITTEN: u32 = 1 << 18;
pub(super) const UNDER_RL: u32 = 1 << 19;
pub(super) const UNDER_BGR: u32 = 1 << 20;

pub(super) struct Ram {
    cells: Vec<u32>,
    noise: fastrand::Rng,
    /// The notes that a cell written now gets.
    notes: u32,
    /// Whether RL or BGR has changed over written cells, which is rare.
    may_be_stale: bool,
    /// Writes to each cell since the last mark.
    pub(super) write_counts: Vec<u16>,
    pub(super) pixels_written: u64,
}

impl Ram {
    pub(super) fn new(registers: &Registers) -> Self {
        let mut ram = Self {
            cells: vec![0; WIDTH * HEIGHT],
            noise: fastrand::Rng::with_seed(0x2119),
            notes: 0,
            may_be_stale: false,
            write_counts: vec![0; WIDTH * HEIGHT],
            pixels_written: 0,
        };
        ram.follow(registers);
        ram.lose_contents();
        ram
    }

    pub(super) fn lose_contents(&mut self) {
        let noise = &mut self.noise;
        self.cells.fill_with(|| noise.u32(..) & COLOR_BITS);
        self.may_be_stale = false;
    }

    /// Takes note of R01.
    pub(super) fn follow(&mut self, registers: &Registers) {
        let note = |field, note| if registers.is_set(field) { note } else { 0 };
        let notes = WRITTEN | note(RL, UNDER_RL) | note(BGR, UNDER_BGR);
        if notes != self.notes {
            self.notes = notes;
            self.may_be_stale = self.cells.iter().any(|cell| cell & WRITTEN != 0);
        }
    }

    /// How many cells were written while the setting behind `note` had its other value.
    pub(super) fn stale_cells(&self, note: u32) -> usize {
        if !self.may_be_stale {
            return 0;
        }
        self.cells
            .iter()
            .filter(|&&cell| cell & WRITTEN != 0 && (cell ^ self.notes) & note != 0)
            .count()
    }

    /// Stores a pixel. One outside RAM is dropped.
    #[inline]
    pub(super) fn write(&mut self, x: usize, y: usize, color: Color) {
        self.pixels_written += 1;
        if x < WIDTH && y < HEIGHT {
            let offset = y * WIDTH + x;
            self.cells[offset] = color | self.notes;
            self.write_counts[offset] = self.write_counts[offset].saturating_add(1);
        }
    }

    #[inline]
    pub(super) fn read(&self, x: usize, y: usize) -> Color {
        if x < WIDTH && y < HEIGHT {
            self.cells[y * WIDTH + x] & COLOR_BITS
        } else {
            0
        }
    }
}
