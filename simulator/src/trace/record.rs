//! Building a trace from live traffic.

use super::{Event, Trace};
use crate::{Bus, Clock};
use std::time::Duration;

#[derive(Debug)]
pub(crate) struct Recorder {
    trace: Trace,
    clock: Clock,
    /// The time that the `wait` lines so far add up to.
    accounted: Duration,
}

impl Recorder {
    pub(crate) fn new(bus: Bus, clock: Clock) -> Self {
        Self {
            trace: Trace {
                bus: bus.control(),
                events: Vec::new(),
            },
            accounted: clock.now(),
            clock,
        }
    }

    pub(crate) fn record(&mut self, event: Event) {
        self.catch_up();
        self.trace.push(event, None);
    }

    pub(crate) fn trace(&mut self) -> Trace {
        self.catch_up();
        self.trace.clone()
    }

    fn catch_up(&mut self) {
        let micros =
            u64::try_from(self.clock.since(self.accounted).as_micros()).unwrap_or(u64::MAX);
        if micros > 0 {
            self.accounted += Duration::from_micros(micros);
            self.trace.push(Event::WaitMicros(micros), None);
        }
    }
}
