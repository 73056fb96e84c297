//! What a `Drawable` drew, kept as runs of color so that it need not outlive its call.

use core::{convert::Infallible, marker::PhantomData};

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Point, Size},
    pixelcolor::{PixelColor, Rgb888, RgbColor},
    primitives::Rectangle,
};

use super::{Figure, ImageSource, Item};
use crate::{
    canvas::{Canvas, for_each_visible},
    geometry::Area,
};

/// Followed by red, green and blue.
const COLOR: u8 = 0xFF;
/// Followed by x, y, width and height as 16 bits each.
const BLOCK: u8 = 0xFE;
/// Any other byte is the length of a run, followed by its signed x and y from the one before.
const LONGEST_RUN: i32 = 0xFD;

pub(crate) static FIGURE: &dyn Figure = &RecordingFigure;

/// A target whose origin is the corner of the shape's frame.
pub(crate) struct Recorder<'a, C> {
    write: &'a mut dyn FnMut(&[u8]),
    size: Size,
    visible: Area,
    /// Pixels are gathered here until one does not continue the run.
    run: Area,
    run_color: Rgb888,
    written_at: Point,
    written_color: Option<Rgb888>,
    color_type: PhantomData<C>,
}

impl<'a, C> Recorder<'a, C> {
    pub(crate) fn new(write: &'a mut dyn FnMut(&[u8]), frame: Area, bounds: Area) -> Self {
        Self {
            write,
            size: frame.size(),
            visible: bounds.translate(-frame.left(), -frame.top()),
            run: Area::EMPTY,
            run_color: Rgb888::BLACK,
            written_at: Point::zero(),
            written_color: None,
            color_type: PhantomData,
        }
    }

    fn add(&mut self, area: Area, color: Rgb888) {
        let area = area.intersection(self.visible);
        if area.is_empty() {
            return;
        }
        let run = self.run;
        let beside =
            (area.top(), area.bottom(), area.left()) == (run.top(), run.bottom(), run.right());
        let below =
            (area.left(), area.right(), area.top()) == (run.left(), run.right(), run.bottom());
        if color == self.run_color && (beside || below) {
            self.run = run.union(area);
        } else {
            self.flush();
            (self.run, self.run_color) = (area, color);
        }
    }

    pub(crate) fn flush(&mut self) {
        let (run, color) = (core::mem::take(&mut self.run), self.run_color);
        if run.is_empty() {
            return;
        }
        if self.written_color.replace(color) != Some(color) {
            (self.write)(&[COLOR, color.r(), color.g(), color.b()]);
        }
        let step = run.top_left() - core::mem::replace(&mut self.written_at, run.top_left());
        match (i8::try_from(step.x), i8::try_from(step.y)) {
            (Ok(x), Ok(y)) if run.height() == 1 && run.width() <= LONGEST_RUN => {
                (self.write)(&[run.width() as u8, x as u8, y as u8]);
            }
            _ => {
                (self.write)(&[BLOCK]);
                for value in [run.left(), run.top(), run.width(), run.height()] {
                    (self.write)(&(value as u16).to_le_bytes());
                }
            }
        }
    }
}

impl<C> OriginDimensions for Recorder<'_, C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor + Into<Rgb888>> DrawTarget for Recorder<'_, C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<C>>,
    {
        for Pixel(point, color) in pixels {
            self.add(Area::new(point, Size::new_equal(1)), color.into());
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = C>,
    {
        for_each_visible(area, self.visible, colors, |point, color| {
            self.add(Area::new(point, Size::new_equal(1)), color.into());
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        self.add((*area).into(), color.into());
        Ok(())
    }
}

struct RecordingFigure;

impl Figure for RecordingFigure {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, _: &mut dyn ImageSource) {
        let origin = item.frame().top_left();
        let (mut at, mut ink, mut data) = (origin, canvas.ink(Rgb888::BLACK), item.data);
        let word = |low, high| u16::from_le_bytes([low, high]);
        loop {
            data = match *data {
                [COLOR, red, green, blue, ref rest @ ..] => {
                    ink = canvas.ink(Rgb888::new(red, green, blue));
                    rest
                }
                [BLOCK, x0, x1, y0, y1, w0, w1, h0, h1, ref rest @ ..] => {
                    at = origin + Point::new(word(x0, x1).into(), word(y0, y1).into());
                    let size = Size::new(word(w0, w1).into(), word(h0, h1).into());
                    canvas.fill(Area::new(at, size), ink);
                    rest
                }
                [length, x, y, ref rest @ ..] => {
                    at += Point::new((x as i8).into(), (y as i8).into());
                    canvas.fill(Area::new(at, Size::new(length.into(), 1)), ink);
                    rest
                }
                _ => return,
            };
        }
    }
}
