//! Failing pins and electrical noise.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use sed1565::{Bus, Config, Error, Rotation};
use ssd2119_simulator::graphic_lcd::FaultKind;
use ssd2119_simulator::{BusError, Sed1565Model};

use crate::rig::*;

type Call<B> = fn(&mut Lcd<B>, &mut Reference) -> Outcome<<B as Bus>::Error>;

/// Runs `attempt` with the first operation failing, then the second, and so on, until it says
/// that no operation was left to fail. Each fails once with no effect, and once with its effect.
fn for_every_failure(attempt: impl FnMut(&dyn Fn(&Sed1565Model)) -> bool) {
    for_failures(0.., attempt);
}

fn for_failures(
    operations: impl Iterator<Item = u64> + Clone,
    mut attempt: impl FnMut(&dyn Fn(&Sed1565Model)) -> bool,
) {
    for plan in [
        Sed1565Model::fail_operation,
        Sed1565Model::fail_operation_late,
    ] {
        let failures = operations
            .clone()
            .take_while(|&skipped| attempt(&|model| plan(model, skipped)));
        assert!(failures.count() > 2);
    }
}

/// Each call changes the reference first: what was asked for must show, even if the call fails.
fn calls<B: Bus>() -> [Call<B>; 6] {
    [
        |lcd, plain| {
            let on = !plain.pixels[0][0];
            let Ok(()) = lcd.fill_solid(&Rectangle::new(Point::zero(), Size::new(5, 9)), on.into());
            plain.pixels[..9]
                .iter_mut()
                .for_each(|row| row[..5].fill(on));
            lcd.flush()
        },
        |lcd, plain| {
            plain.start_line ^= 21;
            lcd.set_start_line(plain.start_line)
        },
        |lcd, plain| {
            plain.inverted ^= true;
            lcd.set_inverted(plain.inverted)
        },
        |lcd, plain| {
            plain.asleep ^= true;
            if plain.asleep {
                lcd.sleep()
            } else {
                lcd.wake()
            }
        },
        |lcd, plain| {
            plain.rotation = match plain.rotation {
                Rotation::Deg0 => Rotation::Deg180,
                _ => Rotation::Deg0,
            };
            lcd.set_rotation(plain.rotation)
        },
        |lcd, _| lcd.refresh(),
    ]
}

fn one_flush_repairs<B: Bus>(wire: Wire<B>, call: Call<B>) -> Sed1565Model {
    let (model, mut lcd) = started(wire);
    let mut plain = Reference::new();
    // Lopsided, so that a wrong rotation or start line shows, and sparse, so that it is quick.
    for (x, y) in [(0, 0), (127, 1), (9, 63), (10, 30)] {
        plain.pixels[y][x] = true;
        let Ok(()) = Pixel(Point::new(x as i32, y as i32), BinaryColor::On).draw(&mut lcd);
    }
    lcd.flush().unwrap();
    // Beyond the first 300 operations a call only repeats itself, page after page.
    for_failures((0..300).chain((300..).step_by(37)), |plan| {
        plan(&model);
        let outcome = call(&mut lcd, &mut plain);
        let failed = !model.cancel_failure();
        assert_eq!(matches!(outcome, Err(Error::Bus(_))), failed);
        lcd.flush().unwrap();
        plain.assert_matches(&model);
        assert_eq!(model.lcd_millivolts(), if plain.asleep { 0 } else { 8983 });
        failed
    });
    model
}

#[test]
fn one_flush_repairs_any_failure_on_8080() {
    for call in calls() {
        assert_clean(&one_flush_repairs(gpio_8080, call));
    }
}

#[test]
fn one_flush_repairs_any_failure_on_6800() {
    for call in calls() {
        assert_clean(&one_flush_repairs(gpio_6800, call));
    }
}

#[test]
fn one_flush_repairs_any_failure_through_display_interface() {
    for call in calls() {
        // That crate leaves /WR low when it fails, and then moves A0 before it raises /WR.
        for fault in one_flush_repairs(display_interface, call).faults() {
            assert_eq!(fault.kind, FaultKind::BusTiming);
            assert!(fault.message.contains("during a strobe"), "{fault}");
        }
    }
}

#[test]
fn one_flush_repairs_any_failure_in_a_read() {
    for wire in [readable_8080, readable_6800] {
        assert_clean(&one_flush_repairs(wire, |lcd, _| {
            lcd.read_status()?;
            lcd.read_ram(126, 0, &mut [0; 2])
        }));
    }
}

#[test]
fn a_failure_inside_the_contrast_command_never_overdrives_the_panel() {
    for_every_failure(|plan| {
        // At this ratio most command bytes, taken as a volume, are far too high.
        let config = Config::default().with_resistor_ratio(7).with_contrast(6);
        let (model, mut lcd) = attach(gpio_8080, config);
        lcd.init(&mut model.clock()).unwrap();
        plan(&model);
        let failed = lcd.set_contrast(14).is_err();
        model.cancel_failure();
        lcd.flush().unwrap();
        assert_eq!(model.lcd_millivolts(), 9521);
        assert_clean(&model);
        failed
    });
}

#[test]
fn init_can_be_tried_again_or_powered_off_after_any_failure() {
    for_every_failure(|plan| {
        let (model, mut lcd) = attach(gpio_6800, Config::default());
        let delay = &mut model.clock();
        plan(&model);
        let Err(error) = lcd.init(delay) else {
            return false;
        };
        assert!(matches!(
            error,
            Error::Bus(BusError::Injected) | Error::Reset(BusError::Injected)
        ));
        assert_eq!(lcd.flush(), Err(Error::NotInitialized));

        if model.operations() % 2 == 0 {
            lcd.power_off(delay).unwrap();
            assert_eq!(model.lcd_millivolts(), 0);
        }
        lcd.init(delay).unwrap();
        assert_eq!((model.ram(), model.lcd_millivolts()), ([[0; 132]; 9], 8983));
        assert_clean(&model);
        true
    });
}

#[test]
fn a_reset_that_reports_an_error_stops_a_running_driver() {
    let (model, mut lcd) = started(gpio_8080);
    model.fail_operation_late(0);
    assert_eq!(
        lcd.init(&mut model.clock()),
        Err(Error::Reset(BusError::Injected))
    );
    assert_eq!(lcd.flush(), Err(Error::NotInitialized));
}

#[test]
fn power_off_can_be_tried_again_after_any_failure() {
    for_every_failure(|plan| {
        let (model, mut lcd) = started(gpio_8080);
        plan(&model);
        let failed = lcd.power_off(&mut model.clock()).is_err();
        lcd.power_off(&mut model.clock()).unwrap();
        model.cycle_power();
        assert_clean(&model);
        failed
    });
}

#[test]
fn refresh_undoes_any_stray_command_a_reset_and_noise_in_ram() -> Outcome {
    let (model, mut lcd) = started(gpio_8080);
    let mut plain = Reference::new();
    plain.scribble(&mut lcd, 2);
    for stray in (0..=255).map(Some).chain([None]) {
        match stray {
            Some(command) => model.inject_command(command),
            None => model.inject_reset(),
        }
        model.inject_ram_noise(3);
        lcd.refresh()?;
        plain.assert_matches(&model);
        assert_eq!(model.lcd_millivolts(), 8983);
    }
    Ok(())
}
