//! One line of text, measured with no heap.

use core::{fmt::Display, ops::Range};

use super::{
    Font, InkBox, Pen, Reader,
    class::Class,
    encode, format,
    walk::{Text, Visit},
};

/// A line of up to this many bytes is kept as it is measured. A longer one is formatted again.
const KEPT_BYTES: usize = 64;
const ELLIPSIS: &str = "...";

/// The part of a text that a line shows. White space at the end goes if it is in the way.
pub(crate) struct Line<'t> {
    pub(super) text: Text<'t>,
    pub(super) max_width: i32,
    /// The bytes of the text that it shows, before `ending`.
    start: usize,
    end: usize,
    ending: &'static str,
    width: i32,
    pub(crate) ink: InkBox,
    /// What those bytes show, if there was room for all of it.
    kept: [u8; KEPT_BYTES],
    kept_length: usize,
}

impl<'t> Line<'t> {
    #[inline(never)]
    pub(crate) fn new(font: &'static Font, max_width: i32) -> Self {
        Self {
            text: Text {
                source: &"",
                font,
                squeezed: false,
            },
            max_width,
            start: 0,
            end: 0,
            ending: "",
            width: 0,
            ink: InkBox::EMPTY,
            kept: [0; KEPT_BYTES],
            kept_length: 0,
        }
    }

    pub(crate) fn font(&self) -> &'static Font {
        self.text.font
    }

    pub(crate) fn width(&self) -> i32 {
        self.width
    }

    /// Whether line ends came before the first letter.
    pub(crate) fn follows_blank_lines(&self) -> bool {
        self.start > 0
    }

    /// Takes as much of `text` as fits, ending in an ellipsis and giving false if that is not all.
    pub(crate) fn fit(&mut self, text: &'t dyn Display) -> bool {
        (self.text.source, self.text.squeezed) = (text, false);
        self.fit_from(0)
    }

    /// Takes all of `text` with no measuring, if it is short, `known` has the width and the ink of
    /// those very bytes, and they fit.
    pub(crate) fn fit_known(
        &mut self,
        text: &dyn Display,
        known: impl FnOnce(&[u8]) -> Option<(i32, InkBox)>,
    ) -> Option<()> {
        let mut copier = Copier(&mut self.kept);
        format(text, &mut copier)?;
        let length = KEPT_BYTES - copier.0.len();
        let (width, ink) =
            known(self.kept.get(..length)?).filter(|found| found.0 <= self.max_width)?;
        (self.start, self.end, self.ending) = (0, length, "");
        (self.kept_length, self.width, self.ink) = (length, width, ink);
        Some(())
    }

    /// Takes all of `text` if it fits with its spacing as it is.
    pub(crate) fn fit_as_it_is(&mut self, text: &'t dyn Display) -> bool {
        (self.text.source, self.text.squeezed) = (text, false);
        self.take(0, usize::MAX, "")
    }

    /// As [`fit`](Self::fit), for the text from byte `start` on.
    #[inline(never)]
    pub(super) fn fit_from(&mut self, start: usize) -> bool {
        while !self.take(start, usize::MAX, "") {
            if core::mem::replace(&mut self.text.squeezed, true) {
                let (font, mut dots) = (self.font(), ELLIPSIS);
                let (end, _) = self.scan(usize::MAX, "", self.max_width - font.width(dots));
                while font.width(dots) > self.max_width && !dots.is_empty() {
                    dots = dots.get(1..).unwrap_or_default();
                }
                self.scan(end, dots, i32::MAX);
                return false;
            }
        }
        true
    }

    /// Takes these bytes of the text, and says whether all their letters fit.
    #[inline(never)]
    pub(super) fn take(&mut self, start: usize, end: usize, ending: &'static str) -> bool {
        self.start = start;
        let (letters_end, fit) = self.scan(end, ending, self.max_width);
        if fit == Fit::Letters && letters_end < self.end {
            self.scan(letters_end, ending, i32::MAX);
        }
        fit != Fit::Cut
    }

    /// Takes the text up to byte `end` or to `max_width`. Gives where its last letter ends.
    #[inline(never)]
    fn scan(&mut self, end: usize, ending: &'static str, max_width: i32) -> (usize, Fit) {
        let (text, start) = (self.text, self.start);
        let mut scanner = Scanner {
            pen: Pen::new(text.font),
            line: self,
            end,
            max_width,
            letters_end: start,
            fit: Fit::All,
        };
        scanner.restart(start);
        text.walk(start, &mut scanner);
        let Scanner { line, pen, .. } = &mut scanner;
        if !ending.is_empty() {
            line.ink.add_text(pen, ending.as_bytes());
            line.width = pen.x;
        }
        line.ending = ending;
        (scanner.letters_end, scanner.fit)
    }

    /// Hands over what it shows as UTF-8, piece by piece.
    #[inline(always)]
    pub(crate) fn show(&self, mut each: impl FnMut(&[u8])) {
        match self.kept.get(..self.kept_length) {
            Some(kept) => each(kept),
            None => self.text.walk(self.start, &mut Shower(self.end, &mut each)),
        }
        each(self.ending.as_bytes());
    }
}

