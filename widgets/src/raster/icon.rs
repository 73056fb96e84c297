//! Icons made of strokes.

use embedded_graphics_core::geometry::Point;

use super::{Canvas, Figure, Item, disc::SUBPIXELS, polyline::Segment};

/// A small anti-aliased line drawing that takes the color of the text around it.
/// See [`icons`](crate::icons) for the built-in ones.
///
/// ```
/// use ssd2119_widgets::Icon;
///
/// static PLAY: Icon = Icon::new(&[&[(8, 5), (19, 12), (8, 19), (8, 5)]]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Icon {
    strokes: &'static [&'static [(u8, u8)]],
}

impl Icon {
    /// The side of the grid that icons are drawn on, and their size in controls, in pixels.
    pub const SIZE: i32 = 24;

    /// Each stroke joins its `(x, y)` points with a line two grid units wide.
    pub const fn new(strokes: &'static [&'static [(u8, u8)]]) -> Self {
        Self { strokes }
    }
}

impl Figure for Icon {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>) {
        let frame = item.frame();
        let scale = |units: u8| i32::from(units) * frame.width().min(1024) * SUBPIXELS / Self::SIZE;
        let place =
            |&(x, y): &(u8, u8)| frame.top_left() * SUBPIXELS + Point::new(scale(x), scale(y));
        let ink = canvas.ink(item.shape.color);
        for stroke in self.strokes {
            for (from, to) in stroke.iter().zip(stroke.iter().skip(1)) {
                Segment {
                    from: place(from),
                    to: place(to),
                    width: scale(2),
                }
                .paint(canvas, ink);
            }
        }
    }
}
