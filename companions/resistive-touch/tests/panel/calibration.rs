use embedded_graphics_core::geometry::{Point, Size};
use resistive_touch::{Calibration, CalibrationError, RawPoint};

use crate::rig::{GLASS, miss};

const TARGETS: [(i32, i32); 5] = [(40, 30), (280, 30), (280, 210), (40, 210), (160, 120)];

/// A skewed panel, exact in integers.
fn skewed(Point { x, y }: Point) -> RawPoint {
    RawPoint {
        x: (6000 + 160 * x + 9 * y) as u16,
        y: (58_000 + 5 * x - 200 * y) as u16,
    }
}

fn pairs(panel: impl Fn(Point) -> RawPoint) -> [(Point, RawPoint); 5] {
    TARGETS
        .map(Point::from)
        .map(|target| (target, panel(target)))
}

fn three(points: [(Point, RawPoint); 5]) -> Result<Calibration, CalibrationError> {
    Calibration::from_three_points(GLASS, [points[0], points[1], points[2]])
}

fn five(points: [(Point, RawPoint); 5]) -> Result<Calibration, CalibrationError> {
    Calibration::from_five_points(GLASS, points)
}

#[test]
fn exact_points_give_every_pixel_exactly() {
    for calibration in [three(pairs(skewed)), five(pairs(skewed))].map(Result::unwrap) {
        for pixel in (0..320).flat_map(|x| (0..240).map(move |y| Point::new(x, y))) {
            assert_eq!(calibration.apply(skewed(pixel)), pixel);
        }
        assert_eq!(
            calibration.apply(RawPoint { x: 0, y: 0 }),
            Point::new(0, 239)
        );
    }
}

#[test]
fn five_points_average_out_the_aim() {
    let mut points = pairs(skewed);
    for ((target, raw), error) in points.iter_mut().zip([3, -3, 3, -3, 0]) {
        *raw = skewed(*target + Point::new(error, error));
    }
    let corner = Point::new(10, 230);
    assert_eq!(five(points).unwrap().apply(skewed(corner)), corner);
    assert!(miss(three(points).unwrap().apply(skewed(corner)), corner) > 5);
}

#[test]
fn points_on_a_line_are_refused() {
    let same_spot = pairs(|_| RawPoint {
        x: 30_000,
        y: 30_000,
    });
    let dead_plate = pairs(|at| RawPoint {
        y: 100 + at.y as u16,
        ..skewed(at)
    });
    let diagonal = [0, 50, 100, 150, 200]
        .map(|n| Point::new(n, n))
        .map(|at| (at, skewed(at)));
    for points in [same_spot, dead_plate, diagonal] {
        assert_eq!(
            [three(points), five(points)],
            [Err(CalibrationError::Collinear); 2]
        );
    }
}

#[test]
fn a_scale_or_skew_that_no_panel_has_is_refused() {
    let tiny = pairs(|at| skewed(at / 5));
    let leaning = pairs(|at| skewed(Point::new(at.x * 3 / 4 + at.y / 3, at.y)));
    for points in [tiny, leaning] {
        assert_eq!(
            [three(points), five(points)],
            [Err(CalibrationError::Implausible); 2]
        );
    }
    let too_large = Calibration::from_five_points(Size::new(640, 480), pairs(skewed));
    assert_eq!(too_large, Err(CalibrationError::Implausible));
}

#[test]
fn one_missed_target_of_five_is_refused() {
    for missed in 0..5 {
        let mut points = pairs(skewed);
        points[missed].1 = skewed(points[missed].0 + Point::new(25, 0));
        assert_eq!(
            five(points),
            Err(CalibrationError::Inconsistent),
            "target {missed}"
        );
    }
}

#[test]
fn targets_off_the_glass_are_refused() {
    for target in [(-1, 0), (320, 0), (0, 240), (i32::MIN, i32::MAX)] {
        let mut points = pairs(skewed);
        points[1].0 = target.into();
        assert_eq!(five(points), Err(CalibrationError::BadTarget));
    }
    for size in [Size::zero(), Size::new(u32::MAX, 240)] {
        let outcome = Calibration::from_five_points(size, pairs(skewed));
        assert_eq!(outcome, Err(CalibrationError::BadTarget));
    }
}

#[test]
fn any_points_are_refused_or_fit_without_overflow() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..100_000 {
        let side = rng.choice([320, 4096]).unwrap();
        let mut edgy = |max: u16| [0, max, rng.u16(..=max)][rng.usize(..3)];
        let points = [(); 5].map(|()| {
            let target = Point::new(edgy(side - 1).into(), edgy(side - 1).into());
            (
                target,
                RawPoint {
                    x: edgy(u16::MAX),
                    y: edgy(u16::MAX),
                },
            )
        });
        let size = Size::new_equal(side.into());
        let [a, b, c, ..] = points;
        let _ = Calibration::from_five_points(size, points);
        if let Ok(calibration) = Calibration::from_three_points(size, [a, b, c]) {
            accepted += 1;
            assert!(
                [a, b, c]
                    .iter()
                    .all(|&(target, raw)| calibration.apply(raw) == target)
            );
        }
    }
    assert!(accepted > 100);
}
