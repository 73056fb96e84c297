//! Pixels a second on this computer, for full-screen fills and blits on every bus width.
//!
//! The buses only take note of each word, so this is the drivers' own speed. A parallel bus is a
//! whole-port write and two strobe edges.

use std::convert::Infallible;
use std::hint::black_box;
use std::marker::PhantomData;
use std::time::Duration;

use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};
use embedded_graphics::pixelcolor::{Rgb565, Rgb666, Rgb888};
use embedded_graphics::prelude::*;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, Operation, SpiDevice};
use mipidsi::interface::{InterfaceKind, OutputBus, ParallelInterface, SpiInterface};
use mipidsi::models::{ILI9341Rgb565, ILI9341Rgb666};
use ssd2119::bus::{
    Bits8, Bits9, Bits16, Bits18, Bus, Parallel8080, Spi3, Spi3Packed, Spi4, Width,
};
use ssd2119::{Color, Config, Layout, NoPin, Ssd2119};
use ssd2119_scenes::SCREEN_PIXELS;
use ssd2119_scenes::displays::{self, NoDelay, SPI_BUFFER_BYTES};
use ssd2119_scenes::driver::COLOR;

/// An SPI device or a pin.
struct Sink;

impl spi::ErrorType for Sink {
    type Error = Infallible;
}

impl<Word: Copy + 'static> SpiDevice<Word> for Sink {
    fn transaction(&mut self, operations: &mut [Operation<'_, Word>]) -> Result<(), Infallible> {
        black_box(operations);
        Ok(())
    }
}

impl digital::ErrorType for Sink {
    type Error = Infallible;
}

impl OutputPin for Sink {
    fn set_low(&mut self) -> Result<(), Infallible> {
        black_box(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        black_box(true);
        Ok(())
    }
}

/// The data lines of a parallel bus.
struct Port<W>(PhantomData<W>);

impl<W: Width> ssd2119::bus::Port for Port<W> {
    type Width = W;
    type Error = Infallible;

