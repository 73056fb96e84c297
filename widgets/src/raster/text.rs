//! Glyphs into a band.

use core::convert::Infallible;

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{Dimensions, Point},
    pixelcolor::BinaryColor,
    primitives::Rectangle,
};
use u8g2_fonts::types::{FontColor, VerticalPosition};

use super::{Canvas, canvas::Ink, rect};
use crate::text::Font;

pub(crate) fn paint(canvas: &mut Canvas<'_>, font: &Font, text: &str, mut pen: Point, ink: Ink) {
    let clip = canvas.clip();
    for character in text.chars() {
        if pen.x + i32::from(font.reach_left) >= clip.right() {
            break;
        }
        // Measuring costs far less than decoding a glyph that turns out to be off the band.
        if pen.x < clip.left() {
            let glyph = font.glyph(character);
            if pen.x + glyph.ink.right() <= clip.left() {
                pen.x += glyph.advance;
                continue;
            }
        }
        pen.x += paint_glyph(canvas, font, character, pen, ink);
    }
}

/// Gives the glyph's advance.
pub(crate) fn paint_glyph(
    canvas: &mut Canvas<'_>,
    font: &Font,
    character: char,
    pen: Point,
    ink: Ink,
) -> i32 {
    if Font::may_have(character) {
        let color = FontColor::Transparent(BinaryColor::On);
        let mut target = Stencil { canvas, ink };
        let position = VerticalPosition::Baseline;
        if let Ok(glyph) = font
            .renderer
            .render(character, pen, position, color, &mut target)
        {
            return glyph.advance.x.max(0);
        }
    }
    let placeholder = font.placeholder();
    rect::outline(canvas, placeholder.ink.translate(pen.x, pen.y), 0, 1, ink);
    placeholder.advance
}

/// Paints every pixel that it is given in one color.
struct Stencil<'a, 'b> {
    canvas: &'a mut Canvas<'b>,
    ink: Ink,
}

impl Dimensions for Stencil<'_, '_> {
    fn bounding_box(&self) -> Rectangle {
        self.canvas.bounding_box()
    }
}

impl DrawTarget for Stencil<'_, '_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, _) in pixels {
            self.canvas.set(point, self.ink);
        }
        Ok(())
    }
}
