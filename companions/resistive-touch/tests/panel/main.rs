//! The driver against the simulator's panel model, and the calibration on its own.

mod calibration;
mod events;
mod rig;
mod stored;
