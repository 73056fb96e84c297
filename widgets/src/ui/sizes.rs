//! The sizes of `Fit` widgets that follow a `Flex` one, which needs them a frame early.

use crate::{geometry::shift::retain, input::Id};

const CAPACITY: usize = 16;

#[derive(Clone, Copy, Debug)]
struct Entry {
    slot: Id,
    size: u16,
    seen: bool,
}

/// Only the sizes that differ from the theme's control height, which is the first guess.
#[derive(Debug)]
pub(crate) struct Sizes(heapless::Vec<Entry, CAPACITY>);

impl Sizes {
    pub(crate) const fn new() -> Self {
        Self(heapless::Vec::new())
    }

    pub(super) fn get(&self, slot: Id) -> Option<u16> {
        self.0
            .iter()
            .find(|entry| entry.slot == slot)
            .map(|entry| entry.size)
    }

    /// Keeps `size` for the next frame, and says whether that frame will differ for it.
    pub(super) fn set(&mut self, slot: Id, size: u16, guess: u16, in_sight: bool) -> bool {
        // What is out of sight leaves half the room to what is not.
        let count = self.0.len();
        let keep = size != guess && (in_sight || count <= CAPACITY / 2);
        match self.0.iter_mut().find(|entry| entry.slot == slot) {
            Some(entry) => {
                entry.seen = keep;
                core::mem::replace(&mut entry.size, size) != size
            }
            None if keep && (in_sight || count < CAPACITY / 2) => self
                .0
                .push(Entry {
                    slot,
                    size,
                    seen: true,
                })
                .is_ok(),
            None => false,
        }
    }

    pub(crate) fn end_frame(&mut self) {
        retain(&mut self.0, |entry| core::mem::take(&mut entry.seen));
    }
}
