//! Reading a `Display` a character at a time, which is why text of any length needs no buffer.

use core::fmt::{self, Display, Write};

use super::{Font, class::Class};

#[derive(Clone, Copy)]
pub(super) struct Text<'t> {
    pub(super) source: &'t dyn Display,
    pub(super) font: &'static Font,
    /// Indents, repeated spaces and blank lines are dropped, to make room for letters.
    pub(super) squeezed: bool,
}

pub(super) trait Visit {
    /// Takes a character with its byte offset, and says whether to go on.
    fn visit(&mut self, offset: usize, character: char, class: Class) -> bool;
}

impl Text<'_> {
    /// Visits the characters from byte `start` on.
    #[inline(never)]
    pub(super) fn walk(&self, start: usize, visitor: &mut dyn Visit) {
        let mut walker = Walker {
            font: self.font,
            squeezed: self.squeezed,
            start,
            offset: 0,
            after_space: true,
            visitor,
        };
        // An error is the visitor's stop, or the end of what the source can give.
        let _ = write!(walker, "{}", self.source);
    }
}

struct Walker<'a> {
    font: &'static Font,
    squeezed: bool,
    after_space: bool,
    start: usize,
    offset: usize,
    visitor: &'a mut dyn Visit,
}

impl Write for Walker<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let skipped = self.start.saturating_sub(self.offset);
        let mut offset = self.offset.wrapping_add(skipped);
        self.offset = self.offset.saturating_add(piece.len());
        for character in piece.get(skipped..).unwrap_or_default().chars() {
            let class = Class::of(character, self.font);
            let dropped = class == Class::Space && self.squeezed && self.after_space;
            match class {
                Class::Visible | Class::Mark => self.after_space = false,
                Class::Space | Class::LineEnd => self.after_space = true,
                _ => {}
            }
            if !dropped && !self.visitor.visit(offset, character, class) {
                // A source that ignores the error gets no further.
                self.start = usize::MAX;
                return Err(fmt::Error);
            }
            offset = offset.wrapping_add(character.len_utf8());
        }
        Ok(())
    }
}
