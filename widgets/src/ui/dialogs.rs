//! What is remembered of each open dialog, in few bytes.

use super::{Bar, Drift, ScrollState, Scroller};
use crate::{input::Id, scene::LAYERS};

#[derive(Clone, Copy, Debug)]
pub(crate) struct DialogState {
    id: Id,
    /// A dialog with another title is another dialog, though one call may show both.
    pub(crate) title: u16,
    /// How far down it was moved to center it.
    pub(crate) shift: i16,
    /// The most height that a list in it can have without pushing the rest out of sight.
    pub(crate) elastic_limit: u16,
    offset: u16,
    content_height: u16,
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
    open: [Option<DialogState>; LAYERS - 1],
    /// Only the top one can be flung.
    drift: Drift,
}

impl Dialogs {
    #[inline(never)]
    pub(crate) const fn new() -> Self {
        Self {
            open: [None; LAYERS - 1],
            drift: Drift::STILL,
        }
    }

    pub(crate) fn load(&self, id: Id, was_on_top: bool) -> (DialogState, ScrollState) {
        let known = self.open.iter().flatten().find(|dialog| dialog.id == id);
        let state = known.copied().unwrap_or(DialogState::new(id, 0));
        let drift = match known.is_some() && was_on_top {
            true => self.drift,
            false => Drift::STILL,
        };
        let scroll = ScrollState {
            scroller: Scroller {
                offset: state.offset.into(),
                drift,
            },
            content_height: state.content_height.into(),
            bar: state.bar,
            ..ScrollState::new()
        };
        (state, scroll)
    }

    pub(crate) fn store(&mut self, state: DialogState, scroll: &ScrollState, on_top: bool) {
        if on_top {
            self.drift = scroll.scroller.drift;
        }
        let state = DialogState {
            offset: scroll.offset().min(u16::MAX.into()) as u16,
            content_height: scroll.content_height.min(u16::MAX.into()) as u16,
            bar: scroll.bar,
            seen: true,
            ..state
        };
        // Its own place, a free one, or else that of a dialog which must have closed.
        let place = self.open.iter_mut().min_by_key(|place| match place {
            Some(dialog) if dialog.id == state.id => 0,
            None => 1,
            Some(dialog) => 2 + u8::from(dialog.seen),
        });
        if let Some(place) = place {
            *place = Some(state);
        }
    }

    pub(crate) fn end_frame(&mut self) {
        for place in &mut self.open {
            place.take_if(|dialog| !core::mem::take(&mut dialog.seen));
        }
    }
}
