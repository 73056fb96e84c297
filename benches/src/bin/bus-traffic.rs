//! Prints what the driver scenes send over SPI, beside mipidsi.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Parser;
use ssd2119_benches::traffic::{driver, save_trace};

/// Counts what the driver scenes send over 4-wire SPI, beside mipidsi.
///
/// Fails if a scene misses a budget, draws a wrong picture, or breaks a rule of the chip.
#[derive(Parser)]
struct Options {
    /// Writes SCENE.trace for each scene into this folder
    #[arg(long, value_name = "DIR")]
    traces: Option<PathBuf>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    let runs = driver::run_all()?;
    println!("{}", driver::table(&runs));
    println!("Batched is our bytes with the scene inside Ssd2119::batched.");
    println!("Times are computed from the bytes, for SPI at 13 MHz with no gaps.");
    if let Some(folder) = &options.traces {
        runs.iter()
            .try_for_each(|run| save_trace(folder, run.scene.name(), &run.trace))?;
    }
    for run in &runs {
        ensure!(
            !run.over_budget(),
            "{} is over its budget",
            run.scene.name()
        );
    }
    Ok(())
}
