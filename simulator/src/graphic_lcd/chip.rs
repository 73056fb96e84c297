//! The controller's bus side: strobes and /RES.

use super::{FaultKind, Protocol, Supply, controller::Controller, findings::Findings};
use crate::{
    Clock,
    small_lcd::{Cycle, Limits, Line, Port, Wired},
};
use std::time::Duration;

impl Supply {
    fn limits(self) -> Limits {
        let pick = |at_5v, at_3v| {
            if self == Self::FiveVolts {
                at_5v
            } else {
                at_3v
            }
        };
        Limits {
            cycle: pick(166, 300),
            write_strobe: pick(30, 60),
            read_strobe: pick(70, 120),
            idle: pick(30, 60),
            address_setup: 0,
            address_hold: 0,
            data_setup: pick(30, 40),
            data_hold: pick(10, 15),
            read_access: pick(70, 140),
            bus_release: pick(50, 100),
        }
    }

    /// Both the least /RES pulse and the time that the reset takes after it.
    fn reset_time(self) -> Duration {
        Duration::from_nanos(if self == Self::FiveVolts { 500 } else { 1000 })
    }
}

#[derive(Clone, Copy)]
enum Reset {
    /// Power came with /RES high, so the registers hold anything.
    Missed,
    LowSince(Duration),
    EndsAt(Duration),
}

pub(super) struct Chip {
    clock: Clock,
    protocol: Protocol,
    supply: Supply,
    reset: Reset,
    selected: bool,
    /// Pin 5: /WR or R/W.
    write_high: bool,
    /// Pin 6: /RD or E.
    read_high: bool,
    pub(super) port: Port,
    pub(super) controller: Controller,
    pub(super) findings: Findings,
}

impl Chip {
    pub(super) fn new(protocol: Protocol, supply: Supply, clock: Clock) -> Self {
        let idle_high = protocol == Protocol::Intel8080;
        Self {
            protocol,
            supply,
            reset: Reset::LowSince(clock.now()),
            selected: true,
            write_high: idle_high,
            read_high: idle_high,
            port: Port::new(clock.clone(), supply.limits(), 0),
            controller: Controller::new(clock.clone()),
            findings: Findings::default(),
            clock,
        }
    }

    pub(super) fn cycle_power(&mut self) {
        self.controller.drive.check_power_off(&mut self.findings);
        self.controller = Controller::new(self.clock.clone());
        self.reset = match self.reset {
            Reset::LowSince(_) => Reset::LowSince(self.clock.now()),
            _ => Reset::Missed,
        };
    }

    fn set_reset(&mut self, high: bool) {
        match (self.reset, high) {
            (Reset::LowSince(since), true) => {
                let (pulse, least) = (self.clock.since(since), self.supply.reset_time());
                if pulse < least {
                    self.port.violate(&format!(
                        "/RES was low for {pulse:?}, not {least:?} or more"
                    ));
                }
                self.reset = Reset::EndsAt(self.clock.after(least));
                self.controller.drive.start_power_on_limit();
            }
            (Reset::Missed | Reset::EndsAt(_), false) => {
                self.reset = Reset::LowSince(self.clock.now());
                self.controller.reset();
            }
            _ => {}
        }
    }

    fn is_ready(&self) -> bool {
        matches!(self.reset, Reset::EndsAt(end) if self.clock.now() >= end)
    }

    fn admits_access(&mut self) -> bool {
        if !self.is_ready() {
            let message = "the chip was used during a reset, or with none since power-up";
            self.findings.faults.add(FaultKind::NotReady, message);
        }
        self.is_ready()
    }

    fn follow_strobes(&mut self) {
        let (active, is_read) = match self.protocol {
            Protocol::Intel8080 => (!self.write_high || !self.read_high, !self.read_high),
            Protocol::Motorola6800 => (self.read_high, self.write_high),
        };
        if active && self.selected {
            if self.protocol == Protocol::Intel8080 && !self.write_high && !self.read_high {
                self.port.violate("/WR and /RD were low together");
            }
            self.port.set_direction(is_read);
            if let Some(cycle) = self.port.begin().filter(|cycle| cycle.is_read) {
                let byte = self.read(cycle);
                self.port.drive(byte);
            }
        } else if let Some((cycle, byte)) = self.port.end().filter(|(cycle, _)| !cycle.is_read) {
            self.write(cycle, byte);
        }
    }

    fn write(&mut self, cycle: Cycle, byte: u8) {
        match (self.admits_access(), cycle.is_data) {
            (false, _) => {}
            (true, false) => self.controller.command(byte, &mut self.findings),
            (true, true) => self.controller.write(byte, &mut self.findings),
        }
    }

    fn read(&mut self, cycle: Cycle) -> u8 {
        if !cycle.is_data {
            let registers = &self.controller.registers;
            let resetting = u8::from(!self.is_ready());
            let adc_normal = u8::from(!registers.adc_reverse);
            let display_off = u8::from(!registers.display_on);
            resetting << 7 | adc_normal << 6 | display_off << 5 | resetting << 4
        } else if self.admits_access() {
            self.controller.read(&mut self.findings)
        } else {
            0xFF
        }
    }
}

impl Wired for Chip {
    fn set_line(&mut self, line: Line, high: bool) {
        match line {
            Line::Select => self.port.set_select(high),
            Line::Data(bit) => self.port.set_data(bit, high),
            Line::Reset => self.set_reset(high),
            Line::ReadWrite => self.write_high = high,
            Line::Enable => self.read_high = high,
            Line::ChipSelect => self.selected = !high,
        }
        if matches!(line, Line::ReadWrite | Line::Enable | Line::ChipSelect) {
            self.follow_strobes();
        }
    }

    fn port(&mut self) -> &mut Port {
        &mut self.port
    }

    fn report_timing(&mut self, message: String) {
        self.findings.faults.add(FaultKind::BusTiming, message);
    }
}
