//! Pages and rollers.

use ssd2119_widgets::{
    Key::*,
    Length::*,
    Roller,
    preview::{Error, Harness, Rotation},
};

use crate::{BOTH_WAYS, Outcome, at, press_all, turned};

const NAMES: [&str; 3] = ["Hall", "Kitchen", "Study"];

/// The page, its sliders, and the pages whose button was clicked.
type Pages = (usize, [u8; 3], Vec<usize>);

fn pages(rotation: Rotation) -> Result<Harness<'static, Pages>, Error> {
    turned(
        rotation,
        Pages::default(),
        |ui, (page, levels, clicks): &mut Pages| {
            ui.pager(page, 3, |ui, index| {
                ui.heading(NAMES[index]);
                clicks.extend(ui.button("Go").clicked().then_some(index));
                ui.slider(&mut levels[index], 0..=100);
            });
        },
    )
}

#[test]
fn pages_follow_the_finger_and_snap_to_the_nearer_or_the_flicked_one() -> Outcome {
    for rotation in BOTH_WAYS {
        let mut harness = pages(rotation)?;
        let (rest, home) = (harness.picture(), harness.find("Go")?);
        // The drag starts on the button, and 8 pixels of it are slop.
        harness
            .touch(0, at(200, 55))
            .and(harness.touch(0, at(152, 55)))?;
        harness.advance(300)?;
        assert_eq!(harness.texts(), ["Go", "Kitchen"]);
        assert_eq!(
            harness.picture().pixel(at(home.left() - 38, 55)),
            rest.pixel(at(home.left() + 2, 55))
        );
        harness.lift(0).and(harness.advance(300))?;
        assert_eq!(harness.picture().diff(&rest), None);

        let drags = [
            (230, 30, 2000, 1),
            (200, 150, 50, 2),
            (200, 50, 50, 2),
            (50, 100, 2000, 2),
            (5, 235, 2000, 1),
            (100, 150, 50, 0),
        ];
        for (from, to, ms, page) in drags {
            harness.drag(at(from.max(10), 150), at(to, 150), ms)?;
            harness.advance(200)?;
            assert_eq!(
                (harness.state().0, harness.texts()),
                (page, vec![NAMES[page].into(), "Go".into()])
            );
            assert_eq!(harness.next_update_in(), None);
        }
        harness.drag(at(20, 100), at(200, 100), 200)?;
        assert!(
            harness.state().0 == 0 && harness.state().1[0] > 50 && harness.state().2.is_empty()
        );
    }
    Ok(())
}

#[test]
fn a_touch_stops_sliding_pages_and_clicks_nothing() -> Outcome {
    let mut harness = pages(Rotation::Deg0)?;
    harness.drag(at(250, 150), at(150, 150), 50)?;
    harness.advance(60).and(harness.tap(at(200, 55)))?;
    assert_eq!((harness.state().0, &harness.state().2), (1, &vec![]));
    harness.tap_text("Go")?;
    assert_eq!(harness.state().2, [1]);
    Ok(())
}

#[test]
fn an_encoder_turns_pages_and_reaches_only_the_widgets_of_the_chosen_one() -> Outcome {
    let mut harness = pages(Rotation::Deg90)?;
    press_all(
        &mut harness,
        &[Next, Activate, Next, Next, Next, Previous, Activate],
    )?;
    harness.advance(200)?;
    press_all(&mut harness, &[Next, Activate])?;
    assert_eq!((harness.state().0, &harness.state().2), (1, &vec![1]));
    harness.state_mut().0 = usize::MAX;
    harness.advance(300)?;
    assert!(harness.find("Study").is_ok() && harness.state().0 == usize::MAX);
    Ok(())
}

/// The minute, and each value that it has been given.
fn minutes(rotation: Rotation, wraps: bool) -> Result<Harness<'static, (u8, Vec<u8>)>, Error> {
    turned(
        rotation,
        (10, Vec::new()),
        move |ui, (minute, seen): &mut (u8, Vec<u8>)| {
            let roller = Roller::new(minute, 0..=55).step(5).digits(2);
            let changed = ui
                .column([Px(180)], |ui| {
                    ui.add(if wraps { roller.wrap() } else { roller })
                })
                .changed();
            seen.extend(changed.then_some(*minute));
        },
    )
}

/// Whether the variable's value is in the middle, and all is still.
fn rests(harness: &Harness<'_, (u8, Vec<u8>)>) -> bool {
    let middle = harness
        .find(&format!("{:02}", harness.state().0))
        .map(|area| area.center().y);
    middle.is_ok_and(|y| (y - 98).abs() <= 1) && harness.next_update_in().is_none()
}

#[test]
fn a_roller_takes_drags_taps_and_keys() -> Outcome {
    for rotation in BOTH_WAYS {
        let mut harness = minutes(rotation, true)?;
        harness.drag(at(100, 170), at(100, 60), 2000)?;
        harness.advance(300)?;
        assert!(rests(&harness));
        harness.tap_text("15").and(harness.tap_text("10"))?;
        press_all(
            &mut harness,
            &[Next, Activate, Previous, Previous, Previous],
        )?;
        harness.advance(300)?;
        assert!(rests(&harness));
        assert_eq!(harness.state().1, [25, 15, 10, 5, 0, 55]);
    }
    Ok(())
}

#[test]
fn a_spin_goes_on_after_the_finger_and_sets_the_value_once() -> Outcome {
    for (wraps, ms) in [(true, 100), (true, 250), (false, 20)] {
        let mut harness = minutes(Rotation::Deg0, wraps)?;
        harness.drag(at(100, 170), at(100, 90), ms)?;
        harness.advance(100)?;
        assert!(!rests(&harness));
        harness.advance(1200)?;
        // The finger alone went two stops.
        let value = harness.state().0;
        assert!(
            rests(&harness) && harness.state().1 == [value] && value > 20,
            "{value}"
        );
        assert!(wraps || value == 55);
    }
    Ok(())
}

#[test]
fn a_finger_that_stops_a_spin_takes_the_value_in_the_middle() -> Outcome {
    let mut harness = minutes(Rotation::Deg0, false)?;
    harness.drag(at(100, 170), at(100, 90), 80)?;
    harness.advance(100).and(harness.touch(0, at(100, 175)))?;
    let distance = |text: &String| (harness.find(text).unwrap().center().y - 98).abs();
    let middle = harness.texts().into_iter().min_by_key(distance).unwrap();
    harness
        .advance(500)
        .and(harness.lift(0))
        .and(harness.advance(300))?;
    assert!(
        rests(&harness) && harness.state().0.to_string() == middle && harness.state().1.len() == 2
    );
    Ok(())
}

#[test]
fn a_roller_of_any_range_leaves_a_value_that_it_lacks() -> Outcome {
    #[expect(clippy::reversed_empty_ranges, reason = "it runs backwards")]
    let ranges = [
        (i32::MIN..=i32::MAX, i32::MAX, i32::MIN),
        (5..=5, 9, 5),
        (3..=-3, 9, 2),
    ];
    for (range, start, next) in ranges {
        let mut harness = turned(Rotation::Deg0, start, |ui, value| {
            _ = ui.add(Roller::new(value, range.clone()).wrap())
        })?;
        assert_eq!(*harness.state(), start);
        harness.tap(at(100, 98))?;
        assert_eq!(*harness.state(), next);
    }
    Ok(())
}
