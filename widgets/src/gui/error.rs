//! What can go wrong in a frame.

use core::{convert::Infallible, fmt};

use super::describe::Needs;
use crate::{input::InputFull, scene::LAYERS};

/// The screen has more in sight than its [`Gui`](crate::Gui) holds. What fitted was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct CapacityError {
    /// What to raise `SHAPES` to, if it is too small.
    pub shapes: Option<usize>,
    /// What to raise `BYTES` to, if it is too small.
    pub bytes: Option<usize>,
    /// More than seven dialogs, drop-downs and keyboards are open. The last are not shown, and
    /// the screen takes no input.
    pub too_many_overlays: bool,
}

impl CapacityError {
    pub(super) fn check(needs: Needs, max_shapes: usize, max_bytes: usize) -> Result<(), Self> {
        let error = Self {
            shapes: (needs.shapes > max_shapes).then_some(needs.shapes),
            bytes: (needs.bytes > max_bytes).then_some(needs.bytes),
            too_many_overlays: needs.too_deep,
        };
        let failed = error.shapes.is_some() || error.bytes.is_some() || error.too_many_overlays;
        if failed { Err(error) } else { Ok(()) }
    }
}

impl fmt::Display for CapacityError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the screen does not fit in Gui<SHAPES, BYTES>")?;
        for (name, needed) in [("SHAPES", self.shapes), ("BYTES", self.bytes)] {
            if let Some(needed) = needed {
                write!(formatter, "; raise {name} to {needed}")?;
            }
        }
        if self.too_many_overlays {
            let most = LAYERS - 1;
            write!(
                formatter,
                "; open at most {most} dialogs, drop-downs and keyboards at once"
            )?;
        }
        Ok(())
    }
}

impl core::error::Error for CapacityError {}

/// Why a frame did not go as asked. `D` is the display's error and `T` the touch panel's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<D = Infallible, T = Infallible> {
    /// The display failed. The next frame sends what this one did not.
    Display(D),
    /// The touch panel failed. Held fingers were cancelled, and the frame was still drawn.
    Touch(T),
    /// The screen did not fit.
    Capacity(CapacityError),
    /// The band buffer holds fewer than 32 pixels.
    BandTooSmall,
    /// A touch was refused.
    InputFull(InputFull),
}

impl Error {
    /// The same error, among those of a display and a touch panel.
    pub(crate) fn widen<D, T>(self) -> Error<D, T> {
        match self {
            Self::Capacity(error) => Error::Capacity(error),
            Self::BandTooSmall => Error::BandTooSmall,
            Self::InputFull(error) => Error::InputFull(error),
        }
    }
}

#[cfg(all(feature = "ssd2119", feature = "st1633"))]
impl<D> Error<D> {
    /// The same error, among those of a touch panel.
    pub(crate) fn with_touch<T>(self) -> Error<D, T> {
        match self {
            Self::Display(error) => Error::Display(error),
            Self::Capacity(error) => Error::Capacity(error),
            Self::BandTooSmall => Error::BandTooSmall,
            Self::InputFull(error) => Error::InputFull(error),
        }
    }
}

impl<D, T> From<CapacityError> for Error<D, T> {
    fn from(error: CapacityError) -> Self {
        Self::Capacity(error)
    }
}

impl<D, T> From<InputFull> for Error<D, T> {
    fn from(error: InputFull) -> Self {
        Self::InputFull(error)
    }
}

impl<D: fmt::Debug, T: fmt::Debug> fmt::Display for Error<D, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Display(error) => write!(formatter, "the display failed: {error:?}"),
            Self::Touch(error) => write!(formatter, "the touch panel failed: {error:?}"),
            Self::Capacity(error) => error.fmt(formatter),
            Self::BandTooSmall => formatter.write_str("the band buffer holds fewer than 32 pixels"),
            Self::InputFull(error) => error.fmt(formatter),
        }
    }
}

impl<D: fmt::Debug, T: fmt::Debug> core::error::Error for Error<D, T> {}
