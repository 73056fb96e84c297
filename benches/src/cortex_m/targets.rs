//! The performance targets, and whether the figures meet them.

use anyhow::{Result, ensure};
use ssd2119_scenes::SCREEN_PIXELS;
use ssd2119_scenes::driver::{PACKED_BLIT, Scene};

use super::figures::Figures;
use super::measure::{Part, driver_instructions, pairs};
use super::program::{Core, Goal, Program};
use super::strobes;
use crate::table::{Table, grouped};

const KB: u64 = 1024;

/// One target and how it stands.
#[derive(Clone, Debug)]
pub struct Verdict {
    /// What is counted.
    pub target: String,
    /// How far it may go.
    pub limit: String,
    /// What was measured.
    pub measured: String,
    /// Whether that is good enough.
    pub met: bool,
}

impl Verdict {
    fn at_most(target: impl Into<String>, count: u64, limit: u64) -> Self {
        Self {
            target: target.into(),
            limit: grouped(limit),
            measured: grouped(count),
            met: count <= limit,
        }
    }

    pub(super) fn no_exceptions(target: impl Into<String>, exceptions: Vec<String>) -> Self {
        let met = exceptions.is_empty();
        let measured = if met {
            "none".into()
        } else {
            exceptions.join(", ")
        };
        Self {
            target: target.into(),
            limit: "none".into(),
            measured,
            met,
        }
    }
}

/// Judges the targets that belong to one part. Both cores must have been measured.
pub fn judge(part: Part, figures: &Figures) -> Result<Vec<Verdict>> {
    match part {
        Part::Spi => spi(figures),
        Part::Gpio8 => Ok(vec![never_slower(figures, part, "8-bit GPIO")?]),
        Part::Gpio16 => Ok(vec![never_slower(figures, part, "16-bit GPIO")?]),
        Part::Port8 => Ok(vec![never_slower(figures, part, "8-bit port")?]),
        Part::Port16 => sixteen_bits(figures, part, "16-bit port", [2.5, 7.0]),
        Part::Mapped8 => Ok(vec![never_slower(figures, part, "8-bit mapped")?]),
        Part::Mapped16 => sixteen_bits(figures, part, "16-bit mapped", [1.5, 4.0]),
        Part::Strobes => Ok(vec![strobes::verdict(figures)?]),
        Part::Ui => ui(figures),
        Part::DriverSize => Core::ALL
            .into_iter()
            .map(|core| driver_size(figures, core))
            .collect(),
        Part::UiSize => ui_size(figures),
        Part::Thermostat => products(figures, part, 16 * KB),
        Part::Products => products(figures, part, 32 * KB),
    }
}

/// Judges every target.
pub fn judge_all(figures: &Figures) -> Result<Vec<Verdict>> {
    let parts = Part::ALL.into_iter().map(|part| judge(part, figures));
    Ok(parts.collect::<Result<Vec<_>>>()?.concat())
}

/// The verdicts as a table.
pub fn table(verdicts: &[Verdict]) -> Table {
    let mut table = Table::new(["Target", "Limit", "Measured", "Met"]);
    for verdict in verdicts {
        let met = if verdict.met { "yes" } else { "**no**" };
        table.row(
            &verdict.target,
            [verdict.limit.clone(), verdict.measured.clone(), met.into()],
        );
    }
    table
}

/// Our instructions over mipidsi's.
fn ratio(figures: &Figures, place: (Part, Core), scene: Scene) -> Result<f64> {
    let count = |subject| driver_instructions(figures, place, scene.name(), subject);
    Ok(count("ours")? as f64 / count("mipidsi")? as f64)
}

/// The geometric mean of that ratio over all scenes.
pub(super) fn geometric_mean(figures: &Figures, place: (Part, Core)) -> Result<f64> {
    let ratios = Scene::ALL
        .into_iter()
        .map(|scene| ratio(figures, place, scene));
    Ok(ratios
        .product::<Result<f64>>()?
        .powf(1.0 / Scene::ALL.len() as f64))
}

