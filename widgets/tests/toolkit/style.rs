//! Themes and colors for a part of the screen, cards, and alignment in rows.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use ssd2119_widgets::{
    Area, Button, Card, Gauge, Gui, Key,
    Length::*,
    Theme, Ui, VerticalAlign,
    preview::{Config, Harness, Rotation},
};

use crate::{BOTH_WAYS, Outcome, at, everything::Everything, press_all, turned};

fn on_glass(color: Rgb888) -> Option<Rgb888> {
    Some(Rgb565::from(color).into())
}

#[test]
fn a_theme_for_a_part_leaves_the_rest_and_shows_in_the_first_frame() -> Outcome {
    let (mut gui, mut picture): (Gui, _) = (
        Gui::new(Theme::DAY),
        ssd2119_widgets::preview::Picture::new(Size::new(320, 240)),
    );
    gui.draw(&mut picture, &mut [0; 2560], 0, |ui| {
        let green = ui.theme().with_accent(Rgb888::GREEN);
        ui.add(Button::new("").primary());
        ui.with_theme(&green, |ui| ui.add(Button::new("").primary()));
        ui.add(Button::new("").color(Rgb888::BLUE));
        ui.add(Button::new("").primary());
        ui.with_theme(&green, |ui| ui.set_theme(Theme::DAY));
    })?;
    let colors = [26, 70, 114, 158].map(|y| picture.pixel(at(30, y)));
    assert_eq!(
        colors,
        [
            Theme::DAY.accent,
            Rgb888::GREEN,
            Rgb888::BLUE,
            Theme::DAY.accent
        ]
        .map(Some)
    );
    assert_eq!(gui.next_frame_in(0), None);
    Ok(())
}

#[test]
fn a_whole_screen_inside_its_own_theme_acts_as_it_does_outside() -> Outcome {
    let screens: [fn(&mut Ui<'_>, &mut Everything); 2] = [Everything::show, |ui, state| {
        ui.with_theme(&{ *ui.theme() }, |ui| Everything::show(ui, state))
    }];
    let [outside, inside] = screens.map(|screen| {
        Harness::with_gui(
            Gui::<96, 1024>::new(Theme::DAY),
            Config::new(),
            Everything::default(),
            screen,
        )
    });
    let (mut pair, mut rng) = ([outside?, inside?], fastrand::Rng::with_seed(2));
    for step in 0..60 {
        let point = at(rng.i32(0..320), rng.i32(0..240) >> rng.u8(..2));
        pair.iter_mut().try_for_each(|harness| harness.tap(point))?;
        assert_eq!(
            pair[0].picture().diff(&pair[1].picture()),
            None,
            "step {step}"
        );
    }
    Ok(())
}

/// WCAG's formula is the model.
#[test]
fn text_can_be_read_on_any_accent() {
    let light = |color: Rgb888| {
        let linear = |channel: u8| ((f64::from(channel) / 255.0 + 0.055) / 1.055).powf(2.4);
        0.2126 * linear(color.r()) + 0.7152 * linear(color.g()) + 0.0722 * linear(color.b()) + 0.05
    };
    for code in 0..4096u32 {
        let [red, green, blue] = [0, 4, 8].map(|shift| (code >> shift & 15) as u8 * 17);
        for theme in [Theme::DAY, Theme::NIGHT] {
            let theme = theme.with_accent(Rgb888::new(red, green, blue));
            let (face, ink) = (light(theme.accent), light(theme.on_accent));
            assert!(
                face.max(ink) / face.min(ink) >= 3.0,
                "{:?} on {:?}",
                theme.on_accent,
                theme.accent
            );
        }
    }
}

#[test]
fn a_card_has_its_border_and_gradient_and_is_a_button_around_its_controls() -> Outcome {
    let mut harness = turned(Rotation::Deg0, (0, false), |ui, (clicks, on)| {
        let card = Card::new(|ui| _ = (ui.label("Tile"), ui.switch(on, "Lamp"))).padding(20);
        let card = card
            .gradient(Rgb888::WHITE, Rgb888::BLUE)
            .border(3, Rgb888::RED);
        *clicks += i32::from(ui.add(card.tappable()).clicked());
    })?;
    let picture = harness.picture();
    assert_eq!(
        [8, 10].map(|x| picture.pixel(at(x, 50))),
        [on_glass(Rgb888::RED); 2]
    );
    let [high, low] = [14, 104].map(|y| picture.pixel(at(16, y)).unwrap());
    assert!(
        high.r() > 220 && low.r() < 40 && low.b() > 240,
        "{high:?} {low:?}"
    );

    harness.tap(at(100, 200)).and(harness.tap_text("Lamp"))?;
    assert_eq!(*harness.state(), (0, true));
    harness.tap_text("Tile")?;
    press_all(&mut harness, &[Key::Next, Key::Activate])?;
    assert_eq!(*harness.state(), (2, true));
    Ok(())
}

#[test]
fn cards_that_are_out_of_sight_take_no_memory() -> Outcome {
    let mut scroll = ssd2119_widgets::ScrollState::new();
    scroll.set_offset(u32::MAX);
    let harness = Harness::with_gui(
        Gui::<24, 128>::new(Theme::DAY),
        Config::new(),
        scroll,
        |ui, scroll| {
            ui.scroll_area(scroll, |ui| {
                (0..99)
                    .for_each(|number| _ = ui.add(Card::new(|ui| _ = ui.label(number)).tappable()));
            });
        },
    )?;
    harness.find("98").map(drop)
}

#[test]
fn widgets_and_columns_stand_where_their_row_says() -> Outcome {
    let aligns = [
        (VerticalAlign::Top, 0),
        (VerticalAlign::Center, 1),
        (VerticalAlign::Bottom, 2),
    ];
    for (rotation, (align, halves)) in BOTH_WAYS
        .into_iter()
        .flat_map(|way| aligns.map(|align| (way, align)))
    {
        // A gauge is 105 pixels high.
        for (slot, height) in [(Fit, 105), (Px(151), 151)] {
            let harness = turned(rotation, [Area::default(); 4], |ui, areas| {
                ui.column([slot], |ui| {
                    ui.aligned_row(align, [Px(40), Flex(1), Fit], |ui| {
                        areas[0] = ui.button("A").area();
                        areas[1] = ui.column([], |ui| ui.allocate(Size::new(9, 21)));
                        areas[2] = ui.add(Gauge::new(1u8, 0..=2)).area();
                    });
                    areas[3] = ui.button("Below").area();
                });
            })?;
            let tops = harness.state().map(|area| area.top() - 8);
            let [button, column, gauge] = [36, 21, 105].map(|own| (height - own) * halves / 2);
            assert_eq!(tops, [button, column, gauge, height + 8], "{align:?}");
            assert_eq!(harness.next_update_in(), None);
        }
    }
    Ok(())
}
