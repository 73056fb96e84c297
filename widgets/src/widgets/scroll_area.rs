//! A column that scrolls.

use embedded_graphics_core::geometry::Size;

use crate::{
    geometry::Area,
    input::{Response, Sense},
    ui::{Bar, Flow, ScrollState, Scroller, Ui, beside_bar},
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
        let page = self.open_page(state);
        let layout = (page.area, Flow::Down);
        let ((), used) = self.nest(page.response.id, layout, page.view, |ui| {
            (ui.inherited.scrolls, ui.layout.endless) = (true, true);
            contents(ui);
        });
        self.close_page(state, page, used.height as i32)
    }

    #[track_caller]
    #[inline(never)]
    fn open_page(&mut self, state: &mut ScrollState) -> Page {
        let (view, scroller) = (self.layout.elastic_room(), &mut state.scroller);
        let overflow = i64::from(state.content_height - view.height());
        let response = self.interact(view, sense(scroller, overflow));
        if response.steps() != 0 {
            let step = response.steps() * self.theme().control_size();
            scroller.jump(scroller.offset + i64::from(step));
        }
        scroller.update(self, &response, overflow, 0);
        let hidden = scroller.offset as i32 + scroller.lag();
        Page {
            view,
            area: beside_bar(view, state.bar != Bar::Absent).translate(0, -hidden),
            response,
            outer_reveal: self.reveal.take(),
        }
    }

    #[inline(never)]
    fn close_page(&mut self, state: &mut ScrollState, page: Page, height: i32) -> Response {
        let Page {
            view, mut response, ..
        } = page;
        let (scroller, overflow) = (&mut state.scroller, i64::from(height - view.height()));
        if !self.layout.has_fixed_height() {
            response.area = view.split_top(height).0;
        }
        self.take_room(Size::new(u32::MAX, height.min(view.height()) as u32));
        scroller.paint_bar(self, view, overflow);
        self.focus_ring(&response);

        let shown_offset = scroller.offset;
        if let Some(offset) = state.wanted {
            scroller.jump(offset.into());
        }
        if let Some(focused) = self.reveal {
            let [top, bottom] =
                [focused.top(), focused.bottom()].map(|y| i64::from(y - page.area.top()));
            scroller.reveal(top, bottom, view.height());
        }
        scroller.offset = scroller.offset.min(overflow).max(0);
        self.reveal = page.outer_reveal.or(self.reveal.map(|_| view));
        let visible = response.area.intersection(self.painter.clip);
        (self.targets).amend(
            response.id,
            visible,
            self.allowed(sense(scroller, overflow)),
        );

        // Contents that shrink as the bar takes its room must not make it come and go, so it goes
        // only when something else has changed.
        let view_height = view.height().min(i16::MAX.into()) as i16;
        let resized = ![0, view_height].contains(&state.view_height);
        let roomy = height + height / 8 <= view.height();
        let bar = match state.bar {
            Bar::Absent if overflow > 0 => Bar::New,
            Bar::Absent => Bar::Absent,
            _ if roomy && resized => Bar::Absent,
            Bar::New if self.state.is_settling() => Bar::New,
            _ if roomy && height != state.content_height => Bar::Absent,
            _ => Bar::Present,
        };
        let reflows = (bar == Bar::Absent) != (state.bar == Bar::Absent);
        // With nothing left to scroll, it must give the focus up.
        if reflows || scroller.offset != shown_offset || response.focused() && overflow <= 0 {
            self.state.relayout();
        }
        // The bar's room changes how text wraps, and so where the end is.
        state.wanted.take_if(|_| !reflows);
        (state.content_height, state.view_height, state.bar) = (height, view_height, bar);
        response
    }
}

/// A scroll area whose contents are being described.
struct Page {
    view: Area,
    /// Where the contents start.
    area: Area,
    response: Response,
    outer_reveal: Option<Area>,
}

fn sense(scroller: &Scroller, overflow: i64) -> Sense {
    scroller.sense(overflow) | Sense::ADJUST.when(overflow > 0)
}
