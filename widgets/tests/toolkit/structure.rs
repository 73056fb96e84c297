//! Grids, tables, and lists with sections and rows of different heights.

use std::cell::Cell;

use embedded_graphics::prelude::*;
use fastrand::Rng;
use ssd2119_widgets::{
    Align, Area, Column,
    Key::*,
    Length::*,
    List, ListState, Table, Theme,
    preview::{Harness, Rotation},
};

use crate::{BOTH_WAYS, FULL_FONTS, Outcome, at, press_all, turned};

#[test]
fn a_grid_takes_any_number_of_columns_and_rows_as_high_as_their_highest() -> Outcome {
    let mut harness = Harness::new((0, Vec::new()), |ui, (columns, areas)| {
        areas.clear();
        ui.grid(*columns, 13, |ui, index| {
            areas.push(ui.allocate(Size::new(0, 2 + index as u32 % 5)))
        });
        areas.push(ui.allocate(Size::zero()));
    })?;
    for columns in [0, 1, 3, 4, 12, 20] {
        harness.state_mut().0 = columns;
        harness.frame()?;
        let (after, cells) = harness.state().1.split_last().unwrap();
        let (across, mut top) = (columns.max(1), 8);
        for row in cells.chunks(across) {
            for (column, cell) in row.iter().enumerate() {
                let left = 8.0 + 312.0 * column as f64 / across as f64;
                assert!(cell.top() == top && (f64::from(cell.left()) - left).abs() < 1.0);
                assert!((f64::from(cell.width()) - (312.0 / across as f64 - 8.0)).abs() < 1.0);
            }
            top += row.iter().map(|cell| cell.height()).max().unwrap() + 8;
        }
        assert_eq!(after.top(), top);
    }
    Ok(())
}

#[test]
fn a_grid_fills_a_slot_and_keys_go_through_it_in_reading_order() -> Outcome {
    let mut harness = Harness::new((Area::default(), None), |ui, (last, clicked)| {
        ui.column([Flex(1)], |ui| {
            ui.grid(3, 6, |ui, index| {
                let button = ui.button(index);
                (*last, *clicked) = (
                    button.area(),
                    button.clicked().then_some(index).or(*clicked),
                );
            });
        });
    })?;
    press_all(&mut harness, &[Next, Next, Next, Next, Next, Activate])?;
    assert_eq!(
        *harness.state(),
        (Area::from_edges(216, 124, 312, 232), Some(4))
    );
    Ok(())
}

#[test]
fn a_tables_header_lines_up_with_its_rows_with_or_without_a_scroll_bar() -> Outcome {
    let columns = [
        Column::new("HA", Flex(1)),
        Column::new("HB", Fit).align(Align::Center),
        Column::new("HC", Px(50)).align(Align::Right),
    ];
    for (rotation, theme) in BOTH_WAYS.into_iter().zip([Theme::LIGHT, Theme::DAY]) {
        let mut harness = turned(rotation, (ListState::new(), 0), |ui, (state, rows)| {
            ui.add(Table::new(state, &columns, *rows, |ui, row, column| {
                ui.label(if row == 1 {
                    ["HA", "HB", "HC"][column]
                } else {
                    "x"
                });
            }));
        })?;
        harness.gui_mut().set_theme(theme);
        harness.advance(0)?;
        let header = ["HA", "HB", "HC"].map(|title| harness.find(title).unwrap());
        assert!(
            header[0].left() < 24 && header[2].right() > harness.picture().size().width as i32 - 28
        );
        for rows in [2, 1_000_000] {
            harness.state_mut().1 = rows;
            harness.advance(0)?;
            for (title, above) in ["HA", "HB", "HC"].into_iter().zip(header) {
                let cell = harness.find(title)?;
                assert!(cell.left() == above.left() && cell.top() > above.bottom() + 40);
            }
        }
        harness.tap_text("HB")?;
        press_all(&mut harness, &[Next, Activate, Next])?;
        assert_eq!(harness.state().0.selected(), Some(2));
    }
    Ok(())
}

fn height(row: usize) -> u16 {
    [24, 61, 40, 130, 33][row * row % 7 % 5]
}

fn title(row: usize) -> Option<String> {
    row.is_multiple_of(4).then(|| format!("Part {}", row / 4))
}

