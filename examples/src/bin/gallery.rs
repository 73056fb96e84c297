//! Every widget, through the real drivers and the chip models.

use std::process::ExitCode;

use clap::Parser;
use ssd2119_examples::{gallery::Gallery, runner::Options};

/// Every widget, through the real drivers and the chip models.
#[derive(Parser)]
#[command(name = "gallery")]
struct Arguments {
    #[command(flatten)]
    options: Options,
}

fn main() -> ExitCode {
    let Arguments { options } = Arguments::parse();
    let gallery = Gallery::new(options.dark);
    options.run("gallery", gallery.gui(), gallery, |ui, gallery| {
        gallery.show(ui)
    })
}
