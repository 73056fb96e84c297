//! The driver scenes on mipidsi, over an 8080 bus of 16 separate data pins.

#![no_std]
#![no_main]

use harness::mock::{DATA_16, DC, WR};
use mipidsi::interface::{Generic16BitBus, ParallelInterface};

#[cortex_m_rt::entry]
fn main() -> ! {
    harness::measure_mipidsi!(ParallelInterface::new(
        Generic16BitBus::new(DATA_16),
        DC,
        WR
    ))
}
