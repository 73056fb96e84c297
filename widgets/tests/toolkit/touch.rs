//! Capture, arbitration and gestures.

use embedded_graphics::prelude::*;
use ssd2119_widgets::{
    Area, Button, Direction, Gui,
    Length::*,
    Phase, Response, ScrollState, Sense, Theme, TouchEvent, Ui,
    preview::{Error, Harness},
};

use crate::{Outcome, at};

/// A button across the top, with every response that it gave.
fn button(
    configure: fn(Button<&str>) -> Button<&str>,
) -> Result<Harness<'static, Vec<Response>>, Error> {
    Harness::new(Vec::new(), move |ui, seen| {
        seen.push(ui.add(configure(Button::new("Go"))))
    })
}

fn count(harness: &Harness<'_, Vec<Response>>, event: fn(&Response) -> bool) -> usize {
    harness
        .state()
        .iter()
        .filter(|response| event(response))
        .count()
}

fn is_pressed(harness: &Harness<'_, Vec<Response>>) -> bool {
    harness.state().last().unwrap().pressed()
}

#[test]
fn sliding_off_cancels_and_sliding_back_rearms() -> Outcome {
    let mut harness = button(|button| button)?;
    harness.drag(at(100, 20), at(100, 120), 100)?;
    assert_eq!(count(&harness, Response::clicked), 0);

    for (y, pressed) in [(20, true), (120, false), (30, true)] {
        harness.touch(0, at(100, y))?;
        harness.advance(30)?;
        assert_eq!(is_pressed(&harness), pressed, "at y = {y}");
    }
    harness.lift(0)?;
    assert_eq!(
        (count(&harness, Response::clicked), is_pressed(&harness)),
        (1, false)
    );
    Ok(())
}

#[test]
fn a_finger_that_lands_elsewhere_cannot_slide_onto_a_button() -> Outcome {
    let mut harness = button(|button| button)?;
    harness.drag(at(100, 120), at(100, 20), 100)?;
    assert_eq!(
        (
            count(&harness, Response::pressed),
            count(&harness, Response::clicked)
        ),
        (0, 0)
    );
    Ok(())
}

#[test]
fn every_tap_between_two_frames_counts() -> Outcome {
    let mut harness = button(|button| button)?;
    for phase in [Phase::Down, Phase::Move, Phase::Up].repeat(10) {
        harness
            .gui_mut()
            .touch(TouchEvent::new(0, phase, at(100, 20)), 0)
            .unwrap();
    }
    harness.advance(0)?;
    assert_eq!(count(&harness, Response::clicked), 10);
    Ok(())
}

#[test]
fn a_refused_lift_is_reported_and_leaves_nothing_pressed() -> Outcome {
    let mut harness = button(|button| button)?;
    let mut send = |id, phase| {
        harness
            .gui_mut()
            .touch(TouchEvent::new(id, phase, at(100, 20)), 0)
    };
    send(0, Phase::Down).unwrap();
    (0..19).for_each(|_| send(1, Phase::Cancel).unwrap());
    assert!(send(0, Phase::Up).is_err());
    harness.advance(0)?;
    assert!(!is_pressed(&harness));
    Ok(())
}

#[test]
fn a_long_press_fires_once_at_500_ms_and_gives_no_click() -> Outcome {
    let mut harness = button(|button| button.long_press())?;
    harness.touch(0, at(100, 20))?;
    harness.advance(499)?;
    assert_eq!(count(&harness, Response::long_pressed), 0);
    harness.advance(1)?;
    assert_eq!(count(&harness, Response::long_pressed), 1);
    harness.advance(1000)?;
    harness.lift(0)?;
    assert_eq!(
        (
            count(&harness, Response::long_pressed),
            count(&harness, Response::clicked)
        ),
        (1, 0)
    );
    Ok(())
}

#[test]
fn a_held_button_repeats_from_400_ms_every_100() -> Outcome {
    let mut harness = button(|button| button.repeat())?;
    harness.tap(at(100, 20))?;
    assert_eq!(count(&harness, Response::clicked), 1);
    harness.touch(0, at(100, 20))?;
    harness.advance(1050)?;
    harness.lift(0)?;
    assert_eq!(count(&harness, Response::clicked), 1 + 7);
    Ok(())
}

#[test]
fn only_the_second_of_two_quick_taps_is_double() -> Outcome {
    let mut harness = button(|button| button)?;
    for (pause_ms, doubles) in [(0, 0), (0, 1), (0, 1), (600, 1), (0, 2)] {
        harness.advance(pause_ms)?;
        harness.tap(at(100, 20))?;
        assert_eq!(count(&harness, Response::double_clicked), doubles);
    }
    Ok(())
}

#[test]
fn a_disabled_button_gets_nothing() -> Outcome {
    let mut harness = button(|button| button.enabled(false))?;
    harness.tap(at(100, 20))?;
    assert_eq!(
        (
            count(&harness, Response::pressed),
            count(&harness, Response::clicked)
        ),
        (0, 0)
    );
    Ok(())
}

