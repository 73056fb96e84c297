//! Telling widgets apart from frame to frame with no names from the application.
//!
//! A widget is known by its container, the place in the source that adds it, and how often that
//! place has come up there. Where the count cannot tell, what the widget shows does: see
//! `input::witness`.

use core::{
    fmt::Display,
    hash::{Hash, Hasher},
    panic::Location,
    ptr,
};

use super::Ui;
use crate::{
    input::{Id, shorten, stir},
    text::{Font, Reader, format},
};

/// The places, in all open containers together, that get a count of their own. Further ones share
/// one, which at worst cancels a press when another of them comes or goes.
const PLACES: usize = 24;

static ANCHOR: u8 = 0;

/// An open container.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scope {
    pub(crate) id: Id,
    /// Where its places start in the table.
    first_place: u8,
}

#[derive(Clone, Debug)]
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
    #[inline(never)]
    pub(crate) fn next(&mut self) -> Id {
        let place = self.place();
        let hash = shorten(place.bits());
        let mut own = self.places.iter_mut().skip(self.scope.first_place.into());
        if let Some((_, count)) = own.find(|(other, _)| *other == hash) {
            *count = count.wrapping_add(1);
            return place.nth((*count).into());
        }
        if self.places.push((hash, 0)).is_ok() {
            return place.nth(0);
        }
        self.shared_count = self.shared_count.wrapping_add(1);
        place.nth(self.shared_count)
    }

    /// The caller's place in the source, within the open container.
    #[track_caller]
    pub(crate) fn place(&self) -> Id {
        let place = Location::caller();
        // A file is known by where its name lies: counted from here, that is the same in every run.
        let file = (place.file().as_ptr().addr()).wrapping_sub(ptr::from_ref(&ANCHOR).addr());
        (self.scope.id).named(stir(file as u32, 0) ^ place.line() ^ (place.column() << 20))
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

pub(crate) fn hash_of(key: impl Hash) -> u32 {
    let mut hasher = KeyHasher(0);
    key.hash(&mut hasher);
    hasher.0
}

struct KeyHasher(u32);

impl Hasher for KeyHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = (bytes.iter()).fold(self.0, |hash, &byte| stir(hash, byte.into()));
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}

/// Which of the application's variables a widget changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Variable(u32);

impl Variable {
    pub(crate) const NONE: Self = Self(0);

    /// It lasts only as long as the frame, so it may be a copy of another one each time.
    pub(crate) fn is_temporary(self) -> bool {
        self.0 & 1 != 0
    }

    pub(super) fn short(self) -> u16 {
        match self {
            Self::NONE => 0,
            Self(bits) => shorten(stir(0, bits)),
        }
    }
}

/// Where the stack stands, given one of the caller's locals.
pub(crate) fn stack_depth(local: &u8) -> usize {
    ptr::from_ref(local).addr()
}

/// Hashes the first letters of a text.
struct Letters {
    hash: u32,
    left: u8,
}

impl Reader for Letters {
    fn read(&mut self, piece: &[u8]) -> Option<()> {
        for &byte in piece.iter().filter(|&&byte| byte >= b'A') {
            self.left = self.left.checked_sub(1)?;
            self.hash = stir(self.hash, byte.into());
        }
        Some(())
    }
}

impl Ui<'_> {
    pub(crate) fn variable<T: ?Sized>(&self, value: &T) -> Variable {
        self.variable_at(ptr::from_ref(value).addr())
    }

    /// A temporary is counted from the start of the frame's stack, whose own depth may vary.
    #[inline(never)]
    fn variable_at(&self, address: usize) -> Variable {
        let local = 0;
        let (start, here) = (self.stack_start, stack_depth(&local));
        Variable(
            match (start.min(here)..start.max(here)).contains(&address) {
                true => (start.abs_diff(address) as u32) << 1 | 1,
                false => (address as u32) << 1,
            },
        )
    }

    /// Takes a page's first heading, or a dialog's first label, as its title. Under another title
    /// a widget is another widget.
    pub(crate) fn offer_title(&mut self, text: &dyn Display, font: &Font) {
        let fits = self.painter.scene.layer > 0 || font == self.theme.heading_font;
        if self.title.is_none() && fits && !self.inherited.in_row {
            let mut letters = Letters { hash: 0, left: 96 };
            format(text, &mut letters);
            self.title = Some(shorten(letters.hash));
        }
    }
}
