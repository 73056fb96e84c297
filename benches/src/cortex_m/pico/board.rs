//! An emulated Pico with the panel on its pins.

use std::collections::HashMap;
use std::fmt;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiBus;
use ssd2119_simulator::display::PowerState;
use ssd2119_simulator::script::Step;
use ssd2119_simulator::{Bus, Script, Ssd2119Model, St1633Model, touch};

use super::Image;
use super::emulator::{Emulator, Event, hex};
use super::touch_link::TouchLink;
use crate::cortex_m::elf::Sources;

const TOUCH_IRQ: u8 = 6;
const TOUCH_RESET: u8 = 7;
/// A program may hold this high for each update, to have it timed.
const MARKER: u8 = 8;
const CHIP_SELECT: u8 = 17;
const DATA_COMMAND: u8 = 20;
const DISPLAY_RESET: u8 = 21;

/// How often IRQ is brought up to date while it can change by itself, and at other times.
const FINE_STEP: Duration = Duration::from_micros(500);
const COARSE_STEP: Duration = Duration::from_millis(10);
/// A program has hung if it takes longer to light the display, or to look at a touch.
const PATIENCE: Duration = Duration::from_secs(5);
/// The picture is at rest after so long with no traffic.
const QUIET: Duration = Duration::from_millis(60);
/// A picture that keeps changing is taken as it is after this.
const SETTLE_LIMIT: Duration = Duration::from_secs(1);

/// One pulse of the marker pin.
#[derive(Clone, Debug, Default)]
pub(super) struct Update {
    pub(super) time: Duration,
    pub(super) asleep: Duration,
    pub(super) bytes: u64,
    /// Cycles by address, after [`Pico::start_profile`].
    pub(super) profile: HashMap<u64, u64>,
}

/// A program running on an emulated Pico.
///
/// # Errors
/// Every call that lets time pass fails if the program crashes, panics, hangs or breaks a rule of
/// either bus. [`finish`](Self::finish) adds the verdict of the models.
pub struct Pico {
    /// The display's model.
    pub display: Ssd2119Model,
    /// The touch chip's model.
    pub touch: St1633Model,
    pub(super) updates: Vec<Update>,
    pub(super) sources: Option<Sources>,
    emulator: Emulator,
    link: TouchLink,
    /// Where the core was at the last pause.
    address: u64,
    asleep: Duration,
    outputs: u32,
    last_byte_at: Duration,
    /// Since when IRQ has called with no I2C traffic to follow.
    ignored_since: Option<Duration>,
    /// The totals at the start of the update that is under way.
    update: Option<Update>,
}

impl Pico {
    /// A board that has just got power.
    pub fn new(image: &Image, panel: touch::Config) -> Result<Self> {
        let display = Ssd2119Model::new(Bus::Spi4);
        display.cs_pin().set_high()?;
        let touch = St1633Model::with_clock(panel, display.clock());
        Ok(Self {
            link: TouchLink::new(touch.clone()),
            display,
            touch,
            updates: Vec::new(),
            sources: image.elf.as_ref().and_then(|elf| Sources::open(elf).ok()),
            emulator: Emulator::start(image)?,
            address: 0,
            asleep: Duration::ZERO,
            outputs: 0,
            last_byte_at: Duration::ZERO,
            ignored_since: None,
            update: None,
        })
    }

    /// The emulated time since power-up.
    pub fn now(&self) -> Duration {
        self.display.clock().now()
    }

    /// How much of it the core has slept.
    pub fn asleep(&self) -> Duration {
        self.asleep
    }

    /// Runs until the first picture is on the glass. One of a single color has to be waited out,
    /// since it looks like the driver's own clearing.
    pub fn boot(&mut self) -> Result<()> {
        let is_lit = |pico: &Self| pico.display.power_state() == PowerState::DisplayOn;
        let is_drawn = |pico: &Self| {
            pico.display
                .glass()
                .pixels()
                .windows(2)
                .any(|p| p[0] != p[1])
        };
        while self.now() < PATIENCE && !(is_lit(self) && is_drawn(self)) {
            self.wait(QUIET)?;
        }
        ensure!(
            is_lit(self),
            "the display is still off after {PATIENCE:?} and {} bytes on SPI0; the core is {}",
            self.display.traffic().words,
            self.place(self.address)
        );
        self.settle().map(drop)
    }

