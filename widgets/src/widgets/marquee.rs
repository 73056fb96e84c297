//! A line of text that scrolls when it is too long.

use core::fmt::Display;

use super::label::{Label, Style, allocate};
use crate::{
    geometry::Area,
    input::Response,
    text::{Align, Line},
    ui::{Ui, Widget},
};

/// It rests this long at either end.
const PAUSE_MS: u32 = 1500;
const PIXEL_MS: u32 = 32;
/// A shape's corner must stay within what a scene can hold.
const WIDEST: i32 = 16_000;

/// A label of one line that scrolls to its end and starts again, if it is too long. Make it with
/// [`Label::marquee`]. Its whole text takes `BYTES`, and sixteen more while it scrolls.
///
/// ```
/// use ssd2119_widgets::{Label, Ui};
///
/// fn now_playing(ui: &mut Ui, title: &str) {
///     ui.add(Label::new(title).marquee());
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "add it to a Ui"]
pub struct Marquee<T>(pub(super) Label<T>);

impl<T: Display> Widget for Marquee<T> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        Response::new(show(ui, &self.0.text, self.0.style))
    }
}

fn show(ui: &mut Ui<'_>, text: &dyn Display, style: Style) -> Area {
    let font = style.font.unwrap_or(ui.theme().font);
    let color = style.color.unwrap_or(ui.theme().text);
    let align = style.align.unwrap_or(ui.layout.text_align);
    ui.offer_title(text, font);
    let mut line = Line::new(font, WIDEST);
    line.fit(text);
    let area = allocate(ui, line.width(), font.line_height(), align);
    let excess = line.width() - area.width();
    if excess <= 0 {
        ui.painter.add_line(area, &line, align, color);
    } else if ui.painter.is_visible(area) {
        let shift = advance(ui, area, line.width(), excess as u32);
        ui.within(area, |ui| {
            (ui.painter).add_line(area.translate(-shift, 0), &line, Align::Left, color);
        });
    }
    area
}

/// How far it has scrolled. A text of another `width` starts afresh.
fn advance(ui: &mut Ui<'_>, area: Area, width: i32, excess: u32) -> i32 {
    let (id, now_ms) = (ui.identity.next(), ui.now_ms());
    let (end_ms, cycle_ms) = (
        PAUSE_MS + excess * PIXEL_MS,
        2 * PAUSE_MS + excess * PIXEL_MS,
    );
    let time = match ui.recall_numbers(id) {
        [Some(start_ms), Some(before)] if before == width => {
            now_ms.wrapping_sub(start_ms as u32) % cycle_ms
        }
        _ => 0,
    };
    ui.note_numbers(id, [now_ms.wrapping_sub(time) as i32, width]);
    let shift = (time.saturating_sub(PAUSE_MS) / PIXEL_MS).min(excess);
    let next_ms = if time < end_ms {
        PAUSE_MS + (shift + 1) * PIXEL_MS
    } else {
        cycle_ms
    };
    ui.animate(area, next_ms - time);
    shift as i32
}
