//! The pages of tables, sections, pages and rollers.

use ssd2119_widgets::{
    Align, Button, Chart, Column, Gauge, Label,
    Length::{Fit, Flex, Px},
    List, ListState, Roller, Table, Ui, VerticalAlign,
};

const ROWS: usize = 1_000_000;
const COLUMNS: [Column<'_>; 3] = [
    Column::new("Probe", Flex(1)),
    Column::new("mV", Px(48)).align(Align::Right),
    Column::new("Log", Px(54)).align(Align::Center),
];

#[derive(Debug, Default)]
pub(super) struct Structure {
    table: ListState,
    logged: [bool; 16],
    journal: ListState,
    page: usize,
    channel: usize,
    day: u8,
    hour: u8,
    minute: u8,
}

impl Structure {
    pub(super) fn table(&mut self, ui: &mut Ui<'_>) {
        ui.add(Table::new(
            &mut self.table,
            &COLUMNS,
            self.logged.len(),
            |ui, row, column| {
                match column {
                    0 => ui.label(format_args!("Probe {}", row + 1)),
                    1 => ui.label(row * 769 % 3300),
                    _ => ui.switch(&mut self.logged[row], ""),
                };
            },
        ));
    }

    pub(super) fn sections(&mut self, ui: &mut Ui<'_>) {
        let is_long = |row: usize| row % 3 == 1;
        let list = List::new(&mut self.journal, ROWS, |ui, row| {
            let more = if is_long(row) {
                "\nwith a second line"
            } else {
                ""
            };
            ui.label(format_args!("Event {}{more}", row + 1));
        });
        let list = list.row_heights(|row| if is_long(row) { 52 } else { 36 });
        ui.add(list.sections(|row| (row % 2 == 0).then(|| format!("Day {}", row / 2 + 1))));
    }

    pub(super) fn pages(&mut self, ui: &mut Ui<'_>) {
        ui.pager(&mut self.page, 3, |ui, page| match page {
            0 => ui.column([Flex(1)], |ui| {
                ui.grid(ui.available().width() as usize / 70, 12, |ui, index| {
                    let button = Button::new(index + 1);
                    if ui
                        .add(if index == self.channel {
                            button.primary()
                        } else {
                            button
                        })
                        .clicked()
                    {
                        self.channel = index;
                    }
                });
            }),
            1 => ui.aligned_row(VerticalAlign::Center, [Fit, Flex(1)], |ui| {
                let percent = ui.ease(self.channel as i32 * 9, 400);
                ui.add(Gauge::new(percent, 0..=100).text(percent));
                if ui.button("Next").clicked() {
                    self.channel = (self.channel + 5) % 12;
                }
            }),
            _ => _ = ui.card(|ui| ui.label("Pages follow the finger, and snap when it lifts.")),
        });
    }

    pub(super) fn rollers(&mut self, ui: &mut Ui<'_>) {
        const DAYS: [&str; 3] = ["Daily", "Weekdays", "Weekends"];
        ui.column([Flex(1), Fit], |ui| {
            ui.row([Flex(2), Flex(1), Flex(1)], |ui| {
                ui.add(Roller::new(&mut self.day, 0..=2).names(&DAYS));
                ui.add(Roller::new(&mut self.hour, 0..=23).digits(2).wrap());
                ui.add(Roller::new(&mut self.minute, 0..=59).digits(2).wrap());
            });
            let (day, hour, minute) = (DAYS[usize::from(self.day)], self.hour, self.minute);
            ui.add(Label::new(format_args!("{day} at {hour:02}:{minute:02}")).align(Align::Center));
        });
    }
}

pub(super) fn chart(ui: &mut Ui<'_>) {
    let chart = Chart::new()
        .bars("Used", [42u8, 55, 38, 61, 47])
        .line("Made", [12u8, 31, 44, 52, 26]);
    let days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
    ui.column([Flex(1)], |ui| {
        ui.add(chart.decimals(1).unit("kWh").labels(&days))
    });
}
