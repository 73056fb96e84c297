//! A 3D printer's screens, over a made-up machine and SD card.
#![no_std]

mod card;
mod dialogs;
mod machine;
mod screens;
mod words;

use embedded_graphics_core::pixelcolor::Rgb888;
pub use machine::{Heater, Job, Machine};
use ssd2119_widgets::{Gui, ImageSource, ListState, Theme, Toast, heapless::String};
use words::{LANGUAGES, Words};

const DAY: Theme = Theme::DAY.with_full_fonts();
const NIGHT: Theme = Theme::NIGHT.with_full_fonts();
const GREEN: Rgb888 = Rgb888::new(24, 150, 84);
const AMBER: Rgb888 = Rgb888::new(235, 140, 20);

/// A toolkit with room for each of the printer's screens.
pub type PrinterGui = Gui<72, 1024>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Question {
    /// The index of a heater.
    Temperature(usize),
    /// The index of a file.
    Print(usize),
    Abort,
}

/// The printer, and the state of its screens. It is also where the thumbnails are read from.
#[derive(Debug)]
pub struct Printer {
    /// Whether it uses the dark theme.
    pub dark: bool,
    /// What the screens show and command.
    pub machine: Machine,
    name: String<32>,
    language: usize,
    tab: usize,
    jog_step: usize,
    files: ListState,
    question: Option<Question>,
    toast: Toast<&'static str>,
}

impl Printer {
    /// A printer that is idle and cold.
    pub fn new() -> Self {
        Self {
            dark: false,
            machine: Machine::new(),
            name: String::try_from("Workshop").unwrap_or_default(),
            language: 0,
            tab: 0,
            jog_step: 1,
            files: ListState::new(),
            question: None,
            toast: Toast::new(),
        }
    }

    /// A toolkit in the printer's theme.
    #[inline(always)]
    pub fn gui(&self) -> PrinterGui {
        Gui::new(self.theme())
    }

    /// The name that the user has given it.
    pub fn name(&self) -> &str {
        &self.name
    }

    fn theme(&self) -> Theme {
        if self.dark { NIGHT } else { DAY }
    }

    fn words(&self) -> &'static Words {
        &LANGUAGES[self.language]
    }
}

impl Default for Printer {
    fn default() -> Self {
        Self::new()
    }
}

impl ImageSource for Printer {
    fn read(&mut self, id: u32, offset: usize, buffer: &mut [u8]) -> usize {
        card::read_thumbnail(id as usize, offset, buffer)
    }
}
