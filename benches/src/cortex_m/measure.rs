//! Runs the measuring programs and gathers their counts.

use anyhow::{Context, Result};
use clap::ValueEnum;

use super::desktop::{self, Product};
use super::elf::{self, Footprint, Sources};
use super::figures::Figures;
use super::program::{self, Core, Goal, Program};
use super::{qemu, strobes};

/// A group of measurements that can be run alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Part {
    /// The driver scenes over 4-wire SPI
    Spi,
    /// The driver scenes over eight GPIO data pins
    Gpio8,
    /// The driver scenes over sixteen GPIO data pins
    Gpio16,
    /// The driver scenes over a whole port of 8 bits, in a run-time color
    Port8,
    /// The same with 16 bits
    Port16,
    /// The driver scenes over a memory-mapped bus of 8 bits, in a run-time color
    Mapped8,
    /// The same with 16 bits
    Mapped16,
    /// The width of a GPIO bus's write pulses at several clocks
    Strobes,
    /// The UI scenes
    Ui,
    /// Flash and RAM of a program that only clears and draws text
    DriverSize,
    /// Flash and RAM of a buttons-and-list program with both drivers
    UiSize,
    /// The same for the thermostat, on the Cortex-M0
    Thermostat,
    /// The same for the printer and the power supply
    Products,
}

impl Part {
    /// Every part, in the order of the reports.
    pub const ALL: [Self; 13] = [
        Self::Spi,
        Self::Gpio8,
        Self::Gpio16,
        Self::Port8,
        Self::Port16,
        Self::Mapped8,
        Self::Mapped16,
        Self::Strobes,
        Self::Ui,
        Self::DriverSize,
        Self::UiSize,
        Self::Thermostat,
        Self::Products,
    ];

    /// The parts that draw the driver scenes, each with the name of its bus.
    pub(super) const BUSES: [(Self, &str); 7] = [
        (Self::Spi, "SPI"),
        (Self::Gpio8, "8-bit GPIO"),
        (Self::Gpio16, "16-bit GPIO"),
        (Self::Port8, "8-bit port"),
        (Self::Port16, "16-bit port"),
        (Self::Mapped8, "8-bit mapped"),
        (Self::Mapped16, "16-bit mapped"),
    ];

    /// The binaries that it runs.
    pub fn binaries(self) -> &'static [&'static str] {
        match self {
            Self::Spi => &["ours-spi", "mipidsi-spi", "floor"],
            Self::Gpio8 => &["ours-gpio8", "mipidsi-gpio8"],
            Self::Gpio16 => &["ours-gpio16", "mipidsi-gpio16"],
            Self::Port8 => &["ours-port8", "mipidsi-port8"],
            Self::Port16 => &["ours-port16", "mipidsi-port16"],
            Self::Mapped8 => &["ours-mapped8", "mipidsi-mapped8"],
            Self::Mapped16 => &["ours-mapped16", "mipidsi-mapped16"],
            Self::Strobes => &["strobes"],
            Self::Ui => &["ui-scenes"],
            Self::DriverSize => &["text-ours", "text-mipidsi"],
            Self::UiSize => &["list-app", "list-app-light"],
            Self::Thermostat => &["thermostat"],
            Self::Products => &["printer", "power-supply"],
        }
    }

    /// The one of them whose name starts with `subject`.
    pub fn binary(self, subject: &str) -> Result<&'static str> {
        let binary = self
            .binaries()
            .iter()
            .find(|name| name.starts_with(subject));
        binary
            .copied()
            .with_context(|| format!("{subject} is not among {}", self.binaries().join(", ")))
    }

    /// Whether it is about bytes of memory, and not about instructions.
    pub fn measures_size(self) -> bool {
        matches!(
            self,
            Self::DriverSize | Self::UiSize | Self::Thermostat | Self::Products
        )
    }

    /// Each way in which its binaries are built for these cores.
    pub(super) fn programs(self, cores: &[Core]) -> Vec<Program> {
        let (goals, possible): (&[_], &[_]) = match self {
            Self::Thermostat | Self::Products => (&[Goal::Size], &[Core::M0]),
            Self::DriverSize | Self::UiSize => (&Goal::ALL, &Core::ALL),
            _ => (&[Goal::Speed], &Core::ALL),
        };
        let builds = pairs(goals, possible).filter(|(_, core)| cores.contains(core));
        let programs = |(&goal, &core)| {
            self.binaries()
                .iter()
                .map(move |name| Program { name, core, goal })
        };
        builds.flat_map(programs).collect()
    }
}

