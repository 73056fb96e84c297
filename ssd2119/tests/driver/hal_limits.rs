//! The serial buses on devices that refuse what the real HALs refuse.

use std::{cell::Cell, rc::Rc};

use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};
use display_interface_spi::SPIInterface;
use embassy_futures::block_on;
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use embedded_hal::spi::{self, Operation};
use ssd2119::{Config, Error, Ssd2119, Ssd2119Async, bus::*};
use ssd2119_simulator::{Bus as Straps, BusError, Ssd2119Model, display::Port};

use crate::{
    op::{Image, Op, TestColor, bytes, rect},
    reference::Reference,
    rig::assert_shows,
    wiring::buffer,
};

#[derive(Clone, Copy, Debug)]
enum Hal {
    /// spidev has one buffer of 4,096 bytes for a transaction, and aligns each write in it.
    Linux,
    /// Its DMA counts a write in 16 bits.
    EmbassyStm32,
    /// It copies a write from flash through a buffer of this size. Here every write is from flash.
    EmbassyNrf(usize),
    /// No more than this in a transaction.
    Exactly(usize),
}

impl Hal {
    /// Panics unless it takes a transaction with writes of these many bytes.
    fn admit(self, writes: &[usize]) {
        let admitted = match self {
            Self::Linux => writes.iter().map(|n| n.div_ceil(128) * 128).sum::<usize>() <= 4096,
            Self::EmbassyStm32 => writes.iter().all(|&n| n <= 0xFFFF),
            Self::EmbassyNrf(most) => writes.iter().all(|&n| n <= most),
            Self::Exactly(most) => writes.iter().sum::<usize>() <= most,
        };
        assert!(admitted, "{self:?} refuses writes of {writes:?} bytes");
    }
}

/// An SPI device or a 16-bit port behind a HAL.
struct Behind<T> {
    device: T,
    hal: Hal,
    /// The address and length of the longest write.
    longest: Rc<Cell<(usize, usize)>>,
}

impl<T> Behind<T> {
    fn new(hal: Hal, device: T) -> Self {
        let longest = Rc::default();
        Self {
            device,
            hal,
            longest,
        }
    }

    fn admit<W>(&self, operations: &[Operation<'_, W>]) {
        let length = |operation: &Operation<'_, W>| {
            let Operation::Write(words) = operation else {
                panic!("SPI is write-only");
            };
            if size_of_val(*words) > self.longest.get().1 {
                let write = (words.as_ptr().addr(), size_of_val(*words));
                self.longest.set(write);
            }
            size_of_val(*words)
        };
        self.hal
            .admit(&operations.iter().map(length).collect::<Vec<_>>());
    }
}

impl<T> spi::ErrorType for Behind<T> {
    type Error = BusError;
}

impl<W: Copy + 'static, T: spi::SpiDevice<W, Error = BusError>> spi::SpiDevice<W> for Behind<T> {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), BusError> {
        self.admit(operations);
        self.device.transaction(operations)
    }
}

impl<W: Copy + 'static, T: spi::SpiDevice<W, Error = BusError>>
    embedded_hal_async::spi::SpiDevice<W> for Behind<T>
{
    async fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), BusError> {
        spi::SpiDevice::transaction(self, operations)
    }
}

impl Behind<Port> {
    fn send(&mut self, words: DataFormat<'_>, is_data: bool) -> Result<(), DisplayError> {
        let DataFormat::U16(words) = words else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        self.admit(&[Operation::Write(words)]);
        let sent = words.iter().try_for_each(|&word| match is_data {
            true => self.device.write_data(word.into()),
            false => self.device.write_command(word.into()),
        });
        sent.map_err(|_| DisplayError::BusWriteError)
    }
}

impl WriteOnlyDataCommand for Behind<Port> {
    fn send_commands(&mut self, words: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(words, false)
    }

    fn send_data(&mut self, words: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(words, true)
    }
}

impl AsyncWriteOnlyDataCommand for Behind<Port> {
    async fn send_commands(&mut self, words: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(words, false)
    }

    async fn send_data(&mut self, words: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(words, true)
    }
}

#[derive(Clone, Copy, Debug)]
struct Case {
    hal: Hal,
    setting: Option<usize>,
    buffer_words: usize,
    is_async: bool,
}

impl Case {
    /// Draws in each of the three ways that send many pixels.
    fn run<C: TestColor>(self, model: &Ssd2119Model, bus: impl Bus + BusAsync) {
        let (screen, top, band) = (
            rect(0, 0, 320, 240),
            rect(0, 0, 320, 120),
            rect(-3, 100, 300, 41),
        );
        let (image, colors) = (
            Image {
                seed: 1,
                pixels: 76_800,
            },
            Image::endless(2),
        );
        let (reset, clock, packed) = (model.reset_pin(), &mut model.clock(), bytes::<C>(image));
        macro_rules! draw {
            ($driver:ident $(, $await:ident)?) => {{
                let mut display = $driver::<_, C, _>::new(bus, reset, Config::new());
                display.init(clock)$(.$await)?.unwrap();
                display.blit(&screen, &packed)$(.$await)?.unwrap();
                display.fill_contiguous(&top, colors.colors())$(.$await)?.unwrap();
                display.fill_solid(&band, C::from_seed(3))$(.$await)?.unwrap();
            }};
        }
        if self.is_async {
            block_on(async { draw!(Ssd2119Async, await) });
        } else {
            draw!(Ssd2119);
        }

        let mut reference = Reference::new(Config::new().orientation);
        for op in [
            Op::Blit(screen, image),
            Op::Contiguous(top, colors),
            Op::Fill(band, 3),
        ] {
            reference.follow::<C>(&op);
        }
        assert_shows(model, &reference.glass, &format!("{self:?}"));
    }

