//! Restarts, failing pins and the busy flag.

use core::fmt::Write;

use embedded_hal::delay::DelayNs;
use nt7605::{Bus, Config, Error, NibbleOrder, Nt7605, OpenDrainBus, ReadBus, Register};
use ssd2119_simulator::character_lcd::{FaultKind, Module, Wiring};
use ssd2119_simulator::{BusError, Nt7605Model};

use crate::rig::*;

const GLYPH: [u8; 8] = [1, 2, 4, 8, 16, 8, 4, 2];

fn workload<const N: usize>(lcd: &mut Lcd<N>) -> Outcome {
    lcd.init()?;
    lcd.print("a°\n")?;
    lcd.set_glyph(1, GLYPH)?;
    lcd.print_fmt(format_args!("{}", '\x01'))?;
    lcd.read_ram(0, 0, &mut [0])?;
    lcd.read_status().map(drop)
}

#[track_caller]
fn assert_workload_done(model: &Nt7605Model) {
    assert_eq!(trimmed_rows(model), ["a°", "₁"]);
    assert_eq!(model.glyphs()[1], GLYPH);
    assert_clean(model);
}

#[test]
fn init_works_after_a_restart_between_any_two_nibbles() -> Outcome {
    let registers = [Register::Command, Register::Data];
    for (module, config) in PRESETS {
        for (register, nibble) in registers
            .into_iter()
            .flat_map(|r| (0..=16).map(move |n| (r, n)))
        {
            let (model, mut lcd) = started(four_bit(module, config));
            lcd.print("old text\nold text")?;
            lcd.set_auto_shift(true)?;

            // The earlier program got half way through a write, or for 16 through a read.
            let mut bus = OpenDrainBus::new(four_pins(&model), model.rw_pin());
            match nibble {
                16 => bus.prepare_read(register).unwrap(),
                _ => bus.prepare_write(register, nibble).unwrap(),
            }
            for level in [true, false] {
                model.clock().delay_us(1);
                bus.set_enable(level).unwrap();
            }

            workload(&mut nt7605::Nt7605::new(bus, model.clock(), config))?;
            assert_workload_done(&model);
        }
    }
    Ok(())
}

fn recovers_from_every_failure<const N: usize>(wire: Wire<N>, module: Module, config: Config) {
    for (poll, late) in [(false, false), (false, true), (true, false), (true, true)] {
        for skipped in 0.. {
            let (model, mut lcd) = wire(module, config);
            lcd.set_busy_poll(poll);
            match late {
                true => model.fail_operation_late(skipped),
                false => model.fail_operation(skipped),
            }
            let outcome = workload(&mut lcd);
            if model.cancel_failure() {
                assert!(outcome.is_ok() && skipped > 200);
                break;
            }
            assert_eq!(outcome, Err(Error::Bus(BusError::Injected)));
            assert_eq!(lcd.print("x"), Err(Error::NotInitialized));
            assert_eq!(model.operations(), skipped + 1);

            assert_eq!(workload(&mut lcd), Ok(()), "after operation {skipped}");
            assert_workload_done(&model);
        }
    }
}

#[test]
fn any_failed_operation_on_4_bits_is_reported_and_init_recovers() {
    recovers_from_every_failure(four_bit, Module::C216x21, Config::C216X21);
}

#[test]
fn any_failed_operation_on_8_bits_is_reported_and_init_recovers() {
    recovers_from_every_failure(eight_bit, Module::C220x04, Config::C220X04);
}

#[test]
fn calls_before_init_are_refused() {
    let (model, mut lcd) = four_bit(Module::C216x21, Config::C216X21);
    assert_eq!(lcd.clear(), Err(Error::NotInitialized));
    assert_eq!(lcd.print(""), Err(Error::NotInitialized));
    assert_eq!(lcd.print_fmt(format_args!("")), Err(Error::NotInitialized));
    assert_eq!(lcd.set_position(0, 0), Err(Error::NotInitialized));
    assert_eq!(lcd.read_status(), Err(Error::NotInitialized));
    assert_eq!(write!(lcd, "x"), Err(core::fmt::Error));
    assert_eq!(model.operations(), 0);
}

#[test]
fn a_stuck_busy_flag_ends_in_an_error() -> Outcome {
    for (module, config) in PRESETS {
        let (model, mut lcd) = started(four_bit(module, config));
        lcd.set_busy_poll(true);
        model.set_stuck_busy(true);
        assert!(lcd.read_status()?.busy);

        let start_ms = model.clock().now_ms();
        assert_eq!(lcd.print("x"), Err(Error::BusyTimeout));
        assert!((16..35).contains(&(model.clock().now_ms() - start_ms)));
        assert_eq!(lcd.init(), Err(Error::BusyTimeout));

        model.set_stuck_busy(false);
        model.clear_reports();
        workload(&mut lcd)?;
        assert_workload_done(&model);
    }
    Ok(())
}

#[test]
fn polling_follows_a_controller_too_slow_for_timed_waits() -> Outcome {
    for (module, config) in PRESETS {
        let (model, mut lcd) = started(four_bit(module, config));
        lcd.set_busy_poll(true);
        model.set_oscillator_khz(60);
        lcd.clear()?;
        lcd.print("12345678\nabcdefgh")?;
        assert_eq!(trimmed_rows(&model), ["12345678", "abcdefgh"]);
        assert_clean(&model);
    }
    Ok(())
}

#[test]
fn the_wrong_nibble_order_skips_waits_and_times_out_after_eight_characters() {
    let config = Config::C216X21.with_status_order(NibbleOrder::HighFirst);
    let (model, mut lcd) = started(four_bit(Module::C216x21, config));
    lcd.set_busy_poll(true);
    assert_eq!(lcd.print("0123456789abcdef"), Err(Error::BusyTimeout));
    assert!(model.rows()[0].starts_with("01234567"));

    let (model, mut lcd) = started(four_bit(Module::C216x21, config));
    lcd.set_busy_poll(true);
    lcd.clear().and_then(|()| lcd.print("x")).unwrap();
    assert_eq!(model.faults()[0].kind, FaultKind::AccessWhileBusy);
}

#[test]
fn the_nibble_order_can_be_set_for_an_equivalent_controller() -> Outcome {
    let config = Config::C216X21.with_status_order(NibbleOrder::HighFirst);
    let (model, mut lcd) = four_bit(Module::C216x21, config);
    model.set_status_low_nibble_first(false);
    lcd.set_busy_poll(true);
    workload(&mut lcd)?;
    assert_workload_done(&model);
    assert_eq!(lcd.read_status()?.address, 0x41);
    Ok(())
}

#[test]
fn a_lent_bus_writes_and_reads() {
    let model = Nt7605Model::new(Module::C216x21, Wiring::FourBit);
    let mut bus = OpenDrainBus::new(four_pins(&model), model.rw_pin());
    let mut lcd = Nt7605::new(&mut bus, model.clock(), Config::C216X21);
    lcd.init().unwrap();
    lcd.print("AZ").unwrap();
    let mut codes = [0; 2];
    lcd.read_ram(0, 0, &mut codes).unwrap();
    assert_eq!(&codes, b"AZ");
    assert_clean(&model);
}
