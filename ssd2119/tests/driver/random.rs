//! Seeded drawings that lean towards edges, extremes and overlap.

use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle},
};
use fastrand::Rng;

use crate::op::{Image, Op, rect};

fn coordinate(rng: &mut Rng) -> i32 {
    match rng.u8(..16) {
        0 => [i32::MIN, i32::MAX, -70_000, 65_543][rng.usize(..4)],
        1..=4 => [0, 240, 320][rng.usize(..3)] + rng.i32(-12..3),
        _ => rng.i32(0..300),
    }
}

fn length(rng: &mut Rng) -> u32 {
    match rng.u8(..24) {
        0 => [0, u32::MAX, i32::MAX as u32, 70_100][rng.usize(..4)],
        1 => rng.u32(200..340),
        2..=9 => rng.u32(1..4),
        _ => rng.u32(1..40),
    }
}

fn area(rng: &mut Rng) -> Rectangle {
    rect(coordinate(rng), coordinate(rng), length(rng), length(rng))
}

fn points(rng: &mut Rng) -> Vec<Point> {
    let start = Point::new(rng.i32(-10..320), rng.i32(-10..320));
    let near = |rng: &mut Rng, reach: i32| {
        start + Point::new(rng.i32(-reach..=reach), rng.i32(-reach..=reach))
    };
    match rng.u8(..6) {
        0 => Line::new(start, near(rng, 150)).points().collect(),
        1 => {
            let circle = Circle::with_center(start, rng.u32(..90));
            let style = PrimitiveStyle::with_stroke(BinaryColor::On, rng.u32(1..4));
            circle
                .into_styled(style)
                .pixels()
                .map(|pixel| pixel.0)
                .collect()
        }
        2 => Rectangle::new(start, Size::new(rng.u32(..150), rng.u32(..5)))
            .points()
            .collect(),
        3 => Rectangle::new(start, Size::new(9, 14))
            .points()
            .filter(|_| rng.bool())
            .collect(),
        // The same few pixels over and over: the last color must win.
        4 => (0..80).map(|_| near(rng, 2)).collect(),
        _ => (0..80)
            .map(|_| Point::new(coordinate(rng), coordinate(rng)))
            .collect(),
    }
}

pub(crate) fn drawing(rng: &mut Rng) -> Op {
    let mut seed = rng.u32(..);
    match rng.u8(..4) {
        0 => Op::Fill(area(rng), seed),
        1 => {
            let area = area(rng);
            let exact = u64::from(area.size.width) * u64::from(area.size.height);
            let pixels = [
                exact,
                exact + 7,
                u64::MAX,
                rng.u64(..=exact),
                exact.saturating_sub(1),
            ][rng.usize(..5)];
            Op::Contiguous(area, Image { seed, pixels })
        }
        2 => {
            let Rectangle { top_left, size } = area(rng);
            Op::blit(
                Rectangle::new(top_left, size.component_min(Size::new(330, 50))),
                seed,
            )
        }
        _ => {
            let change_in_256 = [0, 0, 8, 255][rng.usize(..4)];
            let dots = points(rng).into_iter().map(|point| {
                seed = seed.wrapping_add(u32::from(rng.u8(..) < change_in_256));
                (point, seed)
            });
            Op::Pixels(dots.collect())
        }
    }
}

/// Blits that each go on where the last one ended, up to and over an edge or the seam, now and then
/// with something else in between.
pub(crate) fn stacked_blits(rng: &mut Rng) -> Vec<Op> {
    let (left, width) = (rng.i32(-3..238), rng.u32(1..8));
    let (mut top, mut ops) = ([-4, 228, 308, rng.i32(0..240)][rng.usize(..4)], Vec::new());
    for _ in 0..8 {
        let height = rng.u32(1..6);
        ops.push(Op::blit(rect(left, top, width, height), rng.u32(..)));
        top += height as i32;
        match rng.u8(..12) {
            0 => ops.push(Op::Fill(rect(left, 100, width, 2), 1)),
            1 => ops.push(Op::Scroll(rng.i32(0..240))),
            _ => {}
        }
    }
    ops
}

/// One of each kind of drawing, small and odd-sized, some clipped and some across the seam of a
/// scroll by 230.
pub(crate) fn sampler(seed: u32) -> Vec<Op> {
    let dots = [
        (3, 3, 0),
        (4, 3, 0),
        (9, 4, 0),
        (9, 5, 0),
        (20, 20, 1),
        (21, 20, 2),
        (22, 20, 3),
    ];
    vec![
        Op::Fill(rect(5, 8, 5, 5), seed),
        Op::Contiguous(rect(-1, 30, 4, 2), Image::endless(seed + 1)),
        Op::blit(rect(40, 9, 3, 3), seed + 2),
        Op::Pixels(
            dots.map(|(x, y, color)| (Point::new(x, y), seed + color))
                .to_vec(),
        ),
    ]
}
