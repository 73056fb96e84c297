//! A temperature with a bar made of custom glyphs, on a model of the C220x04.
//!
//! Only `main` knows of the model: `show` runs on an MCU as it is.

use embedded_hal::delay::DelayNs;
use nt7605::{Bus, Config, Error, GpioBus, Nt7605, OpenDrainBus};
use ssd2119_simulator::Nt7605Model;
use ssd2119_simulator::character_lcd::{Module, Wiring};

const PARTIAL_CELL: u8 = 0;
const DOTS_PER_CELL: u8 = 5;

fn show<B: Bus>(lcd: &mut Nt7605<B, impl DelayNs>, celsius: u8) -> Result<(), Error<B::Error>> {
    lcd.clear()?;
    lcd.print_fmt(format_args!("Kühlwasser {celsius:>7}°C\n"))?;

    // One dot for each degree.
    for _ in 0..celsius / DOTS_PER_CELL {
        lcd.print("█")?;
    }
    lcd.set_glyph(PARTIAL_CELL, [!(0b11111 >> (celsius % DOTS_PER_CELL)); 8])?;
    lcd.print_codes(&[PARTIAL_CELL])?;
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let model = Nt7605Model::new(Module::C220x04, Wiring::FourBit);
    let pins = GpioBus::new_4bit(model.rs_pin(), model.enable_pin(), model.nibble_pins());
    let bus = OpenDrainBus::new(pins, model.rw_pin());

    let mut lcd = Nt7605::new(bus, model.clock(), Config::C220X04);
    lcd.init()?;
    show(&mut lcd, 63)?;

    let mut codes = [0; 4];
    lcd.read_ram(16, 0, &mut codes)?;
    println!("{}", model.rows().join("\n"));
    println!("The last four cells read back as {codes:02X?}");
    assert_eq!(model.faults(), []);
    Ok(())
}
