//! Where a finger has lately been, which gives its speed.

use embedded_graphics_core::geometry::Point;

use crate::geometry::PackedPoint;

/// Speed is measured over the last one or two spans of this length.
const SAMPLE_MS: u16 = 40;
/// A finger that has not moved for this long is at rest.
const REST_MS: u16 = 100;
/// In pixels a second.
pub(crate) const MAX_SPEED: i32 = 6000;

/// Two earlier places, then the latest.
#[derive(Clone, Copy, Debug)]
pub(super) struct Trail {
    places: [PackedPoint; 3],
    /// The low bits of their times.
    times_ms: [u16; 3],
}

impl Trail {
    #[inline(never)]
    pub(super) fn new(position: PackedPoint, at_ms: u32) -> Self {
        Self {
            places: [position; 3],
            times_ms: [at_ms as u16; 3],
        }
    }

    pub(super) fn latest(&self) -> PackedPoint {
        self.places[2]
    }

    pub(super) fn add(&mut self, position: PackedPoint, at_ms: u32) {
        if position == self.latest() {
            return;
        }
        let ([_, newer_ms, latest_ms], now_ms) = (self.times_ms, at_ms as u16);
        if now_ms.wrapping_sub(latest_ms) > REST_MS {
            *self = Self::new(position, at_ms);
        } else if latest_ms.wrapping_sub(newer_ms) >= SAMPLE_MS {
            (self.places[0], self.places[1]) = (self.places[1], self.places[2]);
            (self.times_ms[0], self.times_ms[1]) = (newer_ms, latest_ms);
        }
        (self.places[2], self.times_ms[2]) = (position, now_ms);
    }

    /// In pixels a second, for a finger that lifts at `at_ms`.
    pub(super) fn velocity(&self, at_ms: u32) -> Point {
        let [oldest_ms, _, latest_ms] = self.times_ms;
        let span_ms = latest_ms.wrapping_sub(oldest_ms);
        if (at_ms as u16).wrapping_sub(latest_ms) > REST_MS || !(1..1000).contains(&span_ms) {
            return Point::zero();
        }
        let moved = self.latest().get() - self.places[0].get();
        let speed = |moved: i32| (moved * 1000 / i32::from(span_ms)).clamp(-MAX_SPEED, MAX_SPEED);
        Point::new(speed(moved.x), speed(moved.y))
    }
}
