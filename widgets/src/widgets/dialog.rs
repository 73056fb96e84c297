//! The modal dialog.

use embedded_graphics_core::pixelcolor::Rgb888;

use crate::{
    geometry::Area,
    input::{Response, Sense},
    ui::{Bar, DialogState, Flow, ScrollState, Ui},
};

const WIDEST: i32 = 272;
const SHADE: Rgb888 = Rgb888::new(0, 8, 16);
const SHADE_OPACITY: u8 = 128;

impl Ui<'_> {
    /// A column on a card in the middle of the dimmed screen, which scrolls if it must. It is open
    /// in the frames that make this call, and nothing under it gets input then.
    ///
    /// A list in it leaves room for the widgets around it. Up to seven dialogs, drop-downs and
    /// keyboards can be open at once; more give a [`CapacityError`](crate::CapacityError).
    ///
    /// ```
    /// use ssd2119_widgets::Ui;
    ///
    /// fn notice(ui: &mut Ui, open: &mut bool) {
    ///     if *open {
    ///         let dialog = ui.dialog(|ui| {
    ///             ui.heading("Saved");
    ///             *open = !ui.button("OK").clicked();
    ///         });
    ///         *open &= !dialog.dismissed();
    ///     }
    /// }
    /// ```
    #[track_caller]
    pub fn dialog(&mut self, contents: impl FnOnce(&mut Self)) -> Response {
        let (id, mut card) = (self.identity.next(), Area::EMPTY);
        let dismissed = self.overlay(id, |ui| {
            let (theme, screen, layer) = (ui.theme(), ui.screen(), ui.painter.scene.layer);
            let (mut state, mut scroll) =
                (ui.state.dialogs).load(id, ui.state.input.focus.layer == layer);
            ui.painter().shade(screen, SHADE, SHADE_OPACITY);
            // Its height is known only afterwards: lay it out where it was, then move it.
            let margin = screen.inset(theme.gap(), theme.gap());
            let room = margin
                .centered(margin.width().min(WIDEST), margin.height())
                .translate(0, state.shift.into());
            let (first_shape, first_target) = (ui.painter.scene.layer_end(), ui.targets.list.len());
            (ui.painter.clip, ui.placed) = (room, false);
            let shield = ui.interact(room, Sense::NONE).id;
            let (layout, radius) = ((room, Flow::Down), theme.radius.saturating_add(4));
            let (padding, mut elastic) = (theme.gap() * 3 / 2, 0);
            let measured = |ui: &mut Self| {
                ui.layout.elastic_limit = state.elastic_limit;
                contents(ui);
                elastic = ui.layout.elastic;
            };
            ui.nest(shield, layout, room, |ui| {
                card = (ui.surface(padding, radius, |ui| ui.scroll_area(&mut scroll, measured))).1;
            });
            ui.painter().outline(card, radius, 1, theme.control);
            ui.targets.amend(shield, card, Sense::NONE);
            let shift = ((margin.height() - card.height()) / 2).max(0) - i32::from(state.shift);
            ui.shift_since(first_shape, first_target, shift);
            card = card.translate(0, shift);

            if shift != 0 && ui.placed {
                ui.state.relayout();
            }
            let title = ui.title.unwrap_or(0);
            if state.title != title && scroll.offset() > 0 {
                scroll.scroller.jump(0);
                ui.state.relayout();
            }
            let spare = margin.height() - 2 * padding - scroll.content_height + i32::from(elastic);
            ui.limit_lists(&mut state, &mut scroll, spare, elastic.into());
            (state.title, state.shift) = (title, state.shift.saturating_add(shift as i16));
            let on_top = ui.is_on_top();
            ui.state.dialogs.store(state, &scroll, on_top);
        });
        Response {
            dismissed,
            ..Response::new(card)
        }
    }

    /// From the next frame on, gives lists the height that the other widgets `spare`, if that is
    /// of any use. They have `taken` this much.
    fn limit_lists(
        &mut self,
        state: &mut DialogState,
        scroll: &mut ScrollState,
        spare: i32,
        taken: i32,
    ) {
        // A scroll bar changes how the others wrap, so a limit is kept for longer than it would be set.
        let halves = if state.elastic_limit == u16::MAX {
            3
        } else {
            1
        };
        let useful = spare > 0 && 2 * spare >= halves * self.theme().control_size();
        let limit = if useful { spare as u16 } else { u16::MAX };
        let before = core::mem::replace(&mut state.elastic_limit, limit);
        if limit != before && taken > 0 {
            self.state.relayout();
            if before == u16::MAX && taken > i32::from(limit) {
                scroll.bar = Bar::Absent;
            }
        }
    }
}
