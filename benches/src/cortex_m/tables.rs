//! Lays out the figures.

use anyhow::Result;
use ssd2119_scenes::driver::{PACKED_BLIT, Scene};
use ssd2119_scenes::{SCREEN_PIXELS, ui};

use super::figures::Figures;
use super::measure::{Part, driver_instructions, pairs};
use super::program::Core;
use super::strobes;
use super::targets::geometric_mean;
use crate::table::{NO_FIGURE, Table, grouped};
use crate::traffic::driver::Run;

/// The title and the table of one part.
pub fn of(part: Part, cores: &[Core], figures: &Figures) -> Result<(&'static str, Table)> {
    Ok(match part {
        Part::Spi => ("Instructions over SPI", driver(part, cores, figures)?),
        Part::Gpio8 => (
            "Instructions over 8-bit GPIO",
            driver(part, cores, figures)?,
        ),
        Part::Gpio16 => (
            "Instructions over 16-bit GPIO",
            driver(part, cores, figures)?,
        ),
        Part::Port8 => (
            "Instructions over an 8-bit port",
            driver(part, cores, figures)?,
        ),
        Part::Port16 => (
            "Instructions over a 16-bit port",
            driver(part, cores, figures)?,
        ),
        Part::Mapped8 => (
            "Instructions over 8 mapped bits",
            driver(part, cores, figures)?,
        ),
        Part::Mapped16 => (
            "Instructions over 16 mapped bits",
            driver(part, cores, figures)?,
        ),
        Part::Strobes => (
            "The shortest write on GPIO",
            strobes::table(cores, figures)?,
        ),
        Part::Ui => (
            "Instructions in the costliest UI frame",
            ui_frames(cores, figures)?,
        ),
        Part::DriverSize => ("Bytes to clear and draw text", sizes(part, cores, figures)?),
        Part::UiSize => ("Bytes for buttons and a list", sizes(part, cores, figures)?),
        Part::Products => (
            "Bytes for the printer and the power supply",
            sizes(part, cores, figures)?,
        ),
        Part::Thermostat => ("Bytes for the thermostat", sizes(part, cores, figures)?),
    })
}

/// Each scene over SPI: its bytes, and the M4's instructions.
pub fn scenes(runs: &[Run], figures: &Figures) -> Result<Table> {
    let mut table = Table::new(["Scene", "Bytes", "mipidsi", "Instructions", "mipidsi"]);
    for run in runs {
        let name = run.scene.name();
        let count = |subject| driver_instructions(figures, (Part::Spi, Core::M4), name, subject);
        let counts = [
            run.ours.bytes,
            run.mipidsi.bytes,
            count("ours")?,
            count("mipidsi")?,
        ];
        table.row(name, counts.map(grouped));
    }
    Ok(table)
}

/// Both drivers' flash and RAM, built for size.
pub fn driver_sizes(figures: &Figures) -> Result<Table> {
    let mut table = Table::new(["Core", "Flash", "mipidsi", "RAM", "mipidsi"]);
    for core in Core::ALL {
        let sizes = |driver| -> Result<_> {
            let bytes = |what| figures.require(&format!("text-{driver} {core} opt-s {what}"));
            Ok((bytes("flash")?, bytes("static-ram")? + bytes("stack")?))
        };
        let (ours, peer) = (sizes("ours")?, sizes("mipidsi")?);
        table.row(core, [ours.0, peer.0, ours.1, peer.1].map(grouped));
    }
    Ok(table)
}

/// Each UI scene's instructions with the usual band.
pub fn ui_summary(figures: &Figures) -> Result<Table> {
    let mut table = Table::new(["Scene", "M4", "M0"]);
    for scene in ui::Scene::ALL
        .map(ui::Scene::name)
        .into_iter()
        .chain(ui::poll::NAMES)
    {
        let count =
            |core| figures.require(&format!("ui-scenes {core} opt-3 {scene} ours instructions"));
        table.row(scene, [count(Core::M4)?, count(Core::M0)?].map(grouped));
    }
    Ok(table)
}

/// Each whole program's flash and RAM on the M0, built for size.
pub fn programs(figures: &Figures) -> Result<Table> {
    let mut table = Table::new(["Program", "Flash", "RAM"]);
    for name in [Part::UiSize, Part::Thermostat, Part::Products]
        .map(Part::binaries)
        .concat()
    {
        let bytes = |what| figures.require(&format!("{name} M0 opt-s {what}"));
        table.row(
            name,
            [bytes("flash")?, bytes("static-ram")? + bytes("stack")?].map(grouped),
        );
    }
    Ok(table)
}

