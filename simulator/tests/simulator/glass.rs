//! What the glass shows, and what the registers come to.

use crate::host::{Host, black, lit, rgb666};
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use ssd2119_simulator::{Bus, GLASS_SIZE, Picture, Ssd2119Model, display::PowerState};
use std::collections::HashSet;

fn is_blank(model: &Ssd2119Model) -> bool {
    model.glass() == Picture::filled(GLASS_SIZE, Rgb888::WHITE)
}

fn is_noise(model: &Ssd2119Model) -> bool {
    model.ram().pixels().iter().collect::<HashSet<_>>().len() > 50_000
}

#[test]
fn r01_places_the_ram_origin() {
    let origins = [
        (0x72EF, (0, 0)),
        (0x30EF, (319, 239)),
        (0x70EF, (0, 239)),
        (0x32EF, (319, 0)),
    ];
    for (output, (x, y)) in origins {
        let model = lit(Bus::I8080x16);
        model.set(&[(0x01, output)]);
        model.draw(0, 0, &[0xF800]);
        assert_eq!(model.at(x, y), Rgb888::RED, "R01={output:04X}");
        model.assert_clean();
    }
}

#[test]
fn bgr_rev_and_eight_colors_change_the_color() {
    let effects = [
        ((0x01, 0x7AEF), rgb666(2, 40, 63)),
        ((0x01, 0x52EF), rgb666(0, 23, 61)),
        ((0x07, 0x003B), Rgb888::YELLOW),
    ];
    for (write, color) in effects {
        let model = lit(Bus::I8080x16);
        model.set(&[write]);
        model.draw(0, 0, &[0xFD01]);
        assert_eq!(model.at(0, 0), color);
        model.assert_clean();
    }
}

#[test]
fn scan_settings_move_a_row() {
    let moves: [(&[(u8, u16)], i32); 8] = [
        (&[(0x41, 4)], 10),
        (&[(0x41, 4), (0x07, 0x0233)], 6),
        (&[(0x41, 11), (0x07, 0x0433)], 239),
        (&[(0x41, 4), (0x07, 0x0233), (0x01, 0x70EF)], 233),
        (&[(0x0F, 235)], 5),
        (&[(0x01, 0x62EF)], 11),
        (&[(0x01, 0x76EF)], 20),
        (&[(0x01, 0x70EF)], 229),
    ];
    for (writes, y) in moves {
        let model = black();
        model.draw(0, 10, &[0xF800]);
        model.set(writes);
        assert_eq!(model.at(0, y), Rgb888::RED, "{writes:04X?}");
        model.assert_clean();
    }
}

#[test]
fn only_the_lines_of_a_screen_are_driven() {
    let model = black();
    let driven = || {
        let glass = model.glass();
        (0..240)
            .filter(|&y| glass.pixel(Point::new(0, y)) == Some(Rgb888::BLACK))
            .collect::<Vec<_>>()
    };
    model.set(&[(0x48, 3), (0x49, 5), (0x4A, 100), (0x4B, 101)]);
    assert_eq!(driven(), [3, 4, 5]);
    model.set(&[(0x07, 0x0133)]);
    assert_eq!(driven(), [3, 4, 5, 100, 101]);
    model.set(&[(0x01, 0x7264)]);
    assert_eq!(driven(), [3, 4, 5, 100]);
    model.assert_clean();
}

#[test]
fn display_off_and_sleep_blank_the_glass_and_keep_ram() {
    let ways = [
        ((0x07, 0x0031), PowerState::DisplayOff),
        ((0x07, 0x0023), PowerState::DisplayOff),
        ((0x00, 0x0000), PowerState::DisplayOff),
        ((0x11, 0x6930), PowerState::DisplayOff),
        ((0x10, 0x0001), PowerState::Sleep),
    ];
    for ((index, value), state) in ways {
        let model = black();
        let before = model.register(index);
        model.set(&[(index, value)]);
        assert_eq!((model.power_state(), is_blank(&model)), (state, true));
        model.set(&[(index, before)]);
        assert_eq!(model.glass(), Picture::new(GLASS_SIZE));
    }
}

