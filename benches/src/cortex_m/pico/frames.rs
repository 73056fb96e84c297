//! Times whole updates of the programs in `benches/pico`.

use std::fs;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use embedded_graphics::prelude::*;
use ssd2119_scenes::whole_frames::{Action, CASES, Case, DRAG_PIXELS_A_SECOND, LIVE_FRAMES};
use ssd2119_simulator::touch;

use super::board::Update;
use super::checks::same_picture;
use super::{Image, Pico, program, repository};
use crate::cortex_m::figures::Figures;
use crate::cortex_m::profile;
use crate::page;
use crate::table::{NO_FIGURE, Table, grouped};

const BASELINE: &str = "benches/pico/baseline.txt";
const PAGE: &str = "docs/emulator.md";
const SAVE_COMMAND: &str = "scripts/firmware pico --bench --save-baseline";

/// The inputs that give the program its case, lowest bit first, and the one that has it repaint.
const CASE_PINS: [u8; 6] = [9, 10, 11, 12, 13, 14];
const REPAINT_PIN: u8 = 15;

const DRAG_START: Point = Point::new(160, 220);
const DRAG_PIXELS: i32 = 200;

/// How a program drives the buses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Flavor {
    /// `TouchScreenAsync`, with DMA and two bands
    Async,
    /// `TouchScreen`, with one band
    Blocking,
}

impl Flavor {
    /// Both, in the order of the reports.
    pub const ALL: [Self; 2] = [Self::Async, Self::Blocking];

    fn name(self) -> &'static str {
        match self {
            Self::Async => "async",
            Self::Blocking => "blocking",
        }
    }

    fn build(self) -> Result<Image> {
        super::build("ssd2119-bench-pico", &format!("frames-{}", self.name()))
    }

    fn limit_us(self, case: &Case) -> Option<u64> {
        (self == Self::Async || case.limits_blocking).then_some(case.limit_us.into())
    }
}

/// The slowest update of one case.
#[derive(Debug)]
pub struct Timing {
    case: &'static Case,
    flavor: Flavor,
    slowest: Update,
}

impl Timing {
    fn name(&self) -> String {
        format!("{} {}", self.case.name, self.flavor.name())
    }

    fn figure(&self) -> String {
        format!("{} microseconds", self.name())
    }

    fn micros(&self) -> u64 {
        self.slowest.time.as_micros() as u64
    }
}

fn find(name: &str) -> Result<usize> {
    CASES
        .iter()
        .position(|case| case.name == name)
        .with_context(|| {
            let names: Vec<_> = CASES.iter().map(|case| case.name).collect();
            format!("{name} is not among {}", names.join(", "))
        })
}

/// Runs the named cases, or all if there are no names. Their last pictures go into `pictures`.
pub fn measure(
    names: &[String],
    flavors: &[Flavor],
    pictures: Option<&Path>,
) -> Result<Vec<Timing>> {
    let mut numbers = names
        .iter()
        .map(|name| find(name))
        .collect::<Result<Vec<_>>>()?;
    if names.is_empty() {
        numbers.extend(0..CASES.len());
    }
    if let Some(folder) = pictures {
        fs::create_dir_all(folder).with_context(|| folder.display().to_string())?;
    }
    let mut timings = Vec::new();
    for &flavor in flavors {
        let image = flavor.build()?;
        timings.extend(super::in_parallel(&numbers, |&number| {
            let (case, mut pico) = (&CASES[number], Pico::new(&image, touch::Config::new())?);
            let name = format!("{}-{}", case.name, flavor.name());
            let slowest = run(&mut pico, number).with_context(|| name.clone())?;
            if let Some(folder) = pictures {
                pico.display.glass().save_png(folder.join(name + ".png"))?;
            }
            Ok(Timing {
                case,
                flavor,
                slowest,
            })
        }));
    }
    timings.into_iter().collect()
}

/// Shows where the cycles of one case's slowest update go.
pub fn profile(name: &str, flavor: Flavor, rows: usize) -> Result<String> {
    let number = find(name)?;
    let mut pico = Pico::new(&flavor.build()?, touch::Config::new())?;
    pico.start_profile()?;
    let slowest = run(&mut pico, number)?;
    let sources = pico.sources.context("the program has no symbols")?;
    let breakdown = profile::breakdown(&sources, &slowest.profile, "Cycles", rows);
    let timing = Timing {
        case: &CASES[number],
        flavor,
        slowest,
    };
    Ok(format!("{}\n{breakdown}", table(&[timing])))
}

