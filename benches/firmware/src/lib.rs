//! What the measuring programs share: mock buses, the counters, and the line to the host.

#![no_std]

pub mod driver;
pub mod fast_buses;
pub mod host;
pub mod meter;
pub mod mock;
pub mod replay;
