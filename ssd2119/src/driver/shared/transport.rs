//! What the driver asks of a bus, and how the buses with a lent buffer do it.

use super::flavor;
use crate::bus::{
    ErrorType,
    staging::{self, Staging},
};

/// Indexes, registers and pixels. A pixel is `N` bus words, and is never split between transfers.
#[flavor(AFIT)]
#[allow(async_fn_in_trait, reason = "sealed, so `Send` shows through")]
pub trait Transport: ErrorType {
    /// Data bits in a bus word.
    const BITS: u8;

    /// Whether the lent buffer is long enough. Nothing else is called unless it is.
    fn has_room(&mut self) -> bool;

    /// Selects a register.
    async fn send_index(&mut self, index: u8) -> Result<(), Self::Error>;

    /// Writes a register.
    async fn send_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error>;

    /// Writes a register no later than the next index. At most six are queued.
    #[inline(always)]
    async fn queue_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error> {
        self.send_register(index, value).await
    }

    /// Sends one pixel `count` times.
    async fn send_repeated<const N: usize>(
        &mut self,
        pixel: [u32; N],
        count: u32,
    ) -> Result<(), Self::Error>;

    /// Takes at most `count` pixels and sends them. Returns how many there were.
    async fn send_pixels<const N: usize>(
        &mut self,
        pixels: impl Iterator<Item = [u32; N]>,
        count: u32,
    ) -> Result<u32, Self::Error>;

    /// Sends ready-packed pixels on a bus of 8 bits.
    async fn send_bytes<const N: usize>(&mut self, pixels: &[[u8; N]]) -> Result<(), Self::Error> {
        let words = pixels.iter().map(|pixel| pixel.map(u32::from));
        self.send_pixels(words, pixels.len() as u32).await.map(drop)
    }
}

/// A bus that can send what it has staged.
#[flavor(AFIT)]
pub(super) trait Buffered: Staging + ErrorType + Sized {
    /// Sends the first `len` elements of the buffer as data.
    async fn send_buffer(&mut self, len: usize) -> Result<(), Self::Error>;

    /// [`Transport::send_repeated`]: the buffer is filled once and sent as often as needed.
    #[inline]
    async fn repeat_buffered<const N: usize>(
        &mut self,
        pixel: [u32; N],
        count: u32,
    ) -> Result<(), Self::Error> {
        let staged = staging::repeat(self, pixel, count);
        let len = self.encode(staged * N);
        let mut left = count;
        while left > staged as u32 {
            self.send_buffer(len).await?;
            left -= staged as u32;
        }
        if Self::ENCODES_IN_PLACE {
            staging::repeat(self, pixel, left);
        }
        let len = self.encode(left as usize * N);
        self.send_buffer(len).await
    }

    /// [`Transport::send_pixels`], a bufferful at a time.
    #[inline]
    async fn send_buffered<const N: usize>(
        &mut self,
        mut pixels: impl Iterator<Item = [u32; N]>,
        count: u32,
    ) -> Result<u32, Self::Error> {
        let mut sent = 0;
        loop {
            let (staged, exhausted) = staging::gather(self, &mut pixels, count - sent);
            if staged > 0 {
                let len = self.encode(staged * N);
                self.send_buffer(len).await?;
            }
            sent += staged as u32;
            if exhausted || sent == count {
                return Ok(sent);
            }
        }
    }
}
