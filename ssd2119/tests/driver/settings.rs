//! What each setting does to the glass.
#![allow(
    clippy::single_range_in_vec_init,
    reason = "one band is a list of one range"
)]

use std::time::Duration;

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666, Rgb888},
    prelude::*,
};
use embedded_hal::digital::InputPin;
use ssd2119::{Config, Error, FrameRate, Ssd2119, Wsync, WsyncEdge, bus::Spi4};
use ssd2119_simulator::{Bus as Straps, GLASS_SIZE, Picture, Ssd2119Model, display::PowerState};

use crate::{
    op::{Image, Op, rect, refused},
    random::sampler,
    reference::orientations,
    rig::{Rig, assert_shows},
    wiring::Wiring,
};

fn noise() -> Op {
    Op::Contiguous(rect(0, 0, 320, 320), Image::endless(0))
}

/// Checks that the glass shows each drawn color through `effect`, which works on six bits.
#[track_caller]
fn assert_effect(rig: &Rig, effect: fn([u8; 3]) -> [u8; 3]) {
    let expected = Picture::from_fn(GLASS_SIZE, |point| {
        let drawn = Rgb666::from(rig.reference.glass.pixel(point).unwrap());
        let [r, g, b] = effect([drawn.r(), drawn.g(), drawn.b()]);
        Rgb666::new(r, g, b).into()
    });
    assert_shows(&rig.model, &expected, "");
}

#[test]
fn inversion_eight_colors_and_blanking_leave_the_ram_alone() {
    let mut rig = Rig::spi();
    rig.run(&[noise(), Op::Inverted(true)]);
    assert_effect(&rig, |color| color.map(|level| 63 - level));
    rig.run(&[Op::Inverted(false), Op::EightColors(true)]);
    assert_effect(&rig, |color| color.map(|level| level / 32 * 63));
    rig.run(&[Op::EightColors(false), Op::DisplayOn(false)]);
    rig.run(&sampler(1));
    assert_eq!(rig.model.power_state(), PowerState::DisplayOff);
    rig.run(&[Op::DisplayOn(true)]);
    rig.assert_right();
}

#[test]
fn the_config_can_swap_red_and_blue_and_invert() {
    let mut rig = Rig::started::<Rgb666>(
        Wiring::Spi4,
        Config::new().with_bgr(true).with_inverted(true),
    );
    rig.run(&[noise()]);
    assert_effect(&rig, |[r, g, b]| [63 - b, 63 - g, 63 - r]);
}

#[test]
fn scrolling_moves_the_picture_towards_the_origin_in_every_orientation() {
    for orientation in orientations() {
        let mut rig =
            Rig::started::<Rgb565>(Wiring::Spi4, Config::new().with_orientation(orientation));
        rig.run(&[noise()]);
        for lines in [1, 239, 240, -7, i32::MIN, i32::MAX] {
            rig.run(&[Op::Scroll(lines)]);
            rig.assert_right();
        }
        rig.run(&[Op::blit(rect(0, 0, 240, 240), 9)]);
        rig.assert_right();
    }
}

#[test]
fn the_getters_follow_the_orientation() {
    let model = Ssd2119Model::new(Straps::Spi4);
    let mut buffer = [0; 3];
    let mut display: Ssd2119<_, Rgb565, _> = Ssd2119::new(
        Spi4::new(model.spi(), model.dc_pin(), &mut buffer),
        model.reset_pin(),
        Config::new(),
    );
    display.set_scroll(-10).unwrap();
    let seen: Vec<_> = orientations()
        .map(|orientation| {
            display.set_orientation(orientation);
            assert_eq!(
                (display.orientation(), display.size()),
                (orientation, orientation.size())
            );
            (display.size().width, display.scroll())
        })
        .collect();
    assert_eq!(
        seen,
        [
            (320, 230),
            (320, 230),
            (240, 230),
            (240, 10),
            (320, 10),
            (320, 10),
            (240, 10),
            (240, 230)
        ]
    );
    assert!(!display.is_awake());
    assert_eq!(display.release().0.release().2.len(), 3);
}

#[test]
fn partial_display_drives_only_its_bands_in_every_orientation() {
    for orientation in orientations() {
        let mut rig =
            Rig::started::<Rgb565>(Wiring::Spi4, Config::new().with_orientation(orientation));
        rig.run(&[noise()]);
        for bands in [
            vec![0..1],
            vec![200..240, 10..50],
            vec![0..100, 100..239],
            vec![0..240],
        ] {
            rig.run(&[Op::Partial(bands.clone())]);
            let mut expected = rig.reference.glass.clone();
            for point in rect(0, 0, orientation.size().width, orientation.size().height).points() {
                let line = if orientation.size().width == 240 {
                    point.x
                } else {
                    point.y
                };
                if !bands.iter().any(|band| band.contains(&(line as u16))) {
                    expected.set_pixel(rig.reference.on_glass(point), Rgb888::WHITE);
                }
            }
            assert_shows(&rig.model, &expected, &format!("{orientation:?} {bands:?}"));
        }
        rig.run(&[Op::Partial(vec![1..2, 3..4]), Op::Partial(vec![])]);
        rig.assert_right();
    }
}

