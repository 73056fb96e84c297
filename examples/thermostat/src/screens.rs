//! The home and settings screens, in landscape and portrait.

use core::{fmt, ops::RangeInclusive};

use ssd2119_widgets::{
    Align, Button, Gauge, Label,
    Length::{Fit, Flex, Px},
    LineChart, TextField, Ui, fonts, icons,
};

use crate::{Activity, HISTORY, Mode, Page, Tenths, Thermostat};

const TARGETS: RangeInclusive<Tenths> = 100..=300;
const STEP: Tenths = 5;

pub(crate) struct Degrees(pub(crate) Tenths);

impl fmt::Display for Degrees {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, tenths) = (if self.0 < 0 { "-" } else { "" }, self.0.unsigned_abs());
        write!(formatter, "{sign}{}.{}°", tenths / 10, tenths % 10)
    }
}

impl Thermostat {
    /// Describes the current screen.
    pub fn show(&mut self, ui: &mut Ui<'_>) {
        let look = (self.dark, self.mode);
        match self.page {
            Page::Home => self.home(ui),
            Page::Settings => self.settings(ui),
            Page::Wifi => {
                if title_bar(ui, self.wifi.title()) && !self.wifi.go_back() {
                    self.page = Page::Settings;
                }
                self.wifi.show(ui);
            }
            Page::Schedule => {
                if title_bar(ui, "Schedule") {
                    self.page = Page::Settings;
                }
                self.schedule.show(ui, &self.presets);
            }
        }
        self.wifi.report(ui);
        if look != (self.dark, self.mode) {
            ui.set_theme(self.theme());
        }
    }

    fn home(&mut self, ui: &mut Ui<'_>) {
        ui.column([Fit, Flex(1), Fit], |ui| {
            ui.row([Flex(1), Fit], |ui| {
                ui.heading(&self.room);
                if ui.add(Button::from_icon(&icons::SETTINGS).flat()).clicked() {
                    self.page = Page::Settings;
                }
            });
            if ui.screen().width() > ui.screen().height() {
                ui.row([Flex(3), Flex(2)], |ui| {
                    self.dial(ui);
                    ui.column([Flex(1), Px(48)], |ui| {
                        self.reading(ui);
                        self.adjusters(ui);
                    });
                });
            } else {
                ui.column([Flex(1), Px(48)], |ui| {
                    self.dial(ui);
                    ui.row([Flex(1), Flex(1)], |ui| {
                        self.reading(ui);
                        self.adjusters(ui);
                    });
                });
            }
            let mut index = self.mode as usize;
            ui.tabs(&mut index, &["Off", "Heat", "Cool"]);
            self.mode = [Mode::Off, Mode::Heat, Mode::Cool][index];
        });
    }

    fn dial(&self, ui: &mut Ui<'_>) {
        let caption = match (self.mode, self.activity()) {
            (Mode::Off, _) => "Off",
            (_, Activity::Heating) => "Heating",
            (_, Activity::Cooling) => "Cooling",
            (_, Activity::Idle) => "Holding",
        };
        let gauge = Gauge::new(self.target, TARGETS)
            .text(Degrees(self.target))
            .caption(caption);
        ui.enabled(self.mode != Mode::Off, |ui| {
            ui.add(gauge.font(&fonts::inter::LARGE))
        });
    }

    fn reading(&self, ui: &mut Ui<'_>) {
        ui.column([Flex(1), Px(20), Px(24), Flex(1)], |ui| {
            let theme = ui.theme();
            ui.set_gap(0);
            ui.space();
            ui.add(
                Label::new("Indoors")
                    .color(theme.muted)
                    .align(Align::Center),
            );
            ui.add(
                Label::new(Degrees(self.temperature))
                    .font(theme.heading_font)
                    .align(Align::Center),
            );
        });
    }

    fn adjusters(&mut self, ui: &mut Ui<'_>) {
        ui.row([Flex(1), Flex(1)], |ui| {
            for (icon, step) in [(&icons::MINUS, -STEP), (&icons::PLUS, STEP)] {
                let possible = self.mode != Mode::Off && TARGETS.contains(&(self.target + step));
                if ui
                    .add(Button::from_icon(icon).repeat().enabled(possible))
                    .clicked()
                {
                    self.target += step;
                }
            }
        });
    }

    fn settings(&mut self, ui: &mut Ui<'_>) {
        if title_bar(ui, "Settings") {
            self.page = Page::Home;
        }
        ui.tabs(&mut self.settings_tab, &["Presets", "History", "Device"]);
        match self.settings_tab {
            0 => self.presets(ui),
            1 => ui.column([Flex(1)], |ui| {
                ui.add(LineChart::new(self.history.oldest_ordered(), 160..=240).capacity(HISTORY));
            }),
            _ => {
                ui.add(TextField::new(&mut self.room).hint("Room"));
                ui.switch(&mut self.dark, "Dark theme");
                let pages = [
                    ("Wi-Fi", &icons::WIFI, Page::Wifi),
                    ("Schedule", &icons::CLOCK, Page::Schedule),
                ];
                ui.grid(2, pages.len(), |ui, index| {
                    let (name, icon, page) = pages[index];
                    if ui.add(Button::new(name).icon(icon)).clicked() {
                        self.page = page;
                    }
                });
            }
        }
    }

    fn presets(&mut self, ui: &mut Ui<'_>) {
        let presets = &self.presets;
        let list = ui.list(&mut self.preset_list, presets.len(), |ui, row| {
            ui.row([Flex(1), Px(56)], |ui| {
                ui.label(presets[row].name);
                let muted = ui.theme().muted;
                ui.add(
                    Label::new(Degrees(presets[row].target))
                        .color(muted)
                        .align(Align::Right),
                );
            });
        });
        if let Some(row) = self.preset_list.selected().filter(|_| list.clicked()) {
            (self.target, self.page) = (presets[row].target, Page::Home);
        }
    }
}

/// Says whether the user wants to go back.
fn title_bar(ui: &mut Ui<'_>, title: &str) -> bool {
    ui.row([Fit, Flex(1)], |ui| {
        let back = ui.add(Button::from_icon(&icons::LEFT).flat());
        ui.heading(title);
        back.clicked() || ui.back_pressed()
    })
}
