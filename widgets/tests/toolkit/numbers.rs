//! The number field.

use fastrand::Rng;
use ssd2119_widgets::{
    Key::*,
    NumberField,
    preview::{Error, Harness, Rotation},
};

use crate::{BOTH_WAYS, Outcome, at, confirm, press_all, turned};

/// The value, every value that it has had, and the number of cancellations.
type State = (i16, Vec<i16>, u32);

fn field(rotation: Rotation) -> Result<Harness<'static, State>, Error> {
    turned(
        rotation,
        (120, Vec::new(), 0),
        |ui, (tenths, seen, cancels): &mut State| {
            let before = *tenths;
            let field = ui.add(
                NumberField::new(tenths, -50..=600)
                    .decimals(1)
                    .unit("V")
                    .step(25),
            );
            assert_eq!(field.changed(), *tenths != before);
            seen.extend(field.changed().then_some(*tenths));
            *cancels += u32::from(field.cancelled());
        },
    )
}

/// The keys are found first, since the line shows the same texts.
fn type_in(harness: &mut Harness<'_, State>, typed: &str) -> Outcome {
    harness.tap(at(100, 26))?;
    typed
        .chars()
        .try_for_each(|key| harness.tap_text(&key.to_string()))?;
    confirm(harness)
}

#[test]
fn the_variable_takes_only_the_confirmed_value() -> Outcome {
    for rotation in BOTH_WAYS {
        let mut harness = field(rotation)?;
        for typed in ["45.5", "", "-.5", "007.50", "60."] {
            type_in(&mut harness, typed)?;
        }
        assert_eq!(*harness.state(), (600, vec![455, -5, 75, 600], 0));
        assert_eq!(harness.texts(), ["60.0 V"]);
    }
    Ok(())
}

#[test]
fn a_refusal_says_why_and_changes_nothing() -> Outcome {
    let mut harness = field(Rotation::Deg90)?;
    let refusals = [
        ("60.1", "At most 60.0 V"),
        ("99999999999999999", "At most 60.0 V"),
        ("-5.1", "At least -5.0 V"),
        ("1.25", "In steps of 0.1 V"),
        ("-.", "Type a number"),
    ];
    for (typed, reason) in refusals {
        type_in(&mut harness, typed)?;
        harness.find(reason)?;
        harness.key(Back)?;
    }
    assert_eq!(*harness.state(), (120, vec![], 5));
    Ok(())
}

/// The standard library's floats are the model.
#[test]
fn random_entries_mean_what_they_say() -> Outcome {
    let (mut harness, mut rng) = (field(Rotation::Deg0)?, Rng::with_seed(1));
    for _ in 0..25 {
        let sign = ["", "", "-"][rng.usize(..3)];
        let typed = format!(
            "{sign}{}.{}",
            rng.u8(..80) >> rng.u8(..5),
            ["", "0", "5", "70", "03"][rng.usize(..5)]
        );
        let (before, tenths) = (harness.state().0, typed.parse::<f64>().unwrap() * 10.0);
        let is_right = (-50.0..=600.0).contains(&tenths) && (tenths - tenths.round()).abs() < 1e-6;
        type_in(&mut harness, &typed)?;
        assert_eq!(
            harness.state().0,
            if is_right {
                tenths.round() as i16
            } else {
                before
            },
            "{typed}"
        );
        harness.key(Back)?;
    }
    Ok(())
}

#[test]
fn an_encoder_turns_a_draft_that_a_push_confirms_and_a_touch_cancels() -> Outcome {
    let mut harness = field(Rotation::Deg0)?;
    press_all(&mut harness, &[Next, Activate, Next, Next, Next, Previous])?;
    assert_eq!(
        (harness.texts(), harness.state().0),
        (vec!["17.0 V".into()], 120)
    );
    press_all(&mut harness, &[Activate, Activate])?;
    press_all(&mut harness, &[Previous; 12])?;
    assert_eq!(harness.texts(), ["-5.0 V"]);
    harness.tap(at(100, 200))?;
    assert_eq!(
        (harness.texts(), harness.state()),
        (vec!["17.0 V".into()], &(170, vec![170], 1))
    );
    Ok(())
}

#[test]
fn the_widest_range_is_typed_to_its_ends() -> Outcome {
    let mut harness = turned(Rotation::Deg0, (0i32, 0u32), |ui, (signed, unsigned)| {
        ui.add(NumberField::new(signed, i32::MIN..=i32::MAX).decimals(9));
        ui.add(NumberField::new(unsigned, 0..=u32::MAX));
    })?;
    for (y, typed) in [(26, "-2.147483648"), (70, "-42949.67295")] {
        harness.tap(at(100, y))?;
        typed
            .chars()
            .try_for_each(|key| harness.tap_text(&key.to_string()))?;
        confirm(&mut harness)?;
    }
    assert_eq!(*harness.state(), (i32::MIN, u32::MAX));
    Ok(())
}
