//! The joins to the drivers, wired as firmware would.

use std::{
    pin::pin,
    task::{Context, Waker},
};

use embassy_futures::block_on;
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use ssd2119::{Orientation, Rotation, Ssd2119, Ssd2119Async, bus::Spi4};
use ssd2119_simulator::{Bus, Picture, Ssd2119Model, St1633Model, touch};
use ssd2119_widgets::{
    Area, Error, Gui, Sense, Theme, TouchScreen, TouchScreenAsync, Ui, preview::Harness,
};
use st1633::{St1633, St1633Async};

use crate::{Outcome, at, everything::Everything};

fn models() -> (Ssd2119Model, St1633Model) {
    let display = Ssd2119Model::new(Bus::Spi4);
    let touch = St1633Model::with_clock(touch::Config::new(), display.clock());
    (display, touch)
}

macro_rules! wire {
    ($screen:ident, $display:ident, $touch:ident, $glass:expr, $chip:expr) => {
        $screen::new(
            $display::<_, Rgb565, _>::new(
                Spi4::new($glass.spi(), $glass.dc_pin(), vec![0; 32].leak()),
                $glass.reset_pin(),
                ssd2119::Config::new(),
            ),
            $touch::new(
                $chip.i2c(),
                $chip.irq_pin(),
                $chip.reset_pin(),
                st1633::Config::new(),
            ),
        )
    };
}

fn everything(ui: &mut Ui<'_>) {
    Everything::show(ui, &mut Everything::default());
}

#[test]
fn touching_a_drawn_pixel_reports_that_pixel_in_all_eight_orientations() {
    let (glass, chip) = models();
    let mut screen = wire!(TouchScreen, Ssd2119, St1633, glass, chip);
    screen.init(&mut glass.clock()).unwrap();
    let mut gui: Gui = Gui::new(Theme::LIGHT);
    for rotation in [
        Rotation::Deg0,
        Rotation::Deg180,
        Rotation::Deg90,
        Rotation::Deg270,
    ] {
        for (mirrored, point) in [
            (false, at(0, 0)),
            (false, at(17, 201)),
            (true, at(17, 201)),
            (true, at(239, 239)),
        ] {
            screen.set_orientation(Orientation::new(rotation).with_mirrored(mirrored));
            let mut run = || {
                let mut finger = None;
                for _ in 0..3 {
                    let dot = |ui: &mut Ui<'_>| {
                        ui.painter()
                            .rect(Area::new(point, Size::new(1, 1)), 0, Rgb888::RED);
                        finger = ui.interact(ui.screen(), Sense::TAP).finger();
                    };
                    screen
                        .update(&mut gui, &mut [0; 2560], glass.clock().now_ms(), dot)
                        .unwrap();
                }
                finger
            };
            assert_eq!(run(), None);
            let picture = glass.glass();
            let red: Vec<_> = picture
                .bounding_box()
                .points()
                .filter(|&at| picture.pixel(at) == Some(Rgb888::RED))
                .collect();
            assert_eq!(red.len(), 1);
            chip.touch(3, red[0]);
            assert_eq!(run(), Some(point), "{rotation:?}, mirrored: {mirrored}");
            chip.lift(3);
            assert_eq!(run(), None);
        }
    }
    assert_eq!((glass.faults(), chip.faults()), (vec![], vec![]));
}

#[test]
fn a_touch_failure_lets_go_without_a_click_and_still_draws() {
    let (glass, chip) = models();
    let mut screen = wire!(TouchScreen, Ssd2119, St1633, glass, chip);
    screen.init(&mut glass.clock()).unwrap();
    let mut gui: Gui = Gui::new(Theme::LIGHT);
    let mut update = || {
        let mut seen = (false, false);
        let outcome = screen.update(&mut gui, &mut [0; 2560], glass.clock().now_ms(), |ui| {
            let button = ui.button("Go");
            seen = (button.pressed(), button.clicked());
        });
        (outcome, seen)
    };
    update().0.unwrap();
    let at_rest = glass.glass();
    chip.touch(0, at(100, 20));
    update().0.unwrap();
    assert_eq!(update(), (Ok(()), (true, false)));
    chip.inject_naks(5);
    assert!(matches!(update(), (Err(Error::Touch(_)), (false, false))));
    assert_eq!(glass.glass().diff(&at_rest), None);
}

