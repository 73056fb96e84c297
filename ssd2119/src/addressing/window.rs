use super::{Area, Mapping};
use crate::register::{self as reg, Write, entry};

/// What the chip's window and entry mode are known to be, along the screen's axes.
///
/// From top to bottom the window is always wide open: only a shape with several rows and several
/// columns needs a window at all, and then only its sides matter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    /// The entry mode without its direction bits, or [`UNKNOWN_MODE`].
    mode: u16,
    left: u16,
    right: u16,
    /// Whether the counter moves down the screen, not across it.
    runs_down: bool,
    /// If not zero, the counter stands at the start of this row, and pixels can carry on there.
    next_row: u16,
}

/// Not a color depth.
const UNKNOWN_MODE: u16 = 0;

/// The writes that set the window along one axis, which has one register or two.
pub(crate) type Bounds = (Write, Option<Write>);

impl Window {
    pub(crate) const UNKNOWN: Self = Self {
        mode: UNKNOWN_MODE,
        left: 0,
        right: 0,
        runs_down: false,
        next_row: 0,
    };

    #[inline(always)]
    pub(crate) fn runs_down(&self) -> bool {
        self.runs_down
    }

    /// Notes that `area` has just been filled in one piece. Nothing is known of the counter after a
    /// single line, or after the window's last pixel.
    pub(crate) fn filled(&mut self, area: &Area, mapping: &Mapping) {
        let area = unscrolled(area, mapping);
        if area.width() > 1 && area.height() > 1 && area.bottom < mapping.size().height {
            self.next_row = area.bottom as u16;
        }
    }

    #[inline(always)]
    pub(crate) fn forget_counter(&mut self) {
        self.next_row = 0;
    }

    /// Whether the next pixels would fill `area`.
    pub(crate) fn is_aimed_at(&self, area: &Area, mapping: &Mapping) -> bool {
        let area = unscrolled(area, mapping);
        let [left, right, row] = [self.left, self.right, self.next_row].map(u32::from);
        row != 0 && (left, right, row) == (area.left, area.right, area.top)
    }

    /// Whether `area` is best filled downwards. A single pixel takes the counter as it is.
    #[inline(always)]
    pub(crate) fn direction_for(&self, area: &Area) -> bool {
        area.width() == 1 && (self.runs_down || area.height() > 1)
    }

    #[inline(always)]
    pub(crate) fn has_entry(&self, mode: u16, down: bool) -> bool {
        self.mode == mode && self.runs_down == down
    }

    /// The write for a new entry mode, and if nothing was known, those that open the window from
    /// top to bottom.
    #[inline]
    pub(crate) fn set_entry(
        &mut self,
        mode: u16,
        down: bool,
        mapping: &Mapping,
    ) -> (Write, Option<Bounds>) {
        let opening = (self.mode == UNKNOWN_MODE)
            .then(|| bounds(mapping, !mapping.is_portrait(), 0, mapping.size().height));
        (self.mode, self.runs_down) = (mode, down);
        let turn = if down { entry::Y_FIRST } else { 0 };
        (
            (reg::ENTRY_MODE, mode | (mapping.reading_order() ^ turn)),
            opening,
        )
    }

    /// The writes, if any, that make the window's sides suit `area`.
    ///
    /// A single line only has to lie inside. If it does not, the window is opened wide, to serve
    /// later lines too.
    #[inline(always)]
    pub(crate) fn fit(&mut self, area: &Area, mapping: &Mapping) -> Option<Bounds> {
        let (known_left, known_right) = (u32::from(self.left), u32::from(self.right));
        let (left, right) = if area.height() == 1 || area.width() == 1 {
            if known_left <= area.left && area.right <= known_right {
                return None;
            }
            (0, mapping.size().width)
        } else if (known_left, known_right) == (area.left, area.right) {
            return None;
        } else {
            (area.left, area.right)
        };
        (self.left, self.right) = (left as u16, right as u16);
        Some(bounds(mapping, mapping.is_portrait(), left, right - left))
    }
}

/// Out of line, for what happens once a blit.
#[inline(never)]
fn unscrolled(area: &Area, mapping: &Mapping) -> Area {
    mapping.unscrolled(*area)
}

#[inline(always)]
fn bounds(mapping: &Mapping, of_rows: bool, start: u32, length: u32) -> Bounds {
    if of_rows {
        let rows = mapping.rows(start, length);
        (
            (reg::WINDOW_ROWS, (rows.last << 8 | rows.first) as u16),
            None,
        )
    } else {
        let columns = mapping.columns(start, length);
        (
            (reg::WINDOW_LEFT, columns.first as u16),
            Some((reg::WINDOW_RIGHT, columns.last as u16)),
        )
    }
}
