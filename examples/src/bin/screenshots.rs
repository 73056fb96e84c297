//! Makes the pictures of the gallery and the thermostat that the manual shows.

use std::{error::Error, path::PathBuf};

use clap::Parser;
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use ssd2119_examples::gallery::Gallery;
use ssd2119_widgets::preview::{self, Config, Harness, Picture, Rotation};
use thermostat_ui::Thermostat;

const GAP: u32 = 8;
const MOUNT: Rgb888 = Rgb888::new(128, 134, 144);

/// Makes the pictures of the gallery and the thermostat that the manual shows.
#[derive(Parser)]
struct Arguments {
    /// Where to put them
    #[arg(default_value = "docs/images")]
    folder: PathBuf,
}

/// A screen of the gallery: its page, then the texts to tap on the way.
const SCREENS: [&[&str]; 16] = [
    &[],
    &["Buttons", "Tap"],
    &["Toggles"],
    &["Sliders"],
    &["Buttons", "Tap", "Reset"],
    &["Fields", "Celsius"],
    &["Fields", "Tap to type", "h", "i"],
    &["Fields", "A number", "4", "2"],
    &["Live data"],
    &["Million rows", "Middle"],
    &["Tabs", "Valve 2"],
    &["Tabs", "Zones"],
    &["Icons"],
    &["Text"],
    &["Gestures"],
    &["Drawing"],
];

fn gallery(dark: bool, rotation: Rotation, taps: &[&str]) -> Result<Picture, preview::Error> {
    let (gallery, config) = (
        Gallery::new(dark),
        Config::new().with_orientation(rotation.into()),
    );
    let mut harness = Harness::with_gui(gallery.gui(), config, gallery, |ui, gallery| {
        gallery.show(ui)
    })?;
    for text in taps {
        for _ in 0..4 {
            if harness.find(text).is_err() {
                harness.drag(Point::new(100, 200), Point::new(100, 72), 3000)?;
            }
        }
        harness.tap_text(text)?;
    }
    harness.advance(7000)?;
    Ok(harness.picture())
}

fn thermostat(
    dark: bool,
    rotation: Rotation,
    tab: Option<&str>,
) -> Result<Picture, preview::Error> {
    let (mut thermostat, config) = (
        Thermostat::new(),
        Config::new().with_orientation(rotation.into()),
    );
    thermostat.dark = dark;
    let mut harness = Harness::with_gui(thermostat.gui(), config, thermostat, |ui, thermostat| {
        thermostat.show(ui)
    })?;
    if let Some(tab) = tab {
        harness.tap(Point::new(config.orientation.size().width as i32 - 26, 26))?;
        harness.tap_text(tab)?;
    }
    Ok(harness.picture())
}

/// Pictures of one size, in rows.
fn sheet(pictures: &[Picture], columns: u32) -> Picture {
    let cell = pictures[0].size() + Size::new_equal(GAP);
    let rows = (pictures.len() as u32).div_ceil(columns);
    Picture::from_fn(
        cell.component_mul(Size::new(columns, rows)) - Size::new_equal(GAP),
        |point| {
            let (x, y) = (point.x as u32, point.y as u32);
            let within = Point::new((x % cell.width) as i32, (y % cell.height) as i32);
            let picture = pictures.get((y / cell.height * columns + x / cell.width) as usize);
            picture
                .and_then(|picture| picture.pixel(within))
                .unwrap_or(MOUNT)
        },
    )
}

fn main() -> Result<(), Box<dyn Error>> {
    let Arguments { folder } = Arguments::parse();
    std::fs::create_dir_all(&folder)?;
    let save = |name: &str,
                pictures: Vec<Result<Picture, preview::Error>>,
                columns|
     -> Result<(), Box<dyn Error>> {
        let pictures = pictures.into_iter().collect::<Result<Vec<_>, _>>()?;
        Ok(sheet(&pictures, columns).save_png(folder.join(format!("{name}.png")))?)
    };
    for (shape, rotation) in [("landscape", Rotation::Deg0), ("portrait", Rotation::Deg90)] {
        let mut thermostats = Vec::new();
        for (theme, dark) in [("light", false), ("dark", true)] {
            save(
                &format!("gallery-{theme}-{shape}"),
                SCREENS.map(|taps| gallery(dark, rotation, taps)).into(),
                4,
            )?;
            let tabs = [None, Some("Presets"), Some("History"), Some("Device")];
            thermostats.extend(tabs.map(|tab| thermostat(dark, rotation, tab)));
        }
        save(&format!("thermostat-{shape}"), thermostats, 4)?;
    }
    let upright = Rotation::Deg0;
    save(
        "overview",
        vec![
            gallery(false, upright, &[]),
            thermostat(true, upright, None),
            gallery(false, upright, &["Sliders"]),
        ],
        3,
    )
}
