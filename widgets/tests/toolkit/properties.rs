//! What must hold after any input.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use fastrand::Rng;
use ssd2119_widgets::{
    Align, Area, Gui, Key, Phase, Theme, TouchEvent, Ui, fonts, icons,
    preview::{Bus, Colors, Config, Harness, Orientation, Picture, Rotation},
};

use crate::{Outcome, at, everything::Everything};

const KEYS: [Key; 5] = [
    Key::Next,
    Key::Next,
    Key::Previous,
    Key::Activate,
    Key::Back,
];

fn random_config(rng: &mut Rng) -> Config {
    let buses: Vec<_> = Bus::ALL.into_iter().filter(|bus| !bus.is_rgb()).collect();
    let rotation = [
        Rotation::Deg0,
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
    ][rng.usize(..4)];
    Config::new()
        .with_bus(buses[rng.usize(..buses.len())])
        .with_colors(if rng.bool() {
            Colors::Rgb565
        } else {
            Colors::Rgb666
        })
        .with_orientation(Orientation::new(rotation).with_mirrored(rng.bool()))
        .with_band_bytes(rng.usize(96..4000))
}

/// One harness sends only damage. Its twin gets the same input and repaints everything.
#[test]
fn random_input_leaves_the_screen_equal_to_a_full_repaint() -> Outcome {
    let mut clicks = 0;
    for seed in 0..6 {
        let mut rng = Rng::with_seed(seed);
        let config = random_config(&mut rng);
        let start = |config| {
            Harness::with_gui(
                Gui::<96, 1024>::new([Theme::LIGHT, Theme::DAY][seed as usize % 2]),
                config,
                Everything::default(),
                Everything::show,
            )
        };
        let mut pair = [
            start(config)?,
            start(config.with_band_bytes(320 * 240 * 3))?,
        ];
        for step in 0..160 {
            let (id, action, ms) = (rng.u8(..2), rng.u8(..12), rng.u64(..60));
            let (landing, moved) = (
                at(rng.i32(0..320), rng.i32(0..240)),
                at(rng.i32(-25..25), rng.i32(-25..25)),
            );
            let key = KEYS[rng.usize(..KEYS.len())];
            for harness in &mut pair {
                let chip = harness.touch_model().clone();
                match (action, chip.finger(id)) {
                    (0, _) => harness.gui_mut().key(key, 0).unwrap(),
                    (1..=5, Some(_)) => chip.lift(id),
                    (6..=10, Some(finger)) => chip.touch(id, finger + moved),
                    (1..=8, None) => chip.touch(id, landing),
                    _ => {}
                }
                chip.clock().advance(std::time::Duration::from_millis(ms));
                harness.display_model().mark();
            }
            let [partial, full] = &mut pair;
            full.gui_mut().invalidate();
            partial.frame()?;
            full.frame()?;
            assert_eq!(
                partial.picture().diff(&full.picture()),
                None,
                "seed {seed}, step {step}"
            );
            assert!(
                partial.display_model().write_counts().max() <= 1,
                "seed {seed}, step {step}"
            );
        }

        let [mut harness, _] = pair;
        harness.touch_model().lift_all();
        harness.advance(4000)?;
        assert!(!harness.state().pressed, "seed {seed}");
        assert_eq!(harness.next_update_in(), None, "seed {seed}");
        harness.display_model().mark();
        harness.frame()?;
        assert_eq!(harness.display_model().traffic().words, 0, "seed {seed}");
        clicks += harness.state().clicks;
    }
    assert!(
        clicks > 12,
        "only {clicks} clicks: the input is missing the widgets"
    );
    Ok(())
}

