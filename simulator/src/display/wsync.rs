//! The WSYNC output.

use super::PowerState;
use super::board::Board;
use super::findings::FaultKind;
use super::registers::{ENWS, WSMD};
use crate::{BusError, signal::Signal};
use std::{task::Waker, time::Duration};

/// Lets a polling loop with no delay in it see the scan move on.
const READ_TIME: Duration = Duration::from_micros(1);

/// The datasheet only calls the pulse in each line short.
const LINE_PULSE: Duration = Duration::from_micros(4);

impl Board {
    /// WSYNC's level, and the time for which it will at least keep it, while the chip drives it.
    ///
    /// Frames start with their blanking, at multiples of the frame time on the clock.
    fn wsync(&self) -> Option<(bool, Duration)> {
        let registers = &self.chip.registers;
        if !registers.is_set(ENWS) || self.chip.power_state() != PowerState::DisplayOn {
            return None;
        }
        let within = |period: Duration| {
            Duration::from_nanos((self.chip.clock.now().as_nanos() % period.as_nanos()) as u64)
        };
        let (line, frame) = (registers.line_time(), registers.frame_time());
        let blanking = line * registers.blank_lines();
        Some(if within(frame) < blanking {
            (true, blanking - within(frame))
        } else if !registers.is_set(WSMD) {
            (false, frame - within(frame))
        } else if within(line) < line - LINE_PULSE {
            (false, line - LINE_PULSE - within(line))
        } else {
            (true, line - within(line))
        })
    }
}

impl Signal for Board {
    fn begin(&mut self) -> Result<(), BusError> {
        self.operate(|board| {
            board.chip.clock.advance(READ_TIME);
            if !board.chip.registers.is_set(ENWS) {
                board.chip.findings.fault(
                    FaultKind::FloatingPin,
                    "WSYNC was read, but it floats until bit 11 of R02 is set",
                );
            }
        })
    }

    fn is_high(&self) -> bool {
        self.wsync().is_some_and(|(high, _)| high)
    }

    fn next_change(&self) -> Option<Duration> {
        self.wsync()
            .map(|(_, steady)| self.chip.clock.after(steady))
    }

    fn park(&mut self, waker: &Waker) {
        self.waker = Some(waker.clone());
    }
}
