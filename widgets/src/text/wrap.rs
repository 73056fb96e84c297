//! Word wrapping as text is formatted.

use core::ops::Range;

use super::{
    Line, Pen,
    class::{Class, is_closing, is_glued, may_break},
    walk::Text,
};

/// A text broken into lines. What lies beyond the last becomes an ellipsis.
pub(crate) struct Paragraph {
    pub(crate) lines: i32,
    pub(crate) width: i32,
    squeezed: bool,
    /// The last line has more text than room.
    is_cut: bool,
}

/// A place in the text from which wrapping can go on.
#[derive(Clone, Copy, Default)]
struct Cursor {
    offset: usize,
    line: i32,
    /// That line is complete, and a line end follows.
    ended: bool,
}

/// A line with letters on it.
#[derive(Clone, Copy, Default)]
struct Row {
    number: i32,
    start: usize,
    end: Break,
    ended: bool,
}

#[derive(Clone, Copy, Default)]
struct Break {
    /// The end of the line's last letter, as a byte and as a width.
    end: usize,
    width: i32,
    hyphen: bool,
    /// The start of the next line's first.
    next: usize,
    next_x: i32,
}

impl Paragraph {
    /// Wraps the text that `line` was given, to its width.
    #[inline(never)]
    pub(crate) fn new(line: &mut Line<'_>, max_lines: i32) -> Self {
        let (mut paragraph, mut last_start) = Self::count(line, max_lines, false);
        if paragraph.is_cut {
            let squeezed = Self::count(line, max_lines, true);
            if !squeezed.0.is_cut {
                (paragraph, last_start) = squeezed;
            }
        }
        if paragraph.is_cut {
            line.text.squeezed = false;
            line.fit_from(last_start);
            paragraph.width = paragraph.width.max(line.width());
        }
        paragraph
    }

    /// Also gives where the last line starts.
    fn count(line: &mut Line<'_>, max_lines: i32, squeezed: bool) -> (Self, usize) {
        let (mut lines, mut width, mut is_cut, mut last_start) = (1, 0, false, None);
        line.text.squeezed = squeezed;
        wrap(line, Cursor::default(), &mut |row| {
            lines = (row.number + 1).min(max_lines);
            // A letter that is wider than a whole line ends the text too.
            is_cut = row.number >= max_lines || row.end.width > line.max_width();
            if is_cut || lines == max_lines {
                last_start = last_start.or(Some(row.start));
            }
            if !is_cut {
                width = row.end.width.max(width);
            }
            !is_cut
        });
        let paragraph = Self {
            lines,
            width,
            squeezed,
            is_cut,
        };
        (paragraph, last_start.unwrap_or(0))
    }

    /// Calls `each` with the number and content of those of `wanted` that are not blank.
    #[inline(never)]
    pub(crate) fn for_each_line(
        &self,
        line: &mut Line<'_>,
        wanted: Range<i32>,
        each: &mut dyn FnMut(i32, &Line<'_>),
    ) {
        let (mut cursor, last) = (Cursor::default(), self.lines - 1);
        while cursor.line < wanted.end {
            // The source is not formatted within itself, since it may hold a lock.
            let mut found = None;
            line.text.squeezed = self.squeezed;
            wrap(line, cursor, &mut |row| {
                found = Some(row).filter(|row| row.number >= wanted.start.min(last));
                found.is_none()
            });
            let Some(row) = found else { break };
            if row.number >= last && self.is_cut {
                line.fit_from(row.start);
            } else {
                line.take(
                    row.start,
                    row.end.end,
                    if row.end.hyphen { "-" } else { "" },
                );
            }
            each(row.number.min(last), line);
            if row.number >= last {
                break;
            }
            cursor = Cursor {
                offset: row.end.next,
                line: row.number + i32::from(!row.ended),
                ended: row.ended,
            };
        }
    }
}

/// Hands `each` the rows from `cursor` on, for as long as it gives true.
fn wrap(line: &Line<'_>, cursor: Cursor, each: &mut dyn FnMut(Row) -> bool) {
    let mut wrapper = Wrapper {
        text: &line.text,
        max_width: line.max_width(),
        pen: Pen::new(line.font()),
        cursor,
        line_ends: 0,
        letters: None,
        between: Class::Visible,
        recent: [' '; 2],
        best: None,
        forced: None,
        late: None,
        each,
    };
    let mut going = true;
    line.text
        .walk(cursor.offset, &mut |offset, character, class| {
            going = wrapper.add(offset, character, class);
            going
        });
    if going {
        wrapper.end_line(usize::MAX);
    }
}

struct Wrapper<'a> {
    text: &'a Text<'a>,
    max_width: i32,
    pen: Pen<'static>,
    /// The start of the line being filled.
    cursor: Cursor,
    /// Those since the last letter. They count only once another letter comes.
    line_ends: i32,
    /// The end of this line's last letter, as a byte and as a width.
    letters: Option<(usize, i32)>,
    /// What has come since that letter, and the last two letters.
    between: Class,
    recent: [char; 2],
    /// The last place where the line may break, and the last where a word can be cut.
    best: Option<Break>,
    forced: Option<Break>,
    /// A soft hyphen that had no room on this line, and may have on the next.
    late: Option<Break>,
    each: &'a mut dyn FnMut(Row) -> bool,
}

