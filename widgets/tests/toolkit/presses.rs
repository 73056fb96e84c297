//! Input acts only on what the user saw and meant.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use ssd2119_widgets::{
    Align, Area, Button, Key,
    Length::*,
    List, ListState, Phase, Sense, TouchEvent, Ui,
    preview::{Error, Harness},
};

use crate::{
    Outcome, at,
    machine::{self, Names},
};

/// What the application shows, and what has been clicked.
type App = (bool, Vec<String>);

/// Presses `text`, has the application change, and lifts: in the frame of the change, and later.
fn clicks_across_a_change(
    text: &str,
    screen: fn(&mut Ui<'_>, &mut App),
) -> Result<Vec<String>, Error> {
    let mut clicks = Vec::new();
    for pause in [false, true] {
        let mut harness = Harness::new(App::default(), screen)?;
        harness.touch(0, harness.find(text)?.center())?;
        harness.advance(150)?;
        harness.state_mut().0 = true;
        if pause {
            harness.advance(50)?;
        }
        harness.lift(0)?;
        harness.advance(50)?;
        clicks.append(&mut harness.state_mut().1);
    }
    Ok(clicks)
}

fn button(ui: &mut Ui<'_>, text: &str, clicks: &mut Vec<String>) {
    clicks.extend(ui.button(text).clicked().then(|| text.into()));
}

#[test]
fn random_screens_act_only_on_what_the_glass_showed() {
    let (mut fired, mut edited, mut changes) = (0, 0, 0);
    for seed in 0..200 {
        println!("seed {seed}");
        let mut bytes = [0; 600];
        Rng::with_seed(seed).fill(&mut bytes);
        let tally = machine::play(
            &bytes,
            Size::new(176, 144),
            [Names::Letters, Names::Letters, Names::Numbers][seed as usize % 3],
        );
        fired += tally.fired;
        edited += tally.edited;
        changes += tally.changes_under_a_finger;
    }
    assert!(
        fired > 300 && edited > 15 && changes > 600,
        "{fired}, {edited}, {changes}"
    );
}

#[test]
fn the_same_line_of_two_files_is_two_widgets() -> Outcome {
    let clicks = clicks_across_a_change("Go", |ui, (changed, clicks)| {
        let page = if *changed {
            crate::pages::abort::show
        } else {
            crate::pages::pause::show
        };
        clicks.extend(page(ui).then(|| "Go".into()));
    })?;
    assert_eq!(clicks, [""; 0]);
    Ok(())
}

#[test]
fn a_button_as_large_as_the_screen_passes_no_press_on() -> Outcome {
    let clicks = clicks_across_a_change("Pause", |ui, (changed, clicks)| {
        let name = if *changed { "Abort" } else { "Pause" };
        let button = ui.column([ssd2119_widgets::Length::Flex(1)], |ui| ui.button(name));
        clicks.extend(button.clicked().then(|| name.into()));
    })?;
    assert_eq!(clicks, [""; 0]);
    Ok(())
}

#[test]
fn a_helper_passes_no_press_on() -> Outcome {
    let screens: [fn(&mut Ui<'_>, &mut App); 7] = [
        |ui, (changed, clicks)| {
            let texts = &["Skip 1", "Abort print"][usize::from(*changed)..];
            texts.iter().for_each(|text| button(ui, text, clicks));
        },
        |ui, (changed, clicks)| button(ui, if *changed { "Abort" } else { "Skip 1" }, clicks),
        |ui, (changed, clicks)| {
            let texts = if *changed {
                ["Skip 3", "Skip 4"]
            } else {
                ["Skip 1", "Skip 2"]
            };
            texts.iter().for_each(|text| button(ui, text, clicks));
        },
        |ui, (changed, clicks)| {
            for name in &["Belt", "Drum"][usize::from(*changed)..] {
                ui.row([Px(100), Flex(1)], |ui| {
                    button(ui, "Skip 1", clicks);
                    ui.label(name);
                });
            }
        },
        |ui, (changed, clicks)| {
            ui.heading(if *changed { "Motor" } else { "Heater" });
            button(ui, "Skip 1", clicks);
        },
        |ui, (changed, clicks)| {
            ui.dialog(|ui| {
                ui.label(if *changed {
                    "Abort the print?"
                } else {
                    "Pause the print?"
                });
                button(ui, "Skip 1", clicks);
            });
        },
        |ui, (changed, clicks)| {
            let (area, theme) = (ui.allocate(Size::new(100, 40)), ui.theme());
            clicks.extend(ui.interact(area, Sense::TAP).clicked().then(String::new));
            let text = if *changed { "Abort" } else { "Skip 1" };
            (ui.painter()).text(area, text, theme.font, Align::Left, theme.text);
        },
    ];
    for (index, screen) in screens.into_iter().enumerate() {
        assert_eq!(
            clicks_across_a_change("Skip 1", screen)?,
            [""; 0],
            "screen {index}"
        );
    }
    Ok(())
}

#[test]
fn a_press_outlasts_readings_and_its_neighbors() -> Outcome {
    let screens: [fn(&mut Ui<'_>, &mut App); 4] = [
        |ui, (changed, clicks)| button(ui, if *changed { "Stop 10" } else { "Stop 9" }, clicks),
        |ui, (changed, clicks)| {
            ui.row([Flex(1), Px(100)], |ui| {
                ui.label(if *changed { "Printing" } else { "Heating" });
                button(ui, "Stop 9", clicks);
            });
        },
        |ui, (changed, clicks)| {
            let texts = &["Stop 9", "Skip heating"][..2 - usize::from(*changed)];
            texts.iter().for_each(|text| button(ui, text, clicks));
        },
        |ui, (changed, clicks)| {
            let list = ui.list(&mut ListState::new(), 3, |ui, row| {
                ui.label(format_args!("Stop {}", row + 8));
                ui.label(format_args!("{} rpm", 500 + row * usize::from(*changed)));
            });
            clicks.extend(list.clicked().then(String::new));
        },
    ];
    for (index, screen) in screens.into_iter().enumerate() {
        assert_eq!(
            clicks_across_a_change("Stop 9", screen)?.len(),
            2,
            "screen {index}"
        );
    }
    Ok(())
}

#[test]
fn a_caption_may_answer_its_own_press() -> Outcome {
    let mut harness = Harness::new((false, 0), |ui, (held, clicks)| {
        let button = ui.button(if *held { "Talking" } else { "Hold to talk" });
        (*held, *clicks) = (button.pressed(), *clicks + i32::from(button.clicked()));
    })?;
    harness.tap(at(160, 26))?;
    assert_eq!(*harness.state(), (false, 1));
    Ok(())
}

#[test]
fn a_pressed_row_is_never_another_row() -> Outcome {
    for names in [
        ["Alarm A", "Alarm B", "Alarm C", "Alarm D"],
        ["No 1", "No 2", "No 3", "No 4"],
    ] {
        // Row 0 goes, with and without a new one at the end, or one comes before it.
        for (before, after) in [(0..3, 1..3), (0..3, 1..4), (1..3, 0..3)] {
            let state = (before, ListState::new(), 0);
            let mut harness = Harness::new(state, |ui, (shown, list, clicks)| {
                let names = &names[shown.clone()];
                let rows = ui.list(list, names.len(), |ui, row| {
                    ui.keyed(names[row], |ui| ui.label(names[row]));
                });
                *clicks += u32::from(rows.clicked());
            })?;
            harness.touch(0, harness.find(names[1])?.center())?;
            harness.state_mut().0 = after.clone();
            harness.lift(0)?;
            assert_eq!(harness.state().2, 0, "{names:?} became {after:?}");
        }
    }
    Ok(())
}

#[test]
fn a_finger_whose_row_changed_still_scrolls() -> Outcome {
    let mut harness = Harness::new(("Old", ListState::new()), |ui, (text, list)| {
        ui.list(list, 100, |ui, _| _ = ui.label(*text));
    })?;
    harness.touch(0, at(100, 200))?;
    harness.state_mut().0 = "New";
    harness.advance(20)?;
    harness.touch(0, at(100, 100))?;
    assert_eq!(harness.state().1.top_row(), (100 - 8) / 40);
    Ok(())
}

#[test]
fn keys_carry_the_selection_the_place_and_a_press() -> Outcome {
    let state = ((0..100).collect::<Vec<u32>>(), ListState::new());
    let mut harness = Harness::new(state, |ui, (items, list)| {
        ui.add(
            List::new(list, items.len(), |ui, row| _ = ui.label(items[row])).keys(|row| items[row]),
        );
    })?;
    harness.state_mut().1.scroll_to_row(50);
    harness.frame()?;
    harness.tap_text("47")?;
    let shown = harness.texts();
    harness.touch(0, harness.find("49")?.center())?;
    harness.state_mut().0.drain(..10);
    harness.advance(20)?;
    assert_eq!(
        (harness.state().1.selected(), harness.texts()),
        (Some(37), shown)
    );
    harness.lift(0)?;
    assert_eq!(harness.state().1.selected(), Some(39));
    harness.state_mut().0.reverse();
    harness.frame()?;
    assert_eq!(harness.state().1.selected(), Some(99 - 49));
    harness.state_mut().0.retain(|&item| item != 49);
    harness.frame()?;
    assert_eq!(harness.state().1.selected(), None);
    Ok(())
}

#[test]
fn a_drag_does_not_pass_to_another_variable() -> Outcome {
    for shown in [1..3, 1..2] {
        let mut harness = Harness::new(([0u8; 3], 0..2), |ui, (levels, shown)| {
            (levels[shown.clone()].iter_mut()).for_each(|level| _ = ui.slider(level, 0..=100));
        })?;
        harness.touch(0, at(160, 26))?;
        harness.touch(0, at(170, 26))?;
        harness.state_mut().1 = shown;
        harness.touch(0, at(200, 26))?;
        harness.touch(0, at(220, 26))?;
        assert_eq!(harness.state().0[1..], [0, 0]);
    }
    Ok(())
}

#[test]
fn a_covered_button_stops_repeating() -> Outcome {
    let mut harness = Harness::new((false, 0), |ui, (covered, clicks)| {
        *clicks += u32::from(ui.add(Button::new("Jog").repeat()).clicked());
        if *covered {
            ui.place(ui.screen(), |ui| ui.label("Stop"));
        }
    })?;
    harness.touch(0, at(100, 26))?;
    harness.advance(550)?;
    harness.state_mut().0 = true;
    harness.advance(1000)?;
    harness.lift(0)?;
    assert_eq!(harness.state().1, 2);
    Ok(())
}

#[test]
fn a_press_that_slides_onto_something_in_front_does_nothing() -> Outcome {
    let mut harness = Harness::new(0, |ui, acts| {
        *acts += u32::from(ui.button("Under").clicked());
        ui.place(Area::from_edges(200, 0, 320, 60), |ui| ui.label("Cover"));
    })?;
    harness.drag(at(100, 26), at(250, 26), 100)?;
    let mut dialog = Harness::new(0, |ui, acts| {
        *acts += u32::from(ui.dialog(|ui| _ = ui.label("Sure?")).dismissed());
    })?;
    dialog.drag(at(160, 20), at(160, 120), 100)?;
    assert_eq!((*harness.state(), *dialog.state()), (0, 0));
    Ok(())
}

#[test]
fn a_queued_tap_does_not_land_on_a_page_that_was_never_seen() -> Outcome {
    let mut harness = Harness::new(Vec::new(), |ui, clicks| {
        button(
            ui,
            if clicks.is_empty() {
                "Next"
            } else {
                "Erase all"
            },
            clicks,
        );
    })?;
    for phase in [Phase::Down, Phase::Up].repeat(2) {
        (harness
            .gui_mut()
            .touch(TouchEvent::new(0, phase, at(100, 26)), 0))
        .unwrap();
    }
    harness.advance(50)?;
    assert_eq!(*harness.state(), ["Next"]);
    Ok(())
}

#[test]
fn a_press_on_a_half_sent_picture_does_nothing() -> Outcome {
    let mut harness = Harness::new(App::default(), |ui, (changed, clicks)| {
        button(ui, if *changed { "Abort" } else { "Pause" }, clicks);
    })?;
    harness.state_mut().0 = true;
    harness.display_model().fail_operation_after(0, 1);
    assert!(harness.frame().is_err());
    harness.display_model().clear_reports();
    for clicks in [0, 1] {
        harness.tap(at(160, 26))?;
        assert_eq!(harness.state().1.len(), clicks);
    }
    Ok(())
}

#[test]
fn a_key_does_not_act_on_what_took_the_focused_place() -> Outcome {
    let mut harness = Harness::new(App::default(), |ui, (changed, clicks)| {
        let texts = &["Skip heating", "Abort print"][usize::from(*changed)..];
        texts.iter().for_each(|text| button(ui, text, clicks));
    })?;
    harness.key(Key::Next)?;
    harness.state_mut().0 = true;
    harness.key(Key::Activate)?;
    assert_eq!(harness.state().1, [""; 0]);
    Ok(())
}
