//! The tab bar.

use core::fmt::Display;

use super::FILL;
use crate::{
    geometry::Area,
    input::{Response, Sense},
    text::Align,
    ui::Ui,
};

impl Ui<'_> {
    /// A bar of equally wide tabs. `selected` is an index; show that tab's page after this call.
    #[track_caller]
    pub fn tabs(&mut self, selected: &mut usize, titles: &[impl Display]) -> Response {
        self.control(self.variable(selected), |ui| {
            let (theme, before) = (ui.theme(), *selected);
            let area = ui.allocate_control(FILL);
            let mut bar = Response::new(area);
            ui.painter().rect(area, theme.radius, theme.control);
            let mut rest = area;
            for (index, title) in titles.iter().enumerate() {
                let tab: Area;
                (tab, rest) =
                    rest.split_left((rest.width() as usize / (titles.len() - index)) as i32);
                let response = show_tab(ui, tab, title, index == before);
                if response.clicked() {
                    *selected = index;
                }
                bar.merge(&response);
            }
            bar.with_changed(*selected != before)
        })
    }
}

fn show_tab(ui: &mut Ui<'_>, tab: Area, title: &dyn Display, selected: bool) -> Response {
    let (theme, mark) = (ui.theme(), ui.painter.mark());
    let ink = if selected {
        theme.on_accent
    } else {
        theme.text
    };
    ui.within(tab, |ui| {
        (ui.painter()).text(tab.inset(4, 0), title, theme.font, Align::Center, ink);
    });
    let response = ui.interact(tab, Sense::TAP | Sense::FOCUS);
    if selected || response.pressed() || response.clicked() {
        let face = if selected {
            theme.accent
        } else {
            theme.pressed(theme.control)
        };
        (ui.painter).rect_beneath(mark, tab.inset(3, 3), theme.radius.saturating_sub(2), face);
    }
    ui.focus_ring(&response);
    response
}
