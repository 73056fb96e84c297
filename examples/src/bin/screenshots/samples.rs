//! One small picture of each widget.

use std::sync::Mutex;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use ssd2119_widgets::{
    Button, Card, Chart, Column, Gauge, Gui, Label,
    Length::{Fit, Flex, Px},
    LineChart, List, ListState, NumberField, Roller, ScrollState, Table, TextField, Theme, Toast,
    Ui,
    heapless::String,
    icons,
    preview::Picture,
};

const WIDTH: u32 = 200;
/// A scroll area makes room for its bar in its second frame.
static SCROLL: Mutex<ScrollState> = Mutex::new(ScrollState::new());

/// The height that it has, and what is shown there.
type Sample = (u32, fn(&mut Ui<'_>));

pub(crate) const ALL: [(&str, Sample); 26] = [
    (
        "label",
        (50, |ui| _ = (ui.heading("Pump"), ui.label("1,470 rpm"))),
    ),
    (
        "marquee",
        (20, |ui| {
            _ = ui.add(Label::new("A title that is too long for its line").marquee())
        }),
    ),
    (
        "button",
        (36, |ui| {
            ui.row([Flex(1), Flex(1), Fit], |ui| {
                ui.button("Stop");
                ui.add(Button::new("Start").primary());
                ui.add(Button::from_icon(&icons::TRASH).danger());
            })
        }),
    ),
    ("checkbox", (36, |ui| _ = ui.checkbox(&mut true, "Sync"))),
    ("switch", (36, |ui| _ = ui.switch(&mut true, "Lamp"))),
    (
        "radio",
        (36, |ui| {
            ui.row([], |ui| _ = ui.radio_group(&mut 0, &["Low", "High"]))
        }),
    ),
    ("slider", (36, |ui| _ = ui.slider(&mut 60u8, 0..=100))),
    ("stepper", (36, |ui| _ = ui.stepper(&mut 3u8, 1..=9))),
    (
        "roller",
        (72, |ui| {
            ui.column([Flex(1)], |ui| {
                ui.row([Flex(1); 2], |ui| {
                    ui.add(Roller::new(&mut 6u8, 0..=23).wrap());
                    ui.add(Roller::new(&mut 30u8, 0..=55).step(5));
                })
            })
        }),
    ),
    (
        "tabs",
        (36, |ui| _ = ui.tabs(&mut 1, &["Off", "Heat", "Cool"])),
    ),
    (
        "drop-down",
        (36, |ui| _ = ui.drop_down(&mut 0, &["Celsius", "Kelvin"])),
    ),
    (
        "text-field",
        (36, |ui| {
            _ = ui.add(TextField::new(&mut String::<8>::new()).hint("Name"))
        }),
    ),
    (
        "number-field",
        (36, |ui| {
            _ = ui.add(
                NumberField::new(&mut 1250u16, 0..=3000)
                    .decimals(2)
                    .unit("V"),
            )
        }),
    ),
    ("progress", (8, |ui| _ = ui.progress_bar(40u8, 0..=100))),
    ("spinner", (28, |ui| _ = ui.spinner())),
    (
        "status-light",
        (20, |ui| {
            _ = ui.status_light(Rgb888::CSS_SEA_GREEN, "Online")
        }),
    ),
    (
        "gauge",
        (70, |ui| {
            ui.column([Flex(1)], |ui| {
                ui.row([Px(80), Flex(1)], |ui| {
                    ui.add(Gauge::new(62u8, 0..=100).text(62));
                    ui.add(LineChart::new([20u8, 45, 30, 70, 62], 0..=100));
                })
            })
        }),
    ),
    (
        "chart",
        (110, |ui| {
            _ = ui.column([Flex(1)], |ui| {
                ui.add(
                    Chart::new()
                        .bars("Used", [4u8, 6, 3, 7])
                        .line("Made", [1u8, 3, 5, 4]),
                )
            })
        }),
    ),
    (
        "icon",
        (36, |ui| {
            ui.row([], |ui| {
                for icon in [
                    &icons::WIFI,
                    &icons::BATTERY_FULL,
                    &icons::HOME,
                    &icons::SETTINGS,
                    &icons::WARNING,
                ] {
                    ui.icon(icon);
                }
            })
        }),
    ),
    (
        "list",
        (100, |ui| {
            let mut state = ListState::new();
            state.select(Some(1));
            let list = List::new(&mut state, 9, |ui, row| {
                _ = ui.label(["Ash", "Aspen", "Beech"][row % 3])
            });
            ui.add(
                list.row_height(32)
                    .sections(|row| (row % 2 == 0).then_some(["A", "B"][row / 2 % 2])),
            );
        }),
    ),
    (
        "table",
        (94, |ui| {
            let columns = [Column::new("Part", Flex(1)), Column::new("Stock", Fit)];
            let cells = [["Bolt", "120"], ["Nut", "85"]];
            let mut state = ListState::new();
            let table = Table::new(&mut state, &columns, 2, |ui, row, column| {
                _ = ui.label(cells[row][column])
            });
            ui.add(table.row_height(30));
        }),
    ),
    (
        "scroll-area",
        (56, |ui| {
            _ = ui.scroll_area(&mut SCROLL.lock().unwrap(), |ui| {
                (0..3).for_each(|_| _ = ui.switch(&mut false, "Valve"));
            })
        }),
    ),
    (
        "pager",
        (56, |ui| {
            _ = ui.pager(&mut 1, 4, |ui, _| _ = ui.card(|ui| ui.label("Kitchen")))
        }),
    ),
    (
        "card",
        (40, |ui| {
            let card = Card::new(|ui| _ = ui.label("Nozzle")).border(2, Rgb888::CSS_CORAL);
            ui.add(card.gradient(Rgb888::WHITE, Rgb888::CSS_PEACH_PUFF));
        }),
    ),
    (
        "dialog",
        (94, |ui| {
            _ = ui.dialog(|ui| _ = (ui.label("Saved"), ui.button("OK")))
        }),
    ),
    (
        "toast",
        (36, |ui| {
            let mut toast = Toast::new();
            toast.show("Saved");
            ui.toast(&mut toast);
        }),
    ),
];

pub(crate) fn picture((height, show): Sample) -> Result<Picture, ssd2119_widgets::Error> {
    let (mut gui, mut picture): (Gui, _) = (
        Gui::new(Theme::DAY),
        Picture::new(Size::new(WIDTH, height + 16)),
    );
    // A layout settles within three more frames.
    for _ in 0..4 {
        gui.draw(&mut picture, &mut [0; 2560], 0, show)?;
    }
    Ok(picture)
}
