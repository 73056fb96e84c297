//! Presets against the values that their boards ship with, and the range checks.

use embedded_graphics::pixelcolor::Rgb565;
use ssd2119::{Config, Gamma, Panel, PanelError, PowerRegisters, Voltages};

use crate::{op::Op, rig::Rig, wiring::Wiring};

const GAMMA_INDEXES: [u8; 10] = [0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x3A, 0x3B];

fn started(panel: Panel) -> Rig {
    Rig::started::<Rgb565>(Wiring::Spi4, Config::new().with_panel(panel))
}

#[test]
#[rustfmt::skip]
fn presets_send_the_published_values() {
    let a = [0, 0x400, 0x106, 0x700, 0x002, 0x702, 0x707, 0x203, 0x1400, 0xF03];
    let b = [0, 0x303, 0x407, 0x301, 0x301, 0x403, 0x707, 0x400, 0xA00, 0x1000];
    let c = [0, 0x104, 0x100, 0x305, 0x505, 0x305, 0x707, 0x300, 0x1200, 0x800];
    let d = [0, 0x101, 0x100, 0x305, 0x707, 0x305, 0x707, 0x201, 0x1200, 0x900];
    for (panel, power, gamma) in [
        (Panel::KENTEC_BOOSTERPACK,     [0x6A64, 5, 0x7, 0x3100, 0xBA, 0x0D99, 0x3800], a),
        (Panel::KENTEC_V2,              [0x6A64, 5, 0xA, 0x2E00, 0xB2, 0x0999, 0x3800], b),
        (Panel::CRYSTALFONTZ,           [0x6A38, 3, 0xA, 0x2E00, 0xB7, 0x0D99, 0x3800], c),
        (Panel::CRYSTALFONTZ_HIGH_VCOM, [0x6A38, 3, 0xA, 0x2E00, 0xBE, 0x0999, 0x7800], c),
        (Panel::EFM32_KIT,              [0x6A38, 5, 0xD, 0x2D00, 0xBE, 0x0D99, 0x3800], d),
        (Panel::UMSH_8252MD,            [0x6A38, 4, 0x9, 0x2600, 0xAF, 0x0999, 0x3800], d),
    ] {
        let model = started(panel).model;
        assert_eq!([0x03, 0x0C, 0x0D, 0x0E, 0x1E, 0x12, 0x26].map(|i| model.register(i)), power);
        assert_eq!(GAMMA_INDEXES.map(|i| model.register(i)), gamma);
        assert_eq!(Gamma::new(gamma), Ok(panel.gamma()));
        assert_eq!(model.faults(), []);

        let checked = Voltages::new(panel.voltages().registers(), 3300);
        let over_the_limit = panel == Panel::EFM32_KIT;
        assert_eq!(checked.err(), over_the_limit.then_some(PanelError::VcomHigh));
    }
}

#[test]
fn the_default_keeps_the_t350t14s_limits_on_its_supplies() {
    let model = started(Config::new().panel).model;
    let volts = model.voltages();
    let gates = (volts.vgh_mv, volts.vgl_mv);
    assert_eq!(gates, (Some(11_220), Some(-11_220)));
    for supply_mv in [3050, 3300, 3600] {
        model.set_supply_mv(supply_mv);
        let volts = model.voltages();
        assert!((10_000..=16_000).contains(&volts.vgh_mv.unwrap()));
        assert!((-16_000..=-9_000).contains(&volts.vgl_mv.unwrap()));
        assert!((2500..=5000).contains(&volts.vcomh_mv.unwrap()));
        assert!((-2500..=0).contains(&volts.vcoml_mv.unwrap()));
        assert_eq!(model.warnings(), []);
    }
}

#[test]
fn each_preset_needs_the_supply_that_is_documented() {
    for (panel, supplies) in [
        (Panel::T350T14, 3050..=3600),
        (Panel::KENTEC_BOOSTERPACK, 2800..=3500),
        (Panel::KENTEC_V2, 3050..=3600),
        (Panel::CRYSTALFONTZ, 3050..=3600),
        (Panel::CRYSTALFONTZ_HIGH_VCOM, 3050..=3600),
        (Panel::UMSH_8252MD, 2950..=3300),
    ] {
        for supply_mv in (2400..3700).step_by(50) {
            let checked = Voltages::new(panel.voltages().registers(), supply_mv);
            let expected = supplies.contains(&supply_mv);
            assert_eq!(checked.is_ok(), expected, "{panel:X?} on {supply_mv} mV");
        }
    }
}

