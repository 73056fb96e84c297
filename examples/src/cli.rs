//! The arguments, files and exit code that the programs have in common.

use std::{error::Error, path::Path, process::ExitCode};

use clap::ValueEnum;
use ssd2119::Rotation;
use ssd2119_simulator::Script;

/// A value of `--colors`.
#[derive(Clone, Copy, Debug, ValueEnum)]
#[expect(missing_docs, reason = "clap would print them in the help")]
pub enum Depth {
    #[value(name = "65k")]
    Colors65k,
    #[value(name = "262k")]
    Colors262k,
}

/// A value of `--rotation`.
#[derive(Clone, Copy, Debug, ValueEnum)]
#[expect(missing_docs, reason = "clap would print them in the help")]
pub enum Degrees {
    #[value(name = "0")]
    None,
    #[value(name = "90")]
    Quarter,
    #[value(name = "180")]
    Half,
    #[value(name = "270")]
    ThreeQuarters,
}

impl From<Degrees> for Rotation {
    fn from(degrees: Degrees) -> Self {
        match degrees {
            Degrees::None => Self::Deg0,
            Degrees::Quarter => Self::Deg90,
            Degrees::Half => Self::Deg180,
            Degrees::ThreeQuarters => Self::Deg270,
        }
    }
}

/// A program's own exit code, or 2 after an error, which it prints under the program's name.
pub fn exit_code(name: &str, outcome: Result<ExitCode, Box<dyn Error>>) -> ExitCode {
    outcome.unwrap_or_else(|error| {
        eprintln!("{name}: {error}");
        ExitCode::from(2)
    })
}

/// Refuses to let the trace overwrite the PNG.
pub fn distinct_outputs(png: Option<&Path>, trace: Option<&Path>) -> Result<(), &'static str> {
    if png.is_some() && png == trace {
        Err("--png and --trace name the same file")
    } else {
        Ok(())
    }
}

/// Reads a touch script. An error names the file.
pub fn read_script(path: &Path) -> Result<Script, String> {
    Script::load(path).map_err(|error| at(path, &error))
}

pub(crate) fn at(path: &Path, error: &dyn Error) -> String {
    format!("{}: {error}", path.display())
}