#[test]
fn any_draw_target_and_the_async_driver_show_the_blocking_picture() -> Outcome {
    let expected = Harness::new((), |ui, ()| everything(ui))?.picture();

    let mut plain = Picture::new(Size::new(320, 240));
    let mut gui: Gui = Gui::new(Theme::LIGHT);
    gui.draw(
        &mut plain.color_converted::<Rgb565>(),
        &mut [0; 700],
        0,
        everything,
    )
    .unwrap();
    assert_eq!(plain.diff(&expected.quantized::<Rgb565>()), None);

    let (glass, chip) = models();
    let mut screen = wire!(TouchScreenAsync, Ssd2119Async, St1633Async, glass, chip);
    block_on(screen.init(&mut glass.clock())).unwrap();
    // Each update is dropped at a later await point, until one runs to its end.
    let mut gui: Gui = Gui::new(Theme::LIGHT);
    let mut bands = [0; 40_000];
    let finished_at = (1..).find(|&polls| {
        let mut update = pin!(screen.update(&mut gui, &mut bands, 0, everything));
        (0..polls).any(|_| {
            update
                .as_mut()
                .poll(&mut Context::from_waker(Waker::noop()))
                .is_ready()
        })
    });
    assert!(finished_at > Some(20));
    assert_eq!(glass.glass().diff(&expected), None);
    Ok(())
}

#[test]
fn the_async_wait_ends_at_the_next_frame_or_at_a_touch() {
    let (glass, chip) = models();
    let mut clock = glass.clock();
    let mut screen = wire!(TouchScreenAsync, Ssd2119Async, St1633Async, glass, chip);
    block_on(screen.init(&mut clock)).unwrap();
    let mut gui: Gui = Gui::new(Theme::LIGHT);
    let start = clock.now_ms();
    block_on(screen.update(&mut gui, &mut [0; 2560], start, |ui| ui.request_frame(700))).unwrap();
    block_on(screen.wait(&gui, start, &mut clock)).unwrap();
    assert_eq!(clock.now_ms() - start, 700);

    block_on(screen.update(&mut gui, &mut [0; 2560], start + 700, |_| {})).unwrap();
    let mut waiting = pin!(screen.wait(&gui, start + 700, &mut clock));
    let mut is_over = || {
        (0..50).any(|_| {
            waiting
                .as_mut()
                .poll(&mut Context::from_waker(Waker::noop()))
                .is_ready()
        })
    };
    assert!(!is_over());
    chip.touch(0, at(5, 5));
    assert!(is_over());
}

#[test]
fn a_dark_screen_takes_no_clicks_and_rests() {
    // Through `TouchScreen` and through the driver, with and without updates in the dark.
    for (way, updates) in (0..4).flat_map(|way| [(way, 0), (way, 2)]) {
        let (glass, chip) = models();
        let (mut screen, clock) = (
            wire!(TouchScreen, Ssd2119, St1633, glass, chip),
            &mut glass.clock(),
        );
        screen.init(clock).unwrap();
        let (mut gui, clicks): (Gui, _) = (Gui::new(Theme::LIGHT), std::cell::Cell::new(0));
        let update = |screen: &mut TouchScreen<Ssd2119<_, _, _>, St1633<_, _, _>>,
                      gui: &mut Gui,
                      count,
                      text| {
            for _ in 0..count {
                let button = |ui: &mut Ui<'_>| {
                    clicks.set(clicks.get() + u32::from(ui.button("Go").clicked()));
                    ui.label(text);
                };
                screen
                    .update(gui, &mut [0; 2560], glass.clock().now_ms(), button)
                    .unwrap();
            }
        };
        update(&mut screen, &mut gui, 2, "Before");
        match way {
            0 => screen.sleep(clock).unwrap(),
            1 => screen.display.sleep(clock).unwrap(),
            2 => screen.display.deep_sleep(clock).unwrap(),
            _ => screen.display.set_display_on(false).unwrap(),
        }
        update(&mut screen, &mut gui, updates, "After");
        assert_eq!(
            screen.next_update_in(&gui, clock.now_ms()),
            None,
            "way {way}"
        );
        chip.touch(0, at(100, 26));
        update(&mut screen, &mut gui, updates, "After");
        chip.lift(0);
        update(&mut screen, &mut gui, updates, "After");
        chip.touch(0, at(100, 26));
        update(&mut screen, &mut gui, updates, "After");

        screen.wake(clock).unwrap();
        screen.display.set_display_on(true).unwrap();
        assert_eq!(screen.next_update_in(&gui, clock.now_ms()), Some(0));
        assert_eq!(screen.idle_ms(&gui, clock.now_ms()), 0);
        for expected in [0, 1] {
            update(&mut screen, &mut gui, 3, "After");
            chip.lift(0);
            update(&mut screen, &mut gui, 3, "After");
            assert_eq!(clicks.get(), expected, "way {way}, {updates} updates");
            chip.touch(0, at(100, 26));
        }
        assert_eq!(glass.faults(), []);
    }
}

