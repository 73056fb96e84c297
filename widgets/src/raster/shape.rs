//! The stored form of one thing to paint.

use core::{fmt, ptr};

use embedded_graphics_core::pixelcolor::Rgb888;

use super::ImageSource;
use crate::{
    canvas::Canvas,
    geometry::{Area, Damage, PackedArea},
    text::Font,
};

/// A kind of shape whose code is reached only through a shape that uses it, so that the linker
/// drops the kinds that a program never draws.
pub(crate) trait Figure: Sync {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, images: &mut dyn ImageSource);

    /// Marks the pixels that differ between two shapes with the same frame and color.
    fn damage(&self, old: Item<'_>, new: Item<'_>, damage: &mut Damage) {
        damage.add(old.bounds().union(new.bounds()));
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Art {
    /// Filled if `stroke` is 0. `opacity` runs to 255.
    Rect {
        radius: u8,
        stroke: u8,
        opacity: u8,
    },
    /// An opaque rectangle with a line of one pixel around it.
    Panel {
        radius: u8,
        edge: Rgb888,
    },
    /// The data is UTF-8; the frame's corner is the start of the baseline. The number is its width
    /// if the bounds hold all its ink, and else zero.
    Text(&'static Font, u16),
    Figure(&'static dyn Figure),
    /// Several shapes and their lettering in one.
    Lettered(fn(&mut Canvas<'_>, Item<'_>, &Font), &'static Font),
    Custom(fn(&mut Canvas<'_>, Area, &[u8])),
}

impl Art {
    #[inline(never)]
    pub(crate) fn radius_in(area: Area, radius: u8) -> u8 {
        i32::from(radius).min(area.width().min(area.height()) / 2) as u8
    }

    /// A number for which picture this is, if it is one.
    pub(crate) fn picture(&self) -> Option<u32> {
        match *self {
            Self::Figure(figure) => Some(ptr::from_ref(figure).addr() as u32),
            Self::Custom(paint) => Some(paint as usize as u32),
            _ => None,
        }
    }

    /// The radius of a rectangle through which nothing shows.
    #[inline(never)]
    pub(crate) fn solid_radius(&self) -> Option<u8> {
        match *self {
            Self::Rect {
                radius,
                stroke: 0,
                opacity: u8::MAX,
            }
            | Self::Panel { radius, .. } => Some(radius),
            _ => None,
        }
    }

    /// An opaque rectangle, with no larger a radius than `area` has room for.
    pub(crate) fn rounded(area: Area, radius: u8, stroke: u8) -> Self {
        Self::Rect {
            radius: Self::radius_in(area, radius),
            stroke,
            opacity: u8::MAX,
        }
    }
}

/// Equal addresses mean equal pictures. Unequal ones at worst cost a needless repaint.
impl PartialEq for Art {
    fn eq(&self, other: &Self) -> bool {
        match (*self, *other) {
            (
                Self::Rect {
                    radius,
                    stroke,
                    opacity,
                },
                Self::Rect {
                    radius: r,
                    stroke: s,
                    opacity: o,
                },
            ) => (radius, stroke, opacity) == (r, s, o),
            (Self::Panel { radius, edge }, Self::Panel { radius: r, edge: e }) => {
                (radius, edge) == (r, e)
            }
            (Self::Text(a, _), Self::Text(b, _)) => a == b,
            (Self::Figure(a), Self::Figure(b)) => ptr::eq(a, b),
            (Self::Lettered(f, a), Self::Lettered(g, b)) => ptr::fn_addr_eq(f, g) && a == b,
            (Self::Custom(f), Self::Custom(g)) => ptr::fn_addr_eq(f, g),
            _ => false,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Manner {
    Plain,
    /// It brings its own colors and is disabled, so they fade towards the shape's.
    Faded,
    /// Text that passes by, and so does not say what the widget under it is.
    Fleeting,
}

#[derive(Clone, Copy)]
pub(crate) struct Shape {
    /// Every pixel that it may touch, after clipping.
    pub(crate) bounds: PackedArea,
    /// Where it is, before clipping.
    pub(crate) frame: PackedArea,
    pub(crate) color: Rgb888,
    pub(crate) manner: Manner,
    pub(crate) art: Art,
    /// Its part of the scene's bytes.
    pub(crate) start: u16,
    pub(crate) end: u16,
}

impl fmt::Debug for Shape {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Shape")
            .field("bounds", &self.bounds)
            .finish_non_exhaustive()
    }
}

/// A shape with its data.
#[derive(Clone, Copy)]
pub(crate) struct Item<'a> {
    pub(crate) shape: &'a Shape,
    pub(crate) data: &'a [u8],
}

impl<'a> Item<'a> {
    pub(crate) fn bounds(self) -> Area {
        self.shape.bounds.unpack()
    }

    pub(crate) fn frame(self) -> Area {
        self.shape.frame.unpack()
    }
}

/// A finished frame's shapes, back to front.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scene<'a> {
    pub(crate) shapes: &'a [Shape],
    pub(crate) bytes: &'a [u8],
}

impl<'a> Scene<'a> {
    #[inline(never)]
    pub(crate) fn item(&self, shape: &'a Shape) -> Item<'a> {
        let data = self.bytes.get(shape.start.into()..shape.end.into());
        Item {
            shape,
            data: data.unwrap_or_default(),
        }
    }
}
