//! Telling widgets apart from frame to frame with no names from the application.
//!
//! A widget is known by its container, the place in the source that adds it, and how often that
//! place has come up. So a widget that appears or goes does not pass its finger to a neighbour.

use core::{hash::Hasher, panic::Location};

use crate::input::Id;

/// Places that share a counter can at worst cancel each other's presses.
const COUNTERS: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Identity {
    scope: Id,
    counts: [u16; COUNTERS],
}

impl Identity {
    pub(crate) fn new(scope: Id) -> Self {
        Self {
            scope,
            counts: [0; COUNTERS],
        }
    }

    pub(crate) fn scope(&self) -> Id {
        self.scope
    }

    #[track_caller]
    pub(crate) fn next(&mut self) -> Id {
        let place = Location::caller();
        let file = place.file().len() as u32;
        let id = self
            .scope
            .with(place.line() ^ (place.column() << 16) ^ (file << 24));
        let count = &mut self.counts[id.bucket(COUNTERS)];
        *count = count.wrapping_add(1);
        id.with((*count).into())
    }

    /// Opens a scope, and gives what to put back after it.
    #[track_caller]
    pub(crate) fn enter(&mut self) -> Self {
        let inner = Self::new(self.next());
        core::mem::replace(self, inner)
    }
}

impl Hasher for Identity {
    fn write(&mut self, bytes: &[u8]) {
        self.scope = bytes
            .iter()
            .fold(self.scope, |id, &byte| id.with(byte.into()));
    }

    fn finish(&self) -> u64 {
        self.scope.bucket(usize::MAX) as u64
    }
}