fn never_slower(figures: &Figures, bus: Part, bus_name: &str) -> Result<Verdict> {
    let mut slower = Vec::new();
    for (&core, &scene) in pairs(&Core::ALL, &Scene::ALL) {
        let ratio = ratio(figures, (bus, core), scene)?;
        if ratio > 1.0 {
            slower.push(format!(
                "{} on {core} (+{:.2}%)",
                scene.name(),
                100.0 * (ratio - 1.0)
            ));
        }
    }
    Ok(Verdict::no_exceptions(
        format!("{bus_name}: scenes slower than on mipidsi"),
        slower,
    ))
}

/// `limits` are the M4's instructions a pixel in a fill and in a packed blit.
fn sixteen_bits(
    figures: &Figures,
    bus: Part,
    name: &str,
    limits: [f64; 2],
) -> Result<Vec<Verdict>> {
    let mut verdicts = vec![never_slower(figures, bus, name)?];
    for (scene, limit) in [Scene::Clear.name(), PACKED_BLIT].into_iter().zip(limits) {
        let count = driver_instructions(figures, (bus, Core::M4), scene, "ours")?;
        let per_pixel = count as f64 / SCREEN_PIXELS as f64;
        verdicts.push(Verdict {
            target: format!("{name}, M4: instructions a pixel in {scene}"),
            limit: limit.to_string(),
            measured: format!("{per_pixel:.2}"),
            met: per_pixel <= limit,
        });
    }
    Ok(verdicts)
}

fn spi(figures: &Figures) -> Result<Vec<Verdict>> {
    let mut over_budget = Vec::new();
    for (core, scene) in pairs(&Core::ALL, &Scene::ALL) {
        let name = scene.name();
        if figures.require(&format!("ours-spi {core} opt-3 {name} bytes"))? > scene.budget() {
            over_budget.push(format!("{name} on {core}"));
        }
    }
    let mean = geometric_mean(figures, (Part::Spi, Core::M4))?;
    let mut verdicts = vec![
        never_slower(figures, Part::Spi, "SPI")?,
        Verdict::no_exceptions("SPI: scenes over their byte budget", over_budget),
        Verdict {
            target: "SPI, M4: geometric mean of the ratios to mipidsi".into(),
            limit: "0.6".into(),
            measured: format!("{mean:.3}"),
            met: mean <= 0.6,
        },
    ];
    for core in Core::ALL {
        let count = driver_instructions(figures, (Part::Spi, core), PACKED_BLIT, "ours")?;
        let per_pixel = count as f64 / SCREEN_PIXELS as f64;
        verdicts.push(Verdict {
            target: format!("SPI, {core}: instructions a pixel in a packed blit"),
            limit: "under 0.1".into(),
            measured: format!("{per_pixel:.3}"),
            met: per_pixel < 0.1,
        });
    }
    Ok(verdicts)
}

/// The first two limits are half of what LVGL takes at its best.
fn ui(figures: &Figures) -> Result<Vec<Verdict>> {
    let limits = [
        ("first-frame", 760_000),
        ("list-drag", 480_000),
        ("slider", 60_000),
        ("idle", 45_000),
        ("idle-poll", 1_000),
    ];
    let verdict = |(scene, limit)| {
        let count = figures.require(&format!("ui-scenes M4 opt-3 {scene} ours instructions"))?;
        let target = format!("M4: instructions in {scene}");
        Ok(Verdict::at_most(target, count, limit))
    };
    limits.into_iter().map(verdict).collect()
}

/// A figure of a program that was built for size.
fn small(figures: &Figures, name: &'static str, core: Core, what: &str) -> Result<u64> {
    figures.require(&format!(
        "{} {what}",
        Program {
            name,
            core,
            goal: Goal::Size
        }
    ))
}

