//! The driver scenes on mipidsi, over an 8080 bus of 8 separate data pins.

#![no_std]
#![no_main]

use harness::mock::{DATA_8, DC, WR};
use mipidsi::interface::{Generic8BitBus, ParallelInterface};

#[cortex_m_rt::entry]
fn main() -> ! {
    harness::measure_mipidsi!(ParallelInterface::new(Generic8BitBus::new(DATA_8), DC, WR))
}
