//! The questions that the printer asks.

use ssd2119_widgets::{
    Button,
    Length::{Flex, Px},
    NumberField, Ui, VerticalAlign,
};

use crate::{
    GREEN, Printer, Question,
    card::{self, FILES},
};

impl Printer {
    pub(crate) fn ask(&mut self, ui: &mut Ui<'_>) {
        // A print that has finished meanwhile can no longer be aborted.
        self.question
            .take_if(|question| *question == Question::Abort && self.machine.job.is_none());
        let Some(question) = self.question else {
            return;
        };
        let mut answered = false;
        let dialog = ui.dialog(|ui| {
            answered = match question {
                Question::Temperature(heater) => self.set_temperature(ui, heater),
                Question::Print(file) => self.confirm_print(ui, file),
                Question::Abort => self.confirm_abort(ui),
            };
        });
        if answered || dialog.dismissed() {
            self.question = None;
        }
    }

    fn set_temperature(&mut self, ui: &mut Ui<'_>, index: usize) -> bool {
        let (words, heater) = (self.words(), &mut self.machine.heaters[index]);
        ui.heading(words.heaters[index]);
        let field = NumberField::new(&mut heater.target, 0..=heater.limit)
            .unit("°C")
            .step(5);
        let mut is_set = ui
            .add(field.hint(words.heaters[index]).words(&words.entry))
            .confirmed();
        let presets = [
            (words.off, 0),
            ("PLA", heater.usual[0]),
            ("PETG", heater.usual[1]),
        ];
        ui.grid(3, 3, |ui, index| {
            if ui.button(presets[index].0).clicked() {
                (heater.target, is_set) = (presets[index].1, true);
            }
        });
        is_set | ui.button(words.close).clicked()
    }

    fn confirm_print(&mut self, ui: &mut Ui<'_>, file: usize) -> bool {
        let words = self.words();
        ui.aligned_row(VerticalAlign::Center, [Px(card::SIDE), Flex(1)], |ui| {
            ui.external_image(card::thumbnail(file));
            ui.label(FILES[file].name);
        });
        ui.row([Flex(1); 2], |ui| {
            let cancelled = ui.button(words.cancel).clicked();
            let confirmed = ui.add(Button::new(words.print).color(GREEN)).clicked();
            if confirmed {
                self.machine.start(file);
                self.tab = 0;
            }
            cancelled || confirmed
        })
    }

    /// The harmless answer comes first, so an encoder starts on it.
    fn confirm_abort(&mut self, ui: &mut Ui<'_>) -> bool {
        let words = self.words();
        ui.heading(words.abort_question);
        ui.label(words.abort_warning);
        let goes_on = ui.button(words.go_on).clicked();
        let aborted = ui.add(Button::new(words.abort).danger()).clicked();
        if aborted {
            self.machine.stop();
            self.toast.show(words.aborted);
        }
        goes_on || aborted
    }
}
