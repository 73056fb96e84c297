//! The driver scenes on mipidsi, over a memory-mapped bus of 8 bits.

#![no_std]
#![no_main]

use harness::fast_buses::Mapped;

#[cortex_m_rt::entry]
fn main() -> ! {
    harness::measure_mipidsi!(Mapped::<u8>::default(), draw_in_run_time_color)
}
