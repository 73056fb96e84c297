use embedded_graphics_core::geometry::{Point, Size};

use super::{Calibration, CalibrationError, fit::fit};
use crate::{Contact, RawPoint};

/// A shorter press is a brush against the panel, and does not count.
const MIN_SAMPLES: u16 = 4;

/// The logic of a calibration screen: it names each target and averages the press on it.
///
/// Draw the targets with the display at `Deg0`, not mirrored. The [crate's page](crate) has an
/// example.
#[derive(Clone, Debug)]
pub struct Calibrator {
    size: Size,
    points: [(Point, RawPoint); 5],
    wanted: usize,
    done: usize,
    sum: (u32, u32),
    samples: u16,
    /// The press that opened the calibration screen must end first.
    armed: bool,
}

impl Calibrator {
    /// Three targets in a triangle, on glass of this size.
    pub fn three_point(size: Size) -> Self {
        Self::new(size, &[(1, 1), (7, 4), (4, 7)])
    }

    /// Four targets near the corners and one in the middle, on glass of this size.
    pub fn five_point(size: Size) -> Self {
        Self::new(size, &[(1, 1), (7, 1), (7, 7), (1, 7), (4, 4)])
    }

    fn new(size: Size, eighths: &[(u64, u64)]) -> Self {
        let part = |side: u32, eighths: u64| (u64::from(side) * eighths / 8) as i32;
        let mut points = [(Point::zero(), RawPoint::default()); 5];
        for ((target, _), &(x, y)) in points.iter_mut().zip(eighths) {
            *target = Point::new(part(size.width, x), part(size.height, y));
        }
        Self {
            size,
            points,
            wanted: eighths.len(),
            done: 0,
            sum: (0, 0),
            samples: 0,
            armed: false,
        }
    }

    /// The target to show now.
    pub fn target(&self) -> Point {
        self.points[self.done].0
    }

    /// Takes [`contact`](crate::ResistiveTouch::contact) after each poll. When the last target is
    /// released it gives the outcome, and starts again from the first.
    ///
    /// # Errors
    ///
    /// As [`Calibration::from_five_points`].
    pub fn update(
        &mut self,
        contact: Option<Contact>,
    ) -> Option<Result<Calibration, CalibrationError>> {
        if let Some(Contact { raw, .. }) = contact {
            if self.armed && self.samples < u16::MAX {
                self.sum = (self.sum.0 + u32::from(raw.x), self.sum.1 + u32::from(raw.y));
                self.samples += 1;
            }
            return None;
        }

        self.armed = true;
        let (x, y) = core::mem::take(&mut self.sum);
        let samples = core::mem::take(&mut self.samples);
        if samples < MIN_SAMPLES {
            return None;
        }
        let mean = |sum: u32| (sum / u32::from(samples)) as u16;
        self.points[self.done].1 = RawPoint {
            x: mean(x),
            y: mean(y),
        };
        self.done = (self.done + 1) % self.wanted;
        (self.done == 0).then(|| fit(self.size, &self.points[..self.wanted]))
    }
}
