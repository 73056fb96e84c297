//! How the sensor lies on the glass, from four taps.

use embedded_graphics::prelude::{Point, Size};

/// They lie evenly around the middle of the glass.
pub(crate) const TARGETS: [Point; 4] = [
    Point::new(30, 30),
    Point::new(289, 30),
    Point::new(30, 209),
    Point::new(289, 209),
];

/// Taps that are closer than this, in the sensor's steps, did not follow the crosses.
const LEAST_DISTANCE: i32 = 32;
/// A finger cannot tell resolutions apart that are closer than this.
const TOLERANCE_PERCENT: u32 = 8;
const USUAL_RESOLUTIONS: [u32; 14] = [
    240, 256, 272, 320, 480, 512, 600, 640, 720, 768, 800, 1024, 1280, 2048,
];

/// The settings of `st1633::Config` that put a touch under its finger.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Axes {
    pub(crate) swap_xy: bool,
    pub(crate) mirror_x: bool,
    pub(crate) mirror_y: bool,
    /// What the taps span, if that is not what the chip announces.
    pub(crate) resolution: Option<Size>,
}

impl Axes {
    /// Takes the sensor's positions for [`TARGETS`]. Gives `None` if they form no upright rectangle.
    pub(crate) fn solve(taps: [Point; 4], announced: Size) -> Option<Self> {
        let along_top = (taps[1] - taps[0]).abs();
        let swap_xy = along_top.y > along_top.x;
        let [a, b, c, d] = taps.map(|tap| {
            if swap_xy {
                Point::new(tap.y, tap.x)
            } else {
                tap
            }
        });

        let (across, down) = (b.x - a.x, c.y - a.y);
        let is_straight = |length: i32, errors: [i32; 2]| {
            length.abs() >= LEAST_DISTANCE
                && errors.iter().all(|error| 4 * error.abs() < length.abs())
        };
        if !is_straight(across, [c.x - a.x, d.x - b.x])
            || !is_straight(down, [b.y - a.y, d.y - c.y])
        {
            return None;
        }

        // Their mean is the middle of the glass, which is half the span.
        let span =
            taps.into_iter().fold(Point::zero(), |sum, tap| sum + tap) / 2 + Point::new(1, 1);
        let resolution = Size::new(
            likeliest(span.x.unsigned_abs(), announced.width),
            likeliest(span.y.unsigned_abs(), announced.height),
        );
        Some(Self {
            swap_xy,
            mirror_x: across < 0,
            mirror_y: down < 0,
            resolution: (resolution != announced).then_some(resolution),
        })
    }
}

/// The announced resolution if the measured one bears it out, or else a usual one that is close.
fn likeliest(measured: u32, announced: u32) -> u32 {
    let is_within = |percent, steps: u32| 100 * steps.abs_diff(measured) <= percent * measured;
    if is_within(TOLERANCE_PERCENT, announced) {
        return announced;
    }
    let usual = USUAL_RESOLUTIONS
        .into_iter()
        .min_by_key(|steps| steps.abs_diff(measured));
    usual
        .filter(|&steps| is_within(TOLERANCE_PERCENT / 2, steps))
        .unwrap_or(measured)
}
