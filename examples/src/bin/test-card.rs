//! Draws the test card through the real driver into the chip model, on any bus.

use std::{error::Error, fs, marker::PhantomData, path::PathBuf, process::ExitCode};

use clap::{Parser, ValueEnum};
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use ssd2119::{
    Color, Config, Layout, Orientation, Ssd2119, TestCard,
    bus::{Bus, Spi3Packed},
    rgb::{Carries, PIXELS, Rgb6, Rgb9, Rgb16, Rgb18, Signals, Ssd2119Rgb, Timing},
};
use ssd2119_examples::{
    cli::{Degrees, Depth, distinct_outputs, exit_code},
    wiring::{OnBus, stream_rgb, with_bus},
};
use ssd2119_simulator::{Bus as Straps, Ssd2119Model};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// Draws the bring-up test card through the real driver into a model of the chip.
///
/// Exits with 1 if the model finds a fault, and with 2 if the card cannot be made or saved.
#[derive(Parser)]
#[command(name = "test-card")]
struct Args {
    /// spi4, spi3, 8080-8, 8080-9, 8080-16, 8080-18, 6800- with the same widths, rgb-6, rgb-9,
    /// rgb-16 or rgb-18
    #[arg(long, default_value = "spi4")]
    bus: Straps,
    /// Color depth; rgb-16 carries 65k only
    #[arg(long, default_value = "65k", ignore_case = true)]
    colors: Depth,
    /// Clockwise turn of the picture, in degrees
    #[arg(long, default_value = "0")]
    rotation: Degrees,
    /// Flip the picture left to right before turning it
    #[arg(long)]
    mirrored: bool,
    /// How 262k colors travel on a 16-bit 8080 or 6800 bus; other modes ignore it
    #[arg(long, default_value = "b", ignore_case = true)]
    layout: LayoutName,
    /// Save the glass, seen with the flex at the bottom
    #[arg(long, value_name = "OUT")]
    png: Option<PathBuf>,
    /// Save the bus traffic (not for the RGB modes)
    #[arg(long, value_name = "OUT")]
    trace: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum LayoutName {
    A,
    B,
    C,
}

impl Args {
    fn config(&self) -> Config {
        let layout = match self.layout {
            LayoutName::A => Layout::A,
            LayoutName::B => Layout::B,
            LayoutName::C => Layout::C,
        };
        let orientation = Orientation::new(self.rotation.into()).with_mirrored(self.mirrored);
        Config::new()
            .with_orientation(orientation)
            .with_layout(layout)
    }
}

/// Drawing the card in the color `C`.
struct Card<'a, C> {
    model: &'a Ssd2119Model,
    config: Config,
    color: PhantomData<C>,
}

impl<C: Color> OnBus for Card<'_, C> {
    type Output = Outcome;

    fn run<B: Bus>(self, bus: B) -> Outcome {
        let mut display = Ssd2119::new(bus, self.model.reset_pin(), self.config);
        let drawn = display
            .init(&mut self.model.clock())
            .and_then(|()| TestCard::<C>::new().draw(&mut display));
        drawn.map_err(|error| error.to_string().into())
    }
}

impl<'a, C: Color> Card<'a, C> {
    fn new(model: &'a Ssd2119Model, config: Config) -> Self {
        Self {
            model,
            config,
            color: PhantomData,
        }
    }

    /// Draws on any bus but rgb-16, which only one color type can use.
    fn draw(self) -> Outcome {
        match self.model.bus() {
            Straps::Rgb6 => self.stream::<Rgb6, 3>(|pixel| pixel.map(u32::from)),
            Straps::Rgb9 => self.stream::<Rgb9, 2>(|pixel| pixel.map(u32::from)),
            Straps::Rgb18 => self.stream::<Rgb18, 1>(|pixel| [pixel]),
            _ => with_bus(self.model, self),
        }
    }

    fn stream<F: Carries<C>, const CLOCKS: usize>(
        self,
        words: fn(F::Pixel) -> [u32; CLOCKS],
    ) -> Outcome {
        let timing = Timing::<F>::new(Signals::new())?;
        let mut buffer = [0; 27];
        let bus = Spi3Packed::new(self.model.spi(), &mut buffer);
        let mut display = Ssd2119Rgb::new(bus, self.model.reset_pin(), self.config, timing);

        let mut memory = [F::pack(C::BLACK); PIXELS];
        let Ok(()) = TestCard::<C>::new().draw(&mut display.framebuffer(&mut memory));
        let words: Vec<u32> = memory.iter().copied().flat_map(words).collect();
        Ok(display.init(&mut self.model.clock(), || {
            stream_rgb(self.model, &timing, &words, 1)
        })?)
    }
}

fn run(args: &Args) -> Outcome<ExitCode> {
    distinct_outputs(args.png.as_deref(), args.trace.as_deref())?;
    if args.bus.is_rgb() && args.trace.is_some() {
        return Err(format!(
            "a trace cannot hold the pixel stream of {}; use --png alone",
            args.bus
        )
        .into());
    }
    let (model, config) = (Ssd2119Model::new(args.bus), args.config());
    model.start_trace();
    match (args.bus, args.colors) {
        (Straps::Rgb16, Depth::Colors262k) => {
            Err("rgb-16 carries 65k colors only; use --colors 65k".into())
        }
        (Straps::Rgb16, _) => {
            Card::<Rgb565>::new(&model, config).stream::<Rgb16, 1>(|pixel| [pixel.into()])
        }
        (_, Depth::Colors65k) => Card::<Rgb565>::new(&model, config).draw(),
        (_, Depth::Colors262k) => Card::<Rgb666>::new(&model, config).draw(),
    }?;

    if let Some(path) = &args.png {
        model.glass().save_png(path)?;
    }
    if let (Some(path), Some(trace)) = (&args.trace, model.trace()) {
        fs::write(path, trace.to_string())
            .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    }
    let (faults, warnings) = (model.faults(), model.warnings());
    faults.iter().for_each(|fault| eprintln!("fault: {fault}"));
    warnings
        .iter()
        .for_each(|warning| eprintln!("warning: {warning}"));
    println!(
        "{}: {} bus words, {} faults, {} warnings",
        args.bus,
        model.traffic().words,
        faults.len(),
        warnings.len()
    );
    Ok(if faults.is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

fn main() -> ExitCode {
    exit_code("test-card", run(&Args::parse()))
}
