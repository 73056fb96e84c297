//! A value that the user types on a number pad.

use core::{
    fmt::{self, Display},
    ops::RangeInclusive,
};

use super::{
    EntryWords, KeyboardLayout,
    sheet::{Outcome, Sheet},
};
use crate::{
    geometry::Area,
    input::{Id, Response, Sense, shorten},
    text::Align,
    ui::{Page, Refusal, Subject, Ui, Widget, hash_of},
    widgets::{
        FILL, Number, TEXT_PADDING,
        number::{Format, Reading},
    },
};

/// A sign, a point and more digits than any value has.
const MOST_TYPED: usize = 14;

/// A field that opens a number pad when tapped. Its variable changes only when the user confirms
/// a value in the range; otherwise the pad stays open and says what is wrong.
///
/// Its [`Response`] says when it was `confirmed` or `cancelled`. Confirming an empty line keeps the value.
///
/// ```
/// use ssd2119_widgets::{NumberField, Ui};
///
/// fn limit(ui: &mut Ui, centivolts: &mut u16) -> bool {
///     let field = NumberField::new(centivolts, 0..=3000).decimals(2).unit("V");
///     ui.add(field.hint("Voltage").step(10)).changed()
/// }
/// ```
#[derive(Debug)]
#[must_use = "add it to a Ui"]
pub struct NumberField<'a, T> {
    value: &'a mut T,
    form: Form<'a>,
}

#[derive(Clone, Copy, Debug)]
struct Form<'a> {
    lowest: i64,
    highest: i64,
    decimals: u8,
    unit: &'a str,
    hint: &'a str,
    step: Option<u32>,
    words: &'a EntryWords,
}

impl<'a, T: Number> NumberField<'a, T> {
    /// A field for the values in `range`.
    pub fn new(value: &'a mut T, range: RangeInclusive<T>) -> Self {
        let (start, end) = (range.start().widen(), range.end().widen());
        let form = Form {
            lowest: start.min(end),
            highest: start.max(end),
            decimals: 0,
            unit: "",
            hint: "",
            step: None,
            words: &EntryWords::ENGLISH,
        };
        Self { value, form }
    }

    /// Takes the last digits, up to nine, as a fraction: with 1, typing `45.5` gives 455.
    pub fn decimals(mut self, decimals: u8) -> Self {
        self.form.decimals = decimals.min(9);
        self
    }

    /// Shows a unit after the number and a space.
    pub fn unit(mut self, unit: &'a str) -> Self {
        self.form.unit = unit;
        self
    }

    /// Says on the number pad what the value is for.
    pub fn hint(mut self, hint: &'a str) -> Self {
        self.form.hint = hint;
        self
    }

    /// Has keys or an encoder adjust the number by `step`, in place of opening the pad. Activating
    /// it again confirms, and `Key::Back` or a touch cancels.
    pub fn step(mut self, step: u32) -> Self {
        self.form.step = Some(step.max(1));
        self
    }

    /// Sets the language of what the number pad says.
    pub fn words(mut self, words: &'a EntryWords) -> Self {
        self.form.words = words;
        self
    }
}

impl<T: Number> Widget for NumberField<'_, T> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        let (variable, before) = (ui.variable(self.value), self.value.widen());
        let subject = Subject {
            variable,
            value: if before == 0 {
                0
            } else {
                shorten(hash_of(before))
            },
            form: shorten(hash_of((self.form.hint, self.form.unit, self.form.highest))),
        };
        let (response, value) = ui.control(variable, |ui| self.form.show(ui, subject, before));
        *self.value = T::narrow(value);
        response.with_changed(value != before)
    }
}

struct Quantity<'a>(i64, &'a Form<'a>);

impl Display for Quantity<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Form { decimals, unit, .. } = *self.1;
        let suffix = if unit.is_empty() { "" } else { " " };
        write!(
            formatter,
            "{}{unit}",
            Reading(self.0, Format { decimals, suffix })
        )
    }
}

