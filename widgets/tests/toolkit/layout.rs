//! Where rows and columns put things.

use embedded_graphics::prelude::*;
use ssd2119_widgets::{Area, Gui, Length::*, ScrollState, Theme, Ui, preview::Harness};

use crate::Outcome;

/// The left, top, right and bottom of the areas that `screen` notes.
fn edges(
    width: u32,
    height: u32,
    screen: impl FnOnce(&mut Ui<'_>, &mut Vec<Area>),
) -> Vec<[i32; 4]> {
    let (mut gui, mut areas): (Gui, _) = (Gui::new(Theme::LIGHT), Vec::new());
    drop(gui.frame(Size::new(width, height), 0, |ui| screen(ui, &mut areas)));
    areas
        .iter()
        .map(|area| [area.left(), area.top(), area.right(), area.bottom()])
        .collect()
}

#[test]
fn one_description_fills_landscape_and_portrait() {
    let screen = |ui: &mut Ui<'_>, areas: &mut Vec<Area>| {
        ui.column([Px(20), Flex(1), Fit], |ui| {
            areas.extend([ui.label("Title").area(), ui.button("Body").area()]);
            ui.row([Flex(1), Flex(2), Px(48)], |ui| {
                areas.extend((0..3).map(|n| ui.button(n).area()))
            });
        });
    };
    assert_eq!(
        edges(320, 240, screen),
        [
            [8, 8, 312, 28],
            [8, 36, 312, 188],
            [8, 196, 88, 232],
            [96, 196, 256, 232],
            [264, 196, 312, 232]
        ]
    );
    assert_eq!(
        edges(240, 320, screen),
        [
            [8, 8, 232, 28],
            [8, 36, 232, 268],
            [8, 276, 61, 312],
            [69, 276, 176, 312],
            [184, 276, 232, 312]
        ]
    );
}

#[test]
fn padding_gaps_and_spaces_add_up() {
    let found = edges(320, 240, |ui, areas| {
        ui.padding(10, |ui| {
            ui.set_gap(2);
            areas.extend([ui.allocate(Size::new(5, 30)), ui.allocate(Size::new(5, 30))]);
        });
        ui.row([Fit, Flex(1), Px(40)], |ui| {
            areas.push(ui.allocate(Size::new(50, 10)));
            ui.space();
            areas.push(ui.allocate(Size::zero()));
        });
    });
    assert_eq!(
        found,
        [
            [18, 18, 302, 48],
            [18, 50, 302, 80],
            [8, 98, 58, 134],
            [272, 98, 312, 134]
        ]
    );
}

#[test]
fn small_controls_are_at_least_32_pixels_each_way() {
    let found = edges(320, 240, |ui, areas| {
        ui.row([], |ui| {
            let responses = [
                ui.button("i"),
                ui.checkbox(&mut true, ""),
                ui.switch(&mut true, ""),
                ui.radio_group(&mut 0, &[""]),
            ];
            areas.extend(responses.map(|response| response.area()));
        });
    });
    assert_eq!(
        found
            .iter()
            .filter(|[left, top, right, bottom]| right - left >= 32 && bottom - top >= 32)
            .count(),
        4
    );
}

#[test]
fn fit_after_flex_is_in_place_at_once_and_flex_follows() -> Outcome {
    let harness = Harness::new(Vec::new(), |ui, frames| {
        ui.row([Flex(1), Fit, Fit], |ui| {
            frames.push(
                [0, 90, 20]
                    .map(|width| ui.allocate(Size::new(width, 1)))
                    .map(|area| (area.left(), area.right())),
            );
        });
    })?;
    assert_eq!(
        *harness.state(),
        [
            [(8, 224), (178, 268), (292, 312)],
            [(8, 186), (194, 284), (292, 312)]
        ]
    );
    Ok(())
}

#[test]
fn more_late_sizes_than_are_remembered_still_come_to_rest() -> Outcome {
    let mut harness = Harness::new(ScrollState::new(), |ui, scroll| {
        ui.scroll_area(scroll, |ui| {
            for number in 0..60 {
                ui.row([Flex(1), Fit], |ui| {
                    ui.label(number);
                    ui.button("Remove");
                });
            }
        });
    })?;
    for offset in [0, 1000, u32::MAX] {
        harness.state_mut().set_offset(offset);
        harness.advance(0)?;
        assert_eq!(harness.next_update_in(), None);
        assert!((280..300).contains(&harness.find("Remove")?.right()));
    }
    Ok(())
}
