//! The modal dialog.

use embedded_graphics_core::pixelcolor::Rgb888;

use crate::{
    Sense, Ui,
    area::PackedArea,
    scene::LAYERS,
    ui::{Flow, Layout},
};

const WIDEST: i32 = 272;
const SHADE: Rgb888 = Rgb888::new(0, 8, 16);
const SHADE_OPACITY: u8 = 128;

impl Ui<'_> {
    /// A column on a card in the middle of the dimmed screen. It is open in the frames that make
    /// this call, and nothing under it gets input then.
    ///
    /// Returns whether the user dismissed it, by a tap beside it or with
    /// [`Key::Back`](crate::Key::Back).
    ///
    /// ```
    /// use ssd2119_widgets::Ui;
    ///
    /// fn notice(ui: &mut Ui, open: &mut bool) {
    ///     if *open {
    ///         let dismissed = ui.dialog(|ui| {
    ///             ui.heading("Saved");
    ///             *open = !ui.button("OK").clicked();
    ///         });
    ///         *open &= !dismissed;
    ///     }
    /// }
    /// ```
    #[track_caller]
    pub fn dialog(&mut self, contents: impl FnOnce(&mut Self)) -> bool {
        let id = self.identity.next();
        self.overlay(id, |ui| {
            let (theme, screen, layer) = (ui.theme(), ui.screen(), ui.painter.scene.layer % LAYERS);
            ui.painter().shade(screen, SHADE, SHADE_OPACITY);
            let margin = screen.inset(theme.gap(), theme.gap());
            // Its height is known only afterwards: lay it out where it was, then move it if need be.
            let guess = i32::from(ui.state.overlays.dialog_offsets[layer]);
            let room = margin
                .centered(margin.width().min(WIDEST), margin.height())
                .translate(0, guess);
            let (first_shape, first_target) = (ui.painter.scene.layer_end(), ui.targets.list.len());
            ui.painter.clip = room;
            let shield = ui.interact(room, Sense::NONE).id;
            let (layout, radius) = (
                Layout::new(room, Flow::Down, theme),
                theme.radius.saturating_add(4),
            );
            let (((), card), _) = ui.nest(shield, layout, room, |ui| {
                ui.surface(2 * theme.gap(), radius, contents)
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
            let offset = ((margin.height() - card.height()) / 2).max(0);
            ui.state.overlays.dialog_offsets[layer] = offset as i16;
            ui.shift_since(first_shape, first_target, offset - guess);
        })
    }
}
