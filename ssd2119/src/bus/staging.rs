//! Buses that gather pixels in a lent buffer and send them a slice at a time.

/// The most words that must be staged together: a 262k pixel, or a type A pair.
pub(crate) const LONGEST_PIXEL: usize = 3;

/// What Linux's spidev takes, which is the lowest limit that a common HAL has for data in RAM.
const DEFAULT_TRANSACTION_BYTES: usize = 4096;

/// Gives a bus with a `buffer` its setting for the longest transaction.
macro_rules! transaction_limit {
    ($least:literal) => {
        /// Sets the most bytes that one transaction may carry, all its writes together.
        ///
        /// The default of 4,096 suits Linux and embassy-stm32. On embassy-nrf, a blit from flash
        /// needs 255. `usize::MAX` lifts the limit. Below
        #[doc = concat!($least, ", `init` returns [`BufferTooSmall`](crate::Error::BufferTooSmall).")]
        #[must_use]
        pub fn with_transaction_limit(mut self, bytes: usize) -> Self {
            self.buffer.set_limit(bytes);
            self
        }
    };
}

pub(crate) use transaction_limit;

/// A lent buffer, which remembers the color that it was last filled with: the next fill often has
/// the same.
#[derive(Debug)]
pub(crate) struct Buffer<'a, W> {
    words: &'a mut [W],
    /// The most words in one transaction.
    limit: usize,
    /// The buffer starts with this many copies of `pixel`.
    copies: usize,
    pixel: u64,
}

impl<'a, W> Buffer<'a, W> {
    pub(crate) fn new(words: &'a mut [W]) -> Self {
        Self {
            words,
            limit: DEFAULT_TRANSACTION_BYTES / size_of::<W>(),
            copies: 0,
            pixel: 0,
        }
    }

    pub(crate) fn release(self) -> &'a mut [W] {
        self.words
    }

    pub(crate) fn set_limit(&mut self, bytes: usize) {
        self.limit = bytes / size_of::<W>();
    }

    #[inline(always)]
    pub(crate) fn limit(&self) -> usize {
        self.limit
    }

    /// How many words both the buffer and a transaction hold.
    #[inline(always)]
    pub(crate) fn usable(&self) -> usize {
        self.words.len().min(self.limit)
    }

    /// The first `len` words, with no panic to link in.
    #[inline(always)]
    pub(crate) fn prefix(&self, len: usize) -> &[W] {
        &self.words[..len.min(self.words.len())]
    }

    #[inline(always)]
    pub(crate) fn overwrite(&mut self) -> &mut [W] {
        self.copies = 0;
        self.words
    }
}

/// The buffer side of such a bus.
pub(crate) trait Staging<'a> {
    /// An element of the buffer.
    type Word: Copy + 'a;

    /// The element that sends these data bits.
    fn word(data: u32) -> Self::Word;

    fn buffer(&mut self) -> &mut Buffer<'a, Self::Word>;

    /// How many words may be staged.
    #[inline(always)]
    fn room(&mut self) -> usize {
        self.buffer().usable()
    }

    /// Makes `staged` words ready for the wire, and returns how many elements that takes.
    #[inline(always)]
    fn encode(&mut self, staged: usize) -> usize {
        staged
    }

    /// How many of `count` pixels fit.
    #[inline(always)]
    fn fitting<const N: usize>(&mut self, count: u32) -> usize {
        usize::try_from(count)
            .unwrap_or(usize::MAX)
            .min(self.room() / N)
    }

    /// Stages `copies` of a pixel, which must fit.
    fn stage_copies<const N: usize>(&mut self, pixel: [u32; N], copies: usize) {
        // No word here is wider than 16 bits, and the leading 1 tells the lengths apart.
        let key = pixel
            .iter()
            .fold(1, |key, &word| key << 16 | u64::from(word));
        let buffer = self.buffer();
        if buffer.copies < copies || buffer.pixel != key {
            (buffer.copies, buffer.pixel) = (copies, key);
            fill(slots(buffer.words, copies), pixel.map(Self::word));
        }
    }

    /// Stages up to `count` pixels, which must fit. Returns how many there were.
    #[inline(always)]
    fn stage<const N: usize>(
        &mut self,
        pixels: &mut impl Iterator<Item = [u32; N]>,
        count: usize,
    ) -> usize {
        let slots = slots(self.buffer().overwrite(), count);
        let mut free = slots;
        while let [slot, rest @ ..] = free {
            let Some(pixel) = pixels.next() else {
                return count - 1 - rest.len();
            };
            *slot = pixel.map(Self::word);
            free = rest;
        }
        count
    }
}

#[inline(always)]
fn slots<W, const N: usize>(words: &mut [W], count: usize) -> &mut [[W; N]] {
    let (slots, _) = words.as_chunks_mut();
    let count = count.min(slots.len());
    &mut slots[..count]
}

#[inline(never)]
fn fill<W: Copy, const N: usize>(slots: &mut [[W; N]], pixel: [W; N]) {
    /// Pixels stored together, so that the compiler can use wide stores.
    const GROUP: usize = 8;

    let (groups, rest) = slots.as_chunks_mut::<GROUP>();
    groups.fill([pixel; GROUP]);
    rest.fill(pixel);
}
