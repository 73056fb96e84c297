use super::{Area, Mapping, mapping::Span};
use crate::{
    orientation::{COLUMNS, ROWS},
    register::{self as reg, entry},
};

/// The registers that aim at an area, in the order they must be written: the counter comes last.
static INDEXES: [u8; 6] = [
    reg::ENTRY_MODE,
    reg::WINDOW_ROWS,
    reg::WINDOW_LEFT,
    reg::WINDOW_RIGHT,
    reg::COUNTER_X,
    reg::COUNTER_Y,
];
const ENTRY: usize = 0;
const ROW_RANGE: usize = 1;
const LEFT: usize = 2;
const RIGHT: usize = 3;
const X: usize = 4;
const Y: usize = 5;

/// No register is ever given this value, and as a window it contains nothing.
const UNKNOWN: u16 = u16::MAX;

/// What the chip's addressing registers are known to hold.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Window([u16; 6]);

impl Window {
    pub(crate) const UNKNOWN: Self = Self([UNKNOWN; 6]);

    /// The registers that make the next pixels fill `area` in reading order, changing as few as
    /// possible. `format` is the entry mode without its direction bits.
    ///
    /// Only the fast axis of a shape with several lines needs an exact window. Otherwise any window
    /// that contains the shape will do, and a new one is opened wide to serve later shapes too.
    #[inline]
    pub(crate) fn aimed_at(&self, area: &Area, mapping: &Mapping, format: u16) -> Self {
        let (columns, rows) = mapping.locate(area);
        let order = mapping.reading_order();
        let (wide, tall) = (columns.first != columns.last, rows.first != rows.last);
        let fast_axis = match (wide, tall) {
            (true, true) => order & entry::Y_FIRST,
            (true, false) => 0,
            (false, true) => entry::Y_FIRST,
            (false, false) => self.0[ENTRY] & entry::Y_FIRST,
        };
        let block = wide && tall;

        let [known_last, known_first] = self.0[ROW_RANGE].to_be_bytes();
        let (left, right) = if block && fast_axis == 0 {
            (columns.first, columns.last)
        } else {
            containing(columns, self.0[LEFT].into(), self.0[RIGHT].into(), COLUMNS)
        };
        let (top, bottom) = if block && fast_axis != 0 {
            (rows.first, rows.last)
        } else {
            containing(rows, known_first.into(), known_last.into(), ROWS)
        };

        let start = |span: Span, up: u16| {
            if order & up != 0 {
                span.first
            } else {
                span.last
            }
        };
        let mut values = [0; 6];
        values[ENTRY] = format | order & !entry::Y_FIRST | fast_axis;
        values[ROW_RANGE] = (bottom << 8 | top) as u16;
        values[LEFT] = left as u16;
        values[RIGHT] = right as u16;
        values[X] = start(columns, entry::X_UP) as u16;
        values[Y] = start(rows, entry::Y_UP) as u16;
        Self(values)
    }

    /// The number of registers that [`Self::update`] walks.
    pub(crate) const REGISTERS: usize = INDEXES.len();

    /// Takes over register `i` of `wanted`, and returns the write for it if the chip needs one.
    /// The counter is always written: nothing is known of it after pixels or another write.
    #[inline]
    pub(crate) fn update(&mut self, wanted: &Self, i: usize) -> Option<reg::Write> {
        let value = wanted.0[i];
        let known = core::mem::replace(&mut self.0[i], value);
        (i >= X || known != value).then_some((INDEXES[i], value))
    }

    /// Whether the counter now moves down the screen, not across it.
    #[inline]
    pub(crate) fn runs_down(&self, mapping: &Mapping) -> bool {
        (self.0[ENTRY] ^ mapping.reading_order()) & entry::Y_FIRST != 0
    }
}

/// The known window if `span` is inside it, or else the whole axis.
#[inline]
fn containing(span: Span, first: u32, last: u32, total: u32) -> (u32, u32) {
    if first <= span.first && span.last <= last {
        (first, last)
    } else {
        (0, total - 1)
    }
}
