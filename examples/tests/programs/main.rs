//! The example programs, run as their users would.

mod gallery;
mod test_card;
mod thermostat;
