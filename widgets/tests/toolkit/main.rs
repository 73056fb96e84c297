//! The toolkit as its users meet it, through both drivers and both chip models.

mod charts;
mod controls;
mod drivers;
mod entry;
mod everything;
mod feedback;
mod first_look;
mod focus;
mod fonts;
mod hardware_scroll;
mod identity;
mod images;
mod intent;
mod layout;
mod limits;
mod lists;
mod machine;
mod motion;
mod numbers;
mod overlays;
mod ownership;
mod pages;
mod painting;
mod presses;
mod properties;
mod resting;
mod rooms;
mod scrolling;
mod snapping;
mod structure;
mod style;
mod text;
mod text_rules;
mod touch;

use embedded_graphics::prelude::*;
use ssd2119_widgets::{
    Gui, Key, Theme, Ui,
    preview::{Config, Error, Harness, Rotation},
};

type Outcome = Result<(), Error>;

const BOTH_WAYS: [Rotation; 2] = [Rotation::Deg0, Rotation::Deg90];
const FULL_FONTS: Theme = Theme::DAY.with_full_fonts();

const fn at(x: i32, y: i32) -> Point {
    Point::new(x, y)
}

/// A harness with all the fonts and all the motion.
fn turned<'a, S>(
    rotation: Rotation,
    state: S,
    screen: impl FnMut(&mut Ui<'_>, &mut S) + 'a,
) -> Result<Harness<'a, S>, Error> {
    let config = Config::new().with_orientation(rotation.into());
    Harness::with_gui(Gui::new(FULL_FONTS), config, state, screen)
}

fn tap_all<S>(harness: &mut Harness<'_, S>, texts: &[&str]) -> Outcome {
    texts.iter().try_for_each(|text| harness.tap_text(text))
}

fn press_all<S>(harness: &mut Harness<'_, S>, keys: &[Key]) -> Outcome {
    keys.iter().try_for_each(|&key| harness.key(key))
}

/// Taps a keyboard's tick.
fn confirm<S>(harness: &mut Harness<'_, S>) -> Outcome {
    let size = harness.picture().size();
    harness.tap(at(-20, -20) + size)
}
