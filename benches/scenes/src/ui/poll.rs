//! The README's loop on a screen at rest: asking whether anything is due.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal::digital::InputPin;
use embedded_hal::i2c::I2c;
use ssd2119::bus::Bus;
use ssd2119::{NoPin, Ssd2119};
use ssd2119_widgets::{Theme, TouchScreen};
use st1633::St1633;

use super::ours::SceneGui;
use super::{Scene, TITLE};
use crate::displays::NoDelay;

/// The names in reports: of a poll that may read the chip, as the touch driver does every 50 ms
/// whatever IRQ says, and of one with nothing due.
pub const NAMES: [&str; 2] = ["idle-read", "idle-poll"];

/// Brings up a screen, and has `measure` run both polls at each frame's time in [`Scene::Idle`].
///
/// # Panics
///
/// If a driver fails, or a poll finds something to do.
pub fn play(
    bus: impl Bus,
    (i2c, irq): (impl I2c, impl InputPin),
    band: &mut [u8],
    mut measure: impl FnMut(&str, &mut dyn FnMut()),
) {
    let mut screen = TouchScreen::new(
        Ssd2119::<_, Rgb565, _>::new(bus, NoPin, ssd2119::Config::new()),
        St1633::new(i2c, irq, st1633::NoPin, st1633::Config::new()),
    );
    assert!(screen.init(&mut NoDelay).is_ok());
    let mut gui = SceneGui::new(Theme::DAY);
    Scene::Idle.play(|input, measured| {
        for name in NAMES.into_iter().filter(|_| measured) {
            measure(name, &mut || {
                assert!(matches!(screen.poll(&mut gui, input.now_ms), Ok(false)))
            });
        }
        while screen.next_update_in(&gui, input.now_ms) == Some(0) {
            let drawn = screen.update(&mut gui, band, input.now_ms, |ui| _ = ui.heading(TITLE));
            assert!(drawn.is_ok());
        }
        false
    });
}
