//! The four RGB modes.

use crate::host::{Host, lit, rgb666};
use embedded_graphics_core::prelude::*;
use ssd2119_simulator::display::{Edge, FaultKind, PowerState, RgbLevels, WarningKind};
use ssd2119_simulator::{Bus, Ssd2119Model};

const SYNC_MODE: u16 = 0x4630;
const DEN_MODE: u16 = 0x4E30;
const DOT_CLOCK_SCANS: u16 = 0x0100;
const IDLE: RgbLevels = RgbLevels {
    hsync: true,
    vsync: true,
    den: true,
    data: 0,
};

/// A host's video timing, for the porches after reset. Its picture has one pixel, at (2, 1).
#[derive(Clone, Copy)]
struct Video {
    words: &'static [u32],
    hz: u32,
    edge: Edge,
    front_clocks: isize,
    lines: usize,
    /// HSYNC, VSYNC and DEN, when active.
    active: [bool; 3],
    uses_den: bool,
}

const VIDEO: Video = Video {
    words: &[0x2_D4F1],
    hz: 5_500_000,
    edge: Edge::Rising,
    front_clocks: 0,
    lines: 245,
    active: [false, false, true],
    uses_den: false,
};

impl Video {
    fn play(self, model: &Ssd2119Model, frames: usize) {
        let mut port = model.rgb_port(self.hz, self.edge);
        let length = self.words.len();
        for line in (0..self.lines).cycle().take(frames * self.lines) {
            for clock in 0..(30 + 320 * length).saturating_add_signed(self.front_clocks) {
                let visible = (4..244).contains(&line) && (30..30 + 320 * length).contains(&clock);
                let word = clock
                    .checked_sub(30 + 2 * length)
                    .filter(|_| line == 5)
                    .and_then(|at| self.words.get(at));
                port.tick(RgbLevels {
                    hsync: (clock < 2) == self.active[0],
                    vsync: (line < 2) == self.active[1],
                    den: (visible || !self.uses_den) == self.active[2],
                    data: word.copied().unwrap_or(0),
                });
            }
        }
    }
}

fn set_up(bus: Bus, writes: &[(u8, u16)]) -> Ssd2119Model {
    let model = lit(bus);
    model.set(writes);
    model.index(0x22);
    model
}

#[track_caller]
fn assert_pixel_at(model: &Ssd2119Model, x: i32, y: i32) {
    let mut expected = ssd2119_simulator::Picture::new(ssd2119_simulator::GLASS_SIZE);
    expected.set_pixel(Point::new(x, y), rgb666(0x2D, 0x13, 0x31));
    assert_eq!(model.glass().diff(&expected), None);
}

#[test]
fn each_wire_format_gives_the_same_color() {
    let formats: [(Bus, &[u32]); 4] = [
        (Bus::Rgb6, &[0x2D, 0x13, 0x31]),
        (Bus::Rgb9, &[0x16A, 0x18B]),
        (Bus::Rgb16, &[0xB278]),
        (Bus::Rgb18, &[0x2_D4F1]),
    ];
    for (bus, words) in formats {
        let by_den = set_up(bus, &[(0x11, DEN_MODE)]);
        Video {
            words,
            uses_den: true,
            front_clocks: 7,
            ..VIDEO
        }
        .play(&by_den, 2);
        assert_pixel_at(&by_den, 2, 1);
        by_den.assert_clean();

        let by_sync = set_up(bus, &[(0x11, SYNC_MODE)]);
        Video { words, ..VIDEO }.play(&by_sync, 2);
        assert_pixel_at(&by_sync, 2, 1);
        let unknown = (bus.width() < 16).then_some(FaultKind::RgbUnknownPorch);
        assert_eq!(by_sync.fault_kinds(), Vec::from_iter(unknown));
    }
}

#[test]
fn porches_and_polarities_follow_the_registers() {
    let model = set_up(
        Bus::Rgb18,
        &[
            (0x11, SYNC_MODE),
            (0x15, 0xB01B),
            (0x16, 0x001A),
            (0x17, 0x0002),
        ],
    );
    Video {
        edge: Edge::Falling,
        active: [true; 3],
        ..VIDEO
    }
    .play(&model, 2);
    assert_pixel_at(&model, 5, 2);
    model.assert_clean();

    let model = set_up(Bus::Rgb18, &[(0x11, DEN_MODE), (0x15, 0xB014)]);
    Video {
        uses_den: true,
        active: [false; 3],
        ..VIDEO
    }
    .play(&model, 1);
    assert_pixel_at(&model, 2, 1);
}

