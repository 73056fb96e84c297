//! Widgets keep their finger and their keyboard while others come and go.

use ssd2119_widgets::{Area, Ui, heapless::String, preview::Harness};

use crate::{Outcome, at};

#[test]
fn a_widget_that_goes_does_not_pass_its_finger_on() -> Outcome {
    let mut harness = Harness::new((true, 0), |ui, (first_shown, second_clicks)| {
        if *first_shown {
            ui.button("First");
        }
        *second_clicks += u32::from(ui.button("Second").clicked());
    })?;
    harness.touch(0, at(100, 20))?;
    harness.state_mut().0 = false;
    harness.advance(50)?;
    harness.lift(0)?;
    assert_eq!(harness.state().1, 0);
    Ok(())
}

#[test]
fn keyed_items_keep_their_finger_when_others_go() -> Outcome {
    let mut harness = Harness::new((vec!["a", "b", "c"], Vec::new()), |ui, (items, pressed)| {
        *pressed = items
            .iter()
            .copied()
            .filter(|item| ui.keyed(item, |ui| ui.button(item).pressed()))
            .collect();
    })?;
    harness.touch(0, harness.find("b")?.center())?;
    harness.state_mut().0.remove(0);
    harness.advance(10)?;
    assert!(
        harness.state().1.is_empty(),
        "c is now under the finger, which belongs to b"
    );
    harness.touch(0, harness.find("b")?.center())?;
    harness.advance(30)?;
    assert_eq!(harness.state().1, ["b"]);
    Ok(())
}

#[test]
fn a_widget_that_appears_never_passes_a_press_to_a_neighbor() {
    let mut wrong = vec![];
    for scope in 0..32u8 {
        let mut harness = Harness::new(
            (false, None),
            move |ui, state: &mut (bool, Option<usize>)| {
                ui.keyed(scope, |ui| {
                    if state.0 {
                        ui.place(Area::from_edges(0, 220, 320, 240), |ui| {
                            ui.label("Alarm");
                        });
                    }
                    let mut values = [0u8; 3];
                    for (index, value) in values.iter_mut().enumerate() {
                        if ui.slider(value, 0..=100).changed() {
                            state.1 = Some(index);
                        }
                    }
                })
            },
        )
        .unwrap();
        harness.touch(0, at(100, 70)).unwrap();
        assert_eq!(harness.state().1, Some(1));
        harness.state_mut().0 = true;
        harness.touch(0, at(150, 70)).unwrap();
        if harness.state().1 != Some(1) {
            wrong.push((scope, harness.state().1));
        }
    }
    assert_eq!(wrong, []);
}

#[test]
fn a_row_that_appears_does_not_close_the_keyboard() {
    let mut closed = 0;
    for scope in 0..32u8 {
        let mut harness = Harness::new(
            (false, String::<8>::new()),
            move |ui, state: &mut (bool, String<8>)| {
                ui.keyed(scope, |ui| {
                    if !state.1.is_empty() {
                        ui.card(|ui| {
                            ui.label("Unsaved changes");
                        });
                    }
                    ui.text_field(&mut state.1);
                })
            },
        )
        .unwrap();
        harness.tap(at(100, 26)).unwrap();
        harness.tap_text("q").unwrap();
        closed += harness.find("w").is_err() as u32;
    }
    assert_eq!(closed, 0);
}

#[test]
fn the_same_key_in_two_loops_is_two_widgets() {
    fn item(ui: &mut Ui, value: &mut u8) {
        ui.slider(value, 0..=100);
    }
    let mut harness = Harness::new([0u8; 2], |ui, state: &mut [u8; 2]| {
        ui.keyed(0, |ui| item(ui, &mut state[0]));
        ui.keyed(0, |ui| item(ui, &mut state[1]));
    })
    .unwrap();
    harness.tap(at(160, 70)).unwrap();
    assert_eq!(*harness.state(), [0, 50]);
}
