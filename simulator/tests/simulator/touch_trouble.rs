//! The ST1633 model's faults, and the trouble that it can make.

use crate::host::poll_times;
use crate::touch::{irq, read, ready, write};
use embedded_graphics_core::prelude::*;
use embedded_hal::{
    delay::DelayNs,
    digital::OutputPin,
    i2c::{I2c, Operation},
};
use ssd2119_simulator::touch::{Config, FaultKind, WarningKind};
use ssd2119_simulator::{BusError, St1633Model};

fn take_faults(model: &St1633Model) -> Vec<FaultKind> {
    let kinds = model.faults().iter().map(|fault| fault.kind).collect();
    model.clear_reports();
    kinds
}

#[test]
fn risky_writes_are_faults() {
    let model = ready(Config::new());
    write(&model, &[0x00, 0x53]);
    assert_eq!(take_faults(&model), [FaultKind::BootloaderWrite]);
    model
        .i2c()
        .transaction(
            0x55,
            &mut [Operation::Write(&[0x00]), Operation::Write(&[0x01])],
        )
        .unwrap();
    assert_eq!(take_faults(&model), [FaultKind::BootloaderWrite]);
    for bytes in [
        &[0x02, 0x04][..],
        &[0x05, 0x40],
        &[0xFF, 0x01],
        &[0x02, 0x00, 0x08],
    ] {
        write(&model, bytes);
        assert_eq!(take_faults(&model), [FaultKind::UndefinedWrite]);
    }
}

#[test]
fn each_read_needs_its_address() {
    let model = ready(Config::new());
    let mut byte = [0];
    write(&model, &[0x3F]);
    model.i2c().read(0x55, &mut byte).unwrap();
    assert_eq!((byte, take_faults(&model)), ([10], vec![]));
    model.i2c().read(0x55, &mut byte).unwrap();
    assert_eq!(take_faults(&model), [FaultKind::BareRead]);
}

#[test]
fn only_the_status_may_be_used_while_it_starts() {
    let model = St1633Model::new(Config::new());
    model.clock().delay_ms(45);
    read::<3>(&model, 0x04).unwrap();
    read::<2>(&model, 0x01).unwrap();
    write(&model, &[0x03, 0xFF]);
    assert_eq!(take_faults(&model), [FaultKind::NotReady; 3]);
}

#[test]
fn short_resets_and_unlisted_registers_are_warnings() {
    let model = ready(Config::new());
    read::<1>(&model, 0x80).unwrap();
    model.reset_pin().set_low().unwrap();
    model.clock().delay_us(4999);
    model.reset_pin().set_high().unwrap();
    let kinds: Vec<_> = model
        .warnings()
        .iter()
        .map(|warning| warning.kind)
        .collect();
    assert_eq!(
        kinds,
        [WarningKind::UnlistedRegister, WarningKind::ShortWait]
    );
}

#[test]
fn naks_noise_and_failures_pass() {
    let model = ready(Config::new());
    model.inject_naks(1);
    model.fail_operation(1);
    model.inject_noise(1, 7);
    assert_eq!(
        [read::<8>(&model, 0x10), read(&model, 0x10)],
        [Err(BusError::Nak), Err(BusError::Injected)]
    );
    assert_ne!(read(&model, 0x10).unwrap(), [0; 8]);
    assert_eq!(
        (
            read(&model, 0x10),
            model.operations(),
            model.cancel_failure()
        ),
        (Ok([0; 8]), 4, false)
    );

    model.override_register(0x01, Some(0x12));
    assert_eq!(read(&model, 0x01), Ok([0x12]));
    model.override_register(0x01, None);
    assert_eq!(read(&model, 0x01), Ok([0x00]));
}

#[test]
fn a_reset_cures_a_hang_but_not_a_missing_chip() {
    for connected in [true, false] {
        let model = ready(Config::new());
        model.inject_hang();
        model.set_connected(connected);
        assert_eq!(read::<1>(&model, 0x01), Err(BusError::Nak));
        model.inject_reset();
        model.clock().delay_ms(50);
        assert_eq!(read::<1>(&model, 0x01).is_ok(), connected);
    }
}

#[test]
fn a_spontaneous_reset_hides_fingers_for_a_while() {
    let model = ready(Config::new());
    model.touch(0, Point::new(1, 2));
    model.inject_reset();
    assert_eq!(read::<1>(&model, 0x12), Err(BusError::Nak));
    model.clock().delay_ms(45);
    assert_eq!((irq(&model), read(&model, 0x12)), (false, Ok([0])));
    model.clock().delay_ms(5);
    assert_eq!((irq(&model), read(&model, 0x12)), (true, Ok([0x80, 1, 2])));
    assert_eq!(take_faults(&model), [], "the host could not know");
}

#[test]
fn a_lost_lift_shows_only_to_a_host_that_polls() {
    let model = ready(Config::new());
    model.inject_lost_lift();
    for signals in [false, true] {
        model.touch(0, Point::zero());
        model.lift(0);
        assert_eq!((irq(&model), read(&model, 0x12)), (signals, Ok([0])));
    }
}

#[test]
fn an_async_transaction_can_be_dropped_before_or_after() {
    for (polls, seconds, outcome) in [(1, 8, None), (2, 3, None), (3, 3, Some(Ok(())))] {
        let model = ready(Config::new());
        assert_eq!(
            poll_times(
                polls,
                embedded_hal_async::i2c::I2c::write(&mut model.i2c(), 0x55, &[0x03, 3])
            ),
            outcome
        );
        assert_eq!(model.register(0x03), seconds);
    }
}
