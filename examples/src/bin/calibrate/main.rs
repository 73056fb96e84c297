//! A calibration screen and then the gallery, on a skewed and noisy resistive panel.

mod device;
mod screen;
mod user;
#[cfg(feature = "window")]
mod window;

use std::{error::Error, path::PathBuf, process::ExitCode};

use clap::Parser;
use device::Device;
use resistive_touch::Calibrator;
use ssd2119_examples::cli::{exit_code, read_script};
use ssd2119_simulator::GLASS_SIZE;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const ALLOWED_MISS_PX: f64 = 2.0;

/// A calibration screen and then the gallery, on a skewed and noisy resistive panel.
///
/// With --png, --target-png or --script there is no window: a simulated stylus presses the targets
/// and then a grid, and the exit code is 1 if a press lands over 2 px away.
#[derive(Parser)]
#[command(name = "calibrate")]
struct Arguments {
    /// Save the last screen
    #[arg(long, value_name = "OUT")]
    png: Option<PathBuf>,
    /// Save the calibration screen
    #[arg(long, value_name = "OUT")]
    target_png: Option<PathBuf>,
    /// Play a touch script on the gallery, with one finger
    #[arg(long, value_name = "FILE")]
    script: Option<PathBuf>,
    /// Use three targets, not five
    #[arg(long)]
    three_points: bool,
    /// Seeds the panel's noise
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

fn main() -> ExitCode {
    exit_code("calibrate", run(&Arguments::parse()))
}

fn run(arguments: &Arguments) -> Result<ExitCode> {
    let calibrator = match arguments.three_points {
        true => Calibrator::three_point(GLASS_SIZE),
        false => Calibrator::five_point(GLASS_SIZE),
    };
    let mut buffer = [0; 512];
    let mut device = Device::new(arguments.seed, calibrator, &mut buffer)?;
    match (&arguments.png, &arguments.target_png, &arguments.script) {
        #[cfg(feature = "window")]
        (None, None, None) => window::run(&mut device).map(|()| ExitCode::SUCCESS),
        #[cfg(not(feature = "window"))]
        (None, None, None) => {
            Err("this build has no window: add --features window, or pass --png".into())
        }
        _ => run_headless(arguments, &mut device),
    }
}

fn run_headless(arguments: &Arguments, device: &mut Device<'_>) -> Result<ExitCode> {
    let script = arguments.script.as_deref().map(read_script).transpose()?;

    device.run(10)?;
    if let Some(path) = &arguments.target_png {
        device.glass().save_png(path)?;
    }
    println!(
        "worst miss before calibration: {:.1} px",
        user::worst_miss(device)?
    );
    user::calibrate(device)?;
    let miss = user::worst_miss(device)?;
    println!("worst miss after calibration:  {miss:.1} px");
    if let Some(script) = &script {
        user::play(device, script)?;
    }
    if let Some(path) = &arguments.png {
        device.glass().save_png(path)?;
    }
    Ok(ExitCode::from(u8::from(miss > ALLOWED_MISS_PX)))
}
