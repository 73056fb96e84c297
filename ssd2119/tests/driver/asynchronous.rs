//! The async driver: the same words as the blocking one, and safe to drop at any await.

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

use display_interface::{AsyncWriteOnlyDataCommand, DataFormat, DisplayError};
use display_interface_spi::SPIInterface;
use embassy_futures::block_on;
use embedded_graphics::pixelcolor::{Rgb565, Rgb666};
use ssd2119::{
    Config, Error, FrameRate, Layout, Panel, Rotation, Ssd2119Async, Wsync, WsyncEdge,
    bus::{BusAsync, Interface8, Interface16, Spi3, Spi3Packed, Spi4},
};
use ssd2119_simulator::{
    Bus as Straps, Ssd2119Model,
    display::{Pin, Port},
};

use crate::{
    op::{Image, Op, TestColor, bytes, perform_async, rect},
    random,
    recovery::workload,
    reference::Reference,
    rig::{Rig, assert_recovered, assert_shows, traced_words},
    wiring::{Wiring, buffer},
};

const CONFIG: Config = Config::new().with_layout(Layout::A);

/// An async display-interface on a 16-bit bus, which no published crate offers for GPIO.
struct AsyncPort(Port);

impl AsyncWriteOnlyDataCommand for AsyncPort {
    async fn send_commands(&mut self, words: DataFormat<'_>) -> Result<(), DisplayError> {
        let DataFormat::U16(&[word]) = words else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        self.0
            .write_command(word.into())
            .map_err(|_| DisplayError::BusWriteError)
    }

    async fn send_data(&mut self, words: DataFormat<'_>) -> Result<(), DisplayError> {
        let DataFormat::U16(words) = words else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        words
            .iter()
            .try_for_each(|&word| self.0.write_data(word.into()))
            .map_err(|_| DisplayError::BusWriteError)
    }
}

fn display<B: BusAsync, C: TestColor>(model: &Ssd2119Model, bus: B) -> Ssd2119Async<B, C, Pin> {
    Ssd2119Async::new(bus, model.reset_pin(), CONFIG)
}

fn assert_same_words<C: TestColor, B: BusAsync>(wiring: Wiring, bus: fn(&Ssd2119Model) -> B) {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut ops = vec![
        Op::Init,
        Op::DeepSleep,
        Op::Wake,
        Op::Clear(1),
        Op::Gamma(Panel::KENTEC_V2.gamma()),
        Op::FrameRate(FrameRate::Hz70),
        Op::Wsync(Wsync::Frames),
        Op::WaitFor(WsyncEdge::ScanStarts),
        Op::Raw(0x0F, 0),
        Op::Orient(Rotation::Deg90.into()),
    ];
    ops.extend(workload(1));
    ops.extend((0..100).map(|_| random::drawing(&mut rng)));

    let mut blocking = Rig::new::<C>(wiring, CONFIG, 100);
    let expected = blocking.words(&ops);

    let model = Ssd2119Model::new(wiring.straps());
    let mut display = display::<B, C>(&model, bus(&model));
    model.start_trace();
    for op in &ops {
        block_on(perform_async(&mut display, op, &model)).unwrap();
    }
    assert!(traced_words(&model) == expected, "{wiring:?}");
    assert_eq!(model.clock().now(), blocking.model.clock().now());
    assert_shows(&model, &blocking.reference.glass, &blocking.name);
}

#[test]
fn async_sends_the_same_words_and_waits_as_blocking() {
    assert_same_words::<Rgb565, _>(Wiring::Spi4, |model| {
        Spi4::new(model.spi(), model.dc_pin(), buffer(100))
    });
    assert_same_words::<Rgb666, _>(Wiring::Spi3, |model| {
        Spi3::new(model.spi_9bit(), buffer(100))
    });
    assert_same_words::<Rgb565, _>(Wiring::Spi3Packed, |model| {
        Spi3Packed::new(model.spi(), buffer(100))
    });
    assert_same_words::<Rgb666, _>(Wiring::Interface(Straps::Spi4), |model| {
        Interface8::new(SPIInterface::new(model.spi(), model.dc_pin()), buffer(100))
    });
    assert_same_words::<Rgb666, _>(Wiring::Interface(Straps::I8080x16), |model| {
        Interface16::new(AsyncPort(model.port()), buffer(100))
    });
}

