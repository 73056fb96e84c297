//! The modal dialog.

use embedded_graphics_core::pixelcolor::Rgb888;

use crate::{
    geometry::{Area, PackedArea},
    input::{Response, Sense},
    ui::{Flow, Layout, Ui},
};

const WIDEST: i32 = 272;
const SHADE: Rgb888 = Rgb888::new(0, 8, 16);
const SHADE_OPACITY: u8 = 128;

impl Ui<'_> {
    /// A column on a card in the middle of the dimmed screen, which scrolls if it must. It is open
    /// in the frames that make this call, and nothing under it gets input then.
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
            let mut state = *ui.state.overlays.dialog(layer);
            ui.painter().shade(screen, SHADE, SHADE_OPACITY);
            // Its height is known only afterwards: lay it out where it was, then move it.
            let margin = screen.inset(theme.gap(), theme.gap());
            let room = margin
                .centered(margin.width().min(WIDEST), margin.height())
                .translate(0, state.offset);
            let (first_shape, first_target) = (ui.painter.scene.layer_end(), ui.targets.list.len());
            ui.painter.clip = room;
            let shield = ui.interact(room, Sense::NONE).id;
            let (layout, radius) = (
                Layout::new(room, Flow::Down, theme),
                theme.radius.saturating_add(4),
            );
            ui.nest(shield, layout, room, |ui| {
                let scrolling = |ui: &mut Self| ui.scroll_area(&mut state.scroll, contents);
                card = ui.surface(theme.gap() * 3 / 2, radius, scrolling).1;
            });
            ui.painter().outline(card, radius, 1, theme.control);
            if let Some(target) = ui
                .targets
                .list
                .iter_mut()
                .find(|target| target.id == shield)
            {
                target.area = PackedArea::new(card);
            }
            let shift = ((margin.height() - card.height()) / 2).max(0) - state.offset;
            ui.shift_since(first_shape, first_target, shift);
            (card, state.offset) = (card.translate(0, shift), state.offset + shift);
            *ui.state.overlays.dialog(layer) = state;
        });
        Response {
            dismissed,
            ..Response::new(card)
        }
    }
}
