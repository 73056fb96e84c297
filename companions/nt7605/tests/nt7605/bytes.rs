//! Literal bytes and times from the module specifications.

use embedded_hal::delay::DelayNs;
use nt7605::{Config, Direction, Error, Nt7605};
use ssd2119_simulator::LcdWrite::{Command, Data};
use ssd2119_simulator::Nt7605Model;
use ssd2119_simulator::character_lcd::{FaultKind, Module, Wiring};

use crate::rig::*;

#[test]
fn init_on_8_bits_is_the_long_form() -> Outcome {
    for (module, config) in PRESETS {
        let (model, mut lcd) = eight_bit(module, config);
        assert_eq!(model.operations(), 0, "`new` does no I/O");
        lcd.init()?;
        let expected = [0x30, 0x30, 0x30, 0x38, 0x08, 0x01, 0x06, 0x0C];
        assert_eq!(model.take_writes(), expected.map(Command));
        assert_clean(&model);
    }
    Ok(())
}

#[test]
fn init_on_4_bits_works_with_read_write_tied_low() -> Outcome {
    for (module, config) in PRESETS {
        let model = Nt7605Model::new(module, Wiring::FourBit);
        let mut lcd = Nt7605::new(four_pins(&model), model.clock(), config);
        lcd.init()?;
        let expected = [3, 3, 3, 2, 2, 8, 0, 8, 0, 1, 0, 6, 0, 0xC];
        assert_eq!(model.take_writes(), expected.map(Command));
        assert_eq!(model.clock().now_ms(), 59);
        lcd.print("K")?;
        assert_eq!(model.take_writes(), [Data(0x4), Data(0xB)]);
        assert_clean(&model);
    }
    Ok(())
}

#[test]
fn every_instruction_has_its_byte() -> Outcome {
    type Call = fn(&mut Lcd<8>) -> Outcome;
    let calls: [(Call, &[u8]); 16] = [
        (|lcd| lcd.clear(), &[0x01]),
        (|lcd| lcd.home(), &[0x02]),
        (|lcd| lcd.set_cursor_visible(true), &[0x0E]),
        (|lcd| lcd.set_blink(true), &[0x0F]),
        (|lcd| lcd.set_display_on(false), &[0x0B]),
        (|lcd| lcd.set_cursor_visible(false), &[0x09]),
        (|lcd| lcd.move_cursor(Direction::Right), &[0x14]),
        (|lcd| lcd.move_cursor(Direction::Left), &[0x10]),
        (|lcd| lcd.shift_display(Direction::Left), &[0x18]),
        (|lcd| lcd.shift_display(Direction::Right), &[0x1C]),
        (|lcd| lcd.set_position(39, 0), &[0xA7]),
        (|lcd| lcd.set_position(0, 1), &[0xC0]),
        (|lcd| lcd.set_auto_shift(true), &[0x07]),
        (|lcd| lcd.set_text_direction(Direction::Left), &[0x05]),
        (|lcd| lcd.set_auto_shift(false), &[0x04]),
        (|lcd| lcd.clear(), &[0x01, 0x04, 0x8F]),
    ];
    let (model, mut lcd) = started(eight_bit(Module::C216x21, Config::C216X21));
    for (call, expected) in calls {
        call(&mut lcd)?;
        assert_eq!(
            model.take_writes(),
            Vec::from_iter(expected.iter().copied().map(Command))
        );
    }
    assert_clean(&model);
    Ok(())
}

#[test]
fn text_costs_one_write_a_cell_and_one_address_a_row() -> Outcome {
    let (model, mut lcd) = started(eight_bit(Module::C216x21, Config::C216X21));
    lcd.print("Hi\n°")?;
    assert_eq!(
        model.take_writes(),
        [Data(0x48), Data(0x69), Command(0xC0), Data(0xDF)]
    );
    Ok(())
}