#[test]
fn deep_sleep_loses_ram_and_keeps_registers() {
    let model = black();
    model.set(&[
        (0x28, 0x0006),
        (0x10, 0x0001),
        (0x12, 0x2999),
        (0x07, 0x0000),
    ]);
    assert_eq!(model.power_state(), PowerState::DeepSleep);
    model.wait_ms(25);
    model.set(&[(0x12, 0x0999), (0x10, 0x0000), (0x07, 0x0033)]);
    assert_eq!(
        (model.power_state(), model.register(0x01)),
        (PowerState::DisplayOn, 0x72EF)
    );
    assert!(is_noise(&model));
    model.assert_clean();
}

#[test]
fn a_brown_out_is_like_power_up() {
    let browned_out = black();
    browned_out.inject_reset();
    for model in [browned_out, Ssd2119Model::new(Bus::Spi4)] {
        assert!(is_blank(&model) && is_noise(&model));
        assert_eq!(
            [0x01, 0x11, 0x46].map(|index| model.register(index)),
            [0x3AEF, 0x6230, 0x013F]
        );
        assert_eq!(model.power_state(), PowerState::Sleep);
    }
}

#[test]
fn frame_rates_are_within_a_hertz_of_the_table() {
    let model = lit(Bus::Spi4);
    for (value, hertz) in [
        (0x0000, 50),
        (0x2000, 55),
        (0x5000, 60),
        (0x8000, 65),
        (0xA000, 70),
        (0xC000, 75),
        (0xE000, 80),
    ] {
        model.set(&[(0x25, value)]);
        assert!(
            (model.frame_rate_hz() - f64::from(hertz)).abs() < 1.0,
            "R25={value:04X}"
        );
    }
}

#[test]
fn voltages_follow_the_field_tables() {
    let model = lit(Bus::Spi4);
    assert_eq!(model.voltages().vcomh_mv, None);
    model.set(&[
        (0x0C, 0x0005),
        (0x0D, 0x000A),
        (0x0E, 0x2E00),
        (0x1E, 0x00B2),
        (0x12, 0x0999),
    ]);
    let voltages = model.voltages();
    assert_eq!(
        (voltages.vgh_ratio, voltages.vgl_ratio, voltages.core_mv),
        (5, -3, 1700)
    );
    assert_eq!((voltages.vcix2_mv, voltages.vlcd63_mv), (Some(6100), 4670));
    assert_eq!(
        (voltages.vcomh_mv, voltages.vcom_swing_mv),
        (Some(4016), Some(4763))
    );
}

/// Worked by hand: VCIX2 aims at 5.7 V, and reaches 85% of twice 3.3 V, which is 5.61 V.
#[test]
fn gate_voltages_are_pumped_from_vcix2() {
    let model = lit(Bus::Spi4);
    model.set(&[(0x0C, 3), (0x0D, 0x000A), (0x0E, 0x2E00), (0x1E, 0x00B7)]);
    let levels = [
        (16_830, -13_530),
        (16_830, -11_220),
        (16_830, -5_610),
        (14_520, -14_520),
        (14_520, -11_220),
        (14_520, -8_910),
        (11_220, -11_220),
        (11_220, -7_920),
    ];
    for (bt, (vgh, vgl)) in (0..).zip(levels) {
        model.set(&[(0x03, 0x6064 | bt << 9)]);
        let voltages = model.voltages();
        assert_eq!((voltages.vgh_mv, voltages.vgl_mv), (Some(vgh), Some(vgl)));
        assert_eq!(model.warnings().len(), usize::from(bt == 0 || bt == 2));
    }
    assert_eq!(model.voltages().vcoml_mv, Some(-738));

    model.set_supply_mv(3600);
    assert_eq!(model.voltages().boosted_mv, Some(5700));
    model.set_supply_mv(2500);
    let expected = "on a supply of 2500 mV, \
        VCIX2 minus VLCD63 is -420 mV and must be at least 500 mV; \
        VGH is 8500 mV and must be at least 9000 mV";
    assert_eq!(model.warnings()[0].message, expected);
}
