//! A character module on a 4-bit bus.

use nt7605::{Config, GpioBus, Nt7605};
use ssd2119_simulator::Nt7605Model;
use ssd2119_simulator::character_lcd::{Module, Wiring};

use crate::{Outcome, Shown, messages};

pub(crate) fn show(module: Module, config: Config, text: &str) -> Outcome<Shown> {
    let model = Nt7605Model::new(module, Wiring::FourBit);
    let bus = GpioBus::new_4bit(model.rs_pin(), model.enable_pin(), model.nibble_pins());
    let mut lcd = Nt7605::new(bus, model.clock(), config);
    lcd.init()?;
    let dropped = lcd.print(text)?;

    Ok(Shown {
        picture: model.picture(),
        rows: model.rows().into(),
        dropped,
        faults: messages(&model.faults()),
        warnings: messages(&model.warnings()),
    })
}
