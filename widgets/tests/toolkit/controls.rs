//! The values that controls give.

use std::ops::RangeInclusive;

use ssd2119_widgets::{Slider, Stepper, preview::Harness};

use crate::{Outcome, at};

#[test]
fn a_slider_spans_any_range() -> Outcome {
    let cases = [
        ((0, 100), [0, 50, 100]),
        ((100, 0), [100, 50, 0]),
        ((7, 7), [7, 7, 7]),
        ((i32::MIN, i32::MAX), [i32::MIN, 0, i32::MAX]),
    ];
    for ((start, end), expected) in cases {
        let mut harness = Harness::new(-5, move |ui, value| {
            _ = ui.slider(value, RangeInclusive::new(start, end))
        })?;
        assert_eq!(*harness.state(), -5, "an untouched value is left alone");
        for (x, expected) in [10, 160, 310].into_iter().zip(expected) {
            harness.tap(at(x, 26))?;
            assert_eq!(*harness.state(), expected, "{start}..={end} at x = {x}");
        }
    }
    Ok(())
}

#[test]
fn a_stepped_slider_stops_at_multiples_and_at_its_end() -> Outcome {
    let mut harness = Harness::new((0u8, Vec::new()), |ui, (value, changes)| {
        if ui.add(Slider::new(value, 0..=100).step(30)).changed() {
            changes.push(*value);
        }
    })?;
    harness.drag(at(10, 26), at(315, 26), 1000)?;
    assert_eq!(harness.state().1, [30, 60, 90, 100]);
    Ok(())
}

#[test]
fn a_stepper_steps_formats_and_stops_at_its_ends() -> Outcome {
    let mut harness = Harness::new(2i8, |ui, value| {
        ui.add(
            Stepper::new(value, -128..=9)
                .step(5)
                .decimals(2)
                .suffix(" V"),
        );
    })?;
    for (x, text) in [
        (20, "-0.03 V"),
        (300, "0.02 V"),
        (300, "0.07 V"),
        (300, "0.09 V"),
        (300, "0.09 V"),
    ] {
        harness.tap(at(x, 26))?;
        assert_eq!(harness.texts(), [text]);
    }
    harness.touch(0, at(20, 26))?;
    harness.advance(5000)?;
    assert_eq!(harness.texts(), ["-1.28 V"]);
    Ok(())
}

#[test]
fn toggles_and_choices_change_on_a_tap_of_their_text() -> Outcome {
    let mut harness = Harness::new(
        (false, false, 9, 9, 0),
        |ui, (check, switch, radio, tab, changes)| {
            let responses = [
                ui.checkbox(check, "Check"),
                ui.switch(switch, "Switch"),
                ui.radio_group(radio, &["A", "B"]),
                ui.tabs(tab, &["X", "Y", "Z"]),
            ];
            *changes += responses
                .iter()
                .filter(|response| response.changed())
                .count();
        },
    )?;
    for text in ["Check", "Switch", "Switch", "Switch", "B", "B", "Z"] {
        harness.tap_text(text)?;
    }
    assert_eq!(*harness.state(), (true, true, 1, 2, 6));
    Ok(())
}

#[test]
fn a_stepper_shows_its_variable_and_steps_into_its_range() -> Outcome {
    let mut rng = fastrand::Rng::with_seed(3);
    let random = std::iter::repeat_with(|| [(); 3].map(|()| rng.i32(-99..99)));
    for [start, end, value] in [[10, 60, 90]].into_iter().chain(random.take(12)) {
        let mut harness = Harness::new(value, move |ui, value| {
            ui.stepper(value, RangeInclusive::new(start, end));
        })?;
        assert_eq!(harness.texts(), [value.to_string()]);
        let nearest = value.clamp(start.min(end), start.max(end));
        if nearest != value {
            let [away, towards] = if nearest == end { [300, 20] } else { [20, 300] };
            for (x, expected) in [(away, value), (towards, nearest)] {
                harness.tap(at(x, 26))?;
                assert_eq!(*harness.state(), expected, "{value} in {start}..={end}");
            }
        }
    }
    Ok(())
}
