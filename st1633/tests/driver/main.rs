//! The driver against the simulator's model of the chip, and the decoder and tracker on their own.

#[cfg(feature = "async")]
mod asynch;
mod coordinates;
mod decoding;
mod faults;
mod fingers;
mod power;
mod rig;
#[cfg(feature = "embedded-touch")]
mod touch_device;
