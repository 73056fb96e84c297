//! Where a finger has lately been, which gives its speed.

use embedded_graphics_core::geometry::Point;

use crate::geometry::PackedPoint;

/// Speed is measured over the last one or two spans of this length.
const SAMPLE_MS: u16 = 40;
/// A finger that has not moved for this long is at rest.
const REST_MS: u16 = 100;
/// In pixels a second.
pub(crate) const MAX_SPEED: i32 = 6000;

#[derive(Clone, Copy, Debug)]
struct Sample {
    position: PackedPoint,
    /// The low bits of the time.
    at_ms: u16,
}

/// Two earlier places, then the latest.
#[derive(Clone, Copy, Debug)]
pub(super) struct Trail([Sample; 3]);

impl Trail {
    pub(super) fn new(position: PackedPoint, at_ms: u32) -> Self {
        let at_ms = at_ms as u16;
        Self([Sample { position, at_ms }; 3])
    }

    pub(super) fn latest(&self) -> PackedPoint {
        self.0[2].position
    }

    pub(super) fn add(&mut self, position: PackedPoint, at_ms: u32) {
        let ([_, newer, latest], at_ms) = (self.0, at_ms as u16);
        if position == latest.position {
            return;
        }
        let sample = Sample { position, at_ms };
        if at_ms.wrapping_sub(latest.at_ms) > REST_MS {
            self.0 = [sample; 3];
        } else if latest.at_ms.wrapping_sub(newer.at_ms) >= SAMPLE_MS {
            self.0 = [newer, latest, sample];
        } else {
            self.0[2] = sample;
        }
    }

    /// In pixels a second, for a finger that lifts at `at_ms`.
    pub(super) fn velocity(&self, at_ms: u32) -> Point {
        let [oldest, _, latest] = self.0;
        let span_ms = latest.at_ms.wrapping_sub(oldest.at_ms);
        if (at_ms as u16).wrapping_sub(latest.at_ms) > REST_MS || !(1..1000).contains(&span_ms) {
            return Point::zero();
        }
        let moved = latest.position.get() - oldest.position.get();
        let speed = |moved: i32| (moved * 1000 / i32::from(span_ms)).clamp(-MAX_SPEED, MAX_SPEED);
        Point::new(speed(moved.x), speed(moved.y))
    }
}
