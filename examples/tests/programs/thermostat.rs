use embedded_graphics::prelude::Point;
use ssd2119_widgets::{
    Key,
    preview::{Config, Error, Harness, Rotation},
};
use thermostat_ui::{Activity, Thermostat};

use crate::{both_ways, tap};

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

#[test]
fn it_joins_a_network_and_follows_a_changed_schedule() -> Result<(), Error> {
    for config in both_ways() {
        let thermostat = Thermostat::new();
        let mut harness = Harness::with_gui(thermostat.gui(), config, thermostat, |ui, state| {
            state.show(ui)
        })?;
        tap(
            &mut harness,
            &[
                ">", "Device", "Wi-Fi", "Workshop", "Password", "a", "b", "✓",
            ],
        )?;
        assert!(
            harness.state().wifi.request().is_none()
                && harness.find("At least 8 characters").is_ok()
        );
        harness.advance(3000).and(harness.tap_text("••"))?;
        // The longest password fits, in sight too.
        tap(&mut harness, &["z"; 62]).and(tap(&mut harness, &[">", "Full", "✓", "Connecting"]))?;
        assert_eq!(
            harness.state().wifi.request(),
            Some(("Workshop", &*format!("ab{}", "z".repeat(61))))
        );
        harness.advance(10_000)?;
        tap(&mut harness, &["No answer", "Join"])?;
        harness.state_mut().wifi.answer(true);
        harness
            .advance(0)
            .and(harness.find("Connected"))
            .and(harness.key(Key::Back))?;

        tap(
            &mut harness,
            &[
                "Schedule", "Away", "09", "10", "Cancel", "08:15", "07", "06", "Save",
            ],
        )?;
        assert_eq!(harness.texts()[4..7], ["06:15", "Away", "16.0°"]);
        harness.state_mut().set_time(8, 15);
        assert_eq!(harness.state().target(), 215);
        harness.state_mut().set_time(6, 15);
        assert_eq!(harness.state().target(), 160);
    }
    Ok(())
}
