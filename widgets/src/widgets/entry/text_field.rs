//! A line of text that the user types on the screen.

use heapless::string::StringView;

use super::{
    EntryWords, KeyboardLayout,
    line::Typed,
    sheet::{Edit, Outcome, Sheet},
};
use crate::{
    input::{Id, Response, Sense, shorten},
    ui::{Page, Subject, Ui, Widget, hash_of},
    widgets::{FILL, TEXT_PADDING},
};

/// A field that opens a keyboard or a number pad over the whole screen when tapped.
///
/// The text changes as it is typed, up to the string's capacity, unless the field is
/// [`cancellable`](Self::cancellable). [`Response::confirmed`] says when the user is done. A touch in
/// the line places the cursor.
///
/// A field that is cancellable, a password or given layouts also has accents on a long press, and
/// keys can adjust its line to move the cursor.
///
/// ```
/// use ssd2119_widgets::{TextField, Ui, heapless::String};
///
/// fn log_in(ui: &mut Ui, user: &mut String<24>, password: &mut String<63>) -> bool {
///     ui.add(TextField::new(user).hint("User").filter(|c| c.is_ascii_alphanumeric()));
///     ui.add(TextField::new(password).hint("Password").password().cancellable()).confirmed()
/// }
/// ```
#[derive(Debug)]
#[must_use = "add it to a Ui"]
pub struct TextField<'a> {
    text: &'a mut StringView,
    hint: &'a str,
    numeric: bool,
    cancellable: bool,
    password: bool,
    filter: fn(char) -> bool,
    layouts: &'a [KeyboardLayout],
    words: &'a EntryWords,
}

impl<'a> TextField<'a> {
    /// A field that edits a `heapless::String` of any capacity.
    pub fn new(text: &'a mut StringView) -> Self {
        Self {
            text,
            hint: "",
            numeric: false,
            cancellable: false,
            password: false,
            filter: |_| true,
            layouts: &[],
            words: &EntryWords::ENGLISH,
        }
    }

    /// Sets what it shows, muted, while it is empty.
    pub fn hint(mut self, hint: &'a str) -> Self {
        self.hint = hint;
        self
    }

    /// Opens the number pad, which allows digits, a leading minus and one point. For a value, use
    /// a [`NumberField`](crate::NumberField).
    pub fn numeric(mut self) -> Self {
        self.numeric = true;
        self
    }

    /// Changes the text only when the user confirms. A cross or `Key::Back` leaves it as it was, and
    /// gives [`Response::cancelled`]. The draft takes its length and twelve of the `BYTES`.
    pub fn cancellable(mut self) -> Self {
        self.cancellable = true;
        self.with_some_layout()
    }

    /// Shows a dot for each letter. The keyboard has a key that reveals them.
    pub fn password(mut self) -> Self {
        self.password = true;
        self.with_some_layout()
    }

    /// Fades and bars the keys of the characters that `allows` refuses.
    pub fn filter(mut self, allows: fn(char) -> bool) -> Self {
        self.filter = allows;
        self
    }

    /// Opens with the first of `layouts`. With more than one, a key goes on to the next.
    pub fn layouts(mut self, layouts: &'a [KeyboardLayout]) -> Self {
        self.layouts = layouts;
        self.with_some_layout()
    }

    /// Sets the language of what the keyboard says.
    pub fn words(mut self, words: &'a EntryWords) -> Self {
        self.words = words;
        self
    }

    fn with_some_layout(mut self) -> Self {
        if self.layouts.is_empty() {
            self.layouts = &[KeyboardLayout::QWERTY];
        }
        self
    }

    fn edit(&mut self, ui: &mut Ui<'_>, id: Id, response: &mut Response) {
        let sheet = Sheet {
            hint: &self.hint,
            capacity: self.text.capacity(),
            numeric: self.numeric,
            cancellable: self.cancellable,
            password: self.password,
            layouts: self.layouts,
            allows: &self.filter,
            words: self.words,
            note: None,
        };
        match sheet.show(ui, id, self.text) {
            Outcome::Open => return,
            Outcome::Edit(Edit { bytes, with }) => {
                self.text.drain(bytes.clone());
                response.changed =
                    with.is_none_or(|with| self.text.insert(bytes.start, with).is_ok());
                return ui.state.popups.edited(self.value());
            }
            Outcome::Confirm(draft) => {
                if let Some(draft) = draft.filter(|draft| *draft != self.text.as_str()) {
                    self.text.clear();
                    response.changed = self.text.push_str(draft).is_ok();
                }
                response.confirmed = true;
            }
            Outcome::Cancel => response.cancelled = true,
        }
        ui.close_sheet();
    }

    fn value(&self) -> u16 {
        match self.text.as_str() {
            "" => 0,
            text => shorten(hash_of(text)),
        }
    }
}

impl Widget for TextField<'_> {
    fn show(mut self, ui: &mut Ui<'_>) -> Response {
        let theme = ui.theme();
        let area = ui.allocate_control(FILL);
        let (variable, mark) = (ui.variable(self.text), ui.painter.mark());
        let room = area.inset(TEXT_PADDING, 0);
        match self.text.as_str() {
            "" => ui.paint_value(room, &self.hint, theme.muted),
            text => ui.paint_value(
                room,
                &Typed::new(text, theme.font, self.password),
                theme.text,
            ),
        }
        let mut response = ui.control(variable, |ui| {
            ui.interact(area, Sense::TAP | Sense::FOCUS | Sense::VALUED)
        });
        ui.paint_field(mark, &response);
        let subject = Subject {
            variable,
            value: self.value(),
            form: shorten(hash_of((self.hint, self.numeric, self.text.capacity()))),
        };
        let page = if self.numeric {
            Page::Digits
        } else {
            Page::Lower
        };
        let opening = response.clicked().then_some(page);
        if let Some(id) = ui.sheet(&mut response, subject, opening, self.cancellable) {
            self.edit(ui, id, &mut response);
        }
        response
    }
}

impl Ui<'_> {
    /// A field that edits a `heapless::String`. See [`TextField`] for more.
    #[track_caller]
    pub fn text_field(&mut self, text: &mut StringView) -> Response {
        self.add(TextField::new(text))
    }
}