fn run(pico: &mut Pico, number: usize) -> Result<Update> {
    for (bit, pin) in CASE_PINS.into_iter().enumerate() {
        pico.set_input(pin, number >> bit & 1 == 1)?;
    }
    pico.boot()?;
    let least_frames = match CASES[number].action {
        Action::Appear => 1,
        Action::Animate => {
            pico.updates.remove(0);
            LIVE_FRAMES as usize - 1
        }
        Action::Drag => {
            pico.updates.clear();
            drag(pico)?;
            // Fewer would mean over 100 ms a frame.
            8
        }
    };
    // A slow animation can outlast one call.
    for _ in 0..10 {
        if pico.settle()? {
            break;
        }
    }
    let mut updates = std::mem::take(&mut pico.updates);
    let frames = updates.iter().filter(|update| update.bytes > 0).count();
    ensure!(
        frames >= least_frames,
        "only {frames} updates changed the picture"
    );

    // Speed counts only if the picture is right.
    let (glass, before) = (pico.display.glass(), pico.display.traffic().pixels);
    pico.set_input(REPAINT_PIN, true)?;
    pico.wait(Duration::from_millis(15))?;
    pico.finish()?;
    let repainted = pico.display.traffic().pixels - before;
    ensure!(
        repainted >= glass.pixels().len() as u64,
        "the program does not repaint"
    );
    same_picture(&glass, &pico.display.glass()).context("a full repaint changes the picture")?;

    updates.sort_by_key(|update| update.time);
    updates.pop().context("no update was marked")
}

/// The finger keeps to the clock, so a slow frame makes the next one larger.
fn drag(pico: &mut Pico) -> Result<()> {
    let start = pico.now();
    for moved in 0..=DRAG_PIXELS {
        pico.touch.touch(0, DRAG_START - Point::new(0, moved));
        let next = start + Duration::from_secs(moved as u64 + 1) / DRAG_PIXELS_A_SECOND;
        pico.wait(next.saturating_sub(pico.now()))?;
    }
    // It rests before it lifts, so as not to fling.
    pico.wait(Duration::from_millis(200))?;
    pico.touch.lift(0);
    Ok(())
}

fn milliseconds(micros: u64) -> String {
    format!("{:.1}", micros as f64 / 1000.0)
}

/// The timings beside their limits.
pub fn table(timings: &[Timing]) -> Table {
    let mut table = Table::new([
        "Scene",
        "Slowest, ms",
        "Limit",
        "Met",
        "Core awake",
        "On the wire",
        "Bytes",
    ]);
    for timing in timings {
        let Update {
            time,
            asleep,
            bytes,
            ..
        } = timing.slowest;
        let limit = timing.flavor.limit_us(timing.case);
        let met = |limit| {
            if timing.micros() <= limit {
                "yes"
            } else {
                "**no**"
            }
        };
        let cells = [
            milliseconds(timing.micros()),
            limit.map_or(NO_FIGURE.into(), milliseconds),
            limit.map_or(NO_FIGURE, met).into(),
            milliseconds((time - asleep).as_micros() as u64),
            // Eight bits at 12.5 MHz.
            milliseconds(bytes * 640 / 1000),
            grouped(bytes),
        ];
        table.row(timing.name(), cells);
    }
    table
}

fn figures(timings: &[Timing]) -> Result<Figures> {
    let mut figures = Figures::default();
    figures.compiler = program::compiler()?;
    for timing in timings {
        figures.record(timing.figure(), timing.micros());
    }
    Ok(figures)
}

/// Makes these timings the baseline, and puts them in the manual.
pub fn save_baseline(timings: &[Timing]) -> Result<()> {
    let figures = figures(timings)?.to_string();
    let (_, counts) = figures.split_once('\n').context("no figures")?;
    fs::write(
        repository(BASELINE),
        format!("# Written by `{SAVE_COMMAND}`.\n{counts}"),
    )?;
    let mut text = fs::read_to_string(repository(PAGE)).context(PAGE)?;
    page::replace(&mut text, "whole-frames", table(timings))?;
    Ok(fs::write(repository(PAGE), text)?)
}

/// Names each missed limit and each time that is clearly worse than the baseline.
pub fn passes(timings: &[Timing], allow_known_misses: bool) -> Result<bool> {
    let read = || fs::read_to_string(repository(BASELINE))?.parse();
    let baseline: Figures = read().with_context(|| format!("cannot read {BASELINE}"))?;
    let mut failures = figures(timings)?.regressions(&baseline);
    for timing in timings {
        let before = baseline.require(&timing.figure());
        let before =
            before.with_context(|| format!("{BASELINE} is out of date: run `{SAVE_COMMAND}`"))?;
        if let Some(limit) = timing.flavor.limit_us(timing.case)
            && timing.micros() > limit
            && !(allow_known_misses && before > limit)
        {
            let (name, time, limit) = (
                timing.name(),
                milliseconds(timing.micros()),
                milliseconds(limit),
            );
            failures.push(format!("{name} takes {time} ms, over its limit of {limit}"));
        }
    }
    for failure in &failures {
        eprintln!("failed: {failure}");
    }
    if allow_known_misses && !failures.is_empty() {
        eprintln!("If the change is meant, run `{SAVE_COMMAND}`.");
    }
    Ok(failures.is_empty())
}
