//! The driver against the chip model, which shares no code or constants with it.

mod asynchronous;
mod drawing;
mod hal_limits;
mod op;
mod panels;
mod parallel;
mod power;
mod random;
mod recovery;
mod reference;
mod rgb;
mod rig;
mod settings;
mod traffic;
mod wiring;
mod words;
