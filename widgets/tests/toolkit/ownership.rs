//! An open keyboard types only into the string that it was opened for.

use ssd2119_widgets::{
    Length::*,
    ListState, TextField, Ui,
    heapless::String,
    preview::{Harness, Rotation},
};

use crate::{Outcome, at};

type Text = String<8>;

fn field(ui: &mut Ui<'_>, text: &mut Text) {
    ui.text_field(text);
}

#[test]
fn it_stays_with_its_field_when_a_helper_adds_or_drops_another() -> Outcome {
    for (before, after, y) in [(1, 0, 26), (0, 1, 70)] {
        let mut harness = Harness::new((before, <[Text; 3]>::default()), |ui, (first, texts)| {
            texts[*first..].iter_mut().for_each(|text| field(ui, text));
        })?;
        harness.tap(at(100, y))?;
        harness.touch(0, harness.find("q")?.center())?;
        harness.state_mut().0 = after;
        harness.lift(0)?;
        harness.tap_text("w")?;
        assert_eq!(harness.state().1, ["", "qw", ""]);
    }
    Ok(())
}

#[test]
fn it_closes_when_another_string_takes_its_place() -> Outcome {
    type State = (usize, [Text; 2]);
    let screens: [fn(&mut Ui<'_>, &mut State); 2] = [
        |ui, (page, texts)| field(ui, &mut texts[*page]),
        |ui, (page, texts)| {
            let mut copy = texts[*page].clone();
            ui.add(TextField::new(&mut copy).hint(["Password", "Network"][*page]));
            texts[*page] = copy;
        },
    ];
    for screen in screens {
        let mut harness = Harness::new(State::default(), screen)?;
        harness.tap(at(100, 26))?;
        harness.touch(0, harness.find("q")?.center())?;
        harness.state_mut().0 = 1;
        harness.lift(0)?;
        assert!(harness.state().1 == ["", ""] && harness.find("q").is_err());
    }
    Ok(())
}

#[test]
fn it_stays_open_through_a_rotation_to_another_layout() -> Outcome {
    let mut harness = Harness::new(<[Text; 2]>::default(), |ui, [name, password]| {
        if ui.screen().width() > ui.screen().height() {
            ui.row([Flex(1), Flex(1)], |ui| {
                [name, password].map(|text| field(ui, text))
            });
        } else {
            ui.label("Log in");
            field(ui, name);
            field(ui, password);
        }
    })?;
    harness.tap(at(250, 26)).and(harness.tap_text("a"))?;
    harness.set_orientation(Rotation::Deg90.into())?;
    harness.tap_text("b")?;
    assert_eq!(*harness.state(), ["", "ab"]);
    Ok(())
}

#[test]
fn it_stays_open_when_the_application_answers_what_is_typed() -> Outcome {
    let mut harness = Harness::new(Text::new(), |ui, text| {
        ui.label(if text.len() < 2 { "Too short" } else { "Good" });
        let mut copy = text.clone();
        ui.text_field(&mut copy);
        copy.make_ascii_uppercase();
        *text = copy;
    })?;
    harness.tap(at(100, 55))?;
    ["a", "b", "c"]
        .into_iter()
        .try_for_each(|key| harness.tap_text(key))?;
    assert_eq!(*harness.state(), "ABC");
    Ok(())
}

#[test]
fn it_follows_an_item_through_a_list() -> Outcome {
    for keyed in [false, true] {
        let items: Vec<_> = (10..40).map(|number| (number, Text::new())).collect();
        let mut harness = Harness::new((items, ListState::new()), |ui, (items, list)| {
            let row = |ui: &mut Ui<'_>, (number, text): &mut (u32, Text)| {
                ui.label(*number);
                ui.text_field(text);
            };
            match keyed {
                true => ui.list_of(list, items, |item| &item.0, row),
                false => ui.list(list, items.len(), |ui, index| row(ui, &mut items[index])),
            };
        })?;
        harness.tap(at(200, harness.find("14")?.center().y))?;
        for (number, key) in [(1, "a"), (2, "b"), (3, "c")] {
            harness.state_mut().0.insert(0, (number, Text::new()));
            harness.tap_text(key)?;
        }
        let typed = harness.state().0.iter().filter(|item| !item.1.is_empty());
        assert!(
            typed.eq(&[(14, Text::try_from("abc").unwrap())]),
            "keyed: {keyed}"
        );
        harness.state_mut().0.retain(|item| item.0 != 14);
        harness.advance(0)?;
        assert!(harness.find("q").is_err(), "keyed: {keyed}");
    }
    Ok(())
}

#[test]
fn a_letter_that_does_not_fit_shows_that_the_field_is_full() -> Outcome {
    let mut harness = Harness::new(String::<4>::try_from("abc").unwrap(), |ui, text| {
        ui.text_field(text);
    })?;
    ["abc", "123", "$%"]
        .into_iter()
        .try_for_each(|text| harness.tap_text(text))?;
    assert!(harness.find("Full").is_err());
    harness.tap_text("ü")?;
    assert!(harness.find("Full").is_ok() && harness.state() == "abc");
    Ok(())
}
