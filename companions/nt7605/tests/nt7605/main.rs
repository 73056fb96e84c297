//! The driver against the pin-level model.

mod bytes;
mod faults;
mod properties;
mod rig;
mod text;
