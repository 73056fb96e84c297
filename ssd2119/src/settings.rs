//! The wanted value of every register that outlives a drawing call, and which of them the chip
//! may not have yet. This is what lets a failed call heal, and `init` restore everything.

use crate::{
    Config, Gamma, Voltages,
    orientation::ROWS,
    register::{self as reg, Write, display, output, polarity, waveform},
};

const COUNT: usize = 32;
const LAST_LINE: u16 = ROWS as u16 - 1;

/// The registers in the order they are sent, with their values before the configuration is laid
/// over them. The unlock comes first and the display control last, once all it refers to is set.
const DEFAULTS: [Write; COUNT] = [
    (reg::UNLOCK, reg::UNLOCK_KEY),
    (reg::CORE_POWER, 0),
    (reg::BOOSTER, 0),
    (reg::VCIX2, 0),
    (reg::VLCD63, 0),
    (reg::VCOM_SWING, 0),
    (reg::VCOM_HIGH, 0),
    (reg::ANALOG, 0),
    (reg::DRIVER_OUTPUT, output::UPRIGHT),
    (reg::DRIVE_WAVEFORM, waveform::LINE_INVERSION),
    (reg::FRAME_CYCLE, 0x5308),
    (reg::GATE_START, 0),
    (reg::FRAME_RATE, 0),
    (reg::RGB_POLARITY, polarity::FIXED),
    (reg::HORIZONTAL_PORCH, 0x001D),
    (reg::VERTICAL_PORCH, 0x0103),
    (reg::GAMMA[0], 0),
    (reg::GAMMA[1], 0),
    (reg::GAMMA[2], 0),
    (reg::GAMMA[3], 0),
    (reg::GAMMA[4], 0),
    (reg::GAMMA[5], 0),
    (reg::GAMMA[6], 0),
    (reg::GAMMA[7], 0),
    (reg::GAMMA[8], 0),
    (reg::GAMMA[9], 0),
    (reg::SCROLL, 0),
    (reg::BAND_1_FIRST, 0),
    (reg::BAND_1_LAST, LAST_LINE),
    (reg::BAND_2_FIRST, 0),
    (reg::BAND_2_LAST, LAST_LINE),
    (reg::DISPLAY_CONTROL, display::PICTURE),
];

/// The two columns of [`DEFAULTS`], so that only the indexes take flash.
const COLUMNS: ([u8; COUNT], [u16; COUNT]) = {
    let mut columns = ([0; COUNT], [0; COUNT]);
    let mut i = 0;
    while i < COUNT {
        (columns.0[i], columns.1[i]) = DEFAULTS[i];
        i += 1;
    }
    columns
};
static INDEXES: [u8; COUNT] = COLUMNS.0;

/// A register's place in [`Settings`].
#[derive(Clone, Copy)]
pub(crate) struct Slot(usize);

impl Slot {
    pub(crate) const UNLOCK: Self = Self::of(reg::UNLOCK);
    pub(crate) const OUTPUT: Self = Self::of(reg::DRIVER_OUTPUT);
    pub(crate) const WAVEFORM: Self = Self::of(reg::DRIVE_WAVEFORM);
    pub(crate) const FRAME_RATE: Self = Self::of(reg::FRAME_RATE);
    pub(crate) const SCROLL: Self = Self::of(reg::SCROLL);
    pub(crate) const DISPLAY: Self = Self::of(reg::DISPLAY_CONTROL);
    pub(crate) const RGB_POLARITY: Self = Self::of(reg::RGB_POLARITY);
    pub(crate) const HORIZONTAL_PORCH: Self = Self::of(reg::HORIZONTAL_PORCH);
    pub(crate) const VERTICAL_PORCH: Self = Self::of(reg::VERTICAL_PORCH);
    const CORE_POWER: Self = Self::of(reg::CORE_POWER);
    const ANALOG: Self = Self::of(reg::ANALOG);
    const VOLTAGES: Self = Self::of(reg::BOOSTER);
    const GAMMA: Self = Self::of(reg::GAMMA[0]);
    const BANDS: Self = Self::of(reg::BAND_1_FIRST);

    /// Only called in constants, where a register that is not listed stops the build.
    const fn of(index: u8) -> Self {
        let mut i = 0;
        while DEFAULTS[i].0 != index {
            i += 1;
        }
        Self(i)
    }
}

/// The first and last line of a partial-display band, on the glass.
pub(crate) type Band = [u16; 2];
pub(crate) const ALL_LINES: Band = [0, LAST_LINE];

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    values: [u16; COUNT],
    /// A bit for each slot.
    unsent: u32,
}

impl Settings {
    #[inline]
    pub(crate) fn new(config: &Config) -> Self {
        let mut settings = Self {
            values: COLUMNS.1,
            unsent: 0,
        };
        settings.set(Slot::CORE_POWER, config.panel.core_power);
        settings.set(Slot::ANALOG, config.panel.analog);
        settings.set(Slot::FRAME_RATE, config.frame_rate.register());
        settings.set_voltages(config.panel.voltages());
        settings.set_gamma(config.panel.gamma());
        settings.set_bits(Slot::OUTPUT, output::BGR, config.bgr);
        settings.set_bits(Slot::OUTPUT, output::REVERSE, !config.inverted);
        settings
    }

    #[inline]
    pub(crate) fn get(&self, slot: Slot) -> u16 {
        self.values[slot.0]
    }

    #[inline]
    pub(crate) fn set(&mut self, slot: Slot, value: u16) {
        self.values[slot.0] = value;
        self.resend(slot);
    }

    #[inline]
    pub(crate) fn set_bits(&mut self, slot: Slot, bits: u16, on: bool) {
        let others = self.get(slot) & !bits;
        self.set(slot, if on { others | bits } else { others });
    }

    #[inline]
    fn set_from(&mut self, first: Slot, values: &[u16]) {
        for (offset, &value) in values.iter().enumerate() {
            self.set(Slot(first.0 + offset), value);
        }
    }

    #[inline]
    pub(crate) fn set_voltages(&mut self, voltages: Voltages) {
        let r = voltages.registers();
        self.set_from(Slot::VOLTAGES, &[r.r03, r.r0c, r.r0d, r.r0e, r.r1e]);
    }

    #[inline]
    pub(crate) fn set_gamma(&mut self, gamma: Gamma) {
        self.set_from(Slot::GAMMA, &gamma.registers());
    }

    pub(crate) fn set_bands(&mut self, first: Band, second: Option<Band>) {
        self.set_from(
            Slot::BANDS,
            [first, second.unwrap_or(ALL_LINES)].as_flattened(),
        );
        self.set_bits(Slot::DISPLAY, display::TWO_BANDS, second.is_some());
    }

    pub(crate) fn is_partial(&self) -> bool {
        self.values[Slot::BANDS.0..][..2] != ALL_LINES
    }

    #[inline]
    pub(crate) fn resend(&mut self, slot: Slot) {
        self.unsent |= 1 << slot.0;
    }

    /// Marks everything unsent but the display control, which has its own place in the power-up.
    #[inline]
    pub(crate) fn resend_for_power_up(&mut self) {
        self.unsent = !(1 << Slot::DISPLAY.0);
    }

    /// The next write that is due. It stays due until [`Self::mark_sent`].
    #[inline]
    pub(crate) fn next_unsent(&self) -> Option<Write> {
        let slot = (0..COUNT).find(|slot| self.unsent >> slot & 1 != 0)?;
        Some((INDEXES[slot], self.values[slot]))
    }

    #[inline]
    pub(crate) fn mark_sent(&mut self) {
        self.unsent &= self.unsent.wrapping_sub(1);
    }
}
