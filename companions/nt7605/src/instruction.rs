//! The instruction set and the memory map.

use crate::{BusWidth, Direction};

pub(crate) const ROWS: u8 = 2;
/// Cells of display RAM in a row, however few of them the glass shows.
pub(crate) const ROW_CELLS: u8 = 40;
pub(crate) const GLYPH_SLOTS: usize = 8;
pub(crate) const GLYPH_ROWS: usize = 8;
/// The five dots of a glyph row.
pub(crate) const GLYPH_DOTS: u8 = 0x1F;
const SECOND_ROW_ADDRESS: u8 = 0x40;

pub(crate) const CLEAR: u8 = 0x01;
pub(crate) const HOME: u8 = 0x02;

const ENTRY_MODE: u8 = 0x04;
const ENTRY_INCREMENT: u8 = 0x02;
const ENTRY_SHIFT: u8 = 0x01;

pub(crate) const DISPLAY_CONTROL: u8 = 0x08;
pub(crate) const DISPLAY_ON: u8 = 0x04;
pub(crate) const CURSOR_ON: u8 = 0x02;
pub(crate) const BLINK_ON: u8 = 0x01;

const SHIFT: u8 = 0x10;
const SHIFT_DISPLAY: u8 = 0x08;
const SHIFT_RIGHT: u8 = 0x04;

const FUNCTION_SET: u8 = 0x20;
const FUNCTION_8_BIT: u8 = 0x10;
const FUNCTION_TWO_LINES: u8 = 0x08;

const SET_GLYPH_ADDRESS: u8 = 0x40;
pub(crate) const SET_CELL_ADDRESS: u8 = 0x80;

/// Sent three times, this reaches 8-bit mode from any state.
pub(crate) const WAKE_UP: u8 = FUNCTION_SET | FUNCTION_8_BIT;
pub(crate) const ENTER_4_BIT: u8 = FUNCTION_SET;

pub(crate) const STATUS_BUSY: u8 = 0x80;

fn bit_if(condition: bool, bit: u8) -> u8 {
    if condition { bit } else { 0 }
}

/// The NT7605 modules allow only two lines of 5x8 dots.
pub(crate) fn function_set(width: BusWidth) -> u8 {
    FUNCTION_SET | FUNCTION_TWO_LINES | bit_if(width == BusWidth::Eight, FUNCTION_8_BIT)
}

pub(crate) fn entry_mode(direction: Direction, auto_shift: bool) -> u8 {
    ENTRY_MODE
        | bit_if(direction == Direction::Right, ENTRY_INCREMENT)
        | bit_if(auto_shift, ENTRY_SHIFT)
}

pub(crate) fn move_cursor(direction: Direction) -> u8 {
    SHIFT | bit_if(direction == Direction::Right, SHIFT_RIGHT)
}

pub(crate) fn shift_display(direction: Direction) -> u8 {
    move_cursor(direction) | SHIFT_DISPLAY
}

/// The display RAM address of a cell, if there is such a cell.
pub(crate) fn cell_address(column: u8, row: u8) -> Option<u8> {
    (column < ROW_CELLS && row < ROWS).then(|| row * SECOND_ROW_ADDRESS + column)
}

/// The instructions that address each row of a glyph, top first, if there is such a slot.
pub(crate) fn glyph_addresses(slot: u8) -> Option<impl Iterator<Item = u8>> {
    const STRIDE: u8 = GLYPH_ROWS as u8;
    (usize::from(slot) < GLYPH_SLOTS)
        .then(|| (0..STRIDE).map(move |row| SET_GLYPH_ADDRESS | (slot * STRIDE + row)))
}
