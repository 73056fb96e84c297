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
        let (theme, before) = (self.theme(), *selected);
        let area = self.allocate_control(FILL);
        let mut bar = Response::new(area);
        self.painter().rect(area, theme.radius, theme.control);
        let mut rest = area;
        for (index, title) in titles.iter().enumerate() {
            let tab: Area;
            (tab, rest) = rest.split_left((rest.width() as usize / (titles.len() - index)) as i32);
            let response = self.interact(tab, Sense::TAP | Sense::FOCUS);
            if response.clicked() {
                *selected = index;
            }
            let (face, ink) = match (index == before, response.pressed() || response.clicked()) {
                (true, _) => (Some(theme.accent), theme.on_accent),
                (false, pressed) => (pressed.then(|| theme.pressed(theme.control)), theme.text),
            };
            if let Some(face) = face {
                self.painter()
                    .rect(tab.inset(3, 3), theme.radius.saturating_sub(2), face);
            }
            self.painter()
                .text(tab.inset(4, 0), title, theme.font, Align::Center, ink);
            self.focus_ring(&response);
            bar.merge(&response);
        }
        bar.with_changed(*selected != before)
    }
}
