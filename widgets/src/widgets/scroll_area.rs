//! A column that scrolls.

use super::{ScrollState, scroll::BAR_ROOM};
use crate::{
    Response, Sense, Ui,
    ui::{Flow, Layout},
};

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
        let overflow = i64::from(state.content_height - view.height());
        let response = self.interact(
            view,
            state.sense(overflow) | Sense::ADJUST.when(overflow > 0),
        );
        if response.steps() != 0 {
            state.jump(state.offset + i64::from(response.steps() * self.theme().control_size()));
        }
        // Until the contents have been measured, a wanted offset cannot be checked.
        let limit = if state.content_height == 0 {
            i64::from(i32::MAX)
        } else {
            overflow
        };
        state.update(self, &response, limit);

        let page = view
            .split_right(BAR_ROOM)
            .1
            .translate(0, -state.offset as i32);
        let layout = Layout::new(page, Flow::Down, self.theme()).endless();
        let outer_reveal = self.reveal.take();
        let ((), used) = self.nest(response.id, layout, view, contents);
        if state.content_height != used.height as i32 {
            state.content_height = used.height as i32;
            self.request_frame(0);
        }
        let overflow = i64::from(state.content_height - view.height());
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
