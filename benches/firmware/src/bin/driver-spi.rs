//! The driver scenes over 4-wire SPI, and with no driver at all.

#![no_std]
#![no_main]

use harness::meter::Stopwatch;
use harness::mock::{DC, Spi};
use ssd2119_scenes::displays::{Floor, SPI_BUFFER_BYTES};
use ssd2119_scenes::driver::Scene;

#[cortex_m_rt::entry]
fn main() -> ! {
    let stopwatch = &mut Stopwatch::take();
    for scene in Scene::ALL {
        harness::driver::measure_scene(stopwatch, scene, "floor", &mut Floor);
    }
    let buffer = &mut [0; SPI_BUFFER_BYTES];
    harness::compare_drivers!(
        stopwatch,
        ours: ssd2119::bus::Spi4::new(Spi, DC, buffer),
        mipidsi: mipidsi::interface::SpiInterface::new(Spi, DC, buffer),
    );
    harness::host::finish()
}
