//! Anti-aliased lines with round ends.

use embedded_graphics_core::geometry::Point;

use super::{
    Canvas, Figure, ImageSource, Item,
    canvas::{FULL, Ink},
    disc::{Disc, SUBPIXELS, middle},
};
use crate::geometry::{Area, Damage};

/// The length of a direction vector.
const UNIT: i32 = 1 << 10;
/// Points are held within this many pixels of the frame's corner.
const REACH: i32 = 8191;

/// The data is the width in pixels, then each point from [`encode`].
pub(crate) static FIGURE: &dyn Figure = &PolylineFigure;

pub(crate) fn encode(point: Point) -> [u8; 4] {
    let [[a, b], [c, d]] =
        [point.x, point.y].map(|v| (v.clamp(-REACH, REACH) as i16).to_le_bytes());
    [a, b, c, d]
}

/// A stroke between two points, all in subpixels.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Segment {
    pub(crate) from: Point,
    pub(crate) to: Point,
    pub(crate) width: i32,
}

impl Segment {
    fn bounds(self) -> Area {
        let reach = self.width / 2 + SUBPIXELS;
        let low = self.from.component_min(self.to) - Point::new(reach, reach);
        let high = self.from.component_max(self.to) + Point::new(reach, reach);
        Area::from_edges(low.x >> 4, low.y >> 4, (high.x >> 4) + 1, (high.y >> 4) + 1)
    }

    pub(crate) fn paint(self, canvas: &mut Canvas<'_>, ink: Ink) {
        let bounds = self.bounds();
        if !bounds.overlaps(canvas.clip()) {
            return;
        }
        let span = self.to - self.from;
        let squared = |value: i32| u64::from(value.unsigned_abs()).pow(2);
        let length = ((squared(span.x) + squared(span.y)).isqrt() as i32).max(1);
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

fn segments(item: Item<'_>) -> impl Iterator<Item = Segment> {
    let (&width, points) = item.data.split_first().unwrap_or((&0, &[]));
    let origin = item.frame().top_left();
    // An even width looks sharp when centered between pixels, an odd one on a pixel.
    let nudge = i32::from(width % 2) * SUBPIXELS / 2;
    let points = points.as_chunks().0.iter().map(move |&[a, b, c, d]| {
        let point = Point::new(
            i16::from_le_bytes([a, b]).into(),
            i16::from_le_bytes([c, d]).into(),
        );
        (origin + point) * SUBPIXELS + Point::new(nudge, nudge)
    });
    // A lone point is drawn as a dot.
    let ends = points.clone().skip(usize::from(points.len() > 1));
    points.zip(ends).map(move |(from, to)| Segment {
        from,
        to,
        width: i32::from(width) * SUBPIXELS,
    })
}

struct PolylineFigure;

impl Figure for PolylineFigure {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, _: &mut dyn ImageSource) {
        let ink = canvas.ink(item.shape.color);
        segments(item).for_each(|segment| segment.paint(canvas, ink));
    }

    fn damage(&self, old: Item<'_>, new: Item<'_>, damage: &mut Damage) {
        let both = old.bounds().union(new.bounds());
        let (mut olds, mut news) = (segments(old), segments(new));
        loop {
            match [olds.next(), news.next()] {
                [None, None] => break,
                [before, after] if before == after => {}
                changed => {
                    for segment in changed.into_iter().flatten() {
                        damage.add(segment.bounds().intersection(both));
                    }
                }
            }
        }
    }
}