    /// Lets time pass.
    pub fn wait(&mut self, time: Duration) -> Result<()> {
        let end = self.now() + time;
        while self.now() < end {
            self.step(end)?;
        }
        // A finger that changed in mid-read would lose its IRQ when the model hears of the read.
        while self.link.is_reading && self.now() < end + COARSE_STEP {
            self.step(self.now() + FINE_STEP / 5)?;
        }
        Ok(())
    }

    /// Runs until the picture is at rest, or for a second. Says whether it is.
    pub fn settle(&mut self) -> Result<bool> {
        let start = self.now();
        while self.now() < self.last_byte_at.max(start) + QUIET {
            if self.now() >= start + SETTLE_LIMIT {
                return Ok(false);
            }
            self.wait(COARSE_STEP)?;
        }
        Ok(true)
    }

    /// Plays a script, in the coordinates of the glass.
    pub fn play(&mut self, script: &Script) -> Result<()> {
        for (line, step) in script.numbered_steps() {
            self.play_step(step)
                .with_context(|| format!("at line {line} of the script"))?;
        }
        Ok(())
    }

    pub(super) fn play_step(&mut self, step: &Step) -> Result<()> {
        match *step {
            Step::Down { id, position } | Step::Move { id, position } => {
                self.touch.touch(id, position);
            }
            Step::Up { id } => self.touch.lift(id),
            Step::Wait { ms } => self.wait(Duration::from_millis(ms.into()))?,
            Step::Shot { ref path } => self.display.glass().save_png(path)?,
            _ => bail!("the emulator cannot play {step:?}"),
        }
        Ok(())
    }

    /// Lets the program answer the last touch, and fails if a model has found a fault.
    pub fn finish(&mut self) -> Result<()> {
        self.settle()?;
        while self.ignored_since.is_some() {
            self.wait(QUIET)?;
        }
        let mut faults = Vec::new();
        faults.extend(
            self.display
                .faults()
                .iter()
                .map(|f| format!("SSD2119: {f}")),
        );
        faults.extend(self.touch.faults().iter().map(|f| format!("ST1633: {f}")));
        ensure!(
            faults.is_empty(),
            "the models found faults:\n{}",
            faults.join("\n")
        );
        Ok(())
    }

    pub(super) fn set_input(&mut self, pin: u8, high: bool) -> Result<()> {
        self.emulator
            .send(format_args!("input {pin} {}", u8::from(high)))
    }

    /// Whether an output has been driven low, and high since.
    pub(super) fn has_risen(&self, pin: u8) -> bool {
        self.outputs >> pin & 1 == 1
    }

    pub(super) fn hold_i2c_clock(&mut self, held: bool) -> Result<()> {
        self.emulator
            .send(format_args!("hold-scl {}", u8::from(held)))
    }

    pub(super) fn start_profile(&mut self) -> Result<()> {
        self.emulator.send(format_args!("profile {MARKER}"))
    }

    fn step(&mut self, end: Duration) -> Result<()> {
        let is_calling = self.drive_irq()?;
        if is_calling {
            self.ignored_since.get_or_insert(self.display.clock().now());
        }
        let is_touched = (0..10).any(|id| self.touch.finger(id).is_some());
        let step = if is_calling || is_touched {
            FINE_STEP
        } else {
            COARSE_STEP
        };
        let end = end.min(self.now() + step);
        self.emulator.send(format_args!("run {}", end.as_nanos()))?;
        loop {
            let (time, event) = self.emulator.receive()?;
            self.display
                .clock()
                .advance(time.saturating_sub(self.now()));
            if let Event::Paused { address, asleep } = event {
                let has_stayed = std::mem::replace(&mut self.address, address) == address;
                self.asleep = asleep;
                return self.check_alive(has_stayed);
            }
            self.handle(event)?;
        }
    }

