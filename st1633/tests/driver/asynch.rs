use std::{
    cell::RefCell,
    pin::pin,
    task::{Context, Poll, Waker},
};

use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use ssd2119_simulator::{
    SignalPin, St1633Model,
    touch::{self as model, IrqShape},
};
use st1633::{Config, Error, NoPin, Phase, St1633, St1633Async};

use crate::rig::{A, B, Held, Spy, event};

pub(crate) type Driver = St1633Async<model::I2c, SignalPin, model::ResetPin>;

pub(crate) fn started(panel: model::Config) -> (St1633Model, Driver) {
    let chip = St1633Model::new(panel);
    let config = Config::new().with_idle_poll_ms(None);
    let mut touch = St1633Async::new(chip.i2c(), chip.irq_pin(), chip.reset_pin(), config);
    block_on(touch.init(&mut chip.clock())).unwrap();
    assert_eq!(block_on(touch.poll(chip.clock().now_ms())).count(), 0);
    (chip, touch)
}

/// Drops the future if it is still pending after this many polls.
fn cut_short<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

#[test]
fn wait_sleeps_until_irq_even_if_it_is_a_pulse() {
    for shape in [IrqShape::Level, IrqShape::Pulse] {
        let (chip, mut touch) = started(model::Config::new().with_irq_shape(shape));
        let mut clock = chip.clock();
        let before = chip.transactions();
        assert_eq!(cut_short(100, touch.wait(&mut clock)), None);
        assert_eq!(chip.transactions(), before);

        for (phase, lost) in [(Phase::Down, false), (Phase::Up, true)] {
            if lost {
                chip.inject_lost_lift();
                chip.lift(0);
            } else {
                chip.touch(0, A);
            }
            assert_eq!(cut_short(100, touch.wait(&mut clock)), Some(Ok(())));
            clock.delay_ms(3);
            let items: Vec<_> = block_on(touch.poll(clock.now_ms())).collect();
            assert_eq!(items, [Ok(event(0, phase, A))]);
        }
        block_on(touch.sleep()).unwrap();
        assert_eq!(block_on(touch.wait(&mut clock)), Err(Error::Asleep));
    }
}

#[test]
fn with_no_irq_pin_wait_is_a_delay() {
    let chip = St1633Model::new(model::Config::new());
    let mut clock = chip.clock();
    let mut touch = St1633Async::new(chip.i2c(), NoPin, NoPin, Config::new());
    block_on(touch.init(&mut clock)).unwrap();
    let start = clock.now_ms();
    for _ in 0..5 {
        block_on(touch.wait(&mut clock)).unwrap();
        assert_eq!(block_on(touch.poll(clock.now_ms())).count(), 0);
    }
    assert_eq!(clock.now_ms() - start, 50);
}

#[test]
fn any_call_may_be_dropped_at_any_await_point() {
    for polls in 0.. {
        let (chip, mut touch) = started(model::Config::new());
        let (mut clock, mut held) = (chip.clock(), Held::default());
        let workload = async {
            for step in 0..6 {
                match step {
                    0 => chip.touch(0, A),
                    1 => chip.touch(1, B),
                    2 => touch.set_idle_timeout_s(Some(20)).await.unwrap(),
                    3 => assert!(touch.init(&mut clock).await.is_ok()),
                    4 => chip.lift(0),
                    _ => {
                        touch.sleep().await.unwrap();
                        touch.wake(&mut clock).await.unwrap();
                    }
                }
                touch.wait(&mut clock).await.unwrap();
                touch
                    .poll(clock.now_ms())
                    .await
                    .for_each(|item| held.apply(item.unwrap()));
            }
        };
        if cut_short(polls, workload).is_some() {
            assert!(polls > 100);
            break;
        }
        for _ in 0..20 {
            cut_short(100, touch.wait(&mut clock));
            block_on(touch.poll(clock.now_ms())).for_each(|item| held.apply(item.unwrap()));
        }
        let mut found = held.positions();
        found.sort();
        assert_eq!(
            found,
            Vec::from_iter((0..2).filter_map(|id| chip.finger(id))),
            "{polls}"
        );
        assert_eq!(
            (chip.faults(), chip.warnings()),
            (vec![], vec![]),
            "{polls}"
        );
    }
}

#[test]
fn async_sends_the_same_bytes_as_blocking() {
    macro_rules! traffic {
        ($driver:ident, $run:path) => {{
            let (chip, log) = (
                St1633Model::new(model::Config::new()),
                RefCell::new(Vec::new()),
            );
            let mut clock = chip.clock();
            let mut touch = $driver::new(
                Spy(chip.i2c(), |line| log.borrow_mut().push(line)),
                NoPin,
                NoPin,
                Config::new(),
            );
            $run(touch.init(&mut clock)).unwrap();
            chip.touch(0, A);
            assert_eq!($run(touch.poll(clock.now_ms())).count(), 1);
            $run(touch.sleep()).unwrap();
            $run(touch.wake(&mut clock)).unwrap();
            log.take()
        }};
    }
    assert_eq!(
        traffic!(St1633, std::convert::identity),
        traffic!(St1633Async, block_on)
    );
}