    fn write(&mut self, word: u32) -> Result<(), Infallible> {
        black_box(word);
        Ok(())
    }
}

macro_rules! mipidsi_port {
    ($width:ty, $word:ty, $kind:ident) => {
        impl OutputBus for Port<$width> {
            type Word = $word;
            type Error = Infallible;
            const KIND: InterfaceKind = InterfaceKind::$kind;

            fn set_value(&mut self, word: $word) -> Result<(), Infallible> {
                ssd2119::bus::Port::write(self, word.into())
            }
        }
    };
}

mipidsi_port!(Bits8, u8, Parallel8Bit);
mipidsi_port!(Bits16, u16, Parallel16Bit);

fn parallel<W: Width>() -> impl Bus {
    Parallel8080::new(Port::<W>(PhantomData), Sink, Sink)
}

fn mipidsi_parallel<W>() -> ParallelInterface<Port<W>, Sink, Sink>
where
    Port<W>: OutputBus<Word: From<u8> + Eq>,
{
    ParallelInterface::new(Port(PhantomData), Sink, Sink)
}

fn measure(
    criterion: &mut Criterion,
    [operation, subject, mode]: [&str; 3],
    mut draw: impl FnMut() -> bool,
) {
    let mut group = criterion.benchmark_group(operation);
    group.throughput(Throughput::Elements(SCREEN_PIXELS as u64));
    group.bench_function(BenchmarkId::new(subject, mode), |bencher| {
        bencher.iter(|| assert!(draw()))
    });
}

fn mode<C: Color>(bus: &str) -> String {
    format!("{bus} {}", if C::BYTES == 2 { "65k" } else { "262k" })
}

/// The two calls that every `DrawTarget` has.
fn draw_target<D: DrawTarget<Color: Color>>(
    criterion: &mut Criterion,
    subject: &str,
    bus: &str,
    display: &mut D,
) {
    let (screen, mode) = (display.bounding_box(), mode::<D::Color>(bus));
    let color = D::Color::from(Rgb888::from(COLOR));
    measure(criterion, ["fill", subject, &mode], || {
        display.fill_solid(&screen, black_box(color)).is_ok()
    });

    let gradient = |i: usize| Rgb888::new(i as u8, (i * 7) as u8, (i * 13) as u8).into();
    let image: Vec<D::Color> = (0..SCREEN_PIXELS).map(gradient).collect();
    measure(criterion, ["blit", subject, &mode], || {
        display
            .fill_contiguous(&screen, black_box(&image).iter().copied())
            .is_ok()
    });
}

fn ours<C: Color>(criterion: &mut Criterion, name: &str, bus: impl Bus, config: Config) {
    let mut display = Ssd2119::<_, C>::new(bus, NoPin, config);
    assert!(display.init(&mut NoDelay).is_ok());
    draw_target(criterion, "ours", name, &mut display);

    let screen = display.bounding_box();
    let packed: Vec<u8> = (0..SCREEN_PIXELS * C::BYTES)
        .map(|i| (i * 7) as u8)
        .collect();
    measure(criterion, ["packed-blit", "ours", &mode::<C>(name)], || {
        display.blit(&screen, black_box(&packed)).is_ok()
    });
}

/// The modes that mipidsi has too. It runs right after ours, while the computer's load is alike.
fn shared_modes(criterion: &mut Criterion) {
    let buffer = &mut [0; SPI_BUFFER_BYTES];
    macro_rules! both {
        ($name:literal, $color:ty, $model:expr, $bus:expr, $interface:expr) => {
            ours::<$color>(criterion, $name, $bus, Config::new());
            draw_target(
                criterion,
                "mipidsi",
                $name,
                &mut displays::mipidsi($model, $interface),
            );
        };
    }
    both!(
        "spi4",
        Rgb565,
        ILI9341Rgb565,
        Spi4::new(Sink, Sink, buffer),
        SpiInterface::new(Sink, Sink, buffer)
    );
    both!(
        "spi4",
        Rgb666,
        ILI9341Rgb666,
        Spi4::new(Sink, Sink, buffer),
        SpiInterface::new(Sink, Sink, buffer)
    );
    both!(
        "8-bit",
        Rgb565,
        ILI9341Rgb565,
        parallel::<Bits8>(),
        mipidsi_parallel::<Bits8>()
    );
    both!(
        "8-bit",
        Rgb666,
        ILI9341Rgb666,
        parallel::<Bits8>(),
        mipidsi_parallel::<Bits8>()
    );
    both!(
        "16-bit",
        Rgb565,
        ILI9341Rgb565,
        parallel::<Bits16>(),
        mipidsi_parallel::<Bits16>()
    );
}

/// The three ways to send 262k colors over 16 bits.
fn layouts(criterion: &mut Criterion) {
    for (name, layout) in [
        ("16-bit-a", Layout::A),
        ("16-bit-b", Layout::B),
        ("16-bit-c", Layout::C),
    ] {
        ours::<Rgb666>(
            criterion,
            name,
            parallel::<Bits16>(),
            Config::new().with_layout(layout),
        );
    }
}

fn other_buses<C: Color>(criterion: &mut Criterion) {
    let config = Config::new();
    let bytes = &mut [0; SPI_BUFFER_BYTES];
    let words = &mut [0; SPI_BUFFER_BYTES / 2];
    ours::<C>(criterion, "spi3", Spi3::new(Sink, words), config);
    ours::<C>(
        criterion,
        "spi3-packed",
        Spi3Packed::new(Sink, bytes),
        config,
    );
    ours::<C>(criterion, "9-bit", parallel::<Bits9>(), config);
    ours::<C>(criterion, "18-bit", parallel::<Bits18>(), config);
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(20)
        .nresamples(2000)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500));
    targets = shared_modes, layouts, other_buses::<Rgb565>, other_buses::<Rgb666>
}
criterion_main!(benches);
