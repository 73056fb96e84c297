//! embedded-graphics images, read from flash band by band.

use core::{any::Any, marker::PhantomData};

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Point, Size},
    image::ImageDrawable,
    pixelcolor::{IntoStorage, PixelColor, Rgb565, Rgb888},
    primitives::Rectangle,
};

use super::{Figure, ImageSource, Item};
use crate::{
    canvas::{Canvas, for_each_visible},
    geometry::Area,
};

impl<T> Figure for T
where
    T: ImageDrawable<Color: Into<Rgb888>> + Sync + 'static,
{
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, _: &mut dyn ImageSource) {
        let (frame, clip) = (item.frame(), canvas.clip());
        let mut probe = Probe(self.size(), PhantomData);
        // tinybmp decodes an RLE file a row at a time from the bottom, and loses its place unless
        // each row is read to its end. Its sub-images do not do that, so it is drawn whole.
        let in_rows = matches!(self.draw(&mut probe), Err(FirstCall::BottomRow));
        let mut target = ClipTarget {
            canvas,
            window: if in_rows { frame } else { clip },
            drains: in_rows,
            color: PhantomData,
        };
        let Ok(()) = match in_rows {
            true => self.draw(&mut target),
            false => {
                let part = clip.translate(-frame.left(), -frame.top());
                self.draw_sub_image(&mut target, &part.into())
            }
        };
    }
}

/// Stops an image at its first call.
struct Probe<C>(Size, PhantomData<C>);

enum FirstCall {
    BottomRow,
    Other,
}

impl<C> OriginDimensions for Probe<C> {
    fn size(&self) -> Size {
        self.0
    }
}

impl<C: PixelColor> DrawTarget for Probe<C> {
    type Color = C;
    type Error = FirstCall;

    fn draw_iter<I>(&mut self, _: I) -> Result<(), FirstCall> {
        Err(FirstCall::Other)
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, _: I) -> Result<(), FirstCall> {
        let is_last = area.top_left.y > 0 && area.top_left.y as u32 + 1 == self.0.height;
        Err(match is_last && area.size == Size::new(self.0.width, 1) {
            true => FirstCall::BottomRow,
            false => FirstCall::Other,
        })
    }
}

/// A `window` of the canvas, with its corner as the origin, in the image's color type.
struct ClipTarget<'a, 'b, C> {
    canvas: &'a mut Canvas<'b>,
    window: Area,
    /// Colors out of sight are read too.
    drains: bool,
    color: PhantomData<C>,
}

impl<C: Into<Rgb888> + 'static> ClipTarget<'_, '_, C> {
    fn visible(&self) -> Area {
        (self.canvas.clip()).translate(-self.window.left(), -self.window.top())
    }

    fn set(&mut self, point: Point, color: C) {
        let ink = self.canvas.ink(color.into());
        self.canvas.set(point + self.window.top_left(), ink);
    }

    /// Fills the whole clip with no change of format.
    fn copy_rgb565(&mut self, mut colors: impl Iterator<Item = C>) {
        let clip = self.canvas.clip();
        for y in clip.top()..clip.bottom() {
            let row = self.canvas.bytes_at(clip.left(), y).as_chunks_mut().0;
            for (pixel, color) in row.iter_mut().take(clip.width() as usize).zip(&mut colors) {
                if let Some(color) = (&color as &dyn Any).downcast_ref::<Rgb565>() {
                    *pixel = color.into_storage().to_be_bytes();
                }
            }
        }
    }
}

impl<C> OriginDimensions for ClipTarget<'_, '_, C> {
    fn size(&self) -> Size {
        self.window.size()
    }
}

impl<C: PixelColor + Into<Rgb888> + 'static> DrawTarget for ClipTarget<'_, '_, C> {
    type Color = C;
    type Error = core::convert::Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Self::Error>
    where
        I: IntoIterator<Item = Pixel<C>>,
    {
        let visible = self.visible();
        for Pixel(point, color) in pixels {
            if visible.contains(point) {
                self.set(point, color);
            }
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Self::Error>
    where
        I: IntoIterator<Item = C>,
    {
        let (visible, mut colors) = (self.visible(), colors.into_iter());
        let is_rgb565 = (&self.color as &dyn Any).is::<PhantomData<Rgb565>>();
        if is_rgb565 && self.canvas.takes_rgb565() && Area::from(*area) == visible {
            self.copy_rgb565(colors);
            return Ok(());
        }
        let count = area.size.width.saturating_mul(area.size.height) as usize;
        let mut colors = colors.by_ref().take(count);
        for_each_visible(area, visible, &mut colors, |point, color| {
            self.set(point, color)
        });
        if self.drains {
            colors.for_each(drop);
        }
        Ok(())
    }
}
