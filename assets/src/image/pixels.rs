//! Scaling and dithering.

use super::encode::Pixel;

/// RGBA from 0 to 255 with the alpha multiplied in, so that hidden colors do not bleed.
type Color = [f32; 4];

pub(super) struct Pixels {
    pub(super) width: usize,
    colors: Vec<Color>,
}

impl Pixels {
    pub(super) fn premultiplied(colors: &[[u8; 4]], width: u32) -> Self {
        Self {
            width: width as usize,
            colors: colors.iter().map(|color| color.map(f32::from)).collect(),
        }
    }

    /// From RGBA rows of `own_width` pixels.
    pub(super) fn scaled(colors: &[[u8; 4]], own_width: u32, (width, height): (u32, u32)) -> Self {
        let (own_width, width) = (own_width as usize, width as usize);
        let premultiply = |[red, green, blue, alpha]: [u8; 4]| {
            let share = alpha as f32 / 255.0;
            let [red, green, blue] = [red as f32, green as f32, blue as f32];
            [red * share, green * share, blue * share, alpha as f32]
        };
        let across = weights(own_width, width);
        let mut narrow = Vec::new();
        for row in colors.chunks(own_width) {
            narrow.extend(across.iter().map(|taps| sum(taps, |x| premultiply(row[x]))));
        }
        let mut scaled = Vec::new();
        for taps in weights(colors.len() / own_width, height as usize) {
            scaled.extend((0..width).map(|x| sum(&taps, |y| narrow[y * width + x])));
        }
        Self {
            width,
            colors: scaled,
        }
    }

    /// With `dither`, each pixel's error goes to its neighbors as in Floyd and Steinberg's method.
    pub(super) fn to_rgb565(&self, dither: bool) -> Vec<Pixel> {
        let width = self.width;
        let mut errors = vec![[0.0f32; 3]; self.colors.len() + width + 1];
        let convert = |(index, color): (usize, &Color)| {
            let (alpha, x) = (color[3].round() as u8, index % width);
            if alpha == 0 {
                return Pixel { color: 0, alpha };
            }
            let mut packed = 0;
            for (channel, bits) in [5, 6, 5].into_iter().enumerate() {
                let exact = color[channel] * 255.0 / color[3] + errors[index][channel];
                let (exact, full) = (exact.clamp(0.0, 255.0), f32::from((1u8 << bits) - 1));
                let level = (exact * full / 255.0).round();
                packed = packed << bits | level as u16;
                let error = exact - (level * 255.0 / full).round();
                let (left, right) = (x > 0, x + 1 < width);
                let neighbors = [
                    (right, 1, 7.0),
                    (left, width - 1, 3.0),
                    (true, width, 5.0),
                    (right, width + 1, 1.0),
                ];
                for (exists, offset, share) in neighbors {
                    if dither && exists {
                        errors[index + offset][channel] += error * share / 16.0;
                    }
                }
            }
            Pixel {
                color: packed,
                alpha,
            }
        };
        self.colors.iter().enumerate().map(convert).collect()
    }
}

/// For each new pixel of a line, the old ones under it and their shares. It covers at least one
/// old pixel's width, so shrinking averages and enlarging interpolates.
fn weights(old: usize, new: usize) -> Vec<Vec<(usize, f32)>> {
    let step = old as f64 / new as f64;
    let taps = |index: usize| {
        let (middle, reach) = ((index as f64 + 0.5) * step, step.max(1.0) / 2.0);
        let (start, end) = ((middle - reach).max(0.0), (middle + reach).min(old as f64));
        let share = |at: f64| ((at + 1.0).min(end) - at.max(start)) / (end - start);
        let covered = start as usize..end.ceil() as usize;
        covered.map(|at| (at, share(at as f64) as f32)).collect()
    };
    (0..new).map(taps).collect()
}

fn sum(taps: &[(usize, f32)], color: impl Fn(usize) -> Color) -> Color {
    let mut total = [0.0; 4];
    for &(at, share) in taps {
        let [red, green, blue, alpha] = color(at);
        total[0] += red * share;
        total[1] += green * share;
        total[2] += blue * share;
        total[3] += alpha * share;
    }
    total
}
