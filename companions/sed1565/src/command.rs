//! The commands in use. None reaches `F0`-`FF`, which are test modes on this chip.

use crate::{Bias, Rotation};

/// Columns of RAM, of which the glass shows 128.
pub(crate) const RAM_COLUMNS: usize = 132;
/// Eight pages of pixels, and the icon row.
pub(crate) const RAM_PAGES: u8 = 9;

pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
pub(crate) const SHOW_RAM: u8 = 0xA4;
pub(crate) const ALL_PIXELS_ON: u8 = 0xA5;
pub(crate) const INDICATOR_OFF: u8 = 0xAC;
/// Booster, regulator and follower.
pub(crate) const POWER_ALL_ON: u8 = 0x2F;
/// Takes the next command byte as its value.
pub(crate) const SET_VOLUME: u8 = 0x81;
pub(crate) const END_READ_MODIFY_WRITE: u8 = 0xEE;
/// Also leaves test mode.
pub(crate) const NO_OP: u8 = 0xE3;
/// Harmless both ways when a failure may have parted `SET_VOLUME` from its value: it is either
/// the lowest voltage or a column address. `NO_OP` would be taken as a high voltage.
pub(crate) const END_PENDING_VOLUME: u8 = 0x00;

const START_LINE: u8 = 0x40;
const PAGE: u8 = 0xB0;
const COLUMN_HIGH: u8 = 0x10;
const COLUMN_LOW: u8 = 0x00;
const RESISTOR_RATIO: u8 = 0x20;
const ADC_NORMAL: u8 = 0xA0;
const ADC_REVERSE: u8 = 0xA1;
const BIAS_NINTH: u8 = 0xA2;
const BIAS_SEVENTH: u8 = 0xA3;
const PIXELS_NORMAL: u8 = 0xA6;
const PIXELS_INVERTED: u8 = 0xA7;
const COM_NORMAL: u8 = 0xC0;
const COM_REVERSE: u8 = 0xC8;

/// All pixels on while the display is off means power save.
pub(crate) const ENTER_POWER_SAVE: [u8; 3] = [INDICATOR_OFF, DISPLAY_OFF, ALL_PIXELS_ON];
pub(crate) const LEAVE_POWER_SAVE: [u8; 2] = [SHOW_RAM, DISPLAY_ON];

pub(crate) fn start_line(line: u8) -> u8 {
    START_LINE | line & 0x3F
}

pub(crate) fn address(page: u8, column: u8) -> [u8; 3] {
    [
        PAGE | page & 0x0F,
        COLUMN_HIGH | column >> 4,
        COLUMN_LOW | column & 0x0F,
    ]
}

pub(crate) fn resistor_ratio(ratio: u8) -> u8 {
    RESISTOR_RATIO | ratio & 0x07
}

pub(crate) fn bias(bias: Bias) -> u8 {
    match bias {
        Bias::OneSeventh => BIAS_SEVENTH,
        Bias::OneNinth => BIAS_NINTH,
    }
}

pub(crate) fn inversion(inverted: bool) -> u8 {
    if inverted {
        PIXELS_INVERTED
    } else {
        PIXELS_NORMAL
    }
}

pub(crate) fn scan_directions(rotation: Rotation) -> [u8; 2] {
    match rotation {
        Rotation::Deg0 => [ADC_REVERSE, COM_NORMAL],
        Rotation::Deg180 => [ADC_NORMAL, COM_REVERSE],
    }
}

/// The RAM column of x = 0. The four columns with no glass come first when turned.
pub(crate) fn first_column(rotation: Rotation) -> u8 {
    match rotation {
        Rotation::Deg0 => 0,
        Rotation::Deg180 => 4,
    }
}
