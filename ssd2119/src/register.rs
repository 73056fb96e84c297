//! Register indexes, their bits, and the fixed write sequences of the datasheet.

/// A register's index and the value for it.
pub(crate) type Write = (u8, u16);

/// Starts the oscillator when written; gives the device code when read.
pub(crate) const OSCILLATOR: u8 = 0x00;
pub(crate) const DRIVER_OUTPUT: u8 = 0x01;
pub(crate) const DRIVE_WAVEFORM: u8 = 0x02;
pub(crate) const BOOSTER: u8 = 0x03;
pub(crate) const DISPLAY_CONTROL: u8 = 0x07;
pub(crate) const FRAME_CYCLE: u8 = 0x0B;
pub(crate) const VCIX2: u8 = 0x0C;
pub(crate) const VLCD63: u8 = 0x0D;
pub(crate) const VCOM_SWING: u8 = 0x0E;
pub(crate) const GATE_START: u8 = 0x0F;
pub(crate) const SLEEP: u8 = 0x10;
pub(crate) const ENTRY_MODE: u8 = 0x11;
pub(crate) const CORE_POWER: u8 = 0x12;
pub(crate) const RGB_POLARITY: u8 = 0x15;
pub(crate) const HORIZONTAL_PORCH: u8 = 0x16;
pub(crate) const VERTICAL_PORCH: u8 = 0x17;
pub(crate) const VCOM_HIGH: u8 = 0x1E;
pub(crate) const RAM: u8 = 0x22;
pub(crate) const FRAME_RATE: u8 = 0x25;
pub(crate) const ANALOG: u8 = 0x26;
pub(crate) const UNLOCK: u8 = 0x28;
pub(crate) const OTP: u8 = 0x29;
pub(crate) const GAMMA: [u8; 10] = [0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x3A, 0x3B];
pub(crate) const SCROLL: u8 = 0x41;
pub(crate) const WINDOW_ROWS: u8 = 0x44;
pub(crate) const WINDOW_LEFT: u8 = 0x45;
pub(crate) const WINDOW_RIGHT: u8 = 0x46;
pub(crate) const BAND_1_FIRST: u8 = 0x48;
pub(crate) const BAND_1_LAST: u8 = 0x49;
pub(crate) const BAND_2_FIRST: u8 = 0x4A;
pub(crate) const BAND_2_LAST: u8 = 0x4B;
pub(crate) const COUNTER_X: u8 = 0x4E;
pub(crate) const COUNTER_Y: u8 = 0x4F;

/// In [`UNLOCK`]: opens the frame rate and deep sleep. Another value there burns the OTP.
pub(crate) const UNLOCK_KEY: u16 = 0x0006;
/// In [`SLEEP`].
pub(crate) const ASLEEP: u16 = 1;
/// In [`CORE_POWER`].
pub(crate) const DEEP_SLEEP: u16 = 1 << 13;
/// In [`CORE_POWER`]: the logic supply.
pub(crate) const CORE_1V7: u16 = 0x0999;
pub(crate) const CORE_1V9: u16 = 0x0D99;

/// Bits of [`DRIVER_OUTPUT`].
pub(crate) mod output {
    /// RL, GD, TB and 240 lines: the RAM's origin is top left with the flex at the bottom, so RAM
    /// and glass coordinates are the same.
    pub(crate) const UPRIGHT: u16 = 0x52EF;
    /// REV. Every known panel needs it for a picture that is not a negative.
    pub(crate) const REVERSE: u16 = 1 << 13;
    pub(crate) const BGR: u16 = 1 << 11;
}

/// Bits of [`DRIVE_WAVEFORM`].
pub(crate) mod waveform {
    pub(crate) const LINE_INVERSION: u16 = 0x0600;
    pub(crate) const WSYNC_ENABLE: u16 = 1 << 11;
    pub(crate) const WSYNC_LINES: u16 = 1 << 8;
}

