//! Which widget the keys act on.

use super::{Id, Key, Response, Sense, Target};
use crate::scene::LAYERS;

/// The focusable widgets of the top layer, as far as they matter for moving the focus.
#[derive(Clone, Copy, Debug)]
struct Order {
    first: Option<Id>,
    last: Option<Id>,
    before: Option<Id>,
    after: Option<Id>,
    found: bool,
    is_popup: bool,
}

impl Order {
    const EMPTY: Self = Self {
        first: None,
        last: None,
        before: None,
        after: None,
        found: false,
        is_popup: false,
    };
}

#[derive(Debug)]
pub(crate) struct Focus {
    /// Each layer keeps its own, so closing an overlay goes back to what opened it.
    focused: [Option<Id>; LAYERS],
    /// The top layer of the last frame, which is the one that the user's key was meant for.
    layer: usize,
    /// Keys show the focus and touches hide it.
    shown: bool,
    adjusting: bool,
    /// The top layer is a pop-up list, which Back closes at once.
    in_popup: bool,
    /// It moved in the last frame, so scroll areas should bring it into view.
    pub(crate) moved: bool,
    key: Option<Key>,
    order: Order,
}

impl Focus {
    pub(crate) const fn new() -> Self {
        Self {
            focused: [None; LAYERS],
            layer: 0,
            shown: false,
            adjusting: false,
            in_popup: false,
            moved: false,
            key: None,
            order: Order::EMPTY,
        }
    }

    pub(super) fn hide(&mut self) {
        (self.shown, self.adjusting) = (false, false);
    }

    pub(super) fn press(&mut self, key: Key, targets: &[Target]) {
        match key {
            Key::Activate if self.shown && !self.adjusting && self.is_covered(targets) => {}
            Key::Back if self.adjusting && !self.in_popup => self.adjusting = false,
            Key::Back => self.key = Some(key),
            _ if self.shown => self.key = Some(key),
            // The first key only shows where the focus is.
            _ => (self.shown, self.moved) = (true, true),
        }
    }

    fn is_covered(&self, targets: &[Target]) -> bool {
        let mut from_focused = targets
            .iter()
            .skip_while(|target| Some(target.id) != self.focused[self.layer % LAYERS]);
        let Some(focused) = from_focused.next() else {
            return false;
        };
        let is_child = |target: &Target| {
            targets
                .get(usize::from(target.parent))
                .is_some_and(|parent| parent.id == focused.id)
        };
        from_focused.any(|target| {
            target.sense == Sense::NONE
                && !is_child(target)
                && target.area.get().covers(focused.area.get())
        })
    }

    pub(crate) fn take_back(&mut self, layer: usize) -> bool {
        layer == self.layer && self.key.take_if(|key| *key == Key::Back).is_some()
    }

    /// Starts over on a new top layer.
    pub(crate) fn begin_overlay(&mut self) {
        self.order = Order::EMPTY;
    }

    /// Notes a focusable widget of the highest layer so far, and gives it this frame's key.
    ///
    /// One that is not `usable` is passed over, but keeps the focus if it has it. Otherwise one
    /// push too many on a button that has just disabled itself would click another.
    pub(crate) fn respond(
        &mut self,
        response: &mut Response,
        sense: Sense,
        layer: usize,
        usable: bool,
    ) {
        let (id, order) = (Some(response.id), &mut self.order);
        if !usable && self.focused[layer % LAYERS] != id {
            return;
        }
        let previous = core::mem::replace(&mut order.last, id);
        order.first = order.first.or(id);
        if self.focused[layer % LAYERS] != id {
            order.after = order.after.or(id.filter(|_| order.found));
            return;
        }
        (order.before, order.found) = (previous, true);
        if !self.shown || layer != self.layer {
            return;
        }
        response.focused = true;
        self.adjusting &= usable;
        match self.key.filter(|_| usable) {
            Some(Key::Activate) if sense.any(Sense::ADJUST) => {
                response.confirmed = self.adjusting;
                self.adjusting = !self.adjusting;
            }
            Some(Key::Activate) => response.clicked = true,
            Some(Key::Next) if self.adjusting => response.steps = 1,
            Some(Key::Previous) if self.adjusting => response.steps = -1,
            _ => {}
        }
        response.adjusting = self.adjusting;
    }

    /// Moves the focus as the key asks, or off a widget that has gone. Says whether it moved.
    pub(crate) fn end_frame(&mut self, top_layer: usize) -> bool {
        let order = core::mem::replace(&mut self.order, Order::EMPTY);
        let same_layer = core::mem::replace(&mut self.layer, top_layer) == top_layer;
        self.adjusting &= same_layer && order.found;
        self.in_popup = order.is_popup;
        self.adjusting |= self.in_popup && self.shown;
        let key = self.key.take().filter(|_| same_layer && !self.adjusting);
        self.focused
            .iter_mut()
            .skip(top_layer + 1)
            .for_each(|focused| *focused = None);
        let focused = &mut self.focused[top_layer % LAYERS];
        let next = match key {
            _ if !order.found => order.first.filter(|_| self.shown),
            Some(Key::Next) => order.after.or(order.first),
            Some(Key::Previous) => order.before.or(order.last),
            _ => *focused,
        };
        self.moved = self.shown && (*focused != next || !same_layer);
        *focused = next;
        self.moved
    }

    /// Lets keys step through a pop-up's list from the moment that it opens.
    pub(crate) fn mark_popup(&mut self) {
        self.order.is_popup = true;
    }
}
