//! Simulated time.

use std::{cell::Cell, future::poll_fn, rc::Rc, task::Poll, time::Duration};

/// A simulated clock, and the blocking and async `DelayNs` that moves it.
///
/// Clones share one time. A delay returns at once, having moved the clock. Bus
/// transfers take no simulated time, so a run does not depend on the bus.
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use ssd2119_simulator::Clock;
///
/// let clock = Clock::new();
/// clock.clone().delay_ms(30);
/// assert_eq!(clock.now_ms(), 30);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Clock(Rc<Cell<Duration>>);

impl Clock {
    /// A clock at time zero.
    pub fn new() -> Self {
        Self::default()
    }

    /// The time since the clock was made.
    pub fn now(&self) -> Duration {
        self.0.get()
    }

    /// The time in milliseconds, wrapping like a microcontroller's tick counter.
    pub fn now_ms(&self) -> u32 {
        self.now().as_millis() as u32
    }

    /// Lets `time` pass.
    pub fn advance(&self, time: Duration) {
        self.0.set(self.after(time));
    }

    pub(crate) fn advance_to(&self, instant: Duration) {
        self.0.set(self.now().max(instant));
    }

    pub(crate) fn after(&self, time: Duration) -> Duration {
        self.now().saturating_add(time)
    }

    pub(crate) fn since(&self, instant: Duration) -> Duration {
        self.now().saturating_sub(instant)
    }

    async fn sleep(&self, time: Duration) {
        let deadline = self.after(time);
        yield_once().await;
        self.advance_to(deadline);
    }
}

impl embedded_hal::delay::DelayNs for Clock {
    fn delay_ns(&mut self, ns: u32) {
        self.advance(Duration::from_nanos(ns.into()));
    }
}

impl embedded_hal_async::delay::DelayNs for Clock {
    async fn delay_ns(&mut self, ns: u32) {
        self.sleep(Duration::from_nanos(ns.into())).await;
    }
}

/// Returns `Pending` once, which gives a test a point at which to drop the future.
pub(crate) async fn yield_once() {
    let mut yielded = false;
    poll_fn(|context| {
        if std::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
