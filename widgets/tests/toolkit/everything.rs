//! One screen with every widget on it, for random input.

use embedded_graphics::{
    image::ImageRawBE,
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use ssd2119_widgets::{
    Align, Button, Card, Chart, Column, Gauge, Label, Length::*, LineChart, ListState, NumberField,
    Response, Roller, ScrollState, Sense, Stepper, Table, TextField, Theme, Toast, Ui,
    VerticalAlign, heapless::String, icons,
};

static IMAGE: ImageRawBE<'_, Rgb565> = ImageRawBE::new(&[0x5A; 2 * 20 * 20], 20);

#[derive(Debug, Default)]
pub(crate) struct Everything {
    /// Whether any widget was pressed in the last frame.
    pub(crate) pressed: bool,
    pub(crate) clicks: u32,
    tab: usize,
    dialog: bool,
    flags: [bool; 3],
    choice: usize,
    levels: [u8; 8],
    text: String<12>,
    list: ListState,
    scroll: ScrollState,
    page: usize,
    table: ListState,
    toast: Toast<u32>,
}

impl Everything {
    fn note(&mut self, response: Response) -> bool {
        self.pressed |= response.pressed();
        self.clicks += u32::from(response.clicked());
        response.clicked()
    }

    pub(crate) fn show(ui: &mut Ui<'_>, this: &mut Self) {
        this.pressed = false;
        let response = ui.tabs(&mut this.tab, &["Form", "List", "Plot", "More"]);
        this.note(response);
        match this.tab {
            0 => {
                let mut scroll = this.scroll;
                ui.scroll_area(&mut scroll, |ui| this.form(ui));
                this.scroll = scroll;
            }
            1 => this.list(ui),
            2 => this.plot(ui),
            _ => this.more(ui),
        }
        ui.toast(&mut this.toast);
        if this.dialog {
            let dialog = ui.dialog(|ui| {
                ui.label(format_args!(
                    "{} clicks so far, and {:?} typed",
                    this.clicks, this.text
                ));
                let response = ui.drop_down(&mut this.choice, &[1, 22, 333]);
                this.note(response);
                this.dialog = !this.note(ui.button("Close"));
            });
            this.dialog &= !dialog.dismissed();
        }
    }

    fn form(&mut self, ui: &mut Ui<'_>) {
        ui.row([Flex(1), Flex(1), Fit], |ui| {
            self.dialog |= self.note(ui.add(Button::new("Dialog").primary()));
            self.note(ui.add(Button::new(self.clicks).repeat().enabled(!self.flags[0])));
            if self.note(ui.add(Button::from_icon(&icons::MENU).long_press())) {
                ui.set_theme(if self.clicks.is_multiple_of(2) {
                    Theme::NIGHT
                } else {
                    Theme::LIGHT
                });
            }
        });
        let responses = [
            ui.slider(&mut self.levels[0], 0..=255),
            ui.card(|ui| ui.switch(&mut self.flags[0], self.levels[0])),
            ui.add(TextField::new(&mut self.text).hint("Text")),
            ui.checkbox(&mut self.flags[1], "Ünïcödé 你"),
            ui.add(Stepper::new(&mut self.levels[1], 0..=200).step(7)),
            ui.drop_down(&mut self.choice, &["a", "b", "c", "d", "e", "f", "g"]),
            ui.radio_group(&mut self.choice, &["One", "Two"]),
        ];
        responses
            .into_iter()
            .for_each(|response| _ = self.note(response));
    }

    fn list(&mut self, ui: &mut Ui<'_>) {
        let mut pressed = false;
        let rows = if self.flags[2] { 7 } else { 5000 };
        ui.list(&mut self.list, rows, |ui, row| {
            ui.row([Px(70), Flex(1)], |ui| {
                ui.label(format_args!("Row {row}"));
                pressed |= match row % 4 {
                    0 => ui.slider(&mut self.levels[row / 4 % 8], 0..=255).pressed(),
                    1 => ui.switch(&mut self.flags[2], "Few").pressed(),
                    _ => false,
                };
            });
        });
        self.pressed |= pressed;
    }

    fn more(&mut self, ui: &mut Ui<'_>) {
        let mut page = self.page;
        let pages = ui.pager(&mut page, 3, |ui, page| match page {
            0 => ui.aligned_row(VerticalAlign::Center, [Flex(1); 3], |ui| {
                let roller = ui.add(Roller::new(&mut self.levels[4], 0..=59).wrap());
                let field = ui.add(NumberField::new(&mut self.levels[5], 0..=200).step(3));
                let tile = Card::new(|ui| _ = ui.status_light(Rgb888::RED, "Tell"));
                if self.note(ui.add(tile.gradient(Rgb888::WHITE, Rgb888::CYAN).tappable())) {
                    self.toast.show_for(self.clicks, 700);
                }
                self.pressed |= roller.pressed() || field.pressed();
            }),
            1 => {
                let columns = [Column::new("Row", Flex(1)), Column::new("Bar", Flex(2))];
                ui.add(Table::new(
                    &mut self.table,
                    &columns,
                    40,
                    |ui, row, column| {
                        match column {
                            0 => ui.label(row),
                            _ => ui.progress_bar(self.levels[row % 8], 0..=255),
                        };
                    },
                ));
            }
            _ => _ = ui.add(Chart::new().bars("A", self.levels).line("B", [3u8, 200, 9])),
        });
        (self.page, self.pressed) = (page, self.pressed || pages.pressed());
    }

    fn plot(&mut self, ui: &mut Ui<'_>) {
        let pad = ui.gesture_area(
            Sense::TAP | Sense::DRAG_X | Sense::DRAG_Y | Sense::PINCH,
            |ui| {
                let level = self.levels[2];
                ui.row([Flex(1), Flex(1)], |ui| {
                    ui.add(Gauge::new(level, 0..=255).text(level));
                    ui.add(LineChart::new(self.levels, 0..=255));
                });
                ui.progress_bar(level, 0..=255);
                ui.row([Px(24), Px(40), Flex(1)], |ui| {
                    ui.image(&IMAGE);
                    let circle = Circle::new(Point::zero(), u32::from(level / 8));
                    ui.drawable(
                        Size::new(32, 32),
                        &circle.into_styled(PrimitiveStyle::with_fill(Rgb888::RED)),
                    );
                    ui.add(
                        Label::new(format_args!("{level} j{}", self.levels[3]))
                            .align(Align::Center),
                    );
                });
            },
        );
        if let Some(finger) = pad.finger() {
            (self.levels[2], self.levels[3]) = (finger.x as u8, finger.y as u8);
        }
        self.note(pad);
    }
}
