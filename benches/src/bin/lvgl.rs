//! `scripts/firmware lvgl`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;
use ssd2119_benches::cortex_m::lvgl;

/// Counts bytes, instructions, RAM and flash beside LVGL, on an emulated Cortex-M4.
#[derive(Parser)]
#[command(bin_name = "scripts/firmware lvgl")]
struct Options {
    /// Saves LVGL's last picture of each scene
    #[arg(long, value_name = "DIR")]
    pictures: Option<PathBuf>,
    /// Writes the table into docs/lvgl.md
    #[arg(long)]
    save: bool,
}

fn main() -> Result<()> {
    let options = Options::parse();
    let comparison = lvgl::compare(options.pictures.as_deref(), options.save)?;
    print!("{comparison}");
    Ok(())
}
