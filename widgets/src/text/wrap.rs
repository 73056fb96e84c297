//! Word wrapping as text is formatted.

use core::ops::Range;

use super::{
    Line, Pen,
    class::{Class, is_closing, is_glued, may_break},
    walk::Visit,
};

/// A text broken into lines. What lies beyond the last becomes an ellipsis.
pub(crate) struct Paragraph {
    pub(crate) lines: i32,
    pub(crate) width: i32,
    squeezed: bool,
}

impl Paragraph {
    /// Wraps the text that `line` was given, to its width.
    #[inline(never)]
    pub(crate) fn new(line: &mut Line<'_>, max_lines: i32) -> Self {
        // Squeezing is kept only if it saves the text from being cut.
        let mut attempt = 0;
        loop {
            let (mut rows, squeezed) = (Rows::default(), attempt == 1);
            line.text.squeezed = squeezed;
            let found = rows.seek(line, max_lines - 1);
            let Rows {
                number,
                start,
                mut width,
                widest_before,
                ..
            } = rows;
            if found && (number >= max_lines || width > line.max_width || rows.seek(line, 0)) {
                attempt += 1;
                if attempt < 3 {
                    continue;
                }
                line.fit_from(start);
                width = line.width();
            }
            return Self {
                lines: (number + 1).min(max_lines),
                width: width.max(widest_before),
                squeezed,
            };
        }
    }

    /// Calls `each` with the number and content of those of `wanted` that are not blank.
    #[inline(always)]
    pub(crate) fn for_each_line(
        &self,
        line: &mut Line<'_>,
        wanted: Range<i32>,
        mut each: impl FnMut(i32, &Line<'_>),
    ) {
        let (mut rows, last) = (Rows::default(), self.lines - 1);
        line.text.squeezed = self.squeezed;
        // Each row is found and then taken: the source may hold a lock, so it is not formatted
        // within itself.
        while rows.seek(line, wanted.start.min(last)) {
            if rows.number >= last {
                line.fit_from(rows.start);
            } else {
                line.take(rows.start, rows.end, if rows.hyphen { "-" } else { "" });
            }
            each(rows.number.min(last), line);
            if rows.number >= last.min(wanted.end - 1) {
                break;
            }
        }
    }
}

/// A walk over the lines that have letters on them. Places are byte offsets.
#[derive(Default)]
struct Rows {
    /// The latest row, and the widest of those before it.
    number: i32,
    start: usize,
    end: usize,
    width: i32,
    hyphen: bool,
    widest_before: i32,
    /// Where the next starts, and whether it follows a row, to which a line end then adds no blank.
    next: usize,
    follows_row: bool,
}

impl Rows {
    /// Goes on to the first row from line `wanted` on, or to one that holds a letter wider than the
    /// line. Gives false if the text ends first.
    #[inline(never)]
    fn seek(&mut self, line: &Line<'_>, wanted: i32) -> bool {
        let start = self.next;
        let mut wrapper = Wrapper {
            line,
            wanted,
            found: false,
            pen: Pen::new(line.font()),
            origin: 0,
            line_feeds: 0,
            between: Class::Visible,
            recent: [' '; 2],
            breaks: Default::default(),
            rows: self,
        };
        line.text.walk(start, &mut wrapper);
        if !wrapper.found {
            wrapper.visit(usize::MAX - 1..usize::MAX, '\n', Class::LineEnd);
        }
        wrapper.found
    }
}

/// A place where a line might end. It is on the line being filled if `next` is past its start.
#[derive(Clone, Copy, Default)]
struct Break {
    /// The end of the letter before it, and the start of the one after.
    end: usize,
    end_x: i32,
    next: usize,
    next_x: i32,
    hyphen: bool,
}

// The latest break of each kind, best first: at a soft hyphen if that has room; by the rules; in the
// middle of a word; and before the last letter, whatever that is.
const SOFT: usize = 0;
const ALLOWED: usize = 1;
const FORCED: usize = 2;
const HERE: usize = 3;

struct Wrapper<'a> {
    line: &'a Line<'a>,
    rows: &'a mut Rows,
    wanted: i32,
    found: bool,
    /// It runs on through the whole paragraph; the line being filled starts at `origin`.
    pen: Pen<'static>,
    origin: i32,
    /// Those since the last letter. They count only once another letter comes.
    line_feeds: i32,
    /// What has come since the last letter, and the last two letters.
    between: Class,
    recent: [char; 2],
    breaks: [Break; 4],
}

