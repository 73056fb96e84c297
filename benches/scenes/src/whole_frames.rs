//! The scenes that are timed whole on an emulated Pico. A new row of [`CASES`] is all that the
//! programs in `benches/pico` and their runner need.

use embedded_graphics::image::ImageRawBE;
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use ssd2119_widgets::Length::{Fit, Flex, Px};
use ssd2119_widgets::{Align, Gauge, Gui, Label, LineChart, ListState, ScrollState, Theme, Ui};

use crate::ui::{ROWS, RowText, TITLE};
use crate::{SCREEN, SCREEN_PIXELS};

/// How fast the finger moves up the glass.
pub const DRAG_PIXELS_A_SECOND: u32 = 250;
/// How many pictures the live screen shows before it rests.
pub const LIVE_FRAMES: u32 = 60;
const CHART_POINTS: u32 = 60;
const ROOMS: [&str; 6] = [
    "Kitchen",
    "Living room",
    "Bedroom",
    "Study",
    "Workshop",
    "Garage",
];

/// Every case, in the order of the reports.
pub static CASES: &[Case] = &[
    Case::new("list", Screen::list, Action::Drag, 33_300),
    Case::new("cards", Screen::cards, Action::Drag, 45_000),
    Case::scrolled("list-scrolled", Screen::list),
    Case::scrolled("cards-scrolled", Screen::cards),
    Case::new("live", Screen::live, Action::Animate, 16_700),
    Case::whole("whole-list", Screen::list),
    Case::whole("whole-cards", Screen::cards),
    Case::whole("whole-live", Screen::live),
    Case::whole("whole-image", Screen::image),
    Case::whole("whole-gradient", Screen::gradient),
];

/// What happens to a screen while it is timed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// It is painted for the first time.
    Appear,
    /// After that, it changes in every frame.
    Animate,
    /// After that, a finger drags it.
    Drag,
}

/// A screen, how it is shown and used, and the time that an update may take.
#[derive(Debug)]
pub struct Case {
    /// The name in reports and on the command line.
    pub name: &'static str,
    /// What is timed.
    pub action: Action,
    /// The limit for the async program's slowest update.
    pub limit_us: u32,
    /// Whether the limit also holds for the blocking program, which cannot paint while it sends.
    pub limits_blocking: bool,
    /// Whether the chip may move the picture.
    pub hardware_scroll: bool,
    theme: Theme,
    show: Show,
}

type Show = fn(&mut Screen, &mut Ui<'_>);

impl Case {
    const fn new(name: &'static str, show: Show, action: Action, limit_us: u32) -> Self {
        Self {
            name,
            action,
            limit_us,
            limits_blocking: false,
            hardware_scroll: false,
            theme: Theme::DAY,
            show,
        }
    }

    const fn scrolled(name: &'static str, show: Show) -> Self {
        Self {
            limits_blocking: true,
            hardware_scroll: true,
            ..Self::new(name, show, Action::Drag, 16_700)
        }
    }

    const fn whole(name: &'static str, show: Show) -> Self {
        Self::new(name, show, Action::Appear, 105_000)
    }

    /// A toolkit in this case's theme.
    #[inline(always)]
    pub fn gui(&self) -> Gui {
        Gui::new(self.theme)
    }
}

/// The state of a case's screen.
#[derive(Debug)]
pub struct Screen {
    case: &'static Case,
    frame: u32,
    list: ListState,
    scroll: ScrollState,
    lights: [(bool, u8); ROOMS.len()],
}

impl Screen {
    /// The screen before its first frame.
    pub fn new(case: &'static Case) -> Self {
        Self {
            case,
            frame: 0,
            list: ListState::new(),
            scroll: ScrollState::new(),
            lights: core::array::from_fn(|room| (room % 3 != 1, 80 - 13 * room as u8)),
        }
    }

    /// Describes the screen.
    pub fn show(&mut self, ui: &mut Ui<'_>) {
        (self.case.show)(self, ui);
        if self.case.action == Action::Animate && self.frame + 1 < LIVE_FRAMES {
            self.frame += 1;
            ui.request_frame(0);
        }
    }

    fn list(&mut self, ui: &mut Ui<'_>) {
        ui.heading(TITLE);
        ui.list(&mut self.list, ROWS as usize, |ui, row| {
            ui.label(RowText(row as u32));
        });
    }

    fn cards(&mut self, ui: &mut Ui<'_>) {
        ui.heading("Lights");
        ui.scroll_area(&mut self.scroll, |ui| {
            for (room, (on, level)) in ROOMS.into_iter().zip(&mut self.lights) {
                ui.card(|ui| {
                    ui.switch(on, room);
                    ui.row([Flex(1), Px(52)], |ui| {
                        ui.slider(level, 0..=100);
                        ui.add(Label::new(format_args!("{level} %")).align(Align::Right));
                    });
                });
            }
        });
    }

    fn live(&mut self, ui: &mut Ui<'_>) {
        let history = self.frame..self.frame + CHART_POINTS;
        let load = reading(history.end - 1);
        ui.column([Fit, Flex(1)], |ui| {
            ui.heading("Motor");
            ui.row([Flex(2), Flex(3)], |ui| {
                ui.add(
                    Gauge::new(load, 0..=100)
                        .text(format_args!("{load} %"))
                        .caption("Load"),
                );
                ui.add(LineChart::new(history.map(reading), 0..=100));
            });
        });
    }

    fn image(&mut self, ui: &mut Ui<'_>) {
        static BYTES: [u8; 2 * SCREEN_PIXELS] = picture();
        static IMAGE: ImageRawBE<'_, Rgb565> = ImageRawBE::new(&BYTES, SCREEN.width);
        let screen = ui.screen();
        ui.painter().image(screen, &IMAGE);
    }

    fn gradient(&mut self, ui: &mut Ui<'_>) {
        let screen = ui.screen();
        let (top, bottom) = (Rgb888::new(190, 230, 255), Rgb888::new(130, 110, 225));
        ui.painter().gradient(screen, 0, top, bottom);
        self.cards(ui);
    }
}

/// A slow wave with a fast one on it, from 15 to 85. No two neighbors are equal.
const fn reading(number: u32) -> u8 {
    (15 + 3 * (number % 40).abs_diff(20) + 2 * (number % 10).abs_diff(5)) as u8
}

/// No two neighbors in a row are equal, as in a photograph.
const fn picture() -> [u8; 2 * SCREEN_PIXELS] {
    let mut bytes = [0; 2 * SCREEN_PIXELS];
    let mut index = 0;
    while index < SCREEN_PIXELS {
        let (x, y) = (index % SCREEN.width as usize, index / SCREEN.width as usize);
        let color = (x / 10) << 11 | (y / 4) << 5 | (x ^ y) & 31;
        (bytes[2 * index], bytes[2 * index + 1]) = ((color >> 8) as u8, color as u8);
        index += 1;
    }
    bytes
}
