//! The output page, the presets and the screen saver, in landscape and portrait.

use core::fmt::{self, Display};

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use ssd2119_widgets::{
    Align, Area, Button, Card, Column, Label,
    Length::{Fit, Flex, Px},
    NumberField, Response, Table, Ui, VerticalAlign,
    fonts::inter,
    icons,
};

use crate::{Page, SAVER_MS, Supply};

const GREEN: Rgb888 = Rgb888::new(24, 150, 84);
const AMBER: Rgb888 = Rgb888::new(235, 140, 20);
const SAVER_MOVE_MS: u32 = 5000;
const COLUMNS: [Column<'_>; 3] = [
    Column::new("Preset", Flex(1)),
    Column::new("Volts", Px(56)).align(Align::Right),
    Column::new("Amps", Px(56)).align(Align::Right),
];

/// A number, and how many of its digits are decimals.
struct Decimal(u32, u32);

impl Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (unit, digits) = (10u32.pow(self.1), self.1 as usize);
        write!(formatter, "{}.{:0digits$}", self.0 / unit, self.0 % unit)
    }
}

fn volts(centivolts: u16) -> Decimal {
    Decimal(centivolts.into(), 2)
}

fn amps(milliamps: u16) -> Decimal {
    Decimal(milliamps.into(), 3)
}

impl Supply {
    /// Describes the current screen.
    pub fn show(&mut self, ui: &mut Ui<'_>) {
        let is_saving = ui.idle_ms() >= SAVER_MS;
        if is_saving {
            self.saver(ui);
        } else {
            ui.request_frame(SAVER_MS - ui.idle_ms());
            match self.page {
                Page::Output => return self.output(ui),
                Page::Presets => self.presets(ui),
            }
        }
        self.was_away = true;
    }

    fn output(&mut self, ui: &mut Ui<'_>) {
        let measured = self.measured();
        ui.column([Fit, Flex(1), Flex(1), Fit], |ui| {
            ui.row([Flex(1), Fit], |ui| {
                match (self.on, measured.centivolts < self.limits.centivolts) {
                    (false, _) => ui.status_light(ui.theme().outline, "Off"),
                    (true, false) => ui.status_light(GREEN, "Constant V"),
                    (true, true) => ui.status_light(AMBER, "Constant I"),
                };
                if ui.button("Presets").clicked() {
                    self.page = Page::Presets;
                }
            });
            let field = NumberField::new(&mut self.limits.centivolts, 0..=3000).decimals(2);
            let voltage = channel(ui, volts(measured.centivolts), "V", field.hint("Voltage"));
            let field = NumberField::new(&mut self.limits.milliamps, 0..=5000).decimals(3);
            let current = channel(ui, amps(measured.milliamps), "A", field.hint("Current"));
            // After another screen, the encoder goes back to the limit that it was last on.
            let focused = [voltage, current].into_iter().find(Response::focused);
            self.focus = focused.map(|field| field.id()).or(self.focus);
            if core::mem::take(&mut self.was_away)
                && let Some(field) = self.focus
            {
                ui.set_focus(field);
            }
            let button = match self.on {
                true => Button::new("Turn off").danger(),
                false => Button::new("Turn on").color(GREEN),
            };
            self.on ^= ui.add(button.icon(&icons::POWER)).clicked();
        });
        ui.toast(&mut self.toast);
    }

    fn presets(&mut self, ui: &mut Ui<'_>) {
        ui.row([Fit, Flex(1)], |ui| {
            if ui.add(Button::from_icon(&icons::LEFT).flat()).clicked() || ui.back_pressed() {
                self.page = Page::Output;
            }
            ui.heading("Presets");
        });
        let table = Table::new(
            &mut self.table,
            &COLUMNS,
            self.presets.len(),
            |ui, row, column| {
                let (name, levels) = self.presets[row];
                match column {
                    0 => ui.label(name),
                    1 => ui.label(volts(levels.centivolts)),
                    _ => ui.label(amps(levels.milliamps)),
                };
            },
        );
        if ui.add(table).clicked()
            && let Some(row) = self.table.selected()
        {
            // A higher voltage must not reach the load unasked.
            if core::mem::take(&mut self.on) {
                self.toast.show("Output turned off");
            }
            (self.limits, self.page) = (self.presets[row].1, Page::Output);
        }
    }

    /// Dim readings that wander over black. It has no controls, so what ends it does nothing else.
    fn saver(&self, ui: &mut Ui<'_>) {
        let (screen, measured) = (ui.screen(), self.measured());
        let turn = (ui.now_ms() / SAVER_MOVE_MS % 7) as i32;
        let place = screen
            .centered(140, 90)
            .translate((turn - 3) * 14, (turn * 3 % 7 - 3) * 20);
        ui.painter().rect(screen, 0, Rgb888::BLACK);
        ui.place(place, |ui| {
            for (value, unit) in [
                (volts(measured.centivolts), "V"),
                (amps(measured.milliamps), "A"),
            ] {
                let dim = Rgb888::new(90, 100, 110);
                ui.add(
                    Label::new(format_args!("{value} {unit}"))
                        .font(&inter::LARGE)
                        .color(dim)
                        .align(Align::Right),
                );
            }
        });
        ui.request_frame(SAVER_MOVE_MS - ui.now_ms() % SAVER_MOVE_MS);
    }
}

/// A reading and its limit. Digits of one width, aligned on the right, keep the point still.
fn channel(
    ui: &mut Ui<'_>,
    value: Decimal,
    unit: &'static str,
    limit: NumberField<'_, u16>,
) -> Response {
    let is_wide = ui.available().width() >= 300;
    let mut field = Response::new(Area::default());
    let card = Card::new(|ui| {
        let both = |ui: &mut Ui<'_>| {
            ui.row([Flex(1), Px(36)], |ui| {
                ui.set_gap(4);
                ui.add(Label::new(value).font(&inter::READING).align(Align::Right));
                ui.add(
                    Label::new(unit)
                        .font(&inter::READING)
                        .color(ui.theme().muted),
                );
            });
            field = ui.add(limit.unit(unit).step(10));
        };
        match is_wide {
            true => ui.column([Flex(1)], |ui| {
                ui.aligned_row(VerticalAlign::Center, [Flex(1), Px(92)], both)
            }),
            false => ui.column([Flex(1), Fit], both),
        }
    });
    ui.add(card.padding(if is_wide { 4 } else { 6 }));
    field
}
