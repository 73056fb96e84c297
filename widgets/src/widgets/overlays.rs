//! What the toolkit remembers about its own pop-ups.

use super::{ListState, keyboard::Page};
use crate::{input::Id, scene::LAYERS};

#[derive(Debug)]
pub(crate) struct Overlays {
    /// The drop-down or text field that is open, and whether it was in this frame.
    open: Option<Id>,
    seen: bool,
    pub(super) options: ListState,
    pub(super) page: Page,
    /// How far down each layer's dialog was moved to centre it.
    pub(super) dialog_offsets: [i16; LAYERS],
}

impl Overlays {
    pub(crate) const fn new() -> Self {
        Self {
            open: None,
            seen: false,
            options: ListState::new(),
            page: Page::Lower,
            dialog_offsets: [0; LAYERS],
        }
    }

    pub(super) fn open(&mut self, id: Id) {
        self.open = Some(id);
    }

    pub(super) fn close(&mut self) {
        self.open = None;
    }

    /// Whether `id` is open, which keeps it so for another frame.
    pub(super) fn keep_open(&mut self, id: Id) -> bool {
        self.seen |= self.open == Some(id);
        self.open == Some(id)
    }

    pub(crate) fn end_frame(&mut self) {
        if !core::mem::take(&mut self.seen) {
            self.close();
        }
    }
}
