//! A column that scrolls.

use embedded_graphics_core::geometry::Size;

use crate::{
    input::{Response, Sense},
    ui::{Flow, Layout, ScrollState, Ui, beside_bar},
};

impl Ui<'_> {
    /// A column that scrolls if its contents are taller than the available room.
    ///
    /// Every widget in it is laid out in every frame; for many rows use a [`List`](crate::List).
    /// Keys scroll it by moving the focus, or by adjusting the area itself.
    #[track_caller]
    pub fn scroll_area(
        &mut self,
        state: &mut ScrollState,
        contents: impl FnOnce(&mut Self),
    ) -> Response {
        let view = self.available();
        let (scroller, overflow) = (
            &mut state.scroller,
            i64::from(state.content_height - view.height()),
        );
        let filled = if self.layout.has_fixed_height() {
            view
        } else {
            view.split_top(state.content_height).0
        };
        let response = self.interact(
            filled,
            scroller.sense(overflow) | Sense::ADJUST.when(overflow > 0),
        );
        if response.steps() != 0 {
            scroller
                .jump(scroller.offset + i64::from(response.steps() * self.theme().control_size()));
        }
        scroller.update(self, &response, overflow);

        let shown_offset = scroller.offset;
        let page = beside_bar(view, state.bar_has_room).translate(0, -shown_offset as i32);
        let layout = Layout::new(page, Flow::Down, self.theme()).endless();
        let outer_reveal = self.reveal.take();
        let ((), used) = self.nest(response.id, layout, view, |ui| {
            ui.inherited.scrolls = true;
            contents(ui);
        });
        let height = used.height as i32;
        let overflow = i64::from(height - view.height());
        self.take_room(Size::new(u32::MAX, height.min(view.height()) as u32));
        scroller.paint_bar(self, view, overflow);
        self.focus_ring(&response);

        if let Some(offset) = state.wanted {
            scroller.jump(overflow.min(offset.into()).max(0));
        }
        if let Some(focused) = self.reveal {
            let [top, bottom] =
                [focused.top(), focused.bottom()].map(|y| i64::from(y - page.top()));
            scroller.reveal(top, bottom, view.height());
        }
        self.reveal = outer_reveal.or(self.reveal.map(|_| view));
        // Contents that shrink as the bar takes its room must not make it come and go.
        let bar_has_room =
            overflow > 0 || state.bar_has_room && height + height / 8 > view.height();
        if (height, bar_has_room, scroller.offset)
            != (state.content_height, state.bar_has_room, shown_offset)
        {
            self.request_frame(0);
        }
        // The bar's room changes how text wraps, and so where the end is.
        state.wanted.take_if(|_| bar_has_room == state.bar_has_room);
        (state.content_height, state.bar_has_room) = (height, bar_has_room);
        response
    }
}
