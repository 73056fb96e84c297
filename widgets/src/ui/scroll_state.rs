//! What lists and scroll areas keep between frames.

use super::Scroller;

/// A [`List`](crate::List)'s scroll position and selection. Keep it between frames.
#[derive(Clone, Copy, Debug, Default)]
pub struct ListState {
    pub(crate) scroll: Scroller,
    pub(crate) selected: Option<usize>,
    /// The row to bring into view in the next frame.
    pub(crate) wanted: Option<usize>,
    pub(crate) top_row: usize,
}

impl ListState {
    /// At the top, with nothing selected.
    pub const fn new() -> Self {
        Self {
            scroll: Scroller::new(),
            selected: None,
            wanted: None,
            top_row: 0,
        }
    }

    /// The selected row. It is dropped when the list no longer has that row.
    pub fn selected(&self) -> Option<usize> {
        self.selected
    }

    /// Changes the selection, without scrolling.
    pub fn select(&mut self, row: Option<usize>) {
        self.selected = row;
    }

    /// Scrolls as little as brings `row`, or the last row, into view when the list is next shown.
    pub fn scroll_to_row(&mut self, row: usize) {
        self.wanted = Some(row);
    }

    /// The first row that was in sight, wholly or partly.
    pub fn top_row(&self) -> usize {
        self.top_row
    }

    /// Whether it is still moving after a fling.
    pub fn is_moving(&self) -> bool {
        self.scroll.is_moving()
    }
}

/// How far a [scroll area](crate::Ui::scroll_area) is scrolled. Keep it between frames.
#[derive(Clone, Copy, Debug, Default)]
pub struct ScrollState {
    pub(crate) scroller: Scroller,
    /// As measured in the last frame.
    pub(crate) content_height: i32,
    pub(crate) bar_has_room: bool,
    /// An offset to try again once this frame's contents have been measured.
    pub(crate) wanted: Option<u32>,
}

impl ScrollState {
    /// Scrolled to the top.
    pub const fn new() -> Self {
        Self {
            scroller: Scroller::new(),
            content_height: 0,
            bar_has_room: false,
            wanted: None,
        }
    }

    /// The pixels of content above the top edge.
    pub fn offset(&self) -> u32 {
        self.scroller.offset as u32
    }

    /// Jumps to `offset`, or as near as the contents allow. `u32::MAX` shows their end.
    pub fn set_offset(&mut self, offset: u32) {
        self.scroller.jump(offset.into());
        self.wanted = Some(offset);
    }

    /// Whether it is still moving after a fling.
    pub fn is_moving(&self) -> bool {
        self.scroller.is_moving()
    }
}
