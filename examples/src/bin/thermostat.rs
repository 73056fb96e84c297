//! The thermostat's UI, which the firmware also runs, in a simulated room.

use std::process::ExitCode;

use clap::Parser;
use ssd2119_examples::runner::Options;
use thermostat_ui::{Activity, Thermostat};

const READING_EVERY_MS: u32 = 2000;
/// What every simulated network takes.
const PASSWORD: &str = "password";

/// A thermostat in a simulated room. Its Wi-Fi networks take the password "password".
#[derive(Parser)]
#[command(name = "thermostat")]
struct Arguments {
    #[command(flatten)]
    options: Options,
}

fn main() -> ExitCode {
    let Arguments { options } = Arguments::parse();
    let mut thermostat = Thermostat::new();
    thermostat.dark = options.dark;
    let mut last_reading_ms = None;
    options.run(
        "thermostat",
        thermostat.gui(),
        thermostat,
        |ui, thermostat| {
            let since = ui
                .now_ms()
                .wrapping_sub(*last_reading_ms.get_or_insert(ui.now_ms()));
            if since >= READING_EVERY_MS {
                last_reading_ms = Some(ui.now_ms());
                let change = match thermostat.activity() {
                    Activity::Heating => 1,
                    Activity::Cooling => -1,
                    Activity::Idle => 0,
                };
                thermostat.record(thermostat.temperature() + change);
                if let Some((_, password)) = thermostat.wifi.request() {
                    thermostat.wifi.answer(password == PASSWORD);
                }
            }
            ui.request_frame(READING_EVERY_MS - since % READING_EVERY_MS);
            thermostat.show(ui);
        },
    )
}
