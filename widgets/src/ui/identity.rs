//! Telling widgets apart from frame to frame with no names from the application.
//!
//! A widget is known by its container, the place in the source that adds it, and how often that
//! place has come up there. So a widget that appears or goes does not pass its finger to another.

use core::{
    hash::{Hash, Hasher},
    panic::Location,
};

use crate::input::Id;

/// The places, in all open containers together, that get a count of their own. Further ones share
/// one, and are told apart by their order.
const PLACES: usize = 32;

/// An open container.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scope {
    pub(crate) id: Id,
    /// Where its places start in the table.
    first_place: u8,
}

#[derive(Debug)]
pub(crate) struct Identity {
    pub(crate) scope: Scope,
    /// A short hash of each place, and how often it has come up again.
    places: heapless::Vec<(u16, u16), PLACES, u8>,
    shared_count: u32,
}

impl Identity {
    pub(crate) fn new() -> Self {
        Self {
            scope: Scope {
                id: Id::ROOT,
                first_place: 0,
            },
            places: heapless::Vec::new(),
            shared_count: 0,
        }
    }

    #[track_caller]
    pub(crate) fn next(&mut self) -> Id {
        let place = self.place();
        let count = self.count(place, PLACES).unwrap_or_else(|| {
            self.shared_count = self.shared_count.wrapping_add(1);
            self.shared_count
        });
        place.with(count)
    }

    /// The same for `key` in every frame, whatever else its loop holds.
    #[track_caller]
    pub(crate) fn keyed(&mut self, key: impl Hash) -> Id {
        let mut hasher = KeyHasher(self.place());
        key.hash(&mut hasher);
        // Equal keys are counted too, but a long loop must not use up the table.
        hasher.0.with(self.count(hasher.0, PLACES / 2).unwrap_or(0))
    }

    #[track_caller]
    fn place(&self) -> Id {
        let place = Location::caller();
        let file = place.file().len() as u32;
        self.scope
            .id
            .with(place.line() ^ (place.column() << 16) ^ (file << 24))
    }

    /// How often `place` has come up before, unless it is new and `limit` places are taken.
    fn count(&mut self, place: Id, limit: usize) -> Option<u32> {
        let hash = place.bits() as u16;
        let mut own = self.places.iter_mut().skip(self.scope.first_place.into());
        if let Some((_, count)) = own.find(|(other, _)| *other == hash) {
            *count = count.wrapping_add(1);
            return Some((*count).into());
        }
        (self.places.len() < limit && self.places.push((hash, 0)).is_ok()).then_some(0)
    }

    /// Opens the container `id`, and gives the one to go back to.
    pub(crate) fn enter(&mut self, id: Id) -> Scope {
        core::mem::replace(
            &mut self.scope,
            Scope {
                id,
                first_place: self.places.len() as u8,
            },
        )
    }

    pub(crate) fn leave(&mut self, outer: Scope) {
        self.places.truncate(self.scope.first_place.into());
        self.scope = outer;
    }
}

struct KeyHasher(Id);

impl Hasher for KeyHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes.iter().fold(self.0, |id, &byte| id.with(byte.into()));
    }

    fn finish(&self) -> u64 {
        self.0.bits().into()
    }
}
