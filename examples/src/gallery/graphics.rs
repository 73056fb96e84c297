//! The pages of live data, gestures and drawing.

use embedded_graphics::{
    image::ImageRawBE,
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::{PrimitiveStyle, Triangle},
};
use ssd2119_widgets::{
    Align, Gauge, Icon, Label,
    Length::{Fit, Flex, Px},
    LineChart, Response, Sense, Ui, Widget,
    heapless::HistoryBuf,
    icons::*,
};

const SAMPLES: usize = 32;
const SAMPLE_MS: u32 = 200;
const SIDE: usize = 64;

static GRADIENT: ImageRawBE<'_, Rgb565> = ImageRawBE::new(&gradient(), SIDE as u32);

const fn gradient() -> [u8; SIDE * SIDE * 2] {
    let mut bytes = [0; SIDE * SIDE * 2];
    let mut index = 0;
    while index < SIDE * SIDE {
        let (x, y) = ((index % SIDE) as u16, (index / SIDE) as u16);
        [bytes[2 * index], bytes[2 * index + 1]] =
            ((x / 2) << 11 | y << 5 | (31 - x / 4)).to_be_bytes();
        index += 1;
    }
    bytes
}

#[derive(Debug)]
pub(super) struct Graphics {
    tick: Option<u32>,
    samples: HistoryBuf<u8, SAMPLES>,
    gesture: String,
    offset: Point,
    diameter: i32,
    rating: u8,
}

impl Default for Graphics {
    fn default() -> Self {
        Self {
            tick: None,
            samples: HistoryBuf::new(),
            gesture: "Tap, hold, swipe or pinch".into(),
            offset: Point::zero(),
            diameter: 56,
            rating: 3,
        }
    }
}

impl Graphics {
    pub(super) fn live_data(&mut self, ui: &mut Ui<'_>) {
        let tick = ui.now_ms() / SAMPLE_MS;
        if self.tick.replace(tick) != Some(tick) {
            let phase = f64::from(tick);
            self.samples
                .write((55.0 + 28.0 * (phase / 4.0).sin() + 10.0 * (phase / 1.3).sin()) as u8);
        }
        ui.request_frame(SAMPLE_MS - ui.now_ms() % SAMPLE_MS);
        let load = self.samples.recent().copied().unwrap_or(0);
        let both = |ui: &mut Ui<'_>| {
            ui.add(
                Gauge::new(load, 0..=100)
                    .text(format_args!("{load} %"))
                    .caption("Load"),
            );
            ui.add(LineChart::new(self.samples.oldest_ordered(), 0..=100).capacity(SAMPLES));
        };
        ui.column([Flex(1)], |ui| {
            match ui.screen().width() > ui.screen().height() {
                true => ui.row([Flex(2), Flex(3)], both),
                false => ui.column([Flex(1), Flex(1)], both),
            }
        });
    }

    pub(super) fn gestures(&mut self, ui: &mut Ui<'_>) {
        ui.column([Flex(1), Px(24)], |ui| {
            let area = ui.allocate(Size::zero());
            let sense =
                Sense::TAP | Sense::LONG_PRESS | Sense::DRAG_X | Sense::DRAG_Y | Sense::PINCH;
            let pad = ui.interact(area, sense);
            self.offset += pad.dragged().unwrap_or_default();
            if let Some(pinch) = pad.pinched() {
                self.diameter = pinch.scale(self.diameter).clamp(24, 140);
                self.gesture = "Pinch".into();
            } else if let Some(direction) = pad.swiped() {
                self.gesture = format!("Swipe {direction:?}");
            } else if pad.long_pressed() {
                self.gesture = "Long press".into();
            } else if pad.clicked() {
                self.gesture = if pad.double_clicked() {
                    "Double tap"
                } else {
                    "Tap"
                }
                .into();
            }
            let reach =
                (Point::zero() + area.inset(self.diameter / 2, self.diameter / 2).size()) / 2;
            self.offset = self.offset.component_min(reach).component_max(-reach);

            let theme = ui.theme();
            let puck = area
                .centered(self.diameter, self.diameter)
                .translate(self.offset.x, self.offset.y);
            ui.painter().rect(area, theme.radius, theme.surface);
            ui.painter().outline(area, theme.radius, 1, theme.control);
            ui.painter().rect(puck, u8::MAX, theme.accent);
            ui.add(Label::new(&self.gesture).align(Align::Center));
        });
    }

    pub(super) fn drawing(&mut self, ui: &mut Ui<'_>) {
        let size = Size::new_equal(SIDE as u32);
        let triangle = Triangle::new(Point::new(32, 2), Point::new(62, 61), Point::new(2, 61));
        ui.card(|ui| {
            ui.row([Flex(1), Px(SIDE as u16), Px(SIDE as u16)], |ui| {
                let (area, theme) = (ui.allocate(size), ui.theme());
                let (top, bottom) = (Rgb888::new(24, 101, 222), Rgb888::new(72, 32, 144));
                ui.painter().gradient(area, theme.radius, top, bottom);
                ui.painter()
                    .text(area, "Shade", theme.font, Align::Center, Rgb888::WHITE);
                ui.image(&GRADIENT);
                ui.drawable(
                    size,
                    &triangle.into_styled(PrimitiveStyle::with_fill(Rgb565::CSS_ORANGE)),
                );
            });
        });
        ui.card(|ui| {
            ui.column([Fit, Fit], |ui| {
                ui.label("A widget of your own");
                ui.add(Rating(&mut self.rating));
            });
        });
    }
}

