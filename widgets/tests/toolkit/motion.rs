//! Easing, and lists that glide and give way.

use fastrand::Rng;
use ssd2119_widgets::{
    ListState, Motion, Theme, Ui,
    preview::{Error, Harness},
};

use crate::{Outcome, at};

const STILL: Theme = {
    let mut theme = Theme::DAY;
    theme.motion = Motion::OFF;
    theme
};

/// The model is even braking: the way left is the square of the time left.
#[test]
fn a_value_eases_by_time_alone_and_comes_to_rest() -> Outcome {
    let mut rng = Rng::with_seed(1);
    let mut harness = Harness::with_theme(Theme::DAY, (7, 0), |ui, (target, value)| {
        *value = ui.ease(*target, 400)
    })?;
    assert_eq!((harness.state().1, harness.next_update_in()), (7, None));
    for target in [1000, -5, i32::MAX, i32::MIN, 0] {
        let (from, mut elapsed) = (f64::from(harness.state().1), 0);
        harness.state_mut().0 = target;
        while elapsed < 400 {
            let ms = rng.u32(1..150);
            harness.advance(ms)?;
            elapsed += ms;
            let (left, way) = (
                (1.0 - f64::from(elapsed) / 400.0).max(0.0),
                from - f64::from(target),
            );
            let expected = f64::from(target) + way * left * left;
            assert!((f64::from(harness.state().1) - expected).abs() <= 1.0 + way.abs() / 1000.0);
        }
        assert_eq!(
            (harness.state().1, harness.next_update_in()),
            (target, None)
        );
    }
    Ok(())
}

#[test]
fn a_target_that_keeps_moving_is_followed_with_no_jump() -> Outcome {
    let mut harness = Harness::with_theme(Theme::DAY, (0, 0), |ui, (target, value)| {
        *value = ui.ease(*target, 200)
    })?;
    for _ in 0..50 {
        let before = harness.state().1;
        harness.state_mut().0 += 100;
        harness.advance(16)?;
        assert!((before + 1..before + 120).contains(&harness.state().1));
    }
    Ok(())
}

type Controls = (bool, ListState);

#[test]
fn the_widgets_ease_in_the_new_themes_alone_and_end_in_the_same_picture() -> Outcome {
    let screens: [fn(&mut Ui<'_>, &mut Controls); 4] = [
        |ui, (on, _)| _ = ui.switch(on, "Lamp"),
        |ui, (on, _)| _ = ui.tabs(&mut (2 * usize::from(*on)), &["A", "B", "C"]),
        |ui, (on, _)| _ = ui.progress_bar(u8::from(*on) * 6, 0..=7),
        |ui, (on, list)| {
            list.scroll_to_row(usize::from(*on) * 5000);
            ui.list(list, 9000, |ui, row| _ = ui.label(row));
        },
    ];
    for (index, screen) in screens.into_iter().enumerate() {
        let mut ends = Vec::new();
        for (theme, moves) in [(Theme::DAY, true), (STILL, false), (Theme::LIGHT, false)] {
            let mut harness = Harness::with_theme(theme, Controls::default(), screen)?;
            let start = harness.picture();
            harness.state_mut().0 = true;
            harness.advance(50)?;
            let middle = harness.picture();
            harness.advance(150)?;
            assert!(
                middle != start && (middle != harness.picture()) == moves,
                "screen {index}"
            );
            assert_eq!(harness.next_update_in(), None);
            ends.push(harness.picture());
        }
        assert_eq!(ends[0].diff(&ends[1]), None, "screen {index}");
    }
    Ok(())
}

#[test]
fn a_bar_that_eases_sends_little_more_than_the_pixels_that_change() -> Outcome {
    let mut harness = Harness::with_theme(Theme::DAY, 20u8, |ui, percent| {
        ui.heading("Progress");
        ui.progress_bar(*percent, 0..=100);
    })?;
    *harness.state_mut() = 70;
    harness.display_model().mark();
    harness.advance(300)?;
    // 152 by 8 pixels change, and each of 12 frames has a round end and a window besides.
    let most = 2 * 152 * 8 + 12 * (2 * 5 * 8 + 20);
    assert!(harness.display_model().traffic().words <= most);
    Ok(())
}

fn list(theme: Theme) -> Result<Harness<'static, ListState>, Error> {
    Harness::with_theme(theme, ListState::new(), |ui, list| {
        _ = ui.list(list, 12, |ui, row| _ = ui.label(row))
    })
}

#[test]
fn a_list_gives_way_at_both_ends_and_springs_back() -> Outcome {
    for (theme, gives) in [(Theme::DAY, true), (STILL, false), (Theme::LIGHT, false)] {
        for (row, text, from, way) in [(0, "1", 20, 1), (11, "10", 220, -1)] {
            let mut harness = list(theme)?;
            harness.state_mut().scroll_to_row(row);
            harness.advance(300)?;
            let (rest, home, mut last) = (harness.picture(), harness.find(text)?.top(), 0);
            harness.touch(0, at(100, from))?;
            for pull in [40, 100, 200] {
                harness
                    .touch(0, at(100, from + way * pull))
                    .and(harness.advance(200))?;
                let moved = (harness.find(text)?.top() - home) * way;
                assert!(
                    if gives {
                        moved > last && moved <= pull / 2
                    } else {
                        moved == 0
                    },
                    "{moved}"
                );
                last = moved;
            }
            harness.lift(0).and(harness.advance(220))?;
            assert!(harness.picture() == rest && !harness.state().is_moving());
            assert_eq!(
                (harness.next_update_in(), harness.state().selected()),
                (None, None)
            );
        }
    }
    Ok(())
}

#[test]
fn a_fling_bounces_off_the_end() -> Outcome {
    let mut harness = list(Theme::DAY)?;
    harness.drag(at(100, 200), at(100, 80), 60)?;
    let mut highest = i32::MAX;
    for _ in 0..40 {
        harness.advance(16)?;
        highest = highest.min(harness.find("11").map_or(i32::MAX, |area| area.top()));
    }
    assert!((8..=32).contains(&(harness.find("11")?.top() - highest)));
    assert_eq!(harness.next_update_in(), None);
    Ok(())
}
