//! The way to each screen of the gallery and of the products.

use embedded_graphics::prelude::*;
use power_supply_ui::Supply;
use printer_ui::Printer;
use ssd2119_examples::gallery::Gallery;
use ssd2119_widgets::{
    Icon, icons,
    preview::{Config, Error, Harness, Picture, Rotation},
};
use thermostat_ui::Thermostat;

#[derive(Clone, Copy)]
enum Step {
    /// Taps a text, scrolling down to it if need be.
    Tap(&'static str),
    Sign(&'static Icon),
    Hold(&'static str),
    /// Taps this far from the screen's right edge, and from its top or, if negative, its bottom.
    Right(i32, i32),
    Swipe,
    Wait(u32),
}

use Step::{Hold, Right, Sign, Swipe, Tap, Wait};

pub(crate) struct Tour {
    pub(crate) name: &'static str,
    screens: &'static [&'static [Step]],
    run: fn(bool, Config, &[Step]) -> Result<Picture, Error>,
}

impl Tour {
    pub(crate) fn picture(
        &self,
        index: usize,
        dark: bool,
        rotation: Rotation,
    ) -> Result<Picture, Error> {
        (self.run)(
            dark,
            Config::new().with_orientation(rotation.into()),
            self.screens[index],
        )
    }

    pub(crate) fn pictures(&self, dark: bool, rotation: Rotation) -> Result<Vec<Picture>, Error> {
        (0..self.screens.len())
            .map(|index| self.picture(index, dark, rotation))
            .collect()
    }
}

const CORNER: Step = Right(26, 26);
const DONE: Step = Right(20, -20);

pub(crate) const GALLERY: Tour = Tour {
    name: "gallery",
    screens: &[
        &[],
        &[Tap("Buttons"), Tap("Tap")],
        &[Tap("Toggles")],
        &[Tap("Sliders")],
        &[Tap("Buttons"), Tap("Tap"), Tap("Reset")],
        &[Tap("Fields"), Tap("Celsius")],
        &[Tap("Fields"), Tap("Tap to type"), Tap("h"), Tap("i")],
        &[Tap("Fields"), Tap("A number"), Tap("4"), Tap("2")],
        &[Tap("Live data"), Wait(7000)],
        &[Tap("Million rows"), Tap("Middle")],
        &[Tap("Tabs"), Tap("Valve 2")],
        &[Tap("Tabs"), Tap("Zones")],
        &[Tap("Icons")],
        &[Tap("Text")],
        &[Tap("Gestures")],
        &[Tap("Drawing")],
        &[
            Tap("Entry"),
            Tap("Four layouts"),
            Tap("EN"),
            Tap("ü"),
            Hold("e"),
        ],
        &[
            Tap("Entry"),
            Tap("Four layouts"),
            Tap("EN"),
            Tap("DE"),
            Tap("FR"),
            Tap("д"),
            Tap("а"),
        ],
        &[Tap("Entry"), Tap("Hex digits"), Tap("c"), Tap("a")],
        &[Tap("Entry"), Tap("21.5 °C"), Tap("4"), Tap("5"), DONE],
        &[Tap("Style")],
        &[Tap("Feedback"), Tap("Start"), Wait(1900)],
        &[Tap("Table"), Tap("Probe 2")],
        &[Tap("Sections")],
        &[Tap("Pages")],
        &[Tap("Pages"), Tap("7"), Swipe],
        &[Tap("Rollers"), Tap("Weekdays")],
        &[Tap("Chart")],
    ],
    run: |dark, config, steps| {
        let gallery = Gallery::new(dark);
        follow(
            Harness::with_gui(gallery.gui(), config, gallery, |ui, state| state.show(ui))?,
            steps,
        )
    },
};

pub(crate) const THERMOSTAT: Tour = Tour {
    name: "thermostat",
    screens: &[
        &[],
        &[CORNER],
        &[CORNER, Tap("History")],
        &[CORNER, Tap("Device")],
        &[CORNER, Tap("Device"), Tap("Wi-Fi")],
        &[
            CORNER,
            Tap("Device"),
            Tap("Wi-Fi"),
            Tap("Home"),
            Tap("Password"),
            Tap("a"),
            Tap("b"),
            Tap("c"),
        ],
        &[CORNER, Tap("Device"), Tap("Schedule")],
        &[CORNER, Tap("Device"), Tap("Schedule"), Tap("Wake")],
    ],
    run: |dark, config, steps| {
        let mut state = Thermostat::new();
        state.dark = dark;
        follow(
            Harness::with_gui(state.gui(), config, state, |ui, state| state.show(ui))?,
            steps,
        )
    },
};

const FILES: Step = Sign(&icons::FOLDER);
const VASE: Step = Tap("Wazon żłobiony");

pub(crate) const PRINTER: Tour = Tour {
    name: "printer",
    screens: &[
        &[FILES, VASE, Tap("Print"), Wait(75_000)],
        &[FILES],
        &[Sign(&icons::MOVE), Tap("X+"), Tap("Z−")],
        &[FILES, VASE, Tap("Print"), Wait(40_000), Sign(&icons::CHART)],
        &[Tap("Nozzle")],
        &[FILES, VASE],
        &[Sign(&icons::SETTINGS), Tap("English"), Tap("Polski")],
        &[
            FILES,
            VASE,
            Tap("Print"),
            Sign(&icons::SETTINGS),
            Tap("English"),
            Tap("Русский"),
            Sign(&icons::HOME),
            Right(34, -86),
        ],
    ],
    run: |dark, config, steps| {
        let mut state = Printer::new();
        state.dark = dark;
        let mut harness =
            Harness::with_gui(state.gui(), config, state, |ui, state| state.show(ui))?;
        harness.set_images(|printer| printer)?;
        follow(harness, steps)
    },
};

pub(crate) const SUPPLY: Tour = Tour {
    name: "power-supply",
    screens: &[
        &[
            Tap("Presets"),
            Tap("Logic"),
            Tap("3.30 V"),
            Tap("1"),
            Tap("2"),
            DONE,
            Tap("Turn on"),
        ],
        &[Tap("5.00 V"), Tap("1"), Tap("2"), Tap("."), Tap("5")],
        &[Tap("Presets")],
        &[Tap("Turn on"), Wait(61_000)],
    ],
    run: |dark, config, steps| {
        let mut state = Supply::new();
        state.dark = dark;
        follow(
            Harness::with_gui(state.gui(), config, state, |ui, state| state.show(ui))?,
            steps,
        )
    },
};

fn follow<S, const SHAPES: usize, const BYTES: usize>(
    mut harness: Harness<'_, S, SHAPES, BYTES>,
    steps: &[Step],
) -> Result<Picture, Error> {
    let size = Point::zero() + harness.picture().size();
    for step in steps {
        match *step {
            Tap(text) => {
                for _ in 0..8 {
                    if !harness.find(text).is_ok_and(|area| area.height() > 6) {
                        harness.drag(Point::new(100, 200), Point::new(100, 72), 2000)?;
                        harness.advance(300)?;
                    }
                }
                harness.tap_text(text)?;
            }
            Sign(icon) => harness.tap_text(&icon.to_string())?,
            Hold(text) => {
                harness.touch(0, harness.find(text)?.center())?;
                harness.advance(600).and(harness.lift(0))?;
            }
            Right(x, y) => harness.tap(Point::new(size.x - x, y.rem_euclid(size.y)))?,
            Swipe => harness.drag(Point::new(220, 150), Point::new(20, 150), 200)?,
            Wait(ms) => harness.advance(ms)?,
        }
    }
    harness.advance(300)?;
    Ok(harness.picture())
}