impl Font {
    /// The width of as much of `text` as a line of `max_width` shows.
    #[inline(never)]
    pub(crate) fn fitted_width(&'static self, text: &dyn Display, max_width: i32) -> i32 {
        let mut line = Line::new(self, max_width);
        line.fit(text);
        line.width()
    }
}

/// The room that is left.
struct Copier<'a>(&'a mut [u8]);

impl Reader for Copier<'_> {
    fn read(&mut self, piece: &[u8]) -> Option<()> {
        let room = self.0.split_off_mut(..piece.len())?;
        (room.iter_mut().zip(piece)).for_each(|(slot, byte)| *slot = *byte);
        Some(())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Fit {
    All,
    /// A space did not fit, or the line has ended.
    Letters,
    /// A letter did not fit, or came after a line end.
    Cut,
}

struct Scanner<'a, 't> {
    line: &'a mut Line<'t>,
    pen: Pen<'static>,
    end: usize,
    max_width: i32,
    letters_end: usize,
    fit: Fit,
}

impl Scanner<'_, '_> {
    #[inline(never)]
    fn restart(&mut self, start: usize) {
        let line = &mut *self.line;
        (line.start, line.end, self.letters_end) = (start, start, start);
        (line.kept_length, line.width, line.ink) = (0, 0, InkBox::EMPTY);
        self.pen = Pen::new(line.font());
    }
}

impl Visit for Scanner<'_, '_> {
    fn visit(&mut self, bytes: Range<usize>, character: char, class: Class) -> bool {
        let (line, end) = (&mut *self.line, bytes.end);
        if bytes.start >= self.end {
            return false;
        }
        let Some(shown) = class.shown(character) else {
            match class {
                Class::LineEnd if self.letters_end > line.start => self.fit = Fit::Letters,
                Class::LineEnd => {
                    self.restart(end);
                    self.fit = Fit::All;
                }
                _ => {}
            }
            return true;
        };
        let is_placed = self.pen.place(shown).is_some();
        if self.fit != Fit::All || self.pen.x > self.max_width {
            self.fit = if class == Class::Space {
                Fit::Letters
            } else {
                Fit::Cut
            };
            return class == Class::Space;
        }
        if is_placed {
            line.ink.add(&self.pen.glyph);
        }
        // Once the buffer is full the length passes its end, which says that not all was kept.
        line.kept_length += match line
            .kept
            .get_mut(line.kept_length..)
            .and_then(<[u8]>::first_chunk_mut::<4>)
        {
            Some(room) => encode(shown, room).len(),
            None => 4,
        };
        (line.end, line.width) = (end, self.pen.x);
        if class != Class::Space {
            self.letters_end = end;
        }
        true
    }
}

/// Hands over the characters before a byte.
struct Shower<F>(usize, F);

impl<F: FnMut(&[u8])> Visit for Shower<F> {
    fn visit(&mut self, bytes: Range<usize>, character: char, class: Class) -> bool {
        if let Some(shown) = class.shown(character).filter(|_| bytes.start < self.0) {
            self.1(encode(shown, &mut [0; 4]));
        }
        bytes.start < self.0
    }
}
