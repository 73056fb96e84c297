//! The command line that the UI examples share.

use std::{error::Error, fs, path::PathBuf, process::ExitCode};

use clap::Args;
use ssd2119_widgets::{
    Gui, ImageSource, Ui,
    preview::{Bus, Colors, Config, Harness, Orientation},
};

use crate::cli::{Degrees, Depth, at, distinct_outputs, exit_code, read_script};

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
    #[arg(long, default_value = "65k")]
    colors: Depth,
    /// Degrees clockwise; scripts and PNGs turn with the screen
    #[arg(long, default_value = "0")]
    rotation: Degrees,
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
    /// Move the picture in the chip when a list or a page scrolls
    #[arg(long)]
    hardware_scroll: bool,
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
        self.run_with_images(name, gui, state, screen, None)
    }

    /// The same, with external images read from the part of the state that `images` picks.
    pub fn run_with_images<S, const SHAPES: usize, const BYTES: usize>(
        &self,
        name: &str,
        gui: Gui<SHAPES, BYTES>,
        state: S,
        screen: impl FnMut(&mut Ui<'_>, &mut S),
        images: Option<fn(&mut S) -> &mut dyn ImageSource>,
    ) -> ExitCode {
        let run = || -> Result<(), Box<dyn Error>> {
            distinct_outputs(self.png.as_deref(), self.trace.as_deref())?;
            let script = self.script.as_deref().map(read_script).transpose()?;
            let colors = match self.colors {
                Depth::Colors65k => Colors::Rgb565,
                Depth::Colors262k => Colors::Rgb666,
            };
            let config = Config::new()
                .with_bus(self.bus)
                .with_colors(colors)
                .with_orientation(Orientation::new(self.rotation.into()))
                .with_trace(self.trace.is_some());
            let mut harness = Harness::with_gui(gui, config, state, screen)?;
            harness.set_hardware_scroll(self.hardware_scroll);
            if let Some(images) = images {
                harness.set_images(images)?;
            }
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
        exit_code(name, run().map(|()| ExitCode::SUCCESS))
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
       O shows what is sent, S runs at the bus's speed, H scrolls in hardware, + and - scale,
       Esc quits.";
