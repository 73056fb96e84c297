//! The driver scenes on mipidsi, over 4-wire SPI.

#![no_std]
#![no_main]

use harness::mock::{DC, Spi};
use mipidsi::interface::SpiInterface;
use ssd2119_scenes::displays::SPI_BUFFER_BYTES;

#[cortex_m_rt::entry]
fn main() -> ! {
    let buffer = &mut [0; SPI_BUFFER_BYTES];
    harness::measure_mipidsi!(SpiInterface::new(Spi, DC, buffer))
}
