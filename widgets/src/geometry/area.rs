//! Rectangles whose arithmetic cannot overflow.
//!
//! The operations that clamp are kept out of line: inlined, they cost kilobytes of flash.

use embedded_graphics_core::{
    geometry::{Point, Size},
    primitives::Rectangle,
};

/// Coordinates are held within this distance of the origin, so sums of them always fit.
const LIMIT: i32 = 1 << 24;

#[inline(never)]
pub(crate) fn limit(value: i32) -> i32 {
    value.clamp(-LIMIT, LIMIT)
}

/// Whether all four are within `reach` of zero, which is a power of two. One test serves for eight.
#[inline(always)]
pub(super) fn are_within(values: [i32; 4], reach: i32) -> bool {
    let [a, b, c, d] = values.map(|value| value.wrapping_add(reach) as u32);
    (a | b | c | d) < 2 * reach as u32
}

pub(crate) fn length(value: u32) -> i32 {
    value.min(2 * LIMIT as u32) as i32
}

/// A rectangle on the screen, with the operations that layout needs.
///
/// Unlike [`Rectangle`], to and from which it converts, no operation on it can overflow.
/// The right and bottom edges lie just outside it.
///
/// ```
/// use ssd2119_widgets::Area;
///
/// let (icon, text) = Area::from_edges(0, 0, 200, 40).split_left(40);
/// assert_eq!((icon.width(), text.left()), (40, 40));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Area {
    pub(super) left: i32,
    pub(super) top: i32,
    pub(super) right: i32,
    pub(super) bottom: i32,
}

impl Area {
    pub(crate) const EMPTY: Self = Self {
        left: 0,
        top: 0,
        right: 0,
        bottom: 0,
    };

    /// The area with this corner and size.
    #[inline(never)]
    pub fn new(top_left: Point, size: Size) -> Self {
        let Point { x, y } = top_left;
        let right = x.saturating_add_unsigned(size.width);
        Self::from_edges(x, y, right, y.saturating_add_unsigned(size.height))
    }

    /// The area between these edges; empty if they are in the wrong order.
    #[inline(never)]
    pub fn from_edges(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        let mut edges = [left, top, right, bottom];
        if !are_within(edges, LIMIT) {
            edges = edges.map(limit);
        }
        Self::ordered(edges[0], edges[1], edges[2], edges[3])
    }

    #[inline]
    fn ordered(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self {
            left,
            top,
            right: right.max(left),
            bottom: bottom.max(top),
        }
    }

    /// The first column.
    pub const fn left(self) -> i32 {
        self.left
    }

    /// The first row.
    pub const fn top(self) -> i32 {
        self.top
    }

    /// The column after the last.
    pub const fn right(self) -> i32 {
        self.right
    }

    /// The row after the last.
    pub const fn bottom(self) -> i32 {
        self.bottom
    }

    /// The number of columns.
    pub const fn width(self) -> i32 {
        self.right - self.left
    }

    /// The number of rows.
    pub const fn height(self) -> i32 {
        self.bottom - self.top
    }

    /// The width and height.
    pub const fn size(self) -> Size {
        Size::new(self.width() as u32, self.height() as u32)
    }

    /// The first pixel.
    pub const fn top_left(self) -> Point {
        Point::new(self.left, self.top)
    }

    /// The middle pixel.
    pub const fn center(self) -> Point {
        Point::new(self.left + self.width() / 2, self.top + self.height() / 2)
    }

    /// Whether it holds no pixel.
    pub const fn is_empty(self) -> bool {
        self.left == self.right || self.top == self.bottom
    }

    /// Whether it holds this pixel.
    pub fn contains(self, point: Point) -> bool {
        (self.left..self.right).contains(&point.x) && (self.top..self.bottom).contains(&point.y)
    }

    /// The pixels that are in both areas.
    #[must_use]
    #[inline(never)]
    pub fn intersection(self, other: Self) -> Self {
        Self::ordered(
            self.left.max(other.left),
            self.top.max(other.top),
            self.right.min(other.right),
            self.bottom.min(other.bottom),
        )
    }

    /// Smaller by `x` on the left and right and by `y` above and below. Negative values grow it.
    #[must_use]
    #[inline(never)]
    pub fn inset(self, x: i32, y: i32) -> Self {
        let (x, y) = (limit(x), limit(y));
        Self::from_edges(self.left + x, self.top + y, self.right - x, self.bottom - y)
    }

    /// Moved right by `x` and down by `y`.
    #[must_use]
    #[inline(never)]
    pub fn translate(self, x: i32, y: i32) -> Self {
        let (x, y) = (limit(x), limit(y));
        Self::from_edges(self.left + x, self.top + y, self.right + x, self.bottom + y)
    }

    /// An area of the given size with the same middle.
    #[must_use]
    #[inline(never)]
    pub fn centered(self, width: i32, height: i32) -> Self {
        let (width, height) = (limit(width), limit(height));
        let left = self.left + ((self.width() - width) >> 1);
        let top = self.top + ((self.height() - height) >> 1);
        Self::from_edges(left, top, left + width, top + height)
    }

    /// The first `width` columns, and the rest.
    pub fn split_left(self, width: i32) -> (Self, Self) {
        let cut = self.left + width.max(0).min(self.width());
        (Self { right: cut, ..self }, Self { left: cut, ..self })
    }

    /// The last `width` columns, and the rest.
    pub fn split_right(self, width: i32) -> (Self, Self) {
        let (rest, part) = self.split_left(self.width() - width.max(0));
        (part, rest)
    }

    /// The first `height` rows, and the rest.
    pub fn split_top(self, height: i32) -> (Self, Self) {
        let cut = self.top + height.max(0).min(self.height());
        (
            Self {
                bottom: cut,
                ..self
            },
            Self { top: cut, ..self },
        )
    }

    /// The last `height` rows, and the rest.
    pub fn split_bottom(self, height: i32) -> (Self, Self) {
        let (rest, part) = self.split_top(self.height() - height.max(0));
        (part, rest)
    }

    /// Gives up the first `width` columns.
    #[inline(never)]
    pub(crate) fn take_left(&mut self, width: i32) -> Self {
        let part;
        (part, *self) = self.split_left(width);
        part
    }

    /// Left, top, right and bottom.
    pub(crate) fn edges(self) -> [i32; 4] {
        [self.left, self.top, self.right, self.bottom]
    }

    /// The smallest area that holds both.
    #[inline(never)]
    pub(crate) fn union(self, other: Self) -> Self {
        if self.is_empty() {
            return other;
        }
        if other.is_empty() {
            return self;
        }
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// May be true of an empty area that lies inside the other.
    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.top < other.bottom
            && other.top < self.bottom
            && self.left < other.right
            && other.left < self.right
    }

    pub(crate) fn covers(self, other: Self) -> bool {
        self.top <= other.top
            && other.bottom <= self.bottom
            && self.left <= other.left
            && other.right <= self.right
    }
}

impl From<Rectangle> for Area {
    fn from(rectangle: Rectangle) -> Self {
        Self::new(rectangle.top_left, rectangle.size)
    }
}

impl From<Area> for Rectangle {
    fn from(area: Area) -> Self {
        Self::new(area.top_left(), area.size())
    }
}
