//! The thermostat on a Raspberry Pi Pico, with embassy: SPI with DMA, touch on IRQ, and a core that
//! sleeps whenever there is nothing to draw.
//!
//! `docs/firmware.md` has the wiring. This program runs on an emulator, but has never run on a board.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_futures::select::{Either, select};
use embassy_rp::adc;
use embassy_time::{Delay, Duration, Ticker, Timer};
use embedded_graphics_core::pixelcolor::Rgb565;
use panic_halt as _;
use pico_board::{BAND_BYTES, Board, DRIVER_BUFFER_BYTES, now_ms};
use ssd2119::{Ssd2119Async, bus::Spi4};
use ssd2119_widgets::TouchScreenAsync;
use st1633::St1633Async;
use thermostat_ui::{Activity, Thermostat};

const READING_INTERVAL: Duration = Duration::from_secs(10);
const RETRY_INTERVAL: Duration = Duration::from_millis(100);

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = Board::init();
    let (mut backlight, mut heater) = (board.backlight, board.led);
    let mut adc = adc::Adc::new_blocking(board.adc, adc::Config::default());
    let mut sensor = adc::Channel::new_temp_sensor(board.temperature_sensor);

    let mut buffer = [0; DRIVER_BUFFER_BYTES];
    let bus = Spi4::new(board.spi, board.dc, &mut buffer);
    let display = Ssd2119Async::<_, Rgb565, _>::new(bus, board.display_reset, Default::default());
    let touch = St1633Async::new(
        board.i2c,
        board.touch_irq,
        board.touch_reset,
        Default::default(),
    );
    let mut screen = TouchScreenAsync::new(display, touch);
    // Writes to the display cannot fail here, and updates keep trying a touch chip that did.
    let _ = screen.init(&mut Delay).await;

    let mut thermostat = Thermostat::new();
    let mut gui = thermostat.gui();
    let mut bands = [0; 2 * BAND_BYTES];
    let mut readings = Ticker::every(READING_INTERVAL);
    loop {
        // The next update repairs whatever an error has left undone.
        let _ = screen
            .update(&mut gui, &mut bands, now_ms(), |ui| thermostat.show(ui))
            .await;
        backlight.set_high();
        heater.set_level((thermostat.activity() == Activity::Heating).into());

        match select(readings.next(), screen.wait(&gui, now_ms(), &mut Delay)).await {
            Either::First(()) => {
                if let Ok(sample) = adc.blocking_read(&mut sensor) {
                    thermostat.record(tenths_of_a_degree(sample));
                }
            }
            Either::Second(Ok(())) => {}
            Either::Second(Err(_)) => Timer::after(RETRY_INTERVAL).await,
        }
    }
}

/// The chip's own sensor stands in for one in the room. It gives 706 mV at 27 °C, and 1.721 mV
/// less for each degree more.
fn tenths_of_a_degree(sample: u16) -> i16 {
    let microvolts = (i64::from(sample) * 3_300_000 / 4096) as i32;
    (270 - (microvolts - 706_000) * 10 / 1721) as i16
}
