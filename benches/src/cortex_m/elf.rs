//! What a linked program takes of flash and RAM, and which source each address came from.

use std::fs;
use std::path::Path;

use addr2line::Loader;
use anyhow::{Context, Result, anyhow, ensure};
use object::{Object, ObjectSection};

use super::program::Program;
use super::repository;

/// Bytes of memory that a program needs before it runs.
#[derive(Clone, Copy, Debug)]
pub(super) struct Footprint {
    pub(super) flash: u64,
    pub(super) static_ram: u64,
}

/// Adds up the sections that cortex-m-rt's linker script places.
pub(super) fn footprint(program: Program) -> Result<Footprint> {
    let bytes = fs::read(program.elf())?;
    let elf = object::File::parse(&*bytes)?;
    let total = |names: &[&str]| {
        let sections = names.iter().filter_map(|name| elf.section_by_name(name));
        sections.map(|section| section.size()).sum()
    };
    Ok(Footprint {
        flash: total(&[".vector_table", ".text", ".rodata", ".data"]),
        static_ram: total(&[".data", ".bss", ".uninit"]),
    })
}

/// A place in the source.
#[derive(Clone, Debug)]
pub(super) struct Origin {
    pub(super) function: String,
    /// Relative to the repository, or starting at a dependency's own folder.
    pub(super) file: String,
    pub(super) line: u32,
}

/// A program's debug information.
pub(super) struct Sources(Loader);

impl Sources {
    pub(super) fn load(program: Program) -> Result<Self> {
        Self::open(&program.elf())
    }

    pub(super) fn open(elf: &Path) -> Result<Self> {
        let loader = Loader::new(elf).map_err(|error| anyhow!("{}: {error}", elf.display()))?;
        Ok(Self(loader))
    }

    /// The linked function that holds `address`.
    pub(super) fn symbol(&self, address: u64) -> String {
        // Bit 0 of a Thumb function's address is set.
        let name = self.0.find_symbol(address | 1).unwrap_or("unknown");
        addr2line::demangle_auto(name.into(), None).into_owned()
    }

    /// The calls that were inlined at `address`, innermost first.
    fn origins(&self, address: u64) -> Vec<Origin> {
        let mut origins = Vec::new();
        let Ok(mut frames) = self.0.find_frames(address) else {
            return origins;
        };
        while let Ok(Some(frame)) = frames.next() {
            let name = frame
                .function
                .as_ref()
                .and_then(|name| name.raw_name().ok());
            let name = addr2line::demangle_auto(name.unwrap_or("unknown".into()), None);
            let location = frame.location.as_ref();
            origins.push(Origin {
                function: name.into_owned(),
                file: shorten(location.and_then(|at| at.file).unwrap_or("unknown")),
                line: location.and_then(|at| at.line).unwrap_or(0),
            });
        }
        origins
    }

    /// The innermost call at `address` that is not in `core`, whose one-liners say little.
    pub(super) fn origin(&self, address: u64) -> Origin {
        let mut origins = self.origins(address).into_iter();
        origins
            .find(|origin| !origin.file.starts_with("library/"))
            .unwrap_or_else(|| Origin {
                function: self.symbol(address),
                file: "core".into(),
                line: 0,
            })
    }

    /// The address of every two bytes of code.
    pub(super) fn halfwords(&self) -> Result<impl Iterator<Item = u64>> {
        let code = self
            .0
            .get_section_range(b".text")
            .context("the program has no code")?;
        Ok((code.begin..code.end).step_by(2))
    }

    /// The bytes of code that came from these files or folders of the repository, or from
    /// anything that was inlined into them.
    pub(super) fn code_from(&self, paths: &[&str]) -> Result<u64> {
        for path in paths {
            ensure!(
                repository(path).exists(),
                "{path} has moved, so its code cannot be found"
            );
        }
        let listed = |origin: &Origin| paths.iter().any(|path| origin.file.starts_with(path));
        let halfwords = self
            .halfwords()?
            .filter(|&address| self.origins(address).iter().any(listed));
        Ok(2 * halfwords.count() as u64)
    }
}

fn shorten(path: &str) -> String {
    if let Some(inside) = path.strip_prefix(&*repository("").to_string_lossy()) {
        return inside.trim_start_matches('/').into();
    }
    if let Some((_, registry)) = path.split_once("/registry/src/") {
        return registry
            .split_once('/')
            .map_or(registry, |(_, package)| package)
            .into();
    }
    path.find("library/")
        .map_or(path, |start| &path[start..])
        .into()
}
