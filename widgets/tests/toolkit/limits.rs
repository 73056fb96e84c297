//! Too much, too little and too far.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use ssd2119_widgets::{
    Align, Area, Error, Gauge, Gui,
    Length::*,
    LineChart, List, ListState, ScrollState, Theme, Ui, fonts,
    heapless::String,
    icons,
    preview::{Harness, Picture},
};

use crate::{Outcome, at, everything::Everything};

fn draw<const SHAPES: usize, const BYTES: usize>(
    gui: &mut Gui<SHAPES, BYTES>,
    picture: &mut Picture,
    buttons: usize,
) -> Result<(), Error> {
    gui.draw(picture, &mut [0; 2560], 0, |ui| {
        (0..buttons).for_each(|_| _ = ui.button("Button"))
    })
}

#[test]
fn running_out_says_what_to_raise_and_leaves_nothing_stale() {
    let blank = || Picture::new(Size::new(320, 240));
    let (mut gui, mut picture) = (Gui::<6, 12>::new(Theme::LIGHT), blank());
    // The background, and a face and six letters for each button.
    let message = draw(&mut gui, &mut picture, 4).unwrap_err().to_string();
    assert!(
        message.ends_with("raise SHAPES to 9; raise BYTES to 24"),
        "{message}"
    );
    assert_eq!(
        draw(&mut Gui::<9, 24>::new(Theme::LIGHT), &mut blank(), 4),
        Ok(())
    );
    let Err(Error::Capacity(error)) = draw(&mut Gui::<9, 23>::new(Theme::LIGHT), &mut blank(), 4)
    else {
        panic!("23 bytes cannot be enough");
    };
    assert_eq!((error.shapes, error.bytes), (None, Some(24)));

    for buttons in [1, 5, 3, 0] {
        let mut fresh = blank();
        assert_eq!(
            draw(&mut gui, &mut picture, buttons),
            draw(&mut Gui::<6, 12>::new(Theme::LIGHT), &mut fresh, buttons)
        );
        assert_eq!(picture.diff(&fresh), None);
    }
}

#[test]
fn a_tiny_band_is_an_error_and_loses_nothing() {
    let (mut gui, size): (Gui, _) = (Gui::new(Theme::LIGHT), Size::new(50, 50));
    for (bytes, outcome, sent) in [
        (0, Err(Error::BandTooSmall), 0),
        (63, Err(Error::BandTooSmall), 0),
        (64, Ok(()), 5000),
    ] {
        let (mut frame, mut buffer, mut total) = (gui.frame(size, 0, |_| {}), vec![0; bytes], 0);
        while let Some(band) = frame.next_band::<Rgb565>(&mut buffer) {
            total += band.bytes().len();
        }
        assert_eq!((frame.finish(), total), (outcome, sent));
    }
}

#[test]
fn the_frame_after_a_failed_one_repairs_the_screen() -> Outcome {
    let start = || Harness::new(0, |ui, count| (0..3).for_each(|_| _ = ui.button(*count)));
    let mut expected = start()?;
    *expected.state_mut() = 7;
    expected.frame()?;
    let mut harness = start()?;
    for skipped in 0.. {
        *harness.state_mut() = 888_888;
        harness.display_model().fail_operation_after(skipped, 1);
        let outcome = harness.frame();
        if harness.display_model().cancel_failure() {
            assert!(skipped > 20);
            break;
        }
        assert!(outcome.is_err());
        assert_eq!(harness.next_update_in(), Some(0));
        // A cut transfer is the injected fault, not the driver's.
        *harness.state_mut() = 7;
        let _ = harness.frame();
        harness.display_model().clear_reports();
        assert_eq!(
            harness.picture().diff(&expected.picture()),
            None,
            "operation {skipped}"
        );
    }
    Ok(())
}

fn degenerate(ui: &mut Ui<'_>) {
    const NONE: [&str; 0] = [];
    ui.row([Px(0), Flex(0), Px(u16::MAX), Flex(255)], |ui| {
        ui.slider(&mut 5u32, 0..=u32::MAX);
        ui.stepper(&mut -2_000_000_000, i32::MIN..=i32::MAX);
        ui.add(Gauge::new(3, 3..=3).text("x"));
        ui.add(LineChart::<_, i32>::new([i32::MAX], 0..=0).capacity(usize::MAX));
    });
    ui.column([Px(0); 8], |ui| {
        ui.tabs(&mut 9, &NONE);
        ui.radio_group(&mut 9, &NONE);
        ui.drop_down(&mut 9, &NONE);
        ui.progress_bar(-1, 0..=0);
        ui.text_field(&mut String::<0>::new());
        ui.add(
            List::new(&mut ListState::new(), usize::MAX, |ui, row| {
                _ = ui.label(row)
            })
            .row_height(0),
        );
        ui.scroll_area(&mut ScrollState::new(), |ui| {
            _ = ui.allocate(Size::new_equal(u32::MAX))
        });
        ui.padding(255, |ui| ui.card(|ui| ui.label("no room")));
    });
    for _ in 0..300 {
        ui.allocate(Size::new_equal(u32::MAX));
    }
    let far = [i32::MIN, -20_000, 0, 20_000, i32::MAX];
    for (low, high) in far.into_iter().flat_map(|low| far.map(|high| (low, high))) {
        let (area, painter) = (Area::from_edges(low, low, high, high), ui.painter());
        painter.outline(area, u8::MAX, u8::MAX, Rgb888::RED);
        painter.arc(area, i16::MIN, u16::MAX, u8::MAX, Rgb888::RED);
        painter.polyline(area, [at(low, high), at(high, low)], u8::MAX, Rgb888::RED);
        painter.icon(area, &icons::CHECK, Rgb888::RED);
        painter.text(area, "far", &fonts::BODY, Align::Center, Rgb888::RED);
    }
}

#[test]
fn degenerate_widgets_and_screens_draw_every_pixel() {
    let mut extreme = Theme::DARK;
    (extreme.radius, extreme.spacing, extreme.control_height) = (255, 255, 255);
    let mut tight = Theme::DARK;
    (tight.radius, tight.spacing, tight.control_height) = (0, 0, 0);
    for theme in [Theme::DARK, extreme, tight] {
        for (width, height) in [(0, 0), (1, 1), (17, 300), (300, 17), (60, 60)] {
            let mut picture = Picture::filled(Size::new(width, height), Rgb888::GREEN);
            let mut gui = Gui::<400, 2000>::new(theme);
            gui.draw(&mut picture, &mut [0; 999], 0, |ui| {
                Everything::show(ui, &mut Everything::default());
                degenerate(ui);
                (0..6).for_each(|_| _ = ui.dialog(|ui| _ = ui.button("Deep")));
            })
            .unwrap();
            assert!(!picture.pixels().contains(&Rgb888::GREEN));
        }
    }
}

#[test]
fn setting_the_same_theme_every_frame_lets_the_mcu_sleep() -> Outcome {
    let harness = Harness::new((), |ui, ()| ui.set_theme(Theme::DARK))?;
    assert_eq!(harness.next_update_in(), None);
    Ok(())
}
