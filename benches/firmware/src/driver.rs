//! Counts the driver scenes, each on a display that has just been initialized.

use core::hint::black_box;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use ssd2119::Ssd2119;
use ssd2119::bus::Bus;
use ssd2119_scenes::driver::{COLOR, IMAGE, PACKED_BLIT, Scene, TEXT};

use crate::host;
use crate::meter::{self, Stopwatch};
use crate::mock::Spi;

/// Measures everything on one bus. The two expressions make a display for each scene.
#[macro_export]
macro_rules! compare_drivers {
    ($stopwatch:expr, ours: $bus:expr, mipidsi: $interface:expr $(,)?) => {{
        use ssd2119_scenes::{displays, driver::Scene};
        use $crate::driver::{measure_packed_blit, measure_scene};

        for scene in Scene::ALL {
            measure_scene($stopwatch, scene, "ours", &mut displays::ours($bus));
            let mut peer = displays::mipidsi(mipidsi::models::ILI9341Rgb565, $interface);
            measure_scene($stopwatch, scene, "mipidsi", &mut peer);
        }
        measure_packed_blit($stopwatch, &mut displays::ours($bus));
    }};
}

/// Measures one scene on any display.
#[inline(never)]
pub fn measure_scene(
    stopwatch: &mut Stopwatch,
    scene: Scene,
    subject: &str,
    display: &mut impl DrawTarget<Color = Rgb565>,
) {
    measure(stopwatch, [scene.name(), subject], || scene.draw(display));
}

/// Measures a full screen of ready-packed pixels.
#[inline(never)]
pub fn measure_packed_blit(stopwatch: &mut Stopwatch, display: &mut Ssd2119<impl Bus>) {
    let screen = black_box(display.bounding_box());
    measure(stopwatch, [PACKED_BLIT, "ours"], || {
        display.blit(&screen, black_box(&IMAGE))
    });
}

/// All that the two programs do whose flash is compared.
pub fn clear_and_draw_text(display: &mut impl DrawTarget<Color = Rgb565>) -> ! {
    let style = MonoTextStyle::new(&FONT_6X10, COLOR);
    let text = Text::new(black_box(TEXT), black_box(Point::new(4, 20)), style);
    if display.clear(Rgb565::BLACK).is_err() || text.draw(display).is_err() {
        host::fail();
    }
    meter::report_stack_and_finish()
}

/// Reports the ticks of one drawing, and its bytes if it went over SPI.
fn measure<E>(
    stopwatch: &mut Stopwatch,
    [scene, subject]: [&str; 2],
    draw: impl FnOnce() -> Result<(), E>,
) {
    if !host::wants(&[scene, subject]) {
        return;
    }
    Spi::take_bytes_sent();
    let ticks = stopwatch.ticks(|| draw().unwrap_or_else(|_| host::fail()));
    host::report(&[scene, subject, "ticks"], ticks);
    match Spi::take_bytes_sent() {
        0 => {}
        bytes => host::report(&[scene, subject, "bytes"], bytes),
    }
}
