//! Glyph metrics on top of u8g2-fonts.

use embedded_graphics_core::geometry::Point;
use u8g2_fonts::{FontRenderer, types::VerticalPosition};

use crate::geometry::Area;

/// Any u8g2 font. A character that it lacks is drawn as a hollow box.
///
/// ```
/// use ssd2119_widgets::{Font, u8g2_fonts::fonts};
///
/// static CYRILLIC: Font = Font::new::<fonts::u8g2_font_10x20_t_cyrillic>();
/// assert_eq!(CYRILLIC.width("Привет"), 60);
/// ```
#[derive(Clone, Debug)]
pub struct Font {
    pub(crate) renderer: FontRenderer,
    /// The furthest that any glyph starts left of the pen.
    pub(crate) reach_left: i16,
    line_height: u8,
    cap_height: u8,
}

/// A font equals only itself, so keep each in a `static`.
impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

impl Eq for Font {}

/// The room that some text takes, relative to where its baseline starts.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Extent {
    pub(crate) advance: i32,
    pub(crate) ink: Area,
}

impl Extent {
    pub(crate) fn append(&mut self, next: Self) {
        self.ink = self.ink.union(next.ink.translate(self.advance, 0));
        self.advance = self.advance.saturating_add(next.advance);
    }
}

impl Font {
    /// The font `F` of [`u8g2_fonts::fonts`], or one of your own. Check its license.
    pub const fn new<F: u8g2_fonts::Font>() -> Self {
        let renderer = FontRenderer::new::<F>();
        let reach = renderer.get_font_bounding_box(VerticalPosition::Baseline);
        // Fonts of symbols have no letter to take an ascent from.
        let cap_height = match renderer.get_ascent() {
            ascent @ 4.. => ascent as u8,
            _ if reach.top_left.y < -4 => -reach.top_left.y as u8,
            _ => 4,
        };
        Self {
            renderer,
            reach_left: if reach.top_left.x < 0 {
                reach.top_left.x as i16
            } else {
                0
            },
            line_height: if reach.size.height > 0 {
                reach.size.height as u8
            } else {
                1
            },
            cap_height,
        }
    }

    /// The distance between lines, in pixels.
    pub const fn line_height(&self) -> i32 {
        self.line_height as i32
    }

    /// The width of `text` on one line, in pixels.
    pub fn width(&self, text: &str) -> i32 {
        self.measure(text).advance
    }

    /// The baseline that puts capitals in the middle of `area`.
    pub(crate) fn baseline(&self, area: Area) -> i32 {
        area.top() + (area.height() + i32::from(self.cap_height)) / 2
    }

    pub(crate) fn measure(&self, text: &str) -> Extent {
        let mut extent = Extent::default();
        text.chars()
            .for_each(|character| extent.append(self.glyph(character)));
        extent
    }

    pub(crate) fn glyph(&self, character: char) -> Extent {
        if !Self::may_have(character) {
            return self.placeholder();
        }
        let position = VerticalPosition::Baseline;
        match self
            .renderer
            .get_rendered_dimensions(character, Point::zero(), position)
        {
            Ok(glyph) => Extent {
                advance: glyph.advance.x.max(0),
                ink: glyph.bounding_box.map_or(Area::EMPTY, Area::from),
            },
            Err(_) => self.placeholder(),
        }
    }

    /// u8g2-fonts takes NUL for the end of its glyph table, and newline for a command.
    pub(crate) fn may_have(character: char) -> bool {
        !matches!(character, '\0' | '\n')
    }

    pub(crate) fn placeholder(&self) -> Extent {
        let height = i32::from(self.cap_height);
        let width = height * 2 / 3;
        Extent {
            advance: width + 2,
            ink: Area::from_edges(1, -height, 1 + width, 0),
        }
    }
}
