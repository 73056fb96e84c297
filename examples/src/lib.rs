//! What the desktop example programs share.

pub mod cli;
pub mod gallery;
pub mod runner;
pub mod wiring;
