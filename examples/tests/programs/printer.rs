use embedded_graphics::prelude::*;
use printer_ui::Printer;
use ssd2119_widgets::{
    Key::*,
    icons::{CHART, FOLDER, HOME, MOVE, SETTINGS},
    preview::{Config, Error, Harness},
};

use crate::{both_ways, tap};

fn start(config: Config) -> Result<Harness<'static, Printer, 72, 1024>, Error> {
    let printer = Printer::new();
    let mut harness = Harness::with_gui(printer.gui(), config, printer, |ui, printer| {
        printer.show(ui)
    })?;
    harness.set_images(|printer| printer)?;
    Ok(harness)
}

#[test]
fn a_file_is_chosen_printed_and_aborted_only_when_that_is_confirmed() -> Result<(), Error> {
    for config in both_ways() {
        let mut harness = start(config)?;
        harness.tap_text("Choose a file")?;
        let vase = harness.find("Wazon żłobiony")?;
        let thumbnail = harness
            .picture()
            .pixel(vase.top_left() + Point::new(-30, 18))
            .unwrap();
        assert!(thumbnail.r() > 200 && thumbnail.b() < 80, "{thumbnail:?}");
        harness.drag(Point::new(100, 160), Point::new(100, 10), 1500)?;
        harness.advance(500)?;
        tap(&mut harness, &["Шестерня 24 зуба", "Print"])?;
        harness.advance(40_000)?;
        let machine = &harness.state().machine;
        assert!(machine.heaters[0].actual == 210 && machine.job.unwrap().percent > 0);
        tap(
            &mut harness,
            &[
                &CHART.to_string(),
                "Bed",
                &MOVE.to_string(),
                "X+",
                &HOME.to_string(),
            ],
        )?;
        assert_eq!(harness.state().machine.position, [0; 3]);

        let stop = Point::new(-34, -86) + config.orientation.size();
        harness.tap(stop)?;
        // An encoder starts on the harmless answer.
        harness.key(Next).and(harness.key(Activate))?;
        assert!(harness.state().machine.job.is_some() && harness.find("Go on").is_err());
        harness.tap(stop).and(tap(&mut harness, &["Abort"]))?;
        let machine = &harness.state().machine;
        assert!(machine.job.is_none() && machine.heaters[0].target == 0);
        harness.find("Print aborted")?;
    }
    Ok(())
}

#[test]
fn it_jogs_heats_and_takes_a_name_in_russian() -> Result<(), Error> {
    for config in both_ways() {
        let mut harness = start(config)?;
        tap(
            &mut harness,
            &[&MOVE.to_string(), "50", "Y+", "1", "Y−", "X−"],
        )?;
        assert!(
            harness.state().machine.position == [0, 49, 0] && harness.find("End of travel").is_ok()
        );
        harness.advance(3000)?;
        tap(&mut harness, &[&SETTINGS.to_string(), "English", "Русский"])?;
        harness.tap(Point::new(200, 98))?;
        tap(
            &mut harness,
            &[
                "я",
                "✓",
                &HOME.to_string(),
                "Стол",
                "0 °C",
                "1",
                "2",
                "0",
                "✓",
            ],
        )?;
        harness.find("Не более 110 °C")?;
        harness.key(Back)?;
        tap(
            &mut harness,
            &[
                "0 °C",
                "7",
                "5",
                "✓",
                "Нагрев",
                &FOLDER.to_string(),
                "192 мин",
            ],
        )?;
        assert_eq!(
            (
                harness.state().name(),
                harness.state().machine.heaters[1].target
            ),
            ("Workshopя", 75)
        );
    }
    Ok(())
}
