use embedded_graphics_core::geometry::Point;
use embedded_hal::delay::DelayNs;
use resistive_touch::{Calibrator, Config, Error, Orientation, Phase, Rotation, TouchEvent};
use ssd2119_simulator::{
    BusError,
    resistive::{self as model, FaultKind, WarningKind},
};

use crate::rig::{GLASS, Rig, miss};

const MIDDLE: Point = Point::new(160, 120);

fn ends(events: &[TouchEvent]) -> Vec<Phase> {
    events
        .iter()
        .map(|event| event.phase)
        .filter(|&phase| phase != Phase::Move)
        .collect()
}

#[test]
fn every_event_of_a_tap_is_within_two_pixels_however_the_panel_is_wired() {
    for seed in 0..64 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let bits = [10, 12, 16][seed as usize % 3];
        let panel = (model::Config::new().with_seed(seed).with_adc_bits(bits))
            .with_swap_xy(seed & 1 != 0)
            .with_mirror_x(seed & 2 != 0)
            .with_mirror_y(seed & 4 != 0);
        let mut rig = Rig::new(panel, Config::new().with_adc_bits(bits));
        let calibrator = if seed & 8 == 0 {
            Calibrator::five_point
        } else {
            Calibrator::three_point
        };
        rig.calibrate(calibrator(GLASS));

        let corners = [(0, 0), (319, 0), (0, 239), (319, 239)].map(Point::from);
        let anywhere = (0..60).map(|_| Point::new(rng.i32(0..320), rng.i32(0..240)));
        for at in corners.into_iter().chain(anywhere).collect::<Vec<_>>() {
            // So that measurements fall on every part of the press and of the release.
            rig.panel.touch(at);
            rig.panel.clock().delay_us(rng.u32(0..10_000));
            let mut events = rig.run(10);
            rig.panel.lift();
            rig.panel.clock().delay_us(rng.u32(0..4_000));
            events.extend(rig.run(6));

            assert_eq!(
                ends(&events),
                [Phase::Down, Phase::Up],
                "seed {seed} at {at}"
            );
            let worst = events.iter().map(|event| miss(event.position, at)).max();
            assert!(worst <= Some(2), "seed {seed} at {at}: {events:?}");
        }
        assert_eq!((rig.panel.faults(), rig.panel.warnings()), (vec![], vec![]));
    }
}

#[test]
fn the_model_is_far_off_without_calibration() {
    let mut rig = Rig::new(model::Config::new(), Config::new());
    let at = Point::new(20, 20);
    assert!(miss(rig.tap(at)[0].position, at) > 30);
}

#[test]
fn polling_in_a_tight_loop_still_drops_the_bad_samples() {
    let mut rig = Rig::calibrated(1);
    let mut events = Vec::new();
    for step in 0..200 {
        if step < 100 {
            rig.panel.touch(MIDDLE)
        } else {
            rig.panel.lift()
        }
        events.extend(rig.poll(1).into_iter().map(Result::unwrap));
    }
    assert_eq!(ends(&events), [Phase::Down, Phase::Up]);
    assert!(
        events.iter().all(|event| miss(event.position, MIDDLE) <= 2),
        "{events:?}"
    );
}

#[test]
fn a_drag_is_followed_one_measurement_behind() {
    let mut rig = Rig::calibrated(2);
    rig.panel.touch(Point::new(20, 100));
    rig.run(5);
    for x in (30..300).step_by(10) {
        rig.panel.touch(Point::new(x, 100));
        for event in rig.run(1) {
            assert_eq!(event.phase, Phase::Move);
            assert!(
                miss(event.position, Point::new(x - 10, 100)) <= 2,
                "{event:?} for {x}"
            );
        }
    }
    let shown = rig
        .touch
        .calibration()
        .apply(rig.touch.contact().unwrap().raw);
    assert!(miss(shown, Point::new(280, 100)) <= 2);
}

#[test]
fn an_untouched_panel_is_silent_and_no_current_flows_between_polls() {
    let mut rig = Rig::calibrated(3);
    assert_eq!(rig.run(20_000), []);
    assert!(!rig.panel.draws_current());
    rig.panel.touch(MIDDLE);
    assert_eq!(ends(&rig.run(5)), [Phase::Down]);
    assert!(!rig.panel.draws_current());
}

