//! One series as a line, thinned to what the width can show.

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb888};

use crate::{
    geometry::Area,
    raster::{
        Art,
        polyline::{GRAPH, GRAPH_WIDTH, LONGEST_STEP, Y_BITS, encode_step},
    },
    ui::Painter,
    widgets::number::Scale,
};

/// The least width of a stretch that gets four bytes, which bounds the line's memory.
const STRETCH_WIDTH: i32 = 5;

/// Spreads `slots` samples across `plot`, each its `rises` above the bottom, and keeps to `area`.
pub(super) fn paint(
    painter: &mut Painter<'_>,
    area: Area,
    plot: Area,
    slots: usize,
    rises: &mut dyn Iterator<Item = i32>,
    color: Rgb888,
) {
    let steps = slots.max(2) - 1;
    let per_stretch = steps.div_ceil((plot.width() / STRETCH_WIDTH).max(1) as usize);
    let reach = i32::from(GRAPH_WIDTH);
    let frame = plot.inset(-reach, -reach).intersection(area);
    let corner = plot.top_left() - frame.top_left();
    let across = Scale::new(&(0..=steps as u32));
    let place = |index: usize, rise: i32| {
        let x = across.to_pixels(index as u32, plot.width());
        corner + Point::new(x, plot.height() - rise)
    };
    let lost_bits = (i32::BITS - (plot.height() + reach).leading_zeros()).saturating_sub(Y_BITS);
    let far_apart = plot.width() / steps as i32 >= LONGEST_STEP;
    if per_stretch == 1 && (far_apart || lost_bits > 0) {
        let points = rises.enumerate().map(|(index, rise)| place(index, rise));
        return painter.polyline(frame, points, GRAPH_WIDTH, color);
    }
    // Two stretches are never wider than the longest step.
    painter.add(frame, color, Art::Figure(GRAPH), |scene| {
        scene.write(&[lost_bits as u8]);
        let mut last_x = 0;
        thin(rises, per_stretch, &mut |index, rise| {
            let Point { x, y } = place(index, rise);
            scene.write(&encode_step(x - last_x, y >> lost_bits));
            last_x = x;
        });
    });
}

/// Keeps, in order, the first and last values and the lowest and highest of each stretch between.
fn thin(values: &mut dyn Iterator<Item = i32>, stretch: usize, keep: &mut dyn FnMut(usize, i32)) {
    let mut values = values.enumerate();
    let Some(mut last) = values.next() else {
        return;
    };
    let mut unkept = 0;
    let mut keep_once = |(index, value)| {
        if index >= unkept {
            keep(index, value);
            unkept = index + 1;
        }
    };
    keep_once(last);
    while let Some(first) = values.next() {
        let (mut lowest, mut highest) = (first, first);
        last = first;
        for sample in values.by_ref().take(stretch - 1) {
            last = sample;
            if sample.1 < lowest.1 {
                lowest = sample;
            } else if sample.1 > highest.1 {
                highest = sample;
            }
        }
        keep_once(lowest.min(highest));
        keep_once(lowest.max(highest));
    }
    keep_once(last);
}
