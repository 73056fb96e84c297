//! Desktop example programs.

pub mod wiring;
