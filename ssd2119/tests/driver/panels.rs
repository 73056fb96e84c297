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
fn the_default_keeps_the_t350t14s_limits_at_any_supply() {
    let volts = started(Config::new().panel).model.voltages();
    for supply_mv in [2500, 3300, 3600] {
        assert!((10_000..=16_000).contains(&(i32::from(volts.vgh_ratio) * supply_mv)));
        assert!((-16_000..=-9_000).contains(&(i32::from(volts.vgl_ratio) * supply_mv)));
        assert!(Voltages::new(Panel::T350T14.voltages().registers(), supply_mv as u16).is_ok());
    }
    let vcom_high = volts.vcomh_mv.unwrap() as i32;
    assert!((2500..=5000).contains(&vcom_high));
    assert!((-2500..=0).contains(&(vcom_high - volts.vcom_swing_mv.unwrap() as i32)));
}

#[test]
fn each_broken_limit_is_named() {
    let good = Panel::T350T14.voltages().registers();
    for (registers, supply_mv, error) in [
        (good, 2499, PanelError::Supply),
        (good, 3601, PanelError::Supply),
        (
            PowerRegisters {
                r03: 0x6064,
                ..good
            },
            3300,
            PanelError::GateSwing,
        ),
        (
            PowerRegisters {
                r03: 0x6C65,
                ..good
            },
            3300,
            PanelError::Reserved(0x03),
        ),
        (
            PowerRegisters { r0c: 6, ..good },
            3300,
            PanelError::Reserved(0x0C),
        ),
        (
            PowerRegisters { r0d: 16, ..good },
            3300,
            PanelError::Reserved(0x0D),
        ),
        (
            PowerRegisters { r0d: 0, ..good },
            3300,
            PanelError::SourceHeadroom,
        ),
        (
            PowerRegisters {
                r0e: 0x3700,
                ..good
            },
            3300,
            PanelError::Reserved(0x0E),
        ),
        (
            PowerRegisters {
                r1e: 0x00FF,
                ..good
            },
            3300,
            PanelError::Reserved(0x1E),
        ),
        (
            PowerRegisters {
                r0d: 13,
                r1e: 0x00BF,
                ..good
            },
            3300,
            PanelError::VcomHigh,
        ),
    ] {
        assert_eq!(
            Voltages::new(registers, supply_mv),
            Err(error),
            "{registers:X?}"
        );
    }
    for (i, index) in GAMMA_INDEXES.into_iter().enumerate() {
        let mut registers = [0; 10];
        registers[i] = if i < 8 { 0x0008 } else { 0x0010 };
        assert_eq!(Gamma::new(registers), Err(PanelError::Reserved(index)));
    }
}

#[test]
fn the_model_agrees_with_whatever_passes_the_checks() {
    let (mut rig, mut rng) = (Rig::spi(), fastrand::Rng::with_seed(1));
    let mut accepted = 0;
    for _ in 0..600 {
        let registers = PowerRegisters {
            r03: 0x6064 | rng.u16(..8) << 9,
            r0c: rng.u16(..7),
            r0d: rng.u16(..17),
            r0e: 0x2000 | rng.u16(..26) << 8,
            r1e: 0x80 | rng.u16(..64),
        };
        if let Ok(voltages) = Voltages::new(registers, 3300) {
            accepted += 1;
            rig.run(&[Op::Voltages(voltages)]);
            assert_eq!(rig.model.register(0x0D), registers.r0d);
            assert_eq!(
                (rig.model.faults(), rig.model.warnings()),
                (vec![], vec![]),
                "{registers:X?}"
            );
        }
    }
    assert!(accepted > 100);
}
