//! What the IRQ pin does while a finger is down.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    i2c::I2c,
};
use st1633::{NoPin, Report, St1633};

/// Together they span several scans of the sensor.
const SAMPLES: u32 = 2500;
const SAMPLE_US: u32 = 20;
/// A new scan may follow a read at once, but not this often in a row.
const READS: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Irq {
    LowUntilRead,
    LowWhileTouched,
    Pulses,
    NeverLow,
    AlwaysLow,
}

impl Irq {
    pub(crate) fn text(self) -> &'static str {
        match self {
            Self::LowUntilRead => "low until read",
            Self::LowWhileTouched => "low while touched",
            Self::Pulses => "pulses at each scan",
            Self::NeverLow => "never low, so pass NoPin",
            Self::AlwaysLow => "always low, so pass NoPin",
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Probe {
    /// Whether IRQ has been high with no finger down, once that has been looked at.
    rests_high: Option<bool>,
}

impl Probe {
    /// Takes a report that was just read. Gives a verdict once a finger has stayed long enough.
    pub(crate) fn look(
        &mut self,
        report: &Report,
        touch: &mut St1633<impl I2c, NoPin, impl OutputPin>,
        pin: &mut impl InputPin,
        delay: &mut impl DelayNs,
    ) -> Option<Irq> {
        let is_touched = |report: &Report| report.contacts().next().is_some();
        if !is_touched(report) {
            self.rests_high = Some(self.rests_high == Some(true) || pin.is_high().ok()?);
            return None;
        }
        let rests_high = self.rests_high?;

        // The bus is left alone meanwhile, so that only the chip can raise the pin.
        let (mut has_fallen, mut has_risen) = (false, false);
        for _ in 0..SAMPLES {
            let is_low = pin.is_low().ok()?;
            has_risen |= has_fallen && !is_low;
            has_fallen |= is_low;
            delay.delay_us(SAMPLE_US);
        }
        let mut rises_when_read = false;
        for _ in 0..READS {
            touch.read_report().ok().filter(is_touched)?;
            rises_when_read |= pin.is_high().ok()?;
        }
        Some(match (has_fallen, has_risen) {
            (false, _) => Irq::NeverLow,
            (true, true) => Irq::Pulses,
            _ if rises_when_read => Irq::LowUntilRead,
            _ if rests_high => Irq::LowWhileTouched,
            _ => Irq::AlwaysLow,
        })
    }
}
