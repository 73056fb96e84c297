//! The driver scenes over an 8080 bus of 8 separate data pins.

#![no_std]
#![no_main]

use harness::mock::{DATA_8, DC, WR};
use mipidsi::interface::{Generic8BitBus, ParallelInterface};

#[cortex_m_rt::entry]
fn main() -> ! {
    let stopwatch = &mut harness::meter::Stopwatch::take();
    harness::compare_drivers!(
        stopwatch,
        ours: ssd2119::bus::Parallel8080::new(ssd2119::bus::Pins::new(DATA_8), DC, WR),
        mipidsi: ParallelInterface::new(Generic8BitBus::new(DATA_8), DC, WR),
    );
    harness::host::finish()
}
