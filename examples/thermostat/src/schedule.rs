//! The times of day at which presets start.

use ssd2119_widgets::{
    Align, Button, Column,
    Length::{Flex, Px},
    ListState, Roller, Table, Ui,
};

use crate::{Preset, screens::Degrees};

const COLUMNS: [Column<'_>; 3] = [
    Column::new("From", Px(56)),
    Column::new("Preset", Flex(1)),
    Column::new("Target", Px(56)).align(Align::Right),
];

#[derive(Clone, Copy, Debug)]
struct Start {
    hour: u8,
    minute: u8,
    /// An index.
    preset: usize,
}

#[derive(Debug)]
pub(crate) struct Schedule {
    /// Earliest first.
    starts: [Start; 4],
    table: ListState,
    /// The row whose time is being picked, and the time so far.
    picking: Option<(usize, Start)>,
}

impl Schedule {
    pub(crate) fn new() -> Self {
        let starts = [(6, 30, 0), (8, 15, 1), (17, 0, 2), (22, 30, 4)];
        Self {
            starts: starts.map(|(hour, minute, preset)| Start {
                hour,
                minute,
                preset,
            }),
            table: ListState::new(),
            picking: None,
        }
    }

    pub(crate) fn due_at(&self, hour: u8, minute: u8) -> Option<usize> {
        let start = self
            .starts
            .iter()
            .find(|start| (start.hour, start.minute) == (hour, minute));
        start.map(|start| start.preset)
    }

    pub(crate) fn show(&mut self, ui: &mut Ui<'_>, presets: &[Preset]) {
        let table = Table::new(
            &mut self.table,
            &COLUMNS,
            self.starts.len(),
            |ui, row, column| {
                let Start {
                    hour,
                    minute,
                    preset,
                } = self.starts[row];
                match column {
                    0 => ui.label(format_args!("{hour:02}:{minute:02}")),
                    1 => ui.label(presets[preset].name),
                    _ => ui.label(Degrees(presets[preset].target)),
                };
            },
        );
        if ui.add(table.row_height(36)).clicked() {
            self.picking = self.table.selected().map(|row| (row, self.starts[row]));
            self.table.select(None);
        }
        let Some((row, start)) = &mut self.picking else {
            return;
        };
        let (mut saved, mut cancelled) = (false, false);
        let dialog = ui.dialog(|ui| {
            ui.heading(format_args!("{} starts at", presets[start.preset].name));
            ui.row([Flex(1); 2], |ui| {
                ui.add(Roller::new(&mut start.hour, 0..=23).digits(2).wrap());
                ui.add(
                    Roller::new(&mut start.minute, 0..=55)
                        .step(5)
                        .digits(2)
                        .wrap(),
                );
            });
            ui.row([Flex(1); 2], |ui| {
                cancelled = ui.button("Cancel").clicked();
                saved = ui.add(Button::new("Save").primary()).clicked();
            });
        });
        if saved {
            self.starts[*row] = *start;
            self.starts
                .sort_unstable_by_key(|start| (start.hour, start.minute));
        }
        if saved || cancelled || dialog.dismissed() {
            self.picking = None;
        }
    }
}
