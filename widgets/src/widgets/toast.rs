//! A message that shows above everything and goes by itself.

use core::fmt::Display;

use super::{Label, TEXT_PADDING};
use crate::{
    input::Id,
    scene::FLOATING,
    text::{Align, Line},
    ui::{Flow, Ui},
};

const USUAL_MS: u32 = 3000;
const MOST_LINES: u16 = 3;

/// A message that shows at the top of the screen for a while, above dialogs and the keyboard too.
/// Keep it between frames, and give it to [`Ui::toast`] in each.
///
/// The rest of the screen goes on working. A touch on the toast takes it away, and reaches nothing
/// under it. Of several, each waits until those before it have gone.
///
/// ```
/// use ssd2119_widgets::{Toast, Ui};
///
/// fn screen(ui: &mut Ui, toast: &mut Toast<&str>) {
///     if ui.button("Save").clicked() {
///         toast.show("Saved");
///     }
///     ui.toast(toast);
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Toast<T> {
    message: Option<T>,
    duration_ms: u32,
    /// When it came into sight.
    start_ms: Option<u32>,
}

impl<T> Toast<T> {
    /// One with no message.
    pub const fn new() -> Self {
        Self {
            message: None,
            duration_ms: 0,
            start_ms: None,
        }
    }

    /// Shows `message` for three seconds, in place of any other.
    pub fn show(&mut self, message: T) {
        self.show_for(message, USUAL_MS);
    }

    /// Shows `message` for `duration_ms`, counted from the frame in which it first shows.
    pub fn show_for(&mut self, message: T, duration_ms: u32) {
        (self.message, self.duration_ms, self.start_ms) = (Some(message), duration_ms, None);
    }

    /// Takes the message away.
    pub fn hide(&mut self) {
        self.message = None;
    }
}

impl<T> Default for Toast<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl Ui<'_> {
    /// Shows the message of `toast`, if it has one. It takes no room, so it can be called anywhere.
    pub fn toast(&mut self, toast: &mut Toast<impl Display>) {
        let Some(message) = &toast.message else {
            return;
        };
        if !self.painter.scene.floating().is_empty() {
            toast.start_ms = None;
            return;
        }
        let is_touched = toast.start_ms.is_some() && self.state.input.touches.is_on(Id::FLOATING);
        let shown_ms = (self.now_ms()).wrapping_sub(*toast.start_ms.get_or_insert(self.now_ms()));
        if is_touched || shown_ms >= toast.duration_ms {
            self.state.input.touches.let_go(Id::FLOATING);
            return toast.hide();
        }
        self.request_frame(toast.duration_ms - shown_ms);
        self.float(message);
    }

    fn float(&mut self, message: &dyn Display) {
        let (theme, screen) = (self.theme(), self.screen());
        let (outer, title) = (self.painter.rise(FLOATING, screen), self.title);

        let (mark, rim) = (
            self.painter.mark(),
            (theme.control_size() - theme.font.line_height()).max(8) / 2,
        );
        let room = screen.inset(theme.gap() + TEXT_PADDING, theme.gap() + rim);
        let mut line = Line::new(theme.font, room.width());
        let width = if line.fit_as_it_is(message) {
            line.width()
        } else {
            room.width()
        };
        let room = room.centered(width, room.height());
        let label = Label::new(message)
            .color(theme.background)
            .align(Align::Center);
        let (text, _) = self.nest(Id::FLOATING, (room, Flow::Down), screen, |ui| {
            ui.add(label.max_lines(MOST_LINES)).area()
        });
        let plate = text.inset(-TEXT_PADDING, -rim);
        self.painter
            .rect_beneath(mark, plate, theme.radius, theme.text);
        self.painter.make_fleeting(mark);

        self.painter.come_down(outer);
        self.title = title;
    }
}
