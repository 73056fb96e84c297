//! Moving the picture in the chip must leave the glass as a full repaint would.

use std::{
    pin::pin,
    task::{Context, Waker},
};

use embassy_futures::block_on;
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use fastrand::Rng;
use ssd2119::{Ssd2119, Ssd2119Async, bus::Spi4};
use ssd2119_simulator::{Ssd2119Model, St1633Model, display::FaultKind, touch};
use ssd2119_widgets::{
    Area, Canvas, Gauge, Gui,
    Length::*,
    ListState, Phase, ScrollState, Theme, TouchEvent, TouchScreen, TouchScreenAsync, Ui,
    preview::{Bus, Colors, Config, Harness, Orientation, Picture, Rotation},
};
use st1633::{St1633, St1633Async};

use crate::{Outcome, at, everything::Everything};

const SCROLL_REGISTER: u8 = 0x41;
/// What 12.5 MHz sends in 10 ms.
const QUICK_BYTES: u64 = 15_625;

fn orientations() -> impl Iterator<Item = Orientation> {
    use Rotation::*;
    let both = |rotation| [false, true].map(|m| Orientation::new(rotation).with_mirrored(m));
    [Deg0, Deg90, Deg180, Deg270].into_iter().flat_map(both)
}

fn list(ui: &mut Ui<'_>, (list, _): &mut (ListState, ScrollState)) {
    ui.heading("Inventory");
    ui.list(list, 1000, |ui, row| {
        ui.label(format_args!("{row:05} Hydraulic pump kit"));
    });
}

fn cards(ui: &mut Ui<'_>, (_, scroll): &mut (ListState, ScrollState)) {
    ui.heading("Lights");
    ui.scroll_area(scroll, |ui| {
        for room in 0..8u8 {
            ui.card(|ui| {
                ui.switch(&mut (room % 3 == 0), format_args!("Room {room}"));
                ui.slider(&mut (10 * room), 0..=100);
            });
        }
    });
}

/// Depends on where it is on the screen, as a function is free to.
fn stripes(canvas: &mut Canvas<'_>, area: Area, _: &[u8]) {
    let color = Rgb888::new((area.left() * 9) as u8, (area.top() * 9) as u8, 0);
    let Ok(()) = canvas.fill_solid(&area.into(), color);
}

/// Things of every kind, `offset` along the chip's axis, between fixed bars and under a fixed dot.
fn strip(ui: &mut Ui<'_>, offset: i32) {
    let (screen, theme) = (ui.screen(), ui.theme());
    let sideways = screen.width() < screen.height();
    ui.label("Fixed");
    ui.place(screen.inset(0, 20).translate(0, 10), |ui| {
        for number in 0..16 {
            let (along, across) = (number / 2 * 110 - offset, 40 + number % 2 * 130);
            let corner = if sideways {
                at(along, across)
            } else {
                at(across, along)
            };
            let area = Area::new(corner, Size::new(100, 100));
            ui.painter().gradient(area, 9, theme.accent, theme.surface);
            ui.painter().custom(area.inset(45, 45), &[], stripes);
            ui.place(area, |ui| {
                ui.add(Gauge::new(number, 0..=16).text(number));
            });
        }
    });
    ui.painter()
        .rect(screen.centered(9, 9), u8::MAX, theme.danger);
}

#[test]
fn a_dragged_list_or_column_of_cards_sends_little() -> Outcome {
    let landscape = orientations().filter(|orientation| orientation.size().width == 320);
    for (orientation, theme) in landscape.zip([Theme::DAY, Theme::LIGHT].into_iter().cycle()) {
        for screen in [list, cards] {
            let config = Config::new().with_orientation(orientation);
            let mut harness =
                Harness::with_gui(<Gui>::new(theme), config, Default::default(), screen)?;
            harness.set_hardware_scroll(true);
            harness.touch(0, at(150, 225))?;
            for step in 3..50 {
                harness.display_model().mark();
                harness.touch(0, at(150, 225 - 4 * step))?;
                let bytes = harness.display_model().traffic().words;
                assert!(step < 5 || (500..QUICK_BYTES).contains(&bytes), "{bytes}");
            }
            let rolled = harness.picture();
            harness.gui_mut().invalidate();
            harness.frame()?;
            assert_eq!(rolled.diff(&harness.picture()), None, "{orientation:?}");
        }
    }
    Ok(())
}

