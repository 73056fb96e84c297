//! Literal bus words, worked out from the interface mapping tables of the module's specification.

#![allow(
    clippy::unusual_byte_groupings,
    reason = "the groups are the fields of the tables"
)]

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use ssd2119::{
    Color, Config, Layout, NoPin, Ssd2119,
    bus::{Bus, Spi3Packed},
};
use ssd2119_simulator::{
    Clock, Ssd2119Model,
    trace::Word::{self, Command as C, Data as D},
};

use crate::{
    op::{Op, rect},
    rig::{Rig, Wire, traced_words},
    wiring::Wiring,
};

#[test]
fn an_instruction_on_each_width() {
    for wiring in Wiring::all() {
        let expected: &[Word] = match (wiring, wiring.straps().width()) {
            (Wiring::Spi3Packed, _) => &[
                C(0x3A),
                C(0x3A),
                C(0x3A),
                C(0x3A),
                C(0x3A),
                C(0x3A),
                D(0x15),
                D(0x0B),
            ],
            (_, 8) => &[C(0x3A), D(0x15), D(0x0B)],
            (_, 9) => &[C(0), C(0b0011_1010_0), D(0b0001_0101_0), D(0b0000_1011_0)],
            (_, 16) => &[C(0x003A), D(0x150B)],
            _ => &[C(0b0011_1010_0), D(0b0001_0101_0_0000_1011_0)],
        };
        let mut rig = Rig::started::<Rgb565>(wiring, Config::new());
        assert_eq!(rig.words(&[Op::Raw(0x3A, 0x150B)]), expected, "{wiring:?}");
    }
}

/// Draws two pixels, and gives the data words after the last index and the entry mode's format bits.
struct TwoPixels<'a, T>(&'a Ssd2119Model, Layout, [T; 2]);

impl<T: Color> Wire for TwoPixels<'_, T> {
    type Output = (Vec<u32>, u16);

    fn to<B: Bus>(self, bus: B) -> Self::Output {
        let Self(model, layout, colors) = self;
        let mut display = Ssd2119::new(bus, model.reset_pin(), Config::new().with_layout(layout));
        display.init(&mut model.clock()).unwrap();
        model.start_trace();
        display.fill_contiguous(&rect(0, 0, 2, 1), colors).unwrap();
        let data = traced_words(model)
            .into_iter()
            .fold(Vec::new(), |data, word| match word {
                C(_) => Vec::new(),
                D(bits) => [data, vec![bits]].concat(),
            });
        (data, model.register(0x11) & 0x60C0)
    }
}

fn two_pixels<T: Color>(wiring: Wiring, layout: Layout, colors: [T; 2]) -> (Vec<u32>, u16) {
    let model = Ssd2119Model::new(wiring.straps());
    wiring.connect(&model, 512, TwoPixels(&model, layout, colors))
}

#[test]
fn pixels_in_65k() {
    let colors = [Rgb565::new(0b10110, 0b011001, 0b00111), Rgb565::WHITE];
    for wiring in Wiring::all() {
        let expected = match wiring.straps().width() {
            8 => (vec![0b10110_011, 0b001_00111, 0xFF, 0xFF], 0x6000),
            16 => (vec![0b10110_011001_00111, 0xFFFF], 0x6000),
            // No 65k mapping: widened to 262k.
            9 => (vec![0b101101_011, 0b001_001110, 0x1FF, 0x1FF], 0x4000),
            _ => (vec![0b101101_011001_001110, 0x3FFFF], 0x4000),
        };
        assert_eq!(
            two_pixels(wiring, Layout::A, colors),
            expected,
            "{wiring:?}"
        );
    }
}

#[test]
fn pixels_in_262k() {
    let colors = [
        Rgb666::new(0b101100, 0b011001, 0b000111),
        Rgb666::new(1, 2, 3),
    ];
    for wiring in Wiring::all() {
        let layouts = match wiring.straps().width() {
            8 => vec![(Layout::C, vec![0xB0, 0x64, 0x1C, 0x04, 0x08, 0x0C], 0x4000)],
            9 => vec![(
                Layout::C,
                vec![0b101100_011, 0b001_000111, 0b000001_000, 0b010_000011],
                0x4000,
            )],
            18 => vec![(
                Layout::C,
                vec![0b101100_011001_000111, 0b000001_000010_000011],
                0x4000,
            )],
            _ => vec![
                (Layout::A, vec![0xB064, 0x1C04, 0x080C], 0x4000),
                (Layout::B, vec![0xB064, 0x001C, 0x0408, 0x000C], 0x4040),
                (Layout::C, vec![0xB064, 0x1C00, 0x0408, 0x0C00], 0x4080),
            ],
        };
        for (layout, words, format) in layouts {
            assert_eq!(
                two_pixels(wiring, layout, colors),
                (words, format),
                "{wiring:?} {layout:?}"
            );
        }
    }
}

/// Keeps the bytes of each write.
#[derive(Default)]
struct Spy(Vec<Vec<u8>>);

impl ErrorType for Spy {
    type Error = std::convert::Infallible;
}

impl SpiDevice for Spy {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        for operation in operations {
            let Operation::Write(bytes) = operation else {
                panic!("not a write")
            };
            self.0.push(bytes.to_vec());
        }
        Ok(())
    }
}

#[test]
fn packed_frames_are_the_nine_bit_stream() {
    let (mut spy, mut buffer) = (Spy::default(), [0; 27]);
    let mut display: Ssd2119<_> =
        Ssd2119::new(Spi3Packed::new(&mut spy, &mut buffer), NoPin, Config::new());
    display.init(&mut Clock::new()).unwrap();
    display.write_register(0x3A, 0x150B).unwrap();

    let bits: String = spy
        .0
        .last()
        .unwrap()
        .iter()
        .map(|byte| format!("{byte:08b}"))
        .collect();
    assert_eq!(bits, "000111010".repeat(6) + "100010101" + "100001011");
    assert!(spy.0.iter().all(|bytes| bytes.len() % 9 == 0));
}
