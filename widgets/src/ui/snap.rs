//! Following a finger along equally spaced stops, and coming to rest on one.

use super::{FRAME_MS, Ui};
use crate::{
    input::{Id, Response},
    style::{EASE_MS, Motion, stretch, to_go},
};

const LONGEST_GLIDE_MS: i32 = 1200;
/// Keeps products with a share of 4,096 within 32 bits.
const FURTHEST: i32 = 1 << 18;

/// The pages of a pager, or the values of a roller.
#[derive(Clone, Copy)]
pub(crate) struct Stops {
    /// The index of the last one.
    pub(crate) last: u32,
    /// The pixels between two, at least one.
    pub(crate) pitch: i32,
    /// The first follows the last.
    pub(crate) wraps: bool,
}

impl Stops {
    /// The stop that is `steps` from `index`, if there is one.
    pub(crate) fn nth(&self, index: u32, steps: i32) -> Option<u32> {
        let place = i64::from(index) + i64::from(steps);
        match self.wraps {
            true => Some(place.rem_euclid(i64::from(self.last) + 1) as u32),
            false => u32::try_from(place)
                .ok()
                .filter(|&place| place <= self.last),
        }
    }

    /// `steps`, or as many as there are from `index` that way.
    fn possible(&self, index: u32, steps: i32) -> i32 {
        match self.wraps {
            true => steps,
            false => i64::from(steps).clamp(-i64::from(index), (self.last - index).into()) as i32,
        }
    }

    /// The whole stops that are nearest to `pixels`.
    pub(crate) fn nearest(&self, pixels: i32) -> i32 {
        (pixels + self.pitch / 2).div_euclid(self.pitch)
    }
}

/// Where the stops stand in this frame. The index changes when the finger lifts, so a variable
/// never passes through the values on the way.
pub(crate) struct Snap {
    id: Id,
    stops: Stops,
    pub(crate) index: u32,
    /// How far past that stop it stands, in pixels.
    offset: i32,
    /// It eases from that offset to zero in this time. With no time it is held, or at rest.
    start_ms: u32,
    duration_ms: u16,
    now_ms: u32,
    eases: bool,
}

impl Snap {
    /// Goes on from the last frame. It glides if the application has changed `index` by up to `reach`.
    pub(crate) fn resume(ui: &Ui<'_>, id: Id, stops: Stops, index: u32, reach: u32) -> Self {
        let mut snap = Self {
            id,
            stops,
            index: index.min(stops.last),
            offset: 0,
            start_ms: 0,
            duration_ms: 0,
            now_ms: ui.now_ms(),
            eases: ui.theme().motion == Motion::FULL,
        };
        let [before, offset, start_ms, duration_ms] = ui.recall_numbers(id);
        let before = before.map_or(snap.index, |index| index as u32);
        if before.abs_diff(snap.index) <= reach && before <= stops.last {
            let steps = snap.index.wrapping_sub(before) as i32;
            (snap.index, snap.offset) = (before, offset.unwrap_or(0));
            snap.start_ms = start_ms.unwrap_or(0) as u32;
            snap.duration_ms = duration_ms.unwrap_or(0) as u16;
            snap.step(steps);
        }
        snap
    }

    fn present(&self) -> i32 {
        match self.duration_ms {
            0 => self.offset,
            ms => self.offset * to_go(self.now_ms.wrapping_sub(self.start_ms), ms) / 4096,
        }
    }

    /// How far past its stop it is shown. Beyond either end it gives way a little, or not at all.
    pub(crate) fn shown(&self) -> i32 {
        let (offset, most) = (self.present(), FURTHEST / self.stops.pitch + 1);
        let [back, on] = [-most, most].map(|way| self.stops.possible(self.index, way));
        let within = offset.clamp(back * self.stops.pitch, on * self.stops.pitch);
        within + i32::from(self.eases) * stretch(offset - within)
    }

    pub(crate) fn is_moving(&self) -> bool {
        self.present() != 0
    }

    /// Goes to the stop that is `steps` away.
    pub(crate) fn step(&mut self, steps: i32) {
        if steps != 0 {
            self.glide(steps, 0);
        }
    }

    /// Follows the finger of `response`, which has moved by `drag`, no further than `reach` pixels.
    pub(crate) fn hold(&mut self, response: &Response, drag: i32, reach: i32) {
        if response.finger().is_some() || response.pressed() {
            let reach = reach.min(FURTHEST);
            self.offset = (self.present() - drag).clamp(-reach, reach);
            self.duration_ms = 0;
        } else if self.duration_ms == 0 {
            self.glide(0, 0);
        }
    }

    /// Goes to the stop that is `steps` away, setting off at `speed` pixels a second if that is given.
    pub(crate) fn glide(&mut self, steps: i32, speed: i32) {
        let steps = self.stops.possible(self.index, steps);
        let distance = steps.saturating_mul(self.stops.pitch);
        self.offset = (self.present().saturating_sub(distance)).clamp(-FURTHEST, FURTHEST);
        self.index = self.stops.nth(self.index, steps).unwrap_or(self.index);
        // Braking evenly takes twice as long as going on would.
        let braking_ms = (2000 * self.offset.abs()).checked_div(speed.abs());
        let duration_ms = braking_ms
            .unwrap_or(0)
            .clamp(EASE_MS.into(), LONGEST_GLIDE_MS);
        (self.start_ms, self.duration_ms) = (self.now_ms, duration_ms as u16);
        if speed == 0 && !self.eases {
            self.offset = 0;
        }
    }

    /// Keeps it for the next frame, and asks for that if it glides.
    pub(crate) fn keep(&self, ui: &mut Ui<'_>, response: &Response) {
        let index = self.index as i32;
        if !ui.painter.is_visible(response.area()) {
            return;
        }
        if !self.is_moving() {
            ui.note_numbers(self.id, [index]);
        } else if ui.note_numbers(
            self.id,
            [
                index,
                self.offset,
                self.start_ms as i32,
                self.duration_ms.into(),
            ],
        ) && self.duration_ms > 0
        {
            ui.request_frame(FRAME_MS);
        }
    }
}
