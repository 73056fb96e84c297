//! A driver wired to a model, and a plain framebuffer to compare with.

use std::time::Duration;

use display_interface_parallel_gpio::{Generic8BitBus, PGPIO8BitInterface};
use embedded_graphics::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics::prelude::*;
use sed1565::{Bus, Config, GpioBus, Interface8, OpenDrainBus, Rotation, Sed1565};
use ssd2119_simulator::graphic_lcd::{Protocol, Supply};
use ssd2119_simulator::{BusError, Clock, LcdPin, Picture, Sed1565Model};

pub(crate) type Lcd<B> = Sed1565<B, LcdPin>;
pub(crate) type Outcome<E = BusError> = Result<(), sed1565::Error<E, BusError>>;
pub(crate) type Pins = GpioBus<LcdPin, LcdPin, LcdPin, Clock>;
pub(crate) type Readable = OpenDrainBus<Pins, LcdPin>;
/// Makes a model on the supply with the slower timing, and a bus to it.
pub(crate) type Wire<B> = fn() -> (Sed1565Model, B);

pub(crate) fn gpio_8080() -> (Sed1565Model, Pins) {
    let model = Sed1565Model::new(Protocol::Intel8080, Supply::ThreeVolts);
    let bus = GpioBus::new_8080(
        model.a0_pin(),
        model.wr_pin(),
        model.data_pins(),
        model.clock(),
    );
    (model, bus)
}

pub(crate) fn gpio_6800() -> (Sed1565Model, Pins) {
    let model = Sed1565Model::new(Protocol::Motorola6800, Supply::ThreeVolts);
    let bus = GpioBus::new_6800(
        model.a0_pin(),
        model.rd_pin(),
        model.data_pins(),
        model.clock(),
    );
    (model, bus)
}

pub(crate) fn readable_8080() -> (Sed1565Model, Readable) {
    let (model, bus) = gpio_8080();
    (model.clone(), OpenDrainBus::new(bus, model.rd_pin()))
}

pub(crate) fn readable_6800() -> (Sed1565Model, Readable) {
    let (model, bus) = gpio_6800();
    (model.clone(), OpenDrainBus::new(bus, model.wr_pin()))
}

pub(crate) fn display_interface() -> (Sed1565Model, impl Bus) {
    let model = Sed1565Model::new(Protocol::Intel8080, Supply::ThreeVolts);
    model.set_pin_time(Duration::from_nanos(150));
    let data = Generic8BitBus::new(model.data_pins().into());
    let interface = PGPIO8BitInterface::new(data, model.a0_pin(), model.wr_pin());
    (model, Interface8::new(interface))
}

pub(crate) fn attach<B: Bus>(wire: Wire<B>, config: Config) -> (Sed1565Model, Lcd<B>) {
    let (model, bus) = wire();
    (model.clone(), Sed1565::new(bus, model.reset_pin(), config))
}

/// Initialized, with the writes of `init` forgotten.
pub(crate) fn started<B: Bus>(wire: Wire<B>) -> (Sed1565Model, Lcd<B>) {
    let (model, mut lcd) = attach(wire, Config::default());
    lcd.init(&mut model.clock()).unwrap();
    model.take_writes();
    (model, lcd)
}

#[track_caller]
pub(crate) fn assert_clean(model: &Sed1565Model) {
    assert_eq!(model.faults(), []);
    assert_eq!(model.warnings(), []);
}

/// What was drawn and set, with no packing, clipping or tracking of changes.
pub(crate) struct Reference {
    pub(crate) pixels: [[bool; 128]; 64],
    pub(crate) rotation: Rotation,
    pub(crate) start_line: u8,
    pub(crate) inverted: bool,
    pub(crate) asleep: bool,
}

impl Reference {
    pub(crate) fn new() -> Self {
        Self {
            pixels: [[false; 128]; 64],
            rotation: Rotation::Deg0,
            start_line: 0,
            inverted: false,
            asleep: false,
        }
    }

    /// Fills the buffer with seeded noise.
    pub(crate) fn scribble<B>(&mut self, lcd: &mut Lcd<B>, seed: u64) {
        let mut rng = fastrand::Rng::with_seed(seed);
        self.pixels.as_flattened_mut().fill_with(|| rng.bool());
        let colors = self
            .pixels
            .as_flattened()
            .iter()
            .map(|&on| BinaryColor::from(on));
        let Ok(()) = lcd.fill_contiguous(&lcd.bounding_box(), colors);
    }

    #[track_caller]
    pub(crate) fn assert_matches(&self, model: &Sed1565Model) {
        let expected = Picture::from_fn(Size::new(128, 64), |glass| {
            let turned = self.rotation == Rotation::Deg180;
            let seen = if turned {
                Point::new(127, 63) - glass
            } else {
                glass
            };
            let y = (seen.y as usize + usize::from(self.start_line)) % 64;
            let dark = !self.asleep && self.pixels[y][seen.x as usize] != self.inverted;
            if dark { Rgb888::BLACK } else { Rgb888::WHITE }
        });
        assert_eq!(model.glass().diff(&expected), None);
        assert_eq!(model.in_power_save(), self.asleep);
    }
}
