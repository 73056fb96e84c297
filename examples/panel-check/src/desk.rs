//! The check on the models of the chips.

use std::{boxed::Box, format, string::ToString, time::Duration, vec};

use embedded_hal::digital::InputPin;
use ssd2119::bus::Spi4;
use ssd2119_simulator::{
    Bus, Script, SignalPin, Ssd2119Model, St1633Model,
    display::{Pin, Spi},
    script::Step,
    touch,
};

use crate::{PanelCheck, UPDATE_MS};

/// A driver's error, a model's fault or a picture that could not be saved.
pub type Error = Box<dyn std::error::Error + Send + Sync>;

/// A simulated panel on 4-wire SPI, with the check running on it.
#[derive(Debug)]
pub struct Desk<IRQ = SignalPin> {
    /// The program.
    pub check: PanelCheck<Spi4<'static, Spi, Pin>, Pin, touch::I2c, IRQ, touch::ResetPin>,
    /// The display's model.
    pub display: Ssd2119Model,
    /// The touch chip's model.
    pub touch: St1633Model,
}

impl Desk {
    /// A panel with this sensor, just powered up.
    pub fn new(panel: touch::Config) -> Self {
        Self::with_irq(panel, St1633Model::irq_pin)
    }
}

impl<IRQ: InputPin> Desk<IRQ> {
    /// The same, with IRQ wired in another way.
    pub fn with_irq(panel: touch::Config, irq: impl FnOnce(&St1633Model) -> IRQ) -> Desk<IRQ> {
        let display = Ssd2119Model::new(Bus::Spi4);
        let touch = St1633Model::with_clock(panel, display.clock());
        // The driver borrows its buffer for good.
        let bus = Spi4::new(display.spi(), display.dc_pin(), vec![0; 64].leak());
        let touch_parts = (touch.i2c(), irq(&touch), touch.reset_pin());
        let check = PanelCheck::new((bus, display.reset_pin()), touch_parts);
        Desk {
            check,
            display,
            touch,
        }
    }

    /// Runs the firmware's loop once, and on until `ms` have passed.
    pub fn run(&mut self, ms: u32) -> Result<(), Error> {
        let mut clock = self.display.clock();
        let end = clock.now() + Duration::from_millis(ms.into());
        loop {
            self.check
                .update(clock.now_ms(), &mut clock)
                .map_err(|error| error.to_string())?;
            if clock.now() >= end {
                break;
            }
            clock.advance(Duration::from_millis(UPDATE_MS.into()).min(end - clock.now()));
        }
        let display_fault = self.display.faults().first().map(ToString::to_string);
        match display_fault.or_else(|| self.touch.faults().first().map(ToString::to_string)) {
            Some(fault) => Err(format!("a chip model found a fault: {fault}").into()),
            None => Ok(()),
        }
    }

    /// Plays a script, in the coordinates of the glass, once a picture is up.
    pub fn play(&mut self, script: &Script) -> Result<(), Error> {
        self.run(0)?;
        for (line, step) in script.numbered_steps() {
            self.play_step(step)
                .map_err(|cause| format!("line {line}: {cause}"))?;
        }
        Ok(())
    }

    fn play_step(&mut self, step: &Step) -> Result<(), Error> {
        match *step {
            Step::Down { id, position } | Step::Move { id, position } => {
                self.touch.touch(id, position)
            }
            Step::Up { id } => self.touch.lift(id),
            Step::Wait { ms } => self.run(ms)?,
            Step::Shot { ref path } => self.display.glass().save_png(path)?,
            _ => return Err(format!("cannot play {step:?}").into()),
        }
        Ok(())
    }
}
