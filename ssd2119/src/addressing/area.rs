use embedded_graphics_core::{geometry::Size, primitives::Rectangle};

/// A rectangle that lies on the screen and is not empty. `right` and `bottom` are just outside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Area {
    pub(crate) left: u32,
    pub(crate) top: u32,
    pub(crate) right: u32,
    pub(crate) bottom: u32,
}

impl Area {
    #[inline]
    pub(crate) const fn new(left: u32, top: u32, width: u32, height: u32) -> Self {
        Self {
            left,
            top,
            right: left + width,
            bottom: top + height,
        }
    }

    /// `rectangle`, if all of it is on a screen of this size.
    #[inline(always)]
    pub(crate) fn within(rectangle: &Rectangle, screen: Size) -> Option<Self> {
        // A negative start and a zero length both wrap to something huge.
        let fits = |start: u32, length: u32, limit: u32| {
            start < limit && length.wrapping_sub(1) < limit - start
        };
        let (left, top) = (rectangle.top_left.x as u32, rectangle.top_left.y as u32);
        let Size { width, height } = rectangle.size;
        (fits(left, width, screen.width) && fits(top, height, screen.height))
            .then(|| Self::new(left, top, width, height))
    }

    /// The part of `rectangle` that is on a screen of this size.
    #[inline]
    pub(crate) fn visible(rectangle: &Rectangle, screen: Size) -> Option<Self> {
        let Rectangle { top_left, size } = *rectangle;
        let (left, right) = clip(top_left.x, size.width, screen.width)?;
        let (top, bottom) = clip(top_left.y, size.height, screen.height)?;
        Some(Self {
            left,
            top,
            right,
            bottom,
        })
    }

    #[inline]
    pub(crate) const fn width(&self) -> u32 {
        self.right - self.left
    }

    #[inline]
    pub(crate) const fn height(&self) -> u32 {
        self.bottom - self.top
    }

    #[inline]
    pub(crate) const fn pixels(&self) -> u32 {
        self.width() * self.height()
    }

    /// If the area is two columns (`down`) or two rows, keeps the first and returns the second.
    #[inline]
    pub(crate) fn split_off_second_line(&mut self, down: bool) -> Option<Self> {
        let mut second = *self;
        let (end, start) = if down {
            (&mut self.right, &mut second.left)
        } else {
            (&mut self.bottom, &mut second.top)
        };
        if *end - *start != 2 {
            return None;
        }
        *end -= 1;
        *start += 1;
        Some(second)
    }

    /// The pixel that comes `n`th, row by row.
    pub(crate) const fn nth_pixel(&self, n: u32) -> Self {
        Self::new(
            self.left + n % self.width(),
            self.top + n / self.width(),
            1,
            1,
        )
    }
}

/// Clips one axis. `Rectangle::intersection` would overflow on far or huge shapes.
#[inline]
fn clip(start: i32, length: u32, limit: u32) -> Option<(u32, u32)> {
    let end = start.saturating_add_unsigned(length).min(limit as i32);
    let start = start.max(0);
    (start < end).then_some((start as u32, end as u32))
}

/// The visible part of an image, and where its pixels are among those of the whole.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Clip {
    pub(crate) area: Area,
    /// Hidden pixels before the first visible one.
    pub(crate) lead: u64,
    /// Hidden pixels between two visible rows.
    pub(crate) gap: u32,
}

impl Clip {
    #[inline]
    pub(crate) fn new(image: &Rectangle, screen: Size) -> Option<Self> {
        let area = Area::visible(image, screen)?;
        let hidden = |start: i32| u64::from(start.min(0).unsigned_abs());
        Some(Self {
            area,
            lead: hidden(image.top_left.y) * u64::from(image.size.width) + hidden(image.top_left.x),
            gap: image.size.width - area.width(),
        })
    }
}

/// Passes over hidden pixels. Returns false if there are not that many.
#[inline]
pub(crate) fn skip(colors: &mut impl Iterator, mut count: u64) -> bool {
    while count > 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        if colors.nth(step - 1).is_none() {
            return false;
        }
        count -= step as u64;
    }
    true
}
