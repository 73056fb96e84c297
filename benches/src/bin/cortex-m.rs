//! The commands of `scripts/firmware` that run programs under QEMU.

use std::fs;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::{Args, Parser};
use ssd2119_benches::cortex_m::figures::Figures;
use ssd2119_benches::cortex_m::measure::{Part, measure};
use ssd2119_benches::cortex_m::program::{Core, Goal, Program};
use ssd2119_benches::cortex_m::{profile, repository, tables, targets};
use ssd2119_benches::page;

const BASELINE: &str = "benches/baseline.txt";

/// Measures the stack on emulated Cortex-M cores.
#[derive(Parser)]
#[command(bin_name = "scripts/firmware")]
enum Command {
    /// Counts instructions, flash and RAM beside mipidsi
    Bench(Bench),
    /// Shows where one scene's instructions, or one program's flash, go
    Profile(Profile),
    /// Measures everything, and rewrites the tables of docs/performance.md and the baseline
    Docs {
        /// Also prints a table of `cargo bench`, which needs a quiet computer
        #[arg(long)]
        throughput: bool,
    },
}

#[derive(Args)]
struct Bench {
    /// Runs only these parts
    parts: Vec<Part>,
    /// Runs on this core only, and judges no target
    #[arg(long)]
    core: Option<Core>,
    /// Fails if a target is missed, or a count is clearly worse than the baseline
    #[arg(long, group = "verdict", conflicts_with_all = ["parts", "core"])]
    check: bool,
    /// The same, but lets pass the targets that the baseline misses too
    #[arg(long, group = "verdict", conflicts_with_all = ["parts", "core"])]
    check_baseline: bool,
    /// Makes these counts the baseline
    #[arg(long, group = "verdict", conflicts_with_all = ["parts", "core"])]
    save_baseline: bool,
}

#[derive(Args)]
struct Profile {
    /// The part that the scene or program belongs to
    part: Part,
    /// A scene, such as lines or list-drag; or for the sizes a program, such as list-app
    name: String,
    /// Whose driver draws a driver scene, or small-band for a UI scene
    #[arg(long, default_value = "ours", value_parser = ["ours", "mipidsi", "floor", "small-band"])]
    subject: String,
    /// The core
    #[arg(long, default_value = "m4")]
    core: Core,
    /// The length of each ranking
    #[arg(long, default_value_t = 12)]
    rows: usize,
}

fn main() -> Result<ExitCode> {
    match Command::parse() {
        Command::Bench(options) => return bench(&options),
        Command::Profile(options) => print!("{}", profile(&options)?),
        Command::Docs { throughput } => {
            let figures = measure(&Part::ALL, &Core::ALL)?;
            page::rewrite(&figures)?;
            save_baseline(&figures)?;
            if throughput {
                print!("{}", page::throughput()?);
            }
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn bench(options: &Bench) -> Result<ExitCode> {
    let parts = if options.parts.is_empty() {
        &Part::ALL[..]
    } else {
        &options.parts
    };
    let cores = options.core.map_or(Core::ALL.to_vec(), |core| vec![core]);
    let figures = measure(parts, &cores)?;

    println!(
        "Built with {}. These are instructions, not cycles.",
        figures.compiler
    );
    let mut verdicts = Vec::new();
    for &part in parts {
        let (title, table) = tables::of(part, &cores, &figures)?;
        print!("\n{title}\n\n{table}");
        if options.core.is_none() {
            verdicts.extend(targets::judge(part, &figures)?);
        }
    }
    if !verdicts.is_empty() {
        print!("\n{}", targets::table(&verdicts));
    }

    if options.save_baseline {
        save_baseline(&figures)?;
    }
    let checked = options.check || options.check_baseline;
    let failed = checked && !passes(&figures, options.check_baseline)?;
    Ok(if failed {
        ExitCode::FAILURE
    } else {
        ExitCode::SUCCESS
    })
}

fn save_baseline(figures: &Figures) -> Result<()> {
    fs::write(repository(BASELINE), figures.to_string())
        .with_context(|| format!("cannot write {BASELINE}"))
}

/// Names each missed target and each count that is clearly worse than the baseline.
fn passes(figures: &Figures, allow_known_misses: bool) -> Result<bool> {
    let read = || fs::read_to_string(repository(BASELINE))?.parse();
    let baseline: Figures = read().with_context(|| format!("cannot read {BASELINE}"))?;

    let mut passed = true;
    let verdicts = targets::judge_all(figures)?
        .into_iter()
        .zip(targets::judge_all(&baseline)?);
    for (now, before) in verdicts.filter(|(now, _)| !now.met) {
        let label = if before.met { "newly missed" } else { "missed" };
        eprintln!(
            "{label}: {}: {} (limit: {})",
            now.target, now.measured, now.limit
        );
        passed &= allow_known_misses && !before.met;
    }

    let regressions = figures.regressions(&baseline);
    for regression in &regressions {
        eprintln!("worse: {regression}");
    }
    if !regressions.is_empty() {
        eprintln!(
            "The baseline was built with {}, and this run with {}. If the change is meant, run \
             `scripts/firmware bench --save-baseline`.",
            baseline.compiler, figures.compiler
        );
    }
    Ok(passed && regressions.is_empty())
}

fn profile(options: &Profile) -> Result<String> {
    let Profile {
        part, core, rows, ..
    } = *options;
    let Profile { name, subject, .. } = options;
    let program = |binary, goal| part.binary(binary).map(|name| Program { name, core, goal });
    match part {
        _ if part.measures_size() => profile::flash(program(name, Goal::Size)?, rows),
        Part::Ui => profile::instructions(program("ui", Goal::Speed)?, &[name, subject], rows),
        _ => profile::instructions(program(subject, Goal::Speed)?, &[name], rows),
    }
}
