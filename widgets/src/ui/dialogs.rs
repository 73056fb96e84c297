//! What is remembered of each open dialog, in few bytes.

use super::{Bar, Motion, ScrollState, Scroller};
use crate::{geometry::shift::retain, input::Id, scene::LAYERS};

#[derive(Clone, Copy, Debug)]
pub(crate) struct DialogState {
    id: Id,
    /// A dialog with another title is another dialog, though one call may show both.
    pub(crate) title: u16,
    /// How far down it was moved to center it.
    pub(crate) shift: i16,
    /// The most height that a list in it can have without pushing the rest out of sight.
    pub(crate) elastic_limit: u16,
    offset: u32,
    content_height: i32,
    bar: Bar,
    seen: bool,
}

impl DialogState {
    pub(crate) fn new(id: Id, title: u16) -> Self {
        Self {
            id,
            title,
            shift: 0,
            elastic_limit: u16::MAX,
            offset: 0,
            content_height: 0,
            bar: Bar::Absent,
            seen: true,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Dialogs {
    open: heapless::Vec<DialogState, { LAYERS - 1 }>,
    /// Only the top one can be flung.
    motion: Motion,
}

impl Dialogs {
    pub(crate) const fn new() -> Self {
        Self {
            open: heapless::Vec::new(),
            motion: Motion::STILL,
        }
    }

    pub(crate) fn load(&self, id: Id, was_on_top: bool) -> (DialogState, ScrollState) {
        let known = self.open.iter().find(|dialog| dialog.id == id);
        let state = known.copied().unwrap_or(DialogState::new(id, 0));
        let motion = match known.is_some() && was_on_top {
            true => self.motion,
            false => Motion::STILL,
        };
        let scroll = ScrollState {
            scroller: Scroller {
                offset: state.offset.into(),
                motion,
            },
            content_height: state.content_height,
            bar: state.bar,
            ..ScrollState::new()
        };
        (state, scroll)
    }

    pub(crate) fn store(&mut self, state: DialogState, scroll: &ScrollState, on_top: bool) {
        if on_top {
            self.motion = scroll.scroller.motion;
        }
        let state = DialogState {
            offset: scroll.offset(),
            content_height: scroll.content_height,
            bar: scroll.bar,
            seen: true,
            ..state
        };
        let own = self.open.iter().position(|dialog| dialog.id == state.id);
        // No frame has more dialogs than there is room for, so one of a full list has closed.
        let index = own.or_else(|| {
            let full = self.open.push(state).is_err();
            self.open.iter().rposition(|dialog| full && !dialog.seen)
        });
        if let Some(dialog) = index.and_then(|index| self.open.get_mut(index)) {
            *dialog = state;
        }
    }

    pub(crate) fn end_frame(&mut self) {
        retain(&mut self.open, |dialog| core::mem::take(&mut dialog.seen));
    }
}
