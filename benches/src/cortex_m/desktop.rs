//! Runs a whole program on the models of the chips, and has Cortex-M repeat that run.
//!
//! Everything that the program reads is recorded; `benches/firmware/src/replay.rs` has the format.

use std::cell::{Cell, RefCell};
use std::fs;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::i2c::{self, I2c, Operation};
use embedded_hal::spi::SpiDevice;
use ssd2119_scenes::product::{self, Board};
use ssd2119_scenes::tap::Tap;
use ssd2119_simulator::script::Step;
use ssd2119_simulator::{Bus, Script, Ssd2119Model, St1633Model, touch};

use super::program::Program;
use super::qemu::{self, Record};

const FRAME_MS: u32 = 20;

/// A program with the toolkit and both drivers, and the touches that it is run with.
#[derive(Debug)]
pub struct Product {
    script: &'static str,
    /// Runs the program, and fails unless the script did what it is meant to do.
    run: fn(&Models) -> Result<()>,
}

/// A title, a list and two buttons.
pub static LIST_APP: Product = Product {
    script: include_str!("../../scripts/list-app.txt"),
    run: |models| list_app(models, product::Theme::DAY),
};

/// The same in the theme that takes the least flash.
pub static LIST_APP_LIGHT: Product = Product {
    run: |models| list_app(models, product::Theme::LIGHT),
    ..LIST_APP
};

fn list_app(models: &Models, theme: product::Theme) -> Result<()> {
    match product::list_app(models, theme) {
        // Four rows are in sight at first.
        Ok(Some(row)) if row > 4 => Ok(()),
        ending => bail!("list-app.txt should accept a row that it scrolled to, not {ending:?}"),
    }
}

/// The thermostat of `examples/thermostat`.
pub static THERMOSTAT: Product = Product {
    script: include_str!("../../scripts/thermostat.txt"),
    run: |models| match product::thermostat(models) {
        Ok((125, true)) => Ok(()),
        ending => bail!("thermostat.txt should end at 12.5 degrees and dark, not {ending:?}"),
    },
};

/// The printer of `examples/printer`.
pub static PRINTER: Product = Product {
    script: include_str!("../../scripts/printer.txt"),
    run: |models| match product::printer(models) {
        Ok((75, 10, false)) => Ok(()),
        ending => bail!("printer.txt should end idle, at 75 degrees and 10 mm, not {ending:?}"),
    },
};

/// The power supply of `examples/power-supply`.
pub static POWER_SUPPLY: Product = Product {
    script: include_str!("../../scripts/power-supply.txt"),
    run: |models| match product::power_supply(models) {
        Ok([490, 400]) => Ok(()),
        ending => bail!("power-supply.txt should start at 4.9 V and end at 4, not {ending:?}"),
    },
};

/// What a program read and sent on the desktop.
#[derive(Debug)]
pub struct Run {
    inputs: Vec<u8>,
    traffic: Vec<u8>,
}

impl Product {
    /// Plays the script on the models.
    ///
    /// # Errors
    ///
    /// If a model reports a fault, or the script no longer fits the program's screens.
    pub fn run_on_desktop(&self) -> Result<Run> {
        let display = Ssd2119Model::new(Bus::Spi4);
        let models = Models {
            touch: St1633Model::with_clock(touch::Config::new(), display.clock()),
            display,
            steps: RefCell::new(Vec::from(Script::parse(self.script)?.steps()).into_iter()),
            wait_left_ms: Cell::new(0),
            inputs: RefCell::default(),
            traffic: RefCell::default(),
        };
        (self.run)(&models)?;
        let faults = (models.display.faults(), models.touch.faults());
        ensure!(
            faults.0.is_empty() && faults.1.is_empty(),
            "the models report {faults:?}"
        );
        Ok(Run {
            inputs: models.inputs.take(),
            traffic: models.traffic.take(),
        })
    }
}

impl Run {
    /// Gives `program` the same inputs, and fails unless it sends the same bytes.
    pub(super) fn repeat_on(&self, program: Program) -> Result<Vec<Record>> {
        let folder = program.elf().with_extension("run");
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("inputs.bin"), &self.inputs)?;
        fs::write(folder.join("expected.bin"), &self.traffic)?;
        fs::write(folder.join("traffic.bin"), [])?;

