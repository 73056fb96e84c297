//! A bar gauge through a module's whole life, on a model of the F-51320.
//!
//! Give it a file name to save a PNG. Only `main` knows of the model.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_9X15_BOLD};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::{prelude::*, text::Text};
use embedded_hal::delay::DelayNs;
use sed1565::{Config, GpioBus, Sed1565};
use ssd2119_simulator::Sed1565Model;
use ssd2119_simulator::graphic_lcd::{Protocol, Supply};

fn draw<D: DrawTarget<Color = BinaryColor>>(target: &mut D, percent: u32) -> Result<(), D::Error> {
    let style = MonoTextStyle::new(&FONT_9X15_BOLD, BinaryColor::On);
    Text::new("Tank level", Point::new(19, 22), style).draw(target)?;
    Rectangle::new(Point::new(12, 34), Size::new(104, 16))
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
        .draw(target)?;
    let bar = Rectangle::new(Point::new(14, 36), Size::new(percent, 12));
    target.fill_solid(&bar, BinaryColor::On)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let model = Sed1565Model::new(Protocol::Intel8080, Supply::FiveVolts);
    let mut delay = model.clock();
    let bus = GpioBus::new_8080(
        model.a0_pin(),
        model.wr_pin(),
        model.data_pins(),
        model.clock(),
    );

    let mut lcd = Sed1565::new(bus, model.reset_pin(), Config::F51320);
    lcd.init(&mut delay)?;
    println!("init: {} bytes", model.take_writes().len());

    for percent in [10, 20, 20, 70] {
        draw(&mut lcd, percent)?;
        lcd.flush()?;
        let refreshed = lcd.refresh_if_due(model.clock().now_ms())?;
        let note = if refreshed { ", with a refresh" } else { "" };
        println!("{percent} %: {} bytes{note}", model.take_writes().len());
        delay.delay_ms(4_000);
    }
    if let Some(path) = std::env::args_os().nth(1) {
        model.picture().save_png(path)?;
    }

    lcd.power_off(&mut delay)?;
    model.cycle_power();
    assert_eq!(model.faults(), []);
    Ok(())
}
