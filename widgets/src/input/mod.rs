//! From touches and keys to what each widget is told.
//!
//! Events wait in a queue until the next frame. They are matched against the targets of the frame
//! before, which is what the user saw, and the widgets then read the outcome as a [`Response`].

mod contact;
mod event;
mod focus;
mod queue;
mod response;
mod sense;
mod target;
mod touches;

pub use event::{Key, Phase, TouchEvent};
pub(crate) use focus::Focus;
pub use queue::InputFull;
pub(crate) use queue::{Event, Queue};
pub use response::{Direction, Pinch, Response};
pub use sense::Sense;
pub(crate) use target::{Id, Target, Targets};
pub(crate) use touches::Touches;

/// Everything about input that lasts from one frame to the next.
#[derive(Debug)]
pub(crate) struct Input {
    pub(crate) queue: Queue,
    pub(crate) touches: Touches,
    pub(crate) focus: Focus,
    /// The last frame may have had a click, whose effect its targets do not show yet.
    unsettled: bool,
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

    /// Takes the events that this frame can act on, and says whether there were any.
    ///
    /// A frame takes one lift or key at most. After a click, presses and keys wait one more frame,
    /// so that they meet the screen that it led to.
    pub(crate) fn begin_frame(&mut self, targets: &[Target], now_ms: u32) -> bool {
        let any = !self.queue.is_empty();
        let unsettled = core::mem::take(&mut self.unsettled);
        while let Some((event, at_ms)) = self
            .queue
            .pop_if(|event| !(unsettled && event.begins_action()))
        {
            // An event stamped after the frame's own time counts as now.
            let at_ms = if at_ms.wrapping_sub(now_ms) as i32 > 0 {
                now_ms
            } else {
                at_ms
            };
            match event {
                Event::Key(key) => self.focus.press(key, targets),
                Event::Touch {
                    finger,
                    phase,
                    position,
                } => {
                    if phase == Phase::Down {
                        self.focus.hide();
                    }
                    self.touches.apply(finger, phase, position, at_ms, targets);
                }
            }
            self.unsettled = event.may_click();
            if self.unsettled || matches!(event, Event::Key(_)) {
                break;
            }
        }
        if self.queue.take_overflow() {
            self.touches.cancel_all();
        }
        self.touches.forget_old_tap(now_ms);
        any
    }
}