#[test]
fn a_finger_that_lands_while_the_picture_is_being_sent_does_not_count() {
    let (glass, chip) = models();
    let mut screen = wire!(TouchScreenAsync, Ssd2119Async, St1633Async, glass, chip);
    let (mut gui, clock, mut clicks): (Gui, _, _) = (Gui::new(Theme::LIGHT), &mut glass.clock(), 0);
    block_on(screen.init(clock)).unwrap();
    for step in 0..8 {
        match step {
            1 => block_on(screen.sleep(clock))
                .and(block_on(screen.wake(clock)))
                .unwrap(),
            4 => chip.lift(0),
            _ => {}
        }
        let button = |ui: &mut Ui<'_>| {
            clicks += u32::from(ui.button("Go").clicked());
            if step == 1 {
                chip.touch(0, at(100, 26));
            }
        };
        block_on(screen.update(&mut gui, &mut [0; 2560], clock.now_ms(), button)).unwrap();
    }
    assert_eq!(clicks, 0);
}

#[test]
fn a_harness_sleeps_wakes_and_knows_its_idle_time() -> Outcome {
    let start = |count| {
        Harness::new(count, |ui, count| {
            *count += u32::from(ui.button(*count).clicked())
        })
    };
    let mut harness = start(0)?;
    harness.advance(5000)?;
    assert_eq!(harness.idle_ms(), 5000);
    harness.sleep()?;
    *harness.state_mut() = 7;
    harness.display_model().mark();
    harness.key(ssd2119_widgets::Key::Activate)?;
    harness.tap(at(100, 26))?;
    assert_eq!((harness.is_asleep(), harness.idle_ms()), (true, 200));
    assert_eq!(
        (
            harness.next_update_in(),
            harness.display_model().traffic().words
        ),
        (None, 0)
    );
    harness.wake()?;
    assert_eq!(
        (
            harness.idle_ms(),
            harness.picture().diff(&start(7)?.picture())
        ),
        (0, None)
    );
    Ok(())
}

#[test]
fn polling_describes_the_screen_only_when_something_is_due() {
    let (glass, chip) = models();
    let mut screen = wire!(TouchScreen, Ssd2119, St1633, glass, chip);
    let (mut gui, clock): (Gui, _) = (Gui::new(Theme::LIGHT), glass.clock());
    screen.init(&mut glass.clock()).unwrap();
    let (mut frames, mut clicks, mut long_presses) = (vec![], 0, 0);
    for tick in 0..300 {
        match tick {
            50 | 100 | 260 => chip.touch(0, at(100, 26)),
            55 | 190 | 265 => chip.lift(0),
            250 => screen.sleep(&mut glass.clock()).unwrap(),
            280 => screen.wake(&mut glass.clock()).unwrap(),
            _ => {}
        }
        clock.advance(std::time::Duration::from_millis(10));
        if screen.poll(&mut gui, clock.now_ms()).unwrap() {
            let button = |ui: &mut Ui<'_>| {
                let button = ui.add(ssd2119_widgets::Button::new("Go").long_press());
                clicks += u32::from(button.clicked());
                long_presses += u32::from(button.long_pressed());
                frames.push(tick);
            };
            let update = screen.update(&mut gui, &mut [0; 2560], clock.now_ms(), button);
            update.unwrap();
        }
    }
    assert_eq!((clicks, long_presses), (1, 1));
    for quiet in [5..50, 65..100, 200..260, 270..280, 285..300] {
        assert!(
            !frames.iter().any(|tick| quiet.contains(tick)),
            "{frames:?}"
        );
    }
    assert!(frames.contains(&280));
}
