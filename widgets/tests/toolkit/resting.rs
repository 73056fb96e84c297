//! A screen comes to rest, and what does not fit is reported.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use fastrand::Rng;
use ssd2119_widgets::{
    Align, Area, Button, Card, Column, Error, Gauge, Gui, Key, Label,
    Length::*,
    LineChart, ListState, NumberField, Response, Roller, ScrollState, Table, Theme, Ui,
    heapless::String,
    icons,
    preview::{Harness, Picture},
};

use crate::{
    Outcome, at,
    machine::{Choices, Machine, Names},
};

/// Draws until nothing is due, which must take no more than three frames.
fn settle(gui: &mut Gui, size: Size, mut screen: impl FnMut(&mut Ui<'_>)) -> Picture {
    let mut picture = Picture::new(size);
    for _ in 0..3 {
        gui.draw(&mut picture, &mut [0; 2560], 0, &mut screen)
            .unwrap();
        // A spinner's steps are 40 ms apart.
        if gui.next_frame_in(0).is_none_or(|ms| ms >= 40) {
            return picture;
        }
    }
    panic!("it still asks for frames");
}

#[test]
fn random_screens_come_to_rest() {
    let mut counts = [0; 17];
    for seed in 0..150 {
        println!("seed {seed}");
        let mut bytes = [0; 600];
        Rng::with_seed(seed).fill(&mut bytes);
        let choices = &mut Choices(&bytes);
        let size = [Size::new(320, 240), Size::new(240, 320)][seed as usize % 2];
        let mut machine = Machine::new(choices, size, Names::Wordy);
        for _ in 0..4 {
            counts[machine.settle()] += 1;
            assert!(machine.comes_to_rest());
            machine.check_repaint();
            machine.change(choices);
        }
    }
    // The first frame is the one that shows the change. Up to three more may be asked for.
    assert!(counts[5..] == [0; 12] && counts[2] > 100, "{counts:?}");
}

#[test]
fn a_size_that_feeds_on_itself_cannot_keep_a_screen_with_a_clock_busy() {
    let (mut gui, mut width): (Gui, _) = (Gui::new(Theme::DAY), 50);
    let rests = (0..8).any(|_| {
        gui.draw(
            &mut Picture::new(Size::new(320, 240)),
            &mut [0; 2560],
            0,
            |ui| {
                width = 110 - width;
                ui.row([Flex(1), Fit], |ui| {
                    _ = (ui.label("Left"), ui.allocate(Size::new(width, 9)))
                });
                ui.request_frame(1000);
            },
        )
        .unwrap();
        gui.next_frame_in(0) == Some(1000)
    });
    assert!(rests);
}

#[test]
fn a_scroll_bar_that_makes_its_contents_fit_does_not_come_and_go() {
    for long in 60..100 {
        let (mut gui, mut scroll) = (Gui::new(Theme::LIGHT), ScrollState::new());
        let text = "word ".repeat(20);
        let mut screen = |ui: &mut Ui<'_>| {
            ui.scroll_area(&mut scroll, |ui| {
                ui.label("Title");
                ui.row([Fit, Flex(1)], |ui| {
                    [long, 20].map(|length| ui.label(&text[..length]))
                });
            });
        };
        let first = settle(&mut gui, Size::new(240, 320), &mut screen);
        gui.invalidate();
        assert_eq!(
            first.diff(&settle(&mut gui, Size::new(240, 320), &mut screen)),
            None
        );
    }
}

#[test]
fn late_cells_line_up_in_every_row() {
    let (mut gui, mut list, mut rows) = (<Gui>::new(Theme::LIGHT), ListState::new(), Vec::new());
    settle(&mut gui, Size::new(480, 320), |ui| {
        rows.clear();
        ui.list(&mut list, 50, |ui, row| {
            let widths = [0, 50, 60, 70 + row as u32];
            let cell = |ui: &mut Ui<'_>, width| ui.allocate(Size::new(width, 1));
            rows.push(ui.row([Flex(1), Fit, Fit, Fit], |ui| {
                widths.map(|width| cell(ui, width))
            }));
        });
    });
    assert_eq!(rows.len(), 8);
    for cells in rows {
        assert!(
            cells
                .windows(2)
                .all(|pair| pair[0].right() + 8 == pair[1].left()),
            "{cells:?}"
        );
        assert_eq!(cells[3].right(), 480 - 8 - 12);
    }
}

#[test]
fn too_many_late_cells_say_what_to_raise() {
    let screen = |ui: &mut Ui<'_>| {
        for row in 0..5 {
            ui.row([Flex(1), Fit, Fit], |ui| {
                [0, 50 + row, 60 + row].map(|x| ui.allocate(Size::new(x, 1)))
            });
        }
    };
    let mut picture = Picture::new(Size::new(320, 240));
    let outcome = Gui::<4, 4>::new(Theme::LIGHT).draw(&mut picture, &mut [0; 2560], 0, screen);
    assert!(matches!(outcome, Err(Error::Capacity(error)) if error.shapes == Some(10)));
}

