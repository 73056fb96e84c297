//! The controller's bus side: E pulses to bytes, and being busy.

use super::{FaultKind, Module, WarningKind, Wiring, controller::Controller, findings::Findings};
use crate::{
    Clock,
    small_lcd::{Cycle, Line, Port, Wired},
};
use std::time::Duration;

const POWER_UP: Duration = Duration::from_millis(30);
const WAKE_UP_WAITS: [Duration; 2] = [Duration::from_micros(4100), Duration::from_micros(100)];
const COUNTER_LAG: Duration = Duration::from_micros(4);
const WAKE_UP_NIBBLE: u8 = 0x3;

pub(super) struct Chip {
    pub(super) clock: Clock,
    pub(super) port: Port,
    pub(super) controller: Controller,
    pub(super) findings: Findings,
    pub(super) oscillator_khz: u32,
    pub(super) status_low_nibble_first: bool,
    pub(super) stuck_busy: bool,
    ready_at: Duration,
    busy_until: Duration,
    status_done_at: Duration,
    /// The counter before the last transfer, which the status shows for a while yet.
    old_counter: u8,
    /// How many 8-bit function sets have come since power-up, and when the last one did.
    wake_ups: (usize, Duration),
    /// The first pulse of a byte in 4-bit mode.
    first_half: Option<(Cycle, u8)>,
    /// The pulse under way came when it must not, and does nothing.
    ignoring: bool,
}

impl Chip {
    pub(super) fn new(module: Module, wiring: Wiring, clock: Clock) -> Self {
        let first_line = if wiring == Wiring::FourBit { 4 } else { 0 };
        Self {
            port: Port::new(clock.clone(), module.limits(wiring), first_line),
            controller: Controller::new(module),
            findings: Findings::default(),
            oscillator_khz: module.execution().nominal_khz,
            status_low_nibble_first: module.is_nt7605(),
            stuck_busy: false,
            ready_at: clock.after(POWER_UP),
            busy_until: Duration::ZERO,
            status_done_at: Duration::ZERO,
            old_counter: 0,
            wake_ups: (0, Duration::ZERO),
            first_half: None,
            ignoring: false,
            clock,
        }
    }

    fn is_busy(&self) -> bool {
        self.stuck_busy || self.clock.now() < self.busy_until
    }

    fn begin_pulse(&mut self, cycle: Cycle) {
        self.ignoring = !self.admits(cycle);
        if self.ignoring || !cycle.is_read {
            return;
        }
        let (byte, low_first) = if cycle.is_data {
            (self.controller.peek(), false)
        } else {
            (self.status(), self.status_low_nibble_first)
        };
        let low_nibble_due = !self.controller.eight_bit && self.first_half.is_some() != low_first;
        self.port
            .drive(if low_nibble_due { byte << 4 } else { byte });
    }

    fn admits(&mut self, cycle: Cycle) -> bool {
        let now = self.clock.now();
        if now < self.status_done_at {
            let message = "the bus was used before a status read's execution time had passed";
            self.findings.warnings.add(WarningKind::ShortWait, message);
        }
        let is_status = cycle.is_read && !cycle.is_data;
        let awake = self.wake_ups.0 >= 3 || self.controller.has_valid_function();
        let (kind, message) = if now < self.ready_at {
            (FaultKind::NotReady, "E was pulsed within 30 ms of power-up")
        } else if is_status && !awake {
            (
                FaultKind::NotReady,
                "the status was read before the wake-up writes were done",
            )
        } else if !is_status && self.is_busy() {
            (
                FaultKind::AccessWhileBusy,
                "an instruction or data came while the controller was busy",
            )
        } else {
            return true;
        };
        self.findings.faults.add(kind, message);
        false
    }

    fn status(&self) -> u8 {
        let counter = if self.clock.now() < self.busy_until + COUNTER_LAG {
            self.old_counter
        } else {
            self.controller.counter
        };
        u8::from(self.is_busy()) << 7 | counter
    }

    fn end_pulse(&mut self, cycle: Cycle, data: u8) {
        if self.controller.eight_bit {
            return self.transfer(cycle, data);
        }
        let nibble = data >> 4;
        let Some((first, high)) = self.first_half.take() else {
            self.first_half = Some((cycle, nibble));
            return;
        };
        let is_split = (first.is_data, first.is_read) != (cycle.is_data, cycle.is_read);
        let is_wake_up = !cycle.is_data && !cycle.is_read && nibble == WAKE_UP_NIBBLE;
        if is_split && !is_wake_up {
            let message = "RS or R/W changed between the nibbles of a byte";
            self.findings.faults.add(FaultKind::SplitByte, message);
        }
        if first.is_read == cycle.is_read {
            self.transfer(cycle, high << 4 | nibble);
        }
    }

    fn transfer(&mut self, cycle: Cycle, byte: u8) {
        let times = self.controller.module.execution();
        let busy_us = match (cycle.is_data, cycle.is_read) {
            (false, true) => {
                self.status_done_at = self.clock.after(Duration::from_micros(times.status));
                return;
            }
            (false, false) if matches!(byte, 0x01..=0x03) => times.clear,
            (false, false) => times.instruction,
            (true, _) => times.data,
        };
        let busy = Duration::from_micros(busy_us) * times.nominal_khz / self.oscillator_khz;
        self.busy_until = self.clock.after(busy);
        self.old_counter = self.controller.counter;
        if !cycle.is_data && byte >> 4 == WAKE_UP_NIBBLE {
            self.note_wake_up();
        }

        let findings = &mut self.findings;
        match (cycle.is_data, cycle.is_read) {
            (false, _) => self.controller.execute(byte, findings),
            (true, false) => self.controller.write(byte, findings),
            (true, true) => self.controller.finish_read(findings),
        }
    }

    fn note_wake_up(&mut self) {
        let (count, last) = self.wake_ups;
        let waited = self.clock.since(last);
        let needed = count
            .checked_sub(1)
            .and_then(|index| WAKE_UP_WAITS.get(index));
        if let Some(needed) = needed.filter(|&&needed| waited < needed) {
            let message = format!("wake-up write {count} got {waited:?}, not {needed:?}");
            self.findings.warnings.add(WarningKind::ShortWait, message);
        }
        self.wake_ups = (count.saturating_add(1), self.clock.now());
    }
}

impl Wired for Chip {
    fn set_line(&mut self, line: Line, high: bool) {
        match line {
            Line::Select => self.port.set_select(high),
            Line::ReadWrite => self.port.set_direction(high),
            Line::Data(bit) => self.port.set_data(bit, high),
            Line::Enable if high => {
                if let Some(cycle) = self.port.begin() {
                    self.begin_pulse(cycle);
                }
            }
            Line::Enable => {
                if let Some((cycle, data)) = self.port.end().filter(|_| !self.ignoring) {
                    self.end_pulse(cycle, data);
                }
            }
            Line::ChipSelect | Line::Reset => unreachable!("the module has no such pin"),
        }
    }

    fn port(&mut self) -> &mut Port {
        &mut self.port
    }

    fn report_timing(&mut self, message: String) {
        self.findings.faults.add(FaultKind::BusTiming, message);
    }
}
