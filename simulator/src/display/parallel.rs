//! The 8080 and 6800 buses at pin level.

use super::board::Board;
use super::findings::FaultKind;
use crate::{Bus, bus::Protocol, trace::Word};
use std::time::Duration;

/// The least times of one kind of bus cycle, in nanoseconds.
struct Limits {
    active: u64,
    idle: u64,
    cycle: u64,
}

const WRITE: Limits = Limits {
    active: 40,
    idle: 25,
    cycle: 75,
};
// The specification also lists a 450 ns read cycle; these are the safe figures.
const READ: Limits = Limits {
    active: 500,
    idle: 500,
    cycle: 1000,
};
const DATA_SETUP_NS: u64 = 5;
const DATA_HOLD_NS: u64 = 5;
const READ_ACCESS_NS: u64 = 250;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Cycle {
    Idle,
    Write,
    /// The chip drives this word.
    Read(u32),
}

/// When a cycle started and ended.
#[derive(Clone, Copy, Debug, Default)]
struct Edges {
    start: Option<Duration>,
    end: Option<Duration>,
}

#[derive(Debug)]
pub(super) struct Parallel {
    /// The pin that is WR on 8080 and R/W on 6800.
    pub(super) wr_high: bool,
    /// The pin that is RD on 8080 and E on 6800.
    pub(super) rd_high: bool,
    pub(super) data: u32,
    /// How long a pin operation takes, if timing is checked.
    pub(super) pin_time: Option<Duration>,
    cycle: Cycle,
    /// Whether a 6800 cycle has been started by E, which a rise of R/W alone does not do.
    enabled: bool,
    data_changed: Option<Duration>,
    write: Edges,
    read: Edges,
}

impl Parallel {
    pub(super) fn new(bus: Bus) -> Self {
        Self {
            wr_high: true,
            rd_high: bus.protocol() != Protocol::Motorola,
            data: 0,
            pin_time: None,
            cycle: Cycle::Idle,
            enabled: false,
            data_changed: None,
            write: Edges::default(),
            read: Edges::default(),
        }
    }
}

impl Board {
    #[inline]
    pub(super) fn spend_pin_time(&mut self) {
        if let Some(time) = self.parallel.pin_time {
            self.chip.clock.advance(time);
        }
    }

    #[inline]
    pub(super) fn set_data(&mut self, data: u32) {
        self.traffic.data_pin_writes += 1;
        if std::mem::replace(&mut self.parallel.data, data) != data
            && self.parallel.pin_time.is_some()
        {
            self.check_time(self.parallel.write.end, DATA_HOLD_NS, "the data hold time");
            self.parallel.data_changed = Some(self.chip.clock.now());
        }
    }

    /// The levels on the data pins: the chip's during a read, or else the host's own.
    pub(super) fn sample_data(&mut self) -> u32 {
        let Cycle::Read(word) = self.parallel.cycle else {
            return self.parallel.data;
        };
        self.check_time(
            self.parallel.read.start,
            READ_ACCESS_NS,
            "the read access time",
        );
        word
    }

    /// Starts or ends a cycle after a change of CS or a strobe.
    pub(super) fn follow_strobes(&mut self) {
        let Parallel {
            wr_high,
            rd_high,
            cycle,
            ..
        } = self.parallel;
        let was_reading = matches!(cycle, Cycle::Read(_));
        let (writing, reading) = match self.chip.bus.protocol() {
            Protocol::Intel => (self.selected && !wr_high, self.selected && !rd_high),
            Protocol::Motorola => {
                let enabled = self.selected && rd_high;
                let was_enabled = std::mem::replace(&mut self.parallel.enabled, enabled);
                (
                    enabled && !wr_high,
                    enabled && wr_high && (was_reading || !was_enabled),
                )
            }
            Protocol::FourWire | Protocol::ThreeWire => return,
        };
        if writing && reading {
            return self
                .chip
                .findings
                .fault(FaultKind::BusContention, "RD and WR are low together");
        }
        if (writing, reading) == (cycle == Cycle::Write, was_reading) {
            return;
        }
        self.end_cycle();
        if writing {
            self.parallel.write = self.start_cycle(self.parallel.write, &WRITE);
            self.parallel.cycle = Cycle::Write;
        } else if reading {
            self.parallel.read = self.start_cycle(self.parallel.read, &READ);
            self.parallel.cycle = Cycle::Read(self.read(self.dc_high));
        }
    }

    fn start_cycle(&mut self, last: Edges, limits: &Limits) -> Edges {
        self.check_time(last.end, limits.idle, "the pause between strobes");
        self.check_time(last.start, limits.cycle, "the bus cycle");
        Edges {
            start: Some(self.chip.clock.now()),
            ..last
        }
    }

    fn end_cycle(&mut self) {
        let now = Some(self.chip.clock.now());
        match std::mem::replace(&mut self.parallel.cycle, Cycle::Idle) {
            Cycle::Idle => {}
            Cycle::Write => {
                self.check_time(self.parallel.write.start, WRITE.active, "the write strobe");
                self.check_time(
                    self.parallel.data_changed,
                    DATA_SETUP_NS,
                    "the data setup time",
                );
                self.parallel.write.end = now;
                self.deliver(Word::new(self.dc_high, self.parallel.data));
            }
            Cycle::Read(_) => {
                self.check_time(self.parallel.read.start, READ.active, "the read strobe");
                self.parallel.read.end = now;
            }
        }
    }

    #[inline]
    fn check_time(&mut self, since: Option<Duration>, least_ns: u64, what: &str) {
        let (Some(_), Some(since)) = (self.parallel.pin_time, since) else {
            return;
        };
        let took = self.chip.clock.since(since).as_nanos();
        if took < least_ns.into() {
            self.chip.findings.fault(
                FaultKind::StrobeTiming,
                format_args!("{what} was {took} ns; it must be at least {least_ns} ns"),
            );
        }
    }
}
