use embedded_graphics_core::geometry::Size;

/// Columns and rows of the glass, and of the RAM behind it.
pub(crate) const COLUMNS: u32 = 320;
pub(crate) const ROWS: u32 = 240;

/// How far the picture is turned clockwise on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// 320x240, upright with the flex at the bottom.
    #[default]
    Deg0,
    /// 240x320, the picture's top at the right edge of the glass.
    Deg90,
    /// 320x240, upright with the flex at the top.
    Deg180,
    /// 240x320, the picture's top at the left edge of the glass.
    Deg270,
}

/// One of the eight ways to lay the picture on the glass.
///
/// ```
/// use embedded_graphics_core::geometry::Size;
/// use ssd2119::{Orientation, Rotation};
///
/// let portrait = Orientation::new(Rotation::Deg90).with_mirrored(true);
/// assert_eq!(portrait.size(), Size::new(240, 320));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Orientation {
    /// The clockwise turn.
    pub rotation: Rotation,
    /// Whether the picture is flipped left to right before it is turned.
    pub mirrored: bool,
}

impl Orientation {
    /// A turned picture that is not mirrored.
    pub const fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            mirrored: false,
        }
    }

    /// Sets whether the picture is flipped left to right before it is turned.
    #[must_use]
    pub const fn with_mirrored(mut self, mirrored: bool) -> Self {
        self.mirrored = mirrored;
        self
    }

    /// The size of the picture: 320x240 or 240x320.
    #[inline]
    pub const fn size(self) -> Size {
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(COLUMNS, ROWS),
            Rotation::Deg90 | Rotation::Deg270 => Size::new(ROWS, COLUMNS),
        }
    }
}

impl From<Rotation> for Orientation {
    fn from(rotation: Rotation) -> Self {
        Self::new(rotation)
    }
}
