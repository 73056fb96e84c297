use embedded_graphics_core::geometry::Size;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal_async::{
    delay::DelayNs,
    digital::Wait,
    i2c::{Error as _, ErrorKind, I2c},
};

use crate::{
    Config, Error, Events, Info, NoPin, Orientation, Report, Status,
    driver::{self, DriverError},
    register,
    state::{self, Link, State},
};

/// The async driver. It has the calls of [`St1633`](crate::St1633), sends the same bytes, and adds
/// [`wait`](Self::wait).
///
/// Any call may be dropped at any await point. A dropped `wait` or `poll` loses no event, and
/// polling recovers from the others.
///
/// ```
/// use embedded_hal::digital::InputPin;
/// use embedded_hal_async::{delay::DelayNs, digital::Wait, i2c::I2c};
/// use st1633::{Config, Error, NoPin, St1633Async, TouchEvent};
///
/// async fn run<I: I2c, Q: InputPin + Wait>(
///     (i2c, irq): (I, Q),
///     delay: &mut impl DelayNs,
///     now_ms: impl Fn() -> u32,
///     mut handle: impl FnMut(TouchEvent),
/// ) -> Result<(), Error<I::Error, Q::Error>> {
///     let mut touch = St1633Async::new(i2c, irq, NoPin, Config::new());
///     touch.init(delay).await?;
///     loop {
///         touch.wait(delay).await?;
///         // `flatten` drops the errors, from which the driver recovers by itself.
///         touch.poll(now_ms()).await.flatten().for_each(&mut handle);
///     }
/// }
/// ```
#[derive(Debug)]
pub struct St1633Async<I2C, IRQ = NoPin, RST = NoPin> {
    i2c: I2C,
    irq: IRQ,
    reset: RST,
    state: State,
}

impl<I2C, IRQ, RST> St1633Async<I2C, IRQ, RST> {
    driver::accessors!();
}

impl<I2C: I2c, IRQ: InputPin, RST: OutputPin> St1633Async<I2C, IRQ, RST> {
    driver::polling!(async await);
    driver::power!(async await);
    driver::registers!(async await);

    /// Waits until it is time to [`poll`](Self::poll): for [`next_poll_ms`](Self::next_poll_ms) if
    /// that is `Some`, and otherwise for IRQ, however long nobody touches the screen.
    ///
    /// It does not use the bus and is cancel-safe, so it can be raced against a timer.
    ///
    /// # Errors
    ///
    /// [`Error::Irq`]; or [`Error::Asleep`] or [`Error::NotInitialized`], as no touch could come.
    pub async fn wait(&mut self, delay: &mut impl DelayNs) -> Result<(), DriverError<I2C, IRQ, RST>>
    where
        IRQ: Wait,
    {
        match self.next_poll_ms() {
            Some(0) => {}
            Some(ms) => delay.delay_ms(ms).await,
            None => {
                self.state.check_awake()?;
                self.irq.wait_for_low().await.map_err(Error::Irq)?;
                // IRQ may be a pulse that is over before the poll.
                self.state.read_due = true;
            }
        }
        Ok(())
    }
}
