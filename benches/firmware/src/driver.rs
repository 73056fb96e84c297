//! Counts the driver scenes, each on a display that has just been initialized.
//!
//! Each driver has a binary to itself. In a shared one, LTO would inline the code of
//! embedded-graphics and the mocks for one driver according to what the other does.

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

/// Measures our driver and finishes. The expression makes a bus for each scene, and the name is
/// the scene's method to draw with.
#[macro_export]
macro_rules! measure_ours {
    ($bus:expr) => {
        $crate::measure_ours!($bus, draw)
    };
    ($bus:expr, $draw:ident) => {{
        let stopwatch = &mut $crate::meter::Stopwatch::take();
        for scene in ssd2119_scenes::driver::Scene::ALL {
            let display = &mut ssd2119_scenes::displays::ours($bus);
            $crate::driver::measure_scene(stopwatch, scene, || scene.$draw(display));
        }
        $crate::driver::measure_packed_blit(stopwatch, &mut ssd2119_scenes::displays::ours($bus));
        $crate::host::finish()
    }};
}

/// The same for mipidsi. The expression makes an interface for each scene.
#[macro_export]
macro_rules! measure_mipidsi {
    ($interface:expr) => {
        $crate::measure_mipidsi!($interface, draw)
    };
    ($interface:expr, $draw:ident) => {{
        let stopwatch = &mut $crate::meter::Stopwatch::take();
        for scene in ssd2119_scenes::driver::Scene::ALL {
            let model = mipidsi::models::ILI9341Rgb565;
            let display = &mut ssd2119_scenes::displays::mipidsi(model, $interface);
            $crate::driver::measure_scene(stopwatch, scene, || scene.$draw(display));
        }
        $crate::host::finish()
    }};
}

/// Measures one scene on any display.
#[inline(never)]
pub fn measure_scene<E>(
    stopwatch: &mut Stopwatch,
    scene: Scene,
    draw: impl FnOnce() -> Result<(), E>,
) {
    measure(stopwatch, scene.name(), draw);
}

/// Measures a full screen of ready-packed pixels.
#[inline(never)]
pub fn measure_packed_blit(stopwatch: &mut Stopwatch, display: &mut Ssd2119<impl Bus>) {
    let screen = black_box(display.bounding_box());
    measure(stopwatch, PACKED_BLIT, || {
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
fn measure<E>(stopwatch: &mut Stopwatch, scene: &str, draw: impl FnOnce() -> Result<(), E>) {
    if !host::wants(&[scene]) {
        return;
    }
    Spi::take_bytes_sent();
    let ticks = stopwatch.ticks(|| draw().unwrap_or_else(|_| host::fail()));
    host::report(&[scene, "ticks"], ticks);
    match Spi::take_bytes_sent() {
        0 => {}
        bytes => host::report(&[scene, "bytes"], bytes),
    }
}
