//! A column that scrolls.

use super::{ScrollState, scroll::beside_bar};
use crate::{
    Response, Sense, Ui,
    ui::{Flow, Layout},
};

/// An offset that keeps the contents within the range of an `Area`.
const TALLEST: i64 = 1 << 23;

impl Ui<'_> {
    /// A column in all the available room, which scrolls if its contents are taller.
    ///
    /// Every widget in it is laid out in every frame; for many rows use a [`List`](crate::List).
    /// Keys scroll it by moving the focus, or by adjusting the area itself.
    #[track_caller]
    pub fn scroll_area(
        &mut self,
        state: &mut ScrollState,
        contents: impl FnOnce(&mut Self),
    ) -> Response {
        let view = self.allocate(self.available().size());
        // Until the contents have been measured, any offset may be right.
        let overflow = i64::from(state.content_height.unwrap_or(i32::MAX) - view.height());
        let response = self.interact(
            view,
            state.sense(overflow) | Sense::ADJUST.when(overflow > 0),
        );
        if response.steps() != 0 {
            state.jump(state.offset + i64::from(response.steps() * self.theme().control_size()));
        }
        state.update(self, &response, overflow);

        let page = beside_bar(view, overflow).translate(0, -state.offset.min(TALLEST) as i32);
        let layout = Layout::new(page, Flow::Down, self.theme()).endless();
        let outer_reveal = self.reveal.take();
        let ((), used) = self.nest(response.id, layout, view, contents);
        let height = used.height as i32;
        if state.content_height.replace(height) != Some(height) {
            self.request_frame(0);
        }
        let overflow = i64::from(height - view.height());
        state.paint_bar(self, view, overflow);
        self.focus_ring(&response);

        if let Some(focused) = self.reveal {
            let [top, bottom] =
                [focused.top(), focused.bottom()].map(|y| i64::from(y - page.top()));
            state.reveal(top, bottom, view.height());
            self.request_frame(0);
        }
        self.reveal = outer_reveal.or(self.reveal.map(|_| view));
        response
    }
}
