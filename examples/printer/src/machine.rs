//! A stand-in for the heaters and motors.

use ssd2119_widgets::heapless::HistoryBuf;

use crate::card::FILES;

pub(crate) const TICK_MS: u32 = 1000;
pub(crate) const HISTORY: usize = 61;
const ROOM: u16 = 22;
/// In millimeters.
const TRAVEL: u8 = 220;

/// Temperatures are in degrees Celsius.
#[derive(Debug)]
pub struct Heater {
    /// What it measures.
    pub actual: u16,
    /// What it heats to. Zero is off.
    pub target: u16,
    pub(crate) limit: u16,
    /// The targets for PLA and for PETG.
    pub(crate) usual: [u16; 2],
    pub(crate) history: HistoryBuf<u16, HISTORY>,
}

impl Heater {
    fn new(limit: u16, usual: [u16; 2]) -> Self {
        Self {
            actual: ROOM,
            target: 0,
            limit,
            usual,
            history: HistoryBuf::new_with(ROOM),
        }
    }

    fn tick(&mut self) {
        let goal = self.target.max(ROOM);
        let change = goal.abs_diff(self.actual).div_ceil(5).min(self.limit / 24);
        self.actual = if goal > self.actual {
            self.actual + change
        } else {
            self.actual - change
        };
        self.history.write(self.actual);
    }
}

/// A file that is being printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Job {
    /// The file's name.
    pub name: &'static str,
    /// How much of it is done.
    pub percent: u8,
    /// It waits for the user.
    pub paused: bool,
}

/// The printer's hardware.
#[derive(Debug)]
pub struct Machine {
    /// The nozzle's and the bed's.
    pub heaters: [Heater; 2],
    /// X, Y and Z, in millimeters.
    pub position: [u8; 3],
    /// What it prints.
    pub job: Option<Job>,
    last_tick_ms: Option<u32>,
}

impl Machine {
    pub(crate) fn new() -> Self {
        Self {
            heaters: [Heater::new(280, [210, 240]), Heater::new(110, [60, 80])],
            position: [0; 3],
            job: None,
            last_tick_ms: None,
        }
    }

    pub(crate) fn start(&mut self, file: usize) {
        self.job = Some(Job {
            name: FILES[file].name,
            percent: 0,
            paused: false,
        });
        self.heaters
            .iter_mut()
            .for_each(|heater| heater.target = heater.usual[0]);
    }

    pub(crate) fn stop(&mut self) {
        self.job = None;
        self.heaters.iter_mut().for_each(|heater| heater.target = 0);
    }

    /// Says whether the axis could go all the way.
    pub(crate) fn jog(&mut self, axis: usize, millimeters: i16) -> bool {
        let wanted = i16::from(self.position[axis]) + millimeters;
        self.position[axis] = wanted.clamp(0, TRAVEL.into()) as u8;
        wanted == i16::from(self.position[axis])
    }

    pub(crate) fn is_heating(&self) -> bool {
        self.heaters
            .iter()
            .any(|heater| heater.actual < heater.target)
    }

    /// Gives the time until it next changes, and whether a job has just been finished.
    pub(crate) fn run(&mut self, now_ms: u32) -> (u32, bool) {
        let since_ms = now_ms.wrapping_sub(*self.last_tick_ms.get_or_insert(now_ms));
        if since_ms < TICK_MS {
            return (TICK_MS - since_ms, false);
        }
        self.last_tick_ms = Some(now_ms);
        self.heaters.iter_mut().for_each(Heater::tick);
        let is_hot = !self.is_heating();
        if let Some(job) = self.job.as_mut().filter(|job| is_hot && !job.paused) {
            job.percent += 1;
        }
        let is_done = self.job.is_some_and(|job| job.percent == 100);
        if is_done {
            self.stop();
        }
        (TICK_MS, is_done)
    }
}
