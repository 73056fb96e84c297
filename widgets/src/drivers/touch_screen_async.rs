//! Both async drivers as one device.

use embassy_futures::select::{Either, select};
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal_async::{delay::DelayNs, digital::Wait, i2c::I2c};
use ssd2119::{Color, Orientation, Ssd2119Async, bus::BusAsync};
use st1633::St1633Async;

use super::touch_screen::{DriverError, feed, follow, next_update_in};
use crate::{
    gui::{Error, Gui},
    raster::{BandColor, ImageSource},
    ui::Ui,
};

/// The async twin of [`TouchScreen`](crate::TouchScreen). It paints one band while DMA sends
/// another, and sleeps until there is something to do. Any of its futures may be dropped.
#[derive(Debug)]
pub struct TouchScreenAsync<D, T> {
    /// The display, for sleep and other settings. If its picture is lost, as in deep sleep, call
    /// [`Gui::invalidate`].
    pub display: D,
    /// The touch chip.
    pub touch: T,
    drawn: Option<Orientation>,
}

impl<D, T> TouchScreenAsync<D, T> {
    /// Joins two async drivers.
    pub const fn new(display: D, touch: T) -> Self {
        Self {
            display,
            touch,
            drawn: None,
        }
    }

    /// Gives the drivers back.
    pub fn release(self) -> (D, T) {
        (self.display, self.touch)
    }
}

impl<B, C, RST, I2C, IRQ, TRST>
    TouchScreenAsync<Ssd2119Async<B, C, RST>, St1633Async<I2C, IRQ, TRST>>
where
    B: BusAsync,
    C: Color + BandColor,
    RST: OutputPin,
    I2C: I2c,
    IRQ: InputPin,
    TRST: OutputPin,
{
    /// Resets and starts both chips. The next update paints the whole screen.
    ///
    /// # Errors
    /// Those of the drivers. If only the touch chip fails, updates still draw, and keep trying it.
    pub async fn init(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
        self.drawn = None;
        self.display.init(delay).await.map_err(Error::Display)?;
        self.touch.init(delay).await.map(drop).map_err(Error::Touch)
    }

    /// Turns the picture and the touches together, from the next update on.
    pub fn set_orientation(&mut self, orientation: Orientation) {
        self.display.set_orientation(orientation);
    }

    /// Reads the touches, runs one frame of `screen` and sends what changed. `bands` is used as
    /// two buffers.
    ///
    /// # Errors
    /// The display's or the frame's if there is one, else the touch chip's. None needs handling
    /// beyond another update.
    pub async fn update<const SHAPES: usize, const BYTES: usize>(
        &mut self,
        gui: &mut Gui<SHAPES, BYTES>,
        bands: &mut [u8],
        now_ms: u32,
        screen: impl FnOnce(&mut Ui<'_>),
    ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
        self.update_with_images(gui, bands, now_ms, (), |ui, ()| screen(ui))
            .await
    }

    /// Like [`update`](Self::update), for a screen with [`ExternalImage`](crate::ExternalImage)s.
    /// `images` is lent to `screen` first, so it can be the application's whole state.
    ///
    /// # Errors
    /// As for `update`.
    pub async fn update_with_images<const SHAPES: usize, const BYTES: usize, S: ImageSource>(
        &mut self,
        gui: &mut Gui<SHAPES, BYTES>,
        bands: &mut [u8],
        now_ms: u32,
        mut images: S,
        screen: impl FnOnce(&mut Ui<'_>, &mut S),
    ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
        let orientation = self.display.orientation();
        if let Some(turned) = follow(orientation, &mut self.drawn, gui) {
            self.touch.set_orientation(turned);
        }
        let touched = feed(gui, self.touch.poll(now_ms).await, now_ms);
        let frame = gui.frame(orientation.size(), now_ms, |ui| screen(ui, &mut images));
        frame
            .with_images(images)
            .blit_async(&mut self.display, bands)
            .await
            .map_err(Error::with_touch)
            .and(touched)
    }

    /// The milliseconds from `now_ms` until the next update is due, or `None` if only a touch or
    /// the application can call for one.
    pub fn next_update_in<const SHAPES: usize, const BYTES: usize>(
        &self,
        gui: &Gui<SHAPES, BYTES>,
        now_ms: u32,
    ) -> Option<u32> {
        let stale = self.drawn != Some(self.display.orientation());
        next_update_in(stale, gui.next_frame_in(now_ms), self.touch.next_poll_ms())
    }

    /// Sleeps until the next update is due or IRQ reports a touch. Race it against whatever else
    /// changes the screen.
    ///
    /// # Errors
    /// If the IRQ pin fails, or no touch can come because the chip is asleep or was never started.
    pub async fn wait<const SHAPES: usize, const BYTES: usize>(
        &mut self,
        gui: &Gui<SHAPES, BYTES>,
        now_ms: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), st1633::Error<I2C::Error, IRQ::Error, TRST::Error>>
    where
        IRQ: Wait,
    {
        let Some(due_ms) = self.next_update_in(gui, now_ms) else {
            return self.touch.wait(delay).await;
        };
        // The timer already covers the touch driver's own polling, so it waits for IRQ alone.
        match select(delay.delay_ms(due_ms), self.touch.wait(&mut Never)).await {
            Either::First(()) => Ok(()),
            Either::Second(result) => result,
        }
    }
}

struct Never;

impl DelayNs for Never {
    async fn delay_ns(&mut self, _: u32) {
        core::future::pending().await
    }
}
