//! What shapes cost on 4-wire SPI: 3 bytes a register, 1 for the RAM index and 2 a pixel.

use embedded_graphics::{
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use ssd2119::{Config, Ssd2119, bus::Spi4};
use ssd2119_simulator::{Bus as Straps, Ssd2119Model};

use crate::{
    op::{Op, rect},
    rig::Rig,
    wiring::{Wiring, buffer},
};

/// The counter's two registers and the RAM index.
const AIM: usize = 7;
const TURN: usize = 3;

fn dots(points: impl Iterator<Item = Point>) -> Op {
    Op::Pixels(points.map(|point| (point, 1)).collect())
}

fn cost(op: Op) -> usize {
    let mut rig = Rig::spi();
    let bytes = rig.words(&[op]).len();
    rig.assert_right();
    bytes
}

#[test]
fn a_line_is_one_run_in_each_direction() {
    let line = |step: Point| dots((0..100).map(|i| Point::new(120, 120) + step * i));
    assert_eq!(cost(line(Point::new(1, 0))), AIM + 200);
    assert_eq!(cost(line(Point::new(-1, 0))), AIM + 200);
    assert_eq!(cost(line(Point::new(0, 1))), TURN + AIM + 200);
    assert_eq!(cost(line(Point::new(0, -1))), TURN + AIM + 200);
}

#[test]
fn the_stems_of_a_letter_are_found_though_they_come_row_by_row() {
    let is_lit = |point: &Point| [0, 1, 6].contains(&point.x);
    assert_eq!(
        cost(dots(rect(0, 0, 7, 12).points().filter(is_lit))),
        TURN + 3 * (AIM + 24)
    );
}

#[test]
fn neighbors_of_different_colors_share_a_run() {
    let row = (0..60).map(|x| (Point::new(x, 9), x as u32));
    assert_eq!(cost(Op::Pixels(row.collect())), AIM + 120);
}

#[test]
fn a_blit_right_under_the_last_is_only_its_pixels() {
    let mut rig = Rig::spi();
    rig.run(&[Op::blit(rect(8, 0, 5, 4), 1)]);
    assert_eq!(rig.words(&[Op::blit(rect(8, 4, 5, 3), 2)]).len(), 30);
    assert_eq!(rig.words(&[Op::blit(rect(8, 8, 5, 3), 3)]).len(), AIM + 30);
    rig.assert_right();
}

#[test]
fn a_window_is_only_written_where_it_changes() {
    let mut rig = Rig::spi();
    assert_eq!(
        rig.words(&[Op::Fill(rect(8, 0, 5, 5), 1)]).len(),
        6 + AIM + 50
    );
    assert_eq!(rig.words(&[Op::blit(rect(8, 70, 5, 9), 2)]).len(), AIM + 90);
    assert_eq!(rig.words(&[Op::Fill(rect(9, 90, 2, 1), 3)]).len(), AIM + 4);
    rig.assert_right();
}

#[test]
fn circle_outlines_cost_one_aim_a_call_unless_batched() {
    fn circles<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
        let style = PrimitiveStyle::with_stroke(Rgb565::RED, 1);
        (1..=23).try_for_each(|i| {
            Circle::with_center(Point::new(160, 120), 10 * i)
                .into_styled(style)
                .draw(target)
        })
    }

    let model = Ssd2119Model::new(Straps::Spi4);
    let bus = Spi4::new(model.spi(), model.dc_pin(), buffer(512));
    let mut display = Ssd2119::new(bus, model.reset_pin(), Config::new());
    display.init(&mut model.clock()).unwrap();

    // embedded-graphics makes 5,474 calls of 8,552 pixels in all.
    model.mark();
    circles(&mut display).unwrap();
    assert_eq!(model.traffic().words as usize, 5_474 * AIM + 2 * 8_552);

    model.mark();
    display.batched(|target| circles(target)).unwrap();
    assert_eq!(model.traffic().pixels, 8_552);
    assert!(model.traffic().words <= 45_000, "{:?}", model.traffic());
}

#[test]
fn packed_three_wire_pads_a_whole_aim_at_once() {
    let mut rig = Rig::started::<Rgb565>(Wiring::Spi3Packed, Config::new());
    assert_eq!(rig.words(&[Op::Fill(rect(5, 5, 1, 1), 1)]).len(), 8 + 8);
}

#[test]
fn a_parallel_fill_only_strobes() {
    for wiring in [
        Wiring::Pins(Straps::I8080x16),
        Wiring::Port(Straps::M6800x16),
        Wiring::Pins(Straps::M6800x18),
    ] {
        let mut rig = Rig::started::<Rgb565>(wiring, Config::new());
        rig.model.mark();
        rig.run(&[Op::Clear(5)]);
        rig.assert_right();
        let traffic = rig.model.traffic();
        assert_eq!(traffic.pixels, 76_800);
        assert!(traffic.data_pin_writes < 50, "{wiring:?}: {traffic:?}");
    }
}