#[test]
fn each_broken_limit_is_named() {
    use PanelError::*;
    for ([r03, r0c, r0d, r0e, r1e], supply_mv, error) in [
        ([0x6C64, 3, 0xA, 0x2E00, 0xB7], 2499, Supply),
        ([0x6C64, 3, 0xA, 0x2E00, 0xB7], 3601, Supply),
        ([0x6C65, 3, 0xA, 0x2E00, 0xB7], 3300, Reserved(0x03)),
        ([0x6C64, 6, 0xA, 0x2E00, 0xB7], 3300, Reserved(0x0C)),
        ([0x6C64, 3, 0x10, 0x2E00, 0xB7], 3300, Reserved(0x0D)),
        ([0x6C64, 3, 0xA, 0x3700, 0xB7], 3300, Reserved(0x0E)),
        ([0x6C64, 3, 0xA, 0x2E00, 0xFF], 3300, Reserved(0x1E)),
        ([0x6064, 3, 0xA, 0x2E00, 0xB7], 3300, GateSwing),
        ([0x6464, 5, 0xA, 0x2E00, 0xB7], 3600, GateHigh),
        ([0x6C64, 3, 0x3, 0x2E00, 0xB7], 2500, GateHigh),
        ([0x6464, 3, 0xA, 0x2E00, 0xB7], 3300, GateLow),
        ([0x6C64, 3, 0x0, 0x2E00, 0xB7], 3300, SourceHeadroom),
        ([0x6C64, 3, 0xA, 0x2E00, 0xB7], 2500, SourceHeadroom),
        ([0x6C64, 5, 0xF, 0x2E00, 0xB7], 2500, SourceHeadroom),
        ([0x6C64, 3, 0xD, 0x2E00, 0xBF], 3300, VcomHigh),
        ([0x6C64, 3, 0xA, 0x2E00, 0x80], 3300, VcomHeadroom),
        ([0x6C64, 5, 0xF, 0x3600, 0xB7], 3600, VcomSwing),
    ] {
        #[rustfmt::skip]
        let registers = PowerRegisters { r03, r0c, r0d, r0e, r1e };
        let checked = Voltages::new(registers, supply_mv);
        assert_eq!(checked, Err(error), "{registers:X?} on {supply_mv} mV");
    }
    for (i, index) in GAMMA_INDEXES.into_iter().enumerate() {
        let mut registers = [0; 10];
        registers[i] = if i < 8 { 0x0008 } else { 0x0010 };
        assert_eq!(Gamma::new(registers), Err(PanelError::Reserved(index)));
    }
}

#[test]
fn values_are_refused_exactly_when_the_model_finds_a_limit_broken() {
    let (mut rig, mut rng) = (Rig::spi(), fastrand::Rng::with_seed(1));
    let mut accepted = 0;
    for _ in 0..3000 {
        let vdv = rng.choice((0..0x0F).chain(0x10..0x17).collect::<Vec<_>>());
        let registers = PowerRegisters {
            r03: 0x6064 | rng.u16(..8) << 9,
            r0c: rng.u16(..6),
            r0d: rng.u16(..16),
            r0e: u16::from(rng.u8(..8) > 0) << 13 | vdv.unwrap() << 8,
            r1e: u16::from(rng.u8(..4) > 0) << 7 | rng.u16(32..64),
        };
        let supply_mv = rng.u16(2450..3650);
        rig.model.set_supply_mv(supply_mv);
        let checked = Voltages::new(registers, supply_mv);
        match checked {
            Ok(voltages) => rig.run(&[Op::Voltages(voltages)]),
            Err(_) => rig.run(&[
                Op::Raw(0x03, registers.r03),
                Op::Raw(0x0C, registers.r0c),
                Op::Raw(0x0D, registers.r0d),
                Op::Raw(0x0E, registers.r0e),
                Op::Raw(0x1E, registers.r1e),
            ]),
        }
        let warnings = rig.model.warnings();
        assert_eq!(
            checked.is_ok(),
            warnings.is_empty(),
            "{registers:X?}: {checked:?}, but {warnings:?}"
        );
        accepted += u32::from(checked.is_ok());
    }
    assert_eq!(rig.model.faults(), []);
    assert!(accepted > 300, "{accepted}");
}
