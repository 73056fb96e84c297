//! One line of text, formatted and measured with no heap.

use core::fmt::{self, Display, Write};

use super::{Extent, Font};

/// More than fits across 320 pixels in any readable font.
const CAPACITY: usize = 112;
const ELLIPSIS: &str = "...";

pub(crate) struct Line {
    pub(crate) font: &'static Font,
    pub(crate) text: heapless::String<CAPACITY, u8>,
    pub(crate) extent: Extent,
    max_width: i32,
}

impl Line {
    pub(crate) fn new(font: &'static Font, max_width: i32) -> Self {
        Self {
            font,
            text: heapless::String::new(),
            extent: Extent::default(),
            max_width,
        }
    }

    /// Takes as much of `text` as fits, ending in an ellipsis and giving false if that is not all.
    pub(crate) fn fit(&mut self, text: &dyn Display) -> bool {
        let whole = write!(self, "{text}").is_ok();
        if !whole {
            self.add_ellipsis();
        }
        whole
    }

    /// Takes as much of the end of `text` as fits.
    pub(crate) fn fit_end(&mut self, text: &str) {
        let mut width = 0;
        let fitting = text.char_indices().rev().take_while(|&(index, character)| {
            width += self.font.glyph(character).advance;
            width <= self.max_width && text.len() - index <= CAPACITY
        });
        let end = fitting.last().and_then(|(index, _)| text.get(index..));
        for character in end.unwrap_or_default().chars() {
            self.push(character);
        }
    }

    pub(crate) fn width(&self) -> i32 {
        self.extent.advance
    }

    /// Adds a character if it fits.
    pub(crate) fn push(&mut self, character: char) -> bool {
        let character = match character {
            '\r' => return true,
            '\t' => ' ',
            other => other,
        };
        let glyph = self.font.glyph(character);
        let fits =
            self.width() + glyph.advance <= self.max_width && self.text.push(character).is_ok();
        if fits {
            self.extent.append(glyph);
        }
        fits
    }

    /// Keeps the first `bytes` bytes, which must end on a whole character.
    pub(super) fn truncate(&mut self, bytes: usize) {
        while self.text.len() > bytes {
            self.text.pop();
        }
        self.extent = self.font.measure(&self.text);
    }

    pub(super) fn add_ellipsis(&mut self) {
        let room = self.max_width - self.font.width(ELLIPSIS);
        let mut width = self.width();
        while width > room
            || self.text.len() + ELLIPSIS.len() > CAPACITY
            || self.text.ends_with(' ')
        {
            let Some(last) = self.text.pop() else { break };
            width -= self.font.glyph(last).advance;
        }
        self.truncate(self.text.len());
        for dot in ELLIPSIS.chars() {
            self.push(dot);
        }
    }
}

/// Fails at the first character that does not belong on the line, which stops the formatting.
impl Write for Line {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let whole = text
            .chars()
            .all(|character| character != '\n' && self.push(character));
        if whole { Ok(()) } else { Err(fmt::Error) }
    }
}