#[test]
fn den_mode_fills_the_window() {
    let model = set_up(
        Bus::Rgb18,
        &[(0x11, DEN_MODE), (0x44, 0x0908), (0x45, 4), (0x46, 4)],
    );
    let mut port = model.rgb_port(VIDEO.hz, Edge::Rising);
    (1..=3).for_each(|data| port.tick(RgbLevels { data, ..IDLE }));
    assert_eq!(
        [model.at(4, 8), model.at(4, 9)],
        [rgb666(0, 0, 3), rgb666(0, 0, 2)]
    );
}

#[test]
fn on_the_dot_clock_the_picture_takes_ten_frames() {
    let model = set_up(
        Bus::Rgb18,
        &[(0x00, 0), (0x11, SYNC_MODE | DOT_CLOCK_SCANS)],
    );
    VIDEO.play(&model, 9);
    assert_eq!(model.power_state(), PowerState::DisplayOff);
    VIDEO.play(&model, 1);
    assert_pixel_at(&model, 2, 1);
    model.assert_clean();
}

#[test]
fn wrong_video_is_a_fault() {
    let mistakes = [
        (
            Video {
                hz: 8_200_001,
                ..VIDEO
            },
            FaultKind::RgbTiming,
        ),
        (
            Video {
                hz: 999_999,
                ..VIDEO
            },
            FaultKind::RgbTiming,
        ),
        (
            Video {
                front_clocks: -1,
                ..VIDEO
            },
            FaultKind::RgbTiming,
        ),
        (
            Video {
                lines: 244,
                ..VIDEO
            },
            FaultKind::RgbTiming,
        ),
        (
            Video {
                edge: Edge::Falling,
                ..VIDEO
            },
            FaultKind::RgbPolarity,
        ),
        (
            Video {
                active: [true, false, true],
                ..VIDEO
            },
            FaultKind::RgbPolarity,
        ),
        (
            Video {
                active: [false, true, true],
                ..VIDEO
            },
            FaultKind::RgbPolarity,
        ),
        (
            Video {
                uses_den: true,
                ..VIDEO
            },
            FaultKind::RgbPolarity,
        ),
    ];
    for (case, (video, kind)) in mistakes.into_iter().enumerate() {
        let model = set_up(Bus::Rgb18, &[(0x11, SYNC_MODE)]);
        video.play(&model, 2);
        let mut kinds = model.fault_kinds();
        kinds.dedup();
        assert_eq!(kinds, [kind], "case {case}");
    }
}

#[test]
fn wrong_order_is_a_fault() {
    let fault_of = |model: Ssd2119Model, levels: &[RgbLevels]| {
        levels
            .iter()
            .for_each(|&levels| model.rgb_port(VIDEO.hz, Edge::Rising).tick(levels));
        model.fault_kinds()
    };
    assert_eq!(
        fault_of(Ssd2119Model::new(Bus::Rgb18), &[IDLE]),
        [FaultKind::RgbPowerUp]
    );
    assert_eq!(
        fault_of(lit(Bus::Spi3), &[IDLE]),
        [FaultKind::WrongInterface]
    );
    let cut = [IDLE, RgbLevels { den: false, ..IDLE }];
    assert_eq!(
        fault_of(set_up(Bus::Rgb6, &[(0x11, DEN_MODE)]), &cut),
        [FaultKind::PartialPixel]
    );
    let unselected = lit(Bus::Rgb18);
    unselected.set(&[(0x11, DEN_MODE)]);
    assert_eq!(fault_of(unselected, &[IDLE]), [FaultKind::RgbNotSelected]);
}

#[test]
fn rotation_and_spi_pixels_have_no_effect() {
    let model = set_up(Bus::Rgb18, &[(0x11, 0x4618)]);
    VIDEO.play(&model, 1);
    model.data(&[0xFF; 3]);
    assert_pixel_at(&model, 2, 1);
    assert_eq!(model.warning_kinds(), [WarningKind::NoEffect; 2]);
}
