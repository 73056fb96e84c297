//! Every frame of the UI scenes, from the touch event to the last slice handed to SPI.

#![no_std]
#![no_main]

use harness::host;
use harness::meter::Stopwatch;
use harness::mock::{DC, Spi};
use ssd2119::bus::Spi4;
use ssd2119_scenes::displays::{self, SPI_BUFFER_BYTES};
use ssd2119_scenes::ui::{Scene, ours::Screen};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut stopwatch = Stopwatch::take();
    let mut buffer = [0; SPI_BUFFER_BYTES];
    for scene in Scene::ALL {
        if !host::wants(&[scene.name(), "ours"]) {
            continue;
        }
        let mut display = displays::ours(Spi4::new(Spi, DC, &mut buffer));
        let mut screen = Screen::new(scene);
        scene.play(|input, measured| {
            let mut moving = false;
            // One call for both kinds of frame, so that it is compiled as in an application.
            let frame: &mut dyn FnMut() = &mut || {
                moving = screen
                    .frame(input, &mut display)
                    .unwrap_or_else(|_| host::fail());
            };
            if measured {
                host::report(&[scene.name(), "ticks"], stopwatch.ticks(frame));
            } else {
                frame();
            }
            moving
        });
    }
    host::finish()
}
