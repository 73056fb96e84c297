//! The register file: indexes, fields and reset values.

use std::time::Duration;

pub(super) const OSCILLATOR: u8 = 0x00;
pub(super) const OUTPUT: u8 = 0x01;
pub(super) const DRIVE_AC: u8 = 0x02;
pub(super) const DISPLAY: u8 = 0x07;
pub(super) const SLEEP: u8 = 0x10;
pub(super) const ENTRY_MODE: u8 = 0x11;
pub(super) const DEEP_SLEEP: u8 = 0x12;
pub(super) const VERTICAL_PORCH: u8 = 0x17;
pub(super) const RAM_DATA: u8 = 0x22;
pub(super) const FRAME_FREQUENCY: u8 = 0x25;
pub(super) const OTP_CONTROL: u8 = 0x28;
pub(super) const OTP_DATA: u8 = 0x29;
pub(super) const WINDOW_Y: u8 = 0x44;
pub(super) const WINDOW_X_START: u8 = 0x45;
pub(super) const WINDOW_X_END: u8 = 0x46;
pub(super) const COUNTER_X: u8 = 0x4E;
pub(super) const COUNTER_Y: u8 = 0x4F;

pub(super) const UNLOCK: u16 = 0x0006;
pub(super) const OTP_BURN: u16 = 0x000A;
pub(super) const OTP_PREPARE: u16 = 0x80C0;
pub(super) const DEVICE_CODE: u16 = 0x9919;

/// Some neighboring bits of one register.
#[derive(Clone, Copy, Debug)]
pub(super) struct Field {
    pub(super) register: u8,
    highest: u32,
    lowest: u32,
}

const fn bits(register: u8, highest: u32, lowest: u32) -> Field {
    Field {
        register,
        highest,
        lowest,
    }
}

const fn bit(register: u8, position: u32) -> Field {
    bits(register, position, position)
}

impl Field {
    pub(super) const fn of(self, value: u16) -> u16 {
        (value & (u16::MAX >> (15 - self.highest))) >> self.lowest
    }
}

// The datasheet's names.
pub(super) const OSCEN: Field = bit(OSCILLATOR, 0);
pub(super) const RL: Field = bit(OUTPUT, 14);
pub(super) const REV: Field = bit(OUTPUT, 13);
pub(super) const GD: Field = bit(OUTPUT, 12);
pub(super) const BGR: Field = bit(OUTPUT, 11);
pub(super) const SM: Field = bit(OUTPUT, 10);
pub(super) const TB: Field = bit(OUTPUT, 9);
pub(super) const MUX: Field = bits(OUTPUT, 7, 0);
pub(super) const ENWS: Field = bit(DRIVE_AC, 11);
pub(super) const WSMD: Field = bit(DRIVE_AC, 8);
pub(super) const BT: Field = bits(0x03, 11, 9);
pub(super) const PT: Field = bits(DISPLAY, 12, 11);
pub(super) const VLE: Field = bits(DISPLAY, 10, 9);
pub(super) const SPT: Field = bit(DISPLAY, 8);
pub(super) const GON_DTE: Field = bits(DISPLAY, 5, 4);
pub(super) const CM: Field = bit(DISPLAY, 3);
pub(super) const D: Field = bits(DISPLAY, 1, 0);
pub(super) const DIV: Field = bits(0x0B, 7, 6);
pub(super) const RTN: Field = bits(0x0B, 3, 0);
pub(super) const VRC: Field = bits(0x0C, 2, 0);
pub(super) const VRH: Field = bits(0x0D, 3, 0);
pub(super) const VCOMG: Field = bit(0x0E, 13);
pub(super) const VDV: Field = bits(0x0E, 12, 8);
pub(super) const SCN: Field = bits(0x0F, 8, 0);
pub(super) const SLP: Field = bit(SLEEP, 0);
pub(super) const DFM: Field = bits(ENTRY_MODE, 14, 13);
pub(super) const DEN_MODE: Field = bit(ENTRY_MODE, 11);
pub(super) const W_MODE: Field = bit(ENTRY_MODE, 10);
pub(super) const D_MODE: Field = bit(ENTRY_MODE, 8);
pub(super) const TY: Field = bits(ENTRY_MODE, 7, 6);
pub(super) const ID1: Field = bit(ENTRY_MODE, 5);
pub(super) const ID0: Field = bit(ENTRY_MODE, 4);
pub(super) const AM: Field = bit(ENTRY_MODE, 3);
pub(super) const DSLP: Field = bit(DEEP_SLEEP, 13);
pub(super) const VSH: Field = bits(DEEP_SLEEP, 11, 9);
pub(super) const INVDOT: Field = bit(0x15, 3);
pub(super) const INVDEN: Field = bit(0x15, 2);
pub(super) const INVHS: Field = bit(0x15, 1);
pub(super) const INVVS: Field = bit(0x15, 0);
pub(super) const HBP: Field = bits(0x16, 7, 0);
pub(super) const VFP: Field = bits(VERTICAL_PORCH, 14, 8);
pub(super) const VBP: Field = bits(VERTICAL_PORCH, 7, 0);
pub(super) const NOTP: Field = bit(0x1E, 7);
pub(super) const VCM: Field = bits(0x1E, 5, 0);
pub(super) const OSC: Field = bits(FRAME_FREQUENCY, 15, 12);
pub(super) const VL1: Field = bits(0x41, 8, 0);
pub(super) const VL2: Field = bits(0x42, 8, 0);
pub(super) const VEA: Field = bits(WINDOW_Y, 15, 8);
pub(super) const VSA: Field = bits(WINDOW_Y, 7, 0);
pub(super) const SS1: Field = bits(0x48, 8, 0);
pub(super) const SE1: Field = bits(0x49, 8, 0);
pub(super) const SS2: Field = bits(0x4A, 8, 0);
pub(super) const SE2: Field = bits(0x4B, 8, 0);

