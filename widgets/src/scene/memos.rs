//! What a widget notes for its next frame.
//!
//! Memos lie among the scene's bytes, so they take RAM only in a program that has them, and only
//! while their widget is described. Each is followed by its key, its length and the end of the memo
//! before it.

use core::ops::Range;

use super::SceneWriter;

const TRAILER: usize = 8;

impl SceneWriter<'_> {
    /// Notes the pieces of `data` under `key`. Gives where they lie, if there is room.
    pub(crate) fn note(&mut self, key: u32, data: &[&[u8]]) -> Option<Range<usize>> {
        let start = self.tally.data_start;
        data.iter().for_each(|piece| self.write(piece));
        let end = self.bytes.len();
        self.write(&key.to_le_bytes());
        self.write(&((end - start) as u16).to_le_bytes());
        self.write(&self.tally.memos_end.to_le_bytes());
        if core::mem::take(&mut self.tally.data_lost) {
            self.bytes.truncate(start);
            return None;
        }
        self.tally.data_start = self.bytes.len();
        self.tally.memos_end = self.bytes.len() as u16;
        Some(start..end)
    }

    /// The data that [`note`](Self::note) put at `place`.
    pub(crate) fn noted(&mut self, place: Range<usize>) -> &mut [u8] {
        self.bytes.get_mut(place).unwrap_or_default()
    }
}

/// The memo `key` among a scene's `bytes`, which are cut at the end of its last memo.
pub(crate) fn recall(mut bytes: &[u8], key: u32) -> Option<&[u8]> {
    loop {
        let (before, &[a, b, c, d, e, f, g, h]) = bytes.split_last_chunk::<TRAILER>()?;
        if u32::from_le_bytes([a, b, c, d]) == key {
            return before.get(
                before
                    .len()
                    .checked_sub(u16::from_le_bytes([e, f]).into())?..,
            );
        }
        bytes = before.get(..u16::from_le_bytes([g, h]).into())?;
    }
}