#[test]
fn the_chip_is_left_alone_unless_scrolling_is_asked_for_and_cheaper() -> Outcome {
    let knob = |ui: &mut Ui<'_>, y: &mut i32| {
        ui.column([Flex(1); 5], |ui| (0..5).for_each(|n| _ = ui.button(n)));
        let area = Area::new(at(20, *y), Size::new(60, 60));
        ui.painter().rect(area, u8::MAX, Rgb888::RED);
    };
    let mut harness = Harness::new(0, knob)?;
    harness.set_hardware_scroll(true);
    *harness.state_mut() = 20;
    harness.frame()?;
    assert_eq!(harness.display_model().register(SCROLL_REGISTER), 0);

    let mut harness = Harness::new(Default::default(), list)?;
    harness.touch(0, at(150, 200))?;
    harness.touch(0, at(150, 150))?;
    harness.touch(0, at(150, 145))?;
    assert_eq!(harness.display_model().register(SCROLL_REGISTER), 0);
    harness.set_hardware_scroll(true);
    harness.touch(0, at(150, 138))?;
    assert_eq!(harness.display_model().register(SCROLL_REGISTER), 7);
    Ok(())
}

/// One harness rolls. Its twin gets the same input, never rolls, and repaints everything.
#[test]
fn random_input_sleep_and_turns_leave_the_screen_equal_to_a_full_repaint() -> Outcome {
    let mut rolls = 0;
    for seed in 0..4 {
        let mut rng = Rng::with_seed(seed);
        let config = Config::new()
            .with_bus([Bus::Spi4, Bus::Spi3][seed as usize / 3])
            .with_colors([Colors::Rgb565, Colors::Rgb666][seed as usize % 2]);
        let theme = [Theme::DAY, Theme::DARK][seed as usize % 2];
        let start = |config| {
            let gui = Gui::<96, 1024>::new(theme);
            Harness::with_gui(gui, config, Everything::default(), Everything::show)
        };
        let mut pair = [
            start(config.with_band_bytes(rng.usize(96..4000)))?,
            start(config.with_band_bytes(60_000))?,
        ];
        pair[0].set_hardware_scroll(true);
        for step in 0..70 {
            let (action, ms) = (rng.u8(..30), rng.u64(5..40));
            let (landing, moved) = (at(rng.i32(0..320), rng.i32(0..240)), rng.i32(-30..20));
            let turned = orientations().nth(rng.usize(..8)).unwrap();
            let before = pair[0].display_model().register(SCROLL_REGISTER);
            for harness in &mut pair {
                let chip = harness.touch_model().clone();
                match (action, chip.finger(0)) {
                    (0, _) if turned.size().width == 320 => harness.set_orientation(turned)?,
                    (1, _) => harness.sleep().and_then(|()| harness.wake())?,
                    (2..=6, Some(_)) => chip.lift(0),
                    (_, Some(finger)) => chip.touch(0, finger + at(0, moved)),
                    (_, None) => chip.touch(0, landing),
                }
                chip.clock().advance(std::time::Duration::from_millis(ms));
            }
            let [rolling, full] = &mut pair;
            full.gui_mut().invalidate();
            rolling.display_model().mark();
            rolling.frame()?;
            full.frame()?;
            let difference = rolling.picture().diff(&full.picture());
            assert_eq!(difference, None, "seed {seed}, step {step}");
            assert!(rolling.display_model().write_counts().max() <= 1);
            rolls += u32::from(rolling.display_model().register(SCROLL_REGISTER) != before);
        }
    }
    assert!(rolls > 20, "only {rolls} frames rolled");
    Ok(())
}

macro_rules! wire {
    ($screen:ident, $display:ident, $touch:ident, $glass:expr) => {{
        let chip = St1633Model::with_clock(touch::Config::new(), $glass.clock());
        let bus = Spi4::new($glass.spi(), $glass.dc_pin(), vec![0; 32].leak());
        $screen::new(
            $display::<_, Rgb565, _>::new(bus, $glass.reset_pin(), ssd2119::Config::new()),
            $touch::new(
                chip.i2c(),
                chip.irq_pin(),
                chip.reset_pin(),
                st1633::Config::new(),
            ),
        )
        .with_hardware_scroll()
    }};
}

/// The glass after a display that has never rolled is sent the whole strip.
fn expected(orientation: Orientation, offset: i32) -> Picture {
    let config = Config::new()
        .with_orientation(orientation)
        .with_band_bytes(60_000);
    let harness = Harness::with_gui(<Gui>::new(Theme::DAY), config, (), |ui, ()| {
        strip(ui, offset)
    });
    harness.unwrap().display_model().glass()
}