/// Every bus in one table: what a pixel costs on the M4, and how all the scenes compare.
pub fn buses(figures: &Figures) -> Result<Table> {
    let mut table = Table::new([
        "Bus",
        "Fill",
        "mipidsi",
        "Image",
        "mipidsi",
        "Packed blit",
        "Ten scenes, M4",
        "M0",
    ]);
    let (fill, image) = (Scene::Clear.name(), Scene::Blit.name());
    let columns = [
        (fill, "ours"),
        (fill, "mipidsi"),
        (image, "ours"),
        (image, "mipidsi"),
        (PACKED_BLIT, "ours"),
    ];
    for (bus, name) in Part::BUSES {
        let mut cells = Vec::new();
        for (scene, subject) in columns {
            let count = driver_instructions(figures, (bus, Core::M4), scene, subject)?;
            cells.push(format!("{:.2}", count as f64 / SCREEN_PIXELS as f64));
        }
        for core in Core::ALL {
            cells.push(format!("{:.2}", geometric_mean(figures, (bus, core))?));
        }
        table.row(name, cells);
    }
    Ok(table)
}

fn driver(bus: Part, cores: &[Core], figures: &Figures) -> Result<Table> {
    // The floor has no bus, so it is measured and shown once.
    let subjects = &["ours", "mipidsi", "floor"][..if bus == Part::Spi { 3 } else { 2 }];
    let columns = [subjects, &["ratio"]].concat();
    let headings = pairs(cores, &columns).map(|(core, column)| format!("{core} {column}"));
    let mut table = Table::new(["Scene".into()].into_iter().chain(headings));

    for scene in Scene::ALL {
        let mut cells = Vec::new();
        for &core in cores {
            let count =
                |subject: &&str| driver_instructions(figures, (bus, core), scene.name(), subject);
            let counts: Vec<u64> = subjects.iter().map(count).collect::<Result<_>>()?;
            cells.extend(counts.iter().copied().map(grouped));
            cells.push(format!("{:.2}", counts[0] as f64 / counts[1] as f64));
        }
        table.row(scene.name(), cells);
    }

    let blanks = |count| vec![NO_FIGURE.to_owned(); count];
    let (mut means, mut packed, mut per_pixel) = (Vec::new(), Vec::new(), Vec::new());
    for &core in cores {
        means.extend(blanks(subjects.len()));
        means.push(format!("{:.2}", geometric_mean(figures, (bus, core))?));
        let count = driver_instructions(figures, (bus, core), PACKED_BLIT, "ours")?;
        packed.push(grouped(count));
        packed.extend(blanks(subjects.len()));
        per_pixel.push(format!("{:.3}", count as f64 / SCREEN_PIXELS as f64));
        per_pixel.extend(blanks(subjects.len()));
    }
    table.row("geometric mean", means);
    table.row(PACKED_BLIT, packed);
    table.row("the same, a pixel", per_pixel);
    Ok(table)
}

fn ui_frames(cores: &[Core], figures: &Figures) -> Result<Table> {
    let bands = [
        ("ours", ui::BAND_BYTES),
        ("small-band", ui::SMALL_BAND_BYTES),
    ];
    let heading = |(core, &(_, bytes))| format!("{core}, band of {}", grouped(bytes as u64));
    let mut table = Table::new(
        ["Scene".into()]
            .into_iter()
            .chain(pairs(cores, &bands).map(heading)),
    );
    let scenes = ui::Scene::ALL.map(ui::Scene::name);
    for scene in scenes.into_iter().chain(ui::poll::NAMES) {
        let cell = |(core, &(subject, _))| {
            figures
                .require(&format!(
                    "ui-scenes {core} opt-3 {scene} {subject} instructions"
                ))
                .map(grouped)
        };
        table.row(
            scene,
            pairs(cores, &bands).map(cell).collect::<Result<Vec<_>>>()?,
        );
    }
    Ok(table)
}

fn sizes(part: Part, cores: &[Core], figures: &Figures) -> Result<Table> {
    let mut table = Table::new(["Program", "Flash", "Static RAM", "Peak stack", "All RAM"]);
    for program in part.programs(cores) {
        let bytes = |what| figures.require(&format!("{program} {what}"));
        let (flash, statics, stack) = (bytes("flash")?, bytes("static-ram")?, bytes("stack")?);
        table.row(
            program,
            [flash, statics, stack, statics + stack].map(grouped),
        );
    }
    Ok(table)
}
