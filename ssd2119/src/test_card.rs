use core::marker::PhantomData;

use embedded_graphics_core::{
    Drawable, Pixel,
    draw_target::DrawTarget,
    geometry::{Point, Size},
    primitives::{PointsIter, Rectangle},
};

use crate::Color;

const MARGIN: i32 = 8;
const HEADER_HEIGHT: i32 = 40;
const CORNER_SIZE: i32 = 24;
const SWATCH_WIDTH: i32 = 28;
const GAP: i32 = 4;
/// A channel has six bits.
const BITS: i32 = 6;
const LEVELS: i32 = 1 << BITS;
const FULL: u8 = LEVELS as u8 - 1;
/// The card is not laid out larger than this, whatever the target's size.
const LARGEST: u32 = 4096;

/// Five rows of five dots.
type Glyph = [u8; 5];
const GLYPH_SIZE: Size = Size::new(5, 5);
const TOP: [Glyph; 3] = [
    [0b11111, 0b00100, 0b00100, 0b00100, 0b00100],
    [0b01110, 0b10001, 0b10001, 0b10001, 0b01110],
    [0b11110, 0b10001, 0b11110, 0b10000, 0b10000],
];
const DIGITS: [Glyph; BITS as usize] = [
    [0b01110, 0b01010, 0b01010, 0b01010, 0b01110],
    [0b00100, 0b01100, 0b00100, 0b00100, 0b01110],
    [0b01110, 0b00010, 0b01110, 0b01000, 0b01110],
    [0b01110, 0b00010, 0b01110, 0b00010, 0b01110],
    [0b01010, 0b01010, 0b01110, 0b00010, 0b00010],
    [0b01110, 0b01000, 0b01110, 0b00010, 0b01110],
];
/// Each bar's letter, and the channels that it lights.
const BARS: [(Glyph, [u8; 3]); 4] = [
    ([0b11110, 0b10001, 0b11110, 0b10010, 0b10001], [1, 0, 0]),
    ([0b01111, 0b10000, 0b10011, 0b10001, 0b01111], [0, 1, 0]),
    ([0b11110, 0b10001, 0b11110, 0b10001, 0b11110], [0, 0, 1]),
    ([0b10001, 0b10001, 0b10101, 0b10101, 0b01010], [1, 1, 1]),
];

/// A picture for bring-up, which fills its target.
///
/// | Part | Shows |
/// |---|---|
/// | White border, one pixel wide, on black | offset, size and inversion |
/// | Triangle at the top left, and the word TOP | rotation and mirroring |
/// | Bars lettered R, G, B and W | color order |
/// | A ramp of 64 steps in each bar | lost or swapped data lines, and gamma |
/// | Digits 5 to 0 under each ramp | a digit vanishes if that bit of the channel is lost |
///
/// `Rgb565` has no bit 0 of red or blue, so those two digits are missing by rights.
///
/// ```
/// # use embedded_graphics::prelude::*;
/// # use ssd2119::{Error, Ssd2119, TestCard, bus::Bus};
/// # fn draw<B: Bus>(display: &mut Ssd2119<B>) -> Result<(), Error<B::Error>> {
/// TestCard::new().draw(display)
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TestCard<C>(PhantomData<C>);

impl<C: Color> TestCard<C> {
    /// The card.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<C: Color> Default for TestCard<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Color> Drawable for TestCard<C> {
    type Color = C;
    type Output = ();

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        let Rectangle {
            top_left: origin,
            size,
        } = target.bounding_box();
        let size = size.component_min(Size::new_equal(LARGEST));
        let (width, height) = (size.width as i32, size.height as i32);
        let mut card = Canvas { target, origin };

        for (x, y) in [(0, 0), (width - 1, height - 1)] {
            card.fill(0, y, width, 1, C::WHITE)?;
            card.fill(x, 0, 1, height, C::WHITE)?;
        }
        card.fill(1, 1, width - 2, height - 2, C::BLACK)?;
        for row in 0..CORNER_SIZE {
            card.fill(GAP, GAP + row, CORNER_SIZE - row, 1, C::WHITE)?;
        }
        for (i, letter) in (-1..).zip(TOP) {
            card.glyph(
                letter,
                Point::new(width / 2 + 24 * i, HEADER_HEIGHT / 2),
                4,
                C::WHITE,
            )?;
        }

