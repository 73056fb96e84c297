//! The command line that the UI examples share.

use std::{
    error::Error,
    fs,
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::{Args, builder::PossibleValuesParser, builder::TypedValueParser};
use ssd2119_widgets::{
    Gui, Ui,
    preview::{Bus, Colors, Config, Harness, Rotation, Script},
};

/// With --script, --png or --trace it runs with no window, on simulated time.
#[derive(Args, Debug)]
pub struct Options {
    /// Play a touch script: `down ID X Y`, `move ID X Y`, `up ID`, `wait MS`, `shot FILE`
    #[arg(long, value_name = "FILE")]
    script: Option<PathBuf>,
    /// Save the last screen
    #[arg(long, value_name = "OUT")]
    png: Option<PathBuf>,
    /// Save the display's bus traffic
    #[arg(long, value_name = "OUT")]
    trace: Option<PathBuf>,
    /// spi4, spi3, or 8080- or 6800- with 8, 9, 16 or 18
    #[arg(long, default_value = "spi4")]
    bus: Bus,
    /// The color depth
    #[arg(long, default_value = "65k", value_parser = PossibleValuesParser::new(["65k", "262k"]).map(colors))]
    colors: Colors,
    /// Degrees clockwise; scripts and PNGs turn with the screen
    #[arg(long, default_value = "0", value_parser = PossibleValuesParser::new(["0", "90", "180", "270"]).map(rotation))]
    rotation: Rotation,
    /// Start with the dark theme
    #[arg(long)]
    pub dark: bool,
    /// The window's scale
    #[arg(long, default_value_t = 2, value_parser = clap::value_parser!(u32).range(1..=8))]
    scale: u32,
    /// Tint the pixels that are sent
    #[arg(long)]
    overlay: bool,
    /// Run at the bus's computed speed, and show the frame rate
    #[arg(long)]
    real_speed: bool,
}

fn colors(name: String) -> Colors {
    if name == "262k" {
        Colors::Rgb666
    } else {
        Colors::Rgb565
    }
}

fn rotation(degrees: String) -> Rotation {
    match degrees.as_str() {
        "90" => Rotation::Deg90,
        "180" => Rotation::Deg180,
        "270" => Rotation::Deg270,
        _ => Rotation::Deg0,
    }
}

impl Options {
    /// Runs a UI as the options say. The exit code is 2 after an error, which it prints.
    pub fn run<S, const SHAPES: usize, const BYTES: usize>(
        &self,
        name: &str,
        gui: Gui<SHAPES, BYTES>,
        state: S,
        screen: impl FnMut(&mut Ui<'_>, &mut S),
    ) -> ExitCode {
        let run = || -> Result<(), Box<dyn Error>> {
            distinct_outputs(self.png.as_deref(), self.trace.as_deref())?;
            let script = self.script.as_deref().map(read_script).transpose()?;
            let config = Config::new()
                .with_bus(self.bus)
                .with_colors(self.colors)
                .with_orientation(self.rotation.into())
                .with_trace(self.trace.is_some());
            let mut harness = Harness::with_gui(gui, config, state, screen)?;
            if script.is_none() && self.png.is_none() && self.trace.is_none() {
                return self.show(name, &mut harness);
            }
            if let Some(script) = &script {
                harness.play(script)?;
            }
            if let Some(path) = &self.png {
                harness.picture().save_png(path)?;
            }
            if let Some((path, trace)) = self.trace.as_ref().zip(harness.display_model().trace()) {
                fs::write(path, trace.to_string()).map_err(|error| at(path, &error))?;
            }
            Ok(())
        };
        run().map_or_else(
            |error| {
                eprintln!("{name}: {error}");
                ExitCode::from(2)
            },
            |()| ExitCode::SUCCESS,
        )
    }

    /// Opens the window, or failing that saves a picture.
    fn show<S, const SHAPES: usize, const BYTES: usize>(
        &self,
        name: &str,
        harness: &mut Harness<'_, S, SHAPES, BYTES>,
    ) -> Result<(), Box<dyn Error>> {
        #[cfg(feature = "window")]
        let reason = {
            println!("{CONTROLS}");
            let window = ssd2119_widgets::preview::WindowConfig::new(name)
                .with_scale(self.scale)
                .with_overlay(self.overlay)
                .with_real_speed(self.real_speed);
            match harness.run_window(window) {
                Err(ssd2119_widgets::preview::Error::Window(reason)) => reason.to_string(),
                other => return Ok(other?),
            }
        };
        #[cfg(not(feature = "window"))]
        let reason = "built with no window, which needs a display, SDL2 and --features window";
        let path = std::path::absolute(format!("{name}.png"))?;
        harness.picture().save_png(&path)?;
        println!(
            "{name}: {reason}\nThe first screen is in {}",
            path.display()
        );
        Ok(())
    }
}

#[cfg(feature = "window")]
const CONTROLS: &str = "\
Mouse: left is a finger, right places and lifts a second one, the wheel scrolls.
Keys:  arrows, Enter and Backspace move the focus; R rotates, M mirrors, B changes the bus,
       O shows what is sent, S runs at the bus's speed, + and - scale, Esc quits.";

/// Refuses to let the trace overwrite the PNG.
pub fn distinct_outputs(png: Option<&Path>, trace: Option<&Path>) -> Result<(), &'static str> {
    if png.is_some() && png == trace {
        Err("--png and --trace name the same file")
    } else {
        Ok(())
    }
}

fn read_script(path: &Path) -> Result<Script, String> {
    Script::parse(fs::read(path).map_err(|error| at(path, &error))?)
        .map_err(|error| at(path, &error))
}

fn at(path: &Path, error: &dyn Error) -> String {
    format!("{}: {error}", path.display())
}