/// Bits and states of [`DISPLAY_CONTROL`].
pub(crate) mod display {
    pub(crate) const HALTED: u16 = 0x0000;
    pub(crate) const SOURCES_GROUNDED: u16 = 0x0021;
    pub(crate) const GATES_OFF: u16 = 0x0023;
    pub(crate) const PICTURE: u16 = 0x0033;
    /// D1. Without it the glass is blank and the RAM is kept.
    pub(crate) const VISIBLE: u16 = 1 << 1;
    pub(crate) const EIGHT_COLORS: u16 = 1 << 3;
    pub(crate) const TWO_BANDS: u16 = 1 << 8;
    pub(crate) const SCROLL: u16 = 1 << 9;
}

/// Bits of [`ENTRY_MODE`].
pub(crate) mod entry {
    pub(crate) const COLORS_65K: u16 = 0b11 << 13;
    pub(crate) const COLORS_262K: u16 = 0b10 << 13;
    /// RGB input is framed by DEN. Most shipping drivers also set it on the MCU buses.
    pub(crate) const DEN_MODE: u16 = 1 << 11;
    /// WMode: the RAM is fed from the RGB pins.
    pub(crate) const FROM_RGB_PINS: u16 = 1 << 10;
    /// NoSync: a change of scan clock does not wait for the next frame.
    pub(crate) const SWITCH_AT_ONCE: u16 = 1 << 9;
    /// DMode: the glass is scanned by DOTCLK, not by the oscillator.
    pub(crate) const SCAN_BY_DOTCLK: u16 = 1 << 8;
    pub(crate) const TYPE_B: u16 = 0b01 << 6;
    pub(crate) const TYPE_C: u16 = 0b10 << 6;
    pub(crate) const Y_UP: u16 = 1 << 5;
    pub(crate) const X_UP: u16 = 1 << 4;
    /// AM: Y moves with each pixel, and X with each line.
    pub(crate) const Y_FIRST: u16 = 1 << 3;
}

/// Bits of [`RGB_POLARITY`].
pub(crate) mod polarity {
    pub(crate) const FIXED: u16 = 0xB010;
    pub(crate) const LATCH_ON_FALLING: u16 = 1 << 3;
    pub(crate) const DEN_LOW: u16 = 1 << 2;
    pub(crate) const HSYNC_HIGH: u16 = 1 << 1;
    pub(crate) const VSYNC_HIGH: u16 = 1 << 0;
}

/// From any state, deep sleep included, to the one that a reset leaves.
pub(crate) const HALT: &[Write] = &[
    (UNLOCK, UNLOCK_KEY),
    (CORE_POWER, CORE_1V7),
    (SLEEP, ASLEEP),
    (DISPLAY_CONTROL, display::HALTED),
];

pub(crate) const ENTER_SLEEP: &[Write] = &[(SLEEP, ASLEEP), (DISPLAY_CONTROL, display::HALTED)];

pub(crate) const ENTER_DEEP_SLEEP: &[Write] = &[
    (UNLOCK, UNLOCK_KEY),
    (SLEEP, ASLEEP),
    (CORE_POWER, CORE_1V7 | DEEP_SLEEP),
    (DISPLAY_CONTROL, display::HALTED),
];

/// Follows the power registers, and is followed by 30 ms for the supplies to settle.
pub(crate) const START: &[Write] = &[
    (DISPLAY_CONTROL, display::SOURCES_GROUNDED),
    (OSCILLATOR, 1),
    (DISPLAY_CONTROL, display::GATES_OFF),
    (SLEEP, 0),
];

/// [`START`] for when DOTCLK scans the glass and the oscillator stays off.
pub(crate) const START_ON_DOTCLK: &[Write] = &[(DISPLAY_CONTROL, display::GATES_OFF), (SLEEP, 0)];

/// Whether a raw write is harmless to the OTP and to the pixel stream.
///
/// Which bits of the two burn words the chip really decodes is not published, so their neighbors
/// are refused too.
pub(crate) const fn allows_raw(index: u8, value: u16) -> bool {
    match index {
        UNLOCK => value == UNLOCK_KEY || value == 0,
        OTP | RAM => false,
        _ => true,
    }
}
