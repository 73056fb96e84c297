//! A line of text into a band.

use embedded_graphics_core::geometry::Point;

use super::rect;
use crate::{
    canvas::{Canvas, Ink},
    text::{Brush, Font, Pen, Shades, encode},
};

/// `origin` is where the baseline starts.
pub(crate) fn paint(
    canvas: &mut Canvas<'_>,
    font: &Font,
    mut text: &[u8],
    origin: Point,
    ink: Ink,
) {
    let clip = canvas.clip();
    let (left, right) = (clip.left() - origin.x, clip.right() - origin.x);
    let shades = Shades::new(ink);
    let (mut brush, mut pen) = (Brush { canvas, shades }, Pen::new(font));
    while pen.next(&mut text).is_some() {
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
    paint(canvas, font, encode(key, &mut [0; 4]), pen, ink);
}
