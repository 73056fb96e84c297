//! The virtual list and scrolling.

use embedded_graphics::prelude::*;
use ssd2119_widgets::{
    Gui, ListState, Phase, ScrollState, Theme, TouchEvent, Ui,
    preview::{Error, Harness},
};

use crate::{Outcome, at};

#[derive(Default)]
struct Rows {
    count: usize,
    list: ListState,
    described: usize,
    clicks: u32,
}

/// The list is 224 pixels high, and its rows 40.
fn rows(count: usize) -> Result<Harness<'static, Rows>, Error> {
    Harness::new(
        Rows {
            count,
            ..Rows::default()
        },
        |ui, rows| {
            rows.described = 0;
            let response = ui.list(&mut rows.list, rows.count, |ui, row| {
                rows.described += 1;
                ui.label(row);
            });
            rows.clicks += u32::from(response.clicked());
        },
    )
}

#[test]
fn only_the_rows_in_sight_are_described() -> Outcome {
    for count in [10, 1_000_000, u32::MAX as usize] {
        let mut harness = rows(count)?;
        assert_eq!(harness.state().described, 6);
        harness.state_mut().list.scroll_to_row(usize::MAX);
        harness.frame()?;
        assert_eq!(
            (harness.state().described, harness.state().list.top_row()),
            (6, count - 6)
        );
        harness.tap(at(100, 220))?;
        assert_eq!(harness.state().list.selected(), Some(count - 1));
    }
    Ok(())
}

#[test]
fn a_drag_moves_the_rows_with_the_finger_and_selects_nothing() -> Outcome {
    let mut harness = rows(100)?;
    let before = harness.find("4")?.top();
    harness.drag(at(100, 200), at(100, 100), 2000)?;
    assert_eq!(harness.find("4")?.top(), before - (100 - 8));
    assert_eq!(
        (harness.state().list.selected(), harness.state().clicks),
        (None, 0)
    );
    Ok(())
}

#[test]
fn a_touch_stops_a_fling_and_selects_nothing() -> Outcome {
    let mut harness = rows(1000)?;
    harness.drag(at(100, 220), at(100, 20), 100)?;
    harness.advance(200)?;
    assert!(harness.state().list.is_moving());
    let top_row = harness.state().list.top_row();
    harness.tap(at(100, 100))?;
    let list = harness.state().list;
    assert_eq!(
        (list.is_moving(), list.top_row(), list.selected()),
        (false, top_row, None)
    );
    Ok(())
}

#[test]
fn a_finger_that_rests_before_lifting_does_not_fling() -> Outcome {
    let mut harness = rows(1000)?;
    for y in (20..=220).rev().step_by(20) {
        harness.touch(0, at(100, y))?;
        harness.advance(10)?;
    }
    harness.advance(200)?;
    harness.lift(0)?;
    assert!(!harness.state().list.is_moving());
    Ok(())
}

#[test]
fn momentum_depends_on_time_alone() {
    let offset_after = |total_ms: u32, frame_ms: usize| {
        let (mut gui, mut scroll): (Gui, _) = (Gui::new(Theme::LIGHT), ScrollState::new());
        let start = u32::MAX - 250;
        let mut frame = |gui: &mut Gui, ms: u32| {
            let tall = |ui: &mut Ui<'_>| _ = ui.allocate(Size::new(1, 5000));
            drop(
                gui.frame(Size::new(320, 240), start.wrapping_add(ms), |ui| {
                    _ = ui.scroll_area(&mut scroll, tall)
                }),
            );
            scroll.offset()
        };
        frame(&mut gui, 0);
        frame(&mut gui, 0);
        // 10 pixels every 10 ms.
        for step in 0..=10 {
            let phase = [Phase::Down, Phase::Move, Phase::Up][(step as usize).div_ceil(9)];
            let event = TouchEvent::new(0, phase, at(100, 200 - 10 * step as i32));
            gui.touch(event, start.wrapping_add(10 * step)).unwrap();
        }
        (100..100 + total_ms)
            .step_by(frame_ms)
            .for_each(|ms| _ = frame(&mut gui, ms));
        frame(&mut gui, 100 + total_ms)
    };
    // From 1,000 px/s at 2,000 px/s²: 210 pixels in 0.3 s, and 250 in all.
    for frame_ms in [1, 16, 33, 250] {
        assert_eq!(
            [offset_after(300, frame_ms), offset_after(900, frame_ms)],
            [100 + 210, 100 + 250]
        );
    }
}

#[test]
fn a_list_that_shrinks_while_scrolled_shows_its_new_end() -> Outcome {
    let mut harness = rows(1000)?;
    harness.state_mut().list.select(Some(900));
    harness.state_mut().list.scroll_to_row(900);
    harness.drag(at(100, 220), at(100, 20), 100)?;
    for (count, shown) in [
        (8, &["2", "3", "4", "5", "6", "7"][..]),
        (2, &["0", "1"]),
        (0, &[]),
    ] {
        harness.state_mut().count = count;
        harness.frame()?;
        assert_eq!(harness.texts(), shown);
        assert_eq!(harness.state().list.selected(), None);
    }
    harness.tap(at(100, 20))?;
    harness.drag(at(100, 220), at(100, 20), 100)?;
    assert_eq!(harness.state().clicks, 0);
    Ok(())
}

#[test]
fn a_widget_in_a_row_takes_its_tap_and_leaves_drags_to_the_list() -> Outcome {
    let mut harness = Harness::new((ListState::new(), [false; 50]), |ui, (list, on)| {
        ui.list(list, on.len(), |ui, row| _ = ui.checkbox(&mut on[row], row));
    })?;
    harness.tap_text("2")?;
    harness.drag(harness.find("4")?.center(), at(60, 10), 4000)?;
    let (list, on) = harness.state();
    assert_eq!((0..50).filter(|&row| on[row]).collect::<Vec<_>>(), [2]);
    assert_eq!((list.selected(), list.top_row()), (None, 4));
    Ok(())
}

#[test]
fn a_moving_selection_sends_its_edges_and_not_its_middle() -> Outcome {
    let sent = |selected| -> Result<u64, Error> {
        let mut harness = rows(100)?;
        harness.state_mut().list.select(selected);
        harness.drag(at(100, 200), at(100, 180), 1000)?;
        harness.touch(0, at(100, 200))?;
        harness.touch(0, at(100, 190))?;
        harness.display_model().mark();
        harness.touch(0, at(100, 186))?;
        Ok(harness.display_model().traffic().pixels)
    };
    // Two edges of 296 pixels move by 4, and each of four corners takes 8 by 8 more.
    assert!((1..=2 * 296 * 4 + 4 * 64).contains(&(sent(Some(2))? - sent(None)?)));
    Ok(())
}
