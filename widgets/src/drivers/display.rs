//! Bands to an SSD2119, with no copy.

use embedded_hal::digital::OutputPin;
use ssd2119::{Color, Ssd2119, bus::Bus};

use crate::{
    canvas::BandColor,
    gui::{Error, Frame},
    raster::ImageSource,
};

impl<S: ImageSource> Frame<'_, S> {
    /// Sends every band straight from `band` to the display's bus, and finishes. This is faster
    /// than [`draw`](Self::draw).
    ///
    /// # Errors
    /// If the display fails, and as for [`finish`](Self::finish).
    #[expect(clippy::type_complexity, reason = "each HAL's error is kept")]
    pub fn blit<B: Bus, C: Color + BandColor, RST: OutputPin>(
        mut self,
        display: &mut Ssd2119<B, C, RST>,
        band: &mut [u8],
    ) -> Result<(), Error<ssd2119::Error<B::Error, RST::Error>>> {
        if !display.is_showing() {
            self.unseen();
        }
        while let Some(band) = self.next_band::<C>(band) {
            display
                .blit(&band.area(), band.bytes())
                .map_err(Error::Display)?;
        }
        self.finish().map_err(Error::widen)
    }

    /// Like [`blit`](Self::blit), but paints into one half of `bands` while the other half is
    /// being sent. If the future is dropped, the next frame sends its bands again.
    ///
    /// # Errors
    /// If the display fails, and as for [`finish`](Self::finish).
    #[cfg(feature = "async")]
    pub async fn blit_async<B: ssd2119::bus::BusAsync, C: Color + BandColor, RST: OutputPin>(
        mut self,
        display: &mut ssd2119::Ssd2119Async<B, C, RST>,
        bands: &mut [u8],
    ) -> Result<(), Error<ssd2119::Error<B::Error, RST::Error>>> {
        if !display.is_showing() {
            self.unseen();
        }
        let (mut front, mut back) = bands.split_at_mut(bands.len() / 2);
        let mut paint = |buffer: &mut [u8]| {
            self.next_band::<C>(buffer)
                .map(|band| (band.area(), band.bytes().len()))
        };
        let mut ready = paint(front);
        while let Some((area, length)) = ready {
            // Addressing takes several short transfers. Painting must overlap the long one.
            let aimed = display.start_blit(&area).await.map_err(Error::Display)?;
            let sending = aimed.write(&front[..length]);
            let sent;
            (sent, ready) = embassy_futures::join::join(sending, async { paint(back) }).await;
            sent.map_err(Error::Display)?;
            core::mem::swap(&mut front, &mut back);
        }
        self.finish().map_err(Error::widen)
    }
}
