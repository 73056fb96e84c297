use crate::timing::Timing;

/// What text does when it reaches the last visible column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LineEnd {
    /// It continues on the next row.
    #[default]
    Wrap,
    /// It is dropped up to the next `\n` or `\r`.
    Clip,
    /// It continues out of sight up to the row's 40th cell, and is then dropped.
    /// [`shift_display`](crate::Nt7605::shift_display) brings it into view.
    Hidden,
}

/// Which half of the status byte a 4-bit bus delivers first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum NibbleOrder {
    /// The busy flag comes with the first pulse, as on the HD44780 and KS0066.
    HighFirst,
    /// The busy flag comes with the second pulse, as reported for the NT7605.
    LowFirst,
}

/// A module and how text is laid out on it. The default is [`Config::C216X21`].
///
/// ```
/// use nt7605::{Config, LineEnd};
///
/// const TICKER: Config = Config::C220X04.with_line_end(LineEnd::Hidden);
/// assert_eq!(TICKER.columns(), 20);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[must_use]
pub struct Config {
    columns: u8,
    pub(crate) timing: Timing,
    pub(crate) margin_percent: u8,
    pub(crate) status_order: NibbleOrder,
    pub(crate) line_end: LineEnd,
    pub(crate) placeholder: u8,
}

impl Config {
    /// Crystal Clear C216x21: 16x2, NT7605. Pins 1-3 are GND, VDD and not connected.
    pub const C216X21: Self = Self {
        columns: 16,
        timing: Timing::CRYSTAL_CLEAR,
        margin_percent: 60,
        status_order: NibbleOrder::LowFirst,
        line_end: LineEnd::Wrap,
        placeholder: b'?',
    };

    /// Crystal Clear C220x04: 20x2, NT7605. Pins 1-3 are GND, **contrast and VDD**.
    pub const C220X04: Self = Self {
        columns: 20,
        ..Self::C216X21
    };

    /// Tri-T TMBC08265: 8x2. Pins 1-3 are GND, VDD and contrast; 15 is the LED's **cathode**.
    pub const TMBC08265: Self = Self {
        columns: 8,
        timing: Timing::TRI_T,
        status_order: NibbleOrder::HighFirst,
        ..Self::C216X21
    };

    /// Sets what text does at the end of a row. The default is [`LineEnd::Wrap`].
    pub const fn with_line_end(mut self, line_end: LineEnd) -> Self {
        self.line_end = line_end;
        self
    }

    /// Sets the code shown for a character that the ROM lacks: a ROM code, or a glyph slot 0-7.
    /// The default is `b'?'`.
    pub const fn with_placeholder(mut self, code: u8) -> Self {
        self.placeholder = code;
        self
    }

    /// Lengthens every pulse and wait beyond the module's specification.
    ///
    /// The specified times hold at the nominal frequency of an RC oscillator. The default of
    /// 60 covers one that runs at 190 kHz, the slowest in the family. 0 gives the bare times.
    pub const fn with_margin_percent(mut self, percent: u8) -> Self {
        self.margin_percent = percent;
        self
    }

    /// Overrides the preset's order of 4-bit status reads, for a module built with an
    /// equivalent controller.
    pub const fn with_status_order(mut self, order: NibbleOrder) -> Self {
        self.status_order = order;
        self
    }

    /// The number of visible columns. Every module has two rows.
    pub const fn columns(&self) -> u8 {
        self.columns
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::C216X21
    }
}