#[test]
fn failed_writes_dropped_futures_sleep_and_turns_are_repaired_in_every_orientation() {
    let glass = Ssd2119Model::new(Bus::Spi4);
    let mut screen = wire!(TouchScreenAsync, Ssd2119Async, St1633Async, glass);
    let (mut gui, bands): (Gui, _) = (Gui::new(Theme::DAY), &mut [0; 5120]);
    let (mut rng, mut offset, clock) = (Rng::with_seed(1), 200, &mut glass.clock());
    block_on(screen.init(clock)).unwrap();
    for orientation in orientations() {
        screen.set_orientation(orientation);
        let mut rolls = 0;
        for step in 0..9 {
            let before = glass.register(SCROLL_REGISTER);
            offset = (offset + rng.i32(1..20) * [1, -1][rng.usize(..2)]).clamp(0, 500);
            let mut polls = u32::MAX;
            match step {
                1 | 2 => glass.fail_operation(rng.u64(..[4, 200][step - 1])),
                3 | 4 => polls = rng.u32(1..[5, 200][step - 3]),
                5 => block_on(screen.sleep(clock)).unwrap(),
                _ => {}
            }
            {
                let mut update = pin!(screen.update(&mut gui, bands, 0, |ui| strip(ui, offset)));
                let mut context = Context::from_waker(Waker::noop());
                (0..polls).any(|_| update.as_mut().poll(&mut context).is_ready());
            }
            glass.cancel_failure();
            block_on(screen.wake(clock)).unwrap();
            // The picture may have moved on before the repair.
            offset += rng.i32(0..2) * 3;
            block_on(screen.update(&mut gui, bands, 0, |ui| strip(ui, offset))).unwrap();
            let difference = glass.glass().diff(&expected(orientation, offset));
            assert_eq!(difference, None, "{orientation:?}, step {step}");
            rolls += u32::from(glass.register(SCROLL_REGISTER) != before);
        }
        assert!(rolls >= 5, "{rolls} rolls in {orientation:?}");
    }
    // A write that is cut short leaves half a value or half a pixel, and nothing worse.
    let cut = [FaultKind::PartialValue, FaultKind::PartialPixel];
    let faults = glass.faults();
    assert!(faults.iter().all(|f| cut.contains(&f.kind)), "{faults:?}");
}

#[test]
fn a_display_with_partial_bands_is_repainted_instead() {
    let glass = Ssd2119Model::new(Bus::Spi4);
    let mut screen = wire!(TouchScreen, Ssd2119, St1633, glass);
    let mut gui: Gui = Gui::new(Theme::DAY);
    screen.init(&mut glass.clock()).unwrap();
    screen.display.set_partial(&[0..100, 120..240]).unwrap();
    for offset in [0, 5, 10] {
        let update = screen.update(&mut gui, &mut [0; 2560], 0, |ui| strip(ui, offset));
        update.unwrap();
    }
    screen.display.set_partial(&[]).unwrap();
    assert_eq!(
        glass.glass().diff(&expected(Orientation::default(), 10)),
        None
    );
}

/// The title and the edge under it. `docs/speed.md` gives the time that this takes.
#[test]
fn a_fixed_title_is_put_back_first() {
    for show in [list, cards] {
        let glass = Ssd2119Model::new(Bus::Spi4);
        let mut screen = wire!(TouchScreenAsync, Ssd2119Async, St1633Async, glass);
        let (mut gui, bands): (Gui, _) = (Gui::new(Theme::DAY), &mut [0; 5120]);
        let mut state = Default::default();
        block_on(screen.init(&mut glass.clock())).unwrap();
        let title = || glass.glass().pixels()[..320 * 36].to_vec();
        let (mut at_rest, mut longest) = (vec![], 0);
        for step in 0..12 {
            let phase = [Phase::Down, Phase::Move];
            let phase = phase[usize::from(step > 3)];
            if step >= 3 {
                let event = TouchEvent::new(0, phase, at(150, 220 - 4 * step));
                gui.touch(event, 0).unwrap();
            }
            glass.mark();
            let mut update = pin!(screen.update(&mut gui, bands, 0, |ui| show(ui, &mut state)));
            let mut context = Context::from_waker(Waker::noop());
            let (mut sent, mut wrong) = (0, false);
            loop {
                let over = update.as_mut().poll(&mut context).is_ready();
                let words = glass.traffic().words;
                if step > 3 && (words > sent + 32 || over) {
                    longest = longest.max(if wrong || title() != at_rest {
                        words
                    } else {
                        0
                    });
                    (sent, wrong) = (words, title() != at_rest);
                }
                if over {
                    break;
                }
            }
            at_rest = title();
        }
        println!("out of place for {longest} bytes");
        assert!((1..=11_000).contains(&longest), "{longest} bytes");
    }
}

/// The view is over 100,000 bytes, and most of it is the cards' plain surface.
#[test]
fn without_it_a_column_of_cards_sends_only_their_edges_and_contents() -> Outcome {
    let mut harness = Harness::with_theme(Theme::DAY, Default::default(), cards)?;
    harness.touch(0, at(150, 228))?;
    for step in 1..20 {
        harness.display_model().mark();
        harness.touch(0, at(150, 228 - 11 * step))?;
        let bytes = harness.display_model().traffic().words;
        assert!(step == 1 || (20_000..65_000).contains(&bytes), "{bytes}");
    }
    Ok(())
}
