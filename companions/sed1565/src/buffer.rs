//! The picture in the chip's own layout, and which of its bytes the chip lacks. No I/O.

use core::fmt;
use core::ops::Range;

pub(crate) const WIDTH: u8 = 128;
pub(crate) const HEIGHT: u8 = 64;
const PAGE_HEIGHT: u8 = 8;
pub(crate) const PAGES: u8 = HEIGHT / PAGE_HEIGHT;

/// Resending a gap this wide costs less than the three bytes of a new address.
const WIDEST_BRIDGED_GAP: u8 = 2;

/// Eight pixel rows. Each byte is a column, with the top pixel in bit 0.
#[derive(Clone, Copy)]
pub(crate) struct Page {
    bytes: [u8; WIDTH as usize],
    /// One bit for each byte.
    unsent: [u8; WIDTH as usize / 8],
}

impl Page {
    pub(crate) fn bytes(&self, columns: &Range<u8>) -> &[u8] {
        &self.bytes[columns.start.into()..columns.end.into()]
    }

    /// The first stretch of columns at or after `from` that is worth one write.
    pub(crate) fn next_unsent(&self, from: u8) -> Option<Range<u8>> {
        let mut unsent = (from..WIDTH).filter(|&x| self.unsent[usize::from(x / 8)] & bit(x) != 0);
        let start = unsent.next()?;
        let mut end = start + 1;
        for x in unsent {
            if x - end > WIDEST_BRIDGED_GAP {
                break;
            }
            end = x + 1;
        }
        Some(start..end)
    }

    pub(crate) fn mark_sent(&mut self, columns: Range<u8>) {
        for x in columns {
            self.unsent[usize::from(x / 8)] &= !bit(x);
        }
    }

    fn paint(&mut self, x: u8, rows: u8, on: bool) {
        let byte = &mut self.bytes[usize::from(x)];
        let painted = if on { *byte | rows } else { *byte & !rows };
        if painted != *byte {
            *byte = painted;
            self.unsent[usize::from(x / 8)] |= bit(x);
        }
    }
}

fn bit(index: u8) -> u8 {
    1 << (index % 8)
}

/// Callers clip: every coordinate given to it is on the glass.
pub(crate) struct Buffer {
    pub(crate) pages: [Page; PAGES as usize],
}

impl Buffer {
    pub(crate) const BLANK: Self = Self {
        pages: [Page {
            bytes: [0; WIDTH as usize],
            unsent: [0; WIDTH as usize / 8],
        }; PAGES as usize],
    };

    pub(crate) fn set_pixel(&mut self, x: u8, y: u8, on: bool) {
        self.pages[usize::from(y / PAGE_HEIGHT)].paint(x, bit(y), on);
    }

    pub(crate) fn fill(&mut self, columns: Range<u8>, lines: Range<u8>, on: bool) {
        for (top, page) in (0..HEIGHT).step_by(PAGE_HEIGHT.into()).zip(&mut self.pages) {
            let lines_in_page = lines.start.max(top)..lines.end.min(top + PAGE_HEIGHT);
            let rows = lines_in_page.fold(0, |rows, y| rows | bit(y));
            if rows != 0 {
                columns.clone().for_each(|x| page.paint(x, rows, on));
            }
        }
    }

    pub(crate) fn mark_all_unsent(&mut self) {
        for page in &mut self.pages {
            page.unsent.fill(u8::MAX);
        }
    }
}

impl fmt::Debug for Buffer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Buffer").finish_non_exhaustive()
    }
}
