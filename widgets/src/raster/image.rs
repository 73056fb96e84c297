//! embedded-graphics images, read from flash band by band.

use core::{convert::Infallible, marker::PhantomData};

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Point, Size},
    image::ImageDrawable,
    pixelcolor::{PixelColor, Rgb888},
    primitives::Rectangle,
};

use super::{Canvas, Figure, Item, canvas::for_each_visible};
use crate::geometry::Area;

impl<T> Figure for T
where
    T: ImageDrawable<Color: Into<Rgb888>> + Sync,
{
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>) {
        let frame = item.frame();
        let part = canvas.clip().translate(-frame.left(), -frame.top());
        let Ok(()) = self.draw_sub_image(&mut ClipTarget(canvas, PhantomData), &part.into());
    }
}

/// The canvas's clip, with its corner as the origin, in the image's color type.
struct ClipTarget<'a, 'b, C>(&'a mut Canvas<'b>, PhantomData<C>);

impl<C: Into<Rgb888>> ClipTarget<'_, '_, C> {
    fn area(&self) -> Area {
        Area::new(Point::zero(), self.size())
    }

    fn set(&mut self, point: Point, color: C) {
        if self.area().contains(point) {
            self.0
                .set(point + self.0.clip().top_left(), self.0.ink(color.into()));
        }
    }
}

impl<C> OriginDimensions for ClipTarget<'_, '_, C> {
    fn size(&self) -> Size {
        self.0.clip().size()
    }
}

impl<C: PixelColor + Into<Rgb888>> DrawTarget for ClipTarget<'_, '_, C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<C>>,
    {
        pixels
            .into_iter()
            .for_each(|Pixel(point, color)| self.set(point, color));
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = C>,
    {
        for_each_visible(area, self.area(), colors, |point, color| {
            self.set(point, color)
        });
        Ok(())
    }
}