    /// Gives the core the level of IRQ, and says whether that is low.
    fn drive_irq(&mut self) -> Result<bool> {
        let high = self.touch.irq_pin().is_high()?;
        self.set_input(TOUCH_IRQ, high).map(|()| !high)
    }

    fn handle(&mut self, event: Event) -> Result<()> {
        match event {
            Event::Spi(bytes) => {
                self.last_byte_at = self.now();
                self.display.spi_bus().write(&bytes)?;
            }
            Event::Pin { pin, high, asleep } => self.set_output(pin, high, asleep)?,
            Event::I2cStart => self.ignored_since = None,
            Event::I2cAddress { address, read } => match self.link.address(address, read) {
                Some(bytes) => self.emulator.send(format_args!("ack {}", hex(&bytes)))?,
                None => self.emulator.send("nak")?,
            },
            Event::I2cWrite(bytes) => self.link.wrote(&bytes),
            Event::I2cRead(count) => {
                self.link.read(count);
                self.ignored_since = None;
                self.drive_irq()?;
                self.emulator.send("ack")?;
            }
            Event::Profile(cycles) => {
                if let Some(update) = &mut self.update {
                    update.profile.extend(cycles);
                }
            }
            Event::Crashed { address, cause } => {
                bail!("after {:.1?}, {}: {cause}", self.now(), self.place(address))
            }
            Event::Paused { .. } => {}
        }
        Ok(())
    }

    fn set_output(&mut self, pin: u8, high: bool, asleep: Duration) -> Result<()> {
        self.outputs = self.outputs & !(1 << pin) | u32::from(high) << pin;
        match pin {
            TOUCH_RESET => self.touch.reset_pin().set_state(high.into())?,
            CHIP_SELECT => self.display.cs_pin().set_state(high.into())?,
            DATA_COMMAND => self.display.dc_pin().set_state(high.into())?,
            DISPLAY_RESET => self.display.reset_pin().set_state(high.into())?,
            MARKER => {
                let (time, bytes) = (self.now(), self.display.traffic().words);
                self.updates.extend(self.update.take().map(|start| Update {
                    time: time - start.time,
                    asleep: asleep - start.asleep,
                    bytes: bytes - start.bytes,
                    profile: start.profile,
                }));
                let profile = HashMap::new();
                self.update = high.then_some(Update {
                    time,
                    asleep,
                    bytes,
                    profile,
                });
            }
            _ => {}
        }
        Ok(())
    }

    fn check_alive(&self, has_stayed: bool) -> Result<()> {
        const LAST_RESORTS: [&str; 4] = ["panic", "begin_unwind", "HardFault", "DefaultHandler"];
        if has_stayed && let Some(sources) = &self.sources {
            let names = sources.symbol(self.address) + &sources.origin(self.address).function;
            ensure!(
                !LAST_RESORTS.iter().any(|name| names.contains(name)),
                "after {:.1?} the program has panicked or faulted: the core is {}",
                self.now(),
                self.place(self.address)
            );
        }
        ensure!(
            self.ignored_since
                .is_none_or(|since| self.now() < since + PATIENCE),
            "the program has hung, or ignores touch: it has not used I2C0 in the {PATIENCE:?} \
             since IRQ fell, and the core is {}",
            self.place(self.address)
        );
        Ok(())
    }

    fn place(&self, address: u64) -> String {
        let Some(origin) = self.sources.as_ref().map(|sources| sources.origin(address)) else {
            return format!("at {address:#010x}");
        };
        match origin.line {
            0 => format!("at {address:#010x} in {}", origin.function),
            line => format!(
                "at {address:#010x} in {} ({}:{line})",
                origin.function, origin.file
            ),
        }
    }
}

impl fmt::Debug for Pico {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pico")
            .field("now", &self.now())
            .finish_non_exhaustive()
    }
}