#[test]
fn each_preset_waits_its_own_modules_times() -> Outcome {
    let times = [[1640, 40, 40], [1640, 40, 40], [1530, 39, 43]];
    for ((module, config), expected_us) in PRESETS.into_iter().zip(times) {
        let (model, mut lcd) = started(eight_bit(module, config.with_margin_percent(0)));
        let mut time_us = |call: fn(&mut Lcd<8>) -> Outcome| {
            let start = model.clock().now();
            call(&mut lcd).map(|()| (model.clock().now() - start).as_micros())
        };
        let measured = [
            time_us(|lcd| lcd.clear())?,
            time_us(|lcd| lcd.set_blink(true))?,
            time_us(|lcd| lcd.print("x").map(drop))?,
        ];
        // The three phases of the E cycle each take a whole microsecond.
        assert_eq!(measured, expected_us.map(|us| us + 3));
        assert_clean(&model);
    }
    Ok(())
}

#[test]
fn the_default_margin_covers_a_slow_oscillator_and_no_margin_does_not() -> Outcome {
    for (module, config) in PRESETS {
        let (model, mut lcd) = four_bit(module, config);
        model.set_oscillator_khz(190);
        lcd.init()?;
        lcd.print("slow")?;
        assert_eq!(trimmed_rows(&model), ["slow", ""]);
        assert_clean(&model);

        let (model, mut lcd) = four_bit(module, config.with_margin_percent(0));
        model.set_oscillator_khz(190);
        lcd.init()?;
        assert_eq!(model.faults()[0].kind, FaultKind::AccessWhileBusy);
    }
    Ok(())
}

#[test]
fn glyph_cursor_and_blink_show_on_the_glass() -> Outcome {
    let (model, mut lcd) = started(four_bit(Module::Tmbc08265, Config::TMBC08265));
    let cell = |column: usize| -> [u8; 8] {
        let glass = model.glass();
        let light = glass.pixels()[glass.pixels().len() - 1];
        std::array::from_fn(|y| {
            let dots = &glass.pixels()[y * 40 + column * 5..][..5];
            dots.iter()
                .fold(0, |row, &dot| row << 1 | u8::from(dot != light))
        })
    };
    let flag = [0x10, 0x1C, 0x1F, 0x1C, 0x10, 0x10, 0x10, 0x00];
    lcd.set_glyph(7, flag)?;
    lcd.print("\x07")?;
    lcd.set_cursor_visible(true)?;
    assert_eq!([cell(0), cell(1)], [flag, [0, 0, 0, 0, 0, 0, 0, 0x1F]]);

    lcd.set_cursor_visible(false)?;
    lcd.set_blink(true)?;
    assert_eq!(cell(1), [0x1F; 8]);
    model.clock().delay_ms(410);
    assert_eq!(cell(1), [0; 8]);

    lcd.set_display_on(false)?;
    assert_eq!(cell(0), [0; 8]);
    Ok(())
}

#[test]
fn bad_arguments_are_named_and_send_nothing() {
    let (model, mut lcd) = started(eight_bit(Module::C216x21, Config::C216X21));
    let before = model.operations();
    for (column, row) in [(40, 0), (0, 2), (255, 255)] {
        assert_eq!(
            lcd.set_position(column, row),
            Err(Error::PositionOutOfRange)
        );
        assert_eq!(
            lcd.read_ram(column, row, &mut []),
            Err(Error::PositionOutOfRange)
        );
    }
    assert_eq!(
        lcd.read_ram(39, 1, &mut [0; 2]),
        Err(Error::PositionOutOfRange)
    );
    assert_eq!(
        lcd.move_cursor(Direction::Left),
        Err(Error::PositionOutOfRange)
    );
    for slot in [8, 255] {
        assert_eq!(lcd.set_glyph(slot, [0; 8]), Err(Error::SlotOutOfRange));
        assert_eq!(lcd.set_glyph_char(slot, None), Err(Error::SlotOutOfRange));
        assert_eq!(lcd.read_glyph(slot), Err(Error::SlotOutOfRange));
    }
    assert_eq!(model.operations(), before);
}
