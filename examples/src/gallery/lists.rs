//! The pages of lists, tabs and text.

use ssd2119_widgets::{
    Align, Direction, Label,
    Length::{Fit, Flex, Px},
    ListState, Sense, Ui,
    fonts::inter_full,
    icons,
};

const ROWS: usize = 1_000_000;

#[derive(Debug, Default)]
pub(super) struct Lists {
    million: ListState,
    tab: usize,
    valve_list: ListState,
    valves: [bool; 12],
    zone_list: ListState,
    zones: [u8; 12],
}

impl Lists {
    pub(super) fn million_rows(&mut self, ui: &mut Ui<'_>) {
        ui.column([Flex(1), Fit], |ui| {
            ui.list(&mut self.million, ROWS, |ui, row| {
                ui.label(format_args!("Row {}", row + 1));
            });
            ui.row([Flex(1); 3], |ui| {
                for (name, row) in [("First", 0), ("Middle", ROWS / 2), ("Last", ROWS - 1)] {
                    if ui.button(name).clicked() {
                        self.million.scroll_to_row(row);
                        self.million.select(Some(row));
                    }
                }
            });
        });
    }

    pub(super) fn tabs(&mut self, ui: &mut Ui<'_>) {
        const TITLES: [&str; 3] = ["Valves", "Zones", "Help"];
        ui.tabs(&mut self.tab, &TITLES);
        let page = ui.gesture_area(Sense::DRAG_X, |ui| match self.tab {
            0 => {
                ui.list(&mut self.valve_list, self.valves.len(), |ui, row| {
                    ui.switch(&mut self.valves[row], format_args!("Valve {}", row + 1));
                });
            }
            1 => {
                ui.list(&mut self.zone_list, self.zones.len(), |ui, row| {
                    ui.row([Px(64), Flex(1)], |ui| {
                        ui.label(format_args!("Zone {}", row + 1));
                        ui.slider(&mut self.zones[row], 0..=100);
                    });
                });
            }
            _ => {
                ui.card(|ui| ui.label("Swipe sideways to change tab. On a slider, sideways moves it and up or down scrolls the list."));
            }
        });
        match page.swiped() {
            Some(Direction::Left) => self.tab = (self.tab + 1).min(TITLES.len() - 1),
            Some(Direction::Right) => self.tab = self.tab.saturating_sub(1),
            _ => {}
        }
    }
}

pub(super) fn text(ui: &mut Ui<'_>) {
    ui.card(|ui| {
        ui.set_gap(2);
        ui.label("Größe: „12 µm“ für 3,50 €");
        ui.label("Zażółć gęślą jaźń");
        ui.label("Настройки сети");
        ui.label("Θερμοκρασία −18 °C");
        ui.label(format_args!(
            "{} Online  {} 80 %",
            icons::WIFI,
            icons::BATTERY_FULL
        ));
    });
    ui.row([Flex(1), Fit], |ui| {
        let caption = Label::new("Digits of one width keep a reading still");
        ui.add(caption.font(&inter_full::SMALL).color(ui.theme().muted));
        ui.add(
            Label::new("1,470")
                .font(&inter_full::LARGE)
                .align(Align::Right),
        );
    });
    ui.separator();
    ui.label("Labels wrap at words, and take format_args! with no heap.");
    ui.add(Label::new("Held to one line, a long label ends in an ellipsis").max_lines(1));
    ui.label("Not in the font: 你好");
}
