//! The check on panels that are wired wrongly on purpose.

use core::{convert::Infallible, time::Duration};

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use embedded_hal::digital::{ErrorType, InputPin};
use panel_check::desk::{Desk, Error};
use ssd2119::TestCard;
use ssd2119_simulator::{
    GLASS_SIZE, Picture, Script, St1633Model,
    display::PowerState,
    touch::{Config, IrqShape},
};

type Result<T = ()> = core::result::Result<T, Error>;

const CROSSES: [(i32, i32); 4] = [(30, 30), (289, 30), (30, 209), (289, 209)];
const MIDDLE: (i32, i32) = (160, 120);
const FIRST_BUTTON: (i32, i32) = (40, 214);

fn tap(desk: &mut Desk<impl InputPin>, places: &[(i32, i32)]) -> Result {
    for &place in places {
        desk.run(60)?;
        desk.touch.touch(0, place.into());
        desk.run(60)?;
        desk.touch.lift(0);
        desk.run(60)?;
    }
    Ok(())
}

/// Goes on to the page of the orientation.
fn check_touch(desk: &mut Desk<impl InputPin>) -> Result {
    tap(desk, &CROSSES)?;
    tap(desk, &[MIDDLE; 2])
}

#[track_caller]
fn assert_finds(desk: &Desk<impl InputPin>, text: &str) {
    let findings = desk.check.findings().to_string();
    assert!(findings.contains(text), "{text:?} is not in:\n{findings}");
}

fn announce(model: &St1633Model, Size { width, height }: Size) {
    let bytes = [width >> 8 << 4 | height >> 8, width, height];
    for (register, value) in (0x04..).zip(bytes) {
        model.override_register(register, Some(value as u8));
    }
}

#[test]
fn a_whole_walk_ends_with_the_config_and_the_identity() -> Result {
    let mut desk = Desk::new(Config::new().with_contacts(5));
    desk.play(&Script::parse(include_str!("../walk.txt"))?)?;
    assert!(desk.check.is_finished());
    let expected = "\
Touch axes: as assumed
    30,30  289,30  30,209  289,209
Fingers: 3 seen at once
IRQ: low until read
Orientation: as assumed
Colors: as assumed
Test card: as assumed
Presets: see the Config
Scroll: as assumed
Partial display: as assumed
Sleep: as assumed
Deep sleep: as assumed
ssd2119::Config::new()
  .with_panel(
    Panel::CRYSTALFONTZ)
st1633::Config::new()
  .with_idle_poll_ms(None)
Touch ID 00, firmware 01, revision 05310330
It announces 320 x 240 and 5 contacts
";
    assert_eq!(desk.check.findings().to_string(), expected);
    assert_eq!(desk.display.warnings(), []);
    Ok(())
}

#[test]
fn every_mounting_and_resolution_gets_its_setting_from_an_unsteady_finger() -> Result {
    let mut random = fastrand::Rng::with_seed(1);
    let (small, large) = (Size::new(320, 240), Size::new(800, 480));
    for (span, announced) in [
        (small, small),
        (large, large),
        (large, small),
        (small, large),
    ] {
        for mounting in 0..8 {
            let [swap, reverse_x, reverse_y] = [1, 2, 4].map(|bit| mounting & bit != 0);
            let panel = Config::new().with_resolution(span).with_swap_xy(swap);
            let mut desk = Desk::new(panel.with_reversed_x(reverse_x).with_reversed_y(reverse_y));
            announce(&desk.touch, announced);
            tap(
                &mut desk,
                &CROSSES.map(|(x, y)| (x + random.i32(-4..=4), y + random.i32(-4..=4))),
            )?;

            // The model names the sensor's axes, and the driver those of the glass.
            let (mirror_x, mirror_y) = if swap {
                (reverse_y, reverse_x)
            } else {
                (reverse_x, reverse_y)
            };
            let text = desk.check.findings().to_string();
            let resolution = format!(
                ".with_resolution(Size::new({}, {}))",
                span.width, span.height
            );
            for (setting, is_needed) in [
                (".with_swap_xy(true)", swap),
                (".with_mirror_x(true)", mirror_x),
                (".with_mirror_y(true)", mirror_y),
                (".with_resolution", span != announced),
                (&resolution, span != announced),
            ] {
                assert_eq!(
                    text.contains(setting),
                    is_needed,
                    "{setting}, mounting {mounting}:\n{text}"
                );
            }
            assert_finds(&desk, &format!("It announces {announced}"));

            // With those settings a tap lands on the corner that it is meant for.
            tap(&mut desk, &[MIDDLE, MIDDLE, (6, 6)])?;
            assert_finds(&desk, "Orientation: as assumed");
        }
    }
    Ok(())
}

