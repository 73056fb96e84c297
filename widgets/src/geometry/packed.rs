//! Areas and points as they are stored.

use embedded_graphics_core::geometry::Point;

use super::{Area, area::are_within};

const REACH: i32 = 1 << 14;

fn narrow(value: i32) -> i16 {
    value.clamp(-REACH, REACH) as i16
}

/// An [`Area`] in half the RAM. Edges far off any screen are pulled in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(align(4))]
pub(crate) struct PackedArea {
    left: i16,
    top: i16,
    right: i16,
    bottom: i16,
}

impl PackedArea {
    #[inline(never)]
    pub(crate) fn new(area: Area) -> Self {
        let edges = area.edges();
        let [left, top, right, bottom] = match are_within(edges, REACH) {
            true => edges.map(|edge| edge as i16),
            false => edges.map(narrow),
        };
        Self {
            left,
            top,
            right,
            bottom,
        }
    }

    /// Moved by no more than a screen's size, with no edge pulled in.
    #[cfg(all(feature = "ssd2119", feature = "st1633"))]
    pub(crate) fn moved(self, by: Point) -> Self {
        let (x, y) = (by.x as i16, by.y as i16);
        Self {
            left: self.left + x,
            top: self.top + y,
            right: self.right + x,
            bottom: self.bottom + y,
        }
    }

    #[inline(never)]
    pub(crate) fn contains(&self, point: Point) -> bool {
        self.get().contains(point)
    }

    pub(crate) fn overlaps(&self, other: &Area) -> bool {
        self.get().overlaps(*other)
    }

    #[inline(never)]
    pub(crate) fn covers(&self, other: &Area) -> bool {
        self.get().covers(*other)
    }

    /// As `get`, in less flash where the whole area is handed on.
    #[inline(never)]
    pub(crate) fn unpack(&self) -> Area {
        self.get()
    }

    pub(crate) fn get(&self) -> Area {
        Area {
            left: self.left.into(),
            top: self.top.into(),
            right: self.right.into(),
            bottom: self.bottom.into(),
        }
    }
}

/// A [`Point`] in half the RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(align(4))]
pub(crate) struct PackedPoint {
    x: i16,
    y: i16,
}

impl PackedPoint {
    #[inline(never)]
    pub(crate) fn new(point: Point) -> Self {
        Self {
            x: narrow(point.x),
            y: narrow(point.y),
        }
    }

    pub(crate) fn get(self) -> Point {
        Point::new(self.x.into(), self.y.into())
    }
}
