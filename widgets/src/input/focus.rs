//! Which widget the keys act on.

use embedded_graphics_core::geometry::Point;

use super::{
    Claim, Id, Key, Response, Sense, Sight, WidgetId,
    witness::{Trust, Witness},
};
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
    /// The application has moved the focus.
    is_set: bool,
}

impl Order {
    const EMPTY: Self = Self {
        first: None,
        last: None,
        before: None,
        after: None,
        found: false,
        is_popup: false,
        is_set: false,
    };
}

/// The work that keys make. It is reached only through this, so a program with no keys links none.
#[derive(Debug)]
struct KeyWork {
    press: fn(&mut Focus, Key, &Sight<'_>),
    respond: fn(&mut Focus, &mut Response, Focusable, &Claim<'_>),
    end_frame: fn(&mut Focus, &Sight<'_>, usize) -> bool,
}

/// A widget that can have the focus.
#[derive(Clone, Copy)]
pub(crate) struct Focusable {
    pub(crate) sense: Sense,
    /// One that is not is passed over, but keeps the focus if it has it. Otherwise one push too
    /// many on a button that has just disabled itself would click another.
    pub(crate) usable: bool,
}

#[derive(Debug)]
pub(crate) struct Focus {
    work: Option<&'static KeyWork>,
    /// Each layer keeps its own, so closing an overlay goes back to what opened it.
    focused: [Option<Id>; LAYERS],
    /// The top layer of the last frame, which is the one that the user's key was meant for.
    pub(crate) layer: usize,
    /// Keys show the focus and touches hide it.
    shown: bool,
    adjusting: bool,
    /// The top layer is a pop-up list, which Back closes at once.
    in_popup: bool,
    /// It moved in the last frame, so scroll areas should bring it into view.
    pub(crate) moved: bool,
    key: Option<Key>,
    /// What the focused widget looked like, while a key is on its way to it or it is being adjusted.
    witness: Option<Witness>,
    order: Order,
}

impl Focus {
    pub(crate) const fn new() -> Self {
        Self {
            work: None,
            focused: [None; LAYERS],
            layer: 0,
            shown: false,
            adjusting: false,
            in_popup: false,
            moved: false,
            key: None,
            witness: None,
            order: Order::EMPTY,
        }
    }

    /// A key has come.
    pub(crate) fn enable(&mut self) {
        self.work = Some(&KeyWork {
            press: Self::take_key,
            respond: Self::answer,
            end_frame: Self::advance,
        });
    }

    pub(super) fn press(&mut self, key: Key, sight: &Sight<'_>) {
        if let Some(work) = self.work {
            (work.press)(self, key, sight);
        }
    }

    /// Notes a focusable widget of the highest layer so far, and gives it this frame's key.
    pub(crate) fn respond(
        &mut self,
        response: &mut Response,
        widget: Focusable,
        claim: &Claim<'_>,
    ) {
        if let Some(work) = self.work {
            (work.respond)(self, response, widget, claim);
        }
    }

    /// Says whether a frame must follow.
    pub(super) fn end_frame(&mut self, sight: &Sight<'_>, top_layer: usize) -> bool {
        let again = self
            .work
            .is_some_and(|work| (work.end_frame)(self, sight, top_layer));
        self.layer = top_layer;
        (self.focused.iter_mut().skip(top_layer + 1)).for_each(|focused| *focused = None);
        again
    }

    /// The widget that has the focus on the top layer, shown or not.
    pub(crate) fn widget(&self) -> Option<WidgetId> {
        let layer = self.layer as u8;
        self.focused[self.layer % LAYERS].map(|id| WidgetId { id, layer })
    }

    /// Shows the focus on `widget`, and says whether that is a change.
    pub(crate) fn set(&mut self, widget: WidgetId) -> bool {
        let focused = &mut self.focused[usize::from(widget.layer) % LAYERS];
        let changed = focused.replace(widget.id) != Some(widget.id) || !self.shown;
        if changed {
            self.enable();
            self.let_go();
            // The widget may have been described already, or may come only in the next frame.
            (self.shown, self.order.found, self.order.is_set) = (true, true, true);
        }
        changed
    }

    /// Whether keys are in use.
    pub(crate) fn is_shown(&self) -> bool {
        self.shown
    }

    pub(super) fn let_go(&mut self) {
        (self.adjusting, self.key, self.witness) = (false, None, None);
    }

    pub(super) fn forget_variable(&mut self) {
        self.witness.iter_mut().for_each(Witness::forget_variable);
    }

    /// Whether a key is still to reach its widget.
    pub(super) fn has_key(&self) -> bool {
        self.key.is_some()
    }

    /// Hides the focus, which keys will show again on what was touched.
    pub(super) fn follow_touch(&mut self, position: Point, sight: &Sight<'_>) {
        self.let_go();
        self.shown = false;
        let touched = (sight.targets.iter())
            .rfind(|target| target.sense.any(Sense::KEYS) && target.area.contains(position));
        if let Some(target) = touched {
            self.focused[self.layer % LAYERS] = Some(target.id);
        }
    }

    fn take_key(&mut self, key: Key, sight: &Sight<'_>) {
        let target = self.focused[self.layer % LAYERS].and_then(|id| sight.find(id));
        match key {
            Key::Back if self.adjusting && !self.in_popup => self.let_go(),
            Key::Back => self.key = Some(key),
            // The first key only shows where the focus is.
            _ if !self.shown => (self.shown, self.moved) = (true, true),
            Key::Next | Key::Previous if !self.adjusting => self.key = Some(key),
            _ if target.is_some_and(|target| sight.is_covered(target, target.area.get())) => {
                self.let_go();
            }
            _ => {
                self.key = Some(key);
                if self.witness.is_none() {
                    self.witness = target.map(|target| Witness::new(sight, target));
                }
            }
        }
    }

    pub(crate) fn take_back(&mut self, layer: usize) -> bool {
        layer == self.layer && self.key.take_if(|key| *key == Key::Back).is_some()
    }

    /// Starts over, on a new top layer or after a frame that is not shown.
    pub(crate) fn restart(&mut self) {
        self.order = Order::EMPTY;
    }

    fn answer(&mut self, response: &mut Response, widget: Focusable, claim: &Claim<'_>) {
        let (Focusable { sense, usable }, layer) = (widget, usize::from(response.layer));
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
        let mut key = self.key.filter(|_| usable);
        if let Some(witness) = &mut self.witness {
            if witness.hear(response.id, claim, key.is_some()) != Trust::All {
                key = None;
            } else if key.is_some() {
                witness.expect_answer();
            }
        }
        match key {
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

    /// Moves the focus as the key asks, or off a widget that has gone.
    fn advance(&mut self, sight: &Sight<'_>, top_layer: usize) -> bool {
        let (mut waiting, was_adjusting) = (false, self.adjusting);
        if let Some(witness) = &mut self.witness {
            let target = self.focused[self.layer % LAYERS].and_then(|id| sight.find(id));
            if target.is_some_and(|target| witness.end_frame(sight, target)) {
                waiting = witness.is_waiting() && self.key.is_some();
            } else {
                self.let_go();
            }
        }
        let order = core::mem::replace(&mut self.order, Order::EMPTY);
        let same_layer = self.layer == top_layer;
        self.adjusting &= same_layer && order.found;
        self.in_popup = order.is_popup;
        self.adjusting |= self.in_popup && self.shown;
        let key = self.key.take_if(|_| !waiting);
        let key = key.filter(|_| same_layer && !self.adjusting);
        self.witness.take_if(|_| !waiting && !self.adjusting);
        let focused = &mut self.focused[top_layer % LAYERS];
        let next = match key {
            _ if !order.found => order.first.filter(|_| self.shown),
            Some(Key::Next) => order.after.or(order.first),
            Some(Key::Previous) => order.before.or(order.last),
            _ => *focused,
        };
        self.moved = self.shown && (*focused != next || !same_layer || order.is_set);
        *focused = next;
        // The frame still shows the widget as being adjusted.
        self.moved || waiting || was_adjusting && !self.adjusting
    }

    /// Lets keys step through a pop-up's list from the moment that it opens.
    pub(crate) fn mark_popup(&mut self) {
        self.order.is_popup = true;
    }
}