/// What a binary repeats, if it is a whole program, and the code that its theme must not link.
fn product(binary: &str) -> Option<(&'static Product, &'static [&'static str])> {
    const ONE_BIT: &[&str] = &["widgets/src/text/u8g2.rs"];
    const SMOOTH: &[&str] = &[
        "widgets/src/text/smooth.rs",
        "widgets/src/text/mask.rs",
        "widgets/src/style/motion.rs",
    ];
    match binary {
        "list-app" => Some((&desktop::LIST_APP, ONE_BIT)),
        "list-app-light" => Some((&desktop::LIST_APP_LIGHT, SMOOTH)),
        "thermostat" => Some((&desktop::THERMOSTAT, ONE_BIT)),
        "printer" => Some((&desktop::PRINTER, ONE_BIT)),
        "power-supply" => Some((&desktop::POWER_SUPPLY, ONE_BIT)),
        _ => None,
    }
}

/// The widgets, shapes and buses that the buttons-and-list program does not use.
const OPTIONAL_SOURCES: &[&str] = &[
    "ssd2119/src/bus/gpio.rs",
    "ssd2119/src/bus/interface.rs",
    "ssd2119/src/bus/parallel.rs",
    "ssd2119/src/bus/port.rs",
    "ssd2119/src/bus/spi3.rs",
    "ssd2119/src/rgb/",
    "widgets/src/widgets/chart/",
    "widgets/src/raster/arc.rs",
    "widgets/src/raster/bitmap.rs",
    "widgets/src/raster/drawable_image.rs",
    "widgets/src/raster/gradient.rs",
    "widgets/src/raster/polyline.rs",
    "widgets/src/scene/memos.rs",
    "widgets/src/ui/alignment.rs",
    "widgets/src/ui/animation.rs",
    "widgets/src/ui/grid.rs",
    "widgets/src/ui/snap.rs",
    "widgets/src/widgets/dialog.rs",
    "widgets/src/widgets/drop_down.rs",
    "widgets/src/widgets/gauge.rs",
    "widgets/src/widgets/card.rs",
    "widgets/src/widgets/entry/",
    "widgets/src/widgets/indicators.rs",
    "widgets/src/widgets/list/keys.rs",
    "widgets/src/widgets/list/uneven.rs",
    "widgets/src/widgets/marquee.rs",
    "widgets/src/widgets/pager.rs",
    "widgets/src/widgets/roller.rs",
    "widgets/src/widgets/table.rs",
    "widgets/src/widgets/toast.rs",
    "widgets/src/widgets/picture.rs",
    "widgets/src/widgets/scroll_area.rs",
    "widgets/src/widgets/slider.rs",
    "widgets/src/widgets/stepper.rs",
    "widgets/src/widgets/tabs.rs",
    "widgets/src/widgets/toggles.rs",
];

/// Builds and runs the parts on the cores.
///
/// A figure's name is the program, the core, the goal, and then what the program called it.
pub fn measure(parts: &[Part], cores: &[Core]) -> Result<Figures> {
    let mut figures = Figures::default();
    figures.compiler = program::compiler()?;
    let programs: Vec<_> = parts.iter().flat_map(|part| part.programs(cores)).collect();
    program::build(&programs)?;

    for part in parts {
        for program in part.programs(cores) {
            let product = product(program.name);
            let mut records = match product {
                Some((product, _)) => product.run_on_desktop()?.repeat_on(program)?,
                None if *part == Part::Strobes => strobes::count(program)?,
                None => qemu::run(program, qemu::command(program, &[]))?,
            };
            if part.measures_size() {
                let Footprint { flash, static_ram } = elf::footprint(program)?;
                records.extend([("flash".into(), flash), ("static-ram".into(), static_ram)]);
            }
            if let Some((_, other_text)) = product {
                let optional =
                    Sources::load(program)?.code_from(&[OPTIONAL_SOURCES, other_text].concat())?;
                records.push(("optional-code".into(), optional));
            }
            for record in records {
                add(&mut figures, program, record);
            }
        }
    }
    Ok(figures)
}

pub(super) fn add(figures: &mut Figures, program: Program, (name, value): qemu::Record) {
    match name.strip_suffix(" ticks") {
        Some(name) => figures.record(
            format!("{program} {name} instructions"),
            qemu::instructions(program.core, value),
        ),
        None => figures.record(format!("{program} {name}"), value),
    }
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
        name: bus.binary(subject)?,
        core,
        goal: Goal::Speed,
    };
    figures.require(&format!("{program} {scene} instructions"))
}
