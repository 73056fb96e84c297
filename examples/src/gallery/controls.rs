//! The pages of buttons, toggles, sliders and fields.

use ssd2119_widgets::{
    Align, Button, KeyboardLayout, Label,
    Length::{Flex, Px},
    NumberField, Stepper, TextField, Ui,
    heapless::String,
    icons,
};

#[derive(Debug)]
pub(super) struct Controls {
    count: u32,
    confirming: bool,
    wifi: bool,
    alerts: bool,
    sync: bool,
    fan: usize,
    levels: [u8; 2],
    tenths: i16,
    unit: usize,
    name: String<24>,
    limit: String<8>,
    password: String<32>,
    code: String<8>,
}

impl Default for Controls {
    fn default() -> Self {
        Self {
            count: 0,
            confirming: false,
            wifi: true,
            alerts: false,
            sync: true,
            fan: 1,
            levels: [70, 35],
            tenths: 215,
            unit: 0,
            name: String::new(),
            limit: String::new(),
            password: String::new(),
            code: String::new(),
        }
    }
}

impl Controls {
    pub(super) fn buttons(&mut self, ui: &mut Ui<'_>) {
        ui.card(|ui| {
            ui.add(Label::new(format_args!("Count: {}", self.count)).align(Align::Center))
        });
        ui.row([Flex(1); 2], |ui| {
            self.count += u32::from(ui.add(Button::new("Tap").primary()).clicked());
            self.count += u32::from(
                ui.add(Button::new("Repeat").icon(&icons::PLUS).repeat())
                    .clicked(),
            );
        });
        ui.row([Flex(1); 2], |ui| {
            self.count += 10
                * u32::from(
                    ui.add(Button::new("Hold for 10").long_press())
                        .long_pressed(),
                );
            ui.add(Button::new("Disabled").enabled(false));
        });
        self.confirming |= ui.add(Button::new("Reset").danger()).clicked();
        if self.confirming {
            let dialog = ui.dialog(|ui| {
                ui.heading("Reset the count?");
                ui.label(format_args!(
                    "It stands at {}, and will go back to zero.",
                    self.count
                ));
                ui.row([Flex(1); 2], |ui| {
                    self.confirming = !ui.button("Cancel").clicked();
                    if ui.add(Button::new("Reset").danger()).clicked() {
                        (self.count, self.confirming) = (0, false);
                    }
                });
            });
            self.confirming &= !dialog.dismissed();
        }
    }

    pub(super) fn toggles(&mut self, ui: &mut Ui<'_>) {
        ui.card(|ui| {
            ui.set_gap(0);
            ui.switch(&mut self.wifi, "Wi-Fi");
            ui.switch(&mut self.alerts, "Alerts");
            ui.enabled(self.wifi, |ui| {
                ui.checkbox(&mut self.sync, "Sync over Wi-Fi")
            });
        });
        ui.card(|ui| {
            ui.set_gap(0);
            ui.radio_group(&mut self.fan, &["Quiet", "Normal", "Boost"]);
        });
    }

    pub(super) fn sliders(&mut self, ui: &mut Ui<'_>) {
        for level in &mut self.levels {
            ui.row([Flex(1), Px(52)], |ui| {
                ui.slider(level, 0..=100);
                ui.add(Label::new(format_args!("{level} %")).align(Align::Right));
            });
        }
        ui.row([Px(56), Flex(1)], |ui| {
            ui.label("Mean");
            ui.progress_bar(self.levels[0] + self.levels[1], 0..=200);
        });
        ui.row([Px(56), Flex(1)], |ui| {
            ui.label("Target");
            ui.add(
                Stepper::new(&mut self.tenths, 50..=300)
                    .step(5)
                    .decimals(1)
                    .suffix(" °C"),
            );
        });
    }

    pub(super) fn fields(&mut self, ui: &mut Ui<'_>) {
        field(ui, "Unit", |ui| {
            ui.drop_down(&mut self.unit, &["Celsius", "Fahrenheit", "Kelvin"]);
        });
        field(ui, "Name", |ui| {
            ui.add(TextField::new(&mut self.name).hint("Tap to type"));
        });
        field(ui, "Limit", |ui| {
            ui.add(TextField::new(&mut self.limit).hint("A number").numeric());
        });
    }

    pub(super) fn entry(&mut self, ui: &mut Ui<'_>) {
        const LAYOUTS: [KeyboardLayout; 4] = [
            KeyboardLayout::QWERTY,
            KeyboardLayout::QWERTZ,
            KeyboardLayout::AZERTY,
            KeyboardLayout::RUSSIAN,
        ];
        field(ui, "Name", |ui| {
            ui.add(
                TextField::new(&mut self.name)
                    .hint("Four layouts")
                    .layouts(&LAYOUTS)
                    .cancellable(),
            );
        });
        field(ui, "Secret", |ui| {
            ui.add(
                TextField::new(&mut self.password)
                    .hint("Password")
                    .password()
                    .cancellable(),
            );
        });
        field(ui, "Code", |ui| {
            ui.add(
                TextField::new(&mut self.code)
                    .hint("Hex digits")
                    .filter(|key| key.is_ascii_hexdigit()),
            );
        });
        field(ui, "Target", |ui| {
            ui.add(
                NumberField::new(&mut self.tenths, 50..=300)
                    .decimals(1)
                    .unit("°C")
                    .hint("Target")
                    .step(5),
            );
        });
    }
}

fn field(ui: &mut Ui<'_>, name: &str, control: impl FnOnce(&mut Ui<'_>)) {
    ui.row([Px(56), Flex(1)], |ui| {
        ui.label(name);
        control(ui);
    });
}
