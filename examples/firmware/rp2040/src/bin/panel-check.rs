//! `panel-check` on a Raspberry Pi Pico: the first thing to run on a new panel.
//!
//! `docs/firmware.md` has the wiring. This program runs on an emulator, but has never run on a board.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::{Delay, Timer};
use panel_check::{PanelCheck, UPDATE_MS};
use panic_halt as _;
use pico_board::{Board, DRIVER_BUFFER_BYTES, now_ms};
use ssd2119::bus::Spi4;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let mut board = Board::init();
    let mut buffer = [0; DRIVER_BUFFER_BYTES];
    let mut check = PanelCheck::new(
        (
            Spi4::new(board.spi, board.dc, &mut buffer),
            board.display_reset,
        ),
        (board.i2c, board.touch_irq, board.touch_reset),
    );
    // With a display that does not start, white glass and a blinking LED tell that the rest works.
    board.backlight.set_high();
    loop {
        // Writes to the display cannot fail here.
        let _ = check.update(now_ms(), &mut Delay);
        board.led.set_level((now_ms() % 1000 < 500).into());
        Timer::after_millis(UPDATE_MS.into()).await;
    }
}
