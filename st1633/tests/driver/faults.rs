use embedded_hal::delay::DelayNs;
use ssd2119_simulator::{BusError, St1633Model, touch as model};
use st1633::{Config, Error, NoPin, Phase, St1633};

use crate::rig::{A, B, Held, Item, Rig, Spy, event};

fn cancel() -> Item {
    Ok(event(0, Phase::Cancel, A))
}

fn down() -> Item {
    Ok(event(0, Phase::Down, A))
}

#[test]
fn a_nak_cancels_every_finger_before_its_error() {
    let mut rig = Rig::holding();
    rig.chip.touch(5, B);
    rig.events();
    rig.chip.inject_naks(5);
    let second = Ok(event(1, Phase::Cancel, B));
    assert_eq!(
        rig.poll(),
        [cancel(), second, Err(Error::Bus(BusError::Nak))]
    );
    assert_eq!(rig.touch.next_poll_ms(), Some(10));
    assert_eq!(rig.run(100), [down(), Ok(event(1, Phase::Down, B))]);
}

#[test]
fn any_failed_operation_comes_back_and_polling_recovers() {
    for skipped in 0.. {
        let mut rig = Rig::unstarted(model::Config::new(), Config::new());
        rig.chip.fail_operation(skipped);
        let mut errors = Vec::from_iter(rig.touch.init(&mut rig.clock).err());
        rig.chip.touch(0, A);
        errors.extend(rig.run(150).into_iter().filter_map(Result::err));
        errors.extend(rig.touch.set_idle_timeout_s(Some(20)).err());
        errors.extend(rig.touch.sleep().err());
        errors.extend(rig.touch.wake(&mut rig.clock).err());
        rig.chip.touch(0, B);
        errors.extend(rig.run(30).into_iter().filter_map(Result::err));
        if rig.chip.cancel_failure() {
            assert!(errors.is_empty() && skipped > 50);
            break;
        }
        let injected = BusError::Injected;
        let expected = [
            Error::Bus(injected),
            Error::Irq(injected),
            Error::Reset(injected),
        ];
        assert!(
            errors.len() == 1 && expected.contains(&errors[0]),
            "{skipped}: {errors:?}"
        );

        assert!(rig.run(200).iter().all(Result::is_ok));
        assert_eq!(
            (rig.held.positions(), rig.chip.register(0x03)),
            (vec![B], 20),
            "{skipped}"
        );
        rig.assert_no_complaints();
    }
}

#[test]
fn a_reset_is_a_cancel_and_never_a_lift_however_late_the_next_poll() {
    for late_ms in [0, 45, 60, 5000] {
        let mut rig = Rig::holding();
        rig.chip.inject_reset();
        rig.chip.lift(0);
        rig.clock.delay_ms(late_ms);
        let items = rig.run(200);
        assert!(
            matches!(items[..], [first, Err(_)] if first == cancel()),
            "{late_ms}: {items:?}"
        );
        assert_eq!(
            (rig.chip.register(0x03), rig.touch.next_poll_ms()),
            (10, None)
        );
        rig.chip.touch(0, A);
        assert_eq!(rig.poll(), [down()]);
        rig.assert_no_complaints();
    }
}

#[test]
fn a_burst_of_noise_at_any_read_makes_no_click_and_no_bad_write() {
    for seed in 0..5000 {
        let chip = St1633Model::new(model::Config::new().with_contacts(5));
        let (mut clock, mut held) = (chip.clock(), Held::default());
        let mut rng = fastrand::Rng::with_seed(seed);
        let (start, length) = (rng.u64(20..45), rng.u32(1..8));
        let bus = Spy(chip.i2c(), |_| {
            if chip.transactions() == start {
                chip.inject_noise(length, seed);
            }
        });
        let mut touch = St1633::new(bus, NoPin, NoPin, Config::new());
        let info = touch.init(&mut clock).unwrap();
        chip.touch(4, A);
        for _ in 0..40 {
            for event in touch.poll(clock.now_ms()).flatten() {
                assert!(
                    event.phase != Phase::Up && event.position == A,
                    "{seed}: {event:?}"
                );
                held.apply(event);
            }
            clock.delay_ms(10);
        }
        assert_eq!(
            (held.positions(), touch.info()),
            (vec![A], Some(info)),
            "{seed}"
        );
        assert_eq!(chip.faults(), [], "{seed}");
    }
}

#[test]
fn a_position_outside_the_sensor_is_noise() {
    let mut rig = Rig::holding();
    rig.chip.override_register(0x16, Some(0xF7));
    assert_eq!(rig.poll(), [cancel(), Err(Error::Noise)]);
    rig.chip.override_register(0x16, None);
    assert_eq!(rig.run(20), [down()]);
}

#[test]
fn a_hung_chip_is_reset_after_a_second() {
    let mut rig = Rig::holding();
    rig.chip.inject_hang();
    assert_eq!(rig.run(1000), [cancel(), Err(Error::Bus(BusError::Nak))]);
    assert_eq!(rig.run(200), [Err(Error::NoAnswer(BusError::Nak)), down()]);
    rig.assert_no_complaints();
}

#[test]
fn a_frozen_report_does_not_hold_a_finger_down() {
    let mut rig = Rig::holding();
    rig.run(600);
    for at in 0x07..=0x39 {
        rig.chip.override_register(at, Some(rig.chip.register(at)));
    }
    rig.chip.lift(0);
    assert_eq!(rig.run(5000), [cancel(), Err(Error::Stalled)]);
    (0x07..=0x39).for_each(|at| rig.chip.override_register(at, None));
    rig.run(20);
    rig.chip.touch(0, A);
    assert_eq!(rig.poll(), [down()]);
}

#[test]
fn firmware_with_no_scan_counter_or_idle_timeout_still_works() {
    let mut rig = Rig::unstarted(model::Config::new(), Config::new());
    [0x03, 0x07, 0x08]
        .into_iter()
        .for_each(|at| rig.chip.override_register(at, Some(0)));
    rig.touch.init(&mut rig.clock).unwrap();
    rig.chip.touch(0, A);
    assert_eq!(rig.run(5000), [down()]);
}

#[test]
fn failed_firmware_gets_a_soft_reset_when_there_is_no_reset_pin() {
    let chip = St1633Model::new(model::Config::new());
    let mut touch = St1633::new(chip.i2c(), NoPin, NoPin, Config::new());
    touch.init(&mut chip.clock()).unwrap();
    chip.override_register(0x01, Some(0x02));
    let errors = [0, 10, 1010].map(|now_ms| touch.poll(now_ms).count());
    assert_eq!(
        (errors, chip.power_state()),
        ([1, 0, 1], model::PowerState::Booting)
    );
}

#[test]
fn raw_reads_leave_a_restarting_chip_alone() {
    let mut rig = Rig::holding();
    rig.chip.inject_hang();
    let mut refusals = 0;
    for _ in 0..1200 {
        rig.clock.delay_ms(1);
        rig.poll();
        let (report, id) = (rig.touch.read_report(), rig.touch.read_chip_id());
        if rig.chip.power_state() == model::PowerState::Initializing {
            assert!(matches!(report, Err(Error::NotReady(_))), "{report:?}");
            assert!(matches!(id, Err(Error::NotReady(_))), "{id:?}");
            refusals += 1;
        }
    }
    assert!(refusals > 0);
    assert_eq!(rig.touch.read_report().unwrap().contacts().count(), 1);
    rig.assert_no_complaints();
}
