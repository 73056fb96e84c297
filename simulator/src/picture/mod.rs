//! An image in memory.

mod file;

pub use file::PictureError;

use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use std::{convert::Infallible, fmt};

/// An RGB888 image of any size: what a model shows, or what a test expects.
///
/// It is a `DrawTarget`, so it also serves as a plain framebuffer to compare with.
///
/// ```
/// use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
/// use ssd2119_simulator::Picture;
///
/// let black = Picture::new(Size::new(4, 3));
/// let mut dotted = black.clone();
/// dotted.set_pixel(Point::new(2, 1), Rgb888::RED);
/// assert_eq!(dotted.diff(&black).map(|difference| difference.pixels), Some(1));
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Picture {
    size: Size,
    pixels: Vec<Rgb888>,
}

impl Picture {
    /// A black picture.
    pub fn new(size: Size) -> Self {
        Self::filled(size, Rgb888::BLACK)
    }

    /// A picture of one color.
    pub fn filled(size: Size, color: Rgb888) -> Self {
        Self {
            size,
            pixels: vec![color; size.width as usize * size.height as usize],
        }
    }

    /// A picture whose every pixel is `color_at` its position.
    pub fn from_fn(size: Size, color_at: impl FnMut(Point) -> Rgb888) -> Self {
        let pixels = Rectangle::new(Point::zero(), size)
            .points()
            .map(color_at)
            .collect();
        Self { size, pixels }
    }

    /// The color at `point`, or `None` outside the picture.
    pub fn pixel(&self, point: Point) -> Option<Rgb888> {
        self.offset(point).map(|offset| self.pixels[offset])
    }

    /// Sets one pixel. A point outside the picture is ignored.
    pub fn set_pixel(&mut self, point: Point, color: Rgb888) {
        if let Some(offset) = self.offset(point) {
            self.pixels[offset] = color;
        }
    }

    /// Every pixel, row by row from the top left.
    pub fn pixels(&self) -> &[Rgb888] {
        &self.pixels
    }

    /// This picture with each pixel rounded to the nearest color of type `C`.
    ///
    /// `glass.quantized::<Rgb565>()` equals a picture on which the same `Rgb565`
    /// colors were drawn through `color_converted()`.
    #[must_use]
    pub fn quantized<C: From<Rgb888> + Into<Rgb888>>(&self) -> Self {
        let pixels = self
            .pixels
            .iter()
            .map(|&color| C::from(color).into())
            .collect();
        Self {
            size: self.size,
            pixels,
        }
    }

    /// How this picture differs from `expected`, or `None` if no pixel does.
    ///
    /// A pixel that only one of the two has counts as different.
    pub fn diff(&self, expected: &Self) -> Option<Difference> {
        if self == expected {
            return None;
        }
        let both = Rectangle::new(Point::zero(), self.size.component_max(expected.size));
        let mut points = both
            .points()
            .filter(|&point| self.pixel(point) != expected.pixel(point));
        let first = points.next()?;
        let (pixels, min, max) = points.fold((1, first, first), |(count, min, max), point| {
            (
                count + 1,
                min.component_min(point),
                max.component_max(point),
            )
        });
        Some(Difference {
            pixels,
            area: Rectangle::with_corners(min, max),
            first,
            found: self.pixel(first),
            expected: expected.pixel(first),
        })
    }

    fn offset(&self, point: Point) -> Option<usize> {
        let (x, y) = (u32::try_from(point.x).ok()?, u32::try_from(point.y).ok()?);
        (x < self.size.width && y < self.size.height)
            .then(|| y as usize * self.size.width as usize + x as usize)
    }
}

/// Shows a checksum in place of the pixels, so that a failed `assert_eq!` stays readable.
impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use std::hash::{DefaultHasher, Hash, Hasher};
        let mut hasher = DefaultHasher::new();
        self.pixels.hash(&mut hasher);
        let Size { width, height } = self.size;
        write!(
            f,
            "Picture({width}x{height}, checksum {:08x})",
            hasher.finish() as u32
        )
    }
}

impl OriginDimensions for Picture {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Picture {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            self.set_pixel(point, color);
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb888) -> Result<(), Infallible> {
        // `Rectangle::intersection` overflows on huge shapes.
        let clip = |start: i32, length: u32, limit: u32| {
            let edge = |at: i64| at.clamp(0, limit.into()) as usize;
            edge(start.into())..edge(i64::from(start) + i64::from(length))
        };
        let columns = clip(area.top_left.x, area.size.width, self.size.width);
        for y in clip(area.top_left.y, area.size.height, self.size.height) {
            self.pixels[y * self.size.width as usize..][columns.clone()].fill(color);
        }
        Ok(())
    }
}

/// Where two pictures differ; see [`Picture::diff`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// How many pixels differ.
    pub pixels: usize,
    /// The smallest rectangle around them.
    pub area: Rectangle,
    /// The first of them in reading order.
    pub first: Point,
    /// The color found there, if the picture reaches that far.
    pub found: Option<Rgb888>,
    /// The color expected there, if the expected picture reaches that far.
    pub expected: Option<Rgb888>,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |color: Option<Rgb888>| {
            color.map_or("outside the picture".into(), |color| {
                format!("#{:06X}", color.into_storage())
            })
        };
        write!(
            f,
            "{} pixels differ in {} at ({}); ({}) is {}, expected {}",
            self.pixels,
            self.area.size,
            self.area.top_left,
            self.first,
            name(self.found),
            name(self.expected),
        )
    }
}
