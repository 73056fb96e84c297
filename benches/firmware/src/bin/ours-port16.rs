//! The driver scenes on our driver, over an 8080 bus on a whole port of 16 bits.

#![no_std]
#![no_main]

use harness::fast_buses::WholePort;
use harness::mock::{DC, WR};
use ssd2119::bus::Parallel8080;

#[cortex_m_rt::entry]
fn main() -> ! {
    harness::measure_ours!(
        Parallel8080::new(WholePort::<u16>::default(), DC, WR),
        draw_in_run_time_color
    )
}
