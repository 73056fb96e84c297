//! Least squares in integers. With three points it is the exact solution.

use core::fmt;

use embedded_graphics_core::geometry::{Point, Size};

use super::{Axis, Calibration, FRACTION_BITS, RAW_BITS};
use crate::RawPoint;

/// The longest side of the glass whose coefficients fit the stored format.
const MAX_SIDE: u32 = 4096;
/// How much of the ADC's range a side of the glass may span. Real panels span about half to all.
const SPAN_PERCENT: (i128, i128) = (30, 115);
/// The axes may be out of square by an angle whose sine is one over this: 14°.
const MAX_SKEW: i128 = 4;
/// Points count as a line when their spread across it is under about one part in this.
const MIN_BREADTH: i128 = 10;
/// A press may lie one part in this of the longer side from the fit: 5 px of 320.
const MAX_MISS: u32 = 64;

/// Why points give no calibration. The cure is usually to ask for them again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CalibrationError {
    /// A target is off the glass, or a side of the glass is over 4096 pixels.
    BadTarget,
    /// The targets or the presses are on one line, or nearly.
    Collinear,
    /// No real panel has this scale or skew.
    Implausible,
    /// The five presses do not agree: at least one missed its target.
    Inconsistent,
}

impl fmt::Display for CalibrationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::BadTarget => "a target is off the glass, or the glass is over 4096 pixels",
            Self::Collinear => "the points are on one line",
            Self::Implausible => "no panel has this scale or skew",
            Self::Inconsistent => "a press missed its target",
        })
    }
}

impl core::error::Error for CalibrationError {}

impl Calibration {
    /// Solves for three targets on glass of this size, each with the press that was measured.
    ///
    /// Three points always fit, so only a gross miss is noticed. Prefer five.
    ///
    /// # Errors
    ///
    /// [`BadTarget`](CalibrationError::BadTarget), [`Collinear`](CalibrationError::Collinear) or
    /// [`Implausible`](CalibrationError::Implausible).
    pub fn from_three_points(
        size: Size,
        points: [(Point, RawPoint); 3],
    ) -> Result<Self, CalibrationError> {
        fit(size, &points)
    }

    /// Finds the best fit for five targets, which averages out the aim of each press.
    ///
    /// # Errors
    ///
    /// Any [`CalibrationError`].
    pub fn from_five_points(
        size: Size,
        points: [(Point, RawPoint); 5],
    ) -> Result<Self, CalibrationError> {
        fit(size, &points)
    }
}

type Pair = (Point, RawPoint);
/// Picks one of a pair's four coordinates.
type Coordinate = fn(&Pair) -> i32;

const TARGET_X: Coordinate = |(target, _)| target.x;
const TARGET_Y: Coordinate = |(target, _)| target.y;
const RAW_X: Coordinate = |(_, raw)| raw.x.into();
const RAW_Y: Coordinate = |(_, raw)| raw.y.into();

/// Takes three to five points. With 12-bit targets and 16-bit presses no term passes 2^110.
pub(super) fn fit(size: Size, points: &[Pair]) -> Result<Calibration, CalibrationError> {
    let within = |position: i32, side| u32::try_from(position).is_ok_and(|at| at < side);
    let on_glass = |(at, _): &Pair| within(at.x, size.width) && within(at.y, size.height);
    let longer_side = size.width.max(size.height);
    if longer_side > MAX_SIDE || !points.iter().all(on_glass) {
        return Err(CalibrationError::BadTarget);
    }
    if is_line(points, TARGET_X, TARGET_Y) || is_line(points, RAW_X, RAW_Y) {
        return Err(CalibrationError::Collinear);
    }

    let x = solve(points, TARGET_X, size.width as u16).ok_or(CalibrationError::Implausible)?;
    let y = solve(points, TARGET_Y, size.height as u16).ok_or(CalibrationError::Implausible)?;
    let max_miss = u64::from(longer_side.div_ceil(MAX_MISS));
    let misses = |&(target, raw): &Pair| {
        x.unclamped(raw).abs_diff(target.x.into()) > max_miss
            || y.unclamped(raw).abs_diff(target.y.into()) > max_miss
    };
    if points.iter().any(misses) {
        return Err(CalibrationError::Inconsistent);
    }
    if !(has_plausible_scale(&x) && has_plausible_scale(&y) && are_square(&x, &y)) {
        return Err(CalibrationError::Implausible);
    }
    Ok(Calibration { x, y })
}

fn sum(points: &[Pair], a: Coordinate) -> i64 {
    points.iter().map(|point| i64::from(a(point))).sum()
}

/// The covariance times the square of the number of points, which keeps it whole.
fn covariance(points: &[Pair], a: Coordinate, b: Coordinate) -> i128 {
    let products: i64 = points
        .iter()
        .map(|point| i64::from(a(point)) * i64::from(b(point)))
        .sum();
    (points.len() as i64 * products - sum(points, a) * sum(points, b)).into()
}

fn determinant(points: &[Pair], x: Coordinate, y: Coordinate) -> i128 {
    covariance(points, x, x) * covariance(points, y, y) - covariance(points, x, y).pow(2)
}

fn is_line(points: &[Pair], x: Coordinate, y: Coordinate) -> bool {
    let spread = covariance(points, x, x) + covariance(points, y, y);
    determinant(points, x, y) * MIN_BREADTH.pow(2) <= spread.pow(2)
}

/// Cramer's rule. The presses are not on a line, so the determinant is positive.
fn solve(points: &[Pair], target: Coordinate, pixels: u16) -> Option<Axis> {
    let slope = |along: Coordinate, other: Coordinate| {
        let numerator = covariance(points, along, target) * covariance(points, other, other)
            - covariance(points, other, target) * covariance(points, along, other);
        let scaled = numerator << (FRACTION_BITS + RAW_BITS);
        i32::try_from(scaled / determinant(points, along, other)).ok()
    };
    let (per_raw_x, per_raw_y) = (slope(RAW_X, RAW_Y)?, slope(RAW_Y, RAW_X)?);
    let from_slopes =
        i64::from(per_raw_x) * sum(points, RAW_X) + i64::from(per_raw_y) * sum(points, RAW_Y);
    let offsets = (sum(points, target) << FRACTION_BITS) - (from_slopes >> RAW_BITS);
    let offset = i32::try_from(offsets / points.len() as i64).ok()?;
    Some(Axis {
        pixels,
        per_raw_x,
        per_raw_y,
        offset,
    })
}

fn dot(a: &Axis, b: &Axis) -> i128 {
    i128::from(a.per_raw_x) * i128::from(b.per_raw_x)
        + i128::from(a.per_raw_y) * i128::from(b.per_raw_y)
}

fn has_plausible_scale(axis: &Axis) -> bool {
    // Compared as squares, to need no root.
    let side = (100 * (i128::from(axis.pixels) << FRACTION_BITS)).pow(2);
    let span = |percent: i128| percent.pow(2) * dot(axis, axis);
    (span(SPAN_PERCENT.0)..=span(SPAN_PERCENT.1)).contains(&side)
}

/// Only for axes of plausible scale, which keeps the products in range.
fn are_square(x: &Axis, y: &Axis) -> bool {
    (MAX_SKEW * dot(x, y)).pow(2) <= dot(x, x) * dot(y, y)
}
