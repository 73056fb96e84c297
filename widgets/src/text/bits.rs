//! The bit streams of both kinds of font.

/// Reads fields from the low bit of each byte up. Past the end they are zero.
pub(crate) struct Bits<'a> {
    bytes: core::slice::Iter<'a, u8>,
    /// The bits that have been fetched and not yet taken, and their number.
    word: u32,
    count: u32,
}

impl<'a> Bits<'a> {
    #[inline(always)]
    pub(crate) fn at(bytes: &'a [u8], bit: usize) -> Self {
        let mut bytes = bytes.get(bit / 8..).unwrap_or_default().iter();
        let skipped = bit as u32 % 8;
        Self {
            word: u32::from(*bytes.next().unwrap_or(&0)) >> skipped,
            count: 8 - skipped,
            bytes,
        }
    }

    /// `bits` is at most 8.
    #[inline(always)]
    pub(crate) fn take(&mut self, bits: u32) -> u32 {
        if self.count < bits {
            self.word |= u32::from(*self.bytes.next().unwrap_or(&0)) << self.count;
            self.count += 8;
        }
        let field = self.word & ((1 << bits) - 1);
        self.word >>= bits;
        self.count -= bits;
        field
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.word == 0 && self.bytes.len() == 0
    }
}
