//! The drawing calls: check the state, clip, paint.

use embedded_graphics_core::{Pixel, geometry::OriginDimensions, primitives::Rectangle};
use embedded_hal::digital::OutputPin;

use super::{
    Bus, Driver, flavor,
    pixel_sources::{Colors, Packed},
};
use crate::{
    Color, Error,
    addressing::{Area, Batch, Clip},
};

#[flavor(AFIT)]
impl<B: Bus, C: Color, RST: OutputPin> Driver<B, C, RST> {
    /// Draws ready-packed pixels, row by row, in the form that [`Color::BYTES`] describes.
    ///
    /// This is the fastest way to draw. On 4-wire SPI and [`Interface8`](crate::bus::Interface8)
    /// the bytes go to the HAL with no copy, in slices as long as the bus's transaction limit; other
    /// buses convert them on the way. What is off the screen is left out. A blit right under the last
    /// one, and as wide, needs no addressing.
    ///
    /// ```
    /// # use embedded_graphics::{prelude::*, primitives::Rectangle};
    /// # use ssd2119::{Error, Ssd2119, bus::Bus};
    /// # fn draw<B: Bus>(display: &mut Ssd2119<B>) -> Result<(), Error<B::Error>> {
    /// let red_then_blue = [0xF8, 0x00, 0x00, 0x1F];
    /// display.blit(&Rectangle::new(Point::new(10, 10), Size::new(2, 1)), &red_then_blue)
    /// # }
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::BlitLength`] unless `bytes` holds exactly the pixels of the whole `area`, and then
    /// nothing is sent. Also [`Error::Bus`], [`Error::NotInitialized`] and [`Error::Asleep`].
    pub async fn blit(
        &mut self,
        area: &Rectangle,
        bytes: &[u8],
    ) -> Result<(), Error<B::Error, RST::Error>> {
        Self::check_blit(area, bytes)?;
        let clip = self.aim_blit(area).await?;
        self.send_blit(clip, bytes).await
    }

    pub(crate) fn check_blit(
        area: &Rectangle,
        bytes: &[u8],
    ) -> Result<(), Error<B::Error, RST::Error>> {
        let pixels = area.size.width.checked_mul(area.size.height);
        let expected =
            pixels.and_then(|pixels| usize::try_from(pixels).ok()?.checked_mul(C::BYTES));
        if expected == Some(bytes.len()) {
            Ok(())
        } else {
            Err(Error::BlitLength)
        }
    }

    pub(crate) async fn aim_blit(
        &mut self,
        area: &Rectangle,
    ) -> Result<Option<Clip>, Error<B::Error, RST::Error>> {
        self.begin().await?;
        let clip = Clip::new(area, self.size());
        if let Some(clip) = &clip {
            let first = self.piece(clip, clip.area.left, clip.area.top);
            if !(self.state.window).is_aimed_at(&first, &self.state.mapping) {
                self.aim(&first, self.format()).await.map_err(Error::Bus)?;
            }
        }
        Ok(clip)
    }

    pub(crate) async fn send_blit(
        &mut self,
        clip: Option<Clip>,
        bytes: &[u8],
    ) -> Result<(), Error<B::Error, RST::Error>> {
        if let Some(clip) = &clip {
            self.paint_image(*clip, Packed::new(bytes), true)
                .await
                .map_err(Error::Bus)?;
        }
        self.finish();
        if let Some(Clip { mut area, .. }) = clip.filter(|_| !self.format().is_paired())
            && self.state.mapping.split_off(&mut area).is_none()
        {
            self.state.window.filled(&area, &self.state.mapping);
        }
        Ok(())
    }

    pub(crate) async fn draw_solid(
        &mut self,
        area: &Rectangle,
        color: C,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.begin().await?;
        match self.in_one_piece(area) {
            Some(area) => self.paint_piece(area, color).await,
            None => match Area::visible(area, self.size()) {
                Some(area) => self.paint_solid(area, color).await,
                None => Ok(()),
            },
        }
        .map_err(Error::Bus)?;
        self.finish();
        Ok(())
    }

    #[inline]
    pub(crate) async fn draw_colors(
        &mut self,
        area: &Rectangle,
        colors: impl Iterator<Item = C>,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.begin().await?;
        match self.in_one_piece(area) {
            Some(area) => self.paint_whole(&area, Colors(colors)).await,
            None => self.paint_clipped(*area, Colors(colors)).await,
        }
        .map_err(Error::Bus)?;
        self.finish();
        Ok(())
    }

    #[inline]
    pub(crate) async fn draw_pixels(
        &mut self,
        pixels: impl Iterator<Item = Pixel<C>>,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.begin().await?;
        let screen = self.size();
        let mut batch = Batch::new();
        for Pixel(point, color) in pixels {
            // A negative coordinate becomes a huge one.
            let (x, y) = (point.x as u32, point.y as u32);
            if x < screen.width && y < screen.height && !batch.push(x, y, color) {
                self.paint_batch(&mut batch).await.map_err(Error::Bus)?;
                batch.restart(&Area::new(x, y, 1, 1), color);
            }
        }
        self.paint_batch(&mut batch).await.map_err(Error::Bus)?;
        self.finish();
        Ok(())
    }

    /// Opens a call that uses the window. Unless [`Self::finish`] follows, the next call takes
    /// nothing for known.
    #[inline(always)]
    pub(crate) async fn begin(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        if core::mem::take(&mut self.state.settled) {
            Ok(())
        } else {
            self.settle().await
        }
    }

    #[cold]
    #[inline(never)]
    async fn settle(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.require_awake()?;
        self.state.forget_window();
        self.send_settings().await.map_err(Error::Bus)
    }

    #[inline(always)]
    pub(crate) fn finish(&mut self) {
        self.state.settled = true;
        self.state.window.forget_counter();
    }
}
