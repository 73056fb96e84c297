use core::ops::Range;

use crate::{
    Config, Error, Layout,
    addressing::{Mapping, Window},
    orientation::ROWS,
    register::{self as reg, display},
    settings::{ALL_LINES, Band, Settings, Slot},
};

/// A frame at the slowest internal rate, 50 Hz, rounded up.
const LONGEST_FRAME_MS: u16 = 21;

/// A call that lowers the power sets this first and one that raises it sets it last, so that after
/// a failure the chip is at least as awake as it says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Power {
    Off,
    DeepSleep,
    Sleep,
    Awake,
}

/// All that the driver remembers of the chip.
#[derive(Debug)]
pub(super) struct State {
    pub(super) power: Power,
    /// Whether the chip is awake, has every setting, and has the window that `window` says.
    /// Each call clears this before it sends and sets it at its end, so an error or a dropped
    /// future leaves it cleared.
    pub(super) settled: bool,
    pub(super) blackouts: u8,
    pub(super) layout: Layout,
    pub(super) window: Window,
    pub(super) mapping: Mapping,
    pub(super) frame_ms: u16,
    pub(super) settings: Settings,
}

impl State {
    #[inline]
    pub(super) fn new(config: &Config) -> Self {
        Self {
            power: Power::Off,
            settled: false,
            blackouts: 0,
            layout: config.layout,
            window: Window::UNKNOWN,
            mapping: Mapping::new(config.orientation, 0),
            frame_ms: LONGEST_FRAME_MS,
            settings: Settings::new(config),
        }
    }

    #[inline]
    pub(super) fn require_awake<B, P>(&self) -> Result<(), Error<B, P>> {
        match self.power {
            Power::Awake => Ok(()),
            Power::Off => Err(Error::NotInitialized),
            Power::Sleep | Power::DeepSleep => Err(Error::Asleep),
        }
    }

    pub(super) fn require_initialized<B, P>(&self) -> Result<(), Error<B, P>> {
        match self.power {
            Power::Off => Err(Error::NotInitialized),
            _ => Ok(()),
        }
    }

    #[inline]
    pub(super) fn forget_window(&mut self) {
        self.window = Window::UNKNOWN;
    }

    pub(super) fn lower_power(&mut self, power: Power) {
        self.count_blackout(self.power == Power::Awake);
        self.power = self.power.min(power);
        self.settled = false;
    }

    pub(super) fn count_blackout(&mut self, newly: bool) {
        self.blackouts = self.blackouts.wrapping_add(newly.into());
    }

    pub(super) fn set_scroll<B, P>(&mut self, lines: i32) -> Result<(), Error<B, P>> {
        let scroll = lines.rem_euclid(ROWS as i32) as u16;
        if scroll != 0 && self.settings.is_partial() {
            return Err(Error::ScrollWithPartial);
        }
        let first_row = self.mapping.turn_scroll(scroll);
        if (scroll == 0) != (self.mapping.scroll() == 0) {
            self.settings
                .set_bits(Slot::DISPLAY, display::SCROLL, scroll != 0);
        }
        self.settings.set(Slot::SCROLL, first_row);
        self.mapping = Mapping::new(self.mapping.orientation(), first_row);
        Ok(())
    }

    pub(super) fn set_partial<B, P>(&mut self, bands: &[Range<u16>]) -> Result<(), Error<B, P>> {
        let (first, second) = self.on_glass(bands).ok_or(Error::InvalidBands)?;
        if first != ALL_LINES && self.mapping.scroll() != 0 {
            return Err(Error::ScrollWithPartial);
        }
        self.settings.set_bands(first, second);
        Ok(())
    }

    /// The bands as glass rows, top one first, if the chip allows them.
    fn on_glass(&self, bands: &[Range<u16>]) -> Option<(Band, Option<Band>)> {
        let rows = |band: &Range<u16>| {
            (!band.is_empty() && u32::from(band.end) <= ROWS).then(|| {
                let rows = self.mapping.rows(band.start.into(), band.len() as u32);
                [rows.first as u16, rows.last as u16]
            })
        };
        match bands {
            [] => Some((ALL_LINES, None)),
            [only] => Some((rows(only)?, None)),
            [a, b] if a.len().saturating_add(b.len()) < ROWS as usize => {
                let (a, b) = (rows(a)?, rows(b)?);
                let (upper, lower) = (a.min(b), a.max(b));
                (upper[1] < lower[0]).then_some((upper, Some(lower)))
            }
            _ => None,
        }
    }

    /// Checks a raw write, and takes note of what it may do before it is sent.
    pub(super) fn before_raw<B, P>(&mut self, index: u8, value: u16) -> Result<(), Error<B, P>> {
        if !reg::allows_raw(index, value) {
            return Err(Error::ForbiddenRegister);
        }
        self.require_initialized()?;
        match index {
            reg::COUNTER_X | reg::COUNTER_Y => self.require_awake()?,
            reg::SLEEP if value & reg::ASLEEP != 0 => self.lower_power(Power::Sleep),
            reg::CORE_POWER if value & reg::DEEP_SLEEP != 0 => self.lower_power(Power::DeepSleep),
            _ => {}
        }
        self.settled = false;
        Ok(())
    }

    pub(super) fn after_raw(&mut self, index: u8, value: u16) {
        if index == reg::SLEEP && value & reg::ASLEEP == 0 && self.power == Power::Sleep {
            self.power = Power::Awake;
            // Sleep turned the display off.
            self.settings.resend(Slot::DISPLAY);
        }
    }
}
