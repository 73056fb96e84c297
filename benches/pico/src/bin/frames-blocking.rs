//! One case in the README's loop. Any error is a panic, which the runner reports.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::{Delay, Timer};
use embedded_graphics_core::pixelcolor::Rgb565;
use harness::Probes;
use pico_board::{BAND_BYTES, Board, DRIVER_BUFFER_BYTES, now_ms};
use ssd2119::{Ssd2119, bus::Spi4};
use ssd2119_scenes::whole_frames::Screen;
use ssd2119_widgets::TouchScreen;
use st1633::St1633;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = Board::init();
    let mut probes = Probes::new(board.spare);
    let mut buffer = [0; DRIVER_BUFFER_BYTES];
    let bus = Spi4::new(board.spi, board.dc, &mut buffer);
    let mut panel = TouchScreen::new(
        Ssd2119::<_, Rgb565, _>::new(bus, board.display_reset, Default::default()),
        St1633::new(
            board.i2c,
            board.touch_irq,
            board.touch_reset,
            Default::default(),
        ),
    )
    .with_hardware_scroll();
    panel.set_hardware_scroll(probes.case.hardware_scroll);
    assert!(panel.init(&mut Delay).is_ok());

    let (mut gui, mut screen) = (probes.case.gui(), Screen::new(probes.case));
    let mut band = [0; BAND_BYTES];
    let mut has_repainted = false;
    loop {
        probes.marker.set_high();
        let updated = panel.update(&mut gui, &mut band, now_ms(), |ui| screen.show(ui));
        probes.marker.set_low();
        assert!(updated.is_ok());

        // Sleeping between updates costs the emulator less than a spinning delay.
        let due_ms = panel.next_update_in(&gui, now_ms()).unwrap_or(10);
        Timer::after_millis(due_ms.into()).await;
        if probes.repaint.is_high() && !core::mem::replace(&mut has_repainted, true) {
            gui.invalidate();
        }
    }
}
