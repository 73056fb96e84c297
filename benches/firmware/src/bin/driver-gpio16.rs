//! The driver scenes over an 8080 bus of 16 separate data pins.

#![no_std]
#![no_main]

use harness::mock::{DATA_16, DC, WR};
use mipidsi::interface::{Generic16BitBus, ParallelInterface};

#[cortex_m_rt::entry]
fn main() -> ! {
    let stopwatch = &mut harness::meter::Stopwatch::take();
    harness::compare_drivers!(
        stopwatch,
        ours: ssd2119::bus::Parallel8080::new(ssd2119::bus::Pins::new(DATA_16), DC, WR),
        mipidsi: ParallelInterface::new(Generic16BitBus::new(DATA_16), DC, WR),
    );
    harness::host::finish()
}
