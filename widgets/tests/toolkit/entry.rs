//! Confirming and cancelling, the cursor, passwords, filters and layouts.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use ssd2119_widgets::{
    Gui,
    Key::{self, *},
    KeyboardLayout, TextField, Theme, Ui,
    heapless::String,
    preview::{Config, Error, Harness, Rotation},
};

use crate::{BOTH_WAYS, FULL_FONTS, Outcome, at, confirm, press_all, tap_all, turned};

#[derive(Default)]
struct Form {
    text: String<64>,
    events: Vec<&'static str>,
    alarm: bool,
}

type Options = for<'a> fn(TextField<'a>) -> TextField<'a>;

/// A field that holds `text`, with its keyboard open.
fn open(rotation: Rotation, text: &str, options: Options) -> Result<Harness<'static, Form>, Error> {
    let form = Form {
        text: text.try_into().unwrap(),
        ..Form::default()
    };
    let mut harness = turned(rotation, form, move |ui: &mut Ui<'_>, form: &mut Form| {
        if form.alarm {
            ui.dialog(|ui| _ = ui.label("Alarm"));
        }
        let field = ui.add(options(TextField::new(&mut form.text)));
        let events = [
            (field.changed(), "changed"),
            (field.confirmed(), "confirmed"),
            (field.cancelled(), "cancelled"),
        ];
        form.events
            .extend(events.iter().filter(|event| event.0).map(|event| event.1));
    })?;
    harness.tap(at(100, 26))?;
    Ok(harness)
}

fn erase(harness: &mut Harness<'_, Form>) -> Outcome {
    harness.tap(at(
        harness.picture().size().width as i32 - 8,
        harness.find("z")?.center().y,
    ))
}

