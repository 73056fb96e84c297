//! Cutting damage into bands that do not overlap and that fit a buffer.

use crate::geometry::{Area, PackedArea};

/// Text is decoded once for each band that it crosses, so a band should hold a whole line's height.
const PREFERRED_HEIGHT: i32 = 32;

/// A position in the walk over the damage.
#[derive(Debug, Default)]
pub(crate) struct Tiles {
    /// The damaged area being walked.
    index: usize,
    /// What is left of the rows being walked, in which no earlier area starts or ends.
    strip: Option<Area>,
    /// What is left of the row of bands being sent, and of the piece below it.
    row: Area,
    piece: Area,
}

impl Tiles {
    /// One column of a row of bands.
    pub(crate) const MIN_CAPACITY: i32 = PREFERRED_HEIGHT;

    /// The next band of at most `capacity` pixels, which must be at least [`Self::MIN_CAPACITY`].
    pub(crate) fn next(&mut self, damage: &[PackedArea], capacity: i32) -> Option<Area> {
        if self.row.is_empty() {
            if self.piece.is_empty() {
                self.piece = self.next_piece(damage)?;
            }
            let full_width_rows = capacity / self.piece.width();
            if full_width_rows >= PREFERRED_HEIGHT {
                let band;
                (band, self.piece) = self.piece.split_top(full_width_rows);
                return Some(band);
            }
            let rows = (self.piece.height() + PREFERRED_HEIGHT - 1) / PREFERRED_HEIGHT;
            (self.row, self.piece) = self
                .piece
                .split_top((self.piece.height() + rows - 1) / rows);
        }
        let band;
        (band, self.row) = self.row.split_left(capacity / self.row.height());
        Some(band)
    }

    /// The next rectangle of the damage that no earlier area covers.
    fn next_piece(&mut self, damage: &[PackedArea]) -> Option<Area> {
        loop {
            let area = damage.get(self.index)?.get();
            let earlier = damage[..self.index].iter().map(|other| other.get());
            let earlier = earlier.filter(|other| other.overlaps(area));
            let mut strip = match self.strip {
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
            self.strip = Some(strip);
            if !piece.is_empty() {
                return Some(piece);
            }
        }
    }
}
