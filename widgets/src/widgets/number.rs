//! Values in ranges that may be empty or reversed, and how they are written.

use core::{
    fmt::{self, Display},
    ops::RangeInclusive,
};

/// An integer type of up to 32 bits, as sliders, steppers, gauges and charts take.
///
/// A range whose start is above its end runs backwards. A value outside its range is left as it
/// is until the user changes it: a stepper shows it, and the others stand at the nearer end.
pub trait Number: Copy + sealed::Wide {}

mod sealed {
    pub trait Wide {
        #[doc(hidden)]
        fn widen(self) -> i64;
        /// `value` is in the type's range.
        #[doc(hidden)]
        fn narrow(value: i64) -> Self;
    }
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl Number for $type {}

        impl sealed::Wide for $type {
            fn widen(self) -> i64 {
                self.into()
            }

            fn narrow(value: i64) -> Self {
                value as Self
            }
        }
    )*};
}

numbers!(u8, i8, u16, i16, u32, i32);

/// A range, with places in it counted from its start.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    start: i64,
    pub(super) span: u32,
    reversed: bool,
}

impl Scale {
    pub(super) fn new<T: Number>(range: &RangeInclusive<T>) -> Self {
        let (start, end) = (range.start().widen(), range.end().widen());
        Self {
            start,
            span: start.abs_diff(end) as u32,
            reversed: end < start,
        }
    }

    pub(super) fn place(self, value: impl Number) -> u32 {
        self.place_of(value.widen())
    }

    pub(super) fn place_of(self, value: i64) -> u32 {
        self.offset(value).clamp(0, self.span.into()) as u32
    }

    pub(super) fn is_beyond_end(self, value: i64) -> bool {
        self.offset(value) > i64::from(self.span)
    }

    fn offset(self, value: i64) -> i64 {
        let offset = value - self.start;
        if self.reversed { -offset } else { offset }
    }

    /// Moves `value` to `place`, and says whether that changed it.
    pub(super) fn set<T: Number>(self, value: &mut T, place: u32) -> bool {
        let new = self.value(place);
        core::mem::replace(value, T::narrow(new)).widen() != new
    }

    pub(super) fn value(self, place: u32) -> i64 {
        let place = i64::from(place.min(self.span));
        if self.reversed {
            self.start - place
        } else {
            self.start + place
        }
    }

    /// `place` moved by `steps` of `step`, within the range.
    pub(super) fn stepped(self, place: u32, steps: i32, step: u32) -> u32 {
        (i64::from(place) + i64::from(steps) * i64::from(step)).clamp(0, self.span.into()) as u32
    }

    /// How far along `length` pixels `place` is.
    pub(super) fn to_pixels(self, place: u32, length: i32) -> i32 {
        rescale(place, self.span, length.max(0) as u32) as i32
    }

    /// The place that is `pixel` along `length`.
    pub(super) fn at_pixel(self, pixel: i32, length: i32) -> u32 {
        rescale(
            pixel.min(length).max(0) as u32,
            length.max(0) as u32,
            self.span,
        )
    }
}

/// `part` of `whole` as the nearest part of `new_whole`.
fn rescale(part: u32, whole: u32, new_whole: u32) -> u32 {
    let scaled = u64::from(part) * u64::from(new_whole) + u64::from(whole / 2);
    scaled.checked_div(whole.into()).unwrap_or(0) as u32
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Format<'a> {
    /// At most nine.
    pub(super) decimals: u8,
    pub(super) suffix: &'a str,
}

pub(super) struct Reading<'a>(pub(super) i64, pub(super) Format<'a>);

impl Display for Reading<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(value, Format { decimals, suffix }) = *self;
        let (size, unit) = (value.unsigned_abs() as u32, 10u32.pow(decimals.into()));
        write!(
            formatter,
            "{}{}",
            if value < 0 { "-" } else { "" },
            size / unit
        )?;
        if decimals > 0 {
            write!(formatter, ".{:01$}", size % unit, usize::from(decimals))?;
        }
        formatter.write_str(suffix)
    }
}
