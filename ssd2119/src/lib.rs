#![doc = include_str!("../README.md")]
#![no_std]

mod addressing;
pub mod bus;
mod color;
mod config;
mod driver;
mod error;
mod no_pin;
mod orientation;
mod packing;
mod panel;
mod register;
pub mod rgb;
mod settings;
mod test_card;

pub use color::Color;
pub use config::{Config, FrameRate, Layout, Wsync, WsyncEdge};
pub use driver::{Batched, Ssd2119};
#[cfg(feature = "async")]
pub use driver::{PendingBlit, Ssd2119Async};
pub use error::Error;
pub use no_pin::NoPin;
pub use orientation::{Orientation, Rotation};
pub use panel::{Gamma, Panel, PanelError, PowerRegisters, Voltages};
pub use test_card::TestCard;
