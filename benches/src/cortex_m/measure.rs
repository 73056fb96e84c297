//! Runs the measuring programs and gathers their counts.

use anyhow::Result;
use clap::ValueEnum;

use super::figures::Figures;
use super::program::{self, Core, Goal, Program};
use super::{elf, qemu};

/// A group of measurements that can be run alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Part {
    /// The driver scenes over 4-wire SPI
    Spi,
    /// The driver scenes over eight GPIO data pins
    Gpio8,
    /// The driver scenes over sixteen GPIO data pins
    Gpio16,
    /// The UI scenes
    Ui,
    /// Flash and RAM of a program that only clears and draws text
    DriverSize,
    /// Flash and RAM of programs with the toolkit and both drivers
    UiSize,
}

impl Part {
    /// Every part, in the order of the reports.
    pub const ALL: [Self; 6] = [
        Self::Spi,
        Self::Gpio8,
        Self::Gpio16,
        Self::Ui,
        Self::DriverSize,
        Self::UiSize,
    ];
    /// The parts that run the driver scenes.
    pub const BUSES: [Self; 3] = [Self::Spi, Self::Gpio8, Self::Gpio16];

    /// The binaries that it runs.
    pub fn programs(self) -> &'static [&'static str] {
        match self {
            Self::Spi => &["driver-spi"],
            Self::Gpio8 => &["driver-gpio8"],
            Self::Gpio16 => &["driver-gpio16"],
            Self::Ui => &["ui-scenes"],
            Self::DriverSize => &["text-ours", "text-mipidsi"],
            Self::UiSize => &["list-app", "thermostat"],
        }
    }

    /// Whether it is about bytes of memory, and not about instructions.
    pub fn measures_size(self) -> bool {
        matches!(self, Self::DriverSize | Self::UiSize)
    }

    fn goals(self) -> &'static [Goal] {
        if self.measures_size() {
            &Goal::ALL
        } else {
            &[Goal::Speed]
        }
    }
}

/// Builds and runs the parts on the cores.
///
/// A figure's name is the program, the core, the goal, and then what the program called it.
pub fn measure(parts: &[Part], cores: &[Core]) -> Result<Figures> {
    let mut figures = Figures::default();
    figures.compiler = program::compiler()?;
    for goal in Goal::ALL {
        let parts = parts.iter().filter(|part| part.goals().contains(&goal));
        let names: Vec<_> = parts
            .clone()
            .flat_map(|part| part.programs())
            .copied()
            .collect();
        program::build(&names, cores, goal)?;
        for &part in parts {
            for (&name, &core) in pairs(part.programs(), cores) {
                let program = Program { name, core, goal };
                run(program, &mut figures)?;
                if part.measures_size() {
                    let footprint = elf::footprint(program)?;
                    figures.record(format!("{program} flash"), footprint.flash);
                    figures.record(format!("{program} static-ram"), footprint.static_ram);
                }
            }
        }
    }
    Ok(figures)
}

fn run(program: Program, figures: &mut Figures) -> Result<()> {
    for (name, value) in qemu::run(program, qemu::command(program, &[]))? {
        match name.strip_suffix(" ticks") {
            Some(name) => figures.record(
                format!("{program} {name} instructions"),
                qemu::instructions(program.core, value),
            ),
            None => figures.record(format!("{program} {name}"), value),
        }
    }
    Ok(())
}

/// Each of `firsts` with each of `seconds`.
pub(super) fn pairs<'a, A, B>(
    firsts: &'a [A],
    seconds: &'a [B],
) -> impl Iterator<Item = (&'a A, &'a B)> {
    firsts
        .iter()
        .flat_map(move |first| seconds.iter().map(move |second| (first, second)))
}

/// The instructions of a driver scene. `subject` is `ours`, `mipidsi` or `floor`.
pub(super) fn driver_instructions(
    figures: &Figures,
    (bus, core): (Part, Core),
    scene: &str,
    subject: &str,
) -> Result<u64> {
    let program = Program {
        name: bus.programs()[0],
        core,
        goal: Goal::Speed,
    };
    figures.require(&format!("{program} {scene} {subject} instructions"))
}
