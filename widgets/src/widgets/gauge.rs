//! The arc gauge.

use core::{fmt::Display, ops::RangeInclusive};

use embedded_graphics_core::{geometry::Size, pixelcolor::Rgb888};

use super::{Number, number::Scale};
use crate::{
    input::Response,
    text::{Align, Font},
    ui::{Ui, Widget},
};

const START: i16 = -135;
const SWEEP: u16 = 270;
const DIAMETER: i32 = 120;

/// A three-quarter arc, filled as far as a value is through its range, with text in the middle.
/// It is 120 pixels across unless its slot says otherwise.
///
/// ```
/// use ssd2119_widgets::{Gauge, Ui};
///
/// fn speed(ui: &mut Ui, rpm: u16) {
///     ui.add(Gauge::new(rpm, 0..=6000).text(rpm).caption("rpm"));
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "add it to a Ui"]
pub struct Gauge<T = &'static str, U = &'static str> {
    text: T,
    caption: U,
    style: Style,
}

#[derive(Clone, Copy, Debug)]
struct Style {
    degrees: u16,
    color: Option<Rgb888>,
    font: Option<&'static Font>,
}

impl Gauge {
    /// A gauge in the accent color, with no text.
    pub fn new<N: Number>(value: N, range: RangeInclusive<N>) -> Self {
        let scale = Scale::new(&range);
        let degrees = scale.to_pixels(scale.place(value), SWEEP.into()) as u16;
        Self {
            text: "",
            caption: "",
            style: Style {
                degrees,
                color: None,
                font: None,
            },
        }
    }
}

impl<T, U> Gauge<T, U> {
    /// Sets the text in the middle.
    pub fn text<V: Display>(self, text: V) -> Gauge<V, U> {
        Gauge {
            text,
            caption: self.caption,
            style: self.style,
        }
    }

    /// Sets the muted text under it.
    pub fn caption<V: Display>(self, caption: V) -> Gauge<T, V> {
        Gauge {
            text: self.text,
            caption,
            style: self.style,
        }
    }

    /// Sets the font of the text in the middle, in place of the heading font.
    pub fn font(mut self, font: &'static Font) -> Self {
        self.style.font = Some(font);
        self
    }

    /// Sets the color of the filled part.
    pub fn color(mut self, color: Rgb888) -> Self {
        self.style.color = Some(color);
        self
    }
}

impl<T: Display, U: Display> Widget for Gauge<T, U> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        show(ui, &self.text, &self.caption, self.style)
    }
}

fn show(ui: &mut Ui<'_>, text: &dyn Display, caption: &dyn Display, style: Style) -> Response {
    // The open bottom leaves the last eighth of the circle's height empty.
    let area = ui.allocate(Size::new(DIAMETER as u32, DIAMETER as u32 * 7 / 8));
    let diameter = area.width().min(area.height() * 8 / 7);
    let dial = area
        .centered(diameter, diameter)
        .translate(0, diameter / 16);
    let width = (diameter / 12).clamp(2, 24);
    let theme = ui.theme();
    let font = style.font.unwrap_or(theme.heading_font);
    ui.within(area, |ui| {
        let painter = ui.painter();
        painter.arc(dial, START, SWEEP, width as u8, theme.control);
        painter.arc(
            dial,
            START,
            style.degrees,
            width as u8,
            style.color.unwrap_or(theme.accent),
        );
        let middle = dial.inset(width + 2, 0).translate(0, -diameter / 24);
        painter.text(middle, text, font, Align::Center, theme.text);
        let below = middle.translate(0, (font.line_height() + theme.font.line_height()) / 2);
        painter.text(below, caption, theme.font, Align::Center, theme.muted);
    });
    Response::new(area)
}
