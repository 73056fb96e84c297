//! Events that wait for a frame.

use core::fmt;

use super::{Key, Phase};
use crate::geometry::{PackedPoint, shift::remove};

/// Ten fingers can each land, move and lift between two frames, since a lift replaces a move.
const CAPACITY: usize = 20;
const KEYS: [Key; 4] = [Key::Next, Key::Previous, Key::Activate, Key::Back];
const KEYS_IN_A_RUN: u8 = 16;

/// Twenty presses and lifts, or 320 keys, are already waiting for a frame, and this one was not
/// taken.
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
pub(crate) struct Touch {
    pub(crate) finger: u8,
    pub(crate) phase: Phase,
    pub(crate) position: PackedPoint,
    /// A hash of what was under a press, which may have to wait while frames go by. It is zero
    /// until the next frame begins.
    pub(crate) landing: u16,
}

#[derive(Clone, Copy, Debug)]
enum Entry {
    Touch(Touch, u32),
    /// Two bits for each key, with the first lowest.
    Keys {
        bits: u32,
        count: u8,
    },
}

impl Entry {
    fn phase(&self) -> Option<Phase> {
        match self {
            Self::Touch(touch, _) => Some(touch.phase),
            Self::Keys { .. } => None,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Event {
    Touch(Touch, u32),
    Key(Key),
}

#[derive(Debug)]
#[repr(C)]
pub(crate) struct Queue {
    lift_refused: bool,
    entries: heapless::Vec<Entry, CAPACITY>,
}

impl Queue {
    pub(crate) const fn new() -> Self {
        Self {
            entries: heapless::Vec::new(),
            lift_refused: false,
        }
    }

    pub(crate) fn is_idle(&self) -> bool {
        self.entries.is_empty() && !self.lift_refused
    }

    pub(super) fn clear(&mut self) {
        self.entries.clear();
    }

    pub(crate) fn push_key(&mut self, key: Key) -> Result<(), InputFull> {
        let code = KEYS.iter().position(|&known| known == key).unwrap_or(0) as u32;
        match self.entries.last_mut() {
            Some(Entry::Keys { bits, count }) if *count < KEYS_IN_A_RUN => {
                *bits |= code << (2 * *count);
                *count += 1;
                Ok(())
            }
            _ => self.push(Entry::Keys {
                bits: code,
                count: 1,
            }),
        }
    }

    pub(crate) fn push_touch(&mut self, touch: Touch, at_ms: u32) -> Result<(), InputFull> {
        let pushed = self.push(Entry::Touch(touch, at_ms));
        self.lift_refused |= pushed.is_err() && matches!(touch.phase, Phase::Up | Phase::Cancel);
        pushed.or_else(|full| (touch.phase == Phase::Move).then_some(()).ok_or(full))
    }

    fn push(&mut self, entry: Entry) -> Result<(), InputFull> {
        // The oldest move matters least: the finger's next event tells where it is.
        if self.entries.is_full()
            && let Some(index) = (self.entries.iter()).position(|e| e.phase() == Some(Phase::Move))
        {
            remove(&mut self.entries, index);
        }
        self.entries.push(entry).map_err(|_| InputFull)
    }

    /// The next event, unless it is a press or a key and `may_begin` is false.
    pub(super) fn pop(&mut self, may_begin: bool) -> Option<Event> {
        let first = self.entries.first_mut()?;
        if !may_begin && matches!(first.phase(), None | Some(Phase::Down)) {
            return None;
        }
        let (event, used_up) = match first {
            Entry::Touch(touch, at_ms) => (Event::Touch(*touch, *at_ms), true),
            Entry::Keys { bits, count } => {
                let key = KEYS[*bits as usize % 4];
                (*bits, *count) = (*bits >> 2, *count - 1);
                (Event::Key(key), *count == 0)
            }
        };
        if used_up {
            remove(&mut self.entries, 0);
        }
        Some(event)
    }

    /// The presses that have come since the last frame.
    pub(super) fn new_presses(&mut self) -> impl Iterator<Item = &mut Touch> {
        self.entries.iter_mut().filter_map(|entry| match entry {
            Entry::Touch(touch, _) if touch.phase == Phase::Down && touch.landing == 0 => {
                Some(touch)
            }
            _ => None,
        })
    }

    /// Whether the finger is known to have left the glass since.
    pub(super) fn has_end_of(&self, finger: u8) -> bool {
        self.entries.iter().any(|entry| {
            matches!(entry, Entry::Touch(touch, _) if touch.finger == finger && touch.phase != Phase::Move)
        })
    }

    /// Whether a lift was refused and everything before it has now been handled.
    pub(super) fn take_overflow(&mut self) -> bool {
        self.entries.is_empty() && core::mem::take(&mut self.lift_refused)
    }
}
