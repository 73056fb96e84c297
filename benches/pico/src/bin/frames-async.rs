//! One case in the thermostat's loop. Any error is a panic, which the runner reports.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_futures::select::{Either, select};
use embassy_time::Delay;
use embedded_graphics_core::pixelcolor::Rgb565;
use harness::Probes;
use pico_board::{BAND_BYTES, Board, DRIVER_BUFFER_BYTES, now_ms};
use ssd2119::{Ssd2119Async, bus::Spi4};
use ssd2119_scenes::whole_frames::Screen;
use ssd2119_widgets::TouchScreenAsync;
use st1633::St1633Async;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = Board::init();
    let mut probes = Probes::new(board.spare);
    let mut buffer = [0; DRIVER_BUFFER_BYTES];
    let bus = Spi4::new(board.spi, board.dc, &mut buffer);
    let mut panel = TouchScreenAsync::new(
        Ssd2119Async::<_, Rgb565, _>::new(bus, board.display_reset, Default::default()),
        St1633Async::new(
            board.i2c,
            board.touch_irq,
            board.touch_reset,
            Default::default(),
        ),
    )
    .with_hardware_scroll();
    panel.set_hardware_scroll(probes.case.hardware_scroll);
    assert!(panel.init(&mut Delay).await.is_ok());

    let (mut gui, mut screen) = (probes.case.gui(), Screen::new(probes.case));
    let mut bands = [0; 2 * BAND_BYTES];
    loop {
        probes.marker.set_high();
        let updated = panel
            .update(&mut gui, &mut bands, now_ms(), |ui| screen.show(ui))
            .await;
        probes.marker.set_low();
        assert!(updated.is_ok());

        let repaint = probes.repaint.wait_for_rising_edge();
        match select(repaint, panel.wait(&gui, now_ms(), &mut Delay)).await {
            Either::First(()) => gui.invalidate(),
            Either::Second(waited) => assert!(waited.is_ok()),
        }
    }
}
