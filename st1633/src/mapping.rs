//! From the sensor's coordinates to the glass, and from the glass to the screen.

use crate::{Config, Contact};

/// How far the picture is turned clockwise on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright with the display's flex at the bottom.
    #[default]
    Deg0,
    /// A quarter turn: the picture's top is at the right of the glass.
    Deg90,
    /// Upside down.
    Deg180,
    /// Three quarters: the picture's top is at the left of the glass.
    Deg270,
}

/// How the picture lies on the glass. Give the display and the touch driver the same one.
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
    pub const fn with_mirrored(mut self, mirrored: bool) -> Self {
        self.mirrored = mirrored;
        self
    }
}

impl From<Rotation> for Orientation {
    fn from(rotation: Rotation) -> Self {
        Self::new(rotation)
    }
}

/// A screen position in half the room of a `Point`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Pixel {
    pub(crate) x: u16,
    pub(crate) y: u16,
}

impl Pixel {
    /// City-block distance, which needs no multiplication.
    pub(crate) fn distance(self, other: Self) -> u32 {
        u32::from(self.x.abs_diff(other.x)) + u32::from(self.y.abs_diff(other.y))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Mapping {
    pub(crate) config: Config,
    pub(crate) resolution: (u16, u16),
    pub(crate) orientation: Orientation,
}

impl Mapping {
    /// The pixel under a contact, or `None` if the sensor has no such position.
    pub(crate) fn locate(&self, contact: Contact) -> Option<Pixel> {
        let Config { width, height, .. } = self.config;
        let resolution = self.config.resolution.unwrap_or(self.resolution);
        let mut across = (contact.x, resolution.0);
        let mut down = (contact.y, resolution.1);
        if self.config.swap_xy {
            core::mem::swap(&mut across, &mut down);
        }
        let x = flip(scale(across, width)?, width, self.config.mirror_x);
        let y = flip(scale(down, height)?, height, self.config.mirror_y);

        let (x, y, screen_width) = match self.orientation.rotation {
            Rotation::Deg0 => (x, y, width),
            Rotation::Deg90 => (y, width - 1 - x, height),
            Rotation::Deg180 => (width - 1 - x, height - 1 - y, width),
            Rotation::Deg270 => (height - 1 - y, x, height),
        };
        let x = flip(x, screen_width, self.orientation.mirrored);
        Some(Pixel { x, y })
    }
}

/// The pixel that holds the middle of a sensor step, so that neither direction is favored.
fn scale((step, steps): (u16, u16), pixels: u16) -> Option<u16> {
    // Firmware may take its resolution as the largest value and not as a count: allow that one.
    if step > steps {
        return None;
    }
    let step = u32::from(step.min(steps.checked_sub(1)?));
    // A step has 11 bits, so this cannot overflow, and the result is below `pixels`.
    Some(((2 * step + 1) * u32::from(pixels) / (2 * u32::from(steps))) as u16)
}

fn flip(position: u16, length: u16, flipped: bool) -> u16 {
    if flipped {
        length - 1 - position
    } else {
        position
    }
}
