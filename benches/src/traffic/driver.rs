//! The driver scenes, on our driver and on mipidsi.

use std::cell::Cell;
use std::convert::Infallible;

use anyhow::{Context, Result, anyhow, bail};
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use mipidsi::interface::SpiInterface;
use mipidsi::models::ILI9341Rgb565;
use ssd2119::NoPin;
use ssd2119_scenes::SCREEN;
use ssd2119_scenes::displays::{self, SPI_BUFFER_BYTES};
use ssd2119_scenes::driver::Scene;
use ssd2119_simulator::{Picture, Trace};

use super::{Display, bus_time, connect, faultless_trace, milliseconds};
use crate::table::{Table, grouped};

/// What one driver sent for a scene.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cost {
    /// Bytes on the wire.
    pub bytes: u64,
    /// `SpiDevice` transactions, each a pulse of chip select.
    pub transactions: u64,
}

/// One scene on both drivers.
#[derive(Clone, Debug)]
pub struct Run {
    /// The scene.
    pub scene: Scene,
    /// What our driver sent.
    pub ours: Cost,
    /// What it sent with the scene inside `Ssd2119::batched`.
    pub batched: Cost,
    /// What mipidsi sent to an ILI9341.
    pub mipidsi: Cost,
    /// Our traffic from the reset on, with `# drawing` where counting starts.
    pub trace: Trace,
}

impl Run {
    /// Whether we sent more than a budget, with plain calls or batched.
    pub fn over_budget(&self) -> bool {
        self.ours.bytes > self.scene.budget() || self.batched.bytes > self.scene.batched_budget()
    }
}

/// Draws every scene.
///
/// # Errors
///
/// If the model reports a fault, or its glass differs from a plain framebuffer.
pub fn run_all() -> Result<Vec<Run>> {
    let run = |scene: Scene| run(scene).with_context(|| format!("in the scene {}", scene.name()));
    Scene::ALL.into_iter().map(run).collect()
}

fn run(scene: Scene) -> Result<Run> {
    let (ours, trace) = our_cost(scene, |display| Ok(scene.draw(display)?))?;
    let (batched, _) = our_cost(scene, |display| {
        Ok(display.batched(|target| scene.draw(target))?)
    })?;
    Ok(Run {
        scene,
        ours,
        batched,
        mipidsi: mipidsi_cost(scene)?,
        trace,
    })
}

fn our_cost(
    scene: Scene,
    draw: impl FnOnce(&mut Display<'_>) -> Result<()>,
) -> Result<(Cost, Trace)> {
    let mut buffer = [0; SPI_BUFFER_BYTES];
    let (model, mut display) = connect(&mut buffer)?;
    model.trace_comment("drawing");
    model.mark();
    draw(&mut display)?;
    let traffic = model.traffic();

    let mut framebuffer = Picture::new(SCREEN);
    scene.draw(&mut framebuffer.color_converted())?;
    if let Some(difference) = model.glass().quantized::<Rgb565>().diff(&framebuffer) {
        bail!("the picture is wrong: {difference}");
    }
    let cost = Cost {
        bytes: traffic.words,
        transactions: traffic.transactions,
    };
    Ok((cost, faultless_trace(&model)?))
}

fn mipidsi_cost(scene: Scene) -> Result<Cost> {
    let cost = Cell::default();
    let mut buffer = [0; SPI_BUFFER_BYTES];
    let interface = SpiInterface::new(CountingSpi(&cost), NoPin, &mut buffer);
    let mut display = displays::mipidsi(ILI9341Rgb565, interface);
    cost.take();
    scene
        .draw(&mut display)
        .map_err(|error| anyhow!("mipidsi: {error:?}"))?;
    Ok(cost.get())
}

struct CountingSpi<'a>(&'a Cell<Cost>);

impl ErrorType for CountingSpi<'_> {
    type Error = Infallible;
}

impl SpiDevice for CountingSpi<'_> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        let mut cost = self.0.get();
        cost.transactions += 1;
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                cost.bytes += bytes.len() as u64;
            }
        }
        self.0.set(cost);
        Ok(())
    }
}

/// The runs side by side.
pub fn table(runs: &[Run]) -> Table {
    let mut table = Table::new([
        "Scene",
        "Budget",
        "Bytes",
        "Batched",
        "mipidsi",
        "Transactions",
        "mipidsi",
        "Computed ms",
        "mipidsi",
    ]);
    for Run {
        scene,
        ours,
        batched,
        mipidsi,
        ..
    } in runs
    {
        let counts = [
            scene.budget(),
            ours.bytes,
            batched.bytes,
            mipidsi.bytes,
            ours.transactions,
            mipidsi.transactions,
        ];
        let times = [ours, mipidsi].map(|cost| milliseconds(bus_time(cost.bytes)));
        table.row(scene.name(), counts.map(grouped).into_iter().chain(times));
    }
    table
}
