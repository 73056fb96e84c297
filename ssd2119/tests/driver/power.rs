//! Power-up, sleep and re-initializing. The model warns of any wait that is too short.

use std::time::Duration;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ssd2119::{
    Config, Error, FrameRate, NoPin, Panel, Rotation, Ssd2119, Wsync, WsyncEdge,
    bus::{Parallel8080, Pins, Spi4},
};
use ssd2119_simulator::{
    GLASS_SIZE, Picture, Ssd2119Model,
    display::PowerState,
    trace::Word::{self, Command, Data},
};

use crate::{
    op::{Op, rect},
    random::sampler,
    rig::{Rig, assert_shows},
    wiring::Wiring,
};

/// The register writes among 4-wire words.
fn writes(words: &[Word]) -> Vec<(u32, u32)> {
    let write = |words: &[Word]| match *words {
        [Command(index), Data(high), Data(low)] if index != 0x22 => Some((index, high << 8 | low)),
        _ => None,
    };
    words.windows(3).filter_map(write).collect()
}

#[test]
fn power_up_follows_the_datasheet() {
    let mut rig = Rig::new::<Rgb565>(Wiring::Spi4, Config::new(), 512);
    let writes = writes(&rig.words(&[Op::Init]));
    rig.assert_right();

    let last_power_register = writes
        .iter()
        .rposition(|(index, _)| [0x03, 0x0C, 0x0D, 0x0E, 0x1E].contains(index));
    let mut sequence = writes[last_power_register.unwrap()..].to_vec();
    sequence.retain(|(index, _)| [0x00, 0x07, 0x10].contains(index));
    assert_eq!(
        sequence,
        [
            (0x07, 0x21),
            (0x00, 1),
            (0x07, 0x23),
            (0x10, 0),
            (0x07, 0x33)
        ]
    );
    assert_eq!(
        writes.last(),
        Some(&(0x07, 0x33)),
        "the RAM is cleared before it is shown"
    );
}

#[test]
fn sleep_keeps_the_picture_at_the_slowest_frame_rate() {
    let mut rig =
        Rig::started::<Rgb565>(Wiring::Spi4, Config::new().with_frame_rate(FrameRate::Hz50));
    rig.run(&sampler(1));
    assert_eq!(writes(&rig.words(&[Op::Sleep])), [(0x10, 1), (0x07, 0)]);
    assert_eq!(rig.model.power_state(), PowerState::Sleep);
    assert_eq!(writes(&rig.words(&[Op::Wake])), [(0x10, 0), (0x07, 0x33)]);
    assert_eq!(rig.words(&[Op::Wake]), []);
    rig.run(&[Op::Fill(rect(100, 100, 9, 9), 7)]);
    rig.assert_right();
}

#[test]
fn deep_sleep_wakes_black_with_its_settings() {
    let mut rig = Rig::spi();
    rig.run(&[Op::Scroll(17), Op::Clear(3)]);
    let entry = writes(&rig.words(&[Op::DeepSleep]));
    assert_eq!(entry, [(0x28, 6), (0x10, 1), (0x12, 0x2999), (0x07, 0)]);
    rig.run(&[Op::Sleep]);
    assert_eq!(rig.model.power_state(), PowerState::DeepSleep);
    rig.run(&[Op::Wake]);
    rig.run(&sampler(4));
    rig.assert_right();
}

#[test]
fn drawing_is_refused_while_the_chip_is_not_awake() {
    for (stop, error, restart) in [
        (Op::Sleep, Error::Asleep, Op::Wake),
        (Op::DeepSleep, Error::Asleep, Op::Wake),
        (Op::Raw(0x10, 1), Error::Asleep, Op::Wake),
        (Op::PowerOff, Error::NotInitialized, Op::Init),
    ] {
        let mut rig = Rig::spi();
        rig.run(&[stop]);
        for op in sampler(1).into_iter().chain([
            Op::Clear(1),
            Op::Raw(0x4E, 0),
            Op::WaitFor(WsyncEdge::ScanStarts),
        ]) {
            rig.assert_refused(&op, error);
        }
        rig.run(&[restart]);
        rig.run(&sampler(2));
        rig.assert_right();
    }
}

