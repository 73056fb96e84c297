//! Literal bytes, times and voltages from the module specification.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use sed1565::{Bias, Config, Error, Rotation};
use ssd2119_simulator::LcdWrite::{self, Command, Data};
use ssd2119_simulator::graphic_lcd::FaultKind;

use crate::rig::*;

fn commands(bytes: &[u8]) -> Vec<LcdWrite> {
    bytes.iter().copied().map(Command).collect()
}

fn set_dots<B>(lcd: &mut Lcd<B>, dots: &[(i32, i32)]) {
    let Ok(()) = lcd.draw_iter(dots.iter().map(|&dot| Pixel(dot.into(), BinaryColor::On)));
}

#[test]
fn power_on_follows_the_specified_order_and_shows_no_noise() -> Outcome {
    let (model, mut lcd) = attach(gpio_8080, Config::default());
    assert_eq!(model.operations(), 0, "`new` does no I/O");
    lcd.init(&mut model.clock())?;
    let writes = model.take_writes();
    assert_eq!(
        writes[..7],
        commands(&[0xA3, 0xA1, 0xC0, 0x25, 0x81, 0x1B, 0x2F])
    );
    assert_eq!(
        writes.iter().position(|&write| write == Command(0xAF)),
        Some(writes.len() - 1)
    );
    assert_eq!(model.ram(), [[0; 132]; 9]);
    assert_eq!(model.lcd_millivolts(), 8983);
    assert_clean(&model);
    Ok(())
}

#[test]
fn power_on_meets_its_5_ms_with_a_cycle_of_up_to_half_a_millisecond() -> Outcome {
    for (cycle_ns, expected) in [
        (0, None),
        (500_000, None),
        (600_000, Some(FaultKind::LatePowerOn)),
    ] {
        let (model, bus) = gpio_6800();
        let bus = bus.with_cycle_ns(cycle_ns);
        sed1565::Sed1565::new(bus, model.reset_pin(), Config::default())
            .init(&mut model.clock())?;
        assert_eq!(
            model.faults().first().map(|fault| fault.kind),
            expected,
            "{cycle_ns}"
        );
    }
    Ok(())
}

#[test]
fn the_config_reaches_the_chip_with_the_column_offset() -> Outcome {
    let config = Config::default()
        .with_rotation(Rotation::Deg180)
        .with_bias(Bias::OneNinth);
    let (model, mut lcd) = attach(gpio_6800, config.with_resistor_ratio(4).with_contrast(0x30));
    lcd.init(&mut model.clock())?;
    assert_eq!(
        model.take_writes()[..7],
        commands(&[0xA2, 0xA0, 0xC8, 0x24, 0x81, 0x30, 0x2F])
    );

    set_dots(&mut lcd, &[(0, 0), (127, 63)]);
    lcd.flush()?;
    let first = [Command(0xB0), Command(0x10), Command(0x04), Data(0x01)];
    let last = [Command(0xB7), Command(0x18), Command(0x03), Data(0x80)];
    assert_eq!(model.take_writes(), [first, last].concat());
    assert_clean(&model);
    Ok(())
}

#[test]
fn flush_sends_only_what_changed() -> Outcome {
    let (model, mut lcd) = started(gpio_8080);
    set_dots(&mut lcd, &[(0x21, 9), (0x24, 15), (0x28, 8)]);
    lcd.flush()?;
    let bridged = [
        commands(&[0xB1, 0x12, 0x01]),
        [2, 0, 0, 0x80].map(Data).to_vec(),
    ];
    let apart = [commands(&[0xB1, 0x12, 0x08]), vec![Data(1)]];
    assert_eq!(model.take_writes(), [bridged, apart].concat().concat());

    let operations = model.operations();
    set_dots(
        &mut lcd,
        &[(0x21, 9), (128, 0), (0, 64), (-1, -1), (256, 256)],
    );
    lcd.flush()?;
    assert_eq!(model.operations(), operations);

    let Ok(()) = lcd.clear(BinaryColor::On);
    lcd.flush()?;
    assert_eq!(model.take_writes().len(), 8 * (3 + 128));
    Ok(())
}

#[test]
fn every_setting_has_its_bytes() -> Outcome {
    type Call = fn(&mut Lcd<Pins>) -> Outcome;
    let calls: [(Call, &[u8]); 6] = [
        (|lcd| lcd.set_inverted(true), &[0xA7]),
        (|lcd| lcd.set_inverted(false), &[0xA6]),
        (|lcd| lcd.set_start_line(63), &[0x7F]),
        (|lcd| lcd.set_contrast(0x23), &[0x81, 0x23]),
        (|lcd| lcd.sleep(), &[0xAC, 0xAE, 0xA5]),
        (|lcd| lcd.wake(), &[0xA4, 0xAF]),
    ];
    let (model, mut lcd) = started(gpio_8080);
    for (call, expected) in calls {
        call(&mut lcd)?;
        assert_eq!(model.take_writes(), commands(expected));
    }
    assert_clean(&model);
    Ok(())
}

