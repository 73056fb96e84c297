//! The power supply's UI.

use std::process::ExitCode;

use clap::Parser;
use power_supply_ui::Supply;
use ssd2119_examples::runner::Options;

/// A bench power supply with a simulated load of 10 ohms. The arrow keys and Enter are its encoder.
#[derive(Parser)]
#[command(name = "power-supply")]
struct Arguments {
    #[command(flatten)]
    options: Options,
}

fn main() -> ExitCode {
    let Arguments { options } = Arguments::parse();
    let mut supply = Supply::new();
    supply.dark = options.dark;
    options.run("power-supply", supply.gui(), supply, |ui, supply| {
        supply.show(ui)
    })
}
