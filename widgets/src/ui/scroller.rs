//! Dragging, momentum and the scroll bar, for the list and the scroll area.

use super::{FRAME_MS, ROUND, Ui};
use crate::{
    geometry::Area,
    input::{Response, Sense},
    style::{Give, Push},
};

/// A fling slows by this many pixels a second, each millisecond.
pub(crate) const FRICTION: i32 = 2;
/// A slower release, in pixels a second, is no fling.
const LEAST_SPEED: i32 = 80;
const BAR_WIDTH: i32 = 4;
const SHORTEST_BAR: i32 = 24;
/// The columns at the right edge that the bar and its margins take.
const BAR_ROOM: i32 = 8;

/// The part of `area` that the scroll bar, if there is one, leaves.
#[inline(never)]
pub(crate) fn beside_bar(area: Area, has_bar: bool) -> Area {
    area.split_right(if has_bar { BAR_ROOM } else { 0 }).1
}

/// How a container moves by itself, and when it was last shown.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Drift {
    start_ms: u32,
    /// Pixels a second at the start, or zero at rest.
    speed: i16,
    travelled: i16,
    shown_ms: Option<u32>,
    give: Give,
}

impl Drift {
    pub(crate) const STILL: Self = Self {
        start_ms: 0,
        speed: 0,
        travelled: 0,
        shown_ms: None,
        give: Give::NONE,
    };
}

impl Default for Drift {
    fn default() -> Self {
        Self::STILL
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Scroller {
    pub(crate) offset: i64,
    pub(crate) drift: Drift,
}

impl Scroller {
    pub(crate) const fn new() -> Self {
        Self {
            offset: 0,
            drift: Drift::STILL,
        }
    }

    pub(crate) fn is_moving(&self) -> bool {
        self.drift.speed != 0 || self.lag() != 0
    }

    /// How far past the offset the contents are shown.
    pub(crate) fn lag(&self) -> i32 {
        self.drift.give.lag.into()
    }

    /// Shows the contents at the offset, at once.
    pub(crate) fn catch_up(&mut self) {
        self.drift.give = Give::NONE;
    }

    pub(crate) fn jump(&mut self, offset: i64) {
        (self.offset, self.drift.speed) = (offset, 0);
    }

    /// Scrolls as little as brings the content from `top` to `bottom` into a view `height` high.
    pub(crate) fn reveal(&mut self, top: i64, bottom: i64, height: i32) {
        self.jump(self.offset.max(bottom - i64::from(height)).min(top));
    }

    pub(crate) fn sense(&self, overflow: i64) -> Sense {
        let ends =
            Sense::AT_TOP.when(self.offset <= 0) | Sense::AT_BOTTOM.when(self.offset >= overflow);
        (Sense::DRAG_Y | Sense::UNMARKED | Sense::GRAB.when(self.is_moving()) | ends)
            .when(overflow > 0)
    }

    /// Follows the finger or the fling. `overflow` is how much taller the content is than the view.
    /// If the offset has `jumped` from so far back, the contents may glide after it.
    #[inline(never)]
    pub(crate) fn update(
        &mut self,
        ui: &mut Ui<'_>,
        response: &Response,
        overflow: i64,
        jumped: i32,
    ) {
        let mut push = Push {
            now_ms: ui.now_ms(),
            before: self.offset,
            end: overflow,
            held: response.finger().is_some() || response.pressed(),
            jumped,
            impact: 0,
        };
        let mut give = ui.theme().motion.give;
        // One that was not shown in the last frame is at rest, and no finger has landed on it.
        let shown_ms = self.drift.shown_ms.replace(ui.now_ms());
        let was_shown =
            shown_ms.is_some_and(|ms| ms.wrapping_sub(ui.state.last_frame_ms) as i32 >= 0);
        if !was_shown || !ui.painter.is_visible(response.area) {
            (self.drift.speed, give) = (0, None);
            ui.state.input.touches.let_go(response.id);
        } else if response.finger().is_some() {
            self.jump(self.offset - i64::from(response.dragged().unwrap_or_default().y));
            let speed = -response.velocity.get().y;
            if speed.abs() >= LEAST_SPEED {
                self.drift.start_ms = ui.state.input.touches.lift_ms;
                (self.drift.speed, self.drift.travelled) = (speed as i16, 0);
            }
        }
        if self.drift.speed != 0 {
            let fling = &mut self.drift;
            // The distance is a function of the time alone, so the frame rate does not matter.
            let speed = i32::from(fling.speed).abs();
            let duration = speed / FRICTION;
            let time = ui
                .now_ms()
                .wrapping_sub(fling.start_ms)
                .min(duration as u32) as i32;
            let distance =
                (speed - FRICTION * time / 2) * time / 1000 * i32::from(fling.speed.signum());
            self.offset += i64::from(distance - i32::from(fling.travelled));
            fling.travelled = distance as i16;
            let at_end = if fling.speed > 0 {
                self.offset >= overflow
            } else {
                self.offset <= 0
            };
            if time == duration || at_end {
                push.impact = (speed - FRICTION * time) * i32::from(fling.speed.signum());
                fling.speed = 0;
            }
            ui.request_frame(FRAME_MS);
        }
        match give {
            Some(follow) if follow(&mut self.drift.give, &mut self.offset, &push) => {
                ui.request_frame(FRAME_MS);
            }
            Some(_) => {}
            None => self.catch_up(),
        }
        self.offset = self.offset.min(overflow).max(0);
    }

    #[inline(never)]
    pub(crate) fn paint_bar(&self, ui: &mut Ui<'_>, view: Area, overflow: i64) {
        if overflow <= 0 {
            return;
        }
        let track = view
            .split_right(BAR_ROOM)
            .0
            .centered(BAR_WIDTH, view.height() - 4);
        // Dropping low bits keeps the products within 32 bits, where division is cheap.
        let (mut offset, mut overflow) = (self.offset.min(overflow), overflow);
        let (room, mut seen) = (track.height().min(1 << 14), view.height().min(1 << 14));
        while overflow >= 1 << 16 {
            (offset, overflow, seen) = (offset >> 1, overflow >> 1, seen >> 1);
        }
        let (offset, overflow) = (offset as i32, overflow as i32);
        let height = (room * seen / (seen + overflow))
            .max(SHORTEST_BAR)
            .min(room);
        let bar = track
            .split_top(height)
            .0
            .translate(0, (room - height) * offset / overflow);
        let color = ui.theme().outline;
        ui.painter().rect(bar, ROUND, color);
    }
}
