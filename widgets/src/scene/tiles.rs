//! Cutting damage into bands that do not overlap and that fit a buffer.

use crate::geometry::{Area, PackedArea};

/// Text is decoded once for each band that it crosses, so a band should hold a whole line's height.
const PREFERRED_HEIGHT: i32 = 32;

/// How many lines of `length` pixels fit in `capacity`, or one.
fn share(capacity: i32, length: i32) -> i32 {
    (capacity as u32 / length.max(1) as u32).max(1) as i32
}

/// A position in the walk over the damage.
#[derive(Debug, Default)]
pub(crate) struct Tiles {
    /// The damaged area being walked.
    index: usize,
    /// What is left of the rows being walked, in which no earlier area starts or ends.
    strip: Option<PackedArea>,
    /// What is left of the piece being sent, of its column being sent, and of that one's band.
    piece: PackedArea,
    column: PackedArea,
    band: PackedArea,
}

impl Tiles {
    /// One column of a row of bands.
    pub(crate) const MIN_CAPACITY: i32 = PREFERRED_HEIGHT;

    /// The next band of at most `capacity` pixels, which must be at least [`Self::MIN_CAPACITY`].
    ///
    /// Bands go down columns, since a window whose sides stay as they are is cheaper to address.
    pub(crate) fn next(&mut self, damage: &[PackedArea], capacity: i32) -> Option<Area> {
        let mut band = self.band.get();
        if band.is_empty() {
            let mut column = self.column.get();
            if column.is_empty() {
                let mut piece = self.piece.get();
                if piece.is_empty() {
                    piece = self.next_piece(damage)?;
                }
                let rows = (piece.height() as u32).div_ceil(PREFERRED_HEIGHT as u32);
                let height = (piece.height() as u32).div_ceil(rows);
                (column, piece) = piece.split_left(share(capacity, height as i32));
                self.piece = PackedArea::new(piece);
            }
            (band, column) = column.split_top(share(capacity, column.width()));
            self.column = PackedArea::new(column);
        }
        // Something is left only if the buffer is smaller than the one before.
        let (band, rest) = band.split_left(if band.height() > 1 {
            i32::MAX
        } else {
            capacity
        });
        self.band = PackedArea::new(rest);
        Some(band)
    }

    /// The next rectangle of the damage that no earlier area covers.
    fn next_piece(&mut self, damage: &[PackedArea]) -> Option<Area> {
        loop {
            let area = damage.get(self.index)?.get();
            let earlier = damage[..self.index].iter().map(|other| other.get());
            let earlier = earlier.filter(|other| other.overlaps(area));
            let mut strip = match self.strip.map(PackedArea::get) {
                Some(strip) if !strip.is_empty() => strip,
                Some(strip) if strip.bottom() == area.bottom() => {
                    self.index += 1;
                    self.strip = None;
                    continue;
                }
                done => {
                    let top = done.map_or(area.top(), Area::bottom);
                    let edges = earlier.clone().map(|other| {
                        if other.top() > top {
                            other.top()
                        } else {
                            other.bottom()
                        }
                    });
                    let bottom = edges
                        .filter(|&edge| edge > top)
                        .fold(area.bottom(), i32::min);
                    Area::from_edges(area.left(), top, area.right(), bottom)
                }
            };
            let in_the_way = earlier.filter(|other| other.overlaps(strip));
            let mut piece = strip;
            match in_the_way.min_by_key(|other| other.left()) {
                Some(other) => {
                    piece = strip.split_left(other.left() - strip.left()).0;
                    strip = strip.split_left(other.right() - strip.left()).1;
                }
                None => strip = strip.split_left(strip.width()).1,
            }
            self.strip = Some(PackedArea::new(strip));
            if !piece.is_empty() {
                return Some(piece);
            }
        }
    }
}
