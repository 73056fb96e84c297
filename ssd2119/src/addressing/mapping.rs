use embedded_graphics_core::geometry::Size;

use super::Area;
use crate::{
    Orientation, Rotation,
    orientation::{COLUMNS, ROWS},
    register::entry,
};

/// Consecutive RAM columns or rows, both ends included.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub(crate) first: u32,
    pub(crate) last: u32,
}

impl Span {
    #[inline]
    fn new(start: u32, length: u32, forwards: bool, total: u32) -> Self {
        let first = if forwards {
            start
        } else {
            total - start - length
        };
        Self {
            first,
            last: first + length - 1,
        }
    }
}

/// Where the screen's pixels are in RAM, given the orientation and the scroll.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mapping {
    /// The entry-mode bits that walk the RAM in the screen's reading order.
    reading_order: u16,
    /// How far the picture has moved towards the origin along the screen's 240-line axis.
    scroll: u16,
    orientation: Orientation,
    size: Size,
}

impl Mapping {
    /// `first_row` is the RAM row at the top of the glass.
    #[inline]
    pub(crate) fn new(orientation: Orientation, first_row: u16) -> Self {
        let (order, mirror) = match orientation.rotation {
            Rotation::Deg0 => (entry::X_UP | entry::Y_UP, entry::X_UP),
            Rotation::Deg90 => (entry::Y_FIRST | entry::Y_UP, entry::Y_UP),
            Rotation::Deg180 => (0, entry::X_UP),
            Rotation::Deg270 => (entry::Y_FIRST | entry::X_UP, entry::Y_UP),
        };
        let reading_order = if orientation.mirrored {
            order ^ mirror
        } else {
            order
        };
        let mut mapping = Self {
            reading_order,
            scroll: 0,
            size: orientation.size(),
            orientation,
        };
        mapping.scroll = mapping.turn_scroll(first_row);
        mapping
    }

    #[inline]
    pub(crate) fn orientation(&self) -> Orientation {
        self.orientation
    }

    #[inline]
    pub(crate) fn size(&self) -> Size {
        self.size
    }

    #[inline]
    pub(crate) fn scroll(&self) -> u16 {
        self.scroll
    }

    #[inline]
    pub(crate) fn reading_order(&self) -> u16 {
        self.reading_order
    }

    #[inline]
    pub(crate) fn is_portrait(&self) -> bool {
        self.reading_order & entry::Y_FIRST != 0
    }

    #[inline]
    fn rows_run_forwards(&self) -> bool {
        self.reading_order & entry::Y_UP != 0
    }

    /// Turns a scroll on the screen into one on the glass, or back.
    #[inline]
    pub(crate) fn turn_scroll(&self, scroll: u16) -> u16 {
        if scroll == 0 || self.rows_run_forwards() {
            scroll
        } else {
            ROWS as u16 - scroll
        }
    }

    /// The glass rows of `length` lines from `start` on the screen's 240-line axis.
    #[inline]
    pub(crate) fn rows(&self, start: u32, length: u32) -> Span {
        Span::new(start, length, self.rows_run_forwards(), ROWS)
    }

    /// The glass columns of `length` lines from `start` on the screen's 320-line axis.
    #[inline]
    pub(crate) fn columns(&self, start: u32, length: u32) -> Span {
        Span::new(
            start,
            length,
            self.reading_order & entry::X_UP != 0,
            COLUMNS,
        )
    }

    /// The line of the screen at which a scrolled picture wraps from one end of the RAM to the other.
    #[inline]
    fn seam(&self) -> u32 {
        ROWS - u32::from(self.scroll)
    }

    /// Cuts `area` short at the seam, and returns what lies beyond.
    #[inline]
    pub(crate) fn split_off(&self, area: &mut Area) -> Option<Area> {
        if self.scroll == 0 {
            return None;
        }
        let seam = self.seam();
        let mut beyond = *area;
        let (end, start) = if self.is_portrait() {
            (&mut area.right, &mut beyond.left)
        } else {
            (&mut area.bottom, &mut beyond.top)
        };
        if seam <= *start || *end <= seam {
            return None;
        }
        (*end, *start) = (seam, seam);
        Some(beyond)
    }

    /// The longest stretch of `area`, in reading order from (`x`, `y`), that one window can take.
    #[inline]
    pub(crate) fn piece(&self, area: &Area, x: u32, y: u32, one_row: bool) -> Area {
        let mut piece = Area {
            left: x,
            top: y,
            ..*area
        };
        self.split_off(&mut piece);
        if one_row || piece.width() != area.width() {
            piece.bottom = y + 1;
        }
        piece
    }

    /// Where an area that does not cross the seam would be with no scroll.
    #[inline(always)]
    pub(crate) fn unscrolled(&self, mut area: Area) -> Area {
        if self.scroll != 0 {
            let (start, end) = if self.is_portrait() {
                (&mut area.left, &mut area.right)
            } else {
                (&mut area.top, &mut area.bottom)
            };
            let length = *end - *start;
            *start = start
                .checked_sub(self.seam())
                .unwrap_or(*start + u32::from(self.scroll));
            *end = *start + length;
        }
        area
    }

    /// The RAM columns and rows of an unscrolled area.
    #[inline(always)]
    pub(crate) fn locate(&self, area: &Area) -> (Span, Span) {
        let (across, down) = ((area.left, area.width()), (area.top, area.height()));
        let (columns, rows) = if self.is_portrait() {
            (down, across)
        } else {
            (across, down)
        };
        (
            self.columns(columns.0, columns.1),
            self.rows(rows.0, rows.1),
        )
    }

    /// The RAM column and row of an unscrolled pixel.
    #[inline(always)]
    pub(crate) fn address(&self, x: u32, y: u32) -> (u32, u32) {
        let (column, row) = self.locate(&Area::new(x, y, 1, 1));
        (column.first, row.first)
    }
}
