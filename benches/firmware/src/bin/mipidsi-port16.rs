//! The driver scenes on mipidsi, over an 8080 bus on a whole port of 16 bits.

#![no_std]
#![no_main]

use harness::fast_buses::WholePort;
use harness::mock::{DC, WR};
use mipidsi::interface::ParallelInterface;

#[cortex_m_rt::entry]
fn main() -> ! {
    harness::measure_mipidsi!(
        ParallelInterface::new(WholePort::<u16>::default(), DC, WR),
        draw_in_run_time_color
    )
}
