//! A Raspberry Pi Pico wired to the panel as `docs/firmware.md` says, for every program here.

#![no_std]

mod touch_bus;

use embassy_rp::gpio::{AnyPin, Input, Level, Output, Pull};
use embassy_rp::peripherals::{ADC, ADC_TEMP_SENSOR, DMA_CH0, I2C0, SPI0};
use embassy_rp::{Peri, bind_interrupts, dma, i2c, spi};
use embassy_time::{Delay, Instant};
use embedded_hal_bus::spi::ExclusiveDevice;

pub use touch_bus::{TouchBus, TouchBusError};

/// The fastest that 125 MHz divides down to within the display's 13 MHz.
const SPI_HZ: u32 = 12_500_000;
/// One band of pixels. An async program has two: DMA sends one while the other is painted.
pub const BAND_BYTES: usize = 2560;
/// Bands go to the SPI device with no copy, so the driver's own buffer can be small.
pub const DRIVER_BUFFER_BYTES: usize = 64;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

/// The display's SPI device: async with DMA, or blocking without.
pub type DisplaySpi = ExclusiveDevice<spi::Spi<'static, SPI0, spi::Async>, Output<'static>, Delay>;

/// The buses and pins. Both buses serve blocking and async drivers.
pub struct Board {
    pub spi: DisplaySpi,
    pub dc: Output<'static>,
    pub display_reset: Output<'static>,
    /// The LED driver's enable.
    pub backlight: Output<'static>,
    pub i2c: TouchBus,
    pub touch_irq: Input<'static>,
    pub touch_reset: Output<'static>,
    /// The Pico's own LED.
    pub led: Output<'static>,
    pub adc: Peri<'static, ADC>,
    pub temperature_sensor: Peri<'static, ADC_TEMP_SENSOR>,
    /// GP8 to GP15.
    pub spare: [Peri<'static, AnyPin>; 8],
}

impl Board {
    /// Starts the clocks and sets up the pins. Call it once.
    pub fn init() -> Self {
        let p = embassy_rp::init(Default::default());

        // In mode 0 this SPI pauses after every byte. The display takes mode 3 as well.
        let mut config = spi::Config::default();
        config.frequency = SPI_HZ;
        config.polarity = spi::Polarity::IdleHigh;
        config.phase = spi::Phase::CaptureOnSecondTransition;
        let spi = spi::Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
        let Ok(spi) = ExclusiveDevice::new(spi, Output::new(p.PIN_17, Level::High), Delay);

        Self {
            spi,
            dc: Output::new(p.PIN_20, Level::High),
            display_reset: Output::new(p.PIN_21, Level::High),
            backlight: Output::new(p.PIN_22, Level::Low),
            i2c: TouchBus::new(p.I2C0, p.PIN_5, p.PIN_4),
            touch_irq: Input::new(p.PIN_6, Pull::Up),
            touch_reset: Output::new(p.PIN_7, Level::High),
            led: Output::new(p.PIN_25, Level::Low),
            adc: p.ADC,
            temperature_sensor: p.ADC_TEMP_SENSOR,
            spare: [
                p.PIN_8.into(),
                p.PIN_9.into(),
                p.PIN_10.into(),
                p.PIN_11.into(),
                p.PIN_12.into(),
                p.PIN_13.into(),
                p.PIN_14.into(),
                p.PIN_15.into(),
            ],
        }
    }
}

/// The wrapping millisecond clock that the drivers and the toolkit take.
pub fn now_ms() -> u32 {
    Instant::now().as_millis() as u32
}