#[test]
fn pressure_is_the_contact_resistance_and_light_presses_do_not_count() {
    let mut rig = Rig::calibrated(4);
    for ohms in [200, 800, 1500] {
        for x in [40, 160, 300] {
            rig.panel.set_contact_ohms(ohms);
            rig.panel.touch(Point::new(x, 60));
            rig.run(6);
            let measured = u32::from(rig.touch.contact().unwrap().ohms);
            // The pins' own resistance makes it read about 8% low.
            assert!(
                measured.abs_diff(ohms) < ohms / 6,
                "{measured} for {ohms} at {x}"
            );
        }
    }
    rig.panel.set_contact_ohms(4000);
    assert_eq!(ends(&rig.run(5)), [Phase::Up]);
    assert_eq!(rig.tap(MIDDLE), []);
}

#[test]
fn a_bounce_does_not_end_a_press() {
    let mut rig = Rig::calibrated(5);
    rig.panel.touch(MIDDLE);
    let mut events = rig.run(6);
    rig.panel.lift();
    events.extend(rig.run(2));
    rig.panel.touch(MIDDLE);
    rig.panel.clock().delay_ms(5);
    events.extend(rig.run(6));
    assert_eq!(ends(&events), [Phase::Down]);
}

#[test]
fn any_failed_operation_cancels_the_press_before_its_error() {
    for skipped in 0.. {
        let mut rig = Rig::new(model::Config::new().with_noise(0.0, 0.0), Config::new());
        rig.panel.touch(MIDDLE);
        let down = rig.run(6)[0];
        rig.panel.fail_operation(skipped);
        let items = rig.poll(10);
        if rig.panel.cancel_failure() {
            assert!(skipped > 40);
            break;
        }
        let cancel = TouchEvent {
            phase: Phase::Cancel,
            ..down
        };
        assert_eq!(items, [Ok(cancel), Err(Error::Wires(BusError::Injected))]);
        assert_eq!(rig.run(4), [down]);
    }
}

#[test]
fn events_turn_with_the_picture() {
    let mut rig = Rig::calibrated(6);
    // The screen pixel at (50, 20) of the glass, plain and mirrored.
    for (rotation, plain, mirrored) in [
        (Rotation::Deg0, (50, 20), (269, 20)),
        (Rotation::Deg90, (20, 269), (219, 269)),
        (Rotation::Deg180, (269, 219), (50, 219)),
        (Rotation::Deg270, (219, 50), (20, 50)),
    ] {
        for (flip, expected) in [(false, plain), (true, mirrored)] {
            rig.touch
                .set_orientation(Orientation::new(rotation).with_mirrored(flip));
            let down = rig.tap(Point::new(50, 20))[0];
            assert!(
                miss(down.position, expected.into()) <= 2,
                "{rotation:?} {flip}: {down:?}"
            );
        }
    }
}

#[test]
fn turning_cancels_a_held_press_until_it_is_released() {
    let mut rig = Rig::calibrated(7);
    rig.panel.touch(MIDDLE);
    rig.run(6);
    rig.touch.set_orientation(Rotation::Deg90.into());
    assert_eq!(ends(&rig.run(6)), [Phase::Cancel]);
    rig.panel.lift();
    assert_eq!(rig.run(6), []);
    assert_eq!(ends(&rig.tap(MIDDLE)), [Phase::Down, Phase::Up]);
}

#[test]
fn the_calibrator_skips_a_press_that_was_already_held_and_a_brush() {
    let mut rig = Rig::new(model::Config::new(), Config::new());
    let mut calibrator = Calibrator::five_point(GLASS);
    let first = calibrator.target();
    rig.panel.touch(MIDDLE);
    rig.run(6);
    let contact = rig.touch.contact();
    assert!(contact.is_some());
    for (samples, advances) in [(20, false), (2, false), (20, true)] {
        (0..samples).for_each(|_| assert_eq!(calibrator.update(contact), None));
        assert_eq!(calibrator.update(None), None);
        assert_eq!(calibrator.target() != first, advances);
    }
}

#[test]
fn the_model_objects_to_a_short_wait_and_to_reading_an_output() {
    let mut rig = Rig::new(model::Config::new(), Config::new().with_settle_us(20));
    rig.run(1);
    assert_eq!(rig.panel.warnings()[0].kind, WarningKind::ShortWait);
    rig.panel.read(model::Wire::XMinus).unwrap();
    assert_eq!(rig.panel.faults()[0].kind, FaultKind::ReadOfOutput);
}
