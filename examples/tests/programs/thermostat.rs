use embedded_graphics::prelude::Point;
use ssd2119_widgets::{
    Key,
    preview::{Config, Error, Harness, Rotation},
};
use thermostat_ui::{Activity, Thermostat};

#[test]
fn every_screen_works_and_fits_in_both_orientations() -> Result<(), Error> {
    for (rotation, width) in [(Rotation::Deg0, 320), (Rotation::Deg90, 240)] {
        let (mut thermostat, config) = (
            Thermostat::new(),
            Config::new().with_orientation(rotation.into()),
        );
        (0..100).for_each(|reading| thermostat.record(150 + reading / 2));
        let mut harness =
            Harness::with_gui(thermostat.gui(), config, thermostat, |ui, thermostat| {
                thermostat.show(ui)
            })?;
        assert_eq!(harness.state().activity(), Activity::Heating);

        harness.tap(Point::new(width - 26, 26))?;
        for text in ["History", "Device", "Dark theme", "Living room", "s"] {
            harness.tap_text(text)?;
        }
        harness.key(Key::Back)?;
        for text in ["Presets", "Away", "Cool"] {
            harness.tap_text(text)?;
        }
        harness.find("Living rooms")?;
        assert_eq!(
            (harness.state().target(), harness.state().activity()),
            (160, Activity::Cooling)
        );
    }
    Ok(())
}
