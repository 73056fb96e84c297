//! What the driver asks of a bus, and how the buses with a lent buffer do it.

use super::flavor;
use crate::bus::{ErrorType, staging::Staging};

/// Indexes, registers and pixels. A pixel is `N` bus words, and is never split between transfers.
#[flavor(AFIT)]
#[allow(async_fn_in_trait, reason = "sealed, so `Send` shows through")]
pub trait Transport: ErrorType {
    /// Data bits in a bus word.
    #[doc(hidden)]
    const BITS: u8;

    /// Whether the lent buffer is long enough. Nothing else is called unless it is.
    #[doc(hidden)]
    fn has_room(&mut self) -> bool;

    /// Selects a register.
    #[doc(hidden)]
    async fn send_index(&mut self, index: u8) -> Result<(), Self::Error>;

    /// Writes a register.
    #[doc(hidden)]
    async fn send_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error>;

    /// Writes a register no later than the next index. At most six are queued.
    #[inline(always)]
    #[doc(hidden)]
    async fn queue_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error> {
        self.send_register(index, value).await
    }

    /// Sends one pixel `count` times, which is once or more.
    #[doc(hidden)]
    async fn send_repeated<const N: usize>(
        &mut self,
        pixel: [u32; N],
        count: u32,
    ) -> Result<(), Self::Error>;

    /// Takes at most `count` pixels and sends them. Returns how many there were.
    #[doc(hidden)]
    async fn send_pixels<const N: usize>(
        &mut self,
        pixels: impl Iterator<Item = [u32; N]>,
        count: u32,
    ) -> Result<u32, Self::Error>;

    /// Sends pixels of `M` bytes each, which `words` turns into bus words.
    #[inline(always)]
    #[doc(hidden)]
    async fn send_slice<const M: usize, const N: usize>(
        &mut self,
        pixels: &[[u8; M]],
        words: impl Fn(&[u8; M]) -> [u32; N],
    ) -> Result<(), Self::Error> {
        let count = pixels.len() as u32;
        self.send_pixels(pixels.iter().map(words), count)
            .await
            .map(drop)
    }

    /// Sends ready-packed pixels on a bus of 8 bits.
    #[doc(hidden)]
    async fn send_bytes<const N: usize>(&mut self, pixels: &[[u8; N]]) -> Result<(), Self::Error> {
        self.send_slice(pixels, |pixel| pixel.map(u32::from)).await
    }
}

/// A bus that can send what it has staged.
#[flavor(AFIT)]
pub(super) trait Buffered<'a>: Staging<'a> + ErrorType {
    /// Sends the first `len` elements of the buffer as data.
    async fn send_buffer(&mut self, len: usize) -> Result<(), Self::Error>;

    /// Sends the first `len` elements `times` times.
    async fn resend_buffer(&mut self, len: usize, times: u32) -> Result<(), Self::Error> {
        for _ in 0..times {
            self.send_buffer(len).await?;
        }
        Ok(())
    }

    /// [`Transport::send_repeated`]: the buffer is filled once and sent as often as needed.
    #[inline(always)]
    async fn repeat_buffered<const N: usize>(
        &mut self,
        pixel: [u32; N],
        count: u32,
    ) -> Result<(), Self::Error> {
        let mut copies = count as usize;
        if self.fitting::<N>(count) as u32 != count {
            copies = self.send_full_buffers(pixel, count).await?;
        }
        self.stage_copies(pixel, copies);
        let len = self.encode(copies * N);
        self.send_buffer(len).await
    }

    /// Sends all but the last bufferful of `count` copies, and returns how many are left.
    #[inline(never)]
    async fn send_full_buffers<const N: usize>(
        &mut self,
        pixel: [u32; N],
        count: u32,
    ) -> Result<usize, Self::Error> {
        let copies = (self.room() / N).max(1);
        let times = (count - 1) / copies as u32;
        self.stage_copies(pixel, copies);
        let len = self.encode(copies * N);
        self.resend_buffer(len, times).await?;
        Ok((count - times * copies as u32) as usize)
    }

    /// [`Transport::send_pixels`], a bufferful at a time.
    #[inline(always)]
    async fn send_buffered<const N: usize>(
        &mut self,
        mut pixels: impl Iterator<Item = [u32; N]>,
        count: u32,
    ) -> Result<u32, Self::Error> {
        let mut left = count;
        loop {
            let wanted = self.fitting::<N>(left);
            let staged = self.stage(&mut pixels, wanted);
            if staged > 0 {
                let len = self.encode(staged * N);
                self.send_buffer(len).await?;
            }
            left -= staged as u32;
            if left == 0 || staged < wanted {
                return Ok(count - left);
            }
        }
    }
}
