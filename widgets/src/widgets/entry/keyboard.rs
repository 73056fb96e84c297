//! The on-screen keyboard and number pad.

use super::{
    KeyboardLayout,
    key_row::{self, KEY_RADIUS, cap, key},
};
use crate::{
    geometry::Area,
    input::Sense,
    raster::Icon,
    style::icons,
    text::Align,
    ui::{Page, Ui},
};

/// The narrowest screen on which ten keys are each 32 pixels wide.
const WIDE: i32 = 320;
const TALLEST_KEY: i32 = 52;
const KEY_SENSE: Sense = Sense::TAP.with(Sense::FOCUS).with(Sense::UNMARKED);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Type(char),
    Erase,
    Done,
    Cancel,
    Turn(Page),
    NextLayout,
    WantAccents,
    Reveal,
}

#[derive(Clone, Copy)]
pub(super) enum Legend {
    Text(&'static str),
    Icon(&'static Icon),
}

pub(super) struct Keyboard<'a, 'g> {
    pub(super) ui: &'a mut Ui<'g>,
    pub(super) layout: &'a KeyboardLayout,
    /// There is a key that switches layouts.
    pub(super) switches: bool,
    pub(super) allows: &'a dyn Fn(char) -> bool,
    /// What the key that was tapped does.
    pub(super) action: Option<Action>,
    /// The key whose accents are open.
    pub(super) held: Option<Area>,
}

/// The top one of `count` rows at the bottom of `room`.
fn first_row(room: Area, count: i32) -> Area {
    let room = room.split_bottom(4).1;
    let height = (room.height() / count).min(TALLEST_KEY);
    room.split_bottom(height * count).0.split_top(height).0
}

pub(super) fn count(characters: &str) -> i32 {
    characters.chars().take(255).count() as i32
}

impl Keyboard<'_, '_> {
    /// Shows the current page at the bottom of `room`.
    pub(super) fn show(&mut self, room: Area) {
        let entry = self.ui.state.popups.entry;
        // On another page each key is another key.
        self.ui.title = Some(u16::from_le_bytes([entry.page as u8 + 1, entry.layout]));
        match entry.page {
            Page::Digits => self.number_pad(room),
            page => self.letters(room, page),
        }
    }

    fn letters(&mut self, room: Area, page: Page) {
        let rows = self.layout.rows(page, room.width() >= WIDE);
        let beside_shift = rows.last().map_or(0, |last| count(last)) + 2;
        let across = rows
            .iter()
            .map(|row| count(row))
            .fold(beside_shift, i32::max);
        let key_width = room.width() / across.max(7);
        let mut row = first_row(room, rows.len().min(255) as i32 + 1);
        let (shift, shifted) = match page {
            Page::Lower => (Legend::Icon(&icons::SHIFT), Page::Upper),
            Page::Upper => (Legend::Icon(&icons::SHIFT), Page::Lower),
            Page::Symbols => (Legend::Text("$%"), Page::MoreSymbols),
            _ => (Legend::Text("12"), Page::Symbols),
        };
        for (index, characters) in rows.iter().enumerate() {
            let middle = row.centered(key_width * count(characters), row.height());
            let (side, last) = (middle.left() - row.left(), index + 1 == rows.len());
            if last {
                let is_on = page == Page::Upper;
                self.special(row.split_left(side).0, shift, Action::Turn(shifted), is_on);
            }
            self.characters(middle, characters, true);
            if last {
                self.erase(row.split_right(side).0);
            }
            row = row.translate(0, row.height());
        }
        let key_width = key_width.max(room.width() / 11);
        self.bottom_row(row, key_width, matches!(page, Page::Lower | Page::Upper));
    }

    /// Where the letters need the room, the comma and the point are only among the signs.
    fn bottom_row(&mut self, row: Area, key_width: i32, has_letters: bool) {
        let (left, rest) = row.split_left(key_width * 3 / 2);
        let (right, rest) = rest.split_right(key_width * 3 / 2);
        let (comma, rest) = rest.split_left(key_width);
        let (point, space) = rest.split_right(key_width);
        let (name, page) = if has_letters {
            ("123", Page::Symbols)
        } else {
            ("abc", Page::Lower)
        };
        self.special(left, Legend::Text(name), Action::Turn(page), false);
        if has_letters && self.switches {
            self.special(
                comma,
                Legend::Text(self.layout.name),
                Action::NextLayout,
                false,
            );
        } else {
            self.characters(comma, ",", false);
        }
        self.characters(space, " ", false);
        // An encoder has no long press.
        if has_letters && self.layout.has_accents() && self.ui.state.input.focus.is_shown() {
            let is_on = self.ui.state.popups.entry.wants_accents;
            self.special(point, Legend::Text("á"), Action::WantAccents, is_on);
        } else {
            self.characters(point, ".", false);
        }
        self.special(right, Legend::Icon(&icons::CHECK), Action::Done, true);
    }

    fn number_pad(&mut self, room: Area) {
        let rows = self.layout.rows(Page::Digits, false);
        let row = first_row(room.inset(6, 0), rows.len() as i32);
        let (side, digits) = row.split_right(row.width() / 4);
        for (index, characters) in (0..).zip(rows) {
            self.characters(digits.translate(0, index * row.height()), characters, false);
        }
        let erase = side.union(side.translate(0, row.height()));
        self.erase(erase);
        let done = erase.translate(0, erase.height());
        self.special(done, Legend::Icon(&icons::CHECK), Action::Done, true);
    }

    fn erase(&mut self, key: Area) {
        self.special(key, Legend::Icon(&icons::BACKSPACE), Action::Erase, false);
    }

    /// A row of keys, which may `offer` their accents.
    pub(super) fn characters(&mut self, row: Area, characters: &str, offer: bool) {
        let (theme, count) = (self.ui.theme(), count(characters));
        key_row::add(self.ui, row, characters, self.allows);
        for (index, character) in (0..count).zip(characters.chars()) {
            let key = key(row, index, count);
            let has_accents = offer && self.accents(character).nth(1).is_some();
            let sense = KEY_SENSE | Sense::LONG_PRESS.when(has_accents);
            let response = self.ui.interact(key, sense.when((self.allows)(character)));
            if response.pressed() {
                let painter = self.ui.painter();
                painter.rect(cap(key), KEY_RADIUS, theme.accent);
                painter.text(
                    cap(key),
                    character,
                    theme.font,
                    Align::Center,
                    theme.on_accent,
                );
            }
            self.ui.focus_ring(&response);
            let entry = &mut self.ui.state.popups.entry;
            if response.long_pressed() || response.clicked() && has_accents && entry.wants_accents {
                entry.accents_of = Some(character);
            } else if response.clicked() {
                self.action = Some(Action::Type(character));
            }
            if offer && entry.accents_of == Some(character) {
                self.held = Some(key);
            }
        }
    }

    /// It is known by its caller, since some of these come and go.
    #[track_caller]
    pub(super) fn special(&mut self, key: Area, legend: Legend, action: Action, accented: bool) {
        let theme = self.ui.theme();
        let sense = KEY_SENSE | Sense::REPEAT.when(action == Action::Erase);
        let response = self.ui.interact(key, sense);
        let (face, ink) = if accented {
            (theme.accent, theme.on_accent)
        } else {
            (theme.control, theme.text)
        };
        let painter = self.ui.painter();
        painter.rect(cap(key), KEY_RADIUS, theme.face(face, response.pressed()));
        match legend {
            Legend::Text(text) => painter.text(key, text, theme.font, Align::Center, ink),
            Legend::Icon(icon) => painter.icon(key.centered(Icon::SIZE, Icon::SIZE), icon, ink),
        }
        self.ui.focus_ring(&response);
        if response.clicked() {
            self.action = Some(action);
        }
    }
}
