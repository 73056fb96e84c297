//! Fetches LVGL and builds it with GCC.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use ssd2119_scenes::ui::BAND_BYTES;

use super::{Goal, Program, SetUp, header, repository};

const GCC: &str = "arm-none-eabi-gcc";
/// A tenth of the screen, which is what LVGL's manual recommends.
const LARGE_BUFFER_BYTES: usize = 15_360;

/// Below LVGL's `src`, with their subfolders. The rest is drivers, GPUs and optional libraries.
const FOLDERS: &str = "core display draw/convert draw/sw font/fmt_txt indev layouts libs/bin_decoder \
    misc stdlib themes tick widgets";
const FILES: &str =
    "lv_init.c font/lv_font.c font/lv_font_montserrat_14.c osal/lv_os.c osal/lv_os_none.c";

/// Has cargo fetch LVGL, and gives the folder of `lvgl.h`.
pub(super) fn fetch() -> Result<PathBuf> {
    let metadata = output(
        Command::new(env!("CARGO"))
            .args([
                "metadata",
                "--locked",
                "--format-version",
                "1",
                "--manifest-path",
            ])
            .arg(repository("benches/lvgl/Cargo.toml")),
    )?;
    let is_ours = |path: &&str| path.contains("lightvgl-sys-") && path.ends_with("Cargo.toml");
    let manifest = metadata
        .split('"')
        .find(is_ours)
        .context("cargo has no lightvgl-sys")?;
    Ok(Path::new(manifest).with_file_name("vendor/lvgl"))
}

pub(super) fn compiler() -> Result<String> {
    Ok(format!(
        "GCC {}",
        output(Command::new(GCC).arg("-dumpversion"))?.trim()
    ))
}

/// Where a program is built and run.
pub(super) fn folder(program: Program) -> PathBuf {
    program.elf().with_extension("build")
}

/// Compiles LVGL if its settings have changed, and links the program.
pub(super) fn build(lvgl: &Path, set_up: SetUp, goal: Goal) -> Result<()> {
    let (program, ours) = (set_up.program(goal), repository("benches/lvgl"));
    let gcc = || {
        let mut gcc = Command::new(GCC);
        gcc.args([
            "-mcpu=cortex-m4",
            "-mthumb",
            "-mfloat-abi=hard",
            "-mfpu=fpv4-sp-d16",
        ])
        .arg(if goal == Goal::Speed { "-O3" } else { "-Os" })
        .args([
            "-flto",
            "-ffunction-sections",
            "-fdata-sections",
            "-DLV_CONF_INCLUDE_SIMPLE",
        ])
        .arg(format!("-DBEST={}", u8::from(set_up == SetUp::Best)))
        .args(["-I".as_ref(), ours.as_path(), "-isystem".as_ref(), lvgl]);
        gcc
    };
    let mut settings = DefaultHasher::new();
    (
        format!("{:?}", gcc()),
        compiler()?,
        fs::read(ours.join("lv_conf.h"))?,
    )
        .hash(&mut settings);
    let objects = folder(program).join(format!("{:016x}", settings.finish()));
    let sources = sources(&lvgl.join("src"))?;
    let object = |source: &PathBuf| {
        objects
            .join(source.file_name().unwrap_or_default())
            .with_extension("o")
    };

    let done = objects.join("done");
    if !done.exists() {
        eprintln!("compiling {program}");
        fs::create_dir_all(&objects)?;
        // Parsing the headers once halves the time.
        fs::write(
            objects.join("all.h"),
            "#include <lvgl.h>\n#include <lvgl_private.h>\n",
        )?;
        output(gcc().current_dir(&objects).arg("all.h"))?;
        output(
            gcc()
                .current_dir(&objects)
                .args(["-include", "all.h", "-c"])
                .args(&sources),
        )?;
        fs::write(done, "")?;
    }

    fs::write(folder(program).join("scenes.h"), header::scenes()?)?;
    let (widgets, buffer_bytes) = match (set_up, goal) {
        (SetUp::Default, _) => ("default.c", BAND_BYTES),
        (SetUp::Best, Goal::Size) => ("best.c", BAND_BYTES),
        (SetUp::Best, Goal::Speed) => ("best.c", LARGE_BUFFER_BYTES),
    };
    let mut link = gcc();
    link.current_dir(&ours)
        .args([
            "-Wall",
            "-Wextra",
            "-nostartfiles",
            "-Tlink.ld",
            "-Wl,--gc-sections",
            "-flto=auto",
        ])
        // Newlib's small variant copies a byte at a time.
        .args((goal == Goal::Size).then_some("--specs=nano.specs"))
        .arg(format!("-DSIZE={}", u8::from(goal == Goal::Size)))
        .arg(format!("-DBUFFER_BYTES={buffer_bytes}"))
        .args(["-I".into(), folder(program), "-o".into(), program.elf()])
        .args(["host.c", "main.c", widgets])
        .args(sources.iter().map(object));
    output(&mut link).map(drop)
}

fn sources(root: &Path) -> Result<Vec<PathBuf>> {
    let entries = |folder: PathBuf| -> Result<Vec<_>> {
        fs::read_dir(folder)?
            .map(|entry| Ok(entry?.path()))
            .collect()
    };
    let mut files: Vec<_> = FILES
        .split_whitespace()
        .map(|file| root.join(file))
        .collect();
    files.extend(entries(root.join("draw"))?);
    let mut pending: Vec<_> = FOLDERS
        .split_whitespace()
        .map(|folder| root.join(folder))
        .collect();
    while let Some(path) = pending.pop() {
        match path.is_dir() {
            true => pending.extend(entries(path)?),
            false => files.push(path),
        }
    }
    files.retain(|file| file.extension().is_some_and(|extension| extension == "c"));
    files.sort();
    Ok(files)
}

fn output(command: &mut Command) -> Result<String> {
    let name = command.get_program().display().to_string();
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot start {name}"))?;
    ensure!(output.status.success(), "{name} failed");
    Ok(String::from_utf8(output.stdout)?)
}