impl Wrapper<'_> {
    fn add(&mut self, offset: usize, character: char, class: Class) -> bool {
        match class {
            Class::Visible | Class::Mark => return self.add_letter(offset, character, class),
            Class::LineEnd => {
                let going = self.end_line(offset);
                // A carriage return ends a line, but adds none to the line feed beside it.
                self.line_ends = self.line_ends.saturating_add((character != '\r').into());
                self.cursor.offset = offset + character.len_utf8();
                self.pen = Pen::new(self.text.font);
                return going;
            }
            Class::Space => (_, self.between) = (self.pen.place(' '), class),
            Class::Ignored => {}
            _ if self.between == Class::Space => {}
            _ => self.between = class,
        }
        true
    }

    fn end_line(&mut self, next: usize) -> bool {
        let Some((end, width)) = self.letters.take() else {
            return true;
        };
        (self.best, self.forced, self.late, self.recent) = (None, None, None, [' '; 2]);
        self.cursor.ended = true;
        self.emit(Break {
            end,
            width,
            next,
            ..Break::default()
        })
    }

    fn emit(&mut self, end: Break) -> bool {
        (self.each)(Row {
            number: self.cursor.line,
            start: self.cursor.offset,
            end,
            ended: self.cursor.ended,
        })
    }

    fn add_letter(&mut self, offset: usize, character: char, class: Class) -> bool {
        let blank = if self.text.squeezed {
            0
        } else {
            self.line_ends
        };
        self.cursor.line += blank.min(u16::MAX.into()).max(self.cursor.ended.into());
        (self.cursor.ended, self.line_ends) = (false, 0);

        let advance = self.pen.place(character).map_or(0, |glyph| glyph.advance);
        let (end, width) = self.letters.unwrap_or((self.cursor.offset, 0));
        let mut here = Break {
            end,
            width,
            hyphen: false,
            next: offset,
            next_x: self.pen.x - advance,
        };
        self.note(here, character, class);
        self.letters = Some((offset + character.len_utf8(), self.pen.x));

        while self.pen.x > self.max_width && here.next > self.cursor.offset {
            let chosen = self.best.take().or(self.forced).unwrap_or(here);
            // An indent that leaves no room for the word is dropped.
            if chosen.end > self.cursor.offset {
                if !self.emit(chosen) {
                    return false;
                }
                self.cursor.line += 1;
            }
            self.cursor.offset = chosen.next;
            self.pen.x -= chosen.next_x;
            self.letters = Some((offset + character.len_utf8(), self.pen.x));
            // The next line must start as it would if wrapping began there.
            self.forced = chosen.carry(self.forced);
            self.best = chosen
                .carry(self.late.take())
                .filter(|late| late.width <= self.max_width);
            if chosen.next == offset {
                self.recent[0] = ' ';
            }
            here = chosen.carry(Some(here)).unwrap_or(chosen);
        }
        true
    }

    /// Remembers whether the line can break before `character`.
    fn note(&mut self, mut here: Break, character: char, class: Class) {
        let between = core::mem::replace(&mut self.between, Class::Visible);
        if class == Class::Mark && between != Class::Space || here.next == self.cursor.offset {
            self.recent[1] = if class == Class::Mark {
                self.recent[1]
            } else {
                character
            };
            return;
        }
        let [before_last, last] = self.recent;
        let spaced = matches!(between, Class::Space | Class::Gap);
        self.recent = [if spaced { ' ' } else { last }, character];
        if !is_glued(if spaced { ' ' } else { last }, character) {
            self.forced = Some(here);
        }
        let may = match between {
            Class::Space | Class::Gap => !is_closing(character),
            Class::Joiner => false,
            Class::SoftHyphen => {
                (here.hyphen, here.width) = (true, here.width + self.text.font.width("-"));
                self.late = Some(here);
                here.width <= self.max_width
            }
            _ => may_break(before_last, last, character),
        };
        if may {
            self.best = Some(here);
        }
    }
}

impl Break {
    /// A later place, as it is on the line that starts here.
    fn carry(self, later: Option<Self>) -> Option<Self> {
        later
            .filter(|later| later.next > self.next)
            .map(|later| Self {
                width: later.width - self.next_x,
                next_x: later.next_x - self.next_x,
                ..later
            })
    }
}