/// Polls `future` while `polls` last. Returns `None` if it had to be dropped.
fn poll_up_to<T>(polls: &mut u32, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    loop {
        match future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            Poll::Ready(output) => return Some(output),
            Poll::Pending => *polls = polls.checked_sub(1)?,
        }
    }
}

fn drop_at_every_await<B: BusAsync>(straps: Straps, bus: fn(&Ssd2119Model) -> B) {
    let model = Ssd2119Model::new(straps);
    let mut display = display::<B, Rgb565>(&model, bus(&model));
    let mut reference = Reference::new(CONFIG.orientation);
    for pass in 0.. {
        let (mut polls, mut dropped) = (pass, false);
        for op in std::iter::once(Op::Init).chain(workload(pass)) {
            let outcome = poll_up_to(&mut polls, perform_async(&mut display, &op, &model));
            if outcome.is_none() {
                (polls, dropped) = (u32::MAX, true);
            }
            outcome
                .unwrap_or_else(|| block_on(perform_async(&mut display, &op, &model)))
                .unwrap();
            reference.follow::<Rgb565>(&op);
        }
        assert_recovered(
            &model,
            &reference.glass,
            &format!("{straps}, dropped at await {pass}"),
        );
        if !dropped {
            assert!(pass > 100);
            break;
        }
    }
}

#[test]
fn a_call_may_be_dropped_at_any_await() {
    drop_at_every_await(Straps::Spi4, |model| {
        Spi4::new(model.spi(), model.dc_pin(), buffer(40_000))
    });
    drop_at_every_await(Straps::Spi3, |model| {
        Spi3Packed::new(model.spi(), buffer(40_000))
    });
}

#[test]
fn the_driver_and_its_futures_are_small() {
    let model = Ssd2119Model::new(Straps::Spi4);
    let mut display =
        display::<_, Rgb565>(&model, Spi4::new(model.spi(), model.dc_pin(), buffer(32)));
    let init = size_of_val(&display.init(&mut model.clock()));
    let blit = size_of_val(&display.blit(&rect(0, 0, 0, 0), &[]));
    // With 64-bit pointers; a microcontroller needs less.
    assert!(size_of_val(&display) <= 256);
    assert!(init.max(blit) <= 1280, "{init} and {blit} bytes");
}

#[test]
fn the_second_step_of_a_blit_is_one_transfer() {
    let model = Ssd2119Model::new(Straps::Spi4);
    let mut display =
        display::<_, Rgb565>(&model, Spi4::new(model.spi(), model.dc_pin(), buffer(32)));
    let mut reference = Reference::new(CONFIG.orientation);
    let (band, image) = (
        rect(0, 8, 320, 4),
        Image {
            seed: 1,
            pixels: 1280,
        },
    );
    let bytes = bytes::<Rgb565>(image);
    block_on(async {
        display.init(&mut model.clock()).await.unwrap();
        drop(display.start_blit(&rect(5, 5, 5, 5)).await.unwrap());
        let pending = display.start_blit(&band).await.unwrap();
        assert_eq!(pending.write(&bytes[2..]).await, Err(Error::BlitLength));

        let pending = display.start_blit(&band).await.unwrap();
        let before = model.operations();
        pending.write(&bytes).await.unwrap();
        assert_eq!(model.operations(), before + 1);
    });
    reference.follow::<Rgb565>(&Op::Blit(band, image));
    assert_shows(&model, &reference.glass, "");
}
