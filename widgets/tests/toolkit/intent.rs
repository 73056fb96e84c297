//! A gesture or a key does what the user meant by it.

use embedded_graphics::prelude::*;
use ssd2119_widgets::{
    Area, Gui, Key, Phase, ScrollState, Sense, Theme, TouchEvent, preview::Harness,
};

use crate::{Outcome, at};

#[test]
fn a_lift_that_is_noticed_late_is_still_a_click() {
    for sense in [Sense::TAP | Sense::LONG_PRESS, Sense::REPEAT] {
        // Another finger's lift makes the second wait a frame.
        for other_lifts_first in [false, true] {
            let (mut gui, mut seen): (Gui, _) = (Gui::new(Theme::LIGHT), (0, 0));
            let mut frame = |gui: &mut Gui, now_ms| {
                drop(gui.frame(Size::new(320, 240), now_ms, |ui| {
                    let response = ui.interact(Area::from_edges(0, 0, 50, 50), sense);
                    seen.0 += u32::from(response.clicked());
                    seen.1 += u32::from(response.long_pressed());
                }));
            };
            let event = |id, phase| TouchEvent::new(id, phase, at(20, 20));
            frame(&mut gui, 0);
            gui.touch(event(0, Phase::Down), 0).unwrap();
            frame(&mut gui, 0);
            if other_lifts_first {
                gui.touch(event(1, Phase::Up), 1000).unwrap();
            }
            gui.touch(event(0, Phase::Up), 1000).unwrap();
            (0..3).for_each(|_| frame(&mut gui, 1000));
            assert_eq!(seen, (1, 0));
        }
    }
}

#[test]
fn a_knob_keeps_its_value_until_the_finger_moves() -> Outcome {
    // The knob's middle travels the 272 pixels from 24 on.
    for edge in [-11, 11] {
        let mut harness = Harness::new(1360u16, |ui, value| _ = ui.slider(value, 0..=2720))?;
        harness.tap(at(160 + edge, 26))?;
        harness.touch(0, at(160 + edge, 26))?;
        harness.touch(0, at(160 + edge, 32))?;
        assert_eq!(*harness.state(), 1360);
        harness.touch(0, at(163 + edge, 32))?;
        assert_eq!(*harness.state(), 1390);
    }
    Ok(())
}

#[test]
fn a_switch_goes_the_way_that_it_is_slid() -> Outcome {
    for (before, travel, after) in [
        (true, 20, true),
        (true, -20, false),
        (false, -20, false),
        (false, 20, true),
    ] {
        let mut harness = Harness::new((before, false), |ui, (on, changed)| {
            *changed |= ui.switch(on, "Pump").changed();
        })?;
        harness.drag(at(285, 26), at(285 + travel, 26), 100)?;
        assert_eq!(*harness.state(), (after, after != before));
    }
    Ok(())
}

#[test]
fn a_resting_thumb_does_not_hold_a_scroll_area() -> Outcome {
    let mut harness = Harness::new(ScrollState::new(), |ui, scroll| {
        ui.scroll_area(scroll, |ui| _ = ui.allocate(Size::new(1, 1000)));
    })?;
    harness.touch(1, at(20, 220))?;
    harness.drag(at(200, 200), at(200, 100), 2000)?;
    // The first 8 pixels tell the dragging finger from the resting one.
    assert!((92..=100).contains(&harness.state().offset()));
    Ok(())
}

#[test]
fn every_encoder_step_between_two_frames_arrives() -> Outcome {
    let mut harness = Harness::new((0i32, 0), |ui, (value, changes)| {
        *changes += u32::from(ui.stepper(value, -999..=999).changed());
    })?;
    harness.key(Key::Next).and(harness.key(Key::Activate))?;
    for key in [Key::Next, Key::Next, Key::Previous].repeat(100) {
        harness.gui_mut().key(key, 0).unwrap();
    }
    harness.advance(200)?;
    assert_eq!(*harness.state(), (100, 300));
    let refused = (0..).position(|_| harness.gui_mut().key(Key::Next, 0).is_err());
    assert_eq!(refused, Some(320));
    Ok(())
}

#[test]
fn the_focus_starts_where_the_touch_was() -> Outcome {
    let mut harness = Harness::new([5u8; 2], |ui, values| {
        values
            .iter_mut()
            .for_each(|value| _ = ui.stepper(value, 0..=9));
    })?;
    harness.tap(at(300, 70))?;
    [Key::Next, Key::Activate, Key::Next]
        .into_iter()
        .try_for_each(|key| harness.key(key))?;
    assert_eq!(*harness.state(), [5, 7]);
    Ok(())
}
