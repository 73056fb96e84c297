//! The tab bar.

use core::fmt::Display;

use super::FILL;
use crate::{
    geometry::Area,
    input::{Response, Sense},
    text::Align,
    ui::Ui,
};

/// The marker's place is counted in this many parts of a tab.
const PARTS: i32 = 256;

impl Ui<'_> {
    /// A bar of equally wide tabs. `selected` is an index; show that tab's page after this call.
    #[track_caller]
    pub fn tabs(&mut self, selected: &mut usize, titles: &[impl Display]) -> Response {
        self.control(self.variable(selected), |ui| {
            let (theme, before) = (ui.theme(), *selected);
            let area = ui.allocate_control(FILL);
            let mut bar = Response::new(area);
            ui.painter().rect(area, theme.radius, theme.control);
            let sliding = slide_marker(ui, area, before, titles.len());
            let mut rest = area;
            for (index, title) in titles.iter().enumerate() {
                let tab: Area;
                (tab, rest) =
                    rest.split_left((rest.width() as usize / (titles.len() - index)) as i32);
                let marked =
                    sliding.map_or(index == before, |marker| tab.contains(marker.center()));
                let response = show_tab(ui, tab, title, marked, sliding.is_none());
                if response.clicked() {
                    *selected = index;
                }
                bar.merge(&response);
            }
            bar.with_changed(*selected != before)
        })
    }
}

/// Paints the marker if it is on its way to the `selected` tab, and gives where it is then.
fn slide_marker(ui: &mut Ui<'_>, bar: Area, selected: usize, count: usize) -> Option<Area> {
    let count = i16::try_from(count).ok().filter(|_| selected < count)?;
    let (id, target, count) = (
        ui.identity.next(),
        selected as i32 * PARTS,
        i32::from(count),
    );
    let place = ui.ease_in(id, bar, target);
    if place == target {
        return None;
    }
    let (theme, left) = (
        ui.theme(),
        (place / count).min(PARTS) * bar.width().min(1 << 16) / PARTS,
    );
    let marker = bar
        .split_left(bar.width() / count)
        .0
        .translate(left, 0)
        .intersection(bar);
    (ui.painter()).rect(
        marker.inset(3, 3),
        theme.radius.saturating_sub(2),
        theme.accent,
    );
    Some(marker)
}

/// While the marker is not `at_rest`, no tab has a face of its own.
fn show_tab(
    ui: &mut Ui<'_>,
    tab: Area,
    title: &dyn Display,
    marked: bool,
    at_rest: bool,
) -> Response {
    let (theme, mark) = (ui.theme(), ui.painter.mark());
    let ink = if marked { theme.on_accent } else { theme.text };
    ui.within(tab, |ui| {
        (ui.painter()).text(tab.inset(4, 0), title, theme.font, Align::Center, ink);
    });
    let response = ui.interact(tab, Sense::BUTTON);
    if at_rest && (marked || response.pressed() || response.clicked()) {
        let face = if marked {
            theme.accent
        } else {
            theme.pressed(theme.control)
        };
        (ui.painter).rect_beneath(mark, tab.inset(3, 3), theme.radius.saturating_sub(2), face);
    }
    ui.focus_ring(&response);
    response
}
