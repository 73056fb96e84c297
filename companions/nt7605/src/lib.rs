#![doc = include_str!("../README.md")]
#![no_std]

mod bus;
mod config;
mod cursor;
mod driver;
mod error;
mod instruction;
mod link;
mod read;
mod rom;
mod text;
mod timing;

pub use bus::{Bus, BusWidth, GpioBus, OpenDrainBus, ReadBus, Register};
pub use config::{Config, LineEnd, NibbleOrder};
pub use cursor::Direction;
pub use driver::Nt7605;
pub use error::Error;
pub use read::Status;
