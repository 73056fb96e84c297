use core::{fmt, marker::PhantomData};

use super::{ClockEdge, Format, Framing, Polarity, Signals};
use crate::{
    orientation::{COLUMNS, ROWS},
    register::{entry, polarity},
    settings::{Settings, Slot},
};

const SLOWEST_DOT_CLOCK_HZ: u32 = 1_000_000;
const FASTEST_DOT_CLOCK_HZ: u32 = 8_200_000;
/// The porch registers hold a length less one, in eight bits; the front porch's in seven.
const LONGEST_LEAD: u32 = 256;
const LONGEST_VERTICAL_FRONT_PORCH: u16 = 128;

/// [`Signals`] that the chip accepts in the format `F`, with the totals that a peripheral needs.
///
/// ```
/// use ssd2119::rgb::{Rgb18, Signals, Timing};
///
/// let timing = Timing::<Rgb18>::new(Signals::new())?;
/// assert_eq!((timing.line_clocks(), timing.frame_lines()), (370, 246));
/// assert_eq!(timing.frame_us(), 16_550);
/// # Ok::<(), ssd2119::rgb::TimingError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing<F> {
    signals: Signals,
    format: PhantomData<F>,
}

impl<F: Format> Timing<F> {
    /// Checks `signals` against the chip's limits.
    ///
    /// # Errors
    ///
    /// The [`TimingError`] names the limit that is broken.
    pub const fn new(signals: Signals) -> Result<Self, TimingError> {
        let Signals {
            dot_clock_hz,
            horizontal,
            vertical,
            ..
        } = signals;
        if dot_clock_hz < SLOWEST_DOT_CLOCK_HZ || dot_clock_hz > FASTEST_DOT_CLOCK_HZ {
            Err(TimingError::DotClock)
        } else if horizontal.sync == 0 || horizontal.lead() > LONGEST_LEAD {
            Err(TimingError::Horizontal)
        } else if vertical.sync == 0
            || vertical.lead() > LONGEST_LEAD
            || vertical.front_porch == 0
            || vertical.front_porch > LONGEST_VERTICAL_FRONT_PORCH
        {
            Err(TimingError::Vertical)
        } else if matches!(signals.framing, Framing::Sync) && F::CLOCKS > 1 {
            Err(TimingError::SyncOnNarrowBus)
        } else {
            Ok(Self {
                signals,
                format: PhantomData,
            })
        }
    }

    /// The checked signals.
    pub const fn signals(&self) -> &Signals {
        &self.signals
    }

    /// The dot clocks of a line that carry pixels: 320, 640 or 960.
    pub const fn active_clocks(&self) -> u32 {
        COLUMNS * F::CLOCKS
    }

    /// The dot clocks of a whole line.
    pub const fn line_clocks(&self) -> u32 {
        self.active_clocks() + self.signals.horizontal.total()
    }

    /// The lines of a whole frame, of which 240 carry pixels.
    pub const fn frame_lines(&self) -> u32 {
        ROWS + self.signals.vertical.total()
    }

    /// The length of a frame in microseconds, rounded up.
    pub const fn frame_us(&self) -> u32 {
        let clocks = self.line_clocks() as u64 * self.frame_lines() as u64;
        (clocks * 1_000_000).div_ceil(self.signals.dot_clock_hz as u64) as u32
    }

    pub(crate) fn frame_ms(&self) -> u16 {
        self.frame_us().div_ceil(1000) as u16
    }

    /// The two combinations that shipping drivers use.
    pub(crate) fn entry_mode(&self) -> u16 {
        let framing = match self.signals.framing {
            Framing::Sync => entry::SCAN_BY_DOTCLK,
            Framing::DataEnable => entry::DEN_MODE,
        };
        F::DEPTH | entry::FROM_RGB_PINS | entry::SWITCH_AT_ONCE | framing
    }

    pub(crate) fn store(&self, settings: &mut Settings) {
        let Signals {
            latch_edge,
            framing,
            data_enable,
            horizontal,
            vertical,
            ..
        } = self.signals;
        let den_low = framing == Framing::DataEnable && data_enable == Polarity::ActiveLow;
        for (bit, on) in [
            (polarity::LATCH_ON_FALLING, latch_edge == ClockEdge::Falling),
            (polarity::DEN_LOW, den_low),
            (
                polarity::HSYNC_HIGH,
                horizontal.polarity == Polarity::ActiveHigh,
            ),
            (
                polarity::VSYNC_HIGH,
                vertical.polarity == Polarity::ActiveHigh,
            ),
        ] {
            settings.set_bits(Slot::RGB_POLARITY, bit, on);
        }
        // Under DEN the porches would only slow the oscillator's scan.
        if framing == Framing::Sync {
            settings.set(Slot::HORIZONTAL_PORCH, horizontal.lead() as u16 - 1);
            settings.set(
                Slot::VERTICAL_PORCH,
                (vertical.front_porch - 1) << 8 | (vertical.lead() as u16 - 1),
            );
        }
    }
}

/// Why [`Signals`] were refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TimingError {
    /// DOTCLK must be 1 to 8.2 MHz.
    DotClock,
    /// HSYNC must last a clock or more, and with its back porch at most 256.
    Horizontal,
    /// VSYNC must last a line or more, and with its back porch at most 256. The front porch must
    /// be 1 to 128 lines.
    Vertical,
    /// On 6 and 9 bits it is not published whether the porch counts clocks or pixels. Use
    /// [`Framing::DataEnable`], which does not depend on it.
    SyncOnNarrowBus,
}

impl fmt::Display for TimingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::DotClock => "DOTCLK must be 1 to 8.2 MHz",
            Self::Horizontal => "HSYNC must last at least 1 clock, and at most 256 with its back porch",
            Self::Vertical => {
                "VSYNC must last at least 1 line, at most 256 with its back porch, and follow a front porch of 1 to 128"
            }
            Self::SyncOnNarrowBus => "sync framing is not documented for 6 or 9 bits: use DEN",
        })
    }
}

impl core::error::Error for TimingError {}
