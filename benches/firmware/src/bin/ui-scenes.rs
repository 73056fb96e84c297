//! Every frame of the UI scenes, from the touch event to the last slice handed to SPI.

#![no_std]
#![no_main]

use harness::host;
use harness::meter::Stopwatch;
use harness::mock::{DC, Spi, TouchChip, Untouched};
use ssd2119::bus::Spi4;
use ssd2119_scenes::displays::{self, SPI_BUFFER_BYTES};
use ssd2119_scenes::ui::{BAND_BYTES, SMALL_BAND_BYTES, Scene, ours::Screen, poll};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut stopwatch = Stopwatch::take();
    let mut band = [0; BAND_BYTES];
    for (subject, length) in [("ours", BAND_BYTES), ("small-band", SMALL_BAND_BYTES)] {
        for scene in Scene::ALL {
            if host::wants(&[scene.name(), subject]) {
                measure(&mut stopwatch, scene, subject, &mut band[..length]);
            }
        }
        measure_polls(&mut stopwatch, subject, &mut band[..length]);
    }
    host::finish()
}

fn measure(stopwatch: &mut Stopwatch, scene: Scene, subject: &str, band: &mut [u8]) {
    let mut buffer = [0; SPI_BUFFER_BYTES];
    let mut display = displays::ours(Spi4::new(Spi, DC, &mut buffer));
    let mut screen = Screen::new(scene);
    scene.play(|input, measured| {
        let mut moving = false;
        // One copy of the frame's code for both cases, as in an application.
        let frame: &mut dyn FnMut() = &mut || {
            moving = screen
                .frame(input, &mut display, band)
                .unwrap_or_else(|_| host::fail());
        };
        if measured {
            host::report(&[scene.name(), subject, "ticks"], stopwatch.ticks(frame));
        } else {
            frame();
        }
        moving
    });
}

#[inline(never)]
fn measure_polls(stopwatch: &mut Stopwatch, subject: &str, band: &mut [u8]) {
    let mut buffer = [0; SPI_BUFFER_BYTES];
    let touch = (TouchChip::default(), Untouched);
    poll::play(
        Spi4::new(Spi, DC, &mut buffer),
        touch,
        band,
        |name, poll| {
            if host::wants(&[name, subject]) {
                host::report(&[name, subject, "ticks"], stopwatch.ticks(poll));
            } else {
                poll();
            }
        },
    );
}
