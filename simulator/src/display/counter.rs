//! The address counter, and the rules for trusting it.

use super::findings::{FaultKind, Findings};
use super::ram::{HEIGHT, WIDTH};
use super::registers::*;
use std::fmt;

/// The counter's position and the window's bounds along X or Y.
#[derive(Clone, Copy, Debug, Default)]
struct Axis {
    at: usize,
    start: usize,
    end: usize,
    counts_up: bool,
}

impl Axis {
    /// Moves one step, and says whether that wrapped to the opposite edge.
    #[inline]
    fn step(&mut self) -> bool {
        let wraps = if self.counts_up {
            self.at >= self.end
        } else {
            self.at <= self.start
        };
        self.at = match (wraps, self.counts_up) {
            (true, true) => self.start,
            (true, false) => self.end,
            (false, true) => self.at + 1,
            (false, false) => self.at - 1,
        };
        wraps
    }

    fn is_inside(&self) -> bool {
        (self.start..=self.end).contains(&self.at)
    }
}

/// A position that walks through a window.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cursor {
    x: Axis,
    y: Axis,
    y_moves_first: bool,
}

impl Cursor {
    /// At the window's top left, in reading order whatever the entry mode says.
    pub(super) fn at_window_start(registers: &Registers) -> Self {
        let axis = |start: u16, end: u16| Axis {
            at: start.into(),
            start: start.into(),
            end: end.into(),
            counts_up: true,
        };
        Self {
            x: axis(
                registers.value(WINDOW_X_START),
                registers.value(WINDOW_X_END),
            ),
            y: axis(registers.get(VSA), registers.get(VEA)),
            y_moves_first: false,
        }
    }

    #[inline]
    pub(super) fn position(&self) -> (usize, usize) {
        (self.x.at, self.y.at)
    }

    /// Moves one pixel on, and says whether that was the window's last.
    #[inline]
    pub(super) fn step(&mut self) -> bool {
        let (fast, slow) = if self.y_moves_first {
            (&mut self.y, &mut self.x)
        } else {
            (&mut self.x, &mut self.y)
        };
        fast.step() && slow.step()
    }

    pub(super) fn check_window(&self, findings: &mut Findings) -> bool {
        let Self { x, y, .. } = self;
        let valid = x.start <= x.end && x.end < WIDTH && y.start <= y.end && y.end < HEIGHT;
        if !valid {
            findings.fault(
                FaultKind::InvalidWindow,
                format_args!("the window {self} is reversed or reaches outside RAM"),
            );
        }
        valid
    }
}

impl fmt::Display for Cursor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "X {}..={}, Y {}..={}",
            self.x.start, self.x.end, self.y.start, self.y.end
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Trust {
    /// Not yet used. A half is true once it has been written.
    Loading { x: bool, y: bool },
    /// Moved on by pixels, with no register written since.
    Running,
    /// Past the window's last pixel.
    Finished,
}

const UNSET: Trust = Trust::Loading { x: false, y: false };
const SET: Trust = Trust::Loading { x: true, y: true };

#[derive(Clone, Copy, Debug)]
pub(super) struct Counter {
    cursor: Cursor,
    trust: Trust,
}

impl Counter {
    pub(super) fn after_reset() -> Self {
        Self {
            cursor: Cursor::default(),
            trust: SET,
        }
    }

    pub(super) fn register_written(&mut self, index: u8, value: u16) {
        let (mut x, mut y) = match self.trust {
            Trust::Loading { x, y } => (x, y),
            Trust::Running | Trust::Finished => (false, false),
        };
        match index {
            COUNTER_X => (self.cursor.x.at, x) = (value.into(), true),
            COUNTER_Y => (self.cursor.y.at, y) = (value.into(), true),
            ENTRY_MODE | WINDOW_Y | WINDOW_X_START | WINDOW_X_END => (x, y) = (false, false),
            _ => {}
        }
        self.trust = Trust::Loading { x, y };
    }

    /// Where the next pixel goes. After a fault, it is where the chip most likely puts it.
    #[inline]
    pub(super) fn next_write(
        &mut self,
        registers: &Registers,
        findings: &mut Findings,
    ) -> (usize, usize) {
        match self.trust {
            Trust::Running => {}
            Trust::Finished => findings.fault(
                FaultKind::WindowOverrun,
                format_args!(
                    "a pixel follows the last one of the window {}; where it lands is not known",
                    self.cursor
                ),
            ),
            Trust::Loading { .. } => self.start(registers, findings),
        }
        let position = self.cursor.position();
        self.trust = if self.cursor.step() {
            Trust::Finished
        } else {
            Trust::Running
        };
        position
    }

    /// Where a read comes from. Sources disagree on whether reads move the counter.
    pub(super) fn next_read(
        &mut self,
        registers: &Registers,
        findings: &mut Findings,
    ) -> (usize, usize) {
        self.start(registers, findings);
        self.trust = UNSET;
        self.cursor.position()
    }

    fn start(&mut self, registers: &Registers, findings: &mut Findings) {
        let (x, y) = self.cursor.position();
        let window = Cursor::at_window_start(registers);
        self.cursor = Cursor {
            x: Axis {
                at: x,
                counts_up: registers.is_set(ID0),
                ..window.x
            },
            y: Axis {
                at: y,
                counts_up: registers.is_set(ID1),
                ..window.y
            },
            y_moves_first: registers.is_set(AM),
        };
        let window_is_valid = window.check_window(findings);
        if self.trust != SET {
            let missing = match self.trust {
                Trust::Loading { x: true, .. } => "R4F",
                Trust::Loading { y: true, .. } => "R4E",
                _ => "R4E and R4F",
            };
            findings.fault(
                FaultKind::CounterNotSet,
                format_args!("RAM access needs {missing} written again: set both after a window or entry-mode write, for each read, and after any register write between pixels"),
            );
        } else if window_is_valid && !(self.cursor.x.is_inside() && self.cursor.y.is_inside()) {
            findings.fault(
                FaultKind::CounterOutsideWindow,
                format_args!("the counter ({x}, {y}) is outside the window {window}"),
            );
        }
    }
}