impl Form<'_> {
    /// Also gives the value, which is `before` unless another was confirmed.
    fn show(&self, ui: &mut Ui<'_>, subject: Subject, before: i64) -> (Response, i64) {
        let (theme, area, mark) = (ui.theme(), ui.allocate_control(FILL), ui.painter.mark());
        // What the encoder has turned it to is noted while it is being adjusted.
        let memo = ui.identity.next();
        let turned = match ui.recall_numbers(memo) {
            [Some(above)] => Some(self.lowest + i64::from(above as u32)),
            [None] => None,
        };
        let color = if turned.is_some() {
            theme.accent
        } else {
            theme.text
        };
        let shown = turned.unwrap_or(before).min(self.highest.max(before));
        ui.paint_value(area.inset(TEXT_PADDING, 0), &Quantity(shown, self), color);
        let by_keys = if self.step.is_some() {
            Sense::ADJUST
        } else {
            Sense::FOCUS
        };
        let mut response = ui.interact(area, Sense::TAP | Sense::VALUED | by_keys);
        ui.paint_field(mark, &response);

        let moved = i64::from(response.steps()) * i64::from(self.step.unwrap_or(0));
        let next = (shown + moved).clamp(self.lowest, self.highest);
        if response.adjusting() {
            ui.note_numbers(memo, [(next - self.lowest) as i32]);
        }
        if response.adjusting() != turned.is_some() {
            response.cancelled = turned.is_some() && !response.confirmed;
            ui.request_frame(0);
        }
        let mut value = if response.confirmed { next } else { before };
        let opening = response.clicked().then_some(Page::Digits);
        if let Some(id) = ui.sheet(&mut response, subject, opening, true) {
            value = self.edit(ui, id, before, &mut response).unwrap_or(value);
        }
        (response, value)
    }

    /// Shows the number pad, and gives the value that has just been confirmed.
    fn edit(&self, ui: &mut Ui<'_>, id: Id, before: i64, response: &mut Response) -> Option<i64> {
        let sheet = Sheet {
            hint: &Quantity(before, self),
            capacity: MOST_TYPED,
            numeric: true,
            cancellable: true,
            password: false,
            layouts: &[KeyboardLayout::PLAIN],
            allows: &|key| (key != '-' || self.lowest < 0) && (key != '.' || self.decimals > 0),
            words: self.words,
            note: Some(&|ui, area| self.paint_note(ui, area)),
        };
        let value = match sheet.show(ui, id, "") {
            Outcome::Confirm(None | Some("")) => Some(before),
            Outcome::Confirm(Some(typed)) => {
                let value = self.parse(typed);
                ui.state.popups.entry.refusal = value.err();
                Some(value.ok()?)
            }
            Outcome::Cancel => None,
            Outcome::Open | Outcome::Edit(_) => return None,
        };
        (response.confirmed, response.cancelled) = (value.is_some(), value.is_none());
        ui.close_sheet();
        value
    }

    /// `typed` has digits, and at most a leading minus and one point.
    fn parse(&self, typed: &str) -> Result<i64, Refusal> {
        let (mut size, mut digits, mut decimals, mut too_fine) = (0i64, 0, None, false);
        for byte in typed.bytes() {
            match (byte, decimals) {
                (b'.', _) => decimals = Some(0),
                (b'-', _) => {}
                (_, Some(count)) if count == self.decimals => too_fine |= byte != b'0',
                _ => {
                    size = 10 * size + i64::from(byte & 0xF);
                    decimals = decimals.map(|count| count + 1);
                }
            }
            digits += u8::from(byte.is_ascii_digit());
        }
        let size = size.saturating_mul(10i64.pow((self.decimals - decimals.unwrap_or(0)).into()));
        match if typed.starts_with('-') { -size } else { size } {
            _ if digits == 0 => Err(Refusal::NoNumber),
            value if value < self.lowest => Err(Refusal::TooLow),
            value if value > self.highest => Err(Refusal::TooHigh),
            _ if too_fine => Err(Refusal::TooFine),
            value => Ok(value),
        }
    }

    /// The hint and the range, or why the value was refused.
    fn paint_note(&self, ui: &mut Ui<'_>, area: Area) {
        let (theme, words, refusal) = (ui.theme(), self.words, ui.state.popups.entry.refusal);
        let mut paint = |area, text: &dyn Display, align, color| {
            ui.painter().text(area, text, theme.font, align, color);
        };
        let (reason, limit) = match refusal {
            Some(Refusal::NoNumber) => {
                return paint(area, &words.no_number, Align::Center, theme.danger);
            }
            Some(Refusal::TooLow) => (words.too_low, self.lowest),
            Some(Refusal::TooHigh) => (words.too_high, self.highest),
            Some(Refusal::TooFine) => (words.too_fine, 1),
            Some(Refusal::Full) | None => {
                let hint = theme.font.width(self.hint).min(area.width() / 2);
                let (left, right) = area.split_left(hint);
                paint(left, &self.hint, Align::Left, theme.text);
                let bare = Self { unit: "", ..*self };
                let (lowest, highest) =
                    (Quantity(self.lowest, &bare), Quantity(self.highest, self));
                return paint(
                    right,
                    &format_args!("{lowest} ... {highest}"),
                    Align::Right,
                    theme.muted,
                );
            }
        };
        paint(
            area,
            &format_args!("{reason} {}", Quantity(limit, self)),
            Align::Center,
            theme.danger,
        );
    }
}
