//! Areas and points as they are stored.

use embedded_graphics_core::geometry::Point;

use super::Area;

fn narrow(value: i32) -> i16 {
    value.clamp(-(1 << 14), 1 << 14) as i16
}

/// An [`Area`] in half the RAM. Edges far off any screen are pulled in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct PackedArea {
    left: i16,
    top: i16,
    right: i16,
    bottom: i16,
}

impl PackedArea {
    #[inline(never)]
    pub(crate) fn new(area: Area) -> Self {
        Self {
            left: narrow(area.left),
            top: narrow(area.top),
            right: narrow(area.right),
            bottom: narrow(area.bottom),
        }
    }

    #[inline]
    pub(crate) fn get(self) -> Area {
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
