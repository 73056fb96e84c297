use std::collections::BTreeMap;

use embedded_graphics_core::geometry::Point;
use embedded_hal::delay::DelayNs;
use ssd2119_simulator::{
    St1633Model,
    touch::{self as model, IrqShape},
};
use st1633::{Config, NoPin, Phase, St1633};

use crate::rig::{A, B, Rig, event};

#[test]
fn a_drag_is_down_move_up_and_then_the_mcu_may_sleep() {
    let mut rig = Rig::holding();
    assert_eq!(rig.run(2000), []);
    assert_eq!(rig.touch.next_poll_ms(), Some(10));
    rig.chip.touch(0, B);
    assert_eq!(rig.events(), [event(0, Phase::Move, B)]);
    rig.chip.lift(0);
    assert_eq!(rig.events(), [event(0, Phase::Up, B)]);
    assert_eq!(rig.touch.next_poll_ms(), None);
    rig.assert_no_complaints();
}

#[test]
fn ten_fingers_keep_their_ids_whether_or_not_the_firmware_packs_its_slots() {
    for packed in [false, true] {
        let mut rig = Rig::with(
            model::Config::new().with_packed_slots(packed),
            Config::new(),
        );
        let mut rng = fastrand::Rng::with_seed(7);
        let mut ids = BTreeMap::new();
        for _ in 0..5000 {
            // One finger lands or lifts, while all wander in their own parts of the glass.
            let toggled = rng.u8(..10);
            for finger in 0..10u8 {
                let home = Point::new(i32::from(finger % 5) * 64, i32::from(finger / 5) * 120);
                match rig.chip.finger(finger).is_some() != (finger == toggled) {
                    true => rig
                        .chip
                        .touch(finger, home + Point::new(rng.i32(0..20), rng.i32(0..20))),
                    false => rig.chip.lift(finger),
                }
            }
            match rig.events().iter().find(|event| event.phase == Phase::Down) {
                Some(down) => assert_eq!(ids.insert(toggled, down.id), None),
                None => assert!(ids.remove(&toggled).is_some()),
            }
            let expected = ids
                .iter()
                .map(|(&finger, &id)| (id, rig.chip.finger(finger).unwrap()));
            assert_eq!(rig.held.0, expected.collect(), "packed: {packed}");
        }
    }
}

#[test]
fn fingers_that_cross_between_two_polls_keep_their_ids() {
    let mut rig = Rig::new();
    for (first, second) in [(20, 300), (300, 20)] {
        let places = [Point::new(first, 100), Point::new(second, 132)];
        rig.chip.touch(0, places[0]);
        rig.chip.touch(1, places[1]);
        rig.events();
        assert_eq!(rig.held.positions(), places);
    }
}

#[test]
fn a_lift_and_a_landing_in_one_report_are_two_touches() {
    let mut rig = Rig::holding();
    rig.chip.lift(0);
    rig.chip.touch(3, B);
    assert_eq!(
        rig.events(),
        [event(0, Phase::Up, A), event(1, Phase::Down, B)]
    );
}

#[test]
fn a_lift_with_no_interrupt_is_still_seen() {
    let mut rig = Rig::holding();
    rig.chip.inject_lost_lift();
    rig.chip.lift(0);
    assert_eq!(rig.events(), [event(0, Phase::Up, A)]);
}

#[test]
fn events_that_are_not_taken_come_with_the_next_poll() {
    let mut rig = Rig::new();
    rig.chip.touch(0, A);
    drop(rig.touch.poll(rig.clock.now_ms()));
    rig.chip.lift(0);
    assert_eq!(rig.touch.next_poll_ms(), Some(0));
    assert_eq!(
        rig.run(20),
        [Ok(event(0, Phase::Down, A)), Ok(event(0, Phase::Up, A))]
    );
}

#[test]
fn the_bus_is_left_alone_while_irq_is_high() {
    let mut rig = Rig::with(model::Config::new(), Config::new().with_idle_poll_ms(None));
    let before = rig.chip.transactions();
    assert_eq!(rig.run(20_000), []);
    assert_eq!(rig.chip.transactions(), before);
    rig.chip.touch(0, A);
    assert_eq!(rig.events(), [event(0, Phase::Down, A)]);
}

#[test]
fn a_finger_is_found_even_if_every_irq_pulse_is_missed() {
    let mut rig = Rig::with(
        model::Config::new().with_irq_shape(IrqShape::Pulse),
        Config::new(),
    );
    rig.chip.touch(0, A);
    rig.clock.delay_ms(3);
    assert_eq!(rig.run(50), [Ok(event(0, Phase::Down, A))]);
}

#[test]
fn with_no_pins_it_polls_on_across_a_wrapping_clock() {
    let chip = St1633Model::new(model::Config::new());
    let mut touch = St1633::new(chip.i2c(), NoPin, NoPin, Config::new());
    touch.init(&mut chip.clock()).unwrap();
    let mut items = Vec::new();
    for step in 0..300u32 {
        if (10..290).contains(&step) {
            chip.touch(2, A)
        } else {
            chip.lift(2)
        }
        items.extend(touch.poll((u32::MAX - 1000).wrapping_add(10 * step)));
        assert_eq!(touch.next_poll_ms(), Some(10));
        chip.clock().delay_ms(10);
    }
    assert_eq!(
        items,
        [Ok(event(0, Phase::Down, A)), Ok(event(0, Phase::Up, A))]
    );
    assert_eq!(chip.faults(), []);
}
