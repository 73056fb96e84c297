//! What the toolkit remembers about its own pop-ups.

use super::{ListState, dialog::DialogState, keyboard::Page};
use crate::{Response, Ui, input::Id, scene::LAYERS};

#[derive(Debug)]
pub(crate) struct Overlays {
    /// The drop-down or text field that is open, and whether it was in this frame.
    open: Option<Id>,
    seen: bool,
    pub(super) options: ListState,
    pub(super) page: Page,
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

    pub(super) fn open(&mut self, id: Id) {
        self.open = Some(id);
    }

    pub(super) fn close(&mut self) {
        self.open = None;
    }

    pub(super) fn dialog(&mut self, layer: usize) -> &mut DialogState {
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
    pub(super) fn is_open(&mut self, field: &Response) -> bool {
        let reachable = self.inherited.enabled && self.painter.scene.layer == self.top_layer;
        let open = reachable && self.state.overlays.open == Some(field.id);
        self.state.overlays.seen |= open;
        open
    }
}
