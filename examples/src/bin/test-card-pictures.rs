//! Makes the pictures of docs/bring-up.md: the test card, and what each mistake does to it.

use std::{convert::identity, error::Error, marker::PhantomData, path::PathBuf};

use clap::Parser;
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use ssd2119::{
    Color, Config, Orientation, Rotation, Ssd2119, TestCard,
    bus::{Bits16, ParallelBus},
};
use ssd2119_simulator::{Bus, BusError, Picture, Ssd2119Model, display::Port};

const RAM_INDEX: u32 = 0x22;
const GATE_START: u8 = 0x0F;

/// Writes the right test card and each wrong one, all as the chip model shows them.
#[derive(Parser)]
struct Args {
    /// The folder for the pictures
    #[arg(default_value = "docs/images")]
    folder: PathBuf,
}

/// A 16-bit bus with a fault on its way to the chip.
struct Faulty {
    port: Port,
    /// What becomes of a pixel word.
    pixel: fn(u32) -> u32,
    in_ram: bool,
}

impl ParallelBus for Faulty {
    type Width = Bits16;
    type Error = BusError;

    fn write_command(&mut self, word: u32) -> Result<(), BusError> {
        self.in_ram = word == RAM_INDEX;
        self.port.write_command(word)
    }

    fn write_data(&mut self, word: u32) -> Result<(), BusError> {
        self.port.write_data(if self.in_ram {
            (self.pixel)(word)
        } else {
            word
        })
    }
}

/// One way to get the card wrong. The default gets it right.
struct Setup<C> {
    config: Config,
    pixel: fn(u32) -> u32,
    raw: Option<(u8, u16)>,
    straps: Bus,
    color: PhantomData<C>,
}

impl<C: Color> Setup<C> {
    fn new(config: Config) -> Self {
        Self {
            config,
            pixel: identity,
            raw: None,
            straps: Bus::I8080x16,
            color: PhantomData,
        }
    }

    fn glass(self) -> Result<Picture, ssd2119::Error<BusError, BusError>> {
        let model = Ssd2119Model::new(self.straps);
        let bus = Faulty {
            port: model.port(),
            pixel: self.pixel,
            in_ram: false,
        };
        let mut display = Ssd2119::new(bus, model.reset_pin(), self.config);
        display.init(&mut model.clock())?;
        if let Some((index, value)) = self.raw {
            display.write_register(index, value)?;
        }
        TestCard::<C>::new().draw(&mut display)?;
        Ok(model.glass())
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let Args { folder } = Args::parse();
    let config = Config::new();
    let card = Setup::<Rgb565>::new;
    let mirrored = Orientation::default().with_mirrored(true);

    let pictures = [
        ("right", card(config).glass()),
        (
            "blank",
            Setup {
                straps: Bus::I8080x8,
                ..card(config)
            }
            .glass(),
        ),
        (
            "turned",
            card(config.with_orientation(Rotation::Deg180.into())).glass(),
        ),
        ("mirrored", card(config.with_orientation(mirrored)).glass()),
        ("red-blue", card(config.with_bgr(true)).glass()),
        ("negative", card(config.with_inverted(true)).glass()),
        (
            "offset",
            Setup {
                raw: Some((GATE_START, 24)),
                ..card(config)
            }
            .glass(),
        ),
        (
            "byte-order",
            Setup {
                pixel: |word| (word as u16).swap_bytes().into(),
                ..card(config)
            }
            .glass(),
        ),
        (
            "low-bits",
            Setup {
                pixel: |word| word & 0xE0E0,
                ..Setup::<Rgb666>::new(config)
            }
            .glass(),
        ),
    ];
    for (name, glass) in pictures {
        glass?.save_png(folder.join(format!("test-card-{name}.png")))?;
    }
    Ok(())
}
