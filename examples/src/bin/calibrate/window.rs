//! The mouse as the stylus.

use std::time::Instant;

use ssd2119_simulator::{
    GLASS_SIZE, Window,
    window::{Button, Event},
};

use crate::{Result, device::Device};

/// A click can be shorter than any real press, so each press and release lasts at least this long.
const SHORTEST_MS: u32 = 80;
/// The most simulated time that one frame catches up on.
const LONGEST_FRAME_MS: u128 = 100;

pub(crate) fn run(device: &mut Device<'_>) -> Result<()> {
    let mut window = Window::open("calibrate", GLASS_SIZE, 2)?;
    let mut pressed = false;
    loop {
        let frame_start = Instant::now();
        window.show(&device.glass());
        for event in window.events() {
            match event {
                Event::PointerDown {
                    button: Button::Left,
                    position,
                    ..
                } => {
                    pressed = true;
                    device.panel.touch(position);
                    device.run(SHORTEST_MS)?;
                }
                Event::PointerMove { position } if pressed => device.panel.touch(position),
                Event::PointerUp {
                    button: Button::Left,
                    ..
                } => {
                    pressed = false;
                    device.panel.lift();
                    device.run(SHORTEST_MS)?;
                }
                Event::Quit => return Ok(()),
                _ => {}
            }
        }
        device.run(frame_start.elapsed().as_millis().min(LONGEST_FRAME_MS) as u32)?;
    }
}
