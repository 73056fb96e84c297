//! The cores and optimization levels, and building a measuring program for them.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use super::repository;

/// An emulated processor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub enum Core {
    /// Cortex-M4F
    M4,
    /// Cortex-M0
    M0,
}

impl Core {
    /// Both cores, in the order of the reports.
    pub const ALL: [Self; 2] = [Self::M4, Self::M0];

    fn target(self) -> &'static str {
        match self {
            Self::M4 => "thumbv7em-none-eabihf",
            Self::M0 => "thumbv6m-none-eabi",
        }
    }
}

impl Display for Core {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::M4 => "M4",
            Self::M0 => "M0",
        })
    }
}

/// What the compiler optimizes for. Both use LTO and one codegen unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Goal {
    /// `opt-level = "s"`
    Size,
    /// `opt-level = 3`
    Speed,
}

impl Goal {
    /// Both goals, in the order of the reports.
    pub const ALL: [Self; 2] = [Self::Size, Self::Speed];

    fn cargo_profile(self) -> &'static str {
        match self {
            Self::Size => "small",
            Self::Speed => "release",
        }
    }
}

impl Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Size => "opt-s",
            Self::Speed => "opt-3",
        })
    }
}

/// One binary of `benches/firmware`, built one way.
#[derive(Clone, Copy, Debug)]
pub struct Program {
    /// The binary's name.
    pub name: &'static str,
    /// The core that it runs on.
    pub core: Core,
    /// What it is optimized for.
    pub goal: Goal,
}

impl Program {
    /// Where [`build`] puts it.
    pub fn elf(self) -> PathBuf {
        let folder = build_dir().join(self.core.target());
        folder.join(self.goal.cargo_profile()).join(self.name)
    }
}

impl Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.name, self.core, self.goal)
    }
}

/// Builds the programs. Those that share their cores and goal are built together, in parallel.
pub fn build(programs: &[Program]) -> Result<()> {
    let mut cores = BTreeMap::<_, Vec<Core>>::new();
    for program in programs {
        cores
            .entry((program.goal, program.name))
            .or_default()
            .push(program.core);
    }
    let mut batches = BTreeMap::<_, Vec<&str>>::new();
    for ((goal, name), cores) in cores {
        batches.entry((goal, cores)).or_default().push(name);
    }
    for ((goal, cores), names) in batches {
        let status = cross("cargo")
            .current_dir(repository("benches/firmware"))
            .env("CARGO_TARGET_DIR", build_dir())
            .args(["build", "--profile", goal.cargo_profile()])
            .args(names.iter().flat_map(|name| ["--bin", name]))
            .args(cores.iter().flat_map(|core| ["--target", core.target()]))
            .status()
            .context("cannot run scripts/firmware")?;
        ensure!(status.success(), "cannot build {}", names.join(", "));
    }
    Ok(())
}

/// The name and version of the compiler that builds the programs, such as `rustc 1.96.0`.
pub fn compiler() -> Result<String> {
    let output = cross("rustc").arg("--version").output()?;
    ensure!(
        output.status.success(),
        "no compiler for Cortex-M: run scripts/firmware"
    );
    let version = String::from_utf8(output.stdout)?;
    Ok(version
        .split_whitespace()
        .take(2)
        .collect::<Vec<_>>()
        .join(" "))
}

/// A Rust tool from the toolchain that `scripts/firmware` chooses.
pub(super) fn cross(tool: &str) -> Command {
    let mut command = Command::new(repository("scripts/firmware"));
    command.arg(tool);
    command
}

pub(super) fn build_dir() -> PathBuf {
    std::env::var_os("FIRMWARE_BUILD_DIR").map_or_else(|| repository("target/firmware"), Into::into)
}
