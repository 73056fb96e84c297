use core::fmt;

use embedded_graphics_core::geometry::Point;
use embedded_hal::delay::DelayNs;

use crate::{
    Calibration, Config, Contact, Events, FourWire, Orientation, Phase, Rotation, TouchEvent,
    filter::Filter, measure::Meter,
};

/// The filter counts measurements, so they must not come faster than the plates move.
const MIN_INTERVAL_MS: u32 = 8;

/// The driver. The [crate's page](crate) has an example.
#[derive(Debug)]
pub struct ResistiveTouch<W> {
    wires: W,
    config: Config,
    calibration: Calibration,
    orientation: Orientation,
    filter: Filter,
    last_measured_ms: Option<u32>,
    /// Where the caller believes the press to be.
    reported: Option<Point>,
    /// The screen changed under this press, so it counts no more.
    ignoring: bool,
}

impl<W> ResistiveTouch<W> {
    /// Takes the wires, and does no I/O. A panel needs no `init`, but positions are rough until
    /// [`set_calibration`](Self::set_calibration).
    pub const fn new(wires: W, config: Config) -> Self {
        Self {
            wires,
            config,
            calibration: Calibration::FULL_SCALE,
            orientation: Orientation::new(Rotation::Deg0),
            filter: Filter::new(),
            last_measured_ms: None,
            reported: None,
            ignoring: false,
        }
    }

    /// Gives back the wires.
    pub fn release(self) -> W {
        self.wires
    }

    /// The filtered press as of the last poll, with its pressure.
    pub const fn contact(&self) -> Option<Contact> {
        self.filter.contact()
    }

    /// The calibration in use.
    pub const fn calibration(&self) -> Calibration {
        self.calibration
    }

    /// Uses another calibration. A held press is cancelled, and ignored until it is released.
    pub fn set_calibration(&mut self, calibration: Calibration) {
        self.ignoring |= self.reported.is_some() && calibration != self.calibration;
        self.calibration = calibration;
    }

    /// The orientation that positions are given in.
    pub const fn orientation(&self) -> Orientation {
        self.orientation
    }

    /// Follows the picture to another orientation. A held press is cancelled, and ignored until it
    /// is released.
    pub fn set_orientation(&mut self, orientation: Orientation) {
        self.ignoring |= self.reported.is_some() && orientation != self.orientation;
        self.orientation = orientation;
    }

    /// Tells the caller how the press differs from what it last heard.
    fn report(&mut self, ending: Phase) -> Option<TouchEvent> {
        let position = self.contact().filter(|_| !self.ignoring).map(|contact| {
            let on_glass = self.calibration.apply(contact.raw);
            self.orientation
                .to_screen(on_glass, self.calibration.size())
        });
        let ending = if self.ignoring { Phase::Cancel } else { ending };
        self.ignoring &= self.contact().is_some();

        let (phase, position) = match (core::mem::replace(&mut self.reported, position), position) {
            (None, Some(new)) => (Phase::Down, new),
            (Some(old), Some(new)) if old != new => (Phase::Move, new),
            (Some(old), None) => (ending, old),
            _ => return None,
        };
        Some(TouchEvent {
            id: 0,
            phase,
            position,
        })
    }
}

impl<W: FourWire> ResistiveTouch<W> {
    /// Measures the panel and yields what changed. Call it about every 10 ms.
    ///
    /// `now_ms` is any wrapping millisecond clock; calls within 8 ms of a measurement do not make
    /// another. It waits for one settling time, or for four while the panel is pressed. A press is
    /// reported at its third measurement, and so is a release.
    ///
    /// # Errors
    ///
    /// [`Error::Wires`] is the last item, after a `Cancel` if a press was held. Just poll again.
    pub fn poll(&mut self, now_ms: u32, delay: &mut impl DelayNs) -> Events<W::Error> {
        let mut error = None;
        if self
            .last_measured_ms
            .is_none_or(|last| now_ms.wrapping_sub(last) >= MIN_INTERVAL_MS)
        {
            self.last_measured_ms = Some(now_ms);
            let mut meter = Meter {
                wires: &mut self.wires,
                delay,
                config: &self.config,
            };
            match meter.measure() {
                Ok(measured) => self.filter.update(measured),
                Err(cause) => {
                    self.filter = Filter::new();
                    error = Some(Error::Wires(cause));
                }
            }
        }
        let event = self.report(if error.is_some() {
            Phase::Cancel
        } else {
            Phase::Up
        });
        Events { event, error }
    }
}

/// What went wrong while measuring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// A pin or the ADC failed, with the HAL's error.
    Wires(E),
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::Wires(cause) = self;
        write!(f, "a pin or the ADC of the touch panel failed: {cause:?}")
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
