//! Text, and the line between groups.

use core::fmt::Display;

use embedded_graphics_core::{geometry::Size, pixelcolor::Rgb888};

use super::Marquee;
use crate::{
    geometry::Area,
    input::Response,
    text::{Align, Font, Line, Paragraph},
    ui::{Ui, Widget},
};

/// Text that wraps at words, and ends in an ellipsis where it runs out of room.
///
/// It takes anything that is [`Display`]: a string, a number or `format_args!`. Only the lines in
/// sight take memory.
///
/// ```
/// use ssd2119_widgets::{Align, Label, Ui, fonts};
///
/// fn reading(ui: &mut Ui, rpm: u32) {
///     ui.add(Label::new(format_args!("{rpm} rpm")).font(&fonts::LARGE).align(Align::Center));
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "add it to a Ui"]
pub struct Label<T> {
    pub(super) text: T,
    pub(super) style: Style,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Style {
    pub(super) font: Option<&'static Font>,
    pub(super) color: Option<Rgb888>,
    pub(super) align: Option<Align>,
    max_lines: u16,
}

impl<T: Display> Label<T> {
    /// Text in the theme's font and color, on the left.
    pub fn new(text: T) -> Self {
        Self {
            text,
            style: Style {
                font: None,
                color: None,
                align: None,
                max_lines: u16::MAX,
            },
        }
    }

    /// Sets the font.
    pub fn font(mut self, font: &'static Font) -> Self {
        self.style.font = Some(font);
        self
    }

    /// Sets the color.
    pub fn color(mut self, color: Rgb888) -> Self {
        self.style.color = Some(color);
        self
    }

    /// Sets where each line sits.
    pub fn align(mut self, align: Align) -> Self {
        self.style.align = Some(align);
        self
    }

    /// Keeps it to one line, which scrolls when it is too long. Call this last.
    pub fn marquee(self) -> Marquee<T> {
        Marquee(self)
    }

    /// Limits the number of lines. With 1 the text never wraps.
    pub fn max_lines(mut self, lines: u16) -> Self {
        self.style.max_lines = lines;
        self
    }
}

impl<T: Display> Widget for Label<T> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        Response::new(show(ui, &self.text, self.style))
    }
}

#[inline(never)]
fn show(ui: &mut Ui<'_>, text: &dyn Display, style: Style) -> Area {
    let font = style.font.unwrap_or(ui.theme().font);
    let color = style.color.unwrap_or(ui.theme().text);
    let align = style.align.unwrap_or(ui.layout.text_align);
    ui.offer_title(text, font);
    let (room, height) = (ui.available(), font.line_height());
    let mut max_lines = i32::from(style.max_lines);
    if ui.layout.has_fixed_height() || !ui.layout.is_endless() {
        max_lines = max_lines.min(room.height() / height);
    }
    let mut line = Line::new(font, room.width());
    if !ui.painter.fit_as_before(&mut line, text) {
        if max_lines <= 1 {
            line.fit(text);
        } else if !line.fit_as_it_is(text) || line.follows_blank_lines() {
            return show_wrapped(ui, &mut line, max_lines, align, color);
        }
    }
    let area = allocate(ui, line.width(), height, align);
    ui.painter.add_line(area, &line, align, color);
    area
}

fn show_wrapped(
    ui: &mut Ui<'_>,
    line: &mut Line<'_>,
    max_lines: i32,
    align: Align,
    color: Rgb888,
) -> Area {
    let (paragraph, height) = (Paragraph::new(line, max_lines), line.font().line_height());
    let area = allocate(ui, paragraph.width, paragraph.lines * height, align);
    let block = area.centered(area.width(), paragraph.lines * height);
    if ui.painter.is_visible(area) {
        // A line more on either side, for ink that hangs over.
        let number_at = |y: i32| ((y - block.top()).max(0) as u32 / height as u32) as i32;
        let clip = ui.painter.clip;
        let in_sight = number_at(clip.top() - height)..number_at(clip.bottom()) + 2;
        paragraph.for_each_line(line, in_sight, |number, line| {
            let place = block.split_top(height).0.translate(0, number * height);
            ui.painter.add_line(place, line, align, color);
        });
    }
    area
}

#[inline(never)]
pub(super) fn allocate(ui: &mut Ui<'_>, width: i32, height: i32, align: Align) -> Area {
    let width = match align {
        Align::Left => width,
        _ => ui.layout.aligned_width(width),
    };
    ui.allocate(Size::new(width as u32, height as u32))
}

impl Ui<'_> {
    /// Text. See [`Label`] for more.
    pub fn label(&mut self, text: impl Display) -> Response {
        Label::new(text).show(self)
    }

    /// Text in the theme's heading font.
    pub fn heading(&mut self, text: impl Display) -> Response {
        Label::new(text).font(self.theme().heading_font).show(self)
    }

    /// A thin line across a column.
    pub fn separator(&mut self) -> Response {
        let area = self.allocate(Size::new(u32::MAX, 1));
        let color = self.theme().control;
        self.painter()
            .rect(area.centered(area.width(), 1), 0, color);
        Response::new(area)
    }
}
