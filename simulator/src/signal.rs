//! A chip's output, as the host's input pin.

use crate::{BusError, Clock, clock::yield_once};
use embedded_hal::digital::{ErrorType, InputPin};
use embedded_hal_async::digital::Wait;
use std::{
    cell::RefCell,
    fmt,
    future::poll_fn,
    rc::Rc,
    task::{Poll, Waker},
    time::Duration,
};

/// The chip's side of a [`SignalPin`].
pub(crate) trait Signal {
    /// Called once for each read or wait by the host.
    fn begin(&mut self) -> Result<(), BusError>;
    fn is_high(&self) -> bool;
    /// When the level may next change if nothing but time passes.
    fn next_change(&self) -> Option<Duration>;
    /// Asks to be woken when something other than time may have changed the level.
    fn park(&mut self, waker: &Waker);
}

/// An output of a chip, such as IRQ or WSYNC: an `InputPin` and an async `Wait`.
///
/// A wait for something that time alone will bring moves the [`Clock`] there.
/// Any other wait stays pending until the test changes the model.
#[derive(Clone)]
pub struct SignalPin {
    signal: Rc<RefCell<dyn Signal>>,
    clock: Clock,
}

impl SignalPin {
    pub(crate) fn new(signal: Rc<RefCell<dyn Signal>>, clock: Clock) -> Self {
        Self { signal, clock }
    }

    async fn reach(&self, high: bool) {
        poll_fn(|context| {
            let mut signal = self.signal.borrow_mut();
            while signal.is_high() != high {
                match signal.next_change() {
                    Some(instant) if instant > self.clock.now() => self.clock.advance_to(instant),
                    _ => {
                        signal.park(context.waker());
                        return Poll::Pending;
                    }
                }
            }
            Poll::Ready(())
        })
        .await;
    }

    async fn wait(&self, high: bool, needs_edge: bool) -> Result<(), BusError> {
        self.signal.borrow_mut().begin()?;
        let already_there = self.signal.borrow().is_high() == high;
        yield_once().await;
        if already_there && needs_edge {
            self.reach(!high).await;
        }
        if !already_there || needs_edge {
            self.reach(high).await;
        }
        Ok(())
    }
}

impl fmt::Debug for SignalPin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SignalPin").finish_non_exhaustive()
    }
}

impl ErrorType for SignalPin {
    type Error = BusError;
}

impl InputPin for SignalPin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        let mut signal = self.signal.borrow_mut();
        signal.begin()?;
        Ok(signal.is_high())
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}

impl Wait for SignalPin {
    async fn wait_for_high(&mut self) -> Result<(), BusError> {
        self.wait(true, false).await
    }

    async fn wait_for_low(&mut self) -> Result<(), BusError> {
        self.wait(false, false).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), BusError> {
        self.wait(true, true).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), BusError> {
        self.wait(false, true).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), BusError> {
        let high = self.signal.borrow().is_high();
        self.wait(!high, false).await
    }
}
