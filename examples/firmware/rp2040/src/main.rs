//! The thermostat on a Raspberry Pi Pico, with embassy: SPI with DMA, touch on IRQ, and a core that
//! sleeps whenever there is nothing to draw.
//!
//! `docs/firmware.md` has the wiring. This program is built, but has never run on a board.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_futures::select::{Either, select};
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::peripherals::{DMA_CH0, I2C0};
use embassy_rp::{adc, bind_interrupts, dma, i2c, spi};
use embassy_time::{Delay, Duration, Instant, Ticker, Timer};
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use ssd2119::{Ssd2119Async, bus::Spi4};
use ssd2119_widgets::TouchScreenAsync;
use st1633::St1633Async;
use thermostat_ui::{Activity, Thermostat};

/// The fastest that 125 MHz divides down to within the display's 13 MHz.
const SPI_HZ: u32 = 12_500_000;
const I2C_HZ: u32 = 400_000;
/// Two bands: DMA sends one while the other is painted.
const BAND_BYTES: usize = 2 * 2560;
const READING_INTERVAL: Duration = Duration::from_secs(10);
const RETRY_INTERVAL: Duration = Duration::from_millis(100);

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());

    // In mode 0 this SPI pauses after every byte. The display takes mode 3 as well.
    let mut config = spi::Config::default();
    config.frequency = SPI_HZ;
    config.polarity = spi::Polarity::IdleHigh;
    config.phase = spi::Phase::CaptureOnSecondTransition;
    let spi = spi::Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let Ok(spi) = ExclusiveDevice::new(spi, Output::new(p.PIN_17, Level::High), Delay);
    let mut buffer = [0; 64];
    let bus = Spi4::new(spi, Output::new(p.PIN_20, Level::High), &mut buffer);
    let reset = Output::new(p.PIN_21, Level::High);
    let display = Ssd2119Async::<_, Rgb565, _>::new(bus, reset, ssd2119::Config::new());

    let mut config = i2c::Config::default();
    config.frequency = I2C_HZ;
    let i2c = i2c::I2c::new_async(p.I2C0, p.PIN_5, p.PIN_4, Irqs, config);
    let irq = Input::new(p.PIN_6, Pull::Up);
    let reset = Output::new(p.PIN_7, Level::High);
    let touch = St1633Async::new(i2c, irq, reset, st1633::Config::new());

    let mut backlight = Output::new(p.PIN_22, Level::Low);
    let mut heater = Output::new(p.PIN_25, Level::Low);
    let mut adc = adc::Adc::new_blocking(p.ADC, adc::Config::default());
    let mut sensor = adc::Channel::new_temp_sensor(p.ADC_TEMP_SENSOR);

    let mut screen = TouchScreenAsync::new(display, touch);
    // Writes to the display cannot fail here, and updates keep trying a touch chip that did.
    let _ = screen.init(&mut Delay).await;

    let mut thermostat = Thermostat::new();
    let mut gui = thermostat.gui();
    let mut bands = [0; BAND_BYTES];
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

fn now_ms() -> u32 {
    Instant::now().as_millis() as u32
}

/// The chip's own sensor stands in for one in the room. It gives 706 mV at 27 °C, and 1.721 mV
/// less for each degree more.
fn tenths_of_a_degree(sample: u16) -> i16 {
    let microvolts = (i64::from(sample) * 3_300_000 / 4096) as i32;
    (270 - (microvolts - 706_000) * 10 / 1721) as i16
}
