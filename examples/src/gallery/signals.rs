//! The pages of style and of feedback.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use ssd2119_widgets::{
    Button, Card, Label,
    Length::{Fit, Flex},
    Theme, Toast, Ui,
};

const GREEN: Rgb888 = Rgb888::new(24, 150, 84);

#[derive(Debug, Default)]
pub(super) struct Signals {
    toast: Toast<&'static str>,
    level: u8,
    running: bool,
}

impl Signals {
    pub(super) fn style(&mut self, ui: &mut Ui<'_>) {
        ui.row([Flex(1); 2], |ui| {
            ui.add(Button::new("Green").color(GREEN));
            ui.add(Button::new("Gold").color(Rgb888::CSS_GOLD));
        });
        let hot = ui.theme().with_accent(ui.theme().danger);
        let bordered = Card::new(|ui| _ = ui.slider(&mut self.level, 0..=100));
        ui.with_theme(&hot, |ui| ui.add(bordered.border(2, hot.accent)));
        ui.with_theme(&Theme::NIGHT.with_full_fonts(), |ui| {
            let card = Card::new(|ui| {
                ui.heading("A theme for one card");
                ui.switch(&mut self.running, "On a gradient");
            });
            ui.add(card.gradient(Rgb888::new(24, 70, 150), Rgb888::new(60, 24, 110)));
        });
    }

    pub(super) fn feedback(&mut self, ui: &mut Ui<'_>) {
        ui.card(|ui| {
            ui.row([Flex(1), Fit], |ui| {
                if self.running {
                    ui.status_light(GREEN, "Running");
                    ui.spinner();
                } else {
                    ui.status_light(ui.theme().outline, "Stopped");
                }
            });
            ui.progress_bar(u8::from(self.running), 0..=1);
        });
        ui.card(|ui| {
            ui.add(
                Label::new("A label that is too long for its line can scroll to its end").marquee(),
            )
        });
        if ui
            .add(Button::new(if self.running { "Stop" } else { "Start" }).primary())
            .clicked()
        {
            self.running ^= true;
            self.toast.show(if self.running {
                "Started"
            } else {
                "All stopped"
            });
        }
        ui.toast(&mut self.toast);
    }
}
