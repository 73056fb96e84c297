//! Keys and the encoder.

use ssd2119_widgets::{
    Button,
    Key::{self, Activate, Back, Next, Previous},
    Length::*,
    ListState, ScrollState, Slider,
    heapless::String,
    preview::Harness,
};

use crate::{Outcome, at};

/// The first key of all only shows the focus, on the first widget.
const SHOW: Key = Next;

fn press<S>(harness: &mut Harness<'_, S>, keys: &[Key]) -> Outcome {
    keys.iter().try_for_each(|&key| harness.key(key))
}

#[test]
fn the_focus_wraps_skips_disabled_widgets_and_hides_on_touch() -> Outcome {
    let mut harness = Harness::new(Vec::new(), |ui, clicks| {
        clicks.extend((0..4).filter(|&n| ui.add(Button::new(n).enabled(n != 1)).clicked()));
    })?;
    let plain = harness.picture();
    press(
        &mut harness,
        &[
            SHOW, Activate, Next, Activate, Next, Next, Activate, Previous, Activate,
        ],
    )?;
    assert_eq!(*harness.state(), [0, 2, 0, 3]);
    assert_ne!(harness.picture(), plain);
    harness.tap(at(100, 230))?;
    assert_eq!(harness.picture(), plain);
    Ok(())
}

#[test]
fn an_encoder_alone_works_every_control() -> Outcome {
    type State = (u8, u8, usize, String<4>, bool);
    let mut harness = Harness::new(State::default(), |ui, (level, count, choice, text, on)| {
        ui.slider(level, 0..=100);
        ui.stepper(count, 0..=9);
        ui.drop_down(choice, &["A", "B", "C"]);
        ui.text_field(text);
        ui.switch(on, "On");
    })?;
    press(
        &mut harness,
        &[SHOW, Activate, Next, Next, Next, Previous, Activate, Next],
    )?;
    press(&mut harness, &[Activate, Next, Activate, Next])?;
    press(&mut harness, &[Activate, Next, Next, Activate, Next])?;
    // The keyboard starts on q; its last key is Done.
    press(
        &mut harness,
        &[Activate, Next, Activate, Previous, Previous, Activate, Next],
    )?;
    press(&mut harness, &[Activate])?;
    assert_eq!(
        *harness.state(),
        (10, 1, 2, String::try_from("w").unwrap(), true)
    );
    Ok(())
}

#[test]
fn back_closes_one_thing_at_a_time() -> Outcome {
    let mut harness = Harness::new((true, 0, 0), |ui, (open, choice, backs)| {
        if *open
            && ui
                .dialog(|ui| _ = ui.drop_down(choice, &["A", "B"]))
                .dismissed()
        {
            *open = false;
        }
        *backs += u32::from(ui.back_pressed());
    })?;
    press(&mut harness, &[SHOW, Activate, Next])?;
    for expected in [(true, 0, 0), (false, 0, 0), (false, 0, 1)] {
        harness.key(Back)?;
        assert_eq!(*harness.state(), expected);
    }
    Ok(())
}

#[test]
fn a_scroll_area_follows_the_focus() -> Outcome {
    let mut harness = Harness::new(ScrollState::new(), |ui, scroll| {
        ui.scroll_area(scroll, |ui| (0..20).for_each(|n| _ = ui.button(n)));
    })?;
    press(&mut harness, &[SHOW, Previous])?;
    assert_eq!(harness.state().offset(), 20 * 44 - 8 - 224);
    press(&mut harness, &[Next, Next])?;
    assert_eq!(harness.state().offset(), 0);
    Ok(())
}

#[test]
fn keys_pick_a_row_reach_its_widgets_and_leave_a_long_list() -> Outcome {
    let mut harness = Harness::new((ListState::new(), Vec::new()), |ui, (list, log)| {
        ui.column([Flex(1), Fit], |ui| {
            let rows = ui.list(list, 1_000_000, |ui, row| {
                log.extend(ui.button(row).clicked().then(|| format!("button {row}")));
            });
            log.extend(rows.clicked().then(|| format!("{:?}", list.selected())));
            log.extend(ui.button("After").clicked().then(|| "after".into()));
        });
    })?;
    press(&mut harness, &[SHOW, Activate])?;
    press(&mut harness, &[Next; 9])?;
    press(&mut harness, &[Activate, Next, Activate, Next, Activate])?;
    assert_eq!(harness.state().1, ["Some(9)", "button 9", "after"]);
    Ok(())
}

#[test]
fn focus_does_not_jump_to_the_first_widget_when_its_own_is_disabled() {
    let mut harness = Harness::new((98u8, false), |ui, state: &mut (u8, bool)| {
        state.1 |= ui.button("Factory reset").clicked();
        ui.button("Quieter");
        if ui
            .add(Button::new("Louder").enabled(state.0 < 100))
            .clicked()
        {
            state.0 += 1;
        }
    })
    .unwrap();
    press(
        &mut harness,
        &[Next, Next, Next, Activate, Activate, Activate],
    )
    .unwrap();
    assert_eq!(*harness.state(), (100, false));
}

