//! Where the pixels of an image come from, and how they are packed on their way to the bus.
//!
//! Here and in the parallel buses, inlining is forced only in release builds. A debug build would keep
//! a copy of every format and pin for every call, and take minutes.

use core::marker::PhantomData;

use super::{Bus, flavor};
use crate::{
    Color, Layout,
    addressing::skip,
    packing::{self, Format},
};

/// What became of a request for pixels.
pub(super) struct Sent<C> {
    /// How many went out.
    pub(super) count: u32,
    /// One more that was taken but has no partner in a paired format.
    pub(super) unpaired: Option<C>,
}

/// The pixels of an image, row by row.
#[flavor(AFIT)]
pub(super) trait Source<C> {
    /// Passes over hidden pixels. Returns false if there are not that many.
    fn skip(&mut self, count: u64) -> bool;

    /// Sends the next `count` pixels, or as many as are left.
    async fn send<B: Bus>(
        &mut self,
        bus: &mut B,
        format: Format,
        count: u32,
    ) -> Result<Sent<C>, B::Error>;
}

/// Colors from an iterator, which may be short, too long or endless.
pub(super) struct Colors<I>(pub(super) I);

#[flavor(AFIT)]
impl<C: Color, I: Iterator<Item = C>> Source<C> for Colors<I> {
    #[inline]
    fn skip(&mut self, count: u64) -> bool {
        skip(&mut self.0, count)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    async fn send<B: Bus>(
        &mut self,
        bus: &mut B,
        format: Format,
        count: u32,
    ) -> Result<Sent<C>, B::Error> {
        let colors = &mut self.0;
        let count = match format {
            Format::TwoBytes => bus.send_pixels(colors.map(packing::two_bytes), count).await,
            Format::ThreeBytes => {
                bus.send_pixels(colors.map(packing::three_bytes), count)
                    .await
            }
            Format::Nine => bus.send_pixels(colors.map(packing::nine), count).await,
            Format::Sixteen => bus.send_pixels(colors.map(packing::sixteen), count).await,
            Format::Eighteen => bus.send_pixels(colors.map(packing::eighteen), count).await,
            Format::Sixteen262k(Layout::A) => return send_pairs(bus, colors, count).await,
            Format::Sixteen262k(layout) => {
                let pixels = colors.map(|color| packing::type_b_or_c(color, layout));
                bus.send_pixels(pixels, count).await
            }
        }?;
        Ok(Sent {
            count,
            unpaired: None,
        })
    }
}

#[flavor(AFIT)]
async fn send_pairs<B: Bus, C: Color>(
    bus: &mut B,
    colors: &mut impl Iterator<Item = C>,
    count: u32,
) -> Result<Sent<C>, B::Error> {
    let mut unpaired = None;
    let pairs = core::iter::from_fn(|| {
        unpaired = Some(colors.next()?);
        let second = colors.next()?;
        Some(packing::type_a(unpaired.take()?, second))
    });
    let sent = 2 * bus.send_pixels(pairs, count / 2).await?;
    if sent + 1 == count {
        unpaired = colors.next();
    }
    Ok(Sent {
        count: sent,
        unpaired,
    })
}

/// Ready-packed pixels, of which there are known to be enough.
pub(super) struct Packed<'a, C>(&'a [u8], PhantomData<C>);

impl<'a, C: Color> Packed<'a, C> {
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        Self(bytes, PhantomData)
    }

    fn take(&mut self, pixels: usize) -> &'a [u8] {
        self.0.split_off(..pixels * C::BYTES).unwrap_or_default()
    }
}

#[flavor(AFIT)]
impl<C: Color> Source<C> for Packed<'_, C> {
    fn skip(&mut self, count: u64) -> bool {
        self.take(count as usize);
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    async fn send<B: Bus>(
        &mut self,
        bus: &mut B,
        format: Format,
        count: u32,
    ) -> Result<Sent<C>, B::Error> {
        let bytes = self.take(count as usize);
        match format {
            Format::TwoBytes => bus.send_bytes(bytes.as_chunks::<2>().0).await,
            Format::ThreeBytes => bus.send_bytes(bytes.as_chunks::<3>().0).await,
            Format::Sixteen => {
                // One load and one byte swap serve two pixels.
                let (pairs, odd) = bytes.as_chunks();
                let words = |pair: &[u8; 4]| {
                    let both = u32::from_be_bytes(*pair);
                    [both >> 16, both & 0xFFFF]
                };
                bus.send_slice(pairs, words).await?;
                match *odd {
                    [high, low] => {
                        bus.send_repeated([u16::from_be_bytes([high, low]).into()], 1)
                            .await
                    }
                    _ => Ok(()),
                }
            }
            _ => {
                let mut colors = Colors(bytes.chunks_exact(C::BYTES).map(C::unpack));
                return colors.send(bus, format, count).await;
            }
        }?;
        Ok(Sent {
            count,
            unpaired: None,
        })
    }
}

/// Sends one color `count` times. In a paired format, `count` is even.
#[flavor(AFIT)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) async fn send_solid<B: Bus>(
    bus: &mut B,
    format: Format,
    color: impl Color,
    count: u32,
) -> Result<(), B::Error> {
    match format {
        Format::TwoBytes => bus.send_repeated(packing::two_bytes(color), count).await,
        Format::ThreeBytes => bus.send_repeated(packing::three_bytes(color), count).await,
        Format::Nine => bus.send_repeated(packing::nine(color), count).await,
        Format::Sixteen => bus.send_repeated(packing::sixteen(color), count).await,
        Format::Eighteen => bus.send_repeated(packing::eighteen(color), count).await,
        Format::Sixteen262k(Layout::A) => {
            bus.send_repeated(packing::type_a(color, color), count / 2)
                .await
        }
        Format::Sixteen262k(layout) => {
            bus.send_repeated(packing::type_b_or_c(color, layout), count)
                .await
        }
    }
}