#[test]
fn power_calls_need_init() {
    let mut rig = Rig::new::<Rgb565>(Wiring::Spi4, Config::new(), 512);
    for op in [Op::Sleep, Op::DeepSleep, Op::Wake] {
        rig.assert_refused(&op, Error::NotInitialized);
    }
}

#[test]
fn power_off_waits_for_the_gate_supply() {
    let mut rig = Rig::spi();
    let before = rig.model.clock().now();
    assert_eq!(writes(&rig.words(&[Op::PowerOff])), [(0x10, 1), (0x07, 0)]);
    assert!(rig.model.clock().now() - before >= Duration::from_millis(500));
}

#[test]
fn settings_made_asleep_wait_for_wake() {
    let mut rig = Rig::spi();
    rig.run(&[Op::Clear(9), Op::Sleep]);
    assert_eq!(
        rig.words(&[
            Op::Scroll(5),
            Op::DisplayOn(true),
            Op::FrameRate(FrameRate::Hz80)
        ]),
        []
    );
    rig.run(&[Op::Wake]);
    rig.run(&sampler(1));
    rig.assert_right();
    assert_eq!(rig.model.register(0x25), 0xE000);
}

#[test]
fn init_restores_every_setting_after_a_brown_out() {
    let mut rig = Rig::spi();
    let drawing = sampler(1);
    rig.run(&[
        Op::Orient(Rotation::Deg270.into()),
        Op::Scroll(230),
        Op::Gamma(Panel::KENTEC_V2.gamma()),
        Op::Voltages(Panel::KENTEC_V2.voltages()),
        Op::FrameRate(FrameRate::Hz55),
        Op::Wsync(Wsync::Frames),
    ]);
    let settings = |model: &Ssd2119Model| -> Vec<u16> {
        (0..0x44)
            .filter(|&i| i != 0x11)
            .map(|i| model.register(i))
            .collect()
    };
    let before = settings(&rig.model);

    rig.model.inject_reset();
    rig.run(&[Op::Init]);
    rig.run(&drawing);
    rig.assert_right();
    assert_eq!(settings(&rig.model), before);
}

#[test]
fn init_needs_no_reset_pin_whatever_state_the_chip_was_left_in() {
    for last_words in [
        vec![
            Op::Scroll(99),
            Op::Inverted(true),
            Op::EightColors(true),
            Op::Fill(rect(9, 9, 9, 9), 1),
        ],
        vec![Op::Partial(vec![5..9, 100..120]), Op::Raw(0x0F, 40)],
        vec![Op::Sleep],
        vec![Op::DeepSleep],
    ] {
        let mut earlier_firmware = Rig::spi();
        earlier_firmware.run(&last_words);
        let model = earlier_firmware.model;

        let mut buffer = [0; 512];
        let mut display = Ssd2119::new(
            Spi4::new(model.spi(), model.dc_pin(), &mut buffer),
            NoPin,
            Config::new(),
        );
        display.init(&mut model.clock()).unwrap();
        display
            .fill_solid(&rect(1, 2, 30, 40), Rgb565::new(0, 20, 0))
            .unwrap();

        let mut expected = Picture::new(GLASS_SIZE);
        let Ok(()) = expected
            .color_converted()
            .fill_solid(&rect(1, 2, 30, 40), Rgb565::new(0, 20, 0));
        assert_shows(&model, &expected, &format!("{last_words:?}"));
    }
}

#[test]
fn wake_shows_the_picture_after_a_raw_write_ended_the_sleep() {
    let model = Ssd2119Model::new(ssd2119_simulator::Bus::I8080x16);
    let (mut pins, mut clock) = (Pins::new(model.data_pins::<16>()), model.clock());
    // The port and the bus are only lent.
    let mut bus = Parallel8080::new(&mut pins, model.dc_pin(), model.wr_pin());
    let mut display = Ssd2119::<_, Rgb565, _>::new(&mut bus, model.reset_pin(), Config::new());
    display.init(&mut clock).unwrap();
    let showing = model.power_state();
    display.sleep(&mut clock).unwrap();
    display.write_register(0x10, 0).unwrap();
    assert_eq!(model.power_state(), PowerState::DisplayOff);
    display.wake(&mut clock).unwrap();
    assert_eq!(model.power_state(), showing);
}
