//! A line of text that the user types on the screen.

use heapless::{CapacityError, string::StringView};

use super::{
    FILL, TEXT_PADDING,
    keyboard::{self, Action},
};
use crate::{
    geometry::Area,
    input::{Id, Response, Sense, shorten},
    text::{Align, Line},
    ui::{Page, Subject, Ui, Widget, hash_of},
};

/// A field that opens a keyboard or a number pad over the whole screen when tapped.
///
/// The text changes as it is typed, up to the string's capacity. On screens narrower than 320
/// pixels the letters are in alphabetical order, which keeps the keys 32 pixels wide.
///
/// ```
/// use ssd2119_widgets::{TextField, Ui, heapless::String};
///
/// fn settings(ui: &mut Ui, name: &mut String<24>, port: &mut String<5>) {
///     ui.add(TextField::new(name).hint("Name"));
///     ui.add(TextField::new(port).hint("Port").numeric());
/// }
/// ```
#[derive(Debug)]
#[must_use = "add it to a Ui"]
pub struct TextField<'a> {
    text: &'a mut StringView,
    hint: &'a str,
    numeric: bool,
}

impl<'a> TextField<'a> {
    /// A field that edits a `heapless::String` of any capacity.
    pub fn new(text: &'a mut StringView) -> Self {
        Self {
            text,
            hint: "",
            numeric: false,
        }
    }

    /// Sets what it shows, muted, while it is empty.
    pub fn hint(mut self, hint: &'a str) -> Self {
        self.hint = hint;
        self
    }

    /// Opens the number pad, which allows digits, a leading minus and one point.
    pub fn numeric(mut self) -> Self {
        self.numeric = true;
        self
    }

    /// Shows the keyboard, and says whether the text changed.
    fn edit(&mut self, ui: &mut Ui<'_>, id: Id) -> bool {
        let mut action = None;
        let dismissed = ui.overlay(id, |ui| {
            let (theme, screen) = (ui.theme(), ui.screen());
            ui.painter.scene.hide_lower_layers();
            ui.painter().rect(screen, 0, theme.background);
            ui.interact(screen, Sense::NONE);
            let (top, keys) = screen.split_top(theme.control_size() + 2 * theme.gap());
            self.paint_entry(ui, top.inset(theme.gap(), theme.gap()));
            action = keyboard::show(ui, keys);
        });
        if dismissed || action == Some(Action::Done) {
            ui.state.popups.close();
        }
        let edit = match action {
            Some(Action::Type('-')) if self.numeric => self.toggle_sign(),
            Some(Action::Type('.')) if self.numeric && self.text.contains('.') => return false,
            Some(Action::Type(character)) => self.text.push(character),
            Some(Action::Erase) if self.text.pop().is_some() => Ok(()),
            _ => return false,
        };
        ui.state.popups.refused = edit.is_err();
        ui.state.popups.edited(self.value());
        edit.is_ok()
    }

    fn toggle_sign(&mut self) -> Result<(), CapacityError> {
        if self.text.starts_with('-') {
            self.text.remove(0);
            return Ok(());
        }
        self.text.insert(0, '-')
    }

    fn value(&self) -> u16 {
        match self.text.as_str() {
            "" => 0,
            text => shorten(hash_of(text)),
        }
    }

    /// The end of the text, the caret, and a word when no more fits.
    fn paint_entry(&self, ui: &mut Ui<'_>, area: Area) {
        const FULL: &str = "Full";
        let theme = ui.theme();
        ui.painter().rect(area, theme.radius, theme.surface);
        ui.painter().outline(area, theme.radius, 2, theme.accent);
        let mut room = area.inset(TEXT_PADDING, 0);
        if self.text.len() == self.text.capacity() || ui.state.popups.refused {
            ui.painter()
                .text(room, FULL, theme.font, Align::Right, theme.danger);
            room = room.split_right(theme.font.width(FULL) + theme.gap()).1;
        }
        let end = theme.font.tail(self.text, room.width());
        let mut line = Line::new(theme.font, room.width());
        line.fit(&end);
        ui.painter.add_line(room, &line, Align::Left, theme.text);
        if self.text.is_empty() {
            ui.painter().text(
                room.split_left(4).1,
                self.hint,
                theme.font,
                Align::Left,
                theme.muted,
            );
        }
        let caret = room.split_left(2).0.centered(2, theme.font.line_height());
        ui.painter()
            .rect(caret.translate(line.width(), 0), 0, theme.accent);
    }
}

impl Widget for TextField<'_> {
    fn show(mut self, ui: &mut Ui<'_>) -> Response {
        let theme = ui.theme();
        let area = ui.allocate_control(FILL);
        let (variable, mark) = (ui.variable(self.text), ui.painter.mark());
        let (text, color) = match self.text.as_str() {
            "" => (self.hint, theme.muted),
            text => (text, theme.text),
        };
        ui.paint_value(area.inset(TEXT_PADDING, 0), &text, color);
        let response = ui.control(variable, |ui| {
            ui.interact(area, Sense::TAP | Sense::FOCUS | Sense::VALUED)
        });
        ui.paint_field(mark, &response);
        if response.clicked() {
            ui.state.popups.page = if self.numeric {
                Page::Digits
            } else {
                Page::Lower
            };
            ui.state.popups.refused = false;
        }
        let subject = Subject {
            variable,
            value: self.value(),
            form: shorten(hash_of((self.hint, self.numeric, self.text.capacity()))),
        };
        let popup = ui.popup(&response, subject, response.clicked());
        let changed = popup.is_some_and(|id| self.edit(ui, id));
        response.with_changed(changed)
    }
}

impl Ui<'_> {
    /// A field that edits a `heapless::String`. See [`TextField`] for more.
    #[track_caller]
    pub fn text_field(&mut self, text: &mut StringView) -> Response {
        self.add(TextField::new(text))
    }
}