#[test]
fn two_sliders_move_and_two_buttons_hold_at_once() -> Outcome {
    let mut harness = Harness::new(([50u8; 2], [false; 2]), |ui, (levels, held)| {
        levels
            .iter_mut()
            .for_each(|level| _ = ui.slider(level, 0..=100));
        held.iter_mut()
            .for_each(|held| *held = ui.button("Hold").pressed());
    })?;
    for (id, y) in [(0, 26), (1, 70), (2, 114), (3, 158)] {
        harness.touch(id, at(160, y))?;
    }
    // Each finger wanders over the other's slider, and stays with its own.
    for step in 1..=8 {
        harness.touch(0, at(160 + 19 * step, 26 + 5 * step))?;
        harness.touch(1, at(160 - 19 * step, 70 - 5 * step))?;
        harness.advance(20)?;
    }
    assert_eq!(*harness.state(), ([100, 0], [true, true]));
    Ok(())
}

#[test]
fn direction_decides_between_a_slider_and_the_area_around_it() -> Outcome {
    let mut harness = Harness::new((ScrollState::new(), [0u8; 12]), |ui, (scroll, levels)| {
        ui.scroll_area(scroll, |ui| {
            levels
                .iter_mut()
                .for_each(|level| _ = ui.slider(level, 0..=100))
        });
    })?;
    harness.drag(at(100, 114), at(318, 60), 2000)?;
    assert_eq!((harness.state().0.offset(), harness.state().1[2]), (0, 100));
    harness.drag(at(100, 158), at(130, 58), 2000)?;
    // The first 8 pixels only decide the direction.
    assert_eq!((harness.state().0.offset(), harness.state().1[3]), (92, 0));
    Ok(())
}

#[test]
fn clipped_and_covered_widgets_get_nothing() -> Outcome {
    let mut harness = Harness::new((ScrollState::new(), Vec::new()), |ui, (scroll, clicks)| {
        ui.column([Px(60)], |ui| {
            ui.scroll_area(scroll, |ui| {
                clicks.extend((0..4).filter(|n| ui.button(n).clicked()))
            });
        });
        ui.place(Area::from_edges(0, 0, 100, 50), |ui| {
            ui.card(|ui| ui.label("Cover"))
        });
    })?;
    for point in [at(200, 75), at(200, 110), at(50, 20)] {
        harness.tap(point)?;
    }
    assert!(harness.state().1.is_empty());
    harness.tap(at(200, 60))?;
    assert_eq!(harness.state().1, [1]);
    Ok(())
}

fn pad(ui: &mut Ui<'_>, seen: &mut Vec<Response>) {
    seen.push(ui.interact(
        ui.screen(),
        Sense::TAP | Sense::DRAG_X | Sense::DRAG_Y | Sense::PINCH,
    ));
}

#[test]
fn swipes_are_long_and_brisk() -> Outcome {
    let cases = [
        (at(60, 120), 150, Some(Direction::Left)),
        (at(260, 130), 150, Some(Direction::Right)),
        (at(150, 20), 150, Some(Direction::Up)),
        (at(160, 220), 150, Some(Direction::Down)),
        (at(180, 120), 50, None),
        (at(260, 120), 2000, None),
    ];
    for (end, ms, expected) in cases {
        let mut harness = Harness::new(Vec::new(), pad)?;
        harness.drag(at(160, 120), end, ms)?;
        assert_eq!(
            harness.state().iter().find_map(Response::swiped),
            expected,
            "to {end} in {ms} ms"
        );
        assert_eq!(count(&harness, Response::clicked), 0);
    }
    Ok(())
}

#[test]
fn a_pinch_scales_by_the_distance_and_is_no_tap_or_swipe() -> Outcome {
    let mut harness = Harness::new(Vec::new(), pad)?;
    for half in (30..=90).step_by(10) {
        harness.touch(0, at(160 - half, 120))?;
        harness.touch(1, at(160 + half, 120))?;
        harness.advance(20)?;
    }
    harness.lift(0)?;
    harness.lift(1)?;
    let pinches = || harness.state().iter().filter_map(Response::pinched);
    assert_eq!(pinches().map(|pinch| pinch.spread()).sum::<i32>(), 180 - 60);
    assert_eq!(pinches().fold(600, |value, pinch| pinch.scale(value)), 1800);
    assert_eq!(pinches().next_back().unwrap().center(), at(160, 120));
    assert_eq!(
        count(&harness, |response| response.clicked()
            || response.swiped().is_some()),
        0
    );
    Ok(())
}

#[test]
fn the_next_frame_is_asked_for_on_time_across_a_clock_wrap() {
    let mut gui: Gui = Gui::new(Theme::LIGHT);
    let mut picture = ssd2119_widgets::preview::Picture::new(Size::new(100, 60));
    let mut frame = |gui: &mut Gui, now_ms| {
        let mut fired = false;
        let screen =
            |ui: &mut Ui<'_>| fired = ui.add(Button::new("Go").long_press()).long_pressed();
        gui.draw(&mut picture, &mut [0; 600], now_ms, screen)
            .unwrap();
        fired
    };
    let start = u32::MAX - 100;
    assert_eq!(gui.next_frame_in(start), Some(0));
    frame(&mut gui, start);
    assert_eq!(gui.next_frame_in(start), None);
    gui.touch(TouchEvent::new(0, Phase::Down, at(50, 20)), start)
        .unwrap();
    assert_eq!(gui.next_frame_in(start), Some(0));
    assert!(!frame(&mut gui, start) && !frame(&mut gui, start));
    assert_eq!(gui.next_frame_in(start.wrapping_add(200)), Some(300));
    assert!(frame(&mut gui, start.wrapping_add(500)));
}
