//! Clears the screen and draws text with mipidsi.

#![no_std]
#![no_main]

use harness::mock::{DC, Spi};
use mipidsi::{interface::SpiInterface, models::ILI9341Rgb565};
use ssd2119_scenes::displays::{self, SPI_BUFFER_BYTES};

#[cortex_m_rt::entry]
fn main() -> ! {
    let buffer = &mut [0; SPI_BUFFER_BYTES];
    let interface = SpiInterface::new(Spi, DC, buffer);
    harness::driver::clear_and_draw_text(&mut displays::mipidsi(ILI9341Rgb565, interface))
}
