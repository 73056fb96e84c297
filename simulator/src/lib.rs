#![doc = include_str!("../README.md")]

pub mod display;
pub mod resistive;
pub mod touch;
pub mod trace;

mod bus;
mod clock;
mod error;
mod picture;
mod report;
mod signal;
mod text;

pub use bus::{Bus, ParseBusError};
pub use clock::Clock;
pub use display::Ssd2119Model;
pub use error::BusError;
pub use picture::{Difference, Picture, PictureError};
pub use report::Report;
pub use resistive::ResistiveModel;
pub use signal::SignalPin;
pub use text::ParseError;
pub use touch::St1633Model;
pub use trace::Trace;

use embedded_graphics_core::geometry::Size;

/// The size of the glass, seen with the flex at the bottom.
pub const GLASS_SIZE: Size = Size::new(320, 240);
