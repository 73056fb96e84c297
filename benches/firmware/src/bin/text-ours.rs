//! Clears the screen and draws text with our driver, to be weighed against `text-mipidsi`.

#![no_std]
#![no_main]

use harness::mock::{DC, Spi};
use ssd2119::bus::Spi4;
use ssd2119_scenes::displays::{self, SPI_BUFFER_BYTES};

#[cortex_m_rt::entry]
fn main() -> ! {
    let buffer = &mut [0; SPI_BUFFER_BYTES];
    harness::driver::clear_and_draw_text(&mut displays::ours(Spi4::new(Spi, DC, buffer)))
}
