use embedded_graphics_core::geometry::Size;
use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    i2c::{Error as _, ErrorKind, I2c},
};

use crate::{
    Config, Error, Events, Info, NoPin, Orientation, Report, Status,
    driver::{self, DriverError},
    register,
    state::{self, Link, State},
};

/// The blocking driver.
///
/// ```
/// use embedded_hal::{delay::DelayNs, i2c::I2c};
/// use st1633::{Config, Error, NoPin, Phase, Rotation, St1633};
///
/// fn wait_for_tap<I: I2c>(i2c: I, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
///     let mut touch = St1633::new(i2c, NoPin, NoPin, Config::new());
///     touch.init(delay)?;
///     touch.set_orientation(Rotation::Deg90.into());
///     for now_ms in (0..10_000).step_by(10) {
///         for event in touch.poll(now_ms) {
///             if event?.phase == Phase::Up {
///                 return Ok(());
///             }
///         }
///         delay.delay_ms(10);
///     }
///     Ok(())
/// }
/// ```
#[derive(Debug)]
pub struct St1633<I2C, IRQ = NoPin, RST = NoPin> {
    i2c: I2C,
    irq: IRQ,
    reset: RST,
    pub(crate) state: State,
}

impl<I2C, IRQ, RST> St1633<I2C, IRQ, RST> {
    driver::accessors!();
}

impl<I2C: I2c, IRQ: InputPin, RST: OutputPin> St1633<I2C, IRQ, RST> {
    driver::polling!();
    driver::power!();
    driver::registers!();
}
