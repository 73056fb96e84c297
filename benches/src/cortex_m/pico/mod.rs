//! Runs RP2040 programs whole on rp2040js, with the chip models on their buses.
//!
//! `scripts/pico` is the emulator's half, and `docs/emulator.md` the manual.

mod board;
pub mod checks;
mod emulator;
pub mod frames;
mod image;
mod touch_link;
mod wrong_programs;

use anyhow::{Context, Result, ensure};

pub use board::Pico;
pub use image::Image;

use super::{in_parallel, program, repository};

/// Builds one program of the workspace in `examples/firmware`, as its users would.
pub fn build(package: &str, binary: &str) -> Result<Image> {
    let status = program::cross("cargo")
        .current_dir(repository("examples/firmware/rp2040"))
        .env("CARGO_TARGET_DIR", program::build_dir())
        .args(["build", "--release", "--package", package, "--bin", binary])
        .status()
        .context("cannot run scripts/firmware")?;
    ensure!(status.success(), "cannot build {binary}");
    Image::load(
        &program::build_dir()
            .join("thumbv6m-none-eabi/release")
            .join(binary),
    )
}

/// Builds the thermostat for the Pico.
pub fn thermostat() -> Result<Image> {
    build("thermostat-rp2040", "thermostat-rp2040")
}
