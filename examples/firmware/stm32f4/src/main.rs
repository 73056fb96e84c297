//! The thermostat on an STM32F407, with the display on the 16-bit FSMC through display-interface.
//!
//! `docs/firmware.md` has the wiring. This program is built, but has never run on a board.

#![no_std]
#![no_main]

mod touch_bus;

use core::sync::atomic::{AtomicU32, Ordering};

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use cortex_m_rt::{entry, exception};
use embedded_graphics_core::pixelcolor::Rgb565;
use panic_halt as _;
use ssd2119::{Ssd2119, bus::Interface16};
use ssd2119_widgets::TouchScreen;
use st1633::St1633;
use stm32f4xx_hal::adc::config::{AdcConfig, Clock, SampleTime};
use stm32f4xx_hal::adc::{Adc, Temperature};
use stm32f4xx_hal::fsmc_lcd::{DataPins16, FsmcLcd, LcdPins, Timing};
use stm32f4xx_hal::gpio::{PinState, alt::fsmc};
use stm32f4xx_hal::signature::{VtempCal30, VtempCal110};
use stm32f4xx_hal::{pac, prelude::*, rcc};
use thermostat_ui::{Activity, Thermostat};
use touch_bus::TouchBus;

const CORE_HZ: u32 = 168_000_000;
/// WR is low for 48 ns; the display needs 40.
const WRITE_LOW_CYCLES: u8 = 8;
/// With the cycle that the FSMC adds, WR is high for 36 ns and a write takes 83; the display needs
/// 25 and 75.
const WRITE_SETUP_CYCLES: u8 = 5;
const BAND_BYTES: usize = 2560;
const READING_INTERVAL_MS: u32 = 10_000;
const TOUCH_INTERVAL_MS: u32 = 10;

static NOW_MS: AtomicU32 = AtomicU32::new(0);

#[entry]
fn main() -> ! {
    let p = pac::Peripherals::take().unwrap();
    // The internal oscillator works whatever crystal the board has.
    let mut rcc = p.RCC.freeze(rcc::Config::hsi().sysclk(CORE_HZ.Hz()));
    start_clock(cortex_m::Peripherals::take().unwrap().SYST);
    let mut delay = p.TIM5.delay_us(&mut rcc);
    let b = p.GPIOB.split(&mut rcc);
    let d = p.GPIOD.split(&mut rcc);
    let e = p.GPIOE.split(&mut rcc);

    let data = DataPins16::new(
        d.pd14, d.pd15, d.pd0, d.pd1, e.pe7, e.pe8, e.pe9, e.pe10, e.pe11, e.pe12, e.pe13, e.pe14,
        e.pe15, d.pd8, d.pd9, d.pd10,
    );
    let (dc, cs) = (fsmc::Address::from(d.pd11), fsmc::ChipSelect1::from(d.pd7));
    let pins = LcdPins::new(data, dc, d.pd4, d.pd5, cs);
    let write_timing = Timing::default()
        .data(WRITE_LOW_CYCLES)
        .address_setup(WRITE_SETUP_CYCLES)
        .bus_turnaround(0);
    let (_fsmc, interface) =
        FsmcLcd::new(p.FSMC, pins, &Timing::default(), &write_timing, &mut rcc);
    let mut buffer = [0; 256];
    let bus = Interface16::new(interface, &mut buffer);
    let reset = d.pd12.into_push_pull_output_in_state(PinState::High);
    let display = Ssd2119::<_, Rgb565, _>::new(bus, reset, ssd2119::Config::new());

    let mut backlight = b.pb1.into_push_pull_output();
    let mut heater = d.pd13.into_push_pull_output();
    // The default divider would exceed the ADC's 36 MHz.
    let config = AdcConfig::default().clock(Clock::Pclk2_div_4);
    let mut adc = Adc::new(p.ADC1, true, config, &mut rcc);
    adc.enable_temperature_and_vref();

    let i2c = TouchBus::new(p.I2C1, b.pb6, b.pb7, &mut rcc);
    let irq = b.pb8.into_pull_up_input();
    let reset = b.pb9.into_push_pull_output_in_state(PinState::High);
    let touch = St1633::new(i2c, irq, reset, st1633::Config::new());
    let mut screen = TouchScreen::new(display, touch);

    let mut thermostat = Thermostat::new();
    let mut gui = thermostat.gui();
    let mut band = [0; BAND_BYTES];

    // The picture comes first: an update leaves I2C alone until the touch chip is started. Writes
    // to the display cannot fail here, and updates keep trying a touch chip that did.
    let _ = screen.display.init(&mut delay);
    let _ = screen.update(&mut gui, &mut band, now_ms(), |ui| thermostat.show(ui));
    backlight.set_high();
    let _ = screen.touch.init(&mut delay);

    let mut last_reading_ms = now_ms();
    loop {
        let updated_ms = now_ms();
        if updated_ms.wrapping_sub(last_reading_ms) >= READING_INTERVAL_MS {
            last_reading_ms = updated_ms;
            let sample = adc.convert(&Temperature, SampleTime::Cycles_480);
            thermostat.record(tenths_of_a_degree(sample));
        }
        // The next update repairs whatever an error has left undone.
        let _ = screen.update(&mut gui, &mut band, updated_ms, |ui| thermostat.show(ui));
        heater.set_state((thermostat.activity() == Activity::Heating).into());

        // An update with nothing to do only looks at IRQ, and sends nothing.
        let pause_ms = screen.next_update_in(&gui, now_ms()).unwrap_or(u32::MAX);
        sleep_ms(pause_ms.min(TOUCH_INTERVAL_MS));
    }
}

fn start_clock(mut systick: SYST) {
    systick.set_clock_source(SystClkSource::Core);
    systick.set_reload(CORE_HZ / 1000 - 1);
    systick.clear_current();
    systick.enable_interrupt();
    systick.enable_counter();
}

#[exception]
fn SysTick() {
    NOW_MS.fetch_add(1, Ordering::Relaxed);
}

fn now_ms() -> u32 {
    NOW_MS.load(Ordering::Relaxed)
}

fn sleep_ms(duration_ms: u32) {
    let start_ms = now_ms();
    while now_ms().wrapping_sub(start_ms) < duration_ms {
        cortex_m::asm::wfi();
    }
}

/// The chip's own sensor stands in for one in the room. The factory has stored its samples at
/// 30 °C and 110 °C, taken with a 3.3 V supply.
fn tenths_of_a_degree(sample: u16) -> i16 {
    let at_30 = i32::from(VtempCal30::get().read());
    let at_110 = i32::from(VtempCal110::get().read());
    (300 + (i32::from(sample) - at_30) * 800 / (at_110 - at_30).max(1)) as i16
}
