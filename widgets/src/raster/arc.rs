//! Anti-aliased arcs with round ends.

use embedded_graphics_core::geometry::Point;

use super::{
    Figure, ImageSource, Item,
    disc::{Disc, SUBPIXELS, middle},
};
use crate::{
    canvas::Canvas,
    geometry::{Area, Damage},
};

/// Keeps squared subpixel distances within 32 bits.
pub(crate) const MAX_DIAMETER: i32 = 2000;
/// The length of a direction vector.
const UNIT: i32 = 1 << 12;

pub(crate) static FIGURE: &dyn Figure = &ArcFigure;

/// Degrees clockwise from twelve o'clock. The shape's frame is the square around the circle.
#[derive(Clone, Copy)]
pub(crate) struct Arc {
    pub(crate) start: u16,
    pub(crate) sweep: u16,
    pub(crate) width: u8,
}

impl Arc {
    pub(crate) fn to_bytes(self) -> [u8; 5] {
        let ([a, b], [c, d]) = (self.start.to_le_bytes(), self.sweep.to_le_bytes());
        [a, b, c, d, self.width]
    }

    fn from_bytes(bytes: &[u8]) -> Self {
        let [a, b, c, d, width] = bytes.try_into().unwrap_or_default();
        Self {
            start: u16::from_le_bytes([a, b]),
            sweep: u16::from_le_bytes([c, d]),
            width,
        }
    }

    fn end(self) -> i32 {
        i32::from(self.start) + i32::from(self.sweep)
    }

    /// The middle of the stroke at `degrees`, in subpixels from the circle's center.
    fn point(self, frame: Area, degrees: i32) -> Point {
        direction(degrees) * ((frame.width() - i32::from(self.width)) * SUBPIXELS / 2) / UNIT
    }
}

/// Bhaskara's approximation, within 0.2 %.
fn sine(degrees: i32) -> i32 {
    let half_turn = degrees % 180;
    let product = half_turn * (180 - half_turn);
    let value = 4 * product * UNIT / (40500 - product);
    if degrees % 360 < 180 { value } else { -value }
}

fn direction(degrees: i32) -> Point {
    Point::new(sine(degrees), -sine(degrees + 90))
}

fn center(frame: Area) -> Point {
    Point::new(frame.left() + frame.right(), frame.top() + frame.bottom()) * (SUBPIXELS / 2)
}

struct ArcFigure;

impl Figure for ArcFigure {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, _: &mut dyn ImageSource) {
        let (arc, frame) = (Arc::from_bytes(item.data), item.frame());
        let radius = frame.width() * SUBPIXELS / 2;
        let width = i32::from(arc.width) * SUBPIXELS;
        let (outer, inner, cap) = (
            Disc::new(radius),
            Disc::new(radius - width),
            Disc::new(width / 2),
        );
        let (first, last) = (direction(arc.start.into()), direction(arc.end()));
        let ends = [arc.start.into(), arc.end()].map(|degrees| arc.point(frame, degrees));
        let center = center(frame);
        let coverage = |x, y| {
            let (x, y) = (middle(x) - center.x, middle(y) - center.y);
            let ring = outer.coverage(x, y) - inner.coverage(x, y);
            if ring <= 0 {
                return 0;
            }
            let (after_first, before_last) = (first.x * y > first.y * x, last.x * y < last.y * x);
            let within = match arc.sweep {
                0..=180 => after_first && before_last,
                181..360 => after_first || before_last,
                _ => true,
            };
            if within {
                return ring;
            }
            let [start, end] = ends.map(|end| cap.coverage(x - end.x, y - end.y));
            start.max(end).min(ring)
        };

        // Each row meets the ring in two runs, whose ends move little from row to row.
        let (ink, area) = (
            canvas.ink(item.shape.color),
            canvas.clip().intersection(frame),
        );
        let (mut outside, mut hole) = (frame.left(), frame.left());
        let mirror = |x| frame.left() + frame.right() - x;
        for y in area.top()..area.bottom() {
            let down = (middle(y) - center.y).pow(2);
            let follow = |edge: &mut i32, reach: i32| {
                let is_within = |x| (middle(x) - center.x).pow(2) + down < reach;
                while *edge > frame.left() && is_within(*edge - 1) {
                    *edge -= 1;
                }
                while *edge < mirror(*edge) && !is_within(*edge) {
                    *edge += 1;
                }
            };
            follow(&mut outside, outer.reaches()[0]);
            follow(&mut hole, inner.reaches()[1]);
            for (left, right) in [(outside, hole), (mirror(hole).max(hole), mirror(outside))] {
                for x in left.max(area.left())..right.min(area.right()) {
                    canvas.blend(x, y, ink, coverage(x, y));
                }
            }
        }
    }

    /// A gauge that moves changes only the stretch between its old and new ends.
    fn damage(&self, old: Item<'_>, new: Item<'_>, damage: &mut Damage) {
        const STEP: i32 = 10;
        let (before, after) = (Arc::from_bytes(old.data), Arc::from_bytes(new.data));
        let (frame, both) = (new.frame(), old.bounds().union(new.bounds()));
        if (before.start, before.width) != (after.start, after.width) {
            return damage.add(both);
        }
        // Half the stroke, its soft edge, and how far the circle bulges over one step.
        let margin = i32::from(after.width) / 2 + 3 + frame.width() / 256;
        let around = |degrees| {
            let at = (center(frame) + after.point(frame, degrees)) / SUBPIXELS;
            Area::from_edges(at.x - margin, at.y - margin, at.x + margin, at.y + margin)
        };
        let (from, to) = (before.end().min(after.end()), before.end().max(after.end()));
        for degrees in (from..to).step_by(STEP as usize) {
            damage.add(
                around(degrees)
                    .union(around(to.min(degrees + STEP)))
                    .intersection(both),
            );
        }
    }
}