#[test]
fn keys_keep_a_slider_on_its_steps() {
    let mut harness = Harness::new(100u8, |ui, value| {
        ui.add(Slider::new(value, 0..=100).step(30));
    })
    .unwrap();
    press(&mut harness, &[Next, Activate, Previous]).unwrap();
    assert_eq!(*harness.state(), 90);
}

#[test]
fn keys_do_not_activate_a_clipped_widget() {
    let mut harness = Harness::new(false, |ui, state| {
        for index in 0..6 {
            ui.button(index);
        }
        *state |= ui.button("Off screen").clicked();
    })
    .unwrap();
    press(&mut harness, &[Next, Previous, Activate]).unwrap();
    assert!(!*harness.state());
}

#[test]
fn keys_do_not_activate_a_covered_widget() {
    let mut harness = Harness::new(false, |ui, state| {
        *state |= ui.button("Under").clicked();
        let (screen, color) = (ui.screen(), ui.theme().surface);
        ui.place(screen, |ui| {
            ui.painter().rect(screen, 0, color);
            ui.button("Unlock");
        });
    })
    .unwrap();
    press(&mut harness, &[Next, Activate]).unwrap();
    assert!(!*harness.state());
}

#[test]
fn queued_encoder_steps_survive_a_closing_dialog() {
    let run = |queued: bool| {
        let mut harness = Harness::new((true, None), |ui, state: &mut (bool, Option<u8>)| {
            for index in 0..4 {
                if ui.button(index).focused() {
                    state.1 = Some(index);
                }
            }
            if state.0 {
                ui.dialog(|ui| state.0 = !ui.button("OK").clicked());
            }
        })
        .unwrap();
        harness.key(Next).unwrap();
        for key in [Activate, Next, Next] {
            if queued {
                harness.gui_mut().key(key, 0).unwrap()
            } else {
                harness.key(key).unwrap()
            }
        }
        harness.advance(100).unwrap();
        harness.state().1
    };
    assert_eq!([run(true), run(false)], [Some(2); 2]);
}

#[test]
fn a_queued_key_does_not_act_under_a_dialog_that_it_opened() {
    let mut harness = Harness::new((false, 0), |ui, state: &mut (bool, u8)| {
        let open = state.0;
        if ui.button("Start").clicked() {
            state.0 = true;
            state.1 += 1;
        }
        if open {
            ui.dialog(|ui| {
                ui.button("OK");
            });
        }
    })
    .unwrap();
    harness.key(Next).unwrap();
    for _ in 0..2 {
        harness.gui_mut().key(Activate, 0).unwrap();
    }
    harness.advance(100).unwrap();
    assert_eq!(harness.state().1, 1);
}

#[test]
fn the_application_reads_the_focus_and_sets_it_far_down_a_scroll_area() -> Outcome {
    let (ids, scroll) = (Vec::new(), ssd2119_widgets::ScrollState::new());
    let mut harness = Harness::new(
        (ids, scroll, None::<u8>, None, None),
        |ui, (ids, scroll, wanted, focus, clicked)| {
            ids.clear();
            ui.scroll_area(scroll, |ui| {
                for number in 0..20 {
                    let button = ui.button(number);
                    ids.push(button.id());
                    *clicked = button.clicked().then_some(number).or(*clicked);
                }
            });
            // To set it in every frame must not keep the screen busy.
            if let Some(index) = *wanted {
                ui.set_focus(ids[usize::from(index)]);
            }
            *focus = ids.iter().position(|&id| Some(id) == ui.focus());
        },
    )?;
    assert_eq!(harness.state().3, None);
    harness.tap_text("2")?;
    assert_eq!(harness.state().3, Some(2));
    harness.state_mut().2 = Some(17);
    harness.advance(0)?;
    assert!(harness.find("17").is_ok() && harness.next_update_in().is_none());
    harness.state_mut().2 = None;
    harness.key(Key::Next).and(harness.key(Key::Activate))?;
    assert_eq!((harness.state().3, harness.state().4), (Some(18), Some(18)));
    Ok(())
}

#[test]
fn the_ring_shows_at_once_that_adjusting_has_ended_because_the_slider_is_another() -> Outcome {
    let screen = |ui: &mut ssd2119_widgets::Ui<'_>, (name, level): &mut (&str, u8)| {
        ui.label(*name);
        ui.slider(level, 0..=100);
    };
    let mut only_focused = Harness::new(("Heater", 50), screen)?;
    only_focused.key(SHOW)?;

    let mut harness = Harness::new(("Fan", 50), screen)?;
    press(&mut harness, &[SHOW, Activate])?;
    harness.advance(500)?;
    // Time for the slider to have answered the key.
    (0..3).try_for_each(|_| harness.frame())?;
    harness.state_mut().0 = "Heater";
    harness.frame()?;
    if harness.next_update_in() == Some(0) {
        harness.frame()?;
    }
    assert_eq!(harness.picture().diff(&only_focused.picture()), None);
    Ok(())
}
