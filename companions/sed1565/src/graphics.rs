//! Drawing into the buffer.

use core::convert::Infallible;
use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::Sed1565;
use crate::buffer::{HEIGHT, WIDTH};

impl<B, RST> OriginDimensions for Sed1565<B, RST> {
    fn size(&self) -> Size {
        Size::new(WIDTH.into(), HEIGHT.into())
    }
}

/// Drawing changes only the buffer; [`flush`](Sed1565::flush) shows it. `On` is a dark dot.
impl<B, RST> DrawTarget for Sed1565<B, RST> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let (Ok(x @ ..WIDTH), Ok(y @ ..HEIGHT)) = (point.x.try_into(), point.y.try_into()) {
                self.buffer.set_pixel(x, y, color.is_on());
            }
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        let Some((columns, lines)) = clip(area) else {
            return Ok(());
        };
        let width = u64::from(area.size.width);
        let hidden_left = area.top_left.x.abs_diff(columns.start.into());
        let hidden_above = area.top_left.y.abs_diff(lines.start.into());
        let mut hidden = u64::from(hidden_above) * width + u64::from(hidden_left);

        let mut colors = colors.into_iter();
        for y in lines {
            for x in columns.clone() {
                let Some(color) = nth(&mut colors, hidden) else {
                    return Ok(());
                };
                self.buffer.set_pixel(x, y, color.is_on());
                hidden = 0;
            }
            hidden = width - columns.len() as u64;
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        if let Some((columns, lines)) = clip(area) {
            self.buffer.fill(columns, lines, color.is_on());
        }
        Ok(())
    }
}

/// The visible columns and lines. `Rectangle::intersection` would overflow on extreme areas.
fn clip(area: &Rectangle) -> Option<(Range<u8>, Range<u8>)> {
    let span = |start: i32, length: u32, limit: u8| {
        let clamp = |edge: i32| edge.clamp(0, limit.into()) as u8;
        Some(clamp(start)..clamp(start.saturating_add_unsigned(length))).filter(|s| !s.is_empty())
    };
    Some((
        span(area.top_left.x, area.size.width, WIDTH)?,
        span(area.top_left.y, area.size.height, HEIGHT)?,
    ))
}

/// `Iterator::nth` for an index that may not fit a `usize`.
fn nth<I: Iterator>(items: &mut I, mut index: u64) -> Option<I::Item> {
    loop {
        match usize::try_from(index) {
            Ok(index) => return items.nth(index),
            Err(_) => {
                items.nth(usize::MAX - 1)?;
                index -= usize::MAX as u64;
            }
        }
    }
}
