//! Why a simulated run stopped.

use core::fmt;
use std::{boxed::Box, path::PathBuf, string::String, vec::Vec};

use ssd2119_simulator::{Bus, Difference, PictureError};

use crate::gui::CapacityError;

/// Why a simulated run stopped. `Debug` prints the message, so that a failed test reads well.
#[non_exhaustive]
pub enum Error {
    /// The screen does not fit in its `Gui`.
    Capacity(CapacityError),
    /// A driver or the toolkit gave this error.
    Driver(String),
    /// A chip model found this fault.
    Fault(String),
    /// The bus is an RGB one, which takes a framebuffer and not bands.
    UnsupportedBus(Bus),
    /// No line in sight is the wanted text.
    #[non_exhaustive]
    TextNotFound {
        /// The text.
        wanted: String,
        /// The lines that are in sight.
        in_sight: Vec<String>,
    },
    /// A PNG could not be read or written.
    Picture(PictureError),
    /// The screen differs from a PNG, or there is no such PNG yet.
    #[non_exhaustive]
    Mismatch {
        /// How they differ, if the PNG exists.
        difference: Option<Difference>,
        /// Where the screen was saved instead.
        actual: PathBuf,
    },
    /// A step of a script failed.
    #[non_exhaustive]
    Script {
        /// Its line, from 1.
        line: usize,
        /// What went wrong.
        cause: Box<Error>,
    },
    /// The window could not be opened.
    #[cfg(feature = "window")]
    Window(ssd2119_simulator::window::WindowError),
}

impl<D: fmt::Debug, T: fmt::Debug> From<crate::gui::Error<D, T>> for Error {
    fn from(error: crate::gui::Error<D, T>) -> Self {
        match error {
            crate::gui::Error::Capacity(error) => Self::Capacity(error),
            other => Self::Driver(std::format!("{other}")),
        }
    }
}

impl From<PictureError> for Error {
    fn from(error: PictureError) -> Self {
        Self::Picture(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Capacity(error) => write!(f, "{error}"),
            Self::Driver(message) => write!(f, "{message}"),
            Self::Fault(message) => write!(f, "a chip model found a fault: {message}"),
            Self::UnsupportedBus(bus) => write!(
                f,
                "{bus} takes a framebuffer: choose an SPI, 8080 or 6800 bus"
            ),
            Self::TextNotFound { wanted, in_sight } => {
                write!(f, "{wanted:?} is not in sight; these are: {in_sight:?}")
            }
            Self::Picture(error) => write!(f, "{error}"),
            Self::Mismatch { difference, actual } => {
                match difference {
                    Some(difference) => write!(f, "the screen differs from the PNG: {difference}")?,
                    None => write!(f, "there is no PNG to compare with yet")?,
                }
                write!(
                    f,
                    ". If {} is right, take \".actual\" out of its name",
                    actual.display()
                )
            }
            Self::Script { line, cause } => write!(f, "line {line}: {cause}"),
            #[cfg(feature = "window")]
            Self::Window(error) => write!(f, "{error}"),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for Error {}
