#![doc = include_str!("../README.md")]

pub mod character_lcd;
pub mod display;
pub mod graphic_lcd;
pub mod resistive;
pub mod script;
pub mod touch;
pub mod trace;
#[cfg(feature = "window")]
pub mod window;

mod bus;
mod clock;
mod error;
mod file;
mod lines;
mod picture;
mod report;
mod signal;
mod small_lcd;
mod text;

pub use bus::{Bus, ParseBusError};
pub use character_lcd::Nt7605Model;
pub use clock::Clock;
pub use display::Ssd2119Model;
pub use error::BusError;
pub use graphic_lcd::Sed1565Model;
pub use picture::{Difference, Picture, PictureError};
pub use report::Report;
pub use resistive::ResistiveModel;
pub use script::Script;
pub use signal::SignalPin;
pub use small_lcd::{LcdPin, LcdWrite};
pub use text::ParseError;
pub use touch::St1633Model;
pub use trace::Trace;
#[cfg(feature = "window")]
pub use window::Window;

use embedded_graphics_core::geometry::Size;

/// The size of the glass, seen with the flex at the bottom.
pub const GLASS_SIZE: Size = Size::new(320, 240);
