//! The screen that a field opens: the line being typed, over a keyboard.

use core::{fmt::Display, ops::Range};

use super::{
    EntryWords, KeyboardLayout,
    keyboard::{Action, Keyboard, Legend},
    line::Typed,
};
use crate::{
    geometry::Area,
    input::{Id, Response, Sense},
    style::icons,
    text::Align,
    ui::{EntryState, FRAME_MS, Page, Refusal, Subject, Ui},
    widgets::TEXT_PADDING,
};

/// A draft's memo ends with room for one more character, in bytes that UTF-8 never has.
const UNUSED: u8 = 0xFF;

/// Paints a line between the text and the keys.
type Note<'a> = &'a dyn Fn(&mut Ui<'_>, Area);

pub(super) struct Sheet<'a> {
    /// Shown while nothing has been typed.
    pub(super) hint: &'a dyn Display,
    pub(super) capacity: usize,
    pub(super) numeric: bool,
    /// What is typed is a draft, which lies in a memo.
    pub(super) cancellable: bool,
    pub(super) password: bool,
    /// With none it is the plain keyboard, whose order of focus has only the keys.
    pub(super) layouts: &'a [KeyboardLayout],
    pub(super) allows: &'a dyn Fn(char) -> bool,
    pub(super) words: &'a EntryWords,
    pub(super) note: Option<Note<'a>>,
}

/// Bytes of the text to take out, and what comes in their place.
pub(super) struct Edit {
    pub(super) bytes: Range<usize>,
    pub(super) with: Option<char>,
}

pub(super) enum Outcome<'t> {
    Open,
    /// Never for a draft.
    Edit(Edit),
    /// With the draft, if there is one. The sheet stays until it is closed.
    Confirm(Option<&'t str>),
    Cancel,
}

impl Ui<'_> {
    /// Opens the sheet if it is `opening` on a page, and gives its `Id` while it is this field's. If a dialog has
    /// closed it or the field has been disabled, a `cancellable` field hears of that.
    pub(super) fn sheet(
        &mut self,
        response: &mut Response,
        subject: Subject,
        opening: Option<Page>,
        cancellable: bool,
    ) -> Option<Id> {
        let reachable = self.inherited.enabled && self.is_on_top();
        response.cancelled |=
            cancellable && !reachable && self.state.popups.is_open_for(response.id);
        if let Some(page) = opening {
            self.state.popups.entry = EntryState::new(page);
        }
        self.popup(response, subject, opening.is_some())
    }

    /// The screen comes back in the next frame.
    pub(super) fn close_sheet(&mut self) {
        self.state.popups.close();
        self.request_frame(0);
    }
}