#[test]
fn a_list_in_a_dialog_leaves_the_button_in_sight() -> Outcome {
    for in_column in [false, true] {
        let mut harness = Harness::new((ListState::new(), 0), |ui, (list, clicks)| {
            ui.dialog(|ui| {
                ui.heading("Networks");
                ui.label("Choose one");
                let mut rest = |ui: &mut Ui<'_>| {
                    ui.list(list, 100, |ui, row| _ = ui.label(row));
                    *clicks += u32::from(ui.button("Close").clicked());
                };
                if in_column {
                    ui.column([Flex(1), Fit], rest)
                } else {
                    rest(ui)
                }
            });
        })?;
        // The dialog itself has nothing to scroll.
        let heading = harness.find("Networks")?;
        harness.drag(heading.center(), at(160, 0), 100)?;
        harness.tap_text("Close")?;
        assert_eq!((harness.find("Networks")?, harness.state().1), (heading, 1));
    }
    Ok(())
}

#[test]
fn a_flex_widget_shares_with_one_that_would_take_everything() -> Outcome {
    let greedy: [fn(&mut Ui<'_>); 5] = [
        |ui| _ = ui.card(|ui| ui.label("Second")),
        |ui| _ = ui.row([Flex(1)], |ui| ui.label("Second")),
        |ui| _ = ui.list(&mut ListState::new(), 1, |ui, _| _ = ui.label("Second")),
        |ui| _ = ui.scroll_area(&mut ScrollState::new(), |ui| _ = ui.label("Second")),
        |ui| _ = ui.label(format_args!("Second\n{}", "i ".repeat(99))),
    ];
    for (index, second) in greedy.into_iter().enumerate() {
        let harness = Harness::new((), |ui, ()| {
            ui.row([Flex(1), Fit], |ui| {
                ui.label("First");
                second(ui);
            });
        })?;
        let left = harness.find("Second")?.left();
        assert!(
            harness.find("First").is_ok() && (160..185).contains(&left),
            "{index}: {left}"
        );
        assert_eq!(harness.next_update_in(), None);
    }
    Ok(())
}

#[test]
fn a_label_in_a_row_of_a_list_is_aligned() -> Outcome {
    let harness = Harness::new(ListState::new(), |ui, list| {
        ui.list(list, 2, |ui, row| {
            ui.add(Label::new(["OOO", "HHH"][row]).align([Align::Center, Align::Right][row]));
        });
    })?;
    assert!((harness.find("OOO")?.center().x - 160).abs() <= 1);
    assert!((298..=300).contains(&harness.find("HHH")?.right()));

    let crowded = Harness::new(ListState::new(), |ui, list| {
        ui.list(list, 1, |ui, _| {
            _ = (ui.add(Label::new("A").align(Align::Right)), ui.label("B"))
        });
    })?;
    assert_eq!(crowded.texts(), ["A", "B"]);
    Ok(())
}

#[test]
fn a_narrow_drop_down_opens_as_wide_as_its_options() -> Outcome {
    let options = ["Channel 1", "Channel 2", "Channel 3"];
    for left in [8, 212] {
        let mut harness = Harness::new(0, |ui, choice| {
            ui.place(Area::from_edges(left, 8, left + 100, 44), |ui| {
                ui.drop_down(choice, &options)
            });
        })?;
        harness.tap(at(left + 50, 26))?;
        assert_eq!(harness.texts()[1..], options);
        assert!(harness.find("Channel 3")?.right() < 312);
    }
    Ok(())
}

#[test]
fn each_dialog_has_its_own_scroll_position() -> Outcome {
    fn long(ui: &mut Ui<'_>, title: &str) {
        ui.dialog(|ui| {
            ui.heading(title);
            (0..30).for_each(|line| _ = ui.label(line));
        });
    }
    let mut harness = Harness::new("Terms", |ui, title| long(ui, title))?;
    harness.drag(at(160, 200), at(160, 40), 50)?;
    assert!(harness.find("Terms").is_err());
    *harness.state_mut() = "Privacy";
    harness.advance(0)?;
    assert!(harness.find("Privacy").is_ok() && harness.next_update_in().is_none());
    Ok(())
}

#[test]
fn a_list_that_is_not_shown_is_at_rest() -> Outcome {
    let mut harness = Harness::new((true, ListState::new()), |ui, (shown, list)| {
        if *shown {
            ui.list(list, 1000, |ui, row| _ = ui.label(row));
        }
    })?;
    harness.drag(at(100, 220), at(100, 20), 60)?;
    let texts = harness.texts();
    for shown in [false, true] {
        harness.state_mut().0 = shown;
        harness.advance(100)?;
        assert_eq!(harness.next_update_in(), None);
    }
    assert_eq!(harness.texts(), texts);
    Ok(())
}

#[test]
fn a_widget_paints_inside_its_area_at_any_size() {
    let widgets: [fn(&mut Ui<'_>) -> Response; 20] = [
        |ui| ui.add(Button::new("Ågy").icon(&icons::PLUS)),
        |ui| ui.checkbox(&mut true, "Ågy"),
        |ui| ui.switch(&mut true, "Ågy"),
        |ui| ui.radio_group(&mut 0, &["Ågy"]),
        |ui| ui.slider(&mut 9, 0..=9),
        |ui| ui.stepper(&mut 5, 0..=9),
        |ui| ui.tabs(&mut 0, &["Ågy", "j"]),
        |ui| ui.drop_down(&mut 0, &["Ågy"]),
        |ui| ui.text_field(&mut String::<8>::try_from("Ågy").unwrap()),
        |ui| ui.progress_bar(5, 0..=9),
        |ui| ui.icon(&icons::CLOSE),
        |ui| ui.add(Gauge::new(5, 0..=9).text("Ågy").caption("Ågy")),
        |ui| ui.add(NumberField::new(&mut 5u8, 0..=9).unit("Ågy")),
        |ui| ui.add(Roller::new(&mut 1u8, 0..=9).names(&["Ågy"; 4])),
        |ui| ui.spinner(),
        |ui| ui.status_light(Rgb888::RED, "Ågy"),
        |ui| ui.add(Label::new("Ågy, and more than any line holds").marquee()),
        |ui| ui.pager(&mut 1, 4, |ui, _| _ = ui.button("Ågy")),
        |ui| ui.add(Card::new(|_| {}).border(9, Rgb888::RED)),
        |ui| {
            ui.add(Table::new(
                &mut ListState::new(),
                &[Column::new("Ågy", Fit)],
                9,
                |ui, _, _| _ = ui.button("Ågy"),
            ))
        },
    ];
    let chart: fn(&mut Ui<'_>) -> Response = |ui| ui.add(LineChart::new([0, 9], 0..=9));
    let mut rng = Rng::with_seed(1);
    for (index, widget) in widgets.into_iter().chain([chart]).enumerate() {
        for height in (0..44).chain([90]) {
            let mut theme = [Theme::LIGHT, Theme::DAY][rng.usize(..2)];
            (theme.control_height, theme.background) = (height, Rgb888::GREEN);
            let (width, mut area) = ([100, rng.u16(..100)][rng.usize(..2)], Area::default());
            let picture = settle(&mut Gui::new(theme), Size::new(140, 130), |ui| {
                ui.padding(8, |ui| {
                    ui.column([Px(height.into())], |ui| {
                        ui.row([Px(width)], |ui| area = widget(ui).area())
                    });
                });
            });
            let mut outside = picture
                .bounding_box()
                .points()
                .filter(|&at| !area.contains(at));
            let stray = outside.find(|&at| picture.pixel(at) != Some(Rgb888::GREEN));
            assert_eq!(stray, None, "widget {index} in {area:?}");
        }
    }
}

/// Runs the frames that are due at once, after which another must change nothing.
fn assert_is_up_to_date<S>(harness: &mut Harness<'_, S>) -> Outcome {
    harness.frame()?;
    for _ in 0..3 {
        if harness.next_update_in() == Some(0) {
            harness.frame()?;
        }
    }
    let shown = harness.picture();
    harness.frame()?;
    assert_eq!(harness.picture().diff(&shown), None);
    Ok(())
}

#[test]
fn a_scroll_area_gives_the_focus_up_as_soon_as_its_contents_fit() -> Outcome {
    let mut harness = Harness::new((ScrollState::new(), 230), |ui, (scroll, height)| {
        ui.scroll_area(scroll, |ui| _ = ui.allocate(Size::new(10, *height)));
    })?;
    harness.key(Key::Next)?;
    harness.state_mut().1 = 220;
    assert_is_up_to_date(&mut harness)
}

#[test]
fn a_held_button_looks_pressed_as_soon_as_what_was_under_the_finger_goes() -> Outcome {
    let mut harness = Harness::new(true, |ui, covered| {
        ui.button("Go");
        if *covered {
            ui.place(Area::from_edges(200, 0, 320, 60), |_| {});
        }
    })?;
    harness
        .touch(0, at(50, 20))
        .and(harness.touch(0, at(250, 20)))?;
    harness.advance(100)?;
    *harness.state_mut() = false;
    assert_is_up_to_date(&mut harness)
}

#[test]
fn a_list_follows_at_once_a_row_that_moves_while_its_options_are_open() -> Outcome {
    let rows = [
        ("Fan", 0),
        ("Pump", 1),
        ("Lamp", 1),
        ("Bell", 1),
        ("Door", 1),
        ("Gate", 1),
    ];
    let mut harness = Harness::new((ListState::new(), rows), |ui, (list, rows)| {
        ui.list(list, rows.len(), |ui, row| {
            ui.label(rows[row].0);
            ui.drop_down(&mut rows[row].1, &["Slow", "Fast"]);
        });
    })?;
    harness.tap_text("Slow").and(harness.advance(500))?;
    harness.state_mut().1.swap(0, 5);
    assert_is_up_to_date(&mut harness)
}
