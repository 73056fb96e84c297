//! Gathering across drawing calls, which a `DrawTarget` cannot do by itself: it has no flush.

use core::fmt;

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Size},
    primitives::Rectangle,
};
use embedded_hal::digital::OutputPin;

use super::Ssd2119;
use crate::{
    Color, Error,
    addressing::{Area, Batch},
    bus::Bus,
};

impl<B: Bus, C: Color, RST: OutputPin> Ssd2119<B, C, RST> {
    /// Runs `draw` on a target that holds back one-row fills and joins them, then sends the rest.
    ///
    /// embedded-graphics draws circles, ellipses, rounded rectangles and triangles with one call
    /// for each piece of each row. Joined, their upright parts are addressed once, not row by row.
    /// The picture is the same.
    ///
    /// ```
    /// # use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
    /// # use ssd2119::{Error, Ssd2119, bus::Bus};
    /// # fn draw<B: Bus>(display: &mut Ssd2119<B>) -> Result<(), Error<B::Error>> {
    /// let ring = Circle::new(Point::new(60, 20), 200);
    /// let style = PrimitiveStyle::with_stroke(Rgb565::WHITE, 1);
    /// display.batched(|target| ring.into_styled(style).draw(target))
    /// # }
    /// ```
    ///
    /// # Errors
    ///
    /// Those of drawing. After one, earlier calls in `draw` may be missing too: repeat all of it.
    pub fn batched<T>(
        &mut self,
        draw: impl FnOnce(&mut Batched<'_, B, C, RST>) -> Result<T, Error<B::Error, RST::Error>>,
    ) -> Result<T, Error<B::Error, RST::Error>> {
        let mut target = Batched {
            display: self,
            batch: Batch::new(),
        };
        let output = draw(&mut target)?;
        target.flush()?;
        Ok(output)
    }
}

/// The [`DrawTarget`] inside [`Ssd2119::batched`].
pub struct Batched<'a, B, C, RST> {
    display: &'a mut Ssd2119<B, C, RST>,
    batch: Batch<C>,
}

impl<B: Bus, C: Color, RST: OutputPin> Batched<'_, B, C, RST> {
    fn flush(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        self.display.begin()?;
        let painted = self.display.paint_batch(&mut self.batch);
        self.batch.clear();
        painted.map_err(Error::Bus)?;
        self.display.finish();
        Ok(())
    }
}

impl<B: Bus, C: Color, RST: OutputPin> DrawTarget for Batched<'_, B, C, RST> {
    type Color = C;
    type Error = Error<B::Error, RST::Error>;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        self.flush()?;
        self.display.draw_iter(pixels)
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Self::Error> {
        self.flush()?;
        self.display.fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Self::Error> {
        match Area::visible(area, self.size()) {
            Some(row) if row.height() == 1 => {
                if !self.batch.push_row(&row, color) {
                    self.flush()?;
                    self.batch.restart(&row, color);
                }
                Ok(())
            }
            Some(_) => {
                self.flush()?;
                self.display.fill_solid(area, color)
            }
            None => Ok(()),
        }
    }
}

impl<B, C, RST> OriginDimensions for Batched<'_, B, C, RST> {
    fn size(&self) -> Size {
        self.display.size()
    }
}

impl<B, C, RST> fmt::Debug for Batched<'_, B, C, RST> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batched").finish_non_exhaustive()
    }
}
