//! Vertical gradients, dithered so that a display's few colors show no bands.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::{
    Figure, ImageSource, Item,
    disc::{Disc, SUBPIXELS, middle},
};
use crate::canvas::{Canvas, FULL, Ink};

/// The shape's color is the top's. The data is the radius, then the bottom's red, green and blue.
pub(crate) static FIGURE: &dyn Figure = &GradientFigure;

/// Bayer's matrix. An ordered pattern is the same however the bands fall.
const THRESHOLDS: [[u8; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];

struct GradientFigure;

impl Figure for GradientFigure {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, _: &mut dyn ImageSource) {
        let &[radius, red, green, blue] = item.data else {
            return;
        };
        let (frame, clip, radius) = (item.frame(), canvas.clip(), i32::from(radius));
        let (corner, centers) = (Disc::new(radius * SUBPIXELS), frame.inset(radius, radius));
        // A 3-byte band is mostly shown with six bits.
        let fulls = if canvas.is_wide() {
            [63; 3]
        } else {
            [31, 63, 31]
        };
        let levels = |color: Rgb888| {
            let channels = [color.r(), color.g(), color.b()];
            [0, 1, 2].map(|index| i32::from(channels[index]) * fulls[index] * 257)
        };
        let (top, bottom) = (
            levels(item.shape.color),
            levels(Rgb888::new(red, green, blue)),
        );
        let steps =
            [0, 1, 2].map(|index| (bottom[index] - top[index]) / (frame.height() - 1).max(1));

        for y in clip.top()..clip.bottom() {
            let row = y - frame.top();
            let inks = THRESHOLDS[row as usize % 4].map(|threshold| {
                let nudge = i32::from(threshold) * 4096 + 2048;
                let [red, green, blue] =
                    [0, 1, 2].map(|i| ((top[i] + steps[i] * row + nudge) >> 16) as u8);
                Ink(match canvas.is_wide() {
                    true => [red, green, blue].map(|level| level << 2 | level >> 4),
                    false => [red << 3 | green >> 3, green << 5 | blue, 0],
                })
            });
            let ink = |x: i32| inks[(x - frame.left()) as usize % 4];
            let is_straight = (centers.top()..centers.bottom()).contains(&y);
            if is_straight && !canvas.is_wide() {
                let pixels = canvas.bytes_at(clip.left(), y).as_chunks_mut().0;
                for (x, pixel) in (clip.left()..clip.right()).zip(pixels) {
                    *pixel = ink(x).rgb565();
                }
                continue;
            }
            let beyond = |at: i32, low: i32, high: i32| match at {
                _ if at < low => Some(middle(at - low)),
                _ if at >= high => Some(middle(at - high)),
                _ => None,
            };
            let down = beyond(y, centers.top(), centers.bottom());
            for x in clip.left()..clip.right() {
                let offset = beyond(x, centers.left(), centers.right()).zip(down);
                canvas.blend(
                    x,
                    y,
                    ink(x),
                    offset.map_or(FULL, |(x, y)| corner.coverage(x, y)),
                );
            }
        }
    }
}
