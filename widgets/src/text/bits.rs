//! The bit streams of both kinds of font, which run from the low bit of each byte up.

/// At least this many bits of [`bits_at`] count.
pub(crate) const WINDOW: usize = 24;

/// The bits from number `position` on. Past the end they are zero.
#[inline(always)]
pub(crate) fn bits_at(bytes: &[u8], position: usize) -> u32 {
    let rest = bytes.get(position / 8..).unwrap_or_default();
    let word = match rest.first_chunk() {
        Some(&word) => u32::from_le_bytes(word),
        None => last_word(rest),
    };
    word >> (position % 8)
}

#[cold]
#[inline(never)]
fn last_word(rest: &[u8]) -> u32 {
    (rest.iter().rev()).fold(0, |word, &byte| word << 8 | u32::from(byte))
}

/// Reads one field after another.
pub(crate) struct Bits<'a> {
    bytes: &'a [u8],
    pub(super) position: usize,
}

impl<'a> Bits<'a> {
    pub(crate) fn at(bytes: &'a [u8], position: usize) -> Self {
        Self { bytes, position }
    }

    /// More than 8 `bits` count as 8.
    pub(crate) fn take(&mut self, bits: u8) -> u32 {
        let bits = bits.min(8);
        let field = bits_at(self.bytes, self.position) & ((1 << bits) - 1);
        self.position += usize::from(bits);
        field
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.position / 8 >= self.bytes.len()
    }
}
