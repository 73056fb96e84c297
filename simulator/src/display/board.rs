//! Everything around the chip: chip select, reset, counting, recording and injected failures.

use super::chip::{Chip, RESET_PULSE};
use super::findings::FaultKind;
use super::parallel::Parallel;
use super::traffic::Traffic;
use crate::trace::{Event, Recorder, Word};
use crate::{Bus, BusError, Clock};
use std::{cell::RefCell, rc::Rc, task::Waker, time::Duration};

pub(super) type Shared = Rc<RefCell<Board>>;

#[derive(Clone, Copy, Debug)]
pub(super) struct Failure {
    pub(super) operation: u64,
    pub(super) words: usize,
}

/// The bits of a 3-wire frame received so far.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Shifter {
    pub(super) bits: u32,
    pub(super) count: u32,
}

pub(super) struct Board {
    pub(super) chip: Chip,
    pub(super) selected: bool,
    pub(super) dc_high: bool,
    pub(super) shifter: Shifter,
    pub(super) parallel: Parallel,
    pub(super) traffic: Traffic,
    pub(super) recorder: Option<Recorder>,
    pub(super) operations: u64,
    pub(super) failure: Option<Failure>,
    /// A task waiting for WSYNC while nothing scans.
    pub(super) waker: Option<Waker>,
}

impl Board {
    pub(super) fn new(bus: Bus, clock: Clock) -> Self {
        Self {
            chip: Chip::new(bus, clock),
            selected: true,
            dc_high: true,
            shifter: Shifter::default(),
            parallel: Parallel::new(bus),
            traffic: Traffic::default(),
            recorder: None,
            operations: 0,
            failure: None,
            waker: None,
        }
    }

    /// Counts an operation. If it is to fail, gives the number of words that go out first.
    #[inline]
    pub(super) fn begin_operation(&mut self) -> Option<usize> {
        let number = self.operations;
        self.operations += 1;
        self.failure
            .take_if(|failure| failure.operation == number)
            .map(|failure| failure.words)
    }

    /// Runs an operation that cannot be cut in the middle.
    #[inline]
    pub(super) fn operate<T>(
        &mut self,
        action: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, BusError> {
        match self.begin_operation() {
            None => Ok(action(self)),
            Some(0) => Err(BusError::Injected),
            Some(_) => {
                action(self);
                Err(BusError::Injected)
            }
        }
    }

    pub(super) fn record(&mut self, event: Event) {
        if let Some(recorder) = &mut self.recorder {
            recorder.record(event);
        }
    }

    /// Hands the chip a word that fits its bus.
    #[inline]
    pub(super) fn deliver(&mut self, word: Word) {
        self.traffic.words += 1;
        if let Some(recorder) = &mut self.recorder {
            recorder.record(Event::Repeat(word, 1));
        }
        match word {
            Word::Data(bits) => self.chip.data(bits),
            Word::Command(bits) => {
                self.traffic.commands += 1;
                self.chip.command(bits);
                if let Some(waker) = self.waker.take() {
                    waker.wake();
                }
            }
        }
    }

    pub(super) fn read(&mut self, is_data: bool) -> u32 {
        self.traffic.reads += 1;
        self.chip.read(is_data)
    }

    pub(super) fn wrong_interface(&mut self, part: &str) {
        let bus = self.chip.bus;
        self.chip.findings.fault(
            FaultKind::WrongInterface,
            format_args!("{part} was used, but the straps select {bus}"),
        );
    }

    pub(super) fn set_selected(&mut self, selected: bool) {
        let was_selected = std::mem::replace(&mut self.selected, selected);
        self.follow_strobes();
        if was_selected && !selected {
            self.end_transaction();
        }
    }

    fn end_transaction(&mut self) {
        self.traffic.transactions += 1;
        self.record(Event::Deselect);
        if let count @ 1.. = std::mem::take(&mut self.shifter).count {
            self.chip.findings.fault(
                FaultKind::PartialFrame,
                format_args!("chip select rose after {count} of a 3-wire frame's 9 bits"),
            );
        }
    }

    pub(super) fn set_reset(&mut self, high: bool) {
        match (self.chip.reset_since, high) {
            (None, false) => {
                self.shifter = Shifter::default();
                self.chip.hold_reset();
            }
            (Some(_), true) => {
                self.chip.release_reset();
                self.record(Event::Reset);
            }
            _ => {}
        }
    }

    pub(super) fn pulse_reset(&mut self) {
        self.set_reset(false);
        self.chip.clock.advance(RESET_PULSE);
        self.set_reset(true);
    }

    pub(super) fn play(&mut self, event: &Event, line: Option<usize>) {
        self.chip.findings.line = line;
        match *event {
            Event::Reset => self.pulse_reset(),
            Event::WaitMicros(micros) => self.chip.clock.advance(Duration::from_micros(micros)),
            Event::Repeat(word, count) => (0..count).for_each(|_| self.deliver(word)),
            Event::Deselect => self.end_transaction(),
            Event::Comment(_) => {}
        }
    }

    pub(super) fn end_trace(&mut self, last_word_line: Option<usize>) {
        self.chip.findings.line = last_word_line;
        self.chip.end_transfer("the end of the trace");
        self.chip.findings.line = None;
    }
}
