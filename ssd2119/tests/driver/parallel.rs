//! Reads and strobe timing on the 8080 and 6800 buses.

use std::time::Duration;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ssd2119::{
    Config, Error, Ssd2119,
    bus::{
        Bits8, Bits16, Bus, Parallel6800, Parallel8080, ParallelBus, ParallelError, Pins, ReadBus,
    },
};
use ssd2119_simulator::{
    Bus as Straps, Ssd2119Model,
    display::{FaultKind, Pin},
};

use crate::{
    op::{Image, rect},
    reference::orientations,
    wiring::{Mapped, WholePort, intel, motorola},
};

fn started<B: Bus>(model: &Ssd2119Model, bus: B) -> Ssd2119<B, Rgb565, Pin> {
    let mut display = Ssd2119::new(bus, model.reset_pin(), Config::new());
    display.init(&mut model.clock()).unwrap();
    display
}

/// A host whose pins take no time at all, so that only its delays keep the timing.
fn fast_host(straps: Straps) -> Ssd2119Model {
    let model = Ssd2119Model::new(straps);
    model.check_timing(Duration::ZERO);
    model
}

#[test]
fn the_device_code_differs_on_eight_bits() {
    let model = fast_host(Straps::I8080x8);
    let mut display = started(
        &model,
        intel(&model, WholePort::<Bits8>::new(&model)).with_delay(model.clock()),
    );
    assert_eq!(display.read_device_code(&mut model.clock()), Ok(0x99));
    assert_eq!(model.faults(), []);

    let model = fast_host(Straps::M6800x16);
    let mut display = started(
        &model,
        motorola(&model, WholePort::<Bits16>::new(&model)).with_delay(model.clock()),
    );
    assert_eq!(display.read_device_code(&mut model.clock()), Ok(0x9919));
    display.sleep(&mut model.clock()).unwrap();
    assert_eq!(
        display.read_device_code(&mut model.clock()),
        Err(Error::Asleep)
    );
    assert_eq!(model.faults(), []);
}

fn read_back<B: ReadBus<Width = Bits16>>(model: &Ssd2119Model, bus: B) {
    let (mut display, mut delay) = (started(model, bus), model.clock());
    let area = rect(236, 236, 4, 4);
    for (seed, orientation) in (0..).step_by(16).zip(orientations()) {
        display.set_orientation(orientation);
        display.set_scroll(2).unwrap();
        let image = Image::endless(seed);
        display.fill_contiguous(&area, image.colors()).unwrap();
        for (point, color) in area.points().zip(image.colors()) {
            assert_eq!(display.read_pixel(point, &mut delay).unwrap(), color);
        }
        for point in [
            Point::new(-1, 0),
            Point::new(0, 320),
            Point::new(i32::MAX, i32::MAX),
        ] {
            assert!(matches!(
                display.read_pixel(point, &mut delay),
                Err(Error::OffScreen)
            ));
        }
    }
    assert_eq!(model.faults(), []);

    // Fail each operation of a read in turn: writes and reads must work again afterwards.
    for (n, words) in (0..).flat_map(|n| [(n, 0), (n, 1)]) {
        model.fail_operation_after(n, words);
        let read = display.read_pixel(Point::new(9, 9), &mut delay);
        if model.cancel_failure() {
            break;
        }
        assert!(matches!(read, Err(Error::Bus(_))), "operation {n}");
        let color = Rgb565::new(words as u8, n as u8, 9);
        display.fill_solid(&rect(9, 9, 1, 1), color).unwrap();
        assert_eq!(
            display.read_pixel(Point::new(9, 9), &mut delay).unwrap(),
            color,
            "operation {n}"
        );
        assert!(
            model
                .faults()
                .iter()
                .all(|fault| fault.kind != FaultKind::BusContention)
        );
    }
}

#[test]
fn pixels_read_back_in_every_orientation_and_after_a_failure() {
    let model = fast_host(Straps::I8080x16);
    let bus = intel(&model, WholePort::new(&model)).with_chip_select(model.cs_pin());
    read_back(&model, bus.with_delay(model.clock()));

    let model = fast_host(Straps::M6800x16);
    read_back(
        &model,
        motorola(&model, WholePort::new(&model)).with_delay(model.clock()),
    );

    let model = Ssd2119Model::new(Straps::I8080x16);
    read_back(&model, Mapped::new(&model));
}

#[test]
fn a_read_with_no_read_pin_is_refused_before_any_strobe() {
    let model = Ssd2119Model::new(Straps::M6800x16);
    embedded_hal::digital::OutputPin::set_low(&mut model.rw_pin()).unwrap();
    let bus = Parallel6800::new(
        WholePort::<Bits16>::new(&model),
        model.dc_pin(),
        model.enable_pin(),
    );
    let mut display = started(&model, bus);
    model.mark();
    assert_eq!(
        display.read_pixel(Point::zero(), &mut model.clock()),
        Err(Error::Bus(ParallelError::NoReadPin))
    );
    assert_eq!(model.traffic().pixels, 0);
}

#[test]
fn a_fast_host_needs_the_delay() {
    let pins = |model: &Ssd2119Model| {
        Parallel8080::new(
            Pins::new(model.data_pins::<8>()),
            model.dc_pin(),
            model.wr_pin(),
        )
    };

    let model = fast_host(Straps::I8080x8);
    started(&model, pins(&model));
    assert_eq!(model.faults()[0].kind, FaultKind::StrobeTiming);

    let model = fast_host(Straps::I8080x8);
    let mut display = started(&model, pins(&model).with_delay(model.clock()));
    display.clear(Rgb565::CYAN).unwrap();
    assert_eq!(model.faults(), []);
}

/// A core that writes a whole port, or the strobe, in one cycle.
fn keeps_the_timing<const TOLD_MHZ: u32>(real_mhz: u64) -> bool {
    fn strobe_well(model: &Ssd2119Model, real_mhz: u64, mut bus: impl ParallelBus) -> bool {
        model.check_timing(Duration::from_nanos(1000 / real_mhz));
        model.pulse_reset();
        bus.select().unwrap();
        bus.write_command(0x0F).unwrap();
        bus.write_data(1).unwrap();
        bus.repeat_data(0, 11).unwrap();
        let faults = model.faults();
        faults.iter().all(|f| f.kind != FaultKind::StrobeTiming)
    }

    let model = Ssd2119Model::new(Straps::I8080x16);
    let bus = intel(&model, WholePort::<Bits16>::new(&model)).with_core_mhz::<TOLD_MHZ>();
    let on_8080 = strobe_well(&model, real_mhz, bus);
    let model = Ssd2119Model::new(Straps::M6800x8);
    let bus = motorola(&model, WholePort::<Bits8>::new(&model)).with_core_mhz::<TOLD_MHZ>();
    let on_6800 = strobe_well(&model, real_mhz, bus.with_chip_select(model.cs_pin()));
    assert_eq!(on_8080, on_6800);
    on_8080
}

/// The model counts whole nanoseconds, so these are the clocks whose cycle is whole.
#[test]
fn the_core_clock_is_enough_to_keep_the_timing() {
    assert!(keeps_the_timing::<8>(8));
    assert!(keeps_the_timing::<25>(25));
    assert!(keeps_the_timing::<40>(40));
    assert!(keeps_the_timing::<50>(50));
    assert!(keeps_the_timing::<125>(125));
    assert!(keeps_the_timing::<200>(200));
    assert!(keeps_the_timing::<1000>(1000));
    assert!(!keeps_the_timing::<25>(125));
    assert!(!keeps_the_timing::<100>(125));
}