    fn run_on_every_bus<C: TestColor>(self) {
        let (hal, words) = (self.hal, self.buffer_words);
        macro_rules! on {
            ($straps:ident, $model:ident => $bus:expr) => {
                let $model = Ssd2119Model::new(Straps::$straps);
                let bus = match self.setting {
                    Some(bytes) => $bus.with_transaction_limit(bytes),
                    None => $bus,
                };
                self.run::<C>(&$model, bus);
            };
        }
        on!(Spi4, m => Spi4::new(Behind::new(hal, m.spi()), m.dc_pin(), buffer(words)));
        on!(Spi3, m => Spi3::new(Behind::new(hal, m.spi_9bit()), buffer(words)));
        on!(Spi3, m => Spi3Packed::new(Behind::new(hal, m.spi()), buffer(words)));
        on!(Spi4, m => {
            let interface = SPIInterface::new(Behind::new(hal, m.spi()), m.dc_pin());
            Interface8::new(interface, buffer(words))
        });
        on!(I8080x16, m => Interface16::new(Behind::new(hal, m.port()), buffer(words)));
    }
}

#[test]
fn each_hal_works_with_its_documented_setting() {
    for (hal, setting, buffer_words) in [
        (Hal::Linux, None, 1024),
        // Seven of these are under 4,096 bytes until they are aligned.
        (Hal::Linux, None, 580),
        (Hal::Linux, None, 200_000),
        (Hal::EmbassyStm32, None, 200_000),
        (Hal::EmbassyNrf(255), Some(255), 512),
    ] {
        for is_async in [false, true] {
            let case = Case {
                hal,
                setting,
                buffer_words,
                is_async,
            };
            case.run_on_every_bus::<Rgb565>();
        }
    }
}

#[test]
fn no_transaction_passes_any_limit_with_any_buffer() {
    let mut rng = fastrand::Rng::with_seed(4);
    for round in 0..8 {
        let mut size = || 27 + rng.usize(..1 << (2 + 2 * round));
        let (limit, buffer_words) = (size(), size());
        let case = Case {
            hal: Hal::Exactly(limit),
            setting: Some(limit),
            buffer_words,
            is_async: round % 2 == 0,
        };
        case.run_on_every_bus::<Rgb666>();
    }
}

#[test]
fn a_blit_is_sent_from_where_it_lies_in_slices_as_long_as_the_limit() {
    let (seed, pixels) = (1, 76_800);
    let image = bytes::<Rgb565>(Image { seed, pixels });
    for (setting, longest) in [
        (None, 4096),
        (Some(1001), 1000),
        (Some(usize::MAX), 153_600),
    ] {
        let model = Ssd2119Model::new(Straps::Spi4);
        let device = Behind::new(Hal::Exactly(usize::MAX), model.spi());
        let seen = device.longest.clone();
        let mut bus = Spi4::new(device, model.dc_pin(), buffer(64));
        if let Some(bytes) = setting {
            bus = bus.with_transaction_limit(bytes);
        }
        let mut display = Ssd2119::<_, Rgb565, _>::new(bus, model.reset_pin(), Config::new());
        display.init(&mut model.clock()).unwrap();
        display.blit(&rect(0, 0, 320, 240), &image).unwrap();
        assert_eq!(seen.get(), (image.as_ptr().addr(), longest));
    }
}

#[test]
fn a_limit_that_holds_no_pixel_is_refused_with_nothing_sent() {
    fn is_refused(model: &Ssd2119Model, bus: impl Bus) -> bool {
        let mut display = Ssd2119::<_, Rgb666, _>::new(bus, model.reset_pin(), Config::new());
        let outcome = display.init(&mut model.clock());
        assert_eq!(outcome.is_err(), model.operations() == 0);
        matches!(outcome, Err(Error::BufferTooSmall))
    }

    for limit in [0, 2, 3, 5, 6, 26, 27] {
        let m = Ssd2119Model::new(Straps::Spi4);
        let bus = Spi4::new(m.spi(), m.dc_pin(), buffer(64));
        assert_eq!(is_refused(&m, bus.with_transaction_limit(limit)), limit < 3);
        let m = Ssd2119Model::new(Straps::Spi3);
        let bus = Spi3::new(m.spi_9bit(), buffer(64));
        assert_eq!(is_refused(&m, bus.with_transaction_limit(limit)), limit < 6);
        let m = Ssd2119Model::new(Straps::Spi3);
        let bus = Spi3Packed::new(m.spi(), buffer(64)).with_transaction_limit(limit);
        assert_eq!(is_refused(&m, bus), limit < 27);
    }
}
