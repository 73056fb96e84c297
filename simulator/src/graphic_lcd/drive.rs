//! The circuits that power the panel, and the rules for switching them.

use super::{FaultKind, WarningKind, controller::undefined, findings::Findings};
use crate::Clock;
use std::time::Duration;

const POWER_ON_LIMIT: Duration = Duration::from_millis(5);
const DISCHARGE: Duration = Duration::from_millis(250);
const ALL_SUPPLIES: u8 = 0b111;
const RESET_VOLUME: u8 = 32;
/// The panel's range over 0-50 °C is 8.2-9.7 V, given to one decimal.
const LOWEST_MV: u32 = 8_150;
const HIGHEST_MV: u32 = 9_750;

pub(super) struct Drive {
    clock: Clock,
    supplies: u8,
    /// Epson's value after reset is not known.
    ratio: Option<u8>,
    volume: Option<u8>,
    bias_is_set: bool,
    power_save_since: Option<Duration>,
    /// Since when the panel has been waiting for its supplies.
    unpowered_since: Option<Duration>,
}

impl Drive {
    pub(super) fn new(clock: Clock) -> Self {
        Self {
            clock,
            supplies: 0,
            ratio: None,
            volume: None,
            bias_is_set: false,
            power_save_since: None,
            unpowered_since: None,
        }
    }

    pub(super) fn reset(&mut self) {
        *self = Self::new(self.clock.clone());
    }

    pub(super) fn soft_reset(&mut self) {
        (self.ratio, self.volume) = (None, None);
    }

    pub(super) fn start_power_on_limit(&mut self) {
        self.unpowered_since = Some(self.clock.now());
    }

    pub(super) fn in_power_save(&self) -> bool {
        self.power_save_since.is_some()
    }

    /// VDD - V5, estimated by the ST7565's formula, with its ratio of 4 after a reset.
    pub(super) fn millivolts(&self) -> u32 {
        if self.supplies != ALL_SUPPLIES || self.in_power_save() {
            return 0;
        }
        let gain = 3.0 + 0.5 * f64::from(self.ratio.unwrap_or(4));
        let steps_down = f64::from(63 - self.volume.unwrap_or(RESET_VOLUME));
        (gain * (1.0 - steps_down / 162.0) * 2100.0).round() as u32
    }

    pub(super) fn note_bias(&mut self) {
        self.bias_is_set = true;
    }

    pub(super) fn set_ratio(&mut self, ratio: u8, findings: &mut Findings) {
        self.ratio = Some(ratio);
        self.check_not_high(findings);
    }

    pub(super) fn set_volume(&mut self, byte: u8, findings: &mut Findings) {
        if byte > 63 {
            undefined(findings, byte, "was taken as a volume, which ends at 3F");
        }
        self.volume = Some(byte & 63);
        self.check_not_high(findings);
    }

    pub(super) fn set_supplies(&mut self, supplies: u8, findings: &mut Findings) {
        self.supplies = supplies;
        if supplies != ALL_SUPPLIES {
            return;
        }
        let waited = self
            .unpowered_since
            .take()
            .map(|since| self.clock.since(since));
        if let Some(waited) = waited.filter(|&waited| waited > POWER_ON_LIMIT) {
            let message =
                format!("the panel was without power for {waited:?}, and 5 ms is allowed");
            findings.faults.add(FaultKind::LatePowerOn, message);
        }
        if self.ratio.is_none() {
            let message = "the supplies were switched on with no resistor ratio set";
            findings.faults.add(FaultKind::DriveVoltage, message);
        }
        if !self.bias_is_set || self.volume.is_none() {
            let message = "the supplies were switched on before the bias and the volume were set";
            findings.warnings.add(WarningKind::PowerOnOrder, message);
        }
        self.check_not_high(findings);
    }

    /// Entering power save in time stops the 5 ms limit, and leaving it unpowered starts it anew.
    pub(super) fn set_power_save(&mut self, on: bool) {
        if on == self.in_power_save() {
            return;
        }
        self.power_save_since = on.then(|| self.clock.now());
        if on {
            let clock = &self.clock;
            self.unpowered_since
                .take_if(|since| clock.since(*since) <= POWER_ON_LIMIT);
        } else if self.supplies != ALL_SUPPLIES {
            self.unpowered_since.get_or_insert(self.clock.now());
        }
    }

    fn check_not_high(&self, findings: &mut Findings) {
        let millivolts = self.millivolts();
        if millivolts >= HIGHEST_MV {
            let message = format!("the panel gets about {millivolts} mV, and takes 9.7 V at most");
            findings.faults.add(FaultKind::DriveVoltage, message);
        }
    }

    pub(super) fn check_not_low(&self, findings: &mut Findings) {
        let millivolts = self.millivolts();
        if millivolts < LOWEST_MV && !self.in_power_save() {
            let message = format!("the panel gets about {millivolts} mV, and needs 8.2 V or more");
            findings.warnings.add(WarningKind::LowVoltage, message);
        }
    }

    pub(super) fn check_power_off(&self, findings: &mut Findings) {
        match self.power_save_since.map(|since| self.clock.since(since)) {
            None => {
                let message = "VDD was cut outside power save, or with /RES active";
                findings.faults.add(FaultKind::UnsafePowerOff, message);
            }
            Some(waited) if waited < DISCHARGE => {
                let message = format!("the panel had {waited:?} to discharge, not 250 ms");
                findings.warnings.add(WarningKind::ShortWait, message);
            }
            Some(_) => {}
        }
    }
}
