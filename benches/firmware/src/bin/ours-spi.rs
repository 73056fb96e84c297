//! The driver scenes on our driver, over 4-wire SPI.

#![no_std]
#![no_main]

use harness::mock::{DC, Spi};
use ssd2119::bus::Spi4;
use ssd2119_scenes::displays::SPI_BUFFER_BYTES;

#[cortex_m_rt::entry]
fn main() -> ! {
    let buffer = &mut [0; SPI_BUFFER_BYTES];
    harness::measure_ours!(Spi4::new(Spi, DC, buffer))
}