#[test]
fn bands_that_the_chip_does_not_define_are_refused() {
    let mut rig = Rig::spi();
    let backwards = std::ops::Range { start: 9, end: 3 };
    for bands in [
        vec![5..5],
        vec![backwards],
        vec![0..241],
        vec![0..u16::MAX, 0..u16::MAX],
        vec![0..10, 9..20],
        vec![0..120, 120..240],
        vec![0..1, 2..3, 4..5],
    ] {
        rig.assert_refused(&Op::Partial(bands), Error::InvalidBands);
    }
    rig.run(&[Op::Scroll(1)]);
    rig.assert_refused(&Op::Partial(vec![0..9]), Error::ScrollWithPartial);
    rig.run(&[Op::Scroll(0), Op::Partial(vec![0..9])]);
    rig.assert_refused(&Op::Scroll(1), Error::ScrollWithPartial);
}

#[test]
fn each_frame_rate_is_what_its_name_says() {
    use FrameRate::*;
    let mut rig = Rig::spi();
    for (rate, hz) in [Hz50, Hz55, Hz60, Hz65, Hz70, Hz75, Hz80]
        .into_iter()
        .zip((50..).step_by(5))
    {
        // Even if a raw write has locked the register.
        rig.run(&[Op::Raw(0x28, 0), Op::FrameRate(rate)]);
        assert!(
            (rig.model.frame_rate_hz() - f64::from(hz)).abs() < 1.0,
            "{rate:?}"
        );
    }
    rig.assert_right();
}

#[test]
fn waiting_for_wsync_returns_just_after_the_edge() {
    let mut rig = Rig::spi();
    rig.run(&[Op::Wsync(Wsync::Frames)]);
    let (clock, mut pin) = (rig.model.clock(), rig.model.wsync_pin());
    for rate in [FrameRate::Hz50, FrameRate::Hz80] {
        rig.run(&[Op::FrameRate(rate)]);
        let frame = Duration::from_secs_f64(rig.model.frame_rate_hz().recip());
        for (edge, level) in [
            (WsyncEdge::BlankingStarts, true),
            (WsyncEdge::ScanStarts, false),
        ] {
            rig.run(&[Op::WaitFor(edge)]);
            let first = clock.now();
            rig.run(&[Op::WaitFor(edge)]);
            assert!((clock.now() - first).abs_diff(frame) < Duration::from_micros(50));
            assert_eq!(pin.is_high(), Ok(level));
        }
    }
    rig.assert_right();
}

#[test]
fn waiting_for_wsync_has_a_limit() {
    let mut rig = Rig::spi();
    let wait = Op::WaitFor(WsyncEdge::BlankingStarts);
    rig.assert_refused(&wait, Error::NoWsync);
    rig.run(&[Op::Wsync(Wsync::FramesAndLines)]);
    assert_eq!(rig.model.register(0x02), 0x0F00);
    rig.assert_refused(&wait, Error::NoWsync);

    // The scan stops behind the driver's back.
    rig.run(&[Op::Wsync(Wsync::Frames), Op::Raw(0x07, 0)]);
    let before = rig.model.clock().now();
    assert_eq!(rig.attempt(&wait), refused(Error::NoWsync));
    assert!(rig.model.clock().now() - before < Duration::from_millis(100));
}

#[test]
fn no_raw_write_reaches_the_otp() {
    let mut rig = Rig::spi();
    for (index, value) in [
        (0x28, 0x000A),
        (0x29, 0x80C0),
        (0x28, 0x800A),
        (0x28, 0x000E),
        (0x29, 0),
        (0x22, 0),
    ] {
        rig.assert_refused(&Op::Raw(index, value), Error::ForbiddenRegister);
    }
}

#[test]
fn drawing_survives_raw_writes_to_the_addressing_registers() {
    let mut rig = Rig::spi();
    for (seed, (index, value)) in (0..).zip([
        (0x11, 0x4008),
        (0x44, 0x0101),
        (0x45, 300),
        (0x46, 0),
        (0x4E, 7),
    ]) {
        rig.run(&[Op::Fill(rect(5, 5, 20, 20), seed), Op::Raw(index, value)]);
        assert_eq!(rig.model.register(index), value);
        rig.run(&[Op::Fill(rect(5, 5, 20, 20), seed + 9)]);
        rig.assert_right();
    }
}
