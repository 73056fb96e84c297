//! What the toolkit remembers about its own pop-ups.

use super::{ListState, ScrollState, Ui};
use crate::{
    input::{Id, Response},
    scene::LAYERS,
};

/// What is remembered of an open dialog.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DialogState {
    pub(crate) scroll: ScrollState,
    /// How far down it was moved to center it.
    pub(crate) offset: i32,
}

impl DialogState {
    pub(crate) const CLOSED: Self = Self {
        scroll: ScrollState::new(),
        offset: 0,
    };
}

/// A page of the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Page {
    Lower,
    Upper,
    Symbols,
    MoreSymbols,
    Digits,
}

#[derive(Debug)]
pub(crate) struct Overlays {
    /// The drop-down or text field that is open, and whether it was in this frame.
    open: Option<Id>,
    seen: bool,
    pub(crate) options: ListState,
    pub(crate) page: Page,
    /// One for each layer above the screen's.
    dialogs: [DialogState; LAYERS - 1],
}

impl Overlays {
    pub(crate) const fn new() -> Self {
        Self {
            open: None,
            seen: false,
            options: ListState::new(),
            page: Page::Lower,
            dialogs: [DialogState::CLOSED; LAYERS - 1],
        }
    }

    pub(crate) fn open(&mut self, id: Id) {
        self.open = Some(id);
    }

    pub(crate) fn close(&mut self) {
        self.open = None;
    }

    pub(crate) fn dialog(&mut self, layer: usize) -> &mut DialogState {
        &mut self.dialogs[layer.saturating_sub(1) % (LAYERS - 1)]
    }

    pub(crate) fn end_frame(&mut self, top_layer: usize) {
        if !core::mem::take(&mut self.seen) {
            self.close();
        }
        self.dialogs
            .iter_mut()
            .skip(top_layer)
            .for_each(|dialog| *dialog = DialogState::CLOSED);
    }
}

impl Ui<'_> {
    /// Whether `field`'s pop-up is open. It closes if the field is gone, disabled or under a dialog.
    pub(crate) fn is_open(&mut self, field: &Response) -> bool {
        let reachable = self.inherited.enabled && self.painter.scene.layer == self.top_layer;
        let open = reachable && self.state.overlays.open == Some(field.id);
        self.state.overlays.seen |= open;
        open
    }
}
