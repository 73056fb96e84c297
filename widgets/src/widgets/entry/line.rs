//! The line being typed, and its cursor.

use core::{
    fmt::{self, Display, Write},
    ops::Range,
};

use crate::{
    geometry::Area,
    text::{Align, Font, Line, letter_starts},
    ui::Ui,
};

/// A text as a field shows it.
#[derive(Clone, Copy)]
pub(super) struct Typed<'t> {
    pub(super) text: &'t str,
    font: &'static Font,
    /// What stands for each letter of a password.
    mask: Option<&'static str>,
}

impl Display for Typed<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.mask {
            Some(mask) => self.starts().try_for_each(|_| formatter.write_str(mask)),
            None => self
                .text
                .chars()
                .try_for_each(|letter| formatter.write_char(letter)),
        }
    }
}

impl<'t> Typed<'t> {
    pub(super) fn new(text: &'t str, font: &'static Font, masked: bool) -> Self {
        let mask = masked.then(|| {
            if font.glyph('•').is_missing() {
                "*"
            } else {
                "•"
            }
        });
        Self { text, font, mask }
    }

    fn part(&self, bytes: Range<usize>) -> Self {
        let text = self.text.get(bytes).unwrap_or_default();
        Self { text, ..*self }
    }

    fn starts(&self) -> impl DoubleEndedIterator<Item = usize> + use<'t> {
        letter_starts(self.text, self.font)
    }

    /// The places where a cursor can stand, from `start` on.
    fn places(&self, start: usize) -> impl Iterator<Item = usize> + use<'t> {
        let rest = self.part(start..self.text.len()).starts();
        rest.map(move |at| start + at).chain([self.text.len()])
    }

    /// The first place that is not before `byte`.
    pub(super) fn place_at(&self, byte: usize) -> usize {
        self.places(0)
            .find(|&at| at >= byte)
            .unwrap_or(self.text.len())
    }

    pub(super) fn before(&self, place: usize) -> usize {
        self.part(0..place).starts().next_back().unwrap_or(0)
    }

    pub(super) fn after(&self, place: usize) -> usize {
        self.places(place).nth(1).unwrap_or(self.text.len())
    }

    fn width(&self, bytes: Range<usize>) -> i32 {
        let part = self.part(bytes);
        match self.mask {
            Some(mask) => part.starts().count() as i32 * self.font.width(mask),
            None => self.font.width(part.text),
        }
    }

    /// The furthest of `places` that is within `room` pixels of `from`.
    fn reach(&self, from: usize, places: impl Iterator<Item = usize>, mut room: i32) -> usize {
        let mut last = from;
        for at in places {
            room -= self.width(at.min(last)..at.max(last));
            if room < 0 {
                break;
            }
            last = at;
        }
        last
    }

    /// The bytes to show in `room` pixels: with the cursor in sight, and from `first` if that can be.
    pub(super) fn window(&self, first: usize, cursor: usize, room: i32) -> Range<usize> {
        let [least, most] = [cursor, self.text.len()]
            .map(|end| self.reach(end, self.part(0..end).starts().rev(), room));
        let first = self.place_at(first).min(most).min(cursor).max(least);
        first..self.reach(first, self.places(first), room)
    }

    /// Paints the `window` of the text in `room`, with the cursor.
    pub(super) fn paint(&self, ui: &mut Ui<'_>, room: Area, window: Range<usize>, cursor: usize) {
        let (theme, before) = (ui.theme(), self.width(window.start..cursor));
        // Kerning may add a pixel or two to the letters' own widths.
        let (shown, mut line) = (self.part(window), Line::new(self.font, room.width() + 8));
        line.fit(&shown);
        ui.painter.add_line(room, &line, Align::Left, theme.text);
        let caret = room.split_left(2).0.centered(2, self.font.line_height());
        ui.painter()
            .rect(caret.translate(before, 0), 0, theme.accent);
    }

    /// The place nearest to `x` pixels into the `window`. Past either end of the `room` it is one
    /// letter further, which brings the rest into sight.
    pub(super) fn place_near(&self, window: Range<usize>, x: i32, room: i32) -> usize {
        match x {
            ..0 => self.before(window.start),
            _ if x > room => self.after(window.end),
            _ => (self.places(window.start).take_while(|&at| at <= window.end))
                .min_by_key(|&at| self.width(window.start..at).abs_diff(x))
                .unwrap_or(window.start),
        }
    }
}
