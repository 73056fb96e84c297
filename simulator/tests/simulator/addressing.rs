//! Windows, entry modes, the counter, and what is counted.

use crate::host::{Host, black, lit, rgb666};
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use ssd2119_simulator::Bus;
use std::time::Duration;

#[test]
fn each_entry_mode_fills_a_window_in_its_own_order() {
    let orders = [
        (0x30, (10, 20), [1, 2, 3, 4, 5, 6]),
        (0x20, (12, 20), [3, 2, 1, 6, 5, 4]),
        (0x10, (10, 21), [4, 5, 6, 1, 2, 3]),
        (0x00, (12, 21), [6, 5, 4, 3, 2, 1]),
        (0x38, (10, 20), [1, 3, 5, 2, 4, 6]),
        (0x28, (12, 20), [5, 3, 1, 6, 4, 2]),
        (0x18, (10, 21), [2, 4, 6, 1, 3, 5]),
        (0x08, (12, 21), [6, 4, 2, 5, 3, 1]),
    ];
    for (mode, (x, y), greens) in orders {
        let model = lit(Bus::I8080x16);
        model.set(&[
            (0x11, 0x6800 | mode),
            (0x44, 0x1514),
            (0x45, 10),
            (0x46, 12),
        ]);
        model.draw(x, y, &[1, 2, 3, 4, 5, 6].map(|green| green << 5));
        let ram = model.ram();
        let found =
            [0, 1, 2, 3, 4, 5].map(|at| ram.pixel(Point::new(10 + at % 3, 20 + at / 3)).unwrap());
        assert_eq!(
            found,
            greens.map(|green| rgb666(0, green, 0)),
            "mode {mode:02X}"
        );
        model.assert_clean();
    }
}

#[test]
fn what_drivers_are_known_to_do_is_allowed() {
    let model = black();
    // The start passes the end between the two writes.
    model.set(&[(0x46, 5), (0x45, 100), (0x46, 200)]);
    // A counter that has not moved survives another register.
    model.set(&[(0x4E, 100), (0x4F, 0), (0x0C, 0x0005)]);
    for _ in 0..2 {
        model.index(0x22);
        model.data(&[0xF800]);
    }
    assert_eq!([model.at(100, 0), model.at(101, 0)], [Rgb888::RED; 2]);
    model.assert_clean();
}

#[test]
fn write_counts_are_in_glass_coordinates() {
    let model = lit(Bus::I8080x16);
    model.set(&[(0x01, 0x30EF)]);
    model.draw(0, 0, &[1, 2]);
    assert_eq!(model.write_counts().max(), 1);
    model.draw(1, 0, &[3]);
    let counts = model.write_counts();
    assert_eq!(
        (
            counts.max(),
            counts.at(Point::new(318, 239)),
            counts.at(Point::new(-1, 0))
        ),
        (2, 2, 0)
    );
    assert!(
        counts
            .written()
            .eq([Point::new(318, 239), Point::new(319, 239)])
    );
    model.mark();
    assert_eq!(model.write_counts().max(), 0);
}

#[test]
fn bus_time_is_computed_from_the_words() {
    for (bus, nanos) in [(Bus::Spi4, 8000), (Bus::Spi3, 9000), (Bus::I8080x8, 975)] {
        let model = lit(bus);
        model.mark();
        model.draw(0, 0, &[0; 6]);
        let traffic = model.traffic();
        assert_eq!(
            (traffic.words, traffic.commands, traffic.pixels),
            (13, 3, 3)
        );
        assert_eq!(traffic.bus_time, Duration::from_nanos(nanos));
    }
}
