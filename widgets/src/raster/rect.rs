//! Rectangles with anti-aliased corners. The radius is at most half the shorter side.

use super::disc::{Disc, SUBPIXELS, middle};
use crate::{
    canvas::{Canvas, FULL, Ink},
    geometry::Area,
};

/// Whether `clip` lies between the corners, across or down.
#[inline(never)]
pub(super) fn is_clear_of_corners(clip: Area, area: Area, radius: i32) -> bool {
    area.left() + radius <= clip.left() && clip.right() <= area.right() - radius
        || area.top() + radius <= clip.top() && clip.bottom() <= area.bottom() - radius
}

pub(crate) fn fill(canvas: &mut Canvas<'_>, area: Area, radius: i32, ink: Ink) {
    if is_clear_of_corners(canvas.clip(), area, radius) {
        return canvas.fill(area, ink);
    }
    canvas.fill(area.inset(0, radius), ink);
    corners(canvas, area, radius, None, ink);
}

pub(crate) fn outline(canvas: &mut Canvas<'_>, area: Area, radius: i32, stroke: i32, ink: Ink) {
    let clear = is_clear_of_corners(canvas.clip(), area, radius);
    if clear && area.inset(stroke, stroke).covers(canvas.clip()) {
        return;
    }
    let (across, down) = (area.inset(radius, 0), area.inset(0, radius));
    let sides = [
        across.split_top(stroke),
        across.split_bottom(stroke),
        down.split_left(stroke),
        down.split_right(stroke),
    ];
    for (side, _) in sides {
        canvas.fill(side, ink);
    }
    if !clear {
        corners(canvas, area, radius, Some(radius - stroke), ink);
    }
}

/// Paints the rows that have corners: with no `hole` from side to side, else the corners alone.
#[inline(never)]
fn corners(canvas: &mut Canvas<'_>, area: Area, radius: i32, hole: Option<i32>, ink: Ink) {
    let clip = canvas.clip();
    let (top, bottom) = (area.top() + radius, area.bottom() - radius);
    let upper = area.top().max(clip.top())..top.min(clip.bottom());
    let lower = bottom.max(clip.top())..area.bottom().min(clip.bottom());
    let outer = Disc::new(radius * SUBPIXELS);
    let inner = hole.map(|hole| Disc::new(hole * SUBPIXELS));
    for y in upper.chain(lower) {
        let down = middle(y - if y < top { top } else { bottom });
        // From both sides inwards, until the rest of the row is all ink or all hole.
        let mut inset = 0;
        while inset < radius {
            let across = middle(inset - radius);
            let mut coverage = outer.coverage(across, down);
            match inner.map(|inner| inner.coverage(across, down)) {
                None if coverage == FULL => break,
                Some(FULL) => break,
                taken => coverage -= taken.unwrap_or(0),
            }
            for x in [area.left() + inset, area.right() - 1 - inset] {
                if coverage > 0 && (clip.left()..clip.right()).contains(&x) {
                    canvas.blend(x, y, ink, coverage);
                }
            }
            inset += 1;
        }
        if hole.is_none() {
            let rest = Area::from_edges(area.left() + inset, y, area.right() - inset, y + 1);
            canvas.fill(rest, ink);
        }
    }
}
