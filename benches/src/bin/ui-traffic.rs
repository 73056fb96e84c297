//! Prints what the costliest frame of each UI scene sends over SPI, beside other toolkits.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::Parser;
use ssd2119_benches::traffic::save_trace;
use ssd2119_benches::traffic::ui::{self, Comparison};

/// Counts the bytes of each UI scene's costliest frame over 4-wire SPI, beside other toolkits.
///
/// Fails if a scene is over its budget or breaks a rule of the chip.
#[derive(Parser)]
struct Options {
    /// Writes SCENE.trace for each scene into this folder
    #[arg(long, value_name = "DIR")]
    traces: Option<PathBuf>,
    /// Writes each toolkit's last frame of each scene into this folder
    #[arg(long, value_name = "DIR")]
    pictures: Option<PathBuf>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    let comparisons = ui::compare_all()?;
    println!("{}", ui::table(&comparisons));
    println!("The floor is two bytes for each pixel that changed in our picture.");
    println!("The frame rate is computed from our bytes, for SPI at 13 MHz with no gaps.");
    println!("embedded-gui scrolls 40 rows, not 100,000, and kolibri has no list.");

    for comparison in &comparisons {
        if let Some(folder) = &options.traces {
            save_trace(folder, comparison.scene.name(), &comparison.ours.trace)?;
        }
        if let Some(folder) = &options.pictures {
            save_pictures(folder, comparison)?;
        }
    }
    let over = comparisons
        .iter()
        .filter(|row| row.ours.bytes() > row.scene.budget());
    let over: Vec<_> = over.map(|row| row.scene.name()).collect();
    ensure!(over.is_empty(), "over budget: {}", over.join(", "));
    Ok(())
}

fn save_pictures(folder: &Path, Comparison { scene, ours, peers }: &Comparison) -> Result<()> {
    std::fs::create_dir_all(folder)?;
    let runs = [Some(ours), peers[0].as_ref(), peers[1].as_ref()];
    for (toolkit, run) in ["ours", "embedded-gui", "kolibri"].into_iter().zip(runs) {
        if let Some(run) = run {
            run.picture
                .save_png(folder.join(format!("{}-{toolkit}.png", scene.name())))?;
        }
    }
    Ok(())
}
