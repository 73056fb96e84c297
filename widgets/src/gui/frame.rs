//! A described frame, pulled band by band.

use core::marker::PhantomData;

use embedded_graphics_core::{draw_target::DrawTarget, primitives::Rectangle};

use super::{CapacityError, Error};
use crate::{
    canvas::{BandColor, Canvas},
    raster::{ImageSource, Scene, paint},
    scene::Tiles,
    ui::{Glass, State},
};

/// Painted pixels, ready for one windowed write.
#[derive(Clone, Copy, Debug)]
pub struct Band<'b, C> {
    area: Rectangle,
    bytes: &'b [u8],
    color: PhantomData<C>,
}

impl<'b, C: BandColor> Band<'b, C> {
    /// Where they go on the screen.
    pub fn area(&self) -> Rectangle {
        self.area
    }

    /// The pixels row by row, in the format that [`BandColor`] describes.
    pub fn bytes(&self) -> &'b [u8] {
        self.bytes
    }

    /// The pixels row by row.
    pub fn colors(&self) -> impl Iterator<Item = C> + use<'b, C> {
        self.bytes.chunks_exact(C::BYTES).map(C::from_band)
    }
}

/// The changes of one frame, not yet sent. No two of its bands overlap.
///
/// Until [`finish`](Self::finish) is called they count as unsent, so after a failed write or a
/// dropped future the next frame sends them again.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use ssd2119_widgets::{Gui, Theme};
///
/// let mut gui: Gui = Gui::new(Theme::DARK);
/// let mut buffer = [0; 2560];
/// let mut frame = gui.frame(Size::new(320, 240), 0, |ui| {
///     ui.label("Hello");
/// });
/// let mut sent = 0;
/// while let Some(band) = frame.next_band::<Rgb565>(&mut buffer) {
///     sent += band.bytes().len(); // or start a DMA transfer
/// }
/// frame.finish()?;
/// assert_eq!(sent, 320 * 240 * 2);
/// # Ok::<(), ssd2119_widgets::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "a frame does nothing until it is drawn"]
pub struct Frame<'g, S = ()> {
    scene: Scene<'g>,
    state: &'g mut State,
    /// What the glass will be once every band has reached it.
    outcome: Glass,
    progress: Progress,
    capacity: Result<(), CapacityError>,
    images: S,
}

#[derive(Clone, Copy, Debug)]
enum Progress {
    BandsLeft,
    BandTooSmall,
    AllPulled,
}

impl<'g> Frame<'g> {
    pub(crate) fn new(
        scene: Scene<'g>,
        state: &'g mut State,
        capacity: Result<(), CapacityError>,
    ) -> Self {
        state.tiles = Tiles::START;
        Self {
            scene,
            state,
            outcome: Glass::Whole,
            progress: Progress::BandsLeft,
            capacity,
            images: (),
        }
    }

    /// Has the frame's [`ExternalImage`](crate::ExternalImage)s read from `images`. Without this
    /// they are placeholders.
    pub fn with_images<S: ImageSource>(self, images: S) -> Frame<'g, S> {
        Frame {
            scene: self.scene,
            state: self.state,
            outcome: self.outcome,
            progress: self.progress,
            capacity: self.capacity,
            images,
        }
    }
}

impl<S: ImageSource> Frame<'_, S> {
    /// Paints the next band into `buffer`. Gives `None` when there are no more, or if `buffer`
    /// holds fewer than 32 pixels, which [`finish`](Self::finish) then reports.
    pub fn next_band<'b, C: BandColor>(&mut self, buffer: &'b mut [u8]) -> Option<Band<'b, C>> {
        let (area, bytes) = self.paint_next(buffer, C::BYTES)?;
        Some(Band {
            area,
            bytes,
            color: PhantomData,
        })
    }

    #[inline(never)]
    fn paint_next<'b>(
        &mut self,
        buffer: &'b mut [u8],
        pixel_bytes: usize,
    ) -> Option<(Rectangle, &'b [u8])> {
        let capacity = i32::try_from(buffer.len() / pixel_bytes).unwrap_or(i32::MAX);
        if capacity < Tiles::MIN_CAPACITY {
            self.progress = Progress::BandTooSmall;
            return None;
        }
        let Some(area) = self.state.tiles.next(self.state.damage.areas(), capacity) else {
            self.progress = Progress::AllPulled;
            return None;
        };
        if self.state.glass == Glass::Whole {
            self.state.glass = Glass::Torn;
        }
        let bytes = buffer.get_mut(..(area.width() * area.height()) as usize * pixel_bytes)?;
        paint(
            self.scene,
            &mut Canvas::new(bytes, area, pixel_bytes),
            &mut self.images,
        );
        Some((area.into(), bytes))
    }

    /// Notes that the display shows nothing, whatever is sent to it.
    #[cfg(feature = "ssd2119")]
    pub(crate) fn unseen(&mut self) {
        (self.state.glass, self.outcome) = (Glass::Dark, Glass::Dark);
    }

    /// Has the whole screen sent. No band must have been pulled.
    #[cfg(all(feature = "ssd2119", feature = "st1633"))]
    pub(crate) fn invalidate(&mut self) {
        self.state.damage.add_all();
    }

    /// Says that every band has reached the screen. If some were never pulled, the next frame
    /// sends all of them again.
    ///
    /// # Errors
    /// If the band buffer was too small, or the screen did not fit.
    pub fn finish(self) -> Result<(), Error> {
        match self.progress {
            Progress::BandsLeft => {}
            Progress::BandTooSmall => return Err(Error::BandTooSmall),
            Progress::AllPulled => {
                self.state.damage.clear();
                self.state.glass = self.outcome;
            }
        }
        Ok(self.capacity?)
    }

    /// Sends every band to `target`, and finishes.
    ///
    /// # Errors
    /// If the target fails, and as for [`finish`](Self::finish).
    pub fn draw<D>(mut self, target: &mut D, band: &mut [u8]) -> Result<(), Error<D::Error>>
    where
        D: DrawTarget<Color: BandColor>,
    {
        let corner = target.bounding_box().top_left;
        while let Some(band) = self.next_band(band) {
            let area = Rectangle::new(corner + band.area.top_left, band.area.size);
            target
                .fill_contiguous(&area, band.colors())
                .map_err(Error::Display)?;
        }
        self.finish().map_err(Error::widen)
    }
}
