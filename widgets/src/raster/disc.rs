//! Anti-aliased circles in integers.

use crate::canvas::FULL;

/// Round shapes are placed in sixteenths of a pixel.
pub(crate) const SUBPIXELS: i32 = 16;

/// The middle of a pixel, in subpixels.
pub(crate) fn middle(pixel: i32) -> i32 {
    pixel * SUBPIXELS + SUBPIXELS / 2
}

#[derive(Clone, Copy)]
pub(crate) struct Disc {
    radius: i32,
    reciprocal: i32,
}

impl Disc {
    /// `radius` is in subpixels, and under 2^14.
    pub(crate) fn new(radius: i32) -> Self {
        Self {
            radius,
            reciprocal: (1 << 19) / radius.max(1),
        }
    }

    /// How much of a pixel at this offset from the center it covers.
    ///
    /// Near the edge the distance to it is close to (r² - d²) / 2r, which needs no square root.
    pub(crate) fn coverage(self, x: i32, y: i32) -> i32 {
        if self.radius <= 0 || x.abs().max(y.abs()) > self.radius + SUBPIXELS {
            return 0;
        }
        let half_pixel = self.radius * SUBPIXELS;
        match self.radius * self.radius - x * x - y * y {
            inside if inside >= half_pixel => FULL,
            inside if inside <= -half_pixel => 0,
            inside => FULL / 2 + ((inside * self.reciprocal) >> 16),
        }
    }

    /// The squared distances from the center within which it touches a pixel, and covers it whole.
    pub(crate) fn reaches(self) -> [i32; 2] {
        let (radius, squared) = (self.radius.max(0), self.radius.max(0).pow(2));
        [squared + radius * SUBPIXELS, squared - radius * SUBPIXELS]
    }
}
