//! What lies under and between the widgets of one row.

use crate::{
    canvas::mix,
    geometry::Area,
    input::{Id, Response, Sense},
    ui::{Ui, beside_bar},
    widgets::TEXT_PADDING,
};

pub(super) struct RowPlace {
    pub(super) id: Id,
    pub(super) area: Area,
    pub(super) sense: Sense,
    pub(super) selected: bool,
    pub(super) separated: bool,
    pub(super) has_bar: bool,
    pub(super) padding: i32,
    /// Where its shapes start.
    pub(super) mark: u16,
}

impl RowPlace {
    /// Gives the room for the row's widgets.
    #[inline(never)]
    pub(super) fn open(&mut self, ui: &mut Ui<'_>) -> Area {
        self.id = ui.add_target(self.id, self.area, self.sense);
        // The widgets keep their distance from the list's edge, and from the scroll bar.
        let inside = self.area.inset(self.padding, 0);
        let inside = inside
            .split_right((TEXT_PADDING - self.padding) * i32::from(self.has_bar))
            .1;
        if self.separated {
            let line = inside.split_bottom(1).0;
            let color = ui.theme().control;
            ui.painter().rect(line, 0, color);
        }
        inside.inset(0, 2)
    }

    /// Paints what is under the row's widgets, and says whether it was tapped.
    #[inline(never)]
    pub(super) fn close(&self, ui: &mut Ui<'_>, list: &mut Response) -> bool {
        let theme = ui.theme();
        let response = ui.respond(self.id, self.area, self.sense);
        list.clicked |= response.clicked;
        list.double_clicked |= response.double_clicked;
        if response.pressed || self.selected {
            let color = if response.pressed {
                theme.control
            } else {
                let ground = if theme.edges {
                    theme.surface
                } else {
                    theme.background
                };
                mix(ground, theme.accent, 56)
            };
            let area = beside_bar(self.area, self.has_bar).inset(0, 1);
            (ui.painter).rect_beneath(self.mark, area, theme.radius, color);
        }
        response.clicked
    }
}
