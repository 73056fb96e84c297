//! Anti-aliased lines with round ends.

use embedded_graphics_core::geometry::Point;

use super::{
    Figure, ImageSource, Item,
    disc::{Disc, SUBPIXELS, middle},
};
use crate::{
    canvas::{Canvas, FULL, Ink},
    geometry::{Area, Damage},
};

/// The length of a direction vector.
const UNIT: i32 = 1 << 10;
/// Points are held within this many pixels of the frame's corner.
const REACH: i32 = 8191;

/// The data is the width in pixels, then each point from [`encode`].
pub(crate) static FIGURE: &dyn Figure = &Polyline::Free;
/// A line of [`GRAPH_WIDTH`] that only goes right, in half the bytes. The data is how many bits
/// each `y` has lost, then each point from [`encode_step`].
pub(crate) static GRAPH: &dyn Figure = &Polyline::Graph;
pub(crate) const GRAPH_WIDTH: u8 = 2;
pub(crate) const Y_BITS: u32 = 11;
pub(crate) const LONGEST_STEP: i32 = (1 << (16 - Y_BITS)) - 1;

pub(crate) fn encode(point: Point) -> [u8; 4] {
    let [[a, b], [c, d]] =
        [point.x, point.y].map(|v| (v.clamp(-REACH, REACH) as i16).to_le_bytes());
    [a, b, c, d]
}

/// A point of a graph that lies `step` to the right of the one before.
pub(crate) fn encode_step(step: i32, y: i32) -> [u8; 2] {
    (((step << Y_BITS) | y) as u16).to_le_bytes()
}

/// A stroke between two points, all in subpixels.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Segment {
    pub(crate) from: Point,
    pub(crate) to: Point,
    pub(crate) width: i32,
}

impl Segment {
    /// The pixels that it may touch.
    fn bounds(self) -> Area {
        let half = Point::new_equal(self.width / 2);
        let low = self.from.component_min(self.to) - half;
        let high = self.from.component_max(self.to) + half;
        // Its direction is rounded, so it strays if it is long or does not end on a pixel's edge.
        let span = (self.to - self.from).abs();
        let off_grid = (low.x | low.y | high.x | high.y | self.width) % SUBPIXELS != 0;
        let stray = ((span.x + span.y) / UNIT + i32::from(off_grid)).min(SUBPIXELS);
        let (before, after) = (
            |at| (at - stray) >> 4,
            |at| (at + stray + SUBPIXELS - 1) >> 4,
        );
        Area::from_edges(before(low.x), before(low.y), after(high.x), after(high.y))
    }

    /// Rounded down. A search needs no division, which a Cortex-M0 lacks.
    fn length(self) -> i32 {
        let span = (self.to - self.from).abs();
        let squared = |value: i32| u64::from(value as u32).pow(2);
        let goal = squared(span.x) + squared(span.y);
        let mut length = span.x.max(span.y);
        for bit in (0..i32::BITS - (span.x.min(span.y) / 2).leading_zeros()).rev() {
            if squared(length + (1 << bit)) <= goal {
                length += 1 << bit;
            }
        }
        length
    }

    pub(crate) fn paint(self, canvas: &mut Canvas<'_>, ink: Ink) {
        let bounds = self.bounds();
        if !bounds.overlaps(canvas.clip()) {
            return;
        }
        let span = self.to - self.from;
        let length = self.length().max(1);
        let along = span * UNIT / length;
        let cap = Disc::new(self.width / 2);
        canvas.cover(bounds, ink, |x, y| {
            let (x, y) = (middle(x) - self.from.x, middle(y) - self.from.y);
            match (x * along.x + y * along.y) / UNIT {
                ..=0 => cap.coverage(x, y),
                reached if reached >= length => cap.coverage(x - span.x, y - span.y),
                _ => {
                    let distance = (x * along.y - y * along.x).abs() / (UNIT * SUBPIXELS / FULL);
                    ((self.width + SUBPIXELS) * (FULL / SUBPIXELS / 2) - distance).min(FULL)
                }
            }
        });
    }
}

#[derive(Clone, Copy)]
enum Polyline {
    Free,
    Graph,
}

impl Polyline {
    fn segments(self, item: Item<'_>) -> impl Iterator<Item = Segment> {
        let (&header, mut data) = item.data.split_first().unwrap_or((&0, &[]));
        let width = match self {
            Self::Free => i32::from(header),
            Self::Graph => GRAPH_WIDTH.into(),
        };
        // An even width looks sharp when centered between pixels, an odd one on a pixel.
        let origin =
            item.frame().top_left() * SUBPIXELS + Point::new_equal(width % 2 * SUBPIXELS / 2);
        let mut x = 0;
        let mut next_point = move || {
            let y;
            (x, y, data) = match (self, data) {
                (Self::Free, &[a, b, c, d, ref rest @ ..]) => {
                    let (x, y) = (i16::from_le_bytes([a, b]), i16::from_le_bytes([c, d]));
                    (x.into(), y.into(), rest)
                }
                (Self::Graph, &[a, b, ref rest @ ..]) => {
                    let word = i32::from(u16::from_le_bytes([a, b]));
                    let y = (word & ((1 << Y_BITS) - 1)) << header;
                    (x + (word >> Y_BITS), y, rest)
                }
                _ => return None,
            };
            Some(origin + Point::new(x, y) * SUBPIXELS)
        };
        let mut from = next_point();
        // A lone point is drawn as a dot.
        let mut to = next_point().or(from);
        core::iter::from_fn(move || {
            let segment = Segment {
                from: from?,
                to: to?,
                width: width * SUBPIXELS,
            };
            (from, to) = (to, next_point());
            Some(segment)
        })
    }
}

impl Figure for Polyline {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, _: &mut dyn ImageSource) {
        let ink = canvas.ink(item.shape.color);
        let clip = canvas.clip();
        let (left, right) = (middle(clip.left() - 2), middle(clip.right() + 1));
        for segment in self.segments(item) {
            let (Segment { from, to, .. }, reach) = (segment, segment.width / 2);
            if from.x.min(to.x) - reach <= right {
                if from.x.max(to.x) + reach >= left {
                    segment.paint(canvas, ink);
                }
            } else if matches!(self, Self::Graph) {
                break;
            }
        }
    }

    fn damage(&self, old: Item<'_>, new: Item<'_>, damage: &mut Damage) {
        let both = old.bounds().union(new.bounds());
        let (mut olds, mut news) = (self.segments(old), self.segments(new));
        let pairs = core::iter::from_fn(|| Some([olds.next(), news.next()]));
        let changed = pairs
            .take_while(|&pair| pair != [None, None])
            .filter(|[before, after]| before != after);
        let segments = changed.flatten().flatten();
        damage.add_chain(segments.map(|segment| segment.bounds().intersection(both)));
    }
}