#[test]
fn power_off_waits_in_power_save_and_init_brings_the_picture_back() -> Outcome {
    let (model, mut lcd) = started(gpio_8080);
    let mut plain = Reference::new();
    plain.scribble(&mut lcd, 1);
    lcd.power_off(&mut model.clock())?;
    assert_eq!(model.take_writes(), commands(&[0xAC, 0xAE, 0xA5]));
    model.cycle_power();

    assert_eq!(lcd.flush(), Err(Error::NotInitialized));
    assert_eq!(lcd.wake(), Err(Error::NotInitialized));
    assert_eq!(lcd.refresh_if_due(0), Err(Error::NotInitialized));
    lcd.power_off(&mut model.clock())?;
    assert_eq!(model.take_writes(), []);

    lcd.init(&mut model.clock())?;
    plain.assert_matches(&model);
    assert_clean(&model);
    Ok(())
}

#[test]
fn no_ratio_and_contrast_leave_the_panels_voltage_range() {
    assert_eq!(Config::default().contrast_range(), Some(0x13..=0x23));
    for ratio in (0..=9).chain([255]) {
        for contrast in (0..=65).chain([0xF8, 255]) {
            let config = Config::default()
                .with_resistor_ratio(ratio)
                .with_contrast(contrast);
            let (model, mut lcd) = attach(gpio_8080, config);
            let outcome = lcd.init(&mut model.clock());
            if config
                .contrast_range()
                .is_some_and(|range| range.contains(&contrast))
            {
                assert!((8400..=9600).contains(&model.lcd_millivolts()));
                assert_clean(&model);
            } else {
                assert_eq!(
                    (outcome, model.operations()),
                    (Err(Error::VoltageOutOfRange), 0)
                );
            }
        }
    }
}

#[test]
fn wide_voltage_limits_still_let_no_test_command_through() {
    let (model, mut lcd) = attach(
        gpio_8080,
        Config::default().with_voltage_limits_mv(0, u16::MAX),
    );
    lcd.init(&mut model.clock()).unwrap();
    for value in 0..=255 {
        assert_eq!(lcd.set_contrast(value).is_ok(), value < 64);
        assert_eq!(lcd.set_start_line(value).is_ok(), value < 64);
    }
    assert!(
        !model
            .take_writes()
            .iter()
            .any(|write| matches!(write, Command(0xF0..)))
    );
}

#[test]
fn refresh_comes_at_its_interval_across_a_wrap_of_the_clock() {
    let (model, mut lcd) = started(gpio_8080);
    let start = u32::MAX - 5_000;
    for (elapsed, due) in [
        (0, false),
        (9_999, false),
        (10_000, true),
        (19_999, false),
        (20_000, true),
    ] {
        assert_eq!(lcd.refresh_if_due(start.wrapping_add(elapsed)), Ok(due));
        assert_eq!(model.take_writes().first(), due.then_some(&Command(0xE3)));
    }
}

#[test]
fn status_follows_the_chip() -> Outcome {
    for wire in [readable_8080, readable_6800] {
        let (model, mut lcd) = started(wire);
        let flags = |status: sed1565::Status| {
            [
                status.busy,
                status.adc_reversed,
                status.display_on,
                status.resetting,
            ]
        };
        assert_eq!(flags(lcd.read_status()?), [false, true, true, false]);
        lcd.set_rotation(Rotation::Deg180)?;
        assert_eq!(flags(lcd.read_status()?), [false, false, true, false]);
        lcd.sleep()?;
        assert_eq!(flags(lcd.read_status()?), [false; 4]);
        assert_clean(&model);

        embedded_hal::digital::OutputPin::set_low(&mut model.reset_pin()).unwrap();
        assert_eq!(flags(lcd.read_status()?), [true, false, false, true]);
    }
    Ok(())
}

#[test]
fn reads_beyond_the_glass_are_refused() {
    let (model, mut lcd) = started(readable_8080);
    for (x, page, length) in [
        (128, 0, 0),
        (0, 8, 1),
        (127, 7, 2),
        (255, 255, 1),
        (0, 0, 300),
    ] {
        assert_eq!(
            lcd.read_ram(x, page, &mut vec![0; length]),
            Err(Error::PositionOutOfRange)
        );
    }
    assert_eq!(model.take_writes(), []);
}

#[test]
fn a_lent_bus_writes_and_reads() {
    let (model, mut bus) = readable_8080();
    let mut lcd = sed1565::Sed1565::new(&mut bus, model.reset_pin(), Config::F51320);
    let Ok(()) = Pixel(Point::new(5, 10), BinaryColor::On).draw(&mut lcd);
    lcd.init(&mut model.clock()).unwrap();
    let mut bytes = [0xFF; 2];
    lcd.read_ram(4, 1, &mut bytes).unwrap();
    assert_eq!(bytes, [0x00, 0x04]);
    assert_eq!(model.faults(), []);
}

/// The lowest limit that a common HAL puts on one write is 255 bytes.
#[test]
fn no_write_is_longer_than_a_page() {
    struct Longest(usize);

    impl sed1565::Bus for Longest {
        type Error = ();

        fn write(&mut self, _: sed1565::Register, bytes: &[u8]) -> Result<(), ()> {
            self.0 = self.0.max(bytes.len());
            Ok(())
        }
    }

    let ((model, _), mut bus) = (gpio_8080(), Longest(0));
    let mut lcd = sed1565::Sed1565::new(&mut bus, model.reset_pin(), Config::F51320);
    lcd.init(&mut model.clock()).unwrap();
    lcd.refresh().unwrap();
    assert_eq!(bus.0, 132);
}
