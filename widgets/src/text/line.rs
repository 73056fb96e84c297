//! One line of text, measured with no heap.

use core::fmt::Display;

use super::{Font, InkBox, Pen, class::Class, walk::Text};

/// A line of up to this many bytes is formatted once. A longer one is formatted again to be shown.
const KEPT_BYTES: usize = 64;
const ELLIPSIS: &str = "...";

/// The part of a text that a line shows. White space at the end goes if it is in the way.
pub(crate) struct Line<'t> {
    pub(super) text: Text<'t>,
    max_width: i32,
    /// Where it starts in the text, and how many bytes it shows before `ending`.
    start: usize,
    length: usize,
    ending: &'static str,
    kept: heapless::String<KEPT_BYTES, u8>,
    width: i32,
    pub(crate) ink: InkBox,
}

/// What a pass over the text found.
#[derive(Default)]
struct Scan {
    /// A letter did not fit, or came after a line end.
    cut: bool,
    /// A space did not fit, or the line has ended.
    full: bool,
    /// The bytes up to the last letter that fitted.
    letters_end: usize,
}

impl<'t> Line<'t> {
    pub(crate) fn new(font: &'static Font, max_width: i32) -> Self {
        Self {
            text: Text {
                source: &"",
                font,
                squeezed: false,
            },
            max_width,
            start: 0,
            length: 0,
            ending: "",
            kept: heapless::String::new(),
            width: 0,
            ink: InkBox::EMPTY,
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

    pub(super) fn max_width(&self) -> i32 {
        self.max_width
    }

    /// Takes as much of `text` as fits, ending in an ellipsis and giving false if that is not all.
    pub(crate) fn fit(&mut self, text: &'t dyn Display) -> bool {
        (self.text.source, self.text.squeezed) = (text, false);
        self.fit_from(0)
    }

    /// Takes all of `text` if it fits with its spacing as it is.
    pub(crate) fn fit_as_it_is(&mut self, text: &'t dyn Display) -> bool {
        (self.text.source, self.text.squeezed) = (text, false);
        self.take(0, usize::MAX, "")
    }

    /// As [`fit`](Self::fit), for the text from byte `start` on.
    pub(super) fn fit_from(&mut self, start: usize) -> bool {
        for squeezed in [self.text.squeezed, true] {
            self.text.squeezed = squeezed;
            if self.take(start, usize::MAX, "") {
                return true;
            }
        }
        let font = self.font();
        let mut ending = ELLIPSIS;
        while font.width(ending) > self.max_width && !ending.is_empty() {
            ending = ending.get(1..).unwrap_or_default();
        }
        let scan = self.scan(usize::MAX, self.max_width - font.width(ELLIPSIS));
        self.finish(scan.letters_end, ending);
        false
    }

    /// Takes these bytes of the text, and says whether all their letters fit.
    pub(super) fn take(&mut self, start: usize, end: usize, ending: &'static str) -> bool {
        self.start = start;
        let scan = self.scan(end, self.max_width);
        if !scan.cut && (scan.full || !ending.is_empty()) {
            self.finish(scan.letters_end, ending);
        }
        !scan.cut
    }

    fn scan(&mut self, end: usize, max_width: i32) -> Scan {
        let (text, mut scan) = (self.text, Scan::default());
        let mut pen = self.clear();
        text.walk(self.start, &mut |offset, character, class| {
            let character = match class {
                _ if offset >= end => return false,
                Class::Visible | Class::Mark => character,
                Class::Space if !scan.full => ' ',
                Class::LineEnd => {
                    scan.full = scan.letters_end > 0;
                    if !scan.full {
                        pen = self.clear();
                        self.start = offset + character.len_utf8();
                    }
                    return true;
                }
                _ => return true,
            };
            let glyph = pen.place(character);
            if scan.full || pen.x > max_width {
                (scan.full, scan.cut) = (true, class != Class::Space);
                return !scan.cut;
            }
            if let Some(glyph) = &glyph {
                self.ink.add(glyph);
            }
            if self.kept.len() == self.length {
                // Once one is refused the lengths differ, and no later one gets in.
                let _ = self.kept.push(character);
            }
            (self.length, self.width) = (self.length + character.len_utf8(), pen.x);
            if class != Class::Space {
                scan.letters_end = self.length;
            }
            true
        });
        scan
    }

    fn clear(&mut self) -> Pen<'static> {
        self.kept.clear();
        (self.length, self.ending, self.width, self.ink) = (0, "", 0, InkBox::EMPTY);
        Pen::new(self.font())
    }

    /// Keeps `length` bytes, adds `ending` and measures again.
    fn finish(&mut self, length: usize, ending: &'static str) {
        (self.length, self.ending) = (length, ending);
        let (mut pen, mut ink) = (Pen::new(self.font()), InkBox::EMPTY);
        self.show(&mut |piece| {
            let glyphs = piece.chars().filter_map(|character| pen.place(character));
            glyphs.for_each(|glyph| ink.add(&glyph));
        });
        (self.width, self.ink) = (pen.x, ink);
    }

    /// Hands over what it shows, piece by piece.
    pub(crate) fn show(&self, each: &mut dyn FnMut(&str)) {
        if let Some(kept) = self.kept.get(..self.length) {
            each(kept);
        } else {
            let mut left = self.length;
            self.text.walk(self.start, &mut |_, character, class| {
                let character = match class {
                    Class::Visible | Class::Mark => character,
                    Class::Space => ' ',
                    _ => return true,
                };
                each(character.encode_utf8(&mut [0; 4]));
                left = left.saturating_sub(character.len_utf8());
                left > 0
            });
        }
        if !self.ending.is_empty() {
            each(self.ending);
        }
    }
}
