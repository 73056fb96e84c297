//! The ST1633 model at work. No report with a finger down has been captured from this
//! family, so those bytes are constructed from the register map.

use crate::host::poll_times;
use embedded_graphics_core::prelude::*;
use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    i2c::I2c,
};
use embedded_hal_async::digital::Wait;
use ssd2119_simulator::touch::{Config, IrqShape, PowerState};
use ssd2119_simulator::{BusError, St1633Model};

pub(crate) fn ready(config: Config) -> St1633Model {
    let model = St1633Model::new(config);
    model.clock().delay_ms(50);
    model
}

pub(crate) fn read<const N: usize>(model: &St1633Model, address: u8) -> Result<[u8; N], BusError> {
    let mut bytes = [0; N];
    model
        .i2c()
        .write_read(0x55, &[address], &mut bytes)
        .map(|()| bytes)
}

pub(crate) fn write(model: &St1633Model, bytes: &[u8]) {
    model.i2c().write(0x55, bytes).unwrap();
}

pub(crate) fn irq(model: &St1633Model) -> bool {
    model.irq_pin().is_low().unwrap()
}

#[test]
fn it_naks_then_initializes_then_is_ready() {
    let model = ready(Config::new());
    model.reset_pin().set_low().unwrap();
    model.clock().delay_ms(5);
    assert_eq!(read::<1>(&model, 0x01), Err(BusError::Nak));
    model.reset_pin().set_high().unwrap();
    for (ms, status) in [(39, Err(BusError::Nak)), (1, Ok([1])), (10, Ok([0]))] {
        model.clock().delay_ms(ms);
        assert_eq!(read(&model, 0x01), status);
    }
    assert_eq!(model.i2c().write(0x54, &[0x01]), Err(BusError::Nak));
    assert_eq!(
        (model.faults(), model.warnings(), model.transactions()),
        (vec![], vec![], 4)
    );
}

#[test]
fn it_can_answer_like_a_real_chip_of_the_family() {
    let model = ready(
        Config::new()
            .with_resolution(Size::new(240, 320))
            .with_contacts(5),
    );
    write(&model, &[0x03, 2]);
    model.clock().delay_ms(2000);
    assert_eq!(
        read(&model, 0x00),
        Ok([0x01, 0x04, 0x00, 0x02, 0x01, 0xF0, 0x40])
    );
    assert_eq!(
        (read(&model, 0x12), read(&model, 0x3F), irq(&model)),
        (Ok([0]), Ok([5]), false)
    );

    model.touch(5, Point::zero());
    assert_eq!(read(&model, 0x26), Ok([0]), "a sixth finger is not seen");
}

#[test]
fn slots_have_gaps_and_keep_stale_data() {
    let model = ready(Config::new());
    model.touch(0, Point::new(1, 2));
    model.touch(2, Point::new(300, 239));
    model.touch(9, Point::new(i32::MAX, i32::MIN));
    model.touch(10, Point::zero());
    model.set_strength(2, 77);
    model.lift(0);
    assert_eq!(
        read(&model, 0x12),
        Ok([0x00, 1, 2, 0, 0, 0, 0, 0, 0x90, 0x2C, 0xEF, 77])
    );
    assert_eq!(read(&model, 0x36), Ok([0x90, 0x3F, 0x00, 0]));

    let packed = ready(Config::new().with_packed_slots(true));
    packed.touch(7, Point::new(1, 2));
    assert_eq!(read(&packed, 0x12), Ok([0x80, 1, 2]));
}

#[test]
fn mounting_and_resolution_shape_the_coordinates() {
    let swapped = Config::new()
        .with_swap_xy(true)
        .with_resolution(Size::new(240, 320));
    let mountings = [
        (Config::new().with_reversed_x(true), [0x90, 0x35, 20]),
        (Config::new().with_reversed_y(true), [0x80, 10, 219]),
        (swapped, [0x80, 20, 10]),
        (swapped.with_reversed_y(true), [0x81, 20, 0x35]),
        (
            Config::new().with_resolution(Size::new(1280, 960)),
            [0x80, 42, 82],
        ),
    ];
    for (config, slot) in mountings {
        let model = ready(config);
        model.touch(0, Point::new(10, 20));
        assert_eq!(read(&model, 0x12), Ok(slot), "{config:?}");
    }
}

#[test]
fn gesture_flags_and_keys_lead_the_report() {
    let model = ready(Config::new());
    model.set_gesture(9);
    model.set_water(true);
    model.set_keys(0b101);
    assert_eq!(read(&model, 0x10), Ok([0x29, 0x05]));
    model.set_proximity(true);
    assert_eq!(read(&model, 0x10), Ok([0x69]));
}

#[test]
fn it_idles_and_powers_down() {
    let model = ready(Config::new());
    model.clock().delay_ms(7999);
    assert_eq!(model.power_state(), PowerState::Normal);
    model.clock().delay_ms(1);
    assert_eq!(read(&model, 0x01), Ok([4]));
    model.touch(0, Point::zero());
    assert_eq!(read(&model, 0x01), Ok([0]));

    write(&model, &[0x02, 0x02]);
    assert_eq!(
        (read(&model, 0x01), read(&model, 0x12), irq(&model)),
        (Ok([5]), Ok([0]), false)
    );
    write(&model, &[0x02, 0x00]);
    assert_eq!((irq(&model), read(&model, 0x12)), (true, Ok([0x80])));

    write(&model, &[0x03, 0xFF]);
    model.lift_all();
    model.clock().delay_ms(1_000_000);
    assert_eq!(model.power_state(), PowerState::Normal);
    write(&model, &[0x02, 0x01]);
    assert_eq!(
        (model.power_state(), model.register(0x03)),
        (PowerState::Booting, 8)
    );

    let stubborn = ready(Config::new().with_wake_by_register(false));
    write(&stubborn, &[0x02, 0x02]);
    write(&stubborn, &[0x02, 0x00]);
    assert_eq!(stubborn.power_state(), PowerState::PoweredDown);
}

#[test]
fn a_level_irq_lasts_until_each_report_is_read() {
    let model = ready(Config::new());
    let take_report = || {
        assert!(irq(&model));
        read::<42>(&model, 0x10).unwrap();
        assert!(!irq(&model));
    };
    model.touch(0, Point::zero());
    take_report();
    model.clock().delay_ms(10);
    take_report();
    model.lift(0);
    model.clock().delay_ms(500);
    take_report();
    model.clock().delay_ms(500);
    assert!(!irq(&model));
}

#[test]
fn waiting_on_irq_moves_the_clock_only_to_a_report() {
    let model = ready(Config::new().with_irq_shape(IrqShape::Pulse));
    let mut pin = model.irq_pin();
    assert_eq!(
        (poll_times(50, pin.wait_for_low()), model.clock().now_ms()),
        (None, 50)
    );
    let touch_later = async {
        embassy_futures::yield_now().await;
        model.touch(0, Point::zero());
    };
    let both = embassy_futures::join::join(pin.wait_for_falling_edge(), touch_later);
    assert_eq!(
        (poll_times(3, both), model.clock().now_ms()),
        (Some((Ok(()), ())), 50)
    );
    assert_eq!(
        (poll_times(2, pin.wait_for_high()), model.clock().now_ms()),
        (Some(Ok(())), 51)
    );
    assert_eq!(
        (poll_times(2, pin.wait_for_low()), model.clock().now_ms()),
        (Some(Ok(())), 60)
    );
}
