//! The example programs, run as their users would.

mod gallery;
mod power_supply;
mod printer;
mod small_lcds;
mod test_card;
mod thermostat;

use embedded_graphics::prelude::*;
use ssd2119_widgets::preview::{Config, Error, Harness, Rotation};

fn both_ways() -> [Config; 2] {
    [Rotation::Deg0, Rotation::Deg90]
        .map(|rotation| Config::new().with_orientation(rotation.into()))
}

/// Taps each text. `✓` is a keyboard's tick, and `>` the screen's top right corner.
fn tap<S, const SHAPES: usize, const BYTES: usize>(
    harness: &mut Harness<'_, S, SHAPES, BYTES>,
    texts: &[&str],
) -> Result<(), Error> {
    let corner = Point::new(-20, -20) + harness.picture().size();
    texts.iter().try_for_each(|&text| match text {
        "✓" => harness.tap(corner),
        ">" => harness.tap(Point::new(corner.x, 26)),
        _ => harness.tap_text(text),
    })
}
