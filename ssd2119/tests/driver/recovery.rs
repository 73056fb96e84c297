//! Fail the Nth bus or pin operation: the error comes back, and repeating the call repairs all.

use std::cell::RefCell;

use embedded_graphics::pixelcolor::{Rgb565, Rgb666};
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_bus::spi::RefCellDevice;
use ssd2119::{
    Config, Error, Layout, NoPin, Rotation, Ssd2119,
    bus::{Bus, Spi3Packed, Spi4, SpiError},
};
use ssd2119_simulator::{Bus as Straps, BusError, Ssd2119Model};

use crate::{
    op::{Op, TestColor, perform, rect},
    random::{self, sampler},
    reference::Reference,
    rig::{Rig, assert_recovered, assert_shows},
    wiring::Wiring,
};

/// Everything but init, in colors of its own so that no earlier pass can cover for it.
pub(crate) fn workload(pass: u32) -> Vec<Op> {
    let mut ops = vec![Op::Scroll(230 - pass as i32 % 2)];
    ops.extend(sampler(pass * 8));
    ops.extend([Op::Sleep, Op::Wake, Op::Fill(rect(60, 60, 2, 2), pass)]);
    ops
}

/// Runs `ops` with one failure after `n` operations, if they take that many.
fn fail_once(rig: &mut Rig, ops: &[Op], n: u64, words: usize) -> bool {
    rig.model.fail_operation_after(n, words);
    let mut errors = 0;
    for op in ops {
        if let Err(error) = rig.attempt(op) {
            assert!(
                error.starts_with("Bus(") || error.starts_with("Pin("),
                "{error}"
            );
            errors += 1;
            rig.run(std::slice::from_ref(op));
        }
    }
    let failed = !rig.model.cancel_failure();
    let context = format!("operation {n}, cut after {words} words, {}", rig.name);
    assert_eq!(errors, u32::from(failed), "{context}");
    assert_recovered(&rig.model, &rig.reference.glass, &context);
    failed
}

fn fail_every_operation<C: TestColor>(wiring: Wiring) {
    let config = Config::new()
        .with_layout(Layout::A)
        .with_orientation(Rotation::Deg180.into());
    let mut rig = Rig::started::<C>(wiring, config);
    // By turns, the failure has no effect, or takes effect and cuts a transfer short. On SPI,
    // where there are few operations, each gets both.
    let tries = if wiring.straps().is_parallel() { 1 } else { 2 };
    let mut n = 0;
    while fail_once(&mut rig, &workload(n), u64::from(n / tries), n as usize % 2) {
        n += 1;
    }
    assert!(n > 40);
}

#[test]
fn drawing_recovers_on_the_serial_buses() {
    fail_every_operation::<Rgb565>(Wiring::Spi4);
    fail_every_operation::<Rgb666>(Wiring::Spi3);
    fail_every_operation::<Rgb565>(Wiring::Spi3Packed);
    fail_every_operation::<Rgb666>(Wiring::Interface(Straps::Spi4));
}

#[test]
fn drawing_recovers_on_8080_pins() {
    fail_every_operation::<Rgb565>(Wiring::Pins(Straps::I8080x16));
}

#[test]
fn drawing_recovers_on_whole_ports_and_mapped_buses() {
    fail_every_operation::<Rgb565>(Wiring::Port(Straps::I8080x8));
    fail_every_operation::<Rgb666>(Wiring::Port(Straps::M6800x16));
    fail_every_operation::<Rgb565>(Wiring::Mapped(Straps::M6800x9));
}

#[test]
fn init_and_deep_sleep_recover_from_a_failure_of_any_operation() {
    let ops = [
        Op::Init,
        Op::DeepSleep,
        Op::Wake,
        Op::Fill(rect(1, 1, 3, 3), 1),
    ];
    let fresh = || Rig::new::<Rgb565>(Wiring::Spi4, Config::new(), 40_000);
    let passes = (0..)
        .take_while(|&n| fail_once(&mut fresh(), &ops, n, n as usize % 3))
        .count();
    assert!(passes > 300);
}

#[test]
fn init_recovers_on_a_parallel_bus() {
    let fresh = || Rig::new::<Rgb565>(Wiring::Pins(Straps::M6800x18), Config::new(), 0);
    let mut rig = fresh();
    rig.run(&[Op::Init]);
    // The clear in the middle is one strobe 76,800 times over, of which both ends are tried.
    let (all, clear) = (rig.model.operations(), 2 * 76_800);
    for n in (0..all - clear).chain(all - 40..all) {
        assert!(fail_once(&mut fresh(), &[Op::Init], n, n as usize % 2));
    }
}

#[test]
fn a_setting_that_failed_is_sent_with_the_next_drawing() {
    let mut rig = Rig::spi();
    rig.model.fail_operation(1);
    assert!(rig.attempt(&Op::Scroll(50)).is_err());
    rig.reference.follow::<Rgb565>(&Op::Scroll(50));
    rig.run(&sampler(1));
    rig.assert_right();
    assert_eq!(rig.model.register(0x41), 50);
}

#[test]
fn the_hals_error_is_kept_and_named() {
    let model = Ssd2119Model::new(Straps::Spi4);
    let mut buffer = [0; 512];
    let mut display: Ssd2119<_, Rgb565, _> = Ssd2119::new(
        Spi4::new(model.spi(), model.dc_pin(), &mut buffer),
        model.reset_pin(),
        Config::new(),
    );
    let errors = [0, 2, 3].map(|n| {
        model.fail_operation(n);
        display.init(&mut model.clock()).unwrap_err()
    });
    let injected = BusError::Injected;
    assert_eq!(
        errors,
        [
            Error::Pin(injected),
            Error::Bus(SpiError::Dc(injected)),
            Error::Bus(SpiError::Spi(injected))
        ]
    );
    let error: &dyn std::error::Error = &errors[2];
    assert_eq!(error.to_string(), "the display bus failed: Spi(Injected)");
}

/// The display's device, with a neighbor that talks before each of its transactions.
struct Interrupted<A, B>(A, B);

impl<A: ErrorType, B> ErrorType for Interrupted<A, B> {
    type Error = A::Error;
}

impl<A: SpiDevice, B: SpiDevice> SpiDevice for Interrupted<A, B> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), A::Error> {
        self.1.write(&[0x28, 0x00, 0x0A]).unwrap();
        self.0.transaction(operations)
    }
}

#[test]
fn another_device_may_use_the_bus_between_any_two_transactions() {
    fn draw(model: &Ssd2119Model, bus: impl Bus) {
        let mut display = Ssd2119::<_, Rgb565, _>::new(bus, model.reset_pin(), Config::new());
        let (mut reference, mut rng) = (
            Reference::new(display.orientation()),
            fastrand::Rng::with_seed(3),
        );
        for op in std::iter::once(Op::Init).chain((0..60).map(|_| random::drawing(&mut rng))) {
            perform(&mut display, &op, model).unwrap();
            reference.follow::<Rgb565>(&op);
        }
        assert_shows(model, &reference.glass, model.bus().name());
    }

    for straps in [Straps::Spi4, Straps::Spi3] {
        let model = Ssd2119Model::new(straps);
        let wires = RefCell::new(model.spi_bus());
        let device = Interrupted(
            RefCellDevice::new_no_delay(&wires, model.cs_pin()).unwrap(),
            RefCellDevice::new_no_delay(&wires, NoPin).unwrap(),
        );
        match straps {
            Straps::Spi4 => draw(&model, Spi4::new(device, model.dc_pin(), &mut [0; 64])),
            _ => draw(&model, Spi3Packed::new(device, &mut [0; 64])),
        }
    }
}
