//! Rectangles with anti-aliased corners. The radius is at most half the shorter side.

use super::{
    Canvas,
    canvas::Ink,
    disc::{Disc, SUBPIXELS, middle},
};
use crate::geometry::Area;

pub(crate) fn fill(canvas: &mut Canvas<'_>, area: Area, radius: i32, ink: Ink) {
    let (top, rest) = area.split_top(radius);
    let (bottom, between) = rest.split_bottom(radius);
    canvas.fill(between, ink);
    canvas.fill(top.inset(radius, 0), ink);
    canvas.fill(bottom.inset(radius, 0), ink);
    corners(canvas, area, radius, 0, ink);
}

pub(crate) fn outline(canvas: &mut Canvas<'_>, area: Area, radius: i32, stroke: i32, ink: Ink) {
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
    corners(canvas, area, radius, radius - stroke, ink);
}

fn corners(canvas: &mut Canvas<'_>, area: Area, radius: i32, hole: i32, ink: Ink) {
    let (outer, inner) = (Disc::new(radius * SUBPIXELS), Disc::new(hole * SUBPIXELS));
    let centers = area.inset(radius, radius);
    for (left, center_x) in [
        (area.left(), centers.left()),
        (centers.right(), centers.right()),
    ] {
        for (top, center_y) in [
            (area.top(), centers.top()),
            (centers.bottom(), centers.bottom()),
        ] {
            let corner = Area::from_edges(left, top, left + radius, top + radius);
            canvas.cover(corner, ink, |x, y| {
                let (x, y) = (middle(x - center_x), middle(y - center_y));
                outer.coverage(x, y) - inner.coverage(x, y)
            });
        }
    }
}