#[test]
fn the_corner_that_is_tapped_is_where_the_picture_then_starts() -> Result {
    for (corner, line) in [
        ((300, 20), "Rotation::Deg0).with_mirrored(true))"),
        ((20, 220), "Rotation::Deg180).with_mirrored(true))"),
        ((300, 220), ".with_orientation(Rotation::Deg180.into())"),
    ] {
        let mut desk = Desk::new(Config::new());
        check_touch(&mut desk)?;
        tap(&mut desk, &[corner])?;
        assert_finds(&desk, line);
        // The red patch is the one at the picture's left, and the touches have turned with it.
        let red = (if corner.0 > 160 { 300 } else { 20 }, 120);
        assert_eq!(desk.display.glass().pixel(red.into()), Some(Rgb888::RED));
        tap(&mut desk, &[red])?;
        assert_finds(&desk, "Colors: as assumed");
    }
    Ok(())
}

#[test]
fn the_patch_that_looks_red_names_the_glass() -> Result {
    for (bgr, inverted, line) in [
        (true, false, "\n  .with_bgr(true)\n"),
        (false, true, "\n  .with_inverted(true)\n"),
        (true, true, "\n  .with_bgr(true).with_inverted(true)\n"),
    ] {
        let mut desk = Desk::new(Config::new());
        check_touch(&mut desk)?;
        tap(&mut desk, &[(20, 20)])?;
        let glass = desk.display.glass();
        let seen = |color: Rgb888| {
            let [r, g, b] = [color.r(), color.g(), color.b()]
                .map(|level| if inverted { !level } else { level });
            if bgr {
                Rgb888::new(b, g, r)
            } else {
                Rgb888::new(r, g, b)
            }
        };
        let red =
            (0..320).find(|&x| glass.pixel(Point::new(x, 160)).map(seen) == Some(Rgb888::RED));
        tap(&mut desk, &[(red.ok_or("no patch looks red")? + 10, 160)])?;
        assert_finds(&desk, line);
    }
    Ok(())
}

/// An IRQ pin whose level follows only from whether a finger is down.
struct Wire(St1633Model, fn(bool) -> bool);

impl ErrorType for Wire {
    type Error = Infallible;
}

impl InputPin for Wire {
    fn is_high(&mut self) -> core::result::Result<bool, Infallible> {
        Ok(self.1(self.0.finger(0).is_some()))
    }

