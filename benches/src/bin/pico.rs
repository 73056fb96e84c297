//! `scripts/firmware pico`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::{ArgGroup, Parser};
use ssd2119_benches::cortex_m::pico::frames::{self, Flavor};
use ssd2119_benches::cortex_m::pico::{self, Image, Pico, checks};
use ssd2119_simulator::{Script, touch};

/// Runs RP2040 programs on an emulated Pico, with the chip models judging both buses.
///
/// With no argument it checks the programs of examples/firmware/rp2040.
#[derive(Parser)]
#[command(bin_name = "scripts/firmware pico")]
#[command(group(ArgGroup::new("one").multiple(true).conflicts_with("timed")))]
#[command(group(ArgGroup::new("timed")))]
#[command(group(ArgGroup::new("verdict").requires("bench").conflicts_with("flavor")))]
struct Options {
    /// A program wired as in docs/firmware.md [default: the thermostat]
    #[arg(group = "one")]
    elf: Option<PathBuf>,
    /// Plays a touch script, from when the first picture is up
    #[arg(long, value_name = "FILE", group = "one")]
    script: Option<PathBuf>,
    /// Saves the last picture, also after a failure
    #[arg(long, value_name = "OUT", group = "one")]
    png: Option<PathBuf>,
    /// Leaves the touch panel unplugged
    #[arg(long, group = "one")]
    no_touch: bool,

    /// Times the slowest update of these scenes, or of all
    #[arg(long, value_name = "SCENE", num_args = 0.., group = "timed")]
    bench: Option<Vec<String>>,
    /// Shows where the cycles of a scene's slowest update go
    #[arg(long, value_name = "SCENE", group = "timed")]
    profile: Option<String>,
    /// Runs only this program [default: both, and async for a profile]
    #[arg(long, requires = "timed")]
    flavor: Option<Flavor>,
    /// The length of each ranking of a profile
    #[arg(long, default_value_t = 12, requires = "profile")]
    rows: usize,
    /// Saves each scene's last picture
    #[arg(long, value_name = "DIR", requires = "bench")]
    pictures: Option<PathBuf>,
    /// Fails if a limit is missed, or a time is clearly worse than the baseline
    #[arg(long, group = "verdict")]
    check: bool,
    /// The same, but lets pass the limits that the baseline misses too
    #[arg(long, group = "verdict")]
    check_baseline: bool,
    /// Makes these times the baseline, and writes them into docs/emulator.md
    #[arg(long, group = "verdict")]
    save_baseline: bool,
}

fn main() -> ExitCode {
    run(&Options::parse()).unwrap_or_else(|error| {
        eprintln!("pico: {error:#}");
        ExitCode::FAILURE
    })
}

fn run(options: &Options) -> Result<ExitCode> {
    let Options {
        elf, script, png, ..
    } = options;
    if let Some(scenes) = &options.bench {
        return bench(options, scenes);
    } else if let Some(scene) = &options.profile {
        let flavor = options.flavor.unwrap_or(Flavor::Async);
        print!("{}", frames::profile(scene, flavor, options.rows)?);
    } else if elf.is_some() || script.is_some() || png.is_some() || options.no_touch {
        run_one(options)?;
    } else {
        checks::run_all()?;
    }
    Ok(ExitCode::SUCCESS)
}

fn run_one(options: &Options) -> Result<()> {
    let file = |path: &Option<PathBuf>| path.as_ref()?.canonicalize().ok();
    let png = file(&options.png);
    ensure!(
        png.is_none() || ![file(&options.elf), file(&options.script)].contains(&png),
        "--png would overwrite the program or the script"
    );
    let load = |path: &PathBuf| Script::load(path).with_context(|| path.display().to_string());
    let script = options.script.as_ref().map(load).transpose()?;
    let image = options
        .elf
        .as_deref()
        .map_or_else(pico::thermostat, Image::load)?;

    let mut pico = Pico::new(&image, touch::Config::new())?;
    pico.touch.set_connected(!options.no_touch);
    let outcome = (pico.boot())
        .and_then(|()| pico.play(&script.unwrap_or_default()))
        .and_then(|()| pico.finish());
    let saved = options
        .png
        .as_ref()
        .map(|path| pico.display.glass().save_png(path));
    for warning in pico.display.warnings() {
        eprintln!("warning: SSD2119: {warning}");
    }
    for warning in pico.touch.warnings() {
        eprintln!("warning: ST1633: {warning}");
    }
    outcome?;
    saved.transpose()?;
    println!(
        "No fault in {:.2?} of emulated time: {} bytes on SPI, and the core asleep for {:.0}%.",
        pico.now(),
        pico.display.traffic().words,
        100.0 * pico.asleep().div_duration_f64(pico.now())
    );
    Ok(())
}

fn bench(options: &Options, scenes: &[String]) -> Result<ExitCode> {
    let checked = options.check || options.check_baseline;
    ensure!(
        scenes.is_empty() || !(checked || options.save_baseline),
        "the baseline is for all scenes, so name none"
    );
    let flavors = options
        .flavor
        .map_or(Flavor::ALL.to_vec(), |flavor| vec![flavor]);
    let timings = frames::measure(scenes, &flavors, options.pictures.as_deref())?;
    print!(
        "Emulated times, in milliseconds.\n\n{}",
        frames::table(&timings)
    );
    if options.save_baseline {
        frames::save_baseline(&timings)?;
    }
    let failed = checked && !frames::passes(&timings, options.check_baseline)?;
    Ok(ExitCode::from(u8::from(failed)))
}
