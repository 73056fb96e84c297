//! Counts what goes over 4-wire SPI, with the strict model of the chip on the other end.

pub mod driver;
pub mod ui;

use std::fs;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use embedded_graphics::pixelcolor::Rgb565;
use ssd2119::bus::Spi4;
use ssd2119::{Config, Ssd2119};
use ssd2119_simulator::display::{Pin, Spi};
use ssd2119_simulator::{Bus, Ssd2119Model, Trace};

/// Our driver, wired to the model.
pub type Display<'a> = Ssd2119<Spi4<'a, Spi, Pin>, Rgb565, Pin>;

/// A model that records a trace, and a display on it that has just been initialized.
fn connect(buffer: &mut [u8]) -> Result<(Ssd2119Model, Display<'_>)> {
    let model = Ssd2119Model::new(Bus::Spi4);
    model.start_trace();
    let bus = Spi4::new(model.spi(), model.dc_pin(), buffer);
    let mut display = Ssd2119::new(bus, model.reset_pin(), Config::new());
    display.init(&mut model.clock())?;
    Ok((model, display))
}

/// The model's trace, unless it saw a fault.
fn faultless_trace(model: &Ssd2119Model) -> Result<Trace> {
    if let Some(fault) = model.faults().first() {
        bail!("the model reports a fault: {fault}");
    }
    model
        .trace()
        .ok_or_else(|| anyhow!("the model recorded no trace"))
}

/// Writes `<scene>.trace` into `folder`, which is made if it is missing.
pub fn save_trace(folder: &Path, scene: &str, trace: &Trace) -> Result<()> {
    let path = folder.join(format!("{scene}.trace"));
    let written = fs::create_dir_all(folder).and_then(|()| fs::write(&path, trace.to_string()));
    written.with_context(|| format!("cannot write {}", path.display()))
}

/// How long `bytes` take at 13 MHz with no gaps. This is computed, not measured.
fn bus_time(bytes: u64) -> Duration {
    Duration::from_nanos(bytes * 8 * 1000 / 13)
}

fn milliseconds(time: Duration) -> String {
    format!("{:.1}", time.as_secs_f64() * 1000.0)
}
