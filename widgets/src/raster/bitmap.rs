//! The images that `ssd2119-assets` makes, painted from wherever their bytes are.
//!
//! The header is `SI`, version 1, the format, and the width and height as two bytes each, low byte
//! first. Colors are RGB565, high byte first.
//!
//! Format 0 is plain rows. Format 1 cuts each row into segments of 64 pixels, so that a band finds
//! its own at once: first the offset in the file of every segment (3 bytes, low first), then their
//! runs. A run's first byte has its kind in the top two bits and its length less one in the rest.

use embedded_graphics_core::{
    geometry::Point,
    pixelcolor::{Rgb565, Rgb888, raw::RawU16},
};

use crate::{
    canvas::{Canvas, Ink},
    geometry::Area,
};

pub(super) const HEADER: usize = 8;
/// The longest side, which keeps every offset within 32 bits.
pub(super) const LARGEST: u32 = 8192;
const SEGMENT: i32 = 64;

// The kinds of run. After their first byte come nothing, one color, and a color for each pixel.
const CLEAR: u8 = 0;
const SOLID: u8 = 1;
const OPAQUE: u8 = 2;
// In the fourth kind, an alpha byte follows each color.

/// Fills all of the buffer from an offset, or gives `None`.
pub(super) trait Read: FnMut(usize, &mut [u8]) -> Option<()> {}
impl<F: FnMut(usize, &mut [u8]) -> Option<()>> Read for F {}

#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub(super) width: u16,
    pub(super) height: u16,
    packed: bool,
    /// The bytes before the pixels or the offsets.
    start: u8,
}

impl Layout {
    pub(super) const fn parse(bytes: &[u8]) -> Option<Self> {
        let [b'S', b'I', 1, format @ 0..=1, w0, w1, h0, h1, ..] = *bytes else {
            return None;
        };
        let (width, height) = (u16::from_le_bytes([w0, w1]), u16::from_le_bytes([h0, h1]));
        match Self::plain(width as u32, height as u32) {
            Some(layout) => Some(Self {
                packed: format == 1,
                start: HEADER as u8,
                ..layout
            }),
            None => None,
        }
    }

    /// Rows with no header.
    pub(super) const fn plain(width: u32, height: u32) -> Option<Self> {
        if width == 0 || height == 0 || width > LARGEST || height > LARGEST {
            return None;
        }
        Some(Self {
            width: width as u16,
            height: height as u16,
            packed: false,
            start: 0,
        })
    }
}

/// Paints the image in the middle of `frame`. From a read that fails on, it is a placeholder.
pub(super) fn paint(canvas: &mut Canvas<'_>, frame: Area, layout: Option<Layout>, read: impl Read) {
    let mut failed_at = canvas.clip().top();
    if let Some(layout) = layout {
        let image = frame.centered(layout.width.into(), layout.height.into());
        let part = image.intersection(canvas.clip());
        let mut rows = Rows { canvas, read };
        let mut ys = part.top()..part.bottom();
        match ys.find(|&y| !part.is_empty() && rows.row(layout, image, part, y).is_none()) {
            Some(y) => failed_at = y,
            None => return,
        }
    }
    placeholder(canvas, frame, failed_at);
}

/// Gray with diagonal stripes, which shows on any background.
fn placeholder(canvas: &mut Canvas<'_>, frame: Area, top: i32) {
    let inks = [0x80, 0x98].map(|gray| canvas.ink(Rgb888::new(gray, gray, gray)));
    let clip = canvas.clip();
    for y in top..clip.bottom() {
        for x in clip.left()..clip.right() {
            let stripe = (x - frame.left() + y - frame.top()) >> 3 & 1;
            canvas.set(Point::new(x, y), inks[stripe as usize]);
        }
    }
}

struct Rows<'a, 'b, R> {
    canvas: &'a mut Canvas<'b>,
    read: R,
}

impl<R: Read> Rows<'_, '_, R> {
    fn row(&mut self, layout: Layout, image: Area, part: Area, y: i32) -> Option<()> {
        let (row, column) = (y - image.top(), part.left() - image.left());
        let start = usize::from(layout.start);
        if !layout.packed {
            let offset = start + 2 * (row * image.width() + column) as usize;
            return self.pixels(offset, false, part.left(), part.right(), y);
        }
        let first = row * ((image.width() + SEGMENT - 1) / SEGMENT) + column / SEGMENT;
        let (mut entry, mut x) = (start + 3 * first as usize, part.left() - column % SEGMENT);
        while x < part.right() {
            let [low, middle, high] = self.bytes(entry)?;
            let mut offset = u32::from_le_bytes([low, middle, high, 0]) as usize;
            let end = (x + SEGMENT).min(part.right());
            while x < end {
                let [run] = self.bytes(offset)?;
                let length = usize::from(run % 64) + 1;
                let next = (x + length as i32).min(end);
                let left = x.max(part.left()).min(next);
                offset += 1;
                offset += match run >> 6 {
                    CLEAR => 0,
                    SOLID => {
                        if left < next {
                            let color = self.bytes(offset)?;
                            let ink = self.ink(color);
                            self.canvas.fill_row(left, next, y, ink);
                        }
                        2
                    }
                    kind => {
                        let size = if kind == OPAQUE { 2 } else { 3 };
                        let first = offset + (left - x) as usize * size;
                        self.pixels(first, kind != OPAQUE, left, next, y)?;
                        length * size
                    }
                };
                x = next;
            }
            entry += 3;
        }
        Some(())
    }

    fn bytes<const N: usize>(&mut self, offset: usize) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        (self.read)(offset, &mut bytes).map(|()| bytes)
    }

    fn ink(&self, [high, low]: [u8; 2]) -> Ink {
        if self.canvas.takes_rgb565() {
            return Ink([high, low, 0]);
        }
        let color = Rgb565::from(RawU16::new(u16::from_be_bytes([high, low])));
        self.canvas.ink(color.into())
    }

    /// Paints a color for each pixel from `left` to `right`.
    fn pixels(&mut self, offset: usize, alpha: bool, left: i32, right: i32, y: i32) -> Option<()> {
        if left >= right {
            return Some(());
        }
        if !alpha && self.canvas.takes_rgb565() {
            let row = self.canvas.bytes_at(left, y);
            return (self.read)(offset, row.get_mut(..2 * (right - left) as usize)?);
        }
        const AT_ONCE: i32 = 16;
        let (mut buffer, size) = ([0; 3 * AT_ONCE as usize], 2 + usize::from(alpha));
        for first in (left..right).step_by(AT_ONCE as usize) {
            let bytes = buffer.get_mut(..(right - first).min(AT_ONCE) as usize * size)?;
            (self.read)(offset + (first - left) as usize * size, bytes)?;
            let mut rest = &*bytes;
            for x in first..right {
                let Some((&color, after)) = rest.split_first_chunk() else {
                    break;
                };
                let opacity = *after.first().filter(|_| alpha).unwrap_or(&u8::MAX);
                let coverage = i32::from(opacity) + i32::from(opacity >> 7);
                self.canvas.blend(x, y, self.ink(color), coverage);
                rest = rest.get(size..)?;
            }
        }
        Some(())
    }
}
