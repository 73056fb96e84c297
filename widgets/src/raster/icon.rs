//! Icons made of strokes or of pixels.

use core::fmt;

use embedded_graphics_core::geometry::Point;

use super::{Figure, ImageSource, Item, disc::SUBPIXELS, polyline::Segment};
use crate::{
    canvas::{Canvas, Ink},
    geometry::Area,
    text::{Bits, Shades, smooth::Mask},
};

/// A small anti-aliased drawing that takes the color of the text around it. See
/// [`icons`](crate::icons) for the built-in ones; `ssd2119-assets` makes them from SVG files and
/// icon fonts.
///
/// A converted icon formats as its character, which shows in a line of text whose font has it.
///
/// ```
/// use ssd2119_widgets::{Button, Font, Icon, Label, Ui, fonts::inter, icons};
///
/// static ARROW: Icon = Icon::new(&[&[(8, 5), (19, 12), (8, 19), (8, 5)]]);
/// static WITH_ICONS: Font = Font::chain(&[&inter::BODY, &inter::ICONS]);
///
/// fn status(ui: &mut Ui) {
///     ui.add(Button::new("Start").icon(&ARROW));
///     ui.add(Label::new(format_args!("{} Connected", icons::WIFI)).font(&WITH_ICONS));
/// }
/// ```
#[derive(Clone, Copy)]
pub struct Icon {
    /// Each kind's code is reached only through this, so a program links the kinds that it uses.
    paint: fn(&Icon, &mut Canvas<'_>, Area, Ink),
    strokes: &'static [&'static [(u8, u8)]],
    bytes: &'static [u8],
    character: char,
}

/// `SC`, version 1, the side of the square, the character (4, little-endian), then the left, top,
/// width and height of the mask that follows.
type Header = [u8; 12];
const BITS: u8 = 4;

impl Icon {
    /// The side of the grid that icons are drawn on, and their size in controls, in pixels.
    pub const SIZE: i32 = 24;

    /// Each stroke joins its `(x, y)` points with a line two grid units wide. One point is a dot.
    pub const fn new(strokes: &'static [&'static [(u8, u8)]]) -> Self {
        Self {
            paint: paint_strokes,
            strokes,
            bytes: &[],
            character: char::REPLACEMENT_CHARACTER,
        }
    }

    pub(crate) const fn standing_for(self, character: char) -> Self {
        Self { character, ..self }
    }

    /// An icon that `ssd2119-assets` made. Other bytes give a box or wrong pixels, and never a panic.
    pub const fn from_bytes(bytes: &'static [u8]) -> Self {
        match bytes.first_chunk::<{ size_of::<Header>() }>() {
            Some(&[b'S', b'C', 1, 1..=u8::MAX, a, b, c, d, ..]) => Self {
                paint: paint_pixels,
                strokes: &[],
                bytes,
                character: match char::from_u32(u32::from_le_bytes([a, b, c, d])) {
                    Some(character) => character,
                    None => char::REPLACEMENT_CHARACTER,
                },
            },
            _ => Self::new(&[&[(5, 5), (19, 5), (19, 19), (5, 19), (5, 5)]]),
        }
    }

    /// The side of its square in pixels. It can be drawn at any size, and is sharpest at this one.
    pub const fn size(&self) -> i32 {
        match *self.bytes {
            [_, _, _, side, ..] => side as i32,
            _ => Self::SIZE,
        }
    }
}

impl fmt::Debug for Icon {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut icon = formatter.debug_struct("Icon");
        icon.field("size", &self.size()).finish_non_exhaustive()
    }
}

impl fmt::Display for Icon {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.character.fmt(formatter)
    }
}

impl Figure for Icon {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, _: &mut dyn ImageSource) {
        (self.paint)(
            self,
            canvas,
            item.frame(),
            canvas.plain_ink(item.shape.color),
        );
    }
}

fn paint_strokes(icon: &Icon, canvas: &mut Canvas<'_>, frame: Area, ink: Ink) {
    let scale = |units: u8| i32::from(units) * frame.width().min(1024) * SUBPIXELS / Icon::SIZE;
    let place = |&(x, y): &(u8, u8)| frame.top_left() * SUBPIXELS + Point::new(scale(x), scale(y));
    for stroke in icon.strokes {
        let ends = stroke.iter().skip(usize::from(stroke.len() > 1));
        for (from, to) in stroke.iter().zip(ends) {
            Segment {
                from: place(from),
                to: place(to),
                width: scale(2),
            }
            .paint(canvas, ink);
        }
    }
}

fn paint_pixels(icon: &Icon, canvas: &mut Canvas<'_>, frame: Area, ink: Ink) {
    let Some((&[.., left, top, width, height], data)) =
        icon.bytes.split_first_chunk::<{ size_of::<Header>() }>()
    else {
        return;
    };
    let mask = Mask {
        data,
        left: left.into(),
        top: top.into(),
        width,
        height,
        bits: BITS,
    };
    if frame.width() == icon.size() {
        Shades::new(ink).paint(canvas, &mask, frame.top_left());
    } else {
        paint_scaled(canvas, &mask, icon.size(), frame, ink);
    }
}

/// Each pixel is the average of the mask under it, over at least one of the mask's own pixels.
fn paint_scaled(canvas: &mut Canvas<'_>, mask: &Mask<'_>, side: i32, frame: Area, ink: Ink) {
    let step = (side << 16) / frame.width().max(1);
    let span = (step >> 12).clamp(SUBPIXELS, 32 * SUBPIXELS);
    // The mask's pixels under one of the screen's, each with the sixteenths of it that count.
    let under = move |pixel: i32, margin: i32, count: u8| {
        let start = (((2 * pixel + 1) * step) >> 13) - span / 2 - margin * SUBPIXELS;
        let pixels = (start >> 4).max(0)..((start + span + 15) >> 4).min(count.into());
        pixels.map(move |at| {
            let covered = ((at + 1) * SUBPIXELS).min(start + span) - (at * SUBPIXELS).max(start);
            (at as usize, covered as u32)
        })
    };
    let (clip, whole) = (canvas.clip(), (span * span) as u32);
    for y in clip.top()..clip.bottom() {
        for x in clip.left()..clip.right() {
            let mut sum = 0;
            for (row, down) in under(y - frame.top(), mask.top, mask.height) {
                for (column, across) in under(x - frame.left(), mask.left, mask.width) {
                    let position = (row * usize::from(mask.width) + column) * usize::from(BITS);
                    sum += Bits::at(mask.data, position).take(BITS) * down * across;
                }
            }
            if sum > 0 {
                canvas.blend_evenly(x, y, ink, (sum + whole / 2) / whole);
            }
        }
    }
}