/// The model sums the heights from the first row on, as the list must not.
#[test]
fn uneven_rows_stand_where_their_heights_put_them_however_they_are_scrolled() -> Outcome {
    const ROWS: usize = 90;
    let header = |row| (FULL_FONTS.font.line_height() + 8) * i32::from(title(row).is_some());
    let top_of = |row| {
        (0..row)
            .map(|row| i32::from(height(row)) + header(row))
            .sum::<i32>()
    };
    for (seed, rotation) in (0..).zip(BOTH_WAYS) {
        let mut harness = turned(
            rotation,
            (ListState::new(), Vec::new()),
            |ui, (state, seen)| {
                seen.clear();
                let list = List::new(state, ROWS, |ui, row| {
                    seen.push((row, ui.available().inset(0, -2)))
                });
                ui.add(list.row_heights(height).sections(title));
            },
        )?;
        // The list's card is 8 pixels from the screen's edge, and its rows 4 more.
        let view = harness.picture().size().height as i32 - 24;
        let (mut rng, mut offset) = (Rng::with_seed(seed), 0);
        for step in 0..30 {
            if rng.u8(..3) == 0 {
                let row = [0, ROWS - 1, rng.usize(..ROWS)][rng.usize(..3)];
                harness.state_mut().0.scroll_to_row(row);
                offset = offset.max(top_of(row + 1) - view).min(top_of(row));
            } else {
                // On the list's rim no row competes for the finger, so there is no slop.
                let pixels = rng.i32(20..100) * [-1, 1][rng.usize(..2)];
                harness
                    .touch(0, at(9, 120))
                    .and(harness.touch(0, at(9, 120 - pixels)))?;
                harness.advance(300).and(harness.lift(0))?;
                offset = (offset + pixels).clamp(0, top_of(ROWS) - view);
            }
            harness.advance(400)?;
            assert!(!harness.state().1.is_empty());
            for &(row, area) in &harness.state().1 {
                let expected = (12 + top_of(row) + header(row) - offset, height(row).into());
                assert_eq!(
                    (area.top(), area.height()),
                    expected,
                    "step {step}, row {row}"
                );
            }
        }
    }
    Ok(())
}

#[test]
fn a_million_uneven_rows_cost_no_more_than_a_thousand() -> Outcome {
    let most_calls = |rows: usize| -> Result<usize, ssd2119_widgets::preview::Error> {
        let (calls, most) = (Cell::new(0), Cell::new(0));
        let mut harness = turned(Rotation::Deg0, ListState::new(), |ui, state| {
            let counted = |row| {
                calls.set(calls.get() + 1);
                height(row % 140)
            };
            ui.add(
                List::new(state, rows, |ui, row| _ = ui.label(row))
                    .row_heights(counted)
                    .sections(title),
            );
            most.set(most.get().max(calls.take()));
        })?;
        harness.state_mut().scroll_to_row(rows - 300);
        harness
            .advance(300)
            .and(harness.drag(at(100, 220), at(100, 20), 50))?;
        harness.advance(4000)?;
        assert!(harness.state().top_row() > rows - 250);
        harness.state_mut().scroll_to_row(usize::MAX);
        harness
            .advance(300)
            .and(harness.tap_text(&(rows - 1).to_string()))?;
        assert_eq!(harness.state().selected(), Some(rows - 1));
        Ok(most.get())
    };
    let (few, many) = (most_calls(1120)?, most_calls(1_000_020)?);
    assert!(many == few && few < 200, "{few} and {many}");
    Ok(())
}

#[test]
fn a_header_is_no_row_and_an_uneven_list_follows_its_keys() -> Outcome {
    let mut harness = turned(
        Rotation::Deg0,
        (ListState::new(), 40..80),
        |ui, (state, items)| {
            let item = |row| items.start + row;
            let list = List::new(state, items.len(), |ui, row| _ = ui.label(item(row)));
            ui.add(
                list.keys(item)
                    .row_heights(|row| height(item(row)))
                    .sections(|row| title(item(row))),
            );
        },
    )?;
    harness.tap_text("Part 10")?;
    assert_eq!(harness.state().0.selected(), None);
    press_all(
        &mut harness,
        &[Next, Activate, Next, Next, Next, Next, Next, Next, Next],
    )?;
    harness.advance(300)?;
    let before = (harness.texts(), harness.find("47")?);
    harness.state_mut().1.start = 3;
    harness.advance(0)?;
    assert_eq!((harness.texts(), harness.find("47")?), before);
    assert_eq!(harness.state().0.selected(), Some(44));
    harness.state_mut().1 = 0..2;
    harness.advance(300)?;
    assert_eq!(harness.texts(), ["Part 0", "0", "1"]);
    Ok(())
}
