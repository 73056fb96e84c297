//! A room thermostat. The desktop preview and every firmware example run this same code.
#![no_std]

mod schedule;
mod screens;
mod wifi;

use embedded_graphics_core::pixelcolor::Rgb888;
use ssd2119_widgets::{
    Gui, ListState, Theme,
    heapless::{HistoryBuf, String},
};

use schedule::Schedule;
pub use wifi::Wifi;

/// Temperatures are in tenths of a degree Celsius.
type Tenths = i16;

const HISTORY: usize = 40;

/// A toolkit with room for each of the thermostat's screens.
pub type ThermostatGui = Gui<48, 384>;

/// What the heat pump should do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    /// Nothing.
    Idle,
    /// Warm the room.
    Heating,
    /// Cool the room.
    Cooling,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mode {
    Off,
    Heat,
    Cool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Page {
    Home,
    Settings,
    Wifi,
    Schedule,
}

#[derive(Clone, Copy, Debug)]
struct Preset {
    name: &'static str,
    target: Tenths,
}

/// The thermostat's settings and readings, and the state of its screens.
#[derive(Debug)]
pub struct Thermostat {
    /// Whether it uses the dark theme.
    pub dark: bool,
    /// The choice of a network, which a radio's driver serves.
    pub wifi: Wifi,
    schedule: Schedule,
    room: String<16>,
    mode: Mode,
    target: Tenths,
    temperature: Tenths,
    history: HistoryBuf<Tenths, HISTORY>,
    presets: [Preset; 6],
    page: Page,
    settings_tab: usize,
    preset_list: ListState,
}

impl Thermostat {
    /// A thermostat that is heating a cool living room, with some made-up history.
    pub fn new() -> Self {
        let preset = |name, target| Preset { name, target };
        let mut history = HistoryBuf::new();
        history.extend([
            204, 203, 201, 198, 194, 190, 187, 185, 184, 184, 185, 187, 190, 193, 196, 198,
        ]);
        Self {
            dark: false,
            wifi: Wifi::new(),
            schedule: Schedule::new(),
            room: String::try_from("Living room").unwrap_or_default(),
            mode: Mode::Heat,
            target: 215,
            temperature: 198,
            history,
            presets: [
                preset("Wake", 210),
                preset("Away", 160),
                preset("Home", 215),
                preset("Evening", 220),
                preset("Sleep", 175),
                preset("Holiday", 120),
            ],
            page: Page::Home,
            settings_tab: 0,
            preset_list: ListState::new(),
        }
    }

    /// A toolkit in the thermostat's theme.
    #[inline(always)]
    pub fn gui(&self) -> ThermostatGui {
        Gui::new(self.theme())
    }

    /// Takes a reading of the room, in tenths of a degree Celsius.
    pub fn record(&mut self, temperature: i16) {
        self.temperature = temperature;
        self.history.write(temperature);
    }

    /// Takes the time of day, once a minute. A preset that is due then sets the target.
    pub fn set_time(&mut self, hour: u8, minute: u8) {
        if let Some(preset) = self.schedule.due_at(hour, minute) {
            self.target = self.presets[preset].target;
        }
    }

    /// The last reading.
    pub fn temperature(&self) -> i16 {
        self.temperature
    }

    /// The temperature that the user wants.
    pub fn target(&self) -> i16 {
        self.target
    }

    /// What the heat pump should do now.
    pub fn activity(&self) -> Activity {
        match self.mode {
            Mode::Heat if self.temperature < self.target => Activity::Heating,
            Mode::Cool if self.temperature > self.target => Activity::Cooling,
            _ => Activity::Idle,
        }
    }

    /// Warm while it heats, and the stock blue otherwise.
    fn theme(&self) -> Theme {
        let (mut theme, warm) = match self.dark {
            true => (Theme::NIGHT, Rgb888::new(255, 158, 66)),
            false => (Theme::DAY, Rgb888::new(198, 77, 8)),
        };
        if self.mode == Mode::Heat {
            theme.accent = warm;
        }
        theme
    }
}

impl Default for Thermostat {
    fn default() -> Self {
        Self::new()
    }
}