    fn is_low(&mut self) -> core::result::Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

#[test]
fn each_kind_of_irq_is_named() -> Result {
    let mut desk = Desk::new(Config::new().with_irq_shape(IrqShape::Pulse));
    check_touch(&mut desk)?;
    assert_finds(&desk, "IRQ: pulses");
    assert_finds(&desk, "st1633::Config::new()\nTouch ID");

    for (is_high, text) in [
        (
            (|_| true) as fn(bool) -> bool,
            "IRQ: never low, so pass NoPin",
        ),
        (|_| false, "IRQ: always low, so pass NoPin"),
        (|is_touched| !is_touched, "IRQ: low while touched"),
    ] {
        let mut desk = Desk::with_irq(Config::new(), |model| Wire(model.clone(), is_high));
        check_touch(&mut desk)?;
        assert_finds(&desk, text);
        assert_finds(&desk, "st1633::Config::new()\nTouch ID");
    }
    Ok(())
}

#[test]
fn each_effect_shows_what_its_page_says() -> Result {
    let mut desk = Desk::new(Config::new());
    check_touch(&mut desk)?;
    tap(&mut desk, &[(20, 20), (40, 130)])?;
    desk.run(4400)?;
    let mut card = Picture::new(GLASS_SIZE);
    TestCard::<Rgb565>::new().draw(&mut card.color_converted())?;
    assert_eq!(desk.display.glass().quantized::<Rgb565>(), card);
    desk.run(5000)?;
    tap(&mut desk, &[FIRST_BUTTON, (280, 214)])?;
    // The countdown and the buttons are outside these rows.
    let text = |desk: &Desk, first_row: usize| {
        desk.display.glass().pixels()[320 * first_row..][..320 * 30].to_vec()
    };
    let color = |desk: &Desk, y| desk.display.glass().pixel(Point::new(2, y));

    for page in ["scroll", "partial", "sleep", "deep sleep"] {
        let before = text(&desk, 45);
        // An answer before the effect does not count.
        tap(&mut desk, &[FIRST_BUTTON])?;
        desk.run(4400)?;
        match page {
            "scroll" => assert!((1..45).any(|row| text(&desk, row) == before)),
            "partial" => assert_eq!(
                [0, 1, 160].map(|y| color(&desk, y)),
                [Rgb888::RED, Rgb888::WHITE, Rgb888::BLUE].map(Some)
            ),
            "sleep" => assert_eq!(desk.display.power_state(), PowerState::Sleep),
            _ => assert_eq!(desk.display.power_state(), PowerState::DeepSleep),
        }
        desk.display.mark();
        desk.run(1800)?;
        assert!(text(&desk, 45) == before, "{page}");
        assert_eq!(
            desk.display.traffic().pixels >= 320 * 240,
            page == "deep sleep"
        );
        tap(&mut desk, &[(120, 214)])?;
    }
    assert_finds(&desk, "Scroll: reversed");
    assert_finds(
        &desk,
        "Partial display: set_partial is off by a line\nSleep: wrong",
    );
    Ok(())
}

fn runs_to_the_end(desk: &mut Desk, seconds: u32) -> Result {
    for _ in 0..10 * seconds {
        desk.display.clock().advance(Duration::from_millis(100));
        desk.run(0)?;
    }
    assert!(desk.check.is_finished());
    assert_finds(
        desk,
        "Deep sleep: not checked\nssd2119::Config::new()\nst1633::Config::new()",
    );
    assert_eq!(desk.display.warnings(), []);
    Ok(())
}

#[test]
fn the_pages_turn_by_themselves_when_touch_does_not_work() -> Result {
    let mut unplugged = Desk::new(Config::new());
    unplugged.touch.set_connected(false);
    runs_to_the_end(&mut unplugged, 102)?;
    assert_finds(&unplugged, "Touch axes: no chip answers");

    let mut ghost = Desk::new(Config::new());
    ghost.touch.touch(3, Point::new(100, 100));
    runs_to_the_end(&mut ghost, 114)?;
    assert_finds(&ghost, "Touch axes: the crosses were not tapped");

    let mut one_axis = Desk::new(Config::new().with_resolution(Size::new(320, 1)));
    (0..3).try_for_each(|_| tap(&mut one_axis, &CROSSES))?;
    runs_to_the_end(&mut one_axis, 94)?;
    assert_finds(
        &one_axis,
        "the taps do not fit the crosses\n    30,0  289,0  30,0  289,0",
    );

    let mut lost = Desk::new(Config::new());
    tap(&mut lost, &CROSSES)?;
    lost.touch.set_connected(false);
    runs_to_the_end(&mut lost, 11 * 60 + 5)
}

#[test]
fn a_stray_tap_only_costs_another_round() -> Result {
    let mut desk = Desk::new(Config::new());
    tap(&mut desk, &[CROSSES[0], MIDDLE, CROSSES[2], CROSSES[3]])?;
    assert_finds(&desk, "do not fit");
    tap(&mut desk, &CROSSES)?;
    assert_finds(&desk, "Touch axes: as assumed");
    Ok(())
}

#[test]
fn a_failed_write_is_reported_and_the_picture_comes_back() -> Result {
    let (mut sound, mut failing) = (Desk::new(Config::new()), Desk::new(Config::new()));
    failing.display.fail_operation(40);
    assert!(failing.run(0).is_err());
    failing.display.clear_reports();
    for desk in [&mut sound, &mut failing] {
        check_touch(desk)?;
    }
    assert_eq!(failing.display.glass(), sound.display.glass());
    Ok(())
}
