//! The map from plate positions to pixels: finding it, using it and saving it.

mod calibrator;
mod fit;
mod stored;

use embedded_graphics_core::geometry::{Point, Size};

pub use self::{calibrator::Calibrator, fit::CalibrationError, stored::LoadError};
use crate::RawPoint;

/// Coefficients are in 1/65536 of a pixel.
const FRACTION_BITS: u32 = 16;
/// Raw positions are in 1/65536 of full scale.
const RAW_BITS: u32 = 16;

/// An affine map from the plates to the glass. It covers offset, scale, skew, and swapped or
/// reversed wires.
///
/// The default spreads the ADC's full scale over 320x240.
///
/// ```
/// use embedded_graphics_core::geometry::{Point, Size};
/// use resistive_touch::{Calibration, RawPoint};
///
/// let calibration = Calibration::from_three_points(
///     Size::new(320, 240),
///     [
///         (Point::new(40, 40), RawPoint { x: 12_000, y: 14_000 }),
///         (Point::new(280, 40), RawPoint { x: 54_000, y: 14_000 }),
///         (Point::new(280, 200), RawPoint { x: 54_000, y: 52_000 }),
///     ],
/// )?;
/// assert_eq!(calibration.apply(RawPoint { x: 33_000, y: 33_000 }), Point::new(160, 120));
/// assert_eq!(Calibration::from_bytes(&calibration.to_bytes()), Ok(calibration));
/// # Ok::<(), resistive_touch::CalibrationError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Calibration {
    x: Axis,
    y: Axis,
}

impl Calibration {
    pub(crate) const FULL_SCALE: Self = Self {
        x: Axis {
            pixels: 320,
            per_raw_x: 320 << FRACTION_BITS,
            per_raw_y: 0,
            offset: 0,
        },
        y: Axis {
            pixels: 240,
            per_raw_x: 0,
            per_raw_y: 240 << FRACTION_BITS,
            offset: 0,
        },
    };

    /// The size of the glass.
    pub const fn size(&self) -> Size {
        Size::new(self.x.pixels as u32, self.y.pixels as u32)
    }

    /// The nearest pixel of the glass.
    pub fn apply(&self, raw: RawPoint) -> Point {
        Point::new(self.x.pixel(raw), self.y.pixel(raw))
    }
}

impl Default for Calibration {
    fn default() -> Self {
        Self::FULL_SCALE
    }
}

/// One coordinate of the map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Axis {
    /// The glass's length; never zero.
    pixels: u16,
    /// The change over the full scale of raw X.
    per_raw_x: i32,
    /// The change over the full scale of raw Y.
    per_raw_y: i32,
    offset: i32,
}

impl Axis {
    fn pixel(&self, raw: RawPoint) -> i32 {
        self.unclamped(raw).clamp(0, i64::from(self.pixels) - 1) as i32
    }

    fn unclamped(&self, raw: RawPoint) -> i64 {
        let slope = i64::from(self.per_raw_x) * i64::from(raw.x)
            + i64::from(self.per_raw_y) * i64::from(raw.y);
        let half_pixel = 1 << (FRACTION_BITS - 1);
        ((slope >> RAW_BITS) + i64::from(self.offset) + half_pixel) >> FRACTION_BITS
    }
}
