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
    /// How many rows there were, and how often that has fallen.
    pub(crate) rows: u32,
    pub(crate) shrinks: u8,
    /// A row has a widget after a label that would take the rest of it.
    pub(crate) crowded: bool,
    /// With keys: those of the selected row and of the top one.
    pub(crate) selected_key: Option<u32>,
    pub(crate) top_key: Option<u32>,
    /// The row whose field has its keyboard or options open.
    pub(crate) edited: Option<Mark>,
}

/// A row, and a hash of its key.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mark {
    pub(crate) row: u32,
    pub(crate) key: u32,
}

impl ListState {
    /// At the top, with nothing selected.
    pub const fn new() -> Self {
        Self {
            scroll: Scroller::new(),
            selected: None,
            wanted: None,
            top_row: 0,
            rows: 0,
            shrinks: 0,
            crowded: false,
            selected_key: None,
            top_key: None,
            edited: None,
        }
    }

    /// The selected row. It is dropped when the list no longer has that row.
    pub fn selected(&self) -> Option<usize> {
        self.selected
    }

    /// Changes the selection, without scrolling.
    pub fn select(&mut self, row: Option<usize>) {
        (self.selected, self.selected_key) = (row, None);
    }

    /// Scrolls as little as brings `row`, or the last row, into view when the list is next shown.
    /// With [`Motion::FULL`](crate::Motion::FULL), a list that is in sight glides there.
    pub fn scroll_to_row(&mut self, row: usize) {
        self.wanted = Some(row);
    }

    /// The first row that was in sight, wholly or partly.
    pub fn top_row(&self) -> usize {
        self.top_row
    }

    /// Whether it has yet to come to rest, as after a fling.
    pub fn is_moving(&self) -> bool {
        self.scroll.is_moving()
    }
}

/// Whether the contents leave room for a scroll bar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Bar {
    #[default]
    Absent,
    /// The layout is still settling into the narrower room.
    New,
    Present,
}

/// How far a [scroll area](crate::Ui::scroll_area) is scrolled. Keep it between frames.
#[derive(Clone, Copy, Debug, Default)]
pub struct ScrollState {
    pub(crate) scroller: Scroller,
    /// As measured in the last frame.
    pub(crate) content_height: i32,
    /// Zero if it is not known.
    pub(crate) view_height: i16,
    pub(crate) bar: Bar,
    /// An offset to try again once this frame's contents have been measured.
    pub(crate) wanted: Option<u32>,
}

impl ScrollState {
    /// Scrolled to the top.
    pub const fn new() -> Self {
        Self {
            scroller: Scroller::new(),
            content_height: 0,
            view_height: 0,
            bar: Bar::Absent,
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
        self.scroller.catch_up();
        self.wanted = Some(offset);
    }

    /// Whether it has yet to come to rest, as after a fling.
    pub fn is_moving(&self) -> bool {
        self.scroller.is_moving()
    }
}
