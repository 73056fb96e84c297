//! Dialogs, drop-downs and keyboards.

use ssd2119_widgets::{
    Gui, ListState, TextField, Theme, Ui,
    heapless::String,
    preview::{Config, Harness, Rotation},
};

use crate::{Outcome, at};

#[derive(Debug, Default, PartialEq)]
struct Asking {
    open: bool,
    clicks_under: u32,
}

fn asking(ui: &mut Ui<'_>, state: &mut Asking) {
    state.clicks_under += u32::from(ui.button("Before").clicked());
    if state.open && ui.dialog(|ui| _ = ui.label("Sure?")).dismissed() {
        state.open = false;
    }
    (0..4).for_each(|_| state.clicks_under += u32::from(ui.button("After").clicked()));
}

#[test]
fn a_dialog_is_centered_in_front_and_shields_what_is_under_it() -> Outcome {
    let mut harness = Harness::new(Asking::default(), asking)?;
    harness.state_mut().open = true;
    harness.frame()?;
    assert_eq!(harness.texts().last().unwrap(), "Sure?");
    assert!((harness.find("Sure?")?.center().y - 120).abs() <= 1);
    harness.tap(at(160, 120))?;
    assert_eq!(
        *harness.state(),
        Asking {
            open: true,
            clicks_under: 0
        }
    );
    harness.tap(at(160, 20))?;
    assert_eq!(
        *harness.state(),
        Asking {
            open: false,
            clicks_under: 0
        }
    );
    Ok(())
}

#[test]
fn a_dialog_cancels_the_fingers_under_it() -> Outcome {
    let mut harness = Harness::new(Asking::default(), asking)?;
    harness.touch(0, at(160, 20))?;
    for open in [true, false] {
        harness.state_mut().open = open;
        harness.advance(20)?;
    }
    harness.lift(0)?;
    assert_eq!(harness.state().clicks_under, 0);
    Ok(())
}

fn nest(ui: &mut Ui<'_>, depth: u8, innermost: &mut dyn FnMut(&mut Ui<'_>)) {
    match depth {
        0 => innermost(ui),
        _ => _ = ui.dialog(|ui| nest(ui, depth - 1, innermost)),
    }
}

#[test]
fn a_drop_down_is_modal_in_up_to_six_dialogs_and_an_error_in_more() -> Outcome {
    for depth in 1..=7 {
        let mut harness = Harness::new((0, 0), |ui, (choice, clicks)| {
            nest(ui, depth, &mut |ui| {
                ui.drop_down(choice, &["A", "B"]);
                *clicks += u32::from(ui.button("After").clicked());
            });
        })?;
        let under = harness.find("After")?.center();
        match harness.tap_text("A") {
            Err(error) if depth == 7 => {
                assert!(
                    error.to_string().contains("open at most 7 dialogs"),
                    "{error}"
                );
                continue;
            }
            opened => assert!(opened.is_ok() && depth < 7),
        }
        assert_eq!(harness.texts()[2..], ["A", "B"]);
        harness.tap(under)?;
        assert_eq!((harness.state().1, harness.texts().len()), (0, 2));
    }
    Ok(())
}

#[test]
fn a_drop_down_picks_or_is_dismissed() -> Outcome {
    let options: Vec<_> = (0..50).map(|number| format!("Option {number}")).collect();
    let mut harness = Harness::new(40, |ui, selected| _ = ui.drop_down(selected, &options))?;
    harness.tap_text("Option 40")?;
    harness.tap_text("Option 38")?;
    assert_eq!(
        (*harness.state(), harness.texts()),
        (38, vec!["Option 38".into()])
    );
    harness.tap_text("Option 38")?;
    harness.tap(at(2, 237))?;
    assert_eq!((*harness.state(), harness.texts().len()), (38, 1));
    Ok(())
}

#[test]
fn the_keyboard_types_in_both_orientations_with_large_keys() -> Outcome {
    for rotation in [Rotation::Deg0, Rotation::Deg90] {
        let config = Config::new().with_orientation(rotation.into());
        let mut harness = Harness::with_gui(
            Gui::<48, 256>::new(Theme::DARK),
            config,
            String::<6>::new(),
            |ui, text| {
                ui.add(TextField::new(text).hint("Name"));
            },
        )?;
        harness.tap_text("Name")?;
        // A cap is 2 pixels inside its key all round.
        let (z, size) = (harness.find("z")?, config.orientation.size());
        assert!(z.width() + 4 >= 32 && z.height() + 4 >= 32);
        let (right, bottom) = (size.width as i32 - 12, size.height as i32 - 16);
        harness.tap(at(12, z.center().y))?;
        for key in ["H", "i", "x"] {
            harness.tap_text(key)?;
        }
        harness.tap(at(right, z.center().y))?;
        for key in [" ", "123", "$%", "ü", "abc", "a", "b"] {
            harness.tap_text(key)?;
        }
        harness.find("Full")?;
        harness.tap(at(right, bottom))?;
        assert_eq!(harness.texts(), ["Hi üa"]);
    }
    Ok(())
}

#[test]
fn the_number_pad_makes_only_numbers() -> Outcome {
    let mut harness = Harness::new(String::<8>::new(), |ui, text| {
        _ = ui.add(TextField::new(text).numeric())
    })?;
    harness.tap(at(100, 20))?;
    for key in ["1", ".", "5", ".", "-", "0", "-", "-"] {
        harness.tap_text(key)?;
    }
    assert_eq!(harness.state(), "-1.50");
    Ok(())
}

#[test]
fn two_keys_lifted_between_frames_both_type() {
    let mut harness = Harness::new(String::<8>::new(), |ui, state| {
        ui.text_field(state);
    })
    .unwrap();
    harness.tap(at(100, 26)).unwrap();
    let (a, b) = (
        harness.find("h").unwrap().center(),
        harness.find("i").unwrap().center(),
    );
    harness.touch(0, a).unwrap();
    harness.touch(1, b).unwrap();
    harness.touch_model().lift(0);
    harness.lift(1).unwrap();
    harness.advance(100).unwrap();
    assert_eq!(harness.state().as_str(), "hi");
}

#[test]
fn a_dialog_that_opens_is_above_an_open_keyboard() {
    let mut harness = Harness::new(
        (false, String::<8>::new()),
        |ui, state: &mut (bool, String<8>)| {
            ui.keyed(0, |ui| {
                if state.0 {
                    ui.dialog(|ui| {
                        ui.label("Overheated");
                    });
                }
            });
            ui.text_field(&mut state.1);
        },
    )
    .unwrap();
    harness.tap(at(100, 26)).unwrap();
    harness.state_mut().0 = true;
    harness.advance(100).unwrap();
    harness.find("Overheated").unwrap();
}

#[test]
fn a_dialog_shrinks_to_a_short_list_and_scrolls_past_a_long_text() -> Outcome {
    let mut harness = Harness::new((ListState::new(), 0, 0), |ui, (list, lines, clicks)| {
        ui.dialog(|ui| {
            (0..*lines).for_each(|_| _ = ui.label("Small print"));
            ui.list(list, 3, |ui, row| _ = ui.label(row));
            *clicks += u32::from(ui.button("Close").clicked());
        });
    })?;
    harness.tap_text("Close")?;
    harness.state_mut().1 = 10;
    harness.advance(0)?;
    assert!(harness.find("Close").is_err());
    harness.drag(at(160, 200), at(160, 40), 100)?;
    harness.advance(2000)?;
    harness.tap_text("Close")?;
    assert_eq!(harness.state().2, 2);
    Ok(())
}
