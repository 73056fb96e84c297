use embedded_hal::{
    delay::DelayNs,
    digital::{self, InputPin, OutputPin},
    i2c::{self, I2c},
};
use embedded_touch::{Phase as TouchPhase, Tool, Touch, TouchPoint, traits::TouchInputDevice};
use heapless::Vec;

use crate::{Error, Events, MAX_CONTACTS, Phase, St1633, TouchEvent, state::POLL_MS};

/// A driver and a delay, as an [`embedded_touch`] input device.
///
/// It implements `TouchInputDevice` for [`St1633`], and `AsyncTouchInputDevice` for `St1633Async`.
/// `touches` waits until something changes and then gives every finger; one that has kept still is
/// `Moved`. After a fault it gives the cancelled fingers, and the next call gives the error.
///
/// ```
/// use embedded_hal::{delay::DelayNs, i2c::I2c};
/// use embedded_touch::traits::TouchInputDevice;
/// use st1633::{Config, Error, NoPin, St1633, TouchDevice};
///
/// fn fingers<I: I2c>(i2c: I, mut delay: impl DelayNs) -> Result<usize, Error<I::Error>> {
///     let mut touch = St1633::new(i2c, NoPin, NoPin, Config::new());
///     touch.init(&mut delay)?;
///     let mut device = TouchDevice::new(touch, delay);
///     Ok(device.touches()?.into_iter().count())
/// }
/// ```
#[derive(Debug)]
pub struct TouchDevice<Driver, Delay, E> {
    driver: Driver,
    delay: Delay,
    /// The sum of the delays. It runs slow, which only makes the driver more patient.
    now_ms: u32,
    touches: Vec<Touch, MAX_CONTACTS>,
    error: Option<E>,
}

impl<Driver, Delay, E> TouchDevice<Driver, Delay, E> {
    /// Wraps a driver on which `init` has been called.
    pub const fn new(driver: Driver, delay: Delay) -> Self {
        Self {
            driver,
            delay,
            now_ms: 0,
            touches: Vec::new(),
            error: None,
        }
    }

    /// The driver, to turn it or put it to sleep. Do not take its events yourself.
    pub fn driver_mut(&mut self) -> &mut Driver {
        &mut self.driver
    }

    /// Gives back the driver and the delay.
    pub fn release(self) -> (Driver, Delay) {
        (self.driver, self.delay)
    }

    fn tick(&mut self) -> u32 {
        self.now_ms = self.now_ms.wrapping_add(POLL_MS);
        self.now_ms
    }
}

/// Brings the list up to date, and says whether anything happened to a finger.
fn absorb<E>(
    events: Events<'_, E>,
    touches: &mut Vec<Touch, MAX_CONTACTS>,
    error: &mut Option<E>,
) -> bool {
    touches.retain(|touch| matches!(touch.phase, TouchPhase::Started | TouchPhase::Moved));
    for touch in touches.iter_mut() {
        touch.phase = TouchPhase::Moved;
    }
    let mut changed = false;
    for event in events {
        match event {
            Ok(event) => {
                changed = true;
                touches.retain(|touch| touch.id != event.id);
                // There is room for every id.
                let _ = touches.push(event.into());
            }
            Err(cause) => *error = Some(cause),
        }
    }
    changed
}

impl From<TouchEvent> for Touch {
    fn from(event: TouchEvent) -> Self {
        let phase = match event.phase {
            Phase::Down => TouchPhase::Started,
            Phase::Move => TouchPhase::Moved,
            Phase::Up => TouchPhase::Ended,
            Phase::Cancel => TouchPhase::Cancelled,
        };
        let location = TouchPoint::new(event.position.x, event.position.y);
        Self::new(event.id, location, phase, Tool::Finger)
    }
}

impl<I2C, IRQ, RST, Delay, B, Q, R> TouchInputDevice
    for TouchDevice<St1633<I2C, IRQ, RST>, Delay, Error<B, Q, R>>
where
    I2C: I2c + i2c::ErrorType<Error = B>,
    IRQ: InputPin + digital::ErrorType<Error = Q>,
    RST: OutputPin + digital::ErrorType<Error = R>,
    Delay: DelayNs,
{
    type Error = Error<B, Q, R>;

    fn touches(&mut self) -> Result<impl IntoIterator<Item = &Touch>, Self::Error> {
        loop {
            if let Some(error) = self.error.take() {
                return Err(error);
            }
            if self.driver.next_poll_ms().is_none() {
                self.driver.state.check_awake()?;
            }
            self.delay.delay_ms(POLL_MS);
            let now_ms = self.tick();
            if absorb(self.driver.poll(now_ms), &mut self.touches, &mut self.error) {
                return Ok(self.touches.as_slice());
            }
        }
    }
}

#[cfg(feature = "async")]
impl<I2C, IRQ, RST, Delay, B, Q, R> embedded_touch::traits::AsyncTouchInputDevice
    for TouchDevice<crate::St1633Async<I2C, IRQ, RST>, Delay, Error<B, Q, R>>
where
    I2C: embedded_hal_async::i2c::I2c + i2c::ErrorType<Error = B>,
    IRQ: InputPin + embedded_hal_async::digital::Wait + digital::ErrorType<Error = Q>,
    RST: OutputPin + digital::ErrorType<Error = R>,
    Delay: embedded_hal_async::delay::DelayNs,
{
    type Error = Error<B, Q, R>;

    async fn touches(&mut self) -> Result<impl IntoIterator<Item = &Touch>, Self::Error> {
        loop {
            if let Some(error) = self.error.take() {
                return Err(error);
            }
            self.driver.wait(&mut self.delay).await?;
            let now_ms = self.tick();
            let events = self.driver.poll(now_ms).await;
            if absorb(events, &mut self.touches, &mut self.error) {
                return Ok(self.touches.as_slice());
            }
        }
    }
}
