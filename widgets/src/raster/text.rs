//! Glyphs into a band.

use embedded_graphics_core::geometry::Point;

use super::{Canvas, canvas::Ink, mask::Shades, rect};
use crate::text::{Font, Glyph, Pen, smooth, u8g2};

/// What the glyphs of a line are painted with.
pub(crate) struct Brush<'a, 'b> {
    canvas: &'a mut Canvas<'b>,
    shades: Shades,
}

/// `origin` is where the baseline starts.
pub(crate) fn paint(canvas: &mut Canvas<'_>, font: &Font, text: &str, origin: Point, ink: Ink) {
    let clip = canvas.clip();
    let (left, right) = (clip.left() - origin.x, clip.right() - origin.x);
    let shades = Shades::new(ink);
    let (mut brush, mut pen) = (Brush { canvas, shades }, Pen::new(font));
    let mut rest = text.chars();
    while pen.next(&mut rest).is_some() {
        let glyph = &pen.glyph;
        if glyph.left + i32::from(glyph.width) <= left {
            continue;
        }
        if glyph.left >= right {
            // No later glyph reaches back this far, and no mark is that much wider than its letter.
            if glyph.left - i32::from(font.reach_left) - font.line_height() / 2 >= right {
                break;
            }
        } else if glyph.is_missing() {
            let frame = glyph.ink().translate(origin.x, origin.y);
            rect::outline(brush.canvas, frame, 0, 1, ink);
        } else {
            (glyph.font.paint)(&mut brush, glyph, origin);
        }
    }
}

pub(crate) fn paint_glyph(canvas: &mut Canvas<'_>, font: &Font, key: char, pen: Point, ink: Ink) {
    paint(canvas, font, key.encode_utf8(&mut [0; 4]), pen, ink);
}

/// Paints a glyph of a u8g2 font.
pub(crate) fn paint_runs(brush: &mut Brush<'_, '_>, glyph: &Glyph<'_>, origin: Point) {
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
pub(crate) fn paint_masks(brush: &mut Brush<'_, '_>, glyph: &Glyph<'_>, origin: Point) {
    smooth::for_each_mask(glyph, |mask| brush.shades.paint(brush.canvas, mask, origin));
}
