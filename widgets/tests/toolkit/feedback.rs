//! Toasts, the spinner, the status light and the label that scrolls.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use ssd2119_widgets::{Label, ScrollState, Toast, Ui, heapless::String, preview::Rotation};

use crate::{BOTH_WAYS, Outcome, at, turned};

#[derive(Default)]
struct Screen {
    toasts: [Toast<&'static str>; 2],
    text: String<8>,
    dialog: bool,
    clicks: u32,
}

impl Screen {
    fn widgets(&mut self, ui: &mut Ui<'_>) {
        self.clicks += u32::from(ui.button("Under").clicked());
        ui.text_field(&mut self.text);
        if self.dialog {
            ui.dialog(|ui| self.clicks += u32::from(ui.button("OK").clicked()));
        }
    }

    fn toasts(&mut self, ui: &mut Ui<'_>) {
        self.toasts.iter_mut().for_each(|toast| ui.toast(toast));
    }
}

#[test]
fn a_toast_is_above_dialogs_and_the_keyboard_wherever_it_is_called() -> Outcome {
    let screens: [fn(&mut Ui<'_>, &mut Screen); 2] = [
        |ui, screen| _ = (screen.toasts(ui), screen.widgets(ui)),
        |ui, screen| _ = (screen.widgets(ui), ui.card(|ui| screen.toasts(ui))),
    ];
    for (rotation, screen) in BOTH_WAYS.into_iter().zip(screens) {
        for dialog in [true, false] {
            let mut harness = turned(rotation, Screen::default(), screen)?;
            harness.state_mut().dialog = dialog;
            harness.advance(0)?;
            if !dialog {
                harness.tap(at(100, 70))?;
            }
            // It comes in mid-press, and the press goes on.
            harness.touch(0, harness.find(if dialog { "OK" } else { "z" })?.center())?;
            harness.state_mut().toasts[0].show("Saved");
            harness.advance(0).and(harness.lift(0))?;
            assert_eq!(
                harness.state().clicks as usize + harness.state().text.len(),
                1
            );
            let beside = harness.find("Saved")?.top_left() - at(4, 0);
            assert!(harness.picture().pixel(beside).unwrap().g() < 40);
            assert_eq!(harness.next_update_in(), Some(3000));
            harness.advance(2999).and(harness.find("Saved"))?;
            harness.advance(1)?;
            assert!(harness.find("Saved").is_err() && harness.next_update_in().is_none());
        }
    }
    Ok(())
}

#[test]
fn a_touch_takes_one_toast_away_and_reaches_nothing_under_it() -> Outcome {
    let mut harness = turned(Rotation::Deg90, Screen::default(), |ui, screen| {
        _ = (screen.toasts(ui), screen.widgets(ui))
    })?;
    harness.state_mut().toasts[0].show("First");
    harness.state_mut().toasts[1].show_for("The second is too long for a single line", 500);
    harness.advance(2000)?;
    assert_eq!(harness.texts(), ["Under", "First"]);
    harness.tap_text("First")?;
    assert_eq!(
        harness.texts()[1..].join(" "),
        "The second is too long for a single line"
    );
    harness.advance(300)?;
    assert!(harness.texts() == ["Under"] && harness.state().clicks == 0);
    Ok(())
}

const LONG: &str = "Start of a title that no screen has the room for, up to its end";

#[test]
fn a_long_label_rests_scrolls_to_its_end_and_starts_again() -> Outcome {
    let mut harness = turned(Rotation::Deg0, LONG, |ui, text| {
        _ = ui.add(Label::new(text).marquee())
    })?;
    let (start, excess) = (harness.picture(), crate::FULL_FONTS.font.width(LONG) - 304);
    assert!(harness.next_update_in() > Some(1500));
    harness.advance(1500 + 32 * 10)?;
    let moved = harness.picture();
    for point in (8..300).flat_map(|x| (8..28).map(move |y| at(x, y))) {
        assert_eq!(moved.pixel(point), start.pixel(point + at(10, 0)));
    }
    harness.advance(32 * (excess as u32 - 10))?;
    assert!(
        harness.next_update_in() == Some(1500)
            && (308..=312).contains(&harness.find(LONG)?.right())
    );
    harness.advance(1500)?;
    assert_eq!(harness.picture().diff(&start), None);
    *harness.state_mut() = "Short";
    harness.advance(0)?;
    assert_eq!(harness.next_update_in(), None);
    Ok(())
}

#[test]
fn what_turns_or_scrolls_rests_when_it_is_out_of_sight() -> Outcome {
    let movers: [fn(&mut Ui<'_>); 2] = [
        |ui| _ = ui.spinner(),
        |ui| _ = ui.add(Label::new(LONG).marquee()),
    ];
    for mover in movers {
        let mut harness = turned(
            Rotation::Deg0,
            (ScrollState::new(), String::<4>::new()),
            |ui, (scroll, text)| {
                ui.scroll_area(scroll, |ui| {
                    mover(ui);
                    ui.text_field(text);
                    ui.allocate(Size::new(0, 500));
                });
            },
        )?;
        let start = harness.picture();
        harness.advance(1700)?;
        assert!(harness.picture() != start);
        harness.tap(at(100, 60))?;
        assert!(harness.find("q").is_ok() && harness.next_update_in().is_none());
        crate::confirm(&mut harness)?;
        assert!(harness.next_update_in().is_some());
        harness.state_mut().0.set_offset(200);
        harness.advance(0)?;
        assert_eq!(harness.next_update_in(), None);
    }
    Ok(())
}

#[test]
fn a_status_light_has_its_color_before_its_text() -> Outcome {
    let harness = turned(Rotation::Deg0, (), |ui, ()| {
        _ = ui.status_light(Rgb888::RED, "Fault")
    })?;
    let text = harness.find("Fault")?;
    assert_eq!(
        harness.picture().pixel(at(16, text.center().y)),
        Some(Rgb888::RED)
    );
    Ok(())
}
