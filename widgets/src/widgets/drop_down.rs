//! A field that opens a list of options.

use core::fmt::Display;

use super::{FILL, Label, List, TEXT_PADDING, list::default_row_height};
use crate::{
    geometry::Area,
    input::{Response, Sense},
    raster::Icon,
    style::icons,
    text::Align,
    ui::{ListState, Ui},
};

const POPUP_PADDING: i32 = 4;

impl Ui<'_> {
    /// A field that shows the option at index `selected`, and opens a list of them when tapped.
    #[track_caller]
    pub fn drop_down(&mut self, selected: &mut usize, options: &[impl Display]) -> Response {
        let (theme, before) = (self.theme(), *selected);
        let area = self.allocate_control(FILL);
        let response = self.interact(area, Sense::TAP | Sense::FOCUS);
        if response.clicked() && !options.is_empty() {
            let mut list = ListState::new();
            list.select(Some(before));
            list.scroll_to_row(before);
            self.state.overlays.options = list;
            self.state.overlays.open(response.id);
        }
        if self.is_open(&response) {
            let chosen = self.choose(&response, options.len(), &|index| &options[index]);
            *selected = chosen.unwrap_or(before);
        }

        self.paint_field(&response);
        let (arrow, text) = area.inset(TEXT_PADDING / 2, 0).split_right(Icon::SIZE);
        self.painter().icon(arrow, &icons::DOWN, theme.muted);
        if let Some(option) = options.get(*selected) {
            let text = text.split_left(TEXT_PADDING / 2).1;
            self.painter()
                .text(text, option, theme.font, Align::Left, theme.text);
        }
        response.with_changed(*selected != before)
    }

    /// The box of a drop-down or a text field.
    pub(super) fn paint_field(&mut self, response: &Response) {
        let (theme, area) = (self.theme(), response.area());
        self.painter().rect(
            area,
            theme.radius,
            if response.pressed() {
                theme.control
            } else {
                theme.surface
            },
        );
        self.painter().outline(area, theme.radius, 1, theme.outline);
        self.focus_ring(response);
    }

    /// Shows the open list, and gives the option that the user has just picked.
    fn choose<'o>(
        &mut self,
        field: &Response,
        count: usize,
        option: &dyn Fn(usize) -> &'o dyn Display,
    ) -> Option<usize> {
        let theme = self.theme();
        let rows_height = (count.min(1 << 12) as i32) * default_row_height(self);
        let bounds = self.screen().inset(0, theme.gap());
        let popup = beside(field.area(), rows_height + 2 * POPUP_PADDING, bounds);
        let mut list = self.state.overlays.options;
        let mut picked = false;
        let dismissed = self.overlay(field.id, |ui| {
            ui.painter().rect(popup, theme.radius, theme.surface);
            ui.painter().outline(popup, theme.radius, 1, theme.outline);
            ui.state.input.focus.mark_popup();
            ui.place(popup.inset(POPUP_PADDING, POPUP_PADDING), |ui| {
                ui.inherited.on_surface = true;
                let rows = List::new(&mut list, count, |ui, index| {
                    ui.add(Label::new(option(index)).max_lines(1));
                });
                picked = ui.add(rows).clicked();
            });
        });
        self.state.overlays.options = list;
        if picked || dismissed {
            self.state.overlays.close();
        }
        list.selected().filter(|_| picked)
    }
}

/// An area of `height` under `field`, or over it, or failing those as near as `bounds` allow.
fn beside(field: Area, height: i32, bounds: Area) -> Area {
    let height = height.min(bounds.height());
    let (under, over) = (field.bottom() + 2, field.top() - 2 - height);
    let top = if under + height > bounds.bottom() && over >= bounds.top() {
        over
    } else {
        under
    };
    let top = top.min(bounds.bottom() - height).max(bounds.top());
    Area::from_edges(field.left(), top, field.right(), top + height)
}
