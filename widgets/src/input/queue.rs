//! Events that wait for a frame.

use core::fmt;

use super::{Key, Phase};
use crate::geometry::PackedPoint;

/// Ten fingers can each land, move and lift between two frames, since a lift replaces a move.
const CAPACITY: usize = 20;

/// Twenty presses, lifts and keys are already waiting for a frame, and this one was not taken.
///
/// Run frames more often. After a refused lift every held finger is cancelled, so nothing stays
/// pressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct InputFull;

impl fmt::Display for InputFull {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the input queue is full: run frames more often")
    }
}

impl core::error::Error for InputFull {}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Event {
    Touch {
        finger: u8,
        phase: Phase,
        position: PackedPoint,
    },
    Key(Key),
}

impl Event {
    pub(super) fn begins_action(self) -> bool {
        matches!(
            self,
            Self::Key(_)
                | Self::Touch {
                    phase: Phase::Down,
                    ..
                }
        )
    }

    /// Whether the application may answer it with another screen.
    pub(super) fn may_click(self) -> bool {
        matches!(
            self,
            Self::Key(Key::Activate | Key::Back)
                | Self::Touch {
                    phase: Phase::Up,
                    ..
                }
        )
    }

    fn phase(self) -> Option<Phase> {
        match self {
            Self::Touch { phase, .. } => Some(phase),
            Self::Key(_) => None,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Queue {
    events: heapless::Deque<(Event, u32), CAPACITY>,
    lift_refused: bool,
}

impl Queue {
    pub(crate) const fn new() -> Self {
        Self {
            events: heapless::Deque::new(),
            lift_refused: false,
        }
    }

    pub(crate) fn is_idle(&self) -> bool {
        self.events.is_empty() && !self.lift_refused
    }

    pub(super) fn is_empty(&self) -> bool {
        self.events.is_empty()
    }

    pub(crate) fn push(&mut self, event: Event, at_ms: u32) -> Result<(), InputFull> {
        if self.events.is_full() {
            self.drop_a_move();
        }
        let phase = event.phase();
        if self.events.push_back((event, at_ms)).is_err() && phase != Some(Phase::Move) {
            self.lift_refused |= matches!(phase, Some(Phase::Up | Phase::Cancel));
            return Err(InputFull);
        }
        Ok(())
    }

    /// The oldest move matters least: the finger's next event tells where it is.
    fn drop_a_move(&mut self) {
        let mut dropped = false;
        for _ in 0..self.events.len() {
            match self.events.pop_front() {
                Some((event, _)) if !dropped && event.phase() == Some(Phase::Move) => {
                    dropped = true
                }
                // Cannot fail: it has just made room.
                Some(entry) => _ = self.events.push_back(entry),
                None => {}
            }
        }
    }

    pub(super) fn pop_if(&mut self, ready: impl FnOnce(Event) -> bool) -> Option<(Event, u32)> {
        self.events.front().filter(|(event, _)| ready(*event))?;
        self.events.pop_front()
    }

    /// Whether a lift was refused and everything before it has now been handled.
    pub(super) fn take_overflow(&mut self) -> bool {
        self.events.is_empty() && core::mem::take(&mut self.lift_refused)
    }
}
