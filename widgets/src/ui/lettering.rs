//! Measuring a line of text, and adding it to the scene.

use core::fmt::Display;

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb888};

use super::Painter;
use crate::{
    geometry::Area,
    raster::Art,
    text::{Align, Font, InkBox, Line},
};

impl Painter<'_> {
    /// As [`Line::fit`].
    pub(crate) fn fit<'t>(&self, line: &mut Line<'t>, text: &'t dyn Display) {
        if !self.fit_as_before(line, text) {
            line.fit(text);
        }
    }

    /// Takes all of `text`, if the last frame showed it and it fits. Most text is as it was, and to
    /// find it there costs a tenth of measuring it.
    #[inline(never)]
    pub(crate) fn fit_as_before(&self, line: &mut Line<'_>, text: &dyn Display) -> bool {
        let own_font = line.font();
        let known = |bytes: &[u8]| {
            self.last.shapes.iter().find_map(|shape| match shape.art {
                Art::Text(font, width @ 1..)
                    if font == own_font && self.last.item(shape).data == bytes =>
                {
                    let pen = shape.frame.get();
                    Some((
                        width.into(),
                        InkBox::of(shape.bounds.get(), pen.left(), pen.top()),
                    ))
                }
                _ => None,
            })
        };
        line.fit_known(text, known).is_some()
    }

    pub(super) fn add_text(
        &mut self,
        area: Area,
        text: &dyn Display,
        font: &'static Font,
        align: Align,
        color: Rgb888,
    ) {
        if self.is_visible(area.inset(0, -font.line_height())) {
            let mut line = Line::new(font, area.width());
            self.fit(&mut line, text);
            self.add_line(area, &line, align, color);
        }
    }

    pub(crate) fn add_line(&mut self, area: Area, line: &Line<'_>, align: Align, color: Rgb888) {
        let font = line.font();
        let mut pen = Point::new(align.left(area, line.width()), font.baseline(area));
        let mut ink = line.ink.at(pen.x, pen.y);
        // Ink that hangs over its line, as a `j` does, is cut only on the sides where the line is.
        // At the screen's edge the line makes way.
        let (right, screen_right) = (pen.x + line.width(), self.scene.screen_width());
        let (clip, mut room) = (self.clip, ink);
        if !clip.covers(ink) {
            if pen.x >= 0 && right <= screen_right {
                pen.x += (screen_right - ink.right()).min(0).max(-ink.left());
                ink = line.ink.at(pen.x, pen.y);
            }
            let own = area.centered(0, font.line_height());
            let side = |spare: i32, edge: i32, far: i32| {
                if spare < 0 || !self.overhangs {
                    edge
                } else {
                    far
                }
            };
            room = ink.intersection(Area::from_edges(
                side(pen.x - clip.left(), clip.left(), i32::MIN),
                side(own.top() - clip.top(), clip.top(), i32::MIN),
                side(clip.right() - right, clip.right(), i32::MAX),
                side(clip.bottom() - own.bottom(), clip.bottom(), i32::MAX),
            ));
        }
        if self.is_visible(ink) {
            line.show(|piece| self.scene.write(piece));
            let frame = Area::from_edges(pen.x, pen.y, pen.x, pen.y);
            let color = self.faded(color);
            // Far off the screen, a scene cannot hold all of a shape's edges.
            let is_whole = room == ink && line.width() < 1 << 12;
            let width = if is_whole { line.width() as u16 } else { 0 };
            self.scene.push(room, frame, color, Art::Text(font, width));
        }
    }
}
