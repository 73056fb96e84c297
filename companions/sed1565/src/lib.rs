#![doc = include_str!("../README.md")]
#![no_std]

mod buffer;
mod bus;
mod command;
mod config;
mod driver;
mod error;
mod graphics;
mod read;
mod update;

pub use bus::{Bus, GpioBus, Interface8, OpenDrainBus, ReadBus, Register, Spin};
pub use config::{Bias, Config, Rotation};
pub use driver::Sed1565;
pub use error::Error;
pub use read::Status;
