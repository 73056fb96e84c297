use std::time::Duration;

use embedded_graphics_core::geometry::Size;
use embedded_hal::delay::DelayNs;
use ssd2119_simulator::{
    BusError,
    touch::{self as model, PowerState},
};
use st1633::{Config, Error, NoPin, Phase, St1633};

use crate::rig::{A, Rig, event};

fn unstarted() -> Rig {
    Rig::unstarted(model::Config::new(), Config::new())
}

/// Read from an untouched ST1624, which has the same protocol, and published in section 17 of
/// BOARD.md in github.com/taladjidi/bryton-rustfw.
#[test]
fn the_registers_of_a_real_chip_are_understood() {
    let mut rig = unstarted();
    let blocks: [(u8, &[u8]); 4] = [
        (0x00, &[0x01, 0x04, 0x00, 0x02, 0x01, 0xF0, 0x40]),
        (0x0C, &[0x05, 0x31, 0x03, 0x30]),
        (0x12, &[0x00]),
        (0x3F, &[0x05]),
    ];
    for (start, bytes) in blocks {
        (start..)
            .zip(bytes)
            .for_each(|(at, &byte)| rig.chip.override_register(at, Some(byte)));
    }
    let info = rig.touch.init(&mut rig.clock).unwrap();
    assert_eq!(
        (info.firmware_version, info.firmware_revision),
        (1, [0x05, 0x31, 0x03, 0x30])
    );
    assert_eq!(
        (info.resolution, info.max_contacts),
        (Size::new(240, 320), 5)
    );
    assert_eq!(rig.run(2000), []);
}

#[test]
fn init_waits_as_long_as_the_chip_needs() {
    for boot_ms in [0, 50, 500, 990] {
        let panel = model::Config::new().with_boot_time(Duration::from_millis(boot_ms));
        let rig = Rig::with(panel.with_contacts(200), Config::new());
        assert!(u64::from(rig.clock.now_ms()) <= boot_ms + 20);
        assert_eq!(rig.touch.info().unwrap().max_contacts, 10);
        rig.assert_no_complaints();
    }
}

#[test]
fn a_missing_chip_is_named_after_a_second_and_found_when_it_is_plugged_in() {
    let mut rig = unstarted();
    rig.chip.set_connected(false);
    assert_eq!(
        rig.touch.init(&mut rig.clock),
        Err(Error::NoAnswer(BusError::Nak))
    );
    assert_eq!(rig.clock.now_ms(), 1010);
    rig.chip.set_connected(true);
    rig.chip.touch(0, A);
    assert_eq!(rig.run(50), [Ok(event(0, Phase::Down, A))]);
}

#[test]
fn a_wrong_or_broken_chip_gives_an_error_that_names_the_cause() {
    for (registers, value, words) in [
        (0x00..=0xFF, 0x00, "not an ST1633"),
        (0x00..=0xFF, 0xFF, "status 0xff: not a state of an ST1633"),
        (0x3F..=0x3F, 0x00, "no contacts"),
        (0x01..=0x01, 0x06, "bootloader"),
        (0x01..=0x01, 0x32, "failed, bad platform"),
        (0x01..=0x01, 0x80, "unknown error"),
    ] {
        let mut rig = unstarted();
        registers.for_each(|at| rig.chip.override_register(at, Some(value)));
        let message = rig.touch.init(&mut rig.clock).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
    let mut rig = Rig::unstarted(model::Config::new(), Config::new().with_address(0x38));
    assert!(
        rig.touch
            .init(&mut rig.clock)
            .unwrap_err()
            .to_string()
            .contains("address")
    );
}

#[test]
fn calls_before_init_are_errors_and_do_no_io() {
    let mut rig = unstarted();
    assert_eq!(rig.poll(), [Err(Error::NotInitialized)]);
    assert_eq!(rig.touch.sleep(), Err(Error::NotInitialized));
    assert_eq!(rig.touch.wake(&mut rig.clock), Err(Error::NotInitialized));
    assert_eq!(rig.touch.read_report(), Err(Error::NotInitialized));
    assert_eq!(rig.chip.operations(), 0);
}

#[test]
fn the_chip_id_is_read_on_request() {
    let mut rig = Rig::new();
    rig.chip.override_register(0xF4, Some(0x0A));
    assert_eq!(rig.touch.read_chip_id(), Ok(0x0A));
}

#[test]
fn the_idle_timeout_is_set_and_an_idle_chip_still_senses() {
    let mut rig = Rig::new();
    for (seconds, register) in [(None, 0xFF), (Some(255), 254), (Some(3), 3)] {
        rig.touch.set_idle_timeout_s(seconds).unwrap();
        assert_eq!(rig.chip.register(0x03), register);
    }
    assert_eq!(rig.run(3100), []);
    assert_eq!(rig.chip.power_state(), PowerState::Idle);
    rig.chip.touch(0, A);
    assert_eq!(rig.events(), [event(0, Phase::Down, A)]);
}

#[test]
fn sleep_cancels_fingers_and_wake_falls_back_on_a_reset() {
    for by_register in [true, false] {
        let mut rig = Rig::with(
            model::Config::new().with_wake_by_register(by_register),
            Config::new(),
        );
        rig.chip.touch(0, A);
        rig.events();
        rig.touch.sleep().unwrap();
        let before = rig.chip.operations();
        assert_eq!(rig.run(100), [Ok(event(0, Phase::Cancel, A))]);
        assert_eq!(rig.touch.read_report(), Err(Error::Asleep));
        rig.touch.set_idle_timeout_s(Some(30)).unwrap();
        assert_eq!(
            (rig.chip.operations(), rig.touch.next_poll_ms()),
            (before, None)
        );
        assert_eq!(rig.chip.power_state(), PowerState::PoweredDown);

        rig.touch.wake(&mut rig.clock).unwrap();
        assert_eq!(rig.events(), [event(0, Phase::Down, A)]);
        assert_eq!(rig.chip.register(0x03), 30);
        rig.assert_no_complaints();
    }
}

#[test]
fn sleep_keeps_the_other_control_bits() {
    use embedded_hal::i2c::I2c;
    let mut rig = Rig::new();
    rig.chip.i2c().write(0x55, &[0x02, 0x40]).unwrap();
    rig.touch.sleep().unwrap();
    assert_eq!(rig.chip.register(0x02), 0x42);
    rig.touch.wake(&mut rig.clock).unwrap();
    assert_eq!(rig.chip.register(0x02), 0x40);
}

#[test]
fn init_with_no_reset_pin_wakes_a_chip_that_was_left_asleep() {
    let mut rig = Rig::new();
    rig.touch.sleep().unwrap();
    rig.clock.delay_ms(100);
    let (i2c, ..) = rig.touch.release();
    St1633::new(i2c, NoPin, NoPin, Config::new())
        .init(&mut rig.clock)
        .unwrap();
    assert_eq!(rig.chip.power_state(), PowerState::Normal);
}
