//! Cutting damage into bands that do not overlap and that fit a buffer.

use crate::geometry::{Area, PackedArea};

/// Text is decoded once for each band that it crosses, so a band should hold a whole line's height.
const PREFERRED_HEIGHT: i32 = 32;

/// How many lines of `length` pixels fit in `capacity`, or one.
#[inline(never)]
fn share(capacity: i32, length: i32) -> i32 {
    (capacity as u32 / length.max(1) as u32).max(1) as i32
}

/// A position in the walk over the damage.
#[derive(Debug)]
pub(crate) struct Tiles {
    /// The damaged area being walked.
    index: usize,
    /// What is left of the rows being walked, in which no earlier area starts or ends.
    strip: Area,
    /// What is left of the piece being sent, of its column being sent, and of that one's band.
    piece: Area,
    column: Area,
    band: Area,
}

impl Tiles {
    /// One column of a row of bands.
    pub(crate) const MIN_CAPACITY: i32 = PREFERRED_HEIGHT;

    pub(crate) const START: Self = Self {
        index: 0,
        strip: Area::EMPTY,
        piece: Area::EMPTY,
        column: Area::EMPTY,
        band: Area::EMPTY,
    };

    /// The next band of at most `capacity` pixels, which must be at least [`Self::MIN_CAPACITY`].
    ///
    /// Bands go down columns, since a window whose sides stay as they are is cheaper to address.
    #[inline(never)]
    pub(crate) fn next(&mut self, damage: &[PackedArea], capacity: i32) -> Option<Area> {
        if self.band.is_empty() {
            if self.column.is_empty() {
                while self.piece.is_empty() {
                    self.next_piece(damage)?;
                }
                let height = self.piece.height();
                let rows = (height + PREFERRED_HEIGHT - 1) / PREFERRED_HEIGHT;
                let width = share(capacity, share(height + rows - 1, rows));
                self.column = self.piece.take_left(width);
            }
            (self.band, self.column) = self.column.split_top(share(capacity, self.column.width()));
        }
        // Something is left only if the buffer is smaller than the one before.
        Some(self.band.take_left(capacity))
    }

    /// Goes on to a rectangle of the damage, perhaps an empty one, that no earlier area covers.
    fn next_piece(&mut self, damage: &[PackedArea]) -> Option<()> {
        let (area, earlier) = damage.get(..self.index + 1)?.split_last()?;
        let strip = &mut self.strip;
        if strip.is_empty() {
            let area = area.get();
            *strip = area.split_top(strip.bottom() - area.top()).1;
            if strip.is_empty() {
                (self.index, *strip) = (self.index + 1, Area::EMPTY);
                return Some(());
            }
        }
        // The strip ends where another area starts or ends, and the piece at the first in its way.
        let (mut left, mut right, mut bottom) = (strip.right(), strip.right(), strip.bottom());
        for other in earlier.iter().map(PackedArea::get) {
            if !other.overlaps(*strip) {
                continue;
            }
            if other.top() > strip.top() {
                bottom = bottom.min(other.top());
            } else {
                bottom = bottom.min(other.bottom());
                if other.left() < left {
                    (left, right) = (other.left(), other.right());
                }
            }
        }
        *strip = strip.split_top(bottom - strip.top()).0;
        self.piece = strip.take_left(left - strip.left());
        strip.take_left(right - strip.left());
        Some(())
    }
}
