//! LVGL on the UI scenes, beside our toolkit. `benches/lvgl` has its half, in C.

mod compile;
mod header;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use embedded_graphics::pixelcolor::{Rgb565, raw::RawU16};
use ssd2119_scenes::ui::Scene;
use ssd2119_scenes::{SCREEN, SCREEN_PIXELS};
use ssd2119_simulator::Picture;

use super::figures::Figures;
use super::measure::{self, Part};
use super::program::{Core, Goal, Program};
use super::{elf, in_parallel, qemu, repository};
use crate::page;
use crate::table::{Table, grouped};
use crate::traffic::ui;

const PAGE: &str = "docs/lvgl.md";

/// How LVGL is configured and used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum SetUp {
    Default,
    Best,
}

impl SetUp {
    const ALL: [Self; 2] = [Self::Default, Self::Best];

    /// For speed it plays the scenes, and for size it is the buttons-and-list program.
    fn program(self, goal: Goal) -> Program {
        let name = match self {
            Self::Default => "lvgl-default",
            Self::Best => "lvgl-best",
        };
        Program {
            name,
            core: Core::M4,
            goal,
        }
    }
}

/// Builds and runs both toolkits on the Cortex-M4. LVGL's last pictures go into `pictures`.
/// With `save`, the manual gets the table without our own figures, which stand on another page.
pub fn compare(pictures: Option<&Path>, save: bool) -> Result<String> {
    let sources = compile::fetch()?;
    let builds = SetUp::ALL.map(|set_up| Goal::ALL.map(|goal| (set_up, goal)));
    let build = |&(set_up, goal): &_| compile::build(&sources, set_up, goal);
    in_parallel(builds.as_flattened(), build)
        .into_iter()
        .collect::<Result<()>>()?;

    let mut figures = measure::measure(&[Part::Ui, Part::UiSize], &[Core::M4])?;
    for set_up in SetUp::ALL {
        for goal in Goal::ALL {
            run(set_up.program(goal), &mut figures)?;
        }
        if let Some(folder) = pictures {
            save_pictures(set_up.program(Goal::Speed), folder)?;
        }
    }
    let compilers = format!(
        "Built with {} and {}.",
        figures.compiler,
        compile::compiler()?
    );
    if save {
        rewrite_page(&format!("{}\n{compilers}\n", table(&figures, false)?))?;
    }
    Ok(format!("{}\n{compilers}\n", table(&figures, true)?))
}

fn rewrite_page(comparison: &str) -> Result<()> {
    let mut text = fs::read_to_string(repository(PAGE)).context(PAGE)?;
    page::replace(&mut text, "lvgl", comparison)?;
    Ok(fs::write(repository(PAGE), text)?)
}

fn run(program: Program, figures: &mut Figures) -> Result<()> {
    let mut qemu = qemu::command(program, &[]);
    qemu.current_dir(compile::folder(program));
    let footprint = elf::footprint(program)?;
    let mut records = qemu::run(program, qemu)?;
    records.push(("flash".into(), footprint.flash));
    records.push(("static-ram".into(), footprint.static_ram));
    records
        .into_iter()
        .for_each(|record| measure::add(figures, program, record));
    Ok(())
}

fn save_pictures(program: Program, folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).with_context(|| folder.display().to_string())?;
    for scene in Scene::ALL.map(Scene::name) {
        let bytes = fs::read(compile::folder(program).join(scene))?;
        let (pixels, _) = bytes.as_chunks();
        ensure!(
            pixels.len() == SCREEN_PIXELS,
            "{program} saved no whole picture of {scene}"
        );
        let picture = Picture::from_fn(SCREEN, |at| {
            let pixel = u16::from_le_bytes(pixels[(at.y * SCREEN.width as i32 + at.x) as usize]);
            Rgb565::from(RawU16::new(pixel)).into()
        });
        picture.save_png(folder.join(format!("{scene}-{}.png", program.name)))?;
    }
    Ok(())
}

fn table(figures: &Figures, with_ours: bool) -> Result<Table> {
    let skipped = usize::from(!with_ours);
    let columns = ["Ours", "LVGL default", "LVGL best", "Ours / best"];
    let mut table =
        Table::new([&["Costliest frame, or whole program"], &columns[skipped..]].concat());
    let mut row = |name: String, ours: u64, lvgl: &dyn Fn(SetUp) -> Result<u64>| {
        let (default, best) = (lvgl(SetUp::Default)?, lvgl(SetUp::Best)?);
        let ratio = match best {
            0 => crate::table::NO_FIGURE.into(),
            _ => format!("{:.2}", ours as f64 / best as f64),
        };
        table.row(
            name,
            [grouped(ours), grouped(default), grouped(best), ratio]
                .into_iter()
                .skip(skipped),
        );
        anyhow::Ok(())
    };
    let figure = |program: Program, name: &str| figures.require(&format!("{program} {name}"));
    let our = |name, goal| Program {
        name,
        core: Core::M4,
        goal,
    };

    for scene in Scene::ALL {
        let name = scene.name();
        let lvgl = |set_up: SetUp| figure(set_up.program(Goal::Speed), &format!("{name} bytes"));
        row(
            format!("Bytes: {name}"),
            ui::run_ours(scene)?.bytes(),
            &lvgl,
        )?;
    }
    for name in Scene::ALL.map(Scene::name) {
        let ours = figure(
            our("ui-scenes", Goal::Speed),
            &format!("{name} ours instructions"),
        )?;
        let lvgl =
            |set_up: SetUp| figure(set_up.program(Goal::Speed), &format!("{name} instructions"));
        row(format!("Instructions: {name}"), ours, &lvgl)?;
    }

    let ram = |program| anyhow::Ok(figure(program, "static-ram")? + figure(program, "stack")?);
    let ours = our("list-app", Goal::Size);
    row("RAM: buttons and a list".into(), ram(ours)?, &|set_up| {
        let program = set_up.program(Goal::Size);
        Ok(ram(program)? - figure(program, "spare-heap")?)
    })?;
    row(
        "Flash: buttons and a list".into(),
        figure(ours, "flash")?,
        &|set_up| figure(set_up.program(Goal::Size), "flash"),
    )?;
    Ok(table)
}
