//! 3-wire SPI. A frame is nine bits: D/C, then a byte.

use embedded_hal::spi;
use heapless::Vec;

use super::{
    ErrorType,
    sealed::Sealed,
    staging::{Buffer, Staging, transaction_limit},
};
use crate::register::RAM;

/// The D/C bit of a frame.
const DATA: u16 = 1 << 8;

/// Eight frames fill nine bytes exactly.
const GROUP_FRAMES: usize = 8;
const GROUP_BYTES: usize = 9;
/// Whole groups that hold whole pixels of either depth.
const CHUNK_FRAMES: usize = 3 * GROUP_FRAMES;
const CHUNK_BYTES: usize = 3 * GROUP_BYTES;

#[inline]
pub(crate) fn register_frames(index: u8, value: u16) -> [u16; 3] {
    [index.into(), DATA | value >> 8, DATA | value & 0xFF]
}

/// 3-wire SPI (PS = 1110, and the set-up link of the RGB modes) on an SPI with 9-bit words.
///
/// Set the SPI to nine bits a word, mode 0 or 3, most significant bit first, at up to 13 MHz.
#[derive(Debug)]
pub struct Spi3<'a, SPI> {
    pub(crate) spi: SPI,
    pub(crate) buffer: Buffer<'a, u16>,
}

impl<'a, SPI> Spi3<'a, SPI> {
    /// Takes a blocking or async `SpiDevice<u16>` and a buffer that all pixels pass through:
    /// 256 words is a good size and 3 the least.
    pub fn new(spi: SPI, buffer: &'a mut [u16]) -> Self {
        Self {
            spi,
            buffer: Buffer::new(buffer),
        }
    }

    transaction_limit!("6, at two bytes a word");

    /// Gives back what [`Self::new`] took.
    pub fn release(self) -> (SPI, &'a mut [u16]) {
        (self.spi, self.buffer.release())
    }
}

impl<SPI> Sealed for Spi3<'_, SPI> {}

impl<SPI: spi::ErrorType> ErrorType for Spi3<'_, SPI> {
    type Error = SPI::Error;
}

impl<'a, SPI> Staging<'a> for Spi3<'a, SPI> {
    type Word = u16;

    fn word(data: u32) -> u16 {
        DATA | data as u16
    }

    fn buffer(&mut self) -> &mut Buffer<'a, u16> {
        &mut self.buffer
    }
}

/// 3-wire SPI (PS = 1110, and the set-up link of the RGB modes) on an ordinary 8-bit SPI.
///
/// Eight frames are packed into nine bytes. Each transaction is filled up to whole bytes by
/// repeating its first index frame, so the chip never sees part of a frame. Set the SPI to mode 0
/// or 3, most significant bit first, at up to 13 MHz.
#[derive(Debug)]
pub struct Spi3Packed<'a, SPI> {
    pub(crate) spi: SPI,
    pub(crate) buffer: Buffer<'a, u8>,
    /// Register writes that wait to share one transaction, and so its padding.
    queue: Vec<u16, CHUNK_FRAMES>,
}

impl<'a, SPI> Spi3Packed<'a, SPI> {
    /// Takes a blocking or async `SpiDevice` and a buffer that everything passes through:
    /// 540 bytes is a good size and 27 the least. A multiple of 27 is used in full.
    pub fn new(spi: SPI, buffer: &'a mut [u8]) -> Self {
        Self {
            spi,
            buffer: Buffer::new(buffer),
            queue: Vec::new(),
        }
    }

    transaction_limit!("27");

    /// Gives back what [`Self::new`] took.
    pub fn release(self) -> (SPI, &'a mut [u8]) {
        (self.spi, self.buffer.release())
    }

    /// The queue has room for the longest run of writes, which is six registers and an index.
    pub(crate) fn enqueue(&mut self, frames: &[u16]) {
        let _ = self.queue.extend_from_slice(frames);
    }

    /// Moves the queue and then `frames` into the buffer, and returns the length in bytes.
    pub(crate) fn encode_queue_and(&mut self, frames: &[u16]) -> usize {
        self.enqueue(frames);
        let queue = core::mem::take(&mut self.queue);
        let spare_index = queue.first().copied().unwrap_or_default();
        encode(self.buffer.overwrite(), queue.len(), spare_index, |_, i| {
            queue[i]
        })
    }
}

impl<SPI> Sealed for Spi3Packed<'_, SPI> {}

impl<SPI: spi::ErrorType> ErrorType for Spi3Packed<'_, SPI> {
    type Error = SPI::Error;
}

impl<'a, SPI> Staging<'a> for Spi3Packed<'a, SPI> {
    type Word = u8;

    fn word(data: u32) -> u8 {
        data as u8
    }

    fn buffer(&mut self) -> &mut Buffer<'a, u8> {
        &mut self.buffer
    }

    fn room(&mut self) -> usize {
        self.buffer.usable() / CHUNK_BYTES * CHUNK_FRAMES
    }

    /// Selecting the RAM again between two pixels does not move the counter, so that is the padding.
    fn encode(&mut self, staged: usize) -> usize {
        encode(self.buffer.overwrite(), staged, RAM.into(), |buffer, i| {
            DATA | u16::from(buffer[i])
        })
    }
}

/// Packs `count` frames into `buffer`, after as many `spare_index` frames as make whole bytes, and
/// returns the length. It works from the end, so `frame` may read its bytes from the same buffer.
fn encode(
    buffer: &mut [u8],
    count: usize,
    spare_index: u16,
    frame: impl Fn(&[u8], usize) -> u16,
) -> usize {
    let groups = count.div_ceil(GROUP_FRAMES);
    let padding = groups * GROUP_FRAMES - count;
    for group in (0..groups).rev() {
        let frames: [u16; GROUP_FRAMES] = core::array::from_fn(|i| {
            let position = (group * GROUP_FRAMES + i).checked_sub(padding);
            position.map_or(spare_index, |position| frame(buffer, position))
        });
        let bytes = &mut buffer[group * GROUP_BYTES..][..GROUP_BYTES];
        let mut carry = 0;
        for (i, frame) in frames.into_iter().enumerate() {
            bytes[i] = carry | (frame >> (i + 1)) as u8;
            carry = (frame << (7 - i)) as u8;
        }
        bytes[GROUP_FRAMES] = carry;
    }
    groups * GROUP_BYTES
}
