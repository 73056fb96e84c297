//! The toolkit's fonts for programs that use embedded-graphics alone.

use embedded_graphics::text::{
    Baseline,
    renderer::{CharacterStyle, TextMetrics, TextRenderer},
};
use embedded_graphics_core::{
    draw_target::DrawTarget,
    geometry::Point,
    pixelcolor::{PixelColor, Rgb888},
};

use super::text;
use crate::{
    canvas::Canvas,
    geometry::{Area, length},
    text::{Font, InkBox, Pen},
};

/// The pixels that are painted at a time, on the stack, and their most rows.
const TILE: i32 = 256;
const TILE_ROWS: i32 = 32;

/// An embedded-graphics character style for any [`Font`]. It needs no [`Gui`](crate::Gui), and
/// about 1 KB of stack.
///
/// Each line is drawn with its background, against which it is anti-aliased. No pixel is drawn
/// twice, so a reading does not flicker.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*, text::Text};
/// use ssd2119_widgets::{FontStyle, fonts::inter};
///
/// let mut display = MockDisplay::new();
/// let style = FontStyle::new(&inter::BODY, Rgb565::WHITE, Rgb565::BLUE);
/// Text::new("21 °C", Point::new(4, 20), style).draw(&mut display)?;
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FontStyle<'f, C> {
    font: &'f Font,
    color: C,
    background: C,
}

impl<'f, C> FontStyle<'f, C> {
    /// Text in `color` on `background`.
    pub const fn new(font: &'f Font, color: C, background: C) -> Self {
        Self {
            font,
            color,
            background,
        }
    }

    /// The box of a line `width` wide.
    fn line(&self, width: i32, position: Point, baseline: Baseline) -> Area {
        let height = self.font.line_height();
        let line = Area::from_edges(0, 0, width, height);
        // embedded-graphics names rows: the baseline is the capitals' last.
        let above = match baseline {
            Baseline::Top => 0,
            Baseline::Bottom => height - 1,
            Baseline::Middle => (height - 1) / 2,
            Baseline::Alphabetic => self.font.baseline(line) - 1,
        };
        line.translate(position.x, position.y.saturating_sub(above))
    }

    /// The line's box, and that with any ink that hangs over it.
    fn measure(&self, text: &str, position: Point, baseline: Baseline) -> (Area, Area) {
        let (mut pen, mut ink) = (Pen::new(self.font), InkBox::EMPTY);
        ink.add_text(&mut pen, text.as_bytes());
        let line = self.line(pen.x, position, baseline);
        (
            line,
            line.union(ink.at(line.left(), self.font.baseline(line))),
        )
    }
}

impl<C: PixelColor + Into<Rgb888> + From<Rgb888>> TextRenderer for FontStyle<'_, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let (line, bounds) = self.measure(text, position, baseline);
        let origin = Point::new(line.left(), self.font.baseline(line));
        let mut bytes = [0; 3 * TILE as usize];
        let mut rest = bounds.intersection(target.bounding_box().into());
        while !rest.is_empty() {
            let mut strip;
            (strip, rest) = rest.split_top(TILE_ROWS);
            while !strip.is_empty() {
                let tile;
                (tile, strip) = strip.split_left(TILE / strip.height());
                let bytes = &mut bytes[..(3 * tile.width() * tile.height()) as usize];
                let mut canvas = Canvas::new(bytes, tile, 3);
                canvas.fill(tile, canvas.ink(self.background.into()));
                let ink = canvas.ink(self.color.into());
                text::paint(&mut canvas, self.font, text.as_bytes(), origin, ink);
                let pixels = bytes.as_chunks().0.iter();
                let colors = pixels.map(|&[red, green, blue]| Rgb888::new(red, green, blue).into());
                target.fill_contiguous(&tile.into(), colors)?;
            }
        }
        Ok(Point::new(line.right(), position.y))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let line = self.line(length(width), position, baseline);
        target.fill_solid(&line.into(), self.background)?;
        Ok(Point::new(line.right(), position.y))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let (line, bounds) = self.measure(text, position, baseline);
        TextMetrics {
            bounding_box: bounds.into(),
            next_position: Point::new(line.right(), position.y),
        }
    }

    fn line_height(&self) -> u32 {
        self.font.line_height() as u32
    }
}

impl<C: PixelColor> CharacterStyle for FontStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.color = color.unwrap_or(self.background);
    }

    /// There is always a background: `None` keeps the one that it has.
    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color.unwrap_or(self.background);
    }
}
