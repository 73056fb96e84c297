//! Anti-aliased glyphs and icons, blended so that pale and dark ones look equally heavy.

use embedded_graphics_core::geometry::Point;

use super::{
    Bits, Shades,
    bits::{WINDOW, bits_at},
    smooth::Mask,
};
use crate::canvas::{Canvas, Ink, mix_565};

/// A display's light grows as about the 2.2th power of a pixel's value, so plain mixing makes dark
/// text heavy and pale text thin. Pale strokes also glow, so a full correction overshoots. This is
/// `255 * (level / 15) ^ (1 / 1.5)`: the paler color's share of a pixel that it covers by `level`.
const PALE_SHARE: [u8; 16] = [
    0, 42, 67, 87, 106, 123, 138, 153, 168, 181, 195, 207, 220, 232, 244, 255,
];

/// How many pixels of 4, 1, 2 and 3 bits one fetch gives.
const STRIPES: [usize; 4] = [WINDOW / 4, WINDOW, WINDOW / 2, WINDOW / 3];

/// How much of the ink, of 256, goes into a pixel of which it covers `level` fifteenths.
pub(crate) fn share(level: u32, ink_is_paler: bool) -> i32 {
    let share = match ink_is_paler {
        true => PALE_SHARE[level as usize % 16],
        false => !PALE_SHARE[!level as usize % 16],
    };
    i32::from(share) + i32::from(share >> 7)
}

/// A value of `bits` bits in fifteenths.
fn level(value: u32, bits: u8) -> u32 {
    const EIGHTHS: [u8; 4] = [8, 120, 40, 17];
    (value * u32::from(EIGHTHS[usize::from(bits % 4)]) + 4) >> 3
}

fn shade_565(under: [u8; 2], ink: [u8; 2], level: u32) -> [u8; 2] {
    let lightness = |pixel| {
        let pixel = u32::from(u16::from_be_bytes(pixel));
        (pixel >> 11) + (pixel >> 5 & 63) + (pixel & 31) / 2
    };
    mix_565(under, ink, share(level, lightness(ink) > lightness(under)))
}

impl Shades {
    #[inline(never)]
    pub(crate) fn paint(&mut self, canvas: &mut Canvas<'_>, mask: &Mask<'_>, origin: Point) {
        let (clip, x, y) = (canvas.clip(), origin.x + mask.left, origin.y + mask.top);
        let (left, right) = (
            x.max(clip.left()),
            (x + i32::from(mask.width)).min(clip.right()),
        );
        let (top, bottom) = (
            y.max(clip.top()),
            (y + i32::from(mask.height)).min(clip.bottom()),
        );
        if left >= right || top >= bottom {
            return;
        }
        let (bits, columns) = (usize::from(mask.bits), (right - left) as usize);
        let row_bits = usize::from(mask.width) * bits;
        let mut position = (top - y) as usize * row_bits + (left - x) as usize * bits;
        if canvas.is_wide() {
            for y in top..bottom {
                let mut values = Bits::at(mask.data, position);
                for x in left..right {
                    canvas.blend_evenly(x, y, self.ink, level(values.take(mask.bits), mask.bits));
                }
                position += row_bits;
            }
            return;
        }
        let stride = canvas.band().width() as usize;
        let pixels = canvas.bytes_at(left, top).as_chunks_mut().0;
        if let Some(&under) = pixels.first().filter(|_| self.bits != mask.bits) {
            self.prepare(under, mask.bits);
        }
        // One fetch serves a row of a glyph, or of each upright stripe of a wide one.
        let stripe = STRIPES[bits % 4];
        let mut done = 0;
        while done < columns {
            let (width, mut start) = (stripe.min(columns - done), done);
            let mut position = position + done * bits;
            for _ in top..bottom {
                let Some(row) = pixels.get_mut(start..start + width) else {
                    break;
                };
                self.paint_row(row, bits_at(mask.data, position), bits);
                (start, position) = (start + stride, position + row_bits);
            }
            done += width;
        }
    }

    #[inline(always)]
    fn paint_row(&self, row: &mut [[u8; 2]], mut values: u32, bits: usize) {
        for pixel in row {
            let value = values & ((1 << bits) - 1) & 15;
            values >>= bits;
            if value == 0 {
                continue;
            }
            *pixel = match u16::from_ne_bytes(*pixel) == self.table[0] {
                true => self.table[value as usize].to_ne_bytes(),
                false => self.shade(*pixel, value),
            };
        }
    }

    #[inline(never)]
    fn shade(&self, under: [u8; 2], value: u32) -> [u8; 2] {
        shade_565(under, self.ink.rgb565(), level(value, self.bits))
    }

    #[inline(never)]
    fn prepare(&mut self, under: [u8; 2], bits: u8) {
        self.bits = bits;
        for value in 0..1 << bits {
            self.table[value as usize % 16] = u16::from_ne_bytes(self.shade(under, value));
        }
    }
}

impl Canvas<'_> {
    /// Covers `level` fifteenths of a pixel inside the clip, as a mask does.
    #[inline(never)]
    pub(crate) fn blend_evenly(&mut self, x: i32, y: i32, ink: Ink, level: u32) {
        let lightness = |[red, green, blue]: [u8; 3]| {
            2 * u32::from(red) + 4 * u32::from(green) + u32::from(blue)
        };
        let wide = self.is_wide();
        match *self.bytes_at(x, y) {
            [red, green, blue, ..] if wide => {
                let is_paler = lightness(ink.0) > lightness([red, green, blue]);
                self.blend(x, y, ink, share(level, is_paler));
            }
            [ref mut high, ref mut low, ..] => {
                [*high, *low] = shade_565([*high, *low], ink.rgb565(), level);
            }
            _ => {}
        }
    }
}