        let mut qemu = qemu::command(program, &[]);
        qemu.current_dir(&folder);
        let records = qemu::run(program, qemu)?;
        compare(&fs::read(folder.join("traffic.bin"))?, &self.traffic).with_context(|| {
            format!(
                "{program} differs from the desktop, see {}",
                folder.display()
            )
        })?;
        Ok(records)
    }
}

fn compare(traffic: &[u8], expected: &[u8]) -> Result<()> {
    let same = traffic
        .iter()
        .zip(expected)
        .take_while(|(a, b)| a == b)
        .count();
    ensure!(
        traffic == expected,
        "the logs of the traffic part at byte {same}"
    );
    Ok(())
}

/// Both chips, with a script for fingers.
#[derive(Debug)]
struct Models {
    display: Ssd2119Model,
    touch: St1633Model,
    steps: RefCell<std::vec::IntoIter<Step>>,
    wait_left_ms: Cell<u32>,
    inputs: RefCell<Vec<u8>>,
    traffic: RefCell<Vec<u8>>,
}

impl Models {
    fn log(&self) -> impl Fn(&[u8]) {
        |bytes| self.traffic.borrow_mut().extend(bytes)
    }
}

impl Board for Models {
    fn display(&self) -> (impl SpiDevice, impl OutputPin, impl OutputPin) {
        let model = &self.display;
        (
            Tap(model.spi(), self.log()),
            Tap(model.dc_pin(), self.log()),
            model.reset_pin(),
        )
    }

    fn touch(&self) -> (impl I2c, impl InputPin, impl OutputPin) {
        let i2c = Tap(Recorded(self.touch.i2c(), &self.inputs), self.log());
        (
            i2c,
            Recorded(self.touch.irq_pin(), &self.inputs),
            self.touch.reset_pin(),
        )
    }

    fn delay(&self) -> impl DelayNs {
        self.display.clock()
    }

    fn next_frame(&self) -> Option<u32> {
        while self.wait_left_ms.get() == 0 {
            match self.steps.borrow_mut().next()? {
                Step::Down { id, position } | Step::Move { id, position } => {
                    self.touch.touch(id, position)
                }
                Step::Up { id } => self.touch.lift(id),
                Step::Wait { ms } => self.wait_left_ms.set(ms),
                _ => {}
            }
        }
        self.wait_left_ms
            .set(self.wait_left_ms.get().saturating_sub(FRAME_MS));
        let clock = self.display.clock();
        clock.advance(Duration::from_millis(FRAME_MS.into()));
        self.inputs
            .borrow_mut()
            .extend(clock.now_ms().to_le_bytes());
        Some(clock.now_ms())
    }
}

/// A pin or a bus whose answers are appended to the inputs.
struct Recorded<'a, T>(T, &'a RefCell<Vec<u8>>);

impl<T: InputPin> digital::ErrorType for Recorded<'_, T> {
    type Error = T::Error;
}

impl<T: InputPin> InputPin for Recorded<'_, T> {
    fn is_high(&mut self) -> Result<bool, T::Error> {
        self.is_low().map(|low| !low)
    }

    fn is_low(&mut self) -> Result<bool, T::Error> {
        self.0
            .is_low()
            .inspect(|&low| self.1.borrow_mut().push(low.into()))
    }
}

impl<T: I2c> i2c::ErrorType for Recorded<'_, T> {
    type Error = T::Error;
}

impl<T: I2c> I2c for Recorded<'_, T> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), T::Error> {
        let result = self.0.transaction(address, operations);
        let mut inputs = self.1.borrow_mut();
        inputs.push(result.is_ok().into());
        result?;
        for operation in operations {
            if let Operation::Read(bytes) = operation {
                inputs.extend_from_slice(bytes);
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scripts_still_fit_their_screens() {
        for product in [&LIST_APP, &THERMOSTAT, &PRINTER, &POWER_SUPPLY] {
            product.run_on_desktop().unwrap();
        }
    }

    #[test]
    fn changed_or_cut_traffic_is_refused() {
        assert!(compare(&[1, 2, 3], &[1, 2, 3]).is_ok());
        for traffic in [&[1, 2, 4][..], &[1, 2]] {
            let error = compare(traffic, &[1, 2, 3]).unwrap_err();
            assert_eq!(error.to_string(), "the logs of the traffic part at byte 2");
        }
    }
}