impl Sheet<'_> {
    /// `start` is the text, or what a draft starts as.
    pub(super) fn show<'g>(&self, ui: &mut Ui<'g>, id: Id, start: &str) -> Outcome<'g> {
        let draft = ui
            .recall(id)
            .and_then(read_draft)
            .filter(|draft| draft.len() <= self.capacity);
        let (text, mut outcome) = (draft.unwrap_or(start), Outcome::Open);
        let dismissed = ui.overlay(id, |ui| {
            ui.painter.scene.hide_lower_layers();
            ui.state.popups.entry.layer = ui.painter.scene.layer as u8;
            // It comes first, so that nothing else takes its room.
            let memo = [text.as_bytes(), &[UNUSED; 4]];
            let place = self
                .cancellable
                .then(|| ui.painter.scene.note(id.bits(), &memo));
            let masked = self.password && !ui.state.popups.entry.revealed;
            let typed = Typed::new(text, ui.theme().font, masked);
            let action = self.describe(ui, id, &typed);
            let entry = &mut ui.state.popups.entry;
            match (
                action,
                action.and_then(|action| self.act(entry, &typed, action)),
                place,
            ) {
                (Some(Action::Done), ..) => outcome = Outcome::Confirm(draft),
                (Some(Action::Cancel), ..) => outcome = Outcome::Cancel,
                (_, Some(edit), Some(place)) => {
                    write_draft(
                        ui.painter.scene.noted(place.unwrap_or_default()),
                        text,
                        &edit,
                    );
                }
                (_, Some(edit), None) => outcome = Outcome::Edit(edit),
                _ => {}
            }
        });
        match (dismissed, self.cancellable) {
            (true, true) => Outcome::Cancel,
            (true, false) => Outcome::Confirm(None),
            _ => outcome,
        }
    }

    fn describe(&self, ui: &mut Ui<'_>, id: Id, typed: &Typed<'_>) -> Option<Action> {
        let (theme, screen, entry) = (ui.theme(), ui.screen(), ui.state.popups.entry);
        ui.painter().rect(screen, 0, theme.background);
        let touched = ui.interact(screen, Sense::TAP | Sense::DRAG_X | Sense::UNMARKED);
        let (top, mut keys) = screen.split_top(theme.control_size() + 2 * theme.gap());
        let bar = top.inset(theme.gap(), theme.gap());
        let beside = |wanted| (theme.control_size() + theme.gap()) * i32::from(wanted);
        let (cancel, rest) = bar.split_left(beside(self.cancellable));
        let (reveal, line) = rest.split_right(beside(self.password));
        let room = self.paint_box(ui, line, typed.text);
        let cursor = typed.place_at(entry.cursor.unwrap_or(usize::MAX));
        let window = typed.window(entry.first, cursor, room.width());
        if typed.text.is_empty() {
            let place = room.split_left(4).1;
            (ui.painter()).text(place, self.hint, theme.font, Align::Left, theme.muted);
        }
        typed.paint(ui, room, window.clone(), cursor);
        if let Some(note) = self.note {
            let (place, rest) = keys.split_top(theme.font.line_height());
            note(
                ui,
                place.inset(theme.gap(), 0).translate(0, -theme.gap() / 2),
            );
            keys = rest;
        }

        let layout = self.layouts.get(usize::from(entry.layout));
        let mut keyboard = Keyboard {
            ui,
            layout: layout
                .or(self.layouts.first())
                .unwrap_or(&KeyboardLayout::PLAIN),
            switches: self.layouts.len() > 1,
            allows: self.allows,
            action: None,
            held: None,
        };
        keyboard.show(keys);
        let key = |area: Area| area.inset(-2, -2);
        if self.cancellable {
            let area = key(cancel.split_left(theme.control_size()).0);
            keyboard.special(area, Legend::Icon(&icons::CLOSE), Action::Cancel, false);
        }
        let stepped = (!self.layouts.is_empty()).then(|| {
            let sense = Sense::TAP | Sense::DRAG_X | Sense::ADJUST | Sense::UNMARKED;
            keyboard.ui.interact(line, sense)
        });
        if self.password {
            let area = key(reveal.split_right(theme.control_size()).0);
            let icon = if entry.revealed {
                &icons::EYE_OFF
            } else {
                &icons::EYE
            };
            keyboard.special(area, Legend::Icon(icon), Action::Reveal, false);
        }
        stepped.inspect(|response| keyboard.ui.focus_ring(response));
        keyboard.show_accents(id.named(0));

        let (ui, response) = (keyboard.ui, stepped.unwrap_or(touched));
        let landed = ui
            .state
            .input
            .touches
            .grip(&response)
            .map(|(origin, _)| origin);
        let finger = response
            .finger()
            .filter(|_| landed.is_some_and(|at| line.contains(at)));
        let shown = cursor;
        let cursor = match (finger, response.steps()) {
            (Some(at), _) => typed.place_near(window.clone(), at.x - room.left(), room.width()),
            (None, ..0) => typed.before(cursor),
            (None, 0) => cursor,
            (None, _) => typed.after(cursor),
        };
        // A finger that rests can move it too, when the text changes or slides under it.
        if cursor != shown {
            ui.request_frame(FRAME_MS);
        }
        let entry = &mut ui.state.popups.entry;
        (entry.first, entry.cursor) = (window.start, (cursor < typed.text.len()).then_some(cursor));
        keyboard.action
    }

    /// The box, with a word when no more fits. Gives the room for the text.
    fn paint_box(&self, ui: &mut Ui<'_>, area: Area, text: &str) -> Area {
        let (theme, room) = (ui.theme(), area.inset(TEXT_PADDING, 0));
        ui.painter().rect(area, theme.radius, theme.surface);
        ui.painter().outline(area, theme.radius, 2, theme.accent);
        if text.len() < self.capacity && ui.state.popups.entry.refusal != Some(Refusal::Full) {
            return room;
        }
        let full = self.words.full;
        (ui.painter()).text(room, full, theme.font, Align::Right, theme.danger);
        room.split_right(theme.font.width(full) + theme.gap()).1
    }

    /// Gives the change that a key makes to the text, if it makes one and that fits.
    fn act(&self, entry: &mut EntryState, typed: &Typed<'_>, action: Action) -> Option<Edit> {
        let text = typed.text;
        let cursor = entry.cursor.unwrap_or(text.len());
        let sign = usize::from(self.numeric && text.starts_with('-'));
        let (bytes, with) = match action {
            Action::Type('-') if self.numeric => (0..sign, (sign == 0).then_some('-')),
            Action::Type('.') if self.numeric && text.contains('.') => return None,
            Action::Type(character) => (cursor.max(sign)..cursor.max(sign), Some(character)),
            Action::Erase if cursor > 0 => (typed.before(cursor)..cursor, None),
            other => {
                self.adjust_keyboard(entry, other);
                return None;
            }
        };
        // Shift holds for one letter.
        if with.is_some() && entry.page == Page::Upper {
            entry.page = Page::Lower;
        }
        let added = with.map_or(0, char::len_utf8);
        let fits = text.len() - bytes.len() + added <= self.capacity;
        (entry.refusal, entry.wants_accents) = ((!fits).then_some(Refusal::Full), false);
        if !fits {
            return None;
        }
        entry.cursor = (entry.cursor).map(|cursor| cursor.max(bytes.end) - bytes.len() + added);
        Some(Edit { bytes, with })
    }

    fn adjust_keyboard(&self, entry: &mut EntryState, action: Action) {
        match action {
            Action::Turn(page) => entry.page = page,
            Action::NextLayout if usize::from(entry.layout) + 1 < self.layouts.len() => {
                entry.layout = entry.layout.wrapping_add(1);
            }
            Action::NextLayout => entry.layout = 0,
            Action::WantAccents => entry.wants_accents ^= true,
            Action::Reveal => entry.revealed ^= true,
            _ => {}
        }
    }
}

fn read_draft(memo: &[u8]) -> Option<&str> {
    core::str::from_utf8(memo.split(|&byte| byte == UNUSED).next()?).ok()
}

fn write_draft(memo: &mut [u8], text: &str, edit: &Edit) {
    let mut buffer = [0; 4];
    let with = edit.with.map_or("", |with| with.encode_utf8(&mut buffer));
    let pieces = [
        text.get(..edit.bytes.start),
        Some(with),
        text.get(edit.bytes.end..),
    ];
    let mut bytes = pieces.into_iter().flatten().flat_map(str::bytes);
    memo.fill_with(|| bytes.next().unwrap_or(UNUSED));
}
