//! Word wrapping as text is formatted, so that text of any length needs one line of RAM.

use core::fmt::{self, Display, Write};

use super::Line;

struct Wrapper<'a> {
    line: &'a mut Line,
    lines: i32,
    max_lines: i32,
    /// Spaces at the start of a line are dropped after a wrap, and kept after a newline.
    wrapped: bool,
    each: &'a mut dyn FnMut(i32, &Line),
}

/// Calls `each` with the number and content of every line of `text`, and gives their count.
/// Text beyond `max_lines` becomes an ellipsis. `line` gives the font and width.
pub(crate) fn wrap(
    text: &dyn Display,
    line: &mut Line,
    max_lines: i32,
    each: &mut dyn FnMut(i32, &Line),
) -> i32 {
    line.truncate(0);
    let mut wrapper = Wrapper {
        line,
        lines: 0,
        max_lines,
        wrapped: false,
        each,
    };
    if write!(wrapper, "{text}").is_err() {
        wrapper.line.add_ellipsis();
    }
    wrapper.emit();
    wrapper.lines
}

impl Wrapper<'_> {
    fn emit(&mut self) {
        (self.each)(self.lines, self.line);
        self.lines += 1;
    }

    /// Ends the line before byte `end`, and moves the word from there on to the next line.
    fn break_at(&mut self, end: usize) -> fmt::Result {
        if self.lines + 1 >= self.max_lines {
            return Err(fmt::Error);
        }
        let full = self.line.text.clone();
        let (kept, carried) = full.split_at_checked(end).ok_or(fmt::Error)?;
        self.line.truncate(kept.trim_ascii_end().len());
        self.emit();
        self.line.truncate(0);
        self.line.write_str(carried)
    }

    fn add(&mut self, character: char) -> fmt::Result {
        if character == '\n' {
            self.wrapped = false;
            return self.break_at(self.line.text.len());
        }
        loop {
            let text = &self.line.text;
            if character == ' ' && self.wrapped && text.is_empty() || self.line.push(character) {
                return Ok(());
            }
            let text = &self.line.text;
            if text.is_empty() {
                // Not even this one character fits.
                return Err(fmt::Error);
            }
            let last_gap = text.bytes().rposition(|byte| matches!(byte, b' ' | b'-'));
            let end = match last_gap {
                Some(gap) if character != ' ' => gap + 1,
                _ => text.len(),
            };
            self.wrapped = true;
            self.break_at(end)?;
        }
    }
}

impl Write for Wrapper<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|character| self.add(character))
    }
}
