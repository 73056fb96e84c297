//! The on-screen keyboard and number pad.

use embedded_graphics_core::{
    geometry::Point,
    pixelcolor::{Rgb888, RgbColor},
};

use crate::{
    geometry::Area,
    input::Sense,
    raster::{Art, Canvas, Icon, Item, rect, text::paint_glyph},
    style::icons,
    text::{Align, Font},
    ui::{Page, Ui},
};

/// The narrowest screen on which ten keys are each 32 pixels wide.
const WIDE: i32 = 320;
const TALLEST_KEY: i32 = 52;
const KEY_RADIUS: u8 = 5;
const KEY_SENSE: Sense = Sense::TAP.with(Sense::FOCUS).with(Sense::UNMARKED);

impl Page {
    /// The rows of character keys.
    fn rows(self, wide: bool) -> &'static [&'static str] {
        match (self, wide) {
            (Self::Lower, true) => &["qwertyuiop", "asdfghjkl", "zxcvbnm"],
            (Self::Upper, true) => &["QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM"],
            (Self::Symbols, true) => &["1234567890", "-/:;()&@\"", "?!'+=_#"],
            (Self::MoreSymbols, true) => &["$%*<>[]{}\\", "^`|~°£µñç", "äöüßéèà"],
            (Self::Lower, false) => &["abcdefg", "hijklmn", "opqrstu", "vwxyz"],
            (Self::Upper, false) => &["ABCDEFG", "HIJKLMN", "OPQRSTU", "VWXYZ"],
            (Self::Symbols, false) => &["1234567", "890-/:;", "()&@\"?!", "'+=_#"],
            (Self::MoreSymbols, false) => &["$%*<>[]", "{}\\^`|~", "°£µñçäö", "üßéèà"],
            (Self::Digits, _) => &["123", "456", "789", "-0."],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Type(char),
    Erase,
    Turn(Page),
    Done,
}

enum Legend {
    Text(&'static str),
    Icon(&'static Icon),
}

struct Keyboard<'a, 'g> {
    ui: &'a mut Ui<'g>,
    action: Option<Action>,
}

/// Shows the current page at the bottom of `room`, and gives the key that was tapped.
pub(super) fn show(ui: &mut Ui<'_>, room: Area) -> Option<Action> {
    let page = ui.state.popups.page;
    // On another page each key is another key.
    ui.title = Some(page as u16 + 1);
    let mut keyboard = Keyboard { ui, action: None };
    match page {
        Page::Digits => keyboard.number_pad(room),
        _ => keyboard.letters(room, page),
    }
    let Keyboard { ui, action } = keyboard;
    match action {
        Some(Action::Turn(next)) => ui.state.popups.page = next,
        // Shift holds for one letter.
        Some(Action::Type(_)) if page == Page::Upper => ui.state.popups.page = Page::Lower,
        _ => {}
    }
    action
}

/// The top one of `count` rows at the bottom of `room`.
fn first_row(room: Area, count: i32) -> Area {
    let room = room.split_bottom(4).1;
    let height = (room.height() / count).min(TALLEST_KEY);
    room.split_bottom(height * count).0.split_top(height).0
}

/// Key `index` of `count` equal ones across `row`.
fn key(row: Area, index: i32, count: i32) -> Area {
    let edge = |index| row.left() + row.width() * index / count;
    Area::from_edges(edge(index), row.top(), edge(index + 1), row.bottom())
}

/// What is painted of a key, whose whole area takes touches.
fn cap(key: Area) -> Area {
    key.inset(2, 2)
}

impl Keyboard<'_, '_> {
    fn letters(&mut self, room: Area, page: Page) {
        let rows = page.rows(room.width() >= WIDE);
        let key_width = room.width() / rows[0].chars().count() as i32;
        let mut row = first_row(room, rows.len() as i32 + 1);
        let (shift, shifted, mode, other_mode) = match page {
            Page::Lower => (
                Legend::Icon(&icons::SHIFT),
                Page::Upper,
                "123",
                Page::Symbols,
            ),
            Page::Upper => (
                Legend::Icon(&icons::SHIFT),
                Page::Lower,
                "123",
                Page::Symbols,
            ),
            Page::Symbols => (Legend::Text("$%"), Page::MoreSymbols, "abc", Page::Lower),
            _ => (Legend::Text("12"), Page::Symbols, "abc", Page::Lower),
        };
        for (index, characters) in rows.iter().enumerate() {
            let middle = row.centered(key_width * characters.chars().count() as i32, row.height());
            let side = middle.left() - row.left();
            let last = index + 1 == rows.len();
            if last {
                self.special(
                    row.split_left(side).0,
                    &shift,
                    Action::Turn(shifted),
                    page == Page::Upper,
                );
            }
            self.characters(middle, characters);
            if last {
                self.special(
                    row.split_right(side).0,
                    &Legend::Icon(&icons::BACKSPACE),
                    Action::Erase,
                    false,
                );
            }
            row = row.translate(0, row.height());
        }
        let (left, rest) = row.split_left(key_width * 3 / 2);
        let (right, rest) = rest.split_right(key_width * 3 / 2);
        let (comma, rest) = rest.split_left(key_width);
        let (point, space) = rest.split_right(key_width);
        self.special(left, &Legend::Text(mode), Action::Turn(other_mode), false);
        for (area, character) in [(comma, ","), (space, " "), (point, ".")] {
            self.characters(area, character);
        }
        self.special(right, &Legend::Icon(&icons::CHECK), Action::Done, true);
    }

    fn number_pad(&mut self, room: Area) {
        let rows = Page::Digits.rows(false);
        let row = first_row(room.inset(6, 0), rows.len() as i32);
        let (side, digits) = row.split_right(row.width() / 4);
        for (index, characters) in (0..).zip(rows) {
            self.characters(digits.translate(0, index * row.height()), characters);
        }
        let erase = side.union(side.translate(0, row.height()));
        self.special(
            erase,
            &Legend::Icon(&icons::BACKSPACE),
            Action::Erase,
            false,
        );
        self.special(
            erase.translate(0, erase.height()),
            &Legend::Icon(&icons::CHECK),
            Action::Done,
            true,
        );
    }

    /// A row of keys is one shape, so that a keyboard fits in a small `Gui`.
    fn characters(&mut self, row: Area, characters: &str) {
        let theme = self.ui.theme();
        self.ui.painter.add(
            row,
            theme.text,
            Art::Lettered(paint_keys, theme.font),
            |scene| {
                scene.write(&[theme.surface.r(), theme.surface.g(), theme.surface.b()]);
                scene.write(characters.as_bytes());
            },
        );
        let count = characters.chars().count() as i32;
        for (index, character) in (0..).zip(characters.chars()) {
            let key = key(row, index, count);
            let response = self.ui.interact(key, KEY_SENSE);
            if response.pressed() {
                self.ui.painter().rect(cap(key), KEY_RADIUS, theme.accent);
                self.ui.painter().text(
                    cap(key),
                    character,
                    theme.font,
                    Align::Center,
                    theme.on_accent,
                );
            }
            self.ui.focus_ring(&response);
            if response.clicked() {
                self.action = Some(Action::Type(character));
            }
        }
    }

    fn special(&mut self, key: Area, legend: &Legend, action: Action, accented: bool) {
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

/// The characters and caps in a row of keys, whose data is the caps' color and then the text.
pub(crate) fn character_keys(item: Item<'_>) -> impl Iterator<Item = (char, Area)> {
    let characters = Item {
        data: item.data.get(3..).unwrap_or_default(),
        ..item
    }
    .text()
    .chars();
    let count = characters.clone().count() as i32;
    characters.zip((0..count).map(move |index| cap(key(item.frame(), index, count))))
}

fn paint_keys(canvas: &mut Canvas<'_>, item: Item<'_>, font: &Font) {
    let Some(&[red, green, blue]) = item.data.first_chunk() else {
        return;
    };
    let (face, ink) = (
        canvas.ink(Rgb888::new(red, green, blue)),
        canvas.ink(item.shape.color),
    );
    for (character, cap) in character_keys(item) {
        if cap
            .inset(-font.line_height(), -font.line_height())
            .overlaps(canvas.clip())
        {
            let radius = i32::from(KEY_RADIUS).min(cap.width().min(cap.height()) / 2);
            rect::fill(canvas, cap, radius, face);
            let pen = Point::new(
                Align::Center.left(cap, font.glyph(character).advance),
                font.baseline(cap),
            );
            paint_glyph(canvas, font, character, pen, ink);
        }
    }
}