/// Events that no working touch chip would send, at times that jump and wrap.
#[test]
fn any_events_at_any_times_leave_nothing_pressed() {
    const PHASES: [Phase; 4] = [Phase::Down, Phase::Move, Phase::Up, Phase::Cancel];
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        let (mut gui, mut state) = (Gui::<96, 1024>::new(Theme::LIGHT), Everything::default());
        let mut now_ms = u32::MAX - 3000;
        let mut frame = |gui: &mut Gui<96, 1024>, now_ms| {
            drop(gui.frame(Size::new(320, 240), now_ms, |ui| {
                Everything::show(ui, &mut state)
            }));
            state.pressed
        };
        for _ in 0..3000 {
            let mut coordinate = |size| match rng.u8(..20) {
                0 => [i32::MIN, i32::MAX, -1][rng.usize(..3)],
                _ => rng.i32(0..size),
            };
            let position = at(coordinate(320), coordinate(240));
            now_ms = now_ms.wrapping_add(if rng.u8(..100) == 0 {
                rng.u32(..)
            } else {
                rng.u32(..30)
            });
            let _ = gui.touch(
                TouchEvent::new(rng.u8(..12), PHASES[rng.usize(..4)], position),
                now_ms,
            );
            match rng.u8(..12) {
                0 => _ = gui.key(KEYS[rng.usize(..KEYS.len())], now_ms),
                1..=3 => _ = frame(&mut gui, now_ms),
                _ => {}
            }
        }
        for id in 0..12 {
            let _ = gui.touch(TouchEvent::new(id, Phase::Up, at(0, 0)), now_ms);
        }
        let pressed = (0..48).map(|_| frame(&mut gui, now_ms)).last();
        assert_eq!(pressed, Some(false), "seed {seed}");
    }
}

fn draw_shape(ui: &mut Ui<'_>, shape: [u8; 8]) {
    let [kind, x, y, width, height, a, b, shade] = shape.map(i32::from);
    let area = Area::new(
        at(x % 110 - 10, y % 90 - 10),
        Size::new(width as u32 % 90, height as u32 % 70),
    );
    let color = [Rgb888::RED, Rgb888::BLUE, Rgb888::BLACK][shade as usize % 3];
    let painter = ui.painter();
    match kind % 7 {
        0 => painter.rect(area, a as u8 % 20, color),
        1 => painter.outline(area, a as u8 % 20, b as u8 % 9, color),
        2 => painter.shade(area, color, a as u8),
        3 => painter.text(
            area,
            format_args!("j{a}Å{b}f"),
            &fonts::BODY,
            Align::Left,
            color,
        ),
        4 => painter.arc(area, -100, (a * 3 / 2) as u16, 1 + b as u8 / 32, color),
        5 => painter.polyline(
            area,
            [at(2, 2), at(a / 4, 9), at(30, b / 4), at(50, 3)],
            3,
            color,
        ),
        _ => painter.icon(area, &icons::CLOSE, color),
    }
}

/// Shapes come, go, swap places and change a little, which is where comparing frames is hardest.
#[test]
fn any_change_of_shapes_is_sent_whole() {
    let size = Size::new(100, 80);
    for seed in 0..60 {
        let mut rng = Rng::with_seed(seed);
        let (mut gui, mut picture) = (Gui::<80, 1024>::new(Theme::LIGHT), Picture::new(size));
        let mut shapes: Vec<[u8; 8]> = Vec::new();
        for step in 0..60 {
            for _ in 0..rng.u8(1..4) {
                let (index, count) = (rng.usize(..shapes.len().max(1)), shapes.len());
                match rng.u8(..8) {
                    _ if count < 3 => shapes.push(rng.u64(..).to_le_bytes()),
                    0 => shapes.insert(index, rng.u64(..).to_le_bytes()),
                    1 => _ = shapes.remove(index),
                    2 => shapes.swap(index, rng.usize(..count)),
                    _ => {
                        let field = &mut shapes[index][rng.usize(1..7)];
                        *field = field.wrapping_add_signed(rng.i8(-12..12));
                    }
                }
            }
            let screen = |ui: &mut Ui<'_>| shapes.iter().for_each(|&shape| draw_shape(ui, shape));
            gui.draw(&mut picture, &mut vec![0; rng.usize(96..2000)], 0, screen)
                .unwrap();
            let mut expected = Picture::new(size);
            Gui::<80, 1024>::new(Theme::LIGHT)
                .draw(&mut expected, &mut [0; 24_000], 0, screen)
                .unwrap();
            assert_eq!(picture.diff(&expected), None, "seed {seed}, step {step}");
        }
    }
}