fn driver_size(figures: &Figures, core: Core) -> Result<Verdict> {
    Ok(Verdict::at_most(
        format!("{core}: driver-only flash, against mipidsi's plus 1 KB"),
        small(figures, "text-ours", core, "flash")?,
        small(figures, "text-mipidsi", core, "flash")? + KB,
    ))
}

fn ui_size(figures: &Figures) -> Result<Vec<Verdict>> {
    let mut verdicts = Vec::new();
    let programs = [("list-app", 64 * KB), ("list-app-light", 52 * KB)];
    for (&core, &(program, flash)) in pairs(&Core::ALL, &programs) {
        let bytes = |what| small(figures, program, core, what);
        let ram = bytes("static-ram")? + bytes("stack")?;
        let unused = bytes("optional-code")?;
        verdicts.extend([
            Verdict::at_most(format!("{core}: {program} RAM"), ram, 8 * KB),
            Verdict::at_most(format!("{core}: {program} flash"), bytes("flash")?, flash),
            Verdict::at_most(
                format!("{core}: bytes of {program} from unused widgets, fonts and buses"),
                unused,
                0,
            ),
        ]);
    }
    Ok(verdicts)
}

/// There are figures only if a program's traffic equaled the desktop's.
fn products(figures: &Figures, part: Part, ram: u64) -> Result<Vec<Verdict>> {
    let verdict = |&name| {
        let bytes = |what| small(figures, name, Core::M0, what);
        // It does use widgets that list-app does not, which shows that their code can be found.
        ensure!(
            bytes("optional-code")? > 0,
            "the debug information names no widget's source"
        );
        let target = format!("M0: {name} RAM, with the desktop's traffic");
        Ok(Verdict::at_most(
            target,
            bytes("static-ram")? + bytes("stack")?,
            ram,
        ))
    };
    part.binaries().iter().map(verdict).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Figures in which we take half of mipidsi's instructions and meet every target.
    fn good_spi_figures() -> Figures {
        let mut figures = Figures::default();
        for (core, scene) in pairs(&Core::ALL, &Scene::ALL) {
            let program = format!("ours-spi {core} opt-3");
            let name = scene.name();
            figures.record(format!("{program} {name} instructions"), 500);
            figures.record(
                format!("mipidsi-spi {core} opt-3 {name} instructions"),
                1000,
            );
            figures.record(format!("{program} {name} bytes"), scene.budget());
            figures.record(format!("{program} packed-blit instructions"), 7679);
        }
        figures
    }

    fn misses_with(name: &str, count: u64) -> Vec<String> {
        let mut figures = good_spi_figures();
        figures.record(name.into(), count);
        let verdicts = judge(Part::Spi, &figures).unwrap();
        verdicts
            .into_iter()
            .filter(|v| !v.met)
            .map(|v| v.measured)
            .collect()
    }

    #[test]
    fn each_miss_is_named() {
        let lines = "ours-spi M0 opt-3 lines instructions";
        assert_eq!(misses_with(lines, 1000), [""; 0]);
        assert_eq!(misses_with(lines, 1010), ["lines on M0 (+1.00%)"]);
        assert_eq!(
            misses_with("ours-spi M4 opt-3 scatter bytes", 9021),
            ["scatter on M4"]
        );
        let packed = "ours-spi M4 opt-3 packed-blit instructions";
        assert_eq!(misses_with(packed, 7680), ["0.100"]);
        // One of ten ratios grows 1,024-fold, which doubles the mean.
        let tiles = "ours-spi M4 opt-3 tiles instructions";
        assert_eq!(misses_with(tiles, 512_000)[1], "1.000");
    }

    #[test]
    fn a_missing_figure_is_an_error_and_not_a_pass() {
        for part in Part::ALL {
            assert!(judge(part, &Figures::default()).is_err(), "{part:?}");
        }
    }
}
