//! Scroll areas, and scrolling things inside one another.

use embedded_graphics::prelude::*;
use ssd2119_widgets::{
    Gui,
    Length::*,
    ListState, ScrollState, Sense, Theme,
    preview::{Config, Harness, Rotation},
};

use crate::{Outcome, at};

#[test]
fn a_scroll_area_stays_within_its_contents() -> Outcome {
    let mut scroll = ScrollState::new();
    scroll.set_offset(u32::MAX);
    let mut harness = Harness::new((scroll, 500), |ui, (scroll, height)| {
        ui.scroll_area(scroll, |ui| _ = ui.allocate(Size::new(1, *height)));
    })?;
    for (height, offset) in [(500, 500 - 224), (300, 300 - 224), (0, 0)] {
        harness.state_mut().1 = height;
        harness.advance(0)?;
        assert_eq!(harness.state().0.offset(), offset);
    }
    Ok(())
}

#[test]
fn cards_scrolled_out_of_sight_take_no_shapes() {
    let mut harness = Harness::new(ScrollState::new(), |ui, state| {
        ui.scroll_area(state, |ui| {
            for index in 0..80 {
                ui.card(|ui| {
                    ui.label(index);
                });
            }
        });
    })
    .unwrap();
    harness.state_mut().set_offset(u32::MAX);
    harness.advance(10).unwrap();
    assert_eq!(harness.texts().last().unwrap(), "79");
}

#[test]
fn a_touch_stops_a_fling_inside_a_swipe_area() {
    let mut harness = Harness::new(ListState::new(), |ui, state| {
        ui.gesture_area(Sense::DRAG_X, |ui| {
            ui.list(state, 1000, |ui, row| {
                ui.label(row);
            });
        });
    })
    .unwrap();
    harness.drag(at(100, 200), at(100, 40), 80).unwrap();
    harness.advance(50).unwrap();
    assert!(harness.state().is_moving());
    harness.touch(0, at(100, 100)).unwrap();
    harness.advance(100).unwrap();
    assert!(!harness.state().is_moving());
}

#[test]
fn set_offset_reaches_contents_added_in_the_same_frame() {
    let mut harness = Harness::new(
        (ScrollState::new(), 20),
        |ui, state: &mut (ScrollState, u32)| {
            let n = state.1;
            ui.scroll_area(&mut state.0, |ui| {
                for index in 0..n {
                    ui.label(index);
                }
            });
        },
    )
    .unwrap();
    harness.state_mut().1 = 23;
    harness.state_mut().0.set_offset(u32::MAX);
    harness.advance(100).unwrap();
    assert!(harness.find("22").is_ok(), "{:?}", harness.texts());
}

#[test]
fn equal_flex_in_a_scroll_area_is_equal() {
    let harness = Harness::new(
        (ScrollState::new(), [0; 2]),
        |ui, state: &mut (ScrollState, [i32; 2])| {
            ui.scroll_area(&mut state.0, |ui| {
                ui.column([Flex(1), Flex(1)], |ui| {
                    for index in 0..2 {
                        state.1[index] = ui.button(index).area().height();
                    }
                })
            });
        },
    )
    .unwrap();
    assert_eq!(harness.state().1[0], harness.state().1[1]);
}

#[test]
fn a_list_in_a_scroll_area_hands_the_drag_on_at_its_end() {
    let mut harness = Harness::new(
        (ScrollState::new(), ListState::new()),
        |ui, state: &mut (ScrollState, ListState)| {
            ui.scroll_area(&mut state.0, |ui| {
                ui.button("Top");
                ui.list(&mut state.1, 30, |ui, row| {
                    ui.label(row);
                });
            });
        },
    )
    .unwrap();
    harness.drag(at(100, 40), at(100, 0), 30).unwrap();
    harness.advance(2000).unwrap();
    assert!(harness.find("Top").is_err());
    for _ in 0..3 {
        harness.drag(at(100, 12), at(100, 220), 300).unwrap();
        harness.advance(2000).unwrap();
    }
    harness.find("Top").unwrap();
}

#[test]
fn a_square_widget_in_a_scroll_area_settles() {
    let mut harness = Harness::with_gui(
        Gui::<16, 64>::new(Theme::LIGHT),
        Config::new().with_orientation(Rotation::Deg90.into()),
        ScrollState::new(),
        |ui, state| {
            ui.scroll_area(state, |ui| {
                let side = ui.available().width() as u32;
                ui.allocate(Size::new(side, side));
                ui.button("A");
                ui.button("B");
            });
        },
    )
    .unwrap();
    harness.frame().unwrap();
    assert_ne!(harness.next_update_in(), Some(0));
}
