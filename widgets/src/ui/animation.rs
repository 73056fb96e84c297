//! Values that move by time.

use super::{FRAME_MS, Ui};
use crate::{
    geometry::Area,
    input::Id,
    style::{EASE_MS, Motion, to_go},
};

impl Ui<'_> {
    /// A value that follows `target`: quickly at first, and reaching it `duration_ms` after it last
    /// changed. It asks for frames until then.
    ///
    /// It starts at its target, and stays there unless the theme has [`Motion::FULL`]. Each call
    /// takes 12 `BYTES`, and 20 while it moves.
    ///
    /// ```
    /// use embedded_graphics::prelude::Size;
    /// use ssd2119_widgets::Ui;
    ///
    /// fn tank(ui: &mut Ui, percent: u8) {
    ///     let (area, color) = (ui.allocate(Size::new(40, 100)), ui.theme().accent);
    ///     let height = ui.ease(percent.into(), 400);
    ///     ui.painter().rect(area.split_bottom(height).0, 0, color);
    /// }
    /// ```
    #[track_caller]
    pub fn ease(&mut self, target: i32, duration_ms: u16) -> i32 {
        let id = self.identity.next();
        self.ease_as(id, target, duration_ms)
    }

    /// The same for the built-in widget `id`, which rests while its `area` is out of sight.
    pub(crate) fn ease_in(&mut self, id: Id, area: Area, target: i32) -> i32 {
        match self.painter.is_visible(area) {
            true => self.ease_as(id, target, EASE_MS),
            false => target,
        }
    }

    fn ease_as(&mut self, id: Id, target: i32, duration_ms: u16) -> i32 {
        if self.theme.motion != Motion::FULL {
            return target;
        }
        let now_ms = self.now_ms() as i32;
        let at = |from: i32, to: i32, start_ms: i32| {
            let share = to_go(now_ms.wrapping_sub(start_ms) as u32, duration_ms);
            (i64::from(to) + (i64::from(from) - i64::from(to)) * i64::from(share) / 4096) as i32
        };
        let (from, start_ms) = match self.recall_numbers(id) {
            [Some(to), Some(from), Some(start_ms)] if to == target => (from, start_ms),
            [Some(to), Some(from), Some(start_ms)] => (at(from, to, start_ms), now_ms),
            [to, ..] => (to.unwrap_or(target), now_ms),
        };
        let value = at(from, target, start_ms);
        if value == target {
            self.note_numbers(id, [target]);
        } else if self.note_numbers(id, [target, from, start_ms]) {
            self.request_frame(FRAME_MS);
        }
        value
    }

    /// Asks for a frame on behalf of something in `area`, unless that is out of sight.
    pub(crate) fn animate(&mut self, area: Area, delay_ms: u32) {
        if self.painter.is_visible(area) && !self.state.popups.hides(self.painter.scene.layer) {
            self.request_frame(delay_ms);
        }
    }

    /// Keeps `numbers` for the next frame, and says whether it did.
    pub(crate) fn note_numbers<const N: usize>(&mut self, id: Id, numbers: [i32; N]) -> bool {
        let (scene, bytes) = (&mut self.painter.scene, numbers.map(i32::to_le_bytes));
        !scene.is_hidden() && scene.note(id.bits(), &[bytes.as_flattened()]).is_some()
    }

    pub(crate) fn recall_numbers<const N: usize>(&self, id: Id) -> [Option<i32>; N] {
        let numbers = self.recall(id).unwrap_or_default().as_chunks().0;
        core::array::from_fn(|index| numbers.get(index).copied().map(i32::from_le_bytes))
    }
}
