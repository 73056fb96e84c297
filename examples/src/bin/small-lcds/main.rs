//! Draws a text on a character module or the 128x64 module, through the real driver and a model.

mod character;
mod graphic;

use std::error::Error;
use std::io::{self, Write};
use std::{path::PathBuf, process::ExitCode};

use clap::{Parser, ValueEnum};
use nt7605::Config;
use ssd2119_examples::cli::exit_code;
use ssd2119_simulator::{Picture, character_lcd};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// Draws a text through the real driver into a model of a small LCD module.
///
/// For a character module it also prints the visible rows, decoded from the model's RAM. Exits
/// with 1 if the model finds a fault, and with 2 if the picture cannot be saved or shown.
#[derive(Parser)]
#[command(name = "small-lcds")]
struct Args {
    /// The module to draw on
    #[arg(long, default_value = "c216x21", ignore_case = true)]
    module: Module,
    /// The text. It wraps, and a line break ($'one\ntwo' in bash) starts a new row
    #[arg(long, default_value = "Hello!\n21.5°C →", allow_hyphen_values = true)]
    text: String,
    /// Save a picture of the module instead of opening a window
    #[arg(long, value_name = "OUT")]
    png: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Module {
    /// Crystal Clear, 16x2 characters
    C216x21,
    /// Crystal Clear, 20x2 characters
    C220x04,
    /// Tri-T, 8x2 characters
    Tmbc08265,
    /// Optrex, 128x64 dots
    F51320,
}

/// What a model showed.
struct Shown {
    picture: Picture,
    /// Empty for the graphic module.
    rows: Vec<String>,
    /// Characters for which there was no room.
    dropped: usize,
    faults: Vec<String>,
    warnings: Vec<String>,
}

fn messages(reports: &[impl ToString]) -> Vec<String> {
    reports.iter().map(ToString::to_string).collect()
}

fn run(args: &Args) -> Outcome<ExitCode> {
    use character_lcd::Module::{C216x21, C220x04, Tmbc08265};
    let shown = match args.module {
        Module::C216x21 => character::show(C216x21, Config::C216X21, &args.text),
        Module::C220x04 => character::show(C220x04, Config::C220X04, &args.text),
        Module::Tmbc08265 => character::show(Tmbc08265, Config::TMBC08265, &args.text),
        Module::F51320 => graphic::show(&args.text),
    }?;

    report(&shown)?;
    match &args.png {
        Some(path) => shown.picture.save_png(path)?,
        None => open_window(&shown.picture)?,
    }
    Ok(ExitCode::from(u8::from(!shown.faults.is_empty())))
}

fn report(shown: &Shown) -> io::Result<()> {
    let printed = shown
        .rows
        .iter()
        .try_for_each(|row| writeln!(io::stdout(), "{row}"));
    match shown.dropped {
        0 => {}
        1 => eprintln!("note: 1 character did not fit"),
        count => eprintln!("note: {count} characters did not fit"),
    }
    for (label, messages) in [("fault", &shown.faults), ("warning", &shown.warnings)] {
        messages
            .iter()
            .for_each(|message| eprintln!("{label}: {message}"));
    }
    match printed {
        // A reader such as `head -1` has seen enough, and the picture is still wanted.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other,
    }
}

#[cfg(feature = "window")]
fn open_window(picture: &Picture) -> Outcome {
    use embedded_graphics::geometry::OriginDimensions;
    use ssd2119_simulator::{Window, window::Event};

    let mut window = Window::open("small-lcds", picture.size(), 1)
        .map_err(|error| format!("{error}; use --png OUT"))?;
    while !window.events().contains(&Event::Quit) {
        window.show(picture);
    }
    Ok(())
}

#[cfg(not(feature = "window"))]
fn open_window(_: &Picture) -> Outcome {
    Err("this build has no window: use --png OUT, or build with --features window".into())
}

fn main() -> ExitCode {
    exit_code("small-lcds", run(&Args::parse()))
}
