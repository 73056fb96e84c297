//! The panel over time: a press that builds and fades, plates that settle, and a noisy ADC.

use std::{f64::consts::TAU, time::Duration};

use embedded_graphics_core::geometry::Point;

use super::{
    Config, Drive, FaultKind, WarningKind, Wire,
    network::{self, Plate},
};
use crate::{BusError, Clock, GLASS_SIZE, report::Log};

const PLATE_OHMS: [f64; 2] = [600.0, 350.0];
const TIME_CONSTANT: Duration = Duration::from_micros(20);
/// Nine time constants leave under one count of 12 bits.
const SETTLED: Duration = Duration::from_micros(180);
/// How long the plates take to meet and to part, and what that does at its worst.
const TRANSIENT: Duration = Duration::from_millis(8);
const TRANSIENT_SLIDE: f64 = 0.06;
const TRANSIENT_OHMS: f64 = 2500.0;

#[derive(Clone, Copy, Debug)]
struct Press {
    pixel: Point,
    /// When it began, or ended if `lifted`.
    since: Duration,
    lifted: bool,
}

#[derive(Debug)]
pub(super) struct Panel {
    config: Config,
    pub(super) clock: Clock,
    pub(super) contact_ohms: f64,
    pub(super) until_failure: Option<u64>,
    pub(super) faults: Log<FaultKind>,
    pub(super) warnings: Log<WarningKind>,
    rng: fastrand::Rng,
    press: Option<Press>,
    /// By plate, then by end.
    drives: [[Drive; 2]; 2],
    driven_at: Duration,
    /// The plates' levels at `driven_at`.
    charge: [f64; 2],
}

impl Panel {
    pub(super) fn new(config: Config, clock: Clock) -> Self {
        Self {
            config,
            driven_at: clock.now(),
            clock,
            contact_ohms: 500.0,
            until_failure: None,
            faults: Log::default(),
            warnings: Log::default(),
            rng: fastrand::Rng::with_seed(config.seed),
            press: None,
            drives: [[Drive::Float; 2]; 2],
            charge: [0.5; 2],
        }
    }

    pub(super) fn touch(&mut self, point: Point) {
        let last = Point::zero() + GLASS_SIZE - Point::new(1, 1);
        let pixel = point.component_max(Point::zero()).component_min(last);
        let held = self.press.filter(|press| !press.lifted);
        let since = held.map_or(self.clock.now(), |press| press.since);
        self.press = Some(Press {
            pixel,
            since,
            lifted: false,
        });
    }

    pub(super) fn lift(&mut self) {
        if let Some(press) = self.press.as_mut().filter(|press| !press.lifted) {
            (press.since, press.lifted) = (self.clock.now(), true);
        }
    }

    pub(super) fn drive(&mut self, wire: Wire, drive: Drive) -> Result<(), BusError> {
        self.begin_operation()?;
        let (plate, end) = locate(wire);
        if self.drives[plate][end] != drive {
            self.charge = self.levels();
            self.driven_at = self.clock.now();
            self.drives[plate][end] = drive;
        }
        Ok(())
    }

    pub(super) fn read(&mut self, wire: Wire) -> Result<u16, BusError> {
        self.begin_operation()?;
        let waited = self.clock.since(self.driven_at);
        if waited < SETTLED {
            let message = format!("{wire:?} was read after {waited:?}; it settles in {SETTLED:?}");
            self.warnings.add(WarningKind::ShortWait, message);
        }
        let (plate, end) = locate(wire);
        let level = match self.drives[plate][end] {
            // No current flows to a floating end, so it is at the level of the pressed point.
            Drive::Float => self.levels()[plate],
            output => {
                let message = format!("{wire:?} was read while its pin is an output");
                self.faults.add(FaultKind::ReadOfOutput, message);
                f64::from(output == Drive::High)
            }
        };
        Ok(self.convert(level))
    }

    pub(super) fn draws_current(&self) -> bool {
        let opposed = |ends: &[Drive]| ends.contains(&Drive::Low) && ends.contains(&Drive::High);
        match self.contact() {
            Some(_) => opposed(self.drives.as_flattened()),
            None => self.drives.iter().any(|ends| opposed(ends)),
        }
    }

    fn begin_operation(&mut self) -> Result<(), BusError> {
        let fails = self.until_failure == Some(0);
        self.until_failure = self.until_failure.and_then(|left| left.checked_sub(1));
        if fails {
            Err(BusError::Injected)
        } else {
            Ok(())
        }
    }

    /// Where the plates meet now, and through what resistance.
    fn contact(&self) -> Option<([f64; 2], f64)> {
        let press = self.press?;
        let progress = self
            .clock
            .since(press.since)
            .div_duration_f64(TRANSIENT)
            .min(1.0);
        let looseness = if press.lifted {
            progress
        } else {
            1.0 - progress
        };
        if press.lifted && progress == 1.0 {
            return None;
        }
        let slide = |split: f64| (split - TRANSIENT_SLIDE * looseness).clamp(0.0, 1.0);
        let splits = self.config.splits(press.pixel).map(slide);
        Some((splits, self.contact_ohms + TRANSIENT_OHMS * looseness))
    }

    fn levels(&self) -> [f64; 2] {
        let (splits, ohms) = self.contact().unzip();
        let plates = [0, 1].map(|plate| Plate {
            ohms: PLATE_OHMS[plate],
            split: splits.map_or(0.5, |splits| splits[plate]),
            drives: self.drives[plate],
        });
        let settled = network::solve(plates, ohms);
        let left = (-self
            .clock
            .since(self.driven_at)
            .div_duration_f64(TIME_CONSTANT))
        .exp();
        [0, 1].map(|plate| {
            let end = settled[plate].unwrap_or(self.charge[plate]);
            end + (self.charge[plate] - end) * left
        })
    }

    fn convert(&mut self, level: f64) -> u16 {
        // Box-Muller.
        let normal = (-2.0 * (1.0 - self.rng.f64()).ln()).sqrt() * (TAU * self.rng.f64()).cos();
        let is_spike = self.rng.f64() < self.config.spike_chance;
        let level = if is_spike {
            self.rng.f64()
        } else {
            level + normal * self.config.noise
        };
        let counts = f64::from(1u32 << self.config.adc_bits);
        (level * counts).clamp(0.0, counts - 1.0) as u16
    }
}

/// The plate and the end of it.
fn locate(wire: Wire) -> (usize, usize) {
    match wire {
        Wire::XMinus => (0, 0),
        Wire::XPlus => (0, 1),
        Wire::YMinus => (1, 0),
        Wire::YPlus => (1, 1),
    }
}
