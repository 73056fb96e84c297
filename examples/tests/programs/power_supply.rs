use std::{fs, path::Path, process::Command};

use power_supply_ui::{Levels, SAVER_MS, Supply};
use ssd2119_simulator::{Picture, Trace};
use ssd2119_widgets::{
    Key::*,
    preview::{Config, Error, Harness},
};

use crate::{both_ways, tap};

fn start(config: Config) -> Result<Harness<'static, Supply, 48, 384>, Error> {
    let supply = Supply::new();
    Harness::with_gui(supply.gui(), config, supply, |ui, supply| supply.show(ui))
}

#[test]
fn the_output_sees_only_confirmed_limits_and_its_readings_stay_put() -> Result<(), Error> {
    for config in both_ways() {
        let mut harness = start(config)?;
        harness.tap_text("Turn on")?;
        let before = harness.find("5.00")?;
        tap(&mut harness, &["5.00 V", "2", "5", ".", "5"])?;
        assert_eq!(harness.state().measured().centivolts, 500);
        tap(&mut harness, &["✓", "Constant I"])?;
        assert_eq!(
            harness.state().measured(),
            Levels {
                centivolts: 1000,
                milliamps: 1000
            }
        );
        assert_eq!(harness.find("10.00")?.right(), before.right());

        tap(&mut harness, &["Presets", "Logic"])?;
        assert!(!harness.state().on && harness.find("Output turned off").is_ok());
        assert_eq!(
            harness.state().limits,
            Levels {
                centivolts: 330,
                milliamps: 500
            }
        );
    }
    Ok(())
}

#[test]
fn what_ends_the_screen_saver_does_nothing_else_and_the_encoder_goes_on() -> Result<(), Error> {
    for config in both_ways() {
        let mut harness = start(config)?;
        let button = harness.find("Turn on")?.center();
        [Next, Next, Next, Activate, Previous, Activate]
            .into_iter()
            .try_for_each(|key| harness.key(key))?;
        harness.advance(SAVER_MS)?;
        assert_eq!(harness.texts(), ["0.00 V", "0.000 A"]);
        [Activate, Activate, Previous, Activate]
            .into_iter()
            .try_for_each(|key| harness.key(key))?;
        assert_eq!(harness.state().limits.milliamps, 980);
        harness.advance(SAVER_MS).and(harness.tap(button))?;
        assert!(!harness.state().on && harness.find("Turn on").is_ok());
    }
    Ok(())
}

#[test]
fn it_and_the_printer_play_a_script_and_their_traces_replay() {
    let programs = [
        ("printer", env!("CARGO_BIN_EXE_printer")),
        ("power-supply", env!("CARGO_BIN_EXE_power-supply")),
    ];
    for (name, program) in programs {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&folder).unwrap();
        fs::write(
            folder.join("script"),
            "shot first.png\ndown 0 100 214\nup 0\nwait 500\n",
        )
        .unwrap();
        let flags = [
            "--script",
            "script",
            "--png",
            "end.png",
            "--trace",
            "bus.trace",
        ];
        let output = Command::new(program)
            .current_dir(&folder)
            .args(flags)
            .output()
            .unwrap();
        assert!(output.status.success(), "{output:?}");
        let [first, end] =
            ["first.png", "end.png"].map(|file| Picture::load_png(folder.join(file)).unwrap());
        let replayed = Trace::parse(fs::read(folder.join("bus.trace")).unwrap())
            .unwrap()
            .replay();
        assert!(first != end && replayed.glass() == end && replayed.faults().is_empty());
    }
}
