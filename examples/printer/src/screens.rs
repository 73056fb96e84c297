//! The status bar and the five tabs, in landscape and portrait.

use core::fmt::Display;

use ssd2119_widgets::{
    Align, Button, Card, Chart, Icon, Label,
    Length::{Fit, Flex, Px},
    List, TextField, Ui, VerticalAlign, icons,
};

use crate::{
    AMBER, GREEN, Job, Printer, Question,
    card::{self, FILES},
    machine::HISTORY,
    words::LANGUAGES,
};

type Show = fn(&mut Printer, &mut Ui<'_>);

const TABS: [(&Icon, Show); 5] = [
    (&icons::HOME, Printer::home),
    (&icons::FOLDER, Printer::files),
    (&icons::MOVE, Printer::jog),
    (&icons::CHART, Printer::chart),
    (&icons::SETTINGS, Printer::settings),
];
const JOG_STEPS: [i16; 3] = [1, 10, 50];

impl Printer {
    /// Lets the machine run, and describes the current screen.
    pub fn show(&mut self, ui: &mut Ui<'_>) {
        let (next_ms, finished) = self.machine.run(ui.now_ms());
        ui.request_frame(next_ms);
        if finished {
            self.toast.show(self.words().finished);
        }
        ui.column([Px(20), Flex(1), Fit], |ui| {
            self.status_bar(ui);
            TABS[self.tab].1(self, ui);
            ui.tabs(&mut self.tab, &TABS.map(|(icon, _)| icon));
        });
        self.ask(ui);
        ui.toast(&mut self.toast);
        ui.set_theme(self.theme());
    }

    fn status_bar(&self, ui: &mut Ui<'_>) {
        let (words, theme) = (self.words(), ui.theme());
        let (color, state) = match self.machine.job {
            Some(job) if job.paused => (theme.outline, words.paused),
            _ if self.machine.is_heating() => (AMBER, words.heating),
            Some(_) => (theme.accent, words.printing),
            None => (GREEN, words.ready),
        };
        ui.row([Fit, Flex(1), Px(20)], |ui| {
            ui.status_light(color, state);
            ui.add(
                Label::new(&self.name)
                    .color(theme.muted)
                    .align(Align::Right),
            );
            ui.label(icons::WIFI);
        });
    }

    fn home(&mut self, ui: &mut Ui<'_>) {
        let columns = if is_landscape(ui) { 2 } else { 1 };
        ui.column([Flex(1), Px(68)], |ui| {
            ui.grid(columns, 2, |ui, heater| self.tile(ui, heater));
            match self.machine.job {
                Some(job) => self.job(ui, job),
                None => {
                    let choose = Button::new(self.words().choose_file).icon(&icons::FOLDER);
                    if ui.add(choose.primary()).clicked() {
                        self.tab = 1;
                    }
                }
            }
        });
    }

    fn tile(&mut self, ui: &mut Ui<'_>, index: usize) {
        let (heater, words, theme) = (&self.machine.heaters[index], self.words(), ui.theme());
        let mut tile = Card::new(|ui| {
            ui.column([Flex(1), Flex(1)], |ui| {
                ui.set_gap(0);
                ui.row([Flex(1), Px(24)], |ui| {
                    ui.add(Label::new(words.heaters[index]).color(theme.muted));
                    ui.icon(&icons::THERMOMETER);
                });
                ui.row([Fit, Flex(1)], |ui| {
                    ui.heading(format_args!("{} °C", heater.actual));
                    let target: &dyn Display = if heater.target == 0 {
                        &words.off
                    } else {
                        &heater.target
                    };
                    ui.add(Label::new(target).color(theme.muted).align(Align::Right));
                });
            });
        });
        if heater.target > 0 {
            tile = tile.border(2, AMBER);
        }
        if ui.add(tile.tappable()).clicked() {
            self.question = Some(Question::Temperature(index));
        }
    }

    fn job(&mut self, ui: &mut Ui<'_>, job: Job) {
        ui.card(|ui| {
            ui.column([Flex(1)], |ui| {
                ui.aligned_row(VerticalAlign::Center, [Flex(1), Fit, Fit], |ui| {
                    ui.column([], |ui| {
                        ui.add(Label::new(job.name).marquee());
                        ui.progress_bar(job.percent, 0..=100);
                    });
                    let icon = if job.paused {
                        &icons::PLAY
                    } else {
                        &icons::PAUSE
                    };
                    if ui.add(Button::from_icon(icon)).clicked() {
                        self.machine.job = Some(Job {
                            paused: !job.paused,
                            ..job
                        });
                    }
                    if ui.add(Button::from_icon(&icons::STOP).danger()).clicked() {
                        self.question = Some(Question::Abort);
                    }
                });
            });
        });
    }

    fn files(&mut self, ui: &mut Ui<'_>) {
        let words = self.words();
        let list = List::new(&mut self.files, FILES.len(), |ui, row| {
            ui.aligned_row(VerticalAlign::Center, [Px(card::SIDE), Flex(1)], |ui| {
                ui.external_image(card::thumbnail(row));
                ui.column([], |ui| {
                    let (file, muted) = (&FILES[row], ui.theme().muted);
                    ui.set_gap(0);
                    ui.add(Label::new(file.name).max_lines(1));
                    ui.add(
                        Label::new(format_args!("{} {}", file.minutes, words.minutes)).color(muted),
                    );
                });
            });
        });
        let folder = |row: usize| FILES.get(row).map(|file| file.folder);
        let list =
            list.sections(|row| folder(row).filter(|_| folder(row.wrapping_sub(1)) != folder(row)));
        if ui.add(list.row_height(50)).clicked() {
            match self.machine.job {
                Some(_) => self.toast.show(words.busy),
                None => self.question = self.files.selected().map(Question::Print),
            }
        }
    }

    fn jog(&mut self, ui: &mut Ui<'_>) {
        #[rustfmt::skip]
        const PAD: [Option<(&str, usize, i16)>; 12] = [
            None,                Some(("Y+", 1, 1)),  None,               Some(("Z+", 2, 1)),
            Some(("X−", 0, -1)), None,                Some(("X+", 0, 1)), None,
            None,                Some(("Y−", 1, -1)), None,               Some(("Z−", 2, -1)),
        ];
        const HOME: usize = 5;
        let (landscape, is_idle) = (is_landscape(ui), self.machine.job.is_none());
        let both = |ui: &mut Ui<'_>| {
            ui.grid(4, PAD.len(), |ui, index| {
                if let Some((text, axis, sign)) = PAD[index] {
                    let moved = ui
                        .add(Button::new(text).repeat().enabled(is_idle))
                        .clicked();
                    if moved && !self.machine.jog(axis, sign * JOG_STEPS[self.jog_step]) {
                        self.toast.show(self.words().at_end);
                    }
                } else if index == HOME
                    && ui
                        .add(Button::from_icon(&icons::HOME).primary().enabled(is_idle))
                        .clicked()
                {
                    self.machine.position = [0; 3];
                }
            });
            ui.column([Flex(1), Fit], |ui| {
                ui.grid(if landscape { 1 } else { 3 }, 3, |ui, axis| {
                    let (name, at) = (["X", "Y", "Z"][axis], self.machine.position[axis]);
                    ui.add(Label::new(format_args!("{name} {at}")).align(Align::Center));
                });
                ui.tabs(&mut self.jog_step, &JOG_STEPS);
            });
        };
        match landscape {
            true => ui.row([Flex(1), Px(108)], both),
            false => ui.column([Flex(1), Px(68)], both),
        }
    }

    fn chart(&mut self, ui: &mut Ui<'_>) {
        let ([nozzle, bed], names) = (&self.machine.heaters, self.words().heaters);
        let chart = Chart::new()
            .line(names[0], nozzle.history.oldest_ordered())
            .line(names[1], bed.history.oldest_ordered());
        ui.add(chart.unit("°C").capacity(HISTORY).x_range(-60..=0, " s"));
    }

    fn settings(&mut self, ui: &mut Ui<'_>) {
        let words = self.words();
        ui.column([], |ui| {
            ui.row([Px(80), Flex(1)], |ui| {
                ui.label(words.language_label);
                ui.drop_down(&mut self.language, &LANGUAGES);
            });
            ui.row([Px(80), Flex(1)], |ui| {
                ui.label(words.name);
                let name = TextField::new(&mut self.name).cancellable();
                ui.add(name.layouts(words.keyboards).words(&words.entry));
            });
            ui.switch(&mut self.dark, words.dark);
        });
    }
}

fn is_landscape(ui: &Ui<'_>) -> bool {
    ui.screen().width() > ui.screen().height()
}
