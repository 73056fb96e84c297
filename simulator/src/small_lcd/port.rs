//! An 8-bit parallel port that checks the time between its edges.

use crate::Clock;
use std::{collections::VecDeque, time::Duration};

const KEPT_WRITES: usize = 1 << 16;

/// One write cycle on the bus of a small LCD.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LcdWrite {
    /// RS or A0 was low.
    Command(u8),
    /// RS or A0 was high.
    Data(u8),
}

/// The least time that the host must allow for each step, in nanoseconds.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) cycle: u64,
    pub(crate) write_strobe: u64,
    pub(crate) read_strobe: u64,
    pub(crate) idle: u64,
    pub(crate) address_setup: u64,
    pub(crate) address_hold: u64,
    pub(crate) data_setup: u64,
    pub(crate) data_hold: u64,
    pub(crate) read_access: u64,
    pub(crate) bus_release: u64,
}

#[derive(Clone, Copy)]
pub(crate) struct Cycle {
    /// RS or A0 is high.
    pub(crate) is_data: bool,
    pub(crate) is_read: bool,
}

pub(crate) struct Port {
    clock: Clock,
    limits: Limits,
    /// The lowest wired data line. Those below it float high.
    first_line: u8,
    /// What the address lines ask for now.
    next: Cycle,
    /// The cycle under way, or else the last one.
    cycle: Cycle,
    active: bool,
    host_data: u8,
    chip_data: u8,
    began: Option<Duration>,
    ended: Option<Duration>,
    address_changed: Option<Duration>,
    data_changed: Option<Duration>,
    violations: Vec<String>,
    writes: VecDeque<LcdWrite>,
}

impl Port {
    pub(crate) fn new(clock: Clock, limits: Limits, first_line: u8) -> Self {
        let command_write = Cycle {
            is_data: false,
            is_read: false,
        };
        Self {
            clock,
            limits,
            first_line,
            next: command_write,
            cycle: command_write,
            active: false,
            host_data: 0xFF,
            chip_data: 0xFF,
            began: None,
            ended: None,
            address_changed: None,
            data_changed: None,
            violations: Vec::new(),
            writes: VecDeque::new(),
        }
    }

    pub(crate) fn set_select(&mut self, is_data: bool) {
        if std::mem::replace(&mut self.next.is_data, is_data) != is_data {
            self.note_address_change();
        }
    }

    pub(crate) fn set_direction(&mut self, is_read: bool) {
        if std::mem::replace(&mut self.next.is_read, is_read) != is_read {
            self.note_address_change();
        }
    }

    fn note_address_change(&mut self) {
        if self.active {
            self.violate("the register or direction changed during a strobe");
        }
        self.require("address hold", self.ended, self.limits.address_hold);
        self.address_changed = Some(self.clock.now());
    }

    pub(crate) fn set_data(&mut self, bit: u8, high: bool) {
        let data = self.host_data & !(1 << bit) | u8::from(high) << bit;
        if std::mem::replace(&mut self.host_data, data) == data {
            return;
        }
        self.data_changed = Some(self.clock.now());
        match (self.active, self.cycle.is_read) {
            (true, true) => self.check_released(),
            (true, false) => {}
            (false, true) => self.require("bus release", self.ended, self.limits.bus_release),
            (false, false) => self.require("data hold", self.ended, self.limits.data_hold),
        }
    }

    /// Starts a cycle, unless one is under way. For a read, follow it with `drive`.
    pub(crate) fn begin(&mut self) -> Option<Cycle> {
        if std::mem::replace(&mut self.active, true) {
            return None;
        }
        let limits = self.limits;
        self.require("cycle time", self.began, limits.cycle);
        self.require("strobe idle time", self.ended, limits.idle);
        self.require("address setup", self.address_changed, limits.address_setup);
        self.began = Some(self.clock.now());
        self.cycle = self.next;
        if self.cycle.is_read {
            self.check_released();
        }
        Some(self.cycle)
    }

    pub(crate) fn drive(&mut self, data: u8) {
        self.chip_data = data;
    }

    /// Ends the cycle, if one is under way, and returns it with the host's data.
    pub(crate) fn end(&mut self) -> Option<(Cycle, u8)> {
        if !std::mem::take(&mut self.active) {
            return None;
        }
        if self.cycle.is_read {
            self.require("read strobe", self.began, self.limits.read_strobe);
        } else {
            self.require("write strobe", self.began, self.limits.write_strobe);
            self.require("data setup", self.data_changed, self.limits.data_setup);
            self.record_write();
        }
        self.ended = Some(self.clock.now());
        self.chip_data = 0xFF;
        Some((self.cycle, self.host_data))
    }

    pub(crate) fn sample(&mut self, bit: u8) -> bool {
        if self.active && self.cycle.is_read {
            self.require("read access time", self.began, self.limits.read_access);
        } else {
            self.violate("a data line was read outside a read strobe");
        }
        (self.host_data & self.chip_data) >> bit & 1 == 1
    }

    pub(crate) fn take_violations(&mut self) -> Vec<String> {
        std::mem::take(&mut self.violations)
    }

    pub(crate) fn take_writes(&mut self) -> Vec<LcdWrite> {
        self.writes.drain(..).collect()
    }

    fn record_write(&mut self) {
        if self.writes.len() == KEPT_WRITES {
            self.writes.pop_front();
        }
        let word = self.host_data >> self.first_line;
        self.writes.push_back(if self.cycle.is_data {
            LcdWrite::Data(word)
        } else {
            LcdWrite::Command(word)
        });
    }

    fn check_released(&mut self) {
        if self.host_data != 0xFF {
            self.violate("the host holds a data line low while the chip drives it");
        }
    }

    fn require(&mut self, what: &str, since: Option<Duration>, least_ns: u64) {
        let elapsed_ns = since.map_or(u128::MAX, |since| self.clock.since(since).as_nanos());
        if elapsed_ns < least_ns.into() {
            self.violate(&format!(
                "{what} was {elapsed_ns} ns, not {least_ns} ns or more"
            ));
        }
    }

    pub(crate) fn violate(&mut self, message: &str) {
        self.violations.push(message.into());
    }
}
