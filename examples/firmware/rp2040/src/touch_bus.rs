//! I2C whose every transfer ends.
//!
//! embassy-rp waits without limit, so a clock line that is held low would stop the picture and
//! leave the outputs as they were.

use embassy_futures::select::{Either, select};
use embassy_futures::{block_on, yield_now};
use embassy_rp::peripherals::{I2C0, PIN_4, PIN_5};
use embassy_rp::{Peri, i2c};
use embassy_time::{Duration, Instant, Timer};
use embedded_hal::i2c::{ErrorKind, ErrorType, Operation};
use embedded_hal_async::i2c::I2c as _;

use crate::Irqs;

const I2C_HZ: u32 = 400_000;
/// The touch driver's longest transfer takes 1 ms. The rest is room for clock stretching.
const TIME_LIMIT: Duration = Duration::from_millis(25);

/// I2C0 on GP4 and GP5, blocking and async.
pub struct TouchBus {
    i2c: i2c::I2c<'static, I2C0, i2c::Async>,
    /// The last transfer failed or was dropped. The controller may still hold its bytes or its
    /// stop flag, which would corrupt the next one.
    needs_reset: bool,
}

/// Why a transfer failed.
#[derive(Clone, Copy, Debug)]
pub enum TouchBusError {
    Hal(i2c::Error),
    TimedOut,
}

impl TouchBus {
    pub(crate) fn new(
        controller: Peri<'static, I2C0>,
        scl: Peri<'static, PIN_5>,
        sda: Peri<'static, PIN_4>,
    ) -> Self {
        let mut config = i2c::Config::default();
        config.frequency = I2C_HZ;
        Self {
            i2c: i2c::I2c::new_async(controller, scl, sda, Irqs, config),
            needs_reset: false,
        }
    }

    #[expect(
        unsafe_code,
        reason = "only the HAL's constructor resets the controller"
    )]
    fn reset(&mut self) {
        // SAFETY: these belong to the driver that is replaced.
        *self = unsafe { Self::new(I2C0::steal(), PIN_5::steal(), PIN_4::steal()) };
    }

    async fn transfer(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
        time_is_up: impl Future<Output = ()>,
    ) -> Result<(), TouchBusError> {
        if self.needs_reset {
            self.reset();
        }
        self.needs_reset = true;
        match select(self.i2c.transaction(address, operations), time_is_up).await {
            Either::First(result) => result.map_err(TouchBusError::Hal)?,
            Either::Second(()) => return Err(TouchBusError::TimedOut),
        }
        self.needs_reset = false;
        Ok(())
    }
}

impl embedded_hal::i2c::Error for TouchBusError {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Hal(error) => error.kind(),
            Self::TimedOut => ErrorKind::Bus,
        }
    }
}

impl ErrorType for TouchBus {
    type Error = TouchBusError;
}

impl embedded_hal_async::i2c::I2c for TouchBus {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), TouchBusError> {
        self.transfer(address, operations, Timer::after(TIME_LIMIT))
            .await
    }
}

impl embedded_hal::i2c::I2c for TouchBus {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), TouchBusError> {
        // A `Timer` works only under embassy's executor.
        let deadline = Instant::now() + TIME_LIMIT;
        block_on(self.transfer(address, operations, async {
            while Instant::now() < deadline {
                yield_now().await;
            }
        }))
    }
}
