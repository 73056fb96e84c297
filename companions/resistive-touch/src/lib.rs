#![doc = include_str!("../README.md")]
#![no_std]

mod calibration;
mod config;
mod driver;
mod event;
mod filter;
mod measure;
mod orientation;
mod wires;

pub use calibration::{Calibration, CalibrationError, Calibrator, LoadError};
pub use config::Config;
pub use driver::{Error, ResistiveTouch};
pub use event::{Events, Phase, TouchEvent};
pub use measure::{Contact, RawPoint};
pub use orientation::{Orientation, Rotation};
pub use wires::{Drive, FourWire, Sense, Wire};
