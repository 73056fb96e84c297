//! The example programs, run as their users would.

mod gallery;
mod small_lcds;
mod test_card;
mod thermostat;
