use core::{convert::Infallible, fmt, marker::PhantomData};

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Size},
    pixelcolor::Rgb565,
    primitives::Rectangle,
};

use super::{Carries, Format};
use crate::{
    Color, Orientation,
    addressing::{Area, Clip, Mapping, skip},
    orientation::{COLUMNS, ROWS},
};

/// The number of pixels in a frame.
pub const PIXELS: usize = (COLUMNS * ROWS) as usize;

/// A [`DrawTarget`] over lent memory that holds a frame just as it goes on the wire: 240 rows of
/// 320 pixels, from the top left of the glass.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use ssd2119::rgb::{Framebuffer, PIXELS, Rgb16};
/// use ssd2119::Rotation;
///
/// let mut memory = [0; PIXELS];
/// let mut screen = Framebuffer::<Rgb16>::new(&mut memory, Rotation::Deg90.into());
/// let Ok(()) = Pixel(Point::zero(), Rgb565::RED).draw(&mut screen);
/// assert_eq!(screen.pixels()[319], 0xF800);
/// ```
pub struct Framebuffer<'a, F: Format, C = Rgb565> {
    pixels: &'a mut [F::Pixel; PIXELS],
    mapping: Mapping,
    color: PhantomData<C>,
}

impl<'a, F: Carries<C>, C: Color> Framebuffer<'a, F, C> {
    /// Wraps `pixels`, leaving them as they are.
    pub fn new(pixels: &'a mut [F::Pixel; PIXELS], orientation: Orientation) -> Self {
        Self {
            pixels,
            mapping: Mapping::new(orientation, 0),
            color: PhantomData,
        }
    }

    /// The frame, to hand to the peripheral.
    pub fn pixels(&self) -> &[F::Pixel; PIXELS] {
        self.pixels
    }

    /// Gives the memory back.
    pub fn release(self) -> &'a mut [F::Pixel; PIXELS] {
        self.pixels
    }

    /// How the picture lies on the glass.
    pub fn orientation(&self) -> Orientation {
        self.mapping.orientation()
    }

    /// Turns what is drawn from now on.
    pub fn set_orientation(&mut self, orientation: Orientation) {
        self.mapping = Mapping::new(orientation, 0);
    }

    fn set(&mut self, x: u32, y: u32, color: C) {
        let (column, row) = self.mapping.address(x, y);
        self.pixels[(row * COLUMNS + column) as usize] = F::pack(color);
    }
}

impl<F: Format, C> OriginDimensions for Framebuffer<'_, F, C> {
    fn size(&self) -> Size {
        self.mapping.size()
    }
}

impl<F: Carries<C>, C: Color> DrawTarget for Framebuffer<'_, F, C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let screen = self.size();
        for Pixel(point, color) in pixels {
            // A negative coordinate becomes a huge one.
            let (x, y) = (point.x as u32, point.y as u32);
            if x < screen.width && y < screen.height {
                self.set(x, y, color);
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let Some(Clip { area, lead, gap }) = Clip::new(area, self.size()) else {
            return Ok(());
        };
        let mut colors = colors.into_iter();
        for y in area.top..area.bottom {
            if !skip(&mut colors, if y == area.top { lead } else { gap.into() }) {
                break;
            }
            for x in area.left..area.right {
                let Some(color) = colors.next() else {
                    return Ok(());
                };
                self.set(x, y, color);
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        if let Some(area) = Area::visible(area, self.size()) {
            let (columns, rows) = self.mapping.locate(&area);
            let (lines, _) = self.pixels.as_chunks_mut::<{ COLUMNS as usize }>();
            for line in &mut lines[rows.first as usize..=rows.last as usize] {
                line[columns.first as usize..=columns.last as usize].fill(F::pack(color));
            }
        }
        Ok(())
    }
}

impl<F: Format, C> fmt::Debug for Framebuffer<'_, F, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Framebuffer")
            .field("orientation", &self.mapping.orientation())
            .finish_non_exhaustive()
    }
}