/// The registers that are not zero after reset. Where the datasheet gives two values,
/// R10 is the one that is asleep and R17 the one that its frame-rate example uses.
const RESET_VALUES: [(u8, u16); 20] = [
    (0x01, 0x3AEF),
    (0x03, 0x6A64),
    (0x0B, 0x5308),
    (0x0C, 0x0004),
    (0x0D, 0x0009),
    (0x0E, 0x3200),
    (0x10, 0x0001),
    (0x11, 0x6230),
    (0x12, 0x0D99),
    (0x15, 0xB010),
    (0x16, 0x001D),
    (0x17, 0x0103),
    (0x1E, 0x002B),
    (0x20, 0xB0EB),
    (0x25, 0x8000),
    (0x26, 0x3800),
    (0x44, 0xEF00),
    (0x46, 0x013F),
    (0x49, 0x00EF),
    (0x4B, 0x00EF),
];

pub(super) fn is_listed(index: u8) -> bool {
    matches!(index,
        0x00..=0x03 | 0x07 | 0x0B..=0x12 | 0x15..=0x17 | 0x1E | 0x20 | 0x22 | 0x25 | 0x26 | 0x28 | 0x29
        | 0x30..=0x37 | 0x3A | 0x3B | 0x41 | 0x42 | 0x44..=0x46 | 0x48..=0x4B | 0x4E | 0x4F)
}

/// The name of the field, if any, to which this write gives a reserved or undefined value.
pub(super) fn reserved_field(index: u8, value: u16) -> Option<&'static str> {
    const LAST_LINE: u16 = 0xEF;
    const LIMITS: [(&str, Field, u16); 11] = [
        ("MUX", MUX, LAST_LINE),
        ("PT", PT, 0),
        ("VRC", VRC, 5),
        ("VDV", VDV, 0x16),
        ("SCN", SCN, LAST_LINE),
        ("VL1", VL1, LAST_LINE),
        ("VL2", VL2, LAST_LINE),
        ("SS1", SS1, LAST_LINE),
        ("SE1", SE1, LAST_LINE),
        ("SS2", SS2, LAST_LINE),
        ("SE2", SE2, LAST_LINE),
    ];
    if index == FRAME_FREQUENCY {
        return oscillator_khz(OSC.of(value)).is_none().then_some("OSC");
    }
    LIMITS
        .iter()
        .find(|(_, field, highest)| field.register == index && field.of(value) > *highest)
        .map(|&(name, ..)| name)
}

fn oscillator_khz(code: u16) -> Option<u64> {
    match code {
        0x0 => Some(295),
        0x2 => Some(325),
        0x5 => Some(354),
        0x8 => Some(380),
        0xA => Some(413),
        0xC => Some(443),
        0xE => Some(472),
        _ => None,
    }
}

#[derive(Clone, Debug)]
pub(super) struct Registers {
    values: [u16; 256],
    written: [bool; 256],
    lines: [Option<usize>; 256],
}

impl Registers {
    pub(super) fn after_reset() -> Self {
        let mut values = [0; 256];
        for (index, value) in RESET_VALUES {
            values[usize::from(index)] = value;
        }
        Self {
            values,
            written: [false; 256],
            lines: [None; 256],
        }
    }

    pub(super) fn write(&mut self, index: u8, value: u16, line: Option<usize>) {
        let index = usize::from(index);
        self.values[index] = value;
        self.written[index] = true;
        self.lines[index] = line;
    }

    #[inline]
    pub(super) fn value(&self, index: u8) -> u16 {
        self.values[usize::from(index)]
    }

    #[inline]
    pub(super) fn get(&self, field: Field) -> u16 {
        field.of(self.value(field.register))
    }

    #[inline]
    pub(super) fn is_set(&self, field: Field) -> bool {
        self.get(field) != 0
    }

    pub(super) fn was_written(&self, index: u8) -> bool {
        self.written[usize::from(index)]
    }

    /// The last trace line that wrote one of these fields.
    pub(super) fn last_line(&self, fields: &[Field]) -> Option<usize> {
        fields
            .iter()
            .filter_map(|field| self.lines[usize::from(field.register)])
            .max()
    }

    /// Whether R07 has both the gates and the sources on.
    pub(super) fn outputs_on(&self) -> bool {
        self.get(GON_DTE) == 0b11 && self.get(D) == 0b11
    }

    /// One scan line's time on the internal oscillator.
    pub(super) fn line_time(&self) -> Duration {
        const RESET_KHZ: u64 = 380;
        let khz = oscillator_khz(self.get(OSC)).unwrap_or(RESET_KHZ);
        let clocks = u64::from(self.get(RTN) + 16) << self.get(DIV);
        Duration::from_nanos(clocks * 1_000_000 / khz)
    }

    pub(super) fn blank_lines(&self) -> u32 {
        u32::from(self.get(VBP) + self.get(VFP) + 2)
    }

    pub(super) fn frame_time(&self) -> Duration {
        self.line_time() * (u32::from(self.get(MUX)) + 1 + self.blank_lines())
    }
}
