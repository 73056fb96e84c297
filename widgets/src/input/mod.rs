//! From touches and keys to what each widget is told.
//!
//! Events wait in a queue until the next frame. They are matched against the frame before, which
//! is what the user saw, and the widgets then read the outcome as a [`Response`].

mod contact;
mod event;
mod focus;
mod gestures;
mod id;
mod queue;
mod response;
mod sense;
mod sight;
mod target;
mod touches;
mod trail;
mod witness;

use contact::Contact;
pub(crate) use contact::SLOP;
pub use event::{Key, Phase, TouchEvent};
pub(crate) use focus::{Focus, Focusable};
pub use id::WidgetId;
pub(crate) use id::{Id, shorten, stir};
use queue::Event;
pub use queue::InputFull;
pub(crate) use queue::{Queue, Touch};
pub use response::{Direction, Pinch, Response};
pub use sense::Sense;
pub(crate) use sight::Sight;
pub(crate) use target::{Target, Targets};
pub(crate) use touches::Touches;
pub(crate) use trail::MAX_SPEED;
pub(crate) use witness::Claim;

use crate::geometry::PackedArea;

/// Everything about input that lasts from one frame to the next.
#[derive(Debug)]
#[repr(C)]
pub(crate) struct Input {
    /// The last frame may have had a click, whose effect its targets do not show yet.
    unsettled: bool,
    pub(crate) focus: Focus,
    pub(crate) touches: Touches,
    pub(crate) queue: Queue,
}

impl Input {
    pub(crate) const fn new() -> Self {
        Self {
            queue: Queue::new(),
            touches: Touches::new(),
            focus: Focus::new(),
            unsettled: false,
        }
    }

    /// Drops the waiting events, and lets go of what is held or being adjusted.
    pub(crate) fn discard(&mut self) {
        self.queue.clear();
        self.touches.cancel_all();
        self.focus.let_go();
    }

    pub(crate) fn forget_variables(&mut self) {
        self.touches.forget_variables();
        self.focus.forget_variable();
    }

    /// Takes the events that this frame can act on. `stale` is where the glass may not show `sight`.
    ///
    /// A frame takes one lift or key at most. After a click, presses and keys wait one more frame,
    /// and a press then counts only if the same thing is still under it.
    pub(crate) fn begin_frame(&mut self, sight: &Sight<'_>, stale: &[PackedArea], now_ms: u32) {
        for touch in self.queue.new_presses() {
            let position = touch.position.get();
            let landed = Contact::land(touch.finger, touch.position, now_ms, sight);
            touch.landing = landed.as_ref().map_or(u16::MAX, Contact::landing);
            if stale.iter().any(|area| area.contains(position)) {
                touch.phase = Phase::Cancel;
            }
        }
        let busy = self.touches.has_lift() || self.focus.has_key();
        let may_begin = !core::mem::replace(&mut self.unsettled, busy);
        while !self.unsettled
            && let Some(event) = self.queue.pop(may_begin)
        {
            match event {
                Event::Key(key) => {
                    self.focus.press(key, sight);
                    self.unsettled = matches!(key, Key::Activate | Key::Back);
                    break;
                }
                Event::Touch(touch, at_ms) => {
                    // An event stamped after the frame's own time counts as now.
                    let is_ahead = at_ms.wrapping_sub(now_ms) as i32 > 0;
                    if touch.phase == Phase::Down {
                        self.focus.follow_touch(touch.position.get(), sight);
                    }
                    (self.touches).apply(&touch, if is_ahead { now_ms } else { at_ms }, sight);
                    self.unsettled = touch.phase == Phase::Up;
                }
            }
        }
        if !self.touches.has_lift() && self.queue.take_overflow() {
            self.touches.cancel_all();
        }
        self.touches.advance(now_ms, &self.queue);
    }

    /// Checks what is held against the finished frame. Says whether another must follow.
    pub(crate) fn end_frame(&mut self, sight: &Sight<'_>, top_layer: usize) -> bool {
        // With no further frame, the next key would wait through whatever changes meanwhile.
        self.touches.end_frame(sight) | self.focus.end_frame(sight, top_layer) | self.unsettled
    }
}
