//! Buses that gather pixels in a lent buffer and send them a slice at a time.

/// The buffer side of such a bus.
pub(crate) trait Staging {
    /// An element of the buffer.
    type Word: Copy;

    /// Whether [`Self::encode`] overwrites the staged words.
    const ENCODES_IN_PLACE: bool = false;

    /// The element that sends these data bits.
    fn word(data: u32) -> Self::Word;

    /// The part of the buffer that pixels may be put in.
    fn room(&mut self) -> &mut [Self::Word];

    /// Makes `staged` words ready for the wire, and returns how many elements that takes.
    #[inline]
    fn encode(&mut self, staged: usize) -> usize {
        staged
    }
}

/// The most words that must be staged together: a 262k pixel, or a type A pair.
pub(crate) const LONGEST_PIXEL: usize = 3;

/// Stages up to `count` copies of a pixel, and returns how many fitted.
#[inline]
pub(crate) fn repeat<S: Staging, const N: usize>(
    bus: &mut S,
    pixel: [u32; N],
    count: u32,
) -> usize {
    /// Pixels stored together, so that the compiler can use wide stores.
    const GROUP: usize = 8;

    let pixel = pixel.map(S::word);
    let slots = slots(bus, count);
    let (groups, rest) = slots.as_chunks_mut::<GROUP>();
    groups.fill([pixel; GROUP]);
    rest.fill(pixel);
    slots.len()
}

/// Stages up to `count` pixels. Returns how many, and whether `pixels` has run out.
#[inline]
pub(crate) fn gather<S: Staging, const N: usize>(
    bus: &mut S,
    pixels: &mut impl Iterator<Item = [u32; N]>,
    count: u32,
) -> (usize, bool) {
    let slots = slots(bus, count);
    for (staged, slot) in slots.iter_mut().enumerate() {
        match pixels.next() {
            Some(pixel) => *slot = pixel.map(S::word),
            None => return (staged, true),
        }
    }
    (slots.len(), false)
}

#[inline]
fn slots<S: Staging, const N: usize>(bus: &mut S, count: u32) -> &mut [[S::Word; N]] {
    let (slots, _) = bus.room().as_chunks_mut();
    let wanted = usize::try_from(count)
        .unwrap_or(usize::MAX)
        .min(slots.len());
    &mut slots[..wanted]
}

/// The first `len` elements, with no panic to link in.
#[inline]
pub(crate) fn prefix<T>(buffer: &[T], len: usize) -> &[T] {
    buffer.get(..len).unwrap_or(buffer)
}
