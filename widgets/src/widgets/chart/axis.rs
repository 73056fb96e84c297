//! Ranges with round ticks, and the ticks' labels.

use core::fmt;

/// Values laid along some pixels. It runs backwards if `end` is below `start`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Axis {
    start: i64,
    end: i64,
    step: i64,
}

/// The first of 1, 2, 5, 10, 20 and so on that is large enough.
fn round_step(is_enough: impl Fn(i64) -> bool) -> i64 {
    const LARGEST: i64 = 10_000_000_000;
    let decades = core::iter::successors(Some(1), |&ten| (ten < LARGEST).then_some(ten * 10));
    let mut steps = decades.flat_map(|ten| [ten, 2 * ten, 5 * ten]);
    steps.find(|&step| is_enough(step)).unwrap_or(LARGEST)
}

impl Axis {
    /// Exactly this range, with ticks no closer than one part in `parts`.
    pub(super) fn exact((start, end): (i64, i64), parts: i32) -> Self {
        let step = round_step(|step| step * i64::from(parts.max(1)) >= (end - start).abs());
        Self { start, end, step }
    }

    /// The least range from tick to tick that holds these values, in up to `parts` steps, or two.
    pub(super) fn around(low: i64, high: i64, parts: i32) -> Self {
        // Flat data go in the middle, but zeros lie on the floor.
        let (low, high) = match (low, high) {
            (0, 0) => (0, 1),
            _ if low == high => (low - 1, high + 1),
            _ => (low, high),
        };
        let ends = |step| (low.div_euclid(step), -(-high).div_euclid(step));
        let step = round_step(|step| ends(step).1 - ends(step).0 <= i64::from(parts.max(2)));
        let (start, end) = ends(step);
        Self {
            start: start * step,
            end: end * step,
            step,
        }
    }

    /// How far along `length` pixels `value` is, or the nearer end.
    pub(super) fn to_pixels(self, value: i64, length: i32) -> i32 {
        let (span, offset) = (self.end - self.start, value - self.start);
        let (span, offset) = match span {
            0 => (2, 1 + offset.signum()),
            _ => (span.abs(), (offset * span.signum()).clamp(0, span.abs())),
        };
        ((offset * i64::from(length) + span / 2) / span) as i32
    }

    /// The multiples of the step that are in the range, lowest first.
    pub(super) fn ticks(self) -> impl Iterator<Item = i64> + Clone {
        let (low, high) = (self.start.min(self.end), self.start.max(self.end));
        (-(-low).div_euclid(self.step)..=high.div_euclid(self.step)).map(move |n| n * self.step)
    }

    /// A tick in units of 10^-`decimals`, without the zeros that all ticks end in.
    pub(super) fn label(self, mut value: i64, mut decimals: u8, unit: &str) -> Tick<'_> {
        let mut step = self.step;
        while decimals > 0 && step % 10 == 0 {
            (value, step, decimals) = (value / 10, step / 10, decimals - 1);
        }
        Tick {
            value,
            decimals,
            unit,
        }
    }
}

pub(super) struct Tick<'a> {
    value: i64,
    decimals: u8,
    unit: &'a str,
}

impl fmt::Display for Tick<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, one) = (self.value.unsigned_abs(), 10u64.pow(self.decimals.into()));
        write!(f, "{}{}", if self.value < 0 { "-" } else { "" }, size / one)?;
        if self.decimals > 0 {
            write!(f, ".{:01$}", size % one, usize::from(self.decimals))?;
        }
        f.write_str(self.unit)
    }
}
