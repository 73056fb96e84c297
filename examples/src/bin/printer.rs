//! The printer's UI.

use std::process::ExitCode;

use clap::Parser;
use printer_ui::Printer;
use ssd2119_examples::runner::Options;

/// A 3D printer with simulated heaters and a simulated SD card.
#[derive(Parser)]
#[command(name = "printer")]
struct Arguments {
    #[command(flatten)]
    options: Options,
}

fn main() -> ExitCode {
    let Arguments { options } = Arguments::parse();
    let mut printer = Printer::new();
    printer.dark = options.dark;
    let screen = |ui: &mut ssd2119_widgets::Ui<'_>, printer: &mut Printer| printer.show(ui);
    options.run_with_images(
        "printer",
        printer.gui(),
        printer,
        screen,
        Some(|printer| printer),
    )
}
