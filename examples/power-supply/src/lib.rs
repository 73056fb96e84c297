//! A bench power supply's screens, for touch and an encoder, with a made-up resistor on its output.
#![no_std]

mod screens;

use ssd2119_widgets::{Gui, ListState, Theme, Toast, WidgetId};

/// The screen saver starts after this long with no touch or key.
pub const SAVER_MS: u32 = 60_000;
const LOAD_OHMS: u32 = 10;

/// A toolkit with room for each of the supply's screens.
pub type SupplyGui = Gui<48, 384>;

/// A voltage and a current.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Levels {
    /// Hundredths of a volt.
    pub centivolts: u16,
    /// Thousandths of an ampere.
    pub milliamps: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Page {
    Output,
    Presets,
}

/// The supply's settings, and the state of its screens.
#[derive(Debug)]
pub struct Supply {
    /// Whether it uses the dark theme.
    pub dark: bool,
    /// The most that the output gives.
    pub limits: Levels,
    /// Whether the output is live.
    pub on: bool,
    presets: [(&'static str, Levels); 8],
    page: Page,
    table: ListState,
    toast: Toast<&'static str>,
    /// The limit that the encoder was last on, and whether another screen has come between.
    focus: Option<WidgetId>,
    was_away: bool,
}

impl Supply {
    /// A supply that is off, and set to 5 V and 1 A.
    pub fn new() -> Self {
        let preset = |name, centivolts, milliamps| {
            (
                name,
                Levels {
                    centivolts,
                    milliamps,
                },
            )
        };
        Self {
            dark: false,
            limits: Levels {
                centivolts: 500,
                milliamps: 1000,
            },
            on: false,
            presets: [
                preset("Core", 180, 200),
                preset("Logic", 330, 500),
                preset("Li-ion", 420, 1000),
                preset("USB", 500, 3000),
                preset("Pedal", 900, 300),
                preset("Fan", 1200, 800),
                preset("Car", 1380, 5000),
                preset("PLC", 2400, 1500),
            ],
            page: Page::Output,
            table: ListState::new(),
            toast: Toast::new(),
            focus: None,
            was_away: false,
        }
    }

    /// A toolkit in the supply's theme.
    #[inline(always)]
    pub fn gui(&self) -> SupplyGui {
        Gui::new(if self.dark { Theme::NIGHT } else { Theme::DAY })
    }

    /// What the output measures.
    pub fn measured(&self) -> Levels {
        let at_current_limit = u32::from(self.limits.milliamps) * LOAD_OHMS / 10;
        let centivolts = at_current_limit.min(self.limits.centivolts.into()) * u32::from(self.on);
        Levels {
            centivolts: centivolts as u16,
            milliamps: (centivolts * 10 / LOAD_OHMS) as u16,
        }
    }
}

impl Default for Supply {
    fn default() -> Self {
        Self::new()
    }
}
