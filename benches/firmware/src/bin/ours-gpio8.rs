//! The driver scenes on our driver, over an 8080 bus of 8 separate data pins.

#![no_std]
#![no_main]

use harness::mock::{DATA_8, DC, WR};
use ssd2119::bus::{Parallel8080, Pins};

#[cortex_m_rt::entry]
fn main() -> ! {
    harness::measure_ours!(Parallel8080::new(Pins::new(DATA_8), DC, WR))
}
