//! Decisions read from bytes, which come from a seed or from a fuzzer.

use std::ops::Range;

pub(crate) struct Choices<'a>(pub(crate) &'a [u8]);

impl Choices<'_> {
    /// A number below `count`, which is at most 256. It is zero once the bytes run out.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        usize::from(self.0.split_off_first().copied().unwrap_or(0)) % count.max(1)
    }

    pub(crate) fn within(&mut self, range: Range<i32>) -> i32 {
        range.start + self.below(256) as i32 * (range.end - range.start) / 256
    }

    pub(crate) fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == count - 1
    }
}