#[rustfmt::skip]
static ICONS: [&Icon; 51] = [
    &WIFI, &WIFI_MEDIUM, &WIFI_LOW, &WIFI_OFF, &BLUETOOTH, &USB, &SIM_CARD, &BATTERY_EMPTY,
    &BATTERY_LOW, &BATTERY_MEDIUM, &BATTERY_FULL, &BATTERY_CHARGING, &POWER, &BOLT, &HOME, &SETTINGS,
    &WARNING, &ERROR, &INFO, &PLAY, &PAUSE, &STOP, &PREVIOUS, &NEXT,
    &VOLUME, &MUTE, &BELL, &CLOCK, &CALENDAR, &SUN, &MOON, &THERMOMETER,
    &FLAME, &SNOWFLAKE, &DROP, &FAN, &LOCK, &UNLOCK, &EYE, &EYE_OFF,
    &FOLDER, &FILE, &SAVE, &TRASH, &EDIT, &SEARCH, &REFRESH, &GLOBE,
    &USER, &MOVE, &CHART,
];

pub(super) fn icons(ui: &mut Ui<'_>) {
    const CELL: i32 = 34;
    ui.card(|ui| {
        ui.set_gap(0);
        let (columns, color) = ((ui.available().width() / CELL).max(1), ui.theme().text);
        for icons in ICONS.chunks(columns as usize) {
            let row = ui.allocate(Size::new(u32::MAX, CELL as u32));
            let first = row.centered(columns * CELL, CELL).split_left(CELL).0;
            for (column, icon) in (0..).zip(icons) {
                let cell = first.translate(column * CELL, 0);
                ui.painter()
                    .icon(cell.centered(Icon::SIZE, Icon::SIZE), icon, color);
            }
        }
    });
}

/// Five dots, made with the public calls only.
struct Rating<'a>(&'a mut u8);

impl Widget for Rating<'_> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        const CELL: i32 = 36;
        let area = ui.allocate(Size::new(5 * CELL as u32, CELL as u32));
        let response = ui.interact(area, Sense::TAP | Sense::DRAG_X | Sense::ADJUST);
        let pointed = response
            .finger()
            .map(|finger| (finger.x - area.left()) / CELL + 1);
        let rating = pointed
            .unwrap_or(i32::from(*self.0) + response.steps())
            .clamp(1, 5);
        let theme = ui.theme();
        for dot in 0..5 {
            let cell = area.split_left(CELL).0.translate(dot * CELL, 0);
            let color = if dot < rating {
                theme.accent
            } else {
                theme.control
            };
            ui.painter().rect(cell.inset(6, 6), u8::MAX, color);
        }
        ui.focus_ring(&response);
        response.with_changed(core::mem::replace(self.0, rating as u8) != rating as u8)
    }
}
