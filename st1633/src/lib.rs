#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod config;
mod driver;
mod error;
mod event;
mod info;
mod mapping;
mod matching;
mod no_pin;
mod register;
mod report;
mod state;
#[cfg(feature = "embedded-touch")]
mod touch_device;
mod tracker;

#[cfg(feature = "async")]
pub use asynch::St1633Async;
pub use blocking::St1633;
pub use config::Config;
pub use error::Error;
pub use event::{Events, Phase, TouchEvent};
pub use info::{Info, Status};
pub use mapping::{Orientation, Rotation};
pub use no_pin::NoPin;
pub use report::{Contact, Gesture, Report};
#[cfg(feature = "embedded-touch")]
pub use touch_device::TouchDevice;
pub use tracker::{OutOfRange, Tracker};

/// The most fingers that the chip can report. Event ids are below this.
pub const MAX_CONTACTS: usize = 10;
