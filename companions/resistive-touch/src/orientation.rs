use embedded_graphics_core::geometry::{Point, Size};

/// The clockwise turn of the picture on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// As the calibration screen was drawn.
    #[default]
    Deg0,
    /// A quarter turn from that.
    Deg90,
    /// A half turn.
    Deg180,
    /// Three quarter turns.
    Deg270,
}

/// How the picture lies on the glass. Keep it the same as the display's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Orientation {
    /// The turn.
    pub rotation: Rotation,
    /// Whether the picture is flipped left to right before it is turned.
    pub mirrored: bool,
}

impl Orientation {
    /// Turned and not mirrored.
    pub const fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            mirrored: false,
        }
    }

    /// Flips the picture left to right before it is turned.
    #[must_use]
    pub const fn with_mirrored(self, mirrored: bool) -> Self {
        Self { mirrored, ..self }
    }

    /// The screen pixel that is shown at a point of the glass.
    pub(crate) fn to_screen(self, point: Point, glass: Size) -> Point {
        let (left, top) = (point.x, point.y);
        let (right, bottom) = (glass.width as i32 - 1 - left, glass.height as i32 - 1 - top);
        let (x, mirrored_x, y) = match self.rotation {
            Rotation::Deg0 => (left, right, top),
            Rotation::Deg90 => (top, bottom, right),
            Rotation::Deg180 => (right, left, bottom),
            Rotation::Deg270 => (bottom, top, left),
        };
        Point::new(if self.mirrored { mirrored_x } else { x }, y)
    }
}

impl From<Rotation> for Orientation {
    fn from(rotation: Rotation) -> Self {
        Self::new(rotation)
    }
}