        let pitch = (height - HEADER_HEIGHT - GAP) / BARS.len() as i32;
        let step = ((width - 2 * MARGIN - SWATCH_WIDTH - GAP) / LEVELS).max(1);
        let left = (width - SWATCH_WIDTH - GAP - step * LEVELS) / 2;
        for (i, (letter, channels)) in (0..).zip(BARS) {
            let shade = |level: u8| C::from_rgb666(channels.map(|lit| lit * level));
            card.bar(
                Point::new(left, HEADER_HEIGHT + i * pitch),
                pitch - GAP,
                step,
                letter,
                shade,
            )?;
        }
        Ok(())
    }
}

/// A target, with coordinates that count from its top left.
struct Canvas<'a, D> {
    target: &'a mut D,
    origin: Point,
}

impl<C: Color, D: DrawTarget<Color = C>> Canvas<'_, D> {
    fn place(&self, point: Point) -> Point {
        Point::new(
            self.origin.x.saturating_add(point.x),
            self.origin.y.saturating_add(point.y),
        )
    }

    fn area(&self, x: i32, y: i32, width: i32, height: i32) -> Rectangle {
        Rectangle::new(
            self.place(Point::new(x, y)),
            Size::new(width.max(0) as u32, height.max(0) as u32),
        )
    }

    fn fill(&mut self, x: i32, y: i32, width: i32, height: i32, color: C) -> Result<(), D::Error> {
        self.target
            .fill_solid(&self.area(x, y, width, height), color)
    }

    fn glyph(&mut self, glyph: Glyph, center: Point, scale: u32, color: C) -> Result<(), D::Error> {
        let size = GLYPH_SIZE * scale;
        let corner = self.place(center - size / 2);
        let is_lit = |point: &Point| {
            let dot = *point / scale as i32;
            glyph[dot.y as usize] & 0b10000 >> dot.x != 0
        };
        let dots = Rectangle::new(Point::zero(), size).points().filter(is_lit);
        let moved = |dot: Point| {
            Point::new(
                corner.x.saturating_add(dot.x),
                corner.y.saturating_add(dot.y),
            )
        };
        self.target
            .draw_iter(dots.map(|dot| Pixel(moved(dot), color)))
    }

    /// A lettered swatch, then a ramp of `step` pixels a level over a patch for each bit.
    fn bar(
        &mut self,
        at: Point,
        height: i32,
        step: i32,
        letter: Glyph,
        shade: impl Fn(u8) -> C,
    ) -> Result<(), D::Error> {
        self.fill(at.x, at.y, SWATCH_WIDTH, height, shade(FULL))?;
        self.glyph(
            letter,
            at + Point::new(SWATCH_WIDTH, height) / 2,
            4,
            C::BLACK,
        )?;

        let (left, width, ramp_height) = (at.x + SWATCH_WIDTH + GAP, step * LEVELS, height / 2);
        let ramp = (0..width).cycle().map(|x| shade((x / step) as u8));
        self.target
            .fill_contiguous(&self.area(left, at.y, width, ramp_height), ramp)?;

        let (top, patch_height) = (at.y + ramp_height + 1, height - ramp_height - 1);
        for (place, (bit, digit)) in (0..).zip(DIGITS.into_iter().enumerate().rev()) {
            let (start, end) = (
                left + width * place / BITS,
                left + width * (place + 1) / BITS,
            );
            self.fill(
                start,
                top,
                end - start,
                patch_height,
                shade(FULL ^ 1 << bit),
            )?;
            self.glyph(
                digit,
                Point::new((start + end) / 2, top + patch_height / 2),
                3,
                shade(FULL),
            )?;
        }
        Ok(())
    }
}