#[test]
fn a_draft_reaches_its_string_only_when_it_is_confirmed() -> Outcome {
    type Ending = fn(&mut Harness<'_, Form>) -> Outcome;
    let endings: [(Ending, &str, &[&str]); 4] = [
        (confirm, "olxy", &["changed", "confirmed"]),
        (|harness| harness.tap(at(26, 26)), "old", &["cancelled"]),
        (|harness| harness.key(Back), "old", &["cancelled"]),
        (
            |harness| {
                harness.state_mut().alarm = true;
                harness.advance(100)
            },
            "old",
            &["cancelled"],
        ),
    ];
    for (rotation, (end, text, events)) in BOTH_WAYS
        .into_iter()
        .flat_map(|way| endings.map(|ending| (way, ending)))
    {
        let mut harness = open(rotation, "old", |field| field.cancellable())?;
        erase(&mut harness)?;
        harness.tap_text("x")?;
        harness.set_orientation(Rotation::Deg180.into())?;
        harness.tap_text("y")?;
        harness.find("olxy")?;
        assert!(harness.state().text == "old" && harness.state().events.is_empty());
        end(&mut harness)?;
        assert_eq!(
            (harness.state().text.as_str(), &harness.state().events[..]),
            (text, events)
        );
        assert!(harness.find("q").is_err());
    }
    Ok(())
}

#[test]
fn a_plain_field_keeps_what_is_typed_and_says_when_the_user_is_done() -> Outcome {
    let mut harness = open(Rotation::Deg0, "", |field| field)?;
    harness.tap_text("a").and(harness.key(Back))?;
    assert!(harness.state().text == "a" && harness.state().events == ["changed", "confirmed"]);
    Ok(())
}

#[test]
fn a_touch_places_the_cursor_between_the_nearest_letters() -> Outcome {
    for options in [(|field| field) as Options, |field| field.cancellable()] {
        let mut harness = open(Rotation::Deg0, "Wżółw", options)?;
        let line = harness.find("Wżółw")?;
        harness.tap(at(line.left() + FULL_FONTS.font.width("Wżó") + 1, 26))?;
        harness.tap_text("x")?;
        erase(&mut harness).and(erase(&mut harness))?;
        harness.tap_text("y").and(confirm(&mut harness))?;
        assert_eq!(harness.state().text, "Wżyłw");
    }
    Ok(())
}

#[test]
fn a_finger_that_rests_past_the_line_keeps_frames_coming_until_the_start() -> Outcome {
    let mut harness = open(Rotation::Deg90, &"0123456789".repeat(6), |field| field)?;
    harness
        .touch(0, at(120, 26))
        .and(harness.touch(0, at(4, 26)))?;
    (0..4).try_for_each(|_| harness.frame())?;
    assert!(harness.gui_mut().next_frame_in(0).is_some());
    (0..70).try_for_each(|_| harness.frame())?;
    assert_eq!(harness.gui_mut().next_frame_in(0), None);
    Ok(())
}

#[test]
fn dragging_past_the_line_brings_its_start_into_sight() -> Outcome {
    let text = "0123456789".repeat(6);
    let mut harness = open(Rotation::Deg90, &text, |field| field)?;
    harness.touch(0, at(120, 26))?;
    for step in 0..60 {
        harness.touch(0, at(4 + step % 2 * 4, 26))?;
    }
    harness.lift(0).and(harness.tap_text("a"))?;
    assert_eq!(harness.state().text.as_str(), format!("a{text}"));
    assert!(harness.texts()[0].starts_with("a0123"));
    Ok(())
}

/// The model is a list of whole letters and an index into it.
#[test]
fn keys_move_the_cursor_and_edits_never_split_a_letter() -> Outcome {
    const LETTERS: [&str; 6] = ["a", "ł", "e\u{301}", "温", "👩\u{200D}🔧", "✓\u{FE0F}"];
    for seed in 0..8 {
        let mut rng = Rng::with_seed(seed);
        let mut letters: Vec<_> = (0..4).map(|_| LETTERS[rng.usize(..6)]).collect();
        let mut harness = open(BOTH_WAYS[seed as usize % 2], &letters.concat(), |field| {
            field.cancellable()
        })?;
        for _ in 0..4 {
            // A touch at the far right leaves the cursor at the end, and the focus on the line.
            harness.tap(at(harness.picture().size().width as i32 - 14, 26))?;
            let (back, on) = (rng.usize(..6), rng.usize(..2));
            let keys: Vec<Key> =
                [vec![Next, Activate], vec![Previous; back], vec![Next; on]].concat();
            press_all(&mut harness, &keys)?;
            let cursor = (letters.len().saturating_sub(back) + on).min(letters.len());
            if rng.bool() {
                letters.insert(cursor, "x");
                harness.tap_text("x")?;
            } else {
                letters.drain(cursor.saturating_sub(1)..cursor);
                erase(&mut harness)?;
            }
        }
        confirm(&mut harness)?;
        assert_eq!(
            harness.state().text.as_str(),
            letters.concat(),
            "seed {seed}"
        );
    }
    Ok(())
}

#[test]
fn a_password_shows_only_while_it_is_revealed() -> Outcome {
    let mut harness = open(Rotation::Deg0, "sé", |field| field.password())?;
    harness.tap_text("x")?;
    assert_eq!(harness.texts()[0], "•••");
    harness.tap(at(294, 26))?;
    assert_eq!(harness.texts()[0], "séx");
    confirm(&mut harness)?;
    assert_eq!(harness.texts(), ["•••"]);
    harness.tap_text("•••")?;
    assert_eq!(harness.texts()[0], "•••");
    // These fonts have no dot.
    harness.gui_mut().set_theme(Theme::LIGHT);
    harness.advance(0)?;
    assert_eq!(harness.texts()[0], "***");
    Ok(())
}

#[test]
fn a_filter_bars_keys_and_accents_for_fingers_and_the_encoder() -> Outcome {
    let mut harness = open(Rotation::Deg0, "", |field| {
        field.cancellable().filter(|key| "edè".contains(key))
    })?;
    tap_all(&mut harness, &["q", "d", " "])?;
    harness.touch(0, harness.find("e")?.center())?;
    harness.advance(600).and(harness.lift(0))?;
    assert!(harness.find("é").is_err());
    harness.tap_text("è")?;
    // From the held e, the next key that is not barred is d.
    press_all(&mut harness, &[Next, Next, Activate])?;
    confirm(&mut harness)?;
    assert_eq!(harness.state().text, "dèd");
    Ok(())
}

#[test]
fn a_key_goes_through_the_layouts_and_each_has_its_whole_alphabet() -> Outcome {
    const LATIN: &str = "abcdefghijklmnopqrstuvwxyz";
    let layouts = [
        ("EN", LATIN, "qwerty"),
        ("DE", "abcdefghijklmnopqrstuvwxyzäöüß", "qwertz"),
        ("FR", LATIN, "azerty"),
        ("RU", "абвгдежзийклмнопрстуфхцчшщыьэюя", "йцукен"),
    ];
    for rotation in BOTH_WAYS {
        let mut harness = open(rotation, "", |field| {
            use KeyboardLayout as Keys;
            field.layouts(&[Keys::QWERTY, Keys::QWERTZ, Keys::AZERTY, Keys::RUSSIAN])
        })?;
        for (name, alphabet, start) in layouts {
            for letter in alphabet.chars() {
                assert!(
                    harness.find(&letter.to_string())?.width() + 4 >= 29,
                    "{letter}"
                );
            }
            assert!(rotation == Rotation::Deg90 || harness.texts().concat().starts_with(start));
            harness.tap_text(name)?;
        }
        tap_all(&mut harness, &["q", "EN", "ü", "DE", "FR", "я"])?;
        assert_eq!(harness.state().text, "qüя");
    }
    Ok(())
}

#[test]
fn accents_open_on_a_long_press_or_after_the_encoders_accent_key() -> Outcome {
    let mut harness = open(Rotation::Deg0, "", |field| {
        field.layouts(&[KeyboardLayout::QWERTY])
    })?;
    harness.tap(at(12, harness.find("z")?.center().y))?;
    for dismiss in [true, false] {
        harness.touch(0, harness.find("L")?.center())?;
        harness.advance(600).and(harness.lift(0))?;
        assert_eq!(harness.state().text, "");
        harness.tap(
            if dismiss {
                harness.find("Z")?
            } else {
                harness.find("Ł")?
            }
            .center(),
        )?;
    }
    // A touch on the line, then back over the tick to the accent key, and on round to the e.
    harness.tap(at(300, 26))?;
    press_all(&mut harness, &[Next, Previous, Previous, Activate])?;
    press_all(
        &mut harness,
        &[Next, Next, Next, Next, Next, Activate, Next, Next, Activate],
    )?;
    assert_eq!(harness.state().text, "Łé");
    Ok(())
}

#[test]
fn any_layout_draws_and_types_without_a_panic() -> Outcome {
    const ODD: [KeyboardLayout; 3] = [
        KeyboardLayout::new("", &[], &[]),
        KeyboardLayout::new("0", &["", "\0\n", "\u{301}"], &[""; 300])
            .with_accents(&["", "\n👩👩👩👩👩👩👩👩👩👩👩👩👩👩"]),
        KeyboardLayout::new(
            "long name",
            &["abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyz"],
            &["A"],
        ),
    ];
    let mut rng = Rng::with_seed(3);
    for layout in ODD {
        let (gui, layouts) = (Gui::<80, 512>::new(Theme::DAY), [layout]);
        let mut harness = Harness::with_gui(gui, Config::new(), String::<6>::new(), |ui, text| {
            ui.add(TextField::new(text).layouts(&layouts));
        })?;
        harness.tap(at(100, 26))?;
        harness.find("123")?;
        (0..30).try_for_each(|_| harness.tap(at(rng.i32(0..320), rng.i32(0..240))))?;
    }
    Ok(())
}
