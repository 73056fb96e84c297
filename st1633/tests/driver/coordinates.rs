use embedded_graphics_core::geometry::{Point, Size};
use ssd2119_simulator::touch as model;
use st1633::{Config, Orientation, Phase, Rotation};

use crate::rig::{A, B, Rig, event};

const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];

/// Where a pixel of the picture shows on the glass: flipped, then turned a quarter at a time.
fn on_glass(mut pixel: Point, mut size: Point, turns: usize, mirrored: bool) -> Point {
    if mirrored {
        pixel.x = size.x - 1 - pixel.x;
    }
    for _ in 0..turns {
        pixel = Point::new(size.y - 1 - pixel.y, pixel.x);
        size = Point::new(size.y, size.x);
    }
    pixel
}

#[test]
fn a_drawn_pixel_reports_itself_for_every_orientation_mounting_and_resolution() {
    for (across, down) in [
        (320, 240),
        (321, 241),
        (480, 320),
        (800, 480),
        (1024, 1024),
        (2047, 2047),
    ] {
        for mounting in 0..8 {
            let [swap, mirror_x, mirror_y] = [1, 2, 4].map(|bit| mounting & bit != 0);
            // The model names the chip's own axes, and the driver those of the glass.
            let (resolution, chip_mirrors) = match swap {
                true => (Size::new(down, across), (mirror_y, mirror_x)),
                false => (Size::new(across, down), (mirror_x, mirror_y)),
            };
            let panel = (model::Config::new()
                .with_resolution(resolution)
                .with_swap_xy(swap))
            .with_reversed_x(chip_mirrors.0)
            .with_reversed_y(chip_mirrors.1);
            let config = Config::new()
                .with_swap_xy(swap)
                .with_mirror_x(mirror_x)
                .with_mirror_y(mirror_y);
            sweep_each_orientation(Rig::with(panel, config));
        }
    }
}

/// Drags along a line that meets every row and every column.
fn sweep_each_orientation(mut rig: Rig) {
    for (turns, mirrored) in (0..4).flat_map(|turns| [(turns, false), (turns, true)]) {
        let orientation = Orientation::new(ROTATIONS[turns]).with_mirrored(mirrored);
        rig.touch.set_orientation(orientation);
        let size = if turns % 2 == 0 {
            Point::new(320, 240)
        } else {
            Point::new(240, 320)
        };
        for step in 0..320 {
            let pixel = Point::new(step % size.x, (step + 7) % size.y);
            rig.chip.touch(0, on_glass(pixel, size, turns, mirrored));
            rig.events();
            assert_eq!(
                rig.held.positions(),
                [pixel],
                "{orientation:?} {:?}",
                rig.touch.info()
            );
        }
        rig.chip.lift(0);
        rig.events();
    }
}

#[test]
fn a_sensor_coarser_than_the_glass_is_within_a_pixel() {
    let mut rig = Rig::with(
        model::Config::new().with_resolution(Size::new(160, 120)),
        Config::new(),
    );
    for x in 0..320 {
        rig.chip.touch(0, Point::new(x, x * 3 / 4));
        rig.events();
        let error = rig.held.positions()[0] - Point::new(x, x * 3 / 4);
        assert!(error.x.abs() <= 1 && error.y.abs() <= 1);
    }
}

#[test]
fn other_glass_is_scaled_to_its_size() {
    let mut rig = Rig::with(
        model::Config::new(),
        Config::new().with_size(Size::new(160, 120)),
    );
    rig.chip.touch(0, B);
    assert_eq!(rig.events(), [event(0, Phase::Down, B / 2)]);
}

#[test]
fn turning_cancels_a_held_finger_until_it_lifts() {
    let mut rig = Rig::holding();
    rig.touch.set_orientation(Rotation::Deg0.into());
    assert_eq!(rig.run(20), []);
    rig.touch.set_orientation(Rotation::Deg180.into());
    assert_eq!(rig.run(50), [Ok(event(0, Phase::Cancel, A))]);
    rig.chip.lift(0);
    assert_eq!(rig.run(20), []);
    rig.chip.touch(0, A);
    assert_eq!(rig.events(), [event(0, Phase::Down, Point::new(289, 199))]);
}

#[test]
fn a_given_resolution_replaces_the_announced_one() {
    let span = Size::new(800, 480);
    let panel = model::Config::new().with_resolution(span);
    let mut rig = Rig::unstarted(panel, Config::new().with_resolution(span));
    // 320x240
    for (register, value) in [(0x04, 0x10), (0x05, 0x40), (0x06, 0xF0)] {
        rig.chip.override_register(register, Some(value));
    }
    let info = rig.touch.init(&mut rig.clock).unwrap();
    assert_eq!(info.resolution, Size::new(320, 240));
    let corner = Point::new(319, 239);
    rig.chip.touch(0, corner);
    assert_eq!(rig.events(), [event(0, Phase::Down, corner)]);
}
