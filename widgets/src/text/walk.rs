//! Reading a `Display` a character at a time, which is why text of any length needs no buffer.

use core::{fmt::Display, ops::Range};

use super::{Font, Reader, class::Class, format, take_char};

#[derive(Clone, Copy)]
pub(super) struct Text<'t> {
    pub(super) source: &'t dyn Display,
    pub(super) font: &'static Font,
    /// Indents, repeated spaces and blank lines are dropped, to make room for letters.
    pub(super) squeezed: bool,
}

pub(super) trait Visit {
    /// Takes a character with its place among the bytes, and says whether to go on.
    fn visit(&mut self, bytes: Range<usize>, character: char, class: Class) -> bool;
}

impl Text<'_> {
    /// Visits the characters from byte `start` on.
    #[inline(never)]
    pub(super) fn walk(&self, start: usize, visitor: &mut dyn Visit) {
        let mut walker = Walker {
            text: self,
            start,
            offset: 0,
            after_space: true,
            visitor,
        };
        // It ends at the visitor's stop, or at the end of what the source can give.
        format(self.source, &mut walker);
    }
}

struct Walker<'a> {
    text: &'a Text<'a>,
    after_space: bool,
    start: usize,
    offset: usize,
    visitor: &'a mut dyn Visit,
}

impl Reader for Walker<'_> {
    fn read(&mut self, piece: &[u8]) -> Option<()> {
        let skipped = self.start.saturating_sub(self.offset);
        let mut rest = piece.get(skipped..).unwrap_or_default();
        self.offset = self.offset.saturating_add(piece.len());
        let mut start = self.offset - rest.len();
        while let Some(character) = take_char(&mut rest) {
            let class = Class::of(character, self.text.font);
            let dropped = class == Class::Space && self.text.squeezed && self.after_space;
            match class {
                Class::Visible | Class::Mark => self.after_space = false,
                Class::Space | Class::LineEnd => self.after_space = true,
                _ => {}
            }
            let end = self.offset - rest.len();
            if !dropped && !self.visitor.visit(start..end, character, class) {
                // A source that ignores the error gets no further.
                self.start = usize::MAX;
                return None;
            }
            start = end;
        }
        Some(())
    }
}