impl Visit for Wrapper<'_> {
    #[inline(never)]
    fn visit(&mut self, bytes: Range<usize>, character: char, class: Class) -> bool {
        match class {
            Class::Visible | Class::Mark => self.add_letter(bytes, character, class),
            Class::LineEnd => {
                self.breaks[HERE].next = bytes.start;
                self.break_at(HERE);
                if !self.found {
                    // A carriage return ends a line, but adds none to the line feed beside it.
                    self.line_feeds += i32::from(character != '\r' && self.line_feeds < 1 << 16);
                    self.rows.next = bytes.end;
                    (self.pen, self.origin) = (Pen::new(self.line.font()), 0);
                    self.recent = [' '; 2];
                }
            }
            Class::Space => (_, self.between) = (self.pen.place(' '), class),
            Class::Ignored => {}
            _ if self.between == Class::Space => {}
            _ => self.between = class,
        }
        !self.found
    }
}

impl Wrapper<'_> {
    /// Ends the line. One with no letters is dropped, as is an indent that leaves a word no room.
    #[inline(never)]
    fn break_at(&mut self, kind: usize) {
        let (rows, at) = (&mut *self.rows, &self.breaks[kind % 4]);
        if at.end > rows.next {
            let feeds = core::mem::take(&mut self.line_feeds);
            let feeds = if self.line.text.squeezed { 0 } else { feeds };
            rows.number += feeds.max(rows.follows_row.into());
            rows.widest_before = rows.widest_before.max(rows.width);
            (rows.start, rows.end, rows.width) = (rows.next, at.end, at.end_x - self.origin);
            (rows.hyphen, rows.follows_row) = (at.hyphen, true);
            self.found = rows.number >= self.wanted || rows.width > self.line.max_width;
        }
        (rows.next, self.origin) = (at.next, at.next_x);
    }

    fn add_letter(&mut self, bytes: Range<usize>, character: char, class: Class) {
        let offset = bytes.start;
        let advance = self.pen.place(character).map_or(0, |glyph| glyph.advance);
        (self.breaks[HERE].next, self.breaks[HERE].next_x) = (offset, self.pen.x - advance);
        let between = core::mem::replace(&mut self.between, Class::Visible);
        if class != Class::Mark || between == Class::Space {
            self.note(between, character);
        }
        while !self.found && !self.has_room(self.pen.x) && offset > self.rows.next {
            let is_open = |kind: usize| self.breaks[kind].next > self.rows.next;
            let soft = &self.breaks[SOFT];
            let mut kind =
                usize::from(soft.next < self.breaks[ALLOWED].next || !self.has_room(soft.end_x));
            while kind < HERE && !is_open(kind) {
                kind += 1;
            }
            self.break_at(kind);
        }
        // The next line must go on as it would if wrapping began there.
        if offset == self.rows.next {
            self.recent[0] = ' ';
        }
        let here = &mut self.breaks[HERE];
        (here.end, here.end_x) = (bytes.end, self.pen.x);
    }

    fn has_room(&self, x: i32) -> bool {
        x - self.origin <= self.line.max_width
    }

    /// Remembers how the line can break before `character`.
    #[inline(never)]
    fn note(&mut self, between: Class, character: char) {
        let is_spaced = matches!(between, Class::Space | Class::Gap);
        let (before_last, last) = (self.recent[0], if is_spaced { ' ' } else { self.recent[1] });
        self.recent = [last, character];
        if !is_glued(last, character) {
            self.keep(FORCED, HERE);
        }
        if between == Class::SoftHyphen {
            // The one before stays in reserve, for when this one has no room for its hyphen.
            let soft = &self.breaks[SOFT];
            if soft.next > self.breaks[ALLOWED].next && self.has_room(soft.end_x) {
                self.keep(ALLOWED, SOFT);
            }
            self.keep(SOFT, HERE);
            self.breaks[SOFT].end_x += self.line.font().width("-");
            self.breaks[SOFT].hyphen = true;
        } else if match is_spaced {
            true => !is_closing(character),
            false => between != Class::Joiner && may_break(before_last, last, character),
        } {
            self.keep(ALLOWED, HERE);
        }
    }

    #[inline(always)]
    fn keep(&mut self, to: usize, from: usize) {
        self.breaks[to] = self.breaks[from];
    }
}
