use core::marker::PhantomData;

use display_interface::AsyncWriteOnlyDataCommand as WriteOnlyDataCommand;
use embedded_graphics_core::{
    Pixel, geometry::Dimensions, pixelcolor::Rgb565, primitives::Rectangle,
};
use embedded_hal::digital::OutputPin;
use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};
use maybe_async::must_be_async as flavor;

use self::{Ssd2119Async as Driver, Ssd2119RgbAsync as RgbDriver};
use super::state::State;
use crate::{
    Color, Error, NoPin, Orientation, addressing::Clip, bus::BusAsync, bus::BusAsync as Bus,
    rgb::Timing,
};

#[allow(clippy::duplicate_mod, reason = "one source serves both drivers")]
#[path = "shared/mod.rs"]
mod shared;

pub(crate) use shared::Transport;

/// The async twin of [`Ssd2119`](crate::Ssd2119). It sends the same bus words.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use embedded_hal::digital::OutputPin;
/// use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};
/// use ssd2119::{Config, Ssd2119Async, bus::Spi4};
///
/// async fn show<P: OutputPin>(spi: impl SpiDevice, dc: P, reset: P, delay: &mut impl DelayNs) {
///     let mut buffer = [0; 512];
///     let mut display = Ssd2119Async::new(Spi4::new(spi, dc, &mut buffer), reset, Config::new());
///     display.init(delay).await.unwrap();
///     display.clear(Rgb565::BLUE).await.unwrap();
/// }
/// ```
///
/// # Errors
///
/// Those of the blocking driver. Any future may be dropped, which counts as a bus error: repeat
/// the call to repair the picture.
#[derive(Debug)]
pub struct Ssd2119Async<B, C = Rgb565, RST = NoPin> {
    state: State,
    bus: B,
    reset: RST,
    color: PhantomData<C>,
}

/// The methods of embedded-graphics' `DrawTarget`, which has no async form, and a blit in two steps.
///
/// # Errors
///
/// [`Error::Bus`], [`Error::NotInitialized`] and [`Error::Asleep`].
impl<B: BusAsync, C: Color, RST: OutputPin> Ssd2119Async<B, C, RST> {
    /// Fills the screen with one color.
    pub async fn clear(&mut self, color: C) -> Result<(), Error<B::Error, RST::Error>> {
        self.draw_solid(&self.bounding_box(), color).await
    }

    /// Fills `area` with one color.
    pub async fn fill_solid(
        &mut self,
        area: &Rectangle,
        color: C,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.draw_solid(area, color).await
    }

    /// Fills `area` row by row, until it is full or `colors` ends.
    pub async fn fill_contiguous(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = C>,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.draw_colors(area, colors.into_iter()).await
    }

    /// Draws loose pixels.
    pub async fn draw_iter(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel<C>>,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.draw_pixels(pixels.into_iter()).await
    }

    /// The first half of [`Self::blit`]: aims at `area`, which takes several short transfers.
    ///
    /// The first poll of [`PendingBlit::write`] then starts the pixel transfer, so joining it with
    /// other work overlaps that work with the DMA.
    ///
    /// ```
    /// # use embedded_graphics::primitives::Rectangle;
    /// # use embassy_futures::join::join;
    /// # use ssd2119::{Error, Ssd2119Async, bus::BusAsync};
    /// # fn paint(_: &mut [u8]) {}
    /// # async fn band<B: BusAsync>(
    /// #     display: &mut Ssd2119Async<B>, area: Rectangle, ready: &[u8], next: &mut [u8],
    /// # ) -> Result<(), Error<B::Error>> {
    /// let pending = display.start_blit(&area).await?;
    /// let (sent, ()) = join(pending.write(ready), async { paint(next) }).await;
    /// # sent }
    /// ```
    pub async fn start_blit(
        &mut self,
        area: &Rectangle,
    ) -> Result<PendingBlit<'_, B, C, RST>, Error<B::Error, RST::Error>> {
        let clip = self.aim_blit(area).await?;
        Ok(PendingBlit {
            display: self,
            area: *area,
            clip,
        })
    }
}

/// A display that is aimed at an area and waits for its pixels. Dropping it draws nothing.
#[derive(Debug)]
#[must_use = "nothing is drawn until `write` is awaited"]
pub struct PendingBlit<'a, B, C = Rgb565, RST = NoPin> {
    display: &'a mut Ssd2119Async<B, C, RST>,
    area: Rectangle,
    clip: Option<Clip>,
}

impl<B: BusAsync, C: Color, RST: OutputPin> PendingBlit<'_, B, C, RST> {
    /// Sends the area's pixels, packed as for [`Ssd2119Async::blit`].
    ///
    /// On 4-wire SPI and [`Interface8`](crate::bus::Interface8) this is a single transfer of
    /// `bytes`, unless they pass the bus's transaction limit, or the area is clipped at its sides or
    /// crosses the seam of a scrolled screen.
    ///
    /// # Errors
    ///
    /// [`Error::BlitLength`] and [`Error::Bus`].
    pub async fn write(self, bytes: &[u8]) -> Result<(), Error<B::Error, RST::Error>> {
        Driver::<B, C, RST>::check_blit(&self.area, bytes)?;
        self.display.send_blit(self.clip, bytes).await
    }
}

/// The async twin of [`Ssd2119Rgb`](crate::rgb::Ssd2119Rgb).
#[derive(Debug)]
pub struct Ssd2119RgbAsync<B, F, RST = NoPin> {
    driver: Driver<B, Rgb565, RST>,
    timing: Timing<F>,
    orientation: Orientation,
}
