//! One glyph into a band. A font points to its kind's painter, so that the other is not linked.

use embedded_graphics_core::geometry::Point;

use super::{Glyph, smooth, u8g2};
use crate::canvas::{Canvas, Ink};

/// What the glyphs of a line are painted with.
pub(crate) struct Brush<'a, 'b> {
    pub(crate) canvas: &'a mut Canvas<'b>,
    pub(crate) shades: Shades,
}

/// An ink, and what each value of a mask makes of it on the color that it was first laid on.
/// Text is nearly always on one color, so most pixels take no arithmetic.
pub(crate) struct Shades {
    pub(crate) ink: Ink,
    /// The bits a pixel that the table is for; at first 0.
    pub(super) bits: u8,
    /// The first, for no coverage, is the color underneath.
    pub(super) table: [u16; 16],
}

impl Shades {
    pub(crate) fn new(ink: Ink) -> Self {
        Self {
            ink,
            bits: 0,
            table: [0; 16],
        }
    }
}

/// Paints a glyph of a u8g2 font.
pub(super) fn paint_runs(brush: &mut Brush<'_, '_>, glyph: &Glyph<'_>, origin: Point) {
    let (corner, clip) = (
        origin + Point::new(glyph.left, glyph.top),
        brush.canvas.clip(),
    );
    let rows = i32::from(glyph.height).min(clip.bottom() - corner.y);
    u8g2::for_each_run(glyph, rows, |start, length| {
        let (y, left) = (corner.y + start.y, corner.x + start.x);
        if y >= clip.top() {
            let columns = left.max(clip.left())..(left + length).min(clip.right());
            columns.for_each(|x| brush.canvas.put(x, y, brush.shades.ink));
        }
    });
}

/// Paints an anti-aliased glyph.
pub(super) fn paint_masks(brush: &mut Brush<'_, '_>, glyph: &Glyph<'_>, origin: Point) {
    smooth::for_each_mask(glyph, |mask| brush.shades.paint(brush.canvas, mask, origin));
}
