//! Images with transparency, and images that are not in flash.

use embedded_graphics_core::{
    geometry::{OriginDimensions, Size},
    image::ImageDrawable,
    pixelcolor::Rgb888,
};

use super::{
    Figure, Item,
    bitmap::{self, HEADER, LARGEST, Layout},
};
use crate::canvas::Canvas;

/// A picture in flash that `ssd2119-assets` made. It blends with what is under it, and painting a
/// part of it costs only that part.
///
/// ```
/// use ssd2119_widgets::{Image, Ui};
///
/// static FLAG: Image = Image::from_rgb565(&[0xFF, 0xFF, 0xF8, 0x00], 1);
///
/// fn screen(ui: &mut Ui) {
///     ui.image(&FLAG);
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Image {
    bytes: &'static [u8],
    layout: Option<Layout>,
}

impl Image {
    /// An image that `ssd2119-assets` made. Other bytes give a placeholder or wrong pixels, and
    /// never a panic.
    pub const fn from_bytes(bytes: &'static [u8]) -> Self {
        let layout = Layout::parse(bytes);
        Self { bytes, layout }
    }

    /// Rows of `width` RGB565 pixels, high byte first, and at most 8,192 a side. They are copied
    /// straight into the band, which is faster than an `ImageRawBE`.
    pub const fn from_rgb565(bytes: &'static [u8], width: u16) -> Self {
        let layout = match bytes.len().checked_div(2 * width as usize) {
            Some(height) => Layout::plain(width as u32, height as u32),
            None => None,
        };
        Self { bytes, layout }
    }
}

impl OriginDimensions for Image {
    fn size(&self) -> Size {
        let size = |layout: Layout| Size::new(layout.width.into(), layout.height.into());
        self.layout.map_or(Size::new_equal(24), size)
    }
}

impl Figure for Image {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, _: &mut dyn ImageSource) {
        bitmap::paint(
            canvas,
            item.frame(),
            self.layout,
            |offset, into: &mut [u8]| {
                into.copy_from_slice(self.bytes.get(offset..)?.get(..into.len())?);
                Some(())
            },
        );
    }
}

/// What [`Ui::image`](crate::Ui::image) shows: an [`Image`], or any embedded-graphics image, such
/// as an `ImageRaw` or a `tinybmp::Bmp`.
#[expect(
    private_bounds,
    reason = "only the toolkit says how an image is painted"
)]
pub trait StaticImage: OriginDimensions + Figure + 'static {}

impl StaticImage for Image {}
impl<T: ImageDrawable<Color: Into<Rgb888>> + Sync + 'static> StaticImage for T {}

/// Where the bytes of [`ExternalImage`]s come from while a frame is painted: RAM, an SD card or
/// external flash.
///
/// A slice of byte buffers is one, with the index as the id. Lend it to
/// [`Frame::with_images`](crate::Frame::with_images) or to the touch screen's `update_with_images`.
pub trait ImageSource {
    /// Fills `buffer` with the bytes of image `id` from `offset` on, and gives how many it read.
    /// With fewer than were asked for, the image shows as a placeholder.
    fn read(&mut self, id: u32, offset: usize, buffer: &mut [u8]) -> usize;
}

/// Has no images.
impl ImageSource for () {
    fn read(&mut self, _: u32, _: usize, _: &mut [u8]) -> usize {
        0
    }
}

impl<S: ImageSource + ?Sized> ImageSource for &mut S {
    fn read(&mut self, id: u32, offset: usize, buffer: &mut [u8]) -> usize {
        S::read(self, id, offset, buffer)
    }
}

impl<T: AsRef<[u8]>> ImageSource for [T] {
    fn read(&mut self, id: u32, offset: usize, buffer: &mut [u8]) -> usize {
        let image = self.get(id as usize).map(T::as_ref).unwrap_or_default();
        let rest = image.get(offset..).unwrap_or_default();
        let count = rest.len().min(buffer.len());
        buffer[..count].copy_from_slice(&rest[..count]);
        count
    }
}

/// A picture that is read from an [`ImageSource`], band by band. It takes nine `BYTES`.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use ssd2119_widgets::{ExternalImage, Gui, Theme};
///
/// let mut thumbnails = [[0u8; 32 * 32 * 2]; 4];
/// let (mut gui, mut band): (Gui, _) = (Gui::new(Theme::DAY), [0; 2560]);
/// let frame = gui.frame(Size::new(320, 240), 0, |ui| {
///     ui.external_image(ExternalImage::rgb565(2, Size::new(32, 32)));
/// });
/// let mut frame = frame.with_images(&mut thumbnails[..]);
/// while let Some(band) = frame.next_band::<Rgb565>(&mut band) {}
/// frame.finish()?;
/// # Ok::<(), ssd2119_widgets::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ExternalImage {
    id: u32,
    version: u32,
    size: Size,
    converted: bool,
}

impl ExternalImage {
    pub(crate) const FIGURE: &dyn Figure = &ExternalFigure;

    /// Rows of RGB565 pixels, high byte first, and at most 8,192 a side.
    pub const fn rgb565(id: u32, size: Size) -> Self {
        Self {
            id,
            version: 0,
            size,
            converted: false,
        }
    }

    /// A file that `ssd2119-assets` made, in the middle of a slot of `size` and clipped to it.
    pub const fn converted(id: u32, size: Size) -> Self {
        Self {
            converted: true,
            ..Self::rgb565(id, size)
        }
    }

    /// It is repainted when `version` changes. Change it whenever the bytes do, and to try again
    /// after a failed read.
    #[must_use]
    pub const fn version(self, version: u32) -> Self {
        Self { version, ..self }
    }

    pub(crate) fn to_bytes(self) -> [u8; 9] {
        let ([a, b, c, d], [e, f, g, h]) = (self.id.to_le_bytes(), self.version.to_le_bytes());
        [self.converted.into(), a, b, c, d, e, f, g, h]
    }
}

impl OriginDimensions for ExternalImage {
    fn size(&self) -> Size {
        // One past the limit, so that it is a placeholder and not a picture with wrong rows.
        self.size.component_min(Size::new_equal(LARGEST + 1))
    }
}

struct ExternalFigure;

impl Figure for ExternalFigure {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, images: &mut dyn ImageSource) {
        let ([converted, a, b, c, d, ..], frame) = (item.data, item.frame()) else {
            return;
        };
        let id = u32::from_le_bytes([*a, *b, *c, *d]);
        let mut read =
            |offset, into: &mut [u8]| (images.read(id, offset, into) == into.len()).then_some(());
        let mut header = [0; HEADER];
        let layout = match converted {
            0 => Layout::plain(frame.size().width, frame.size().height),
            _ => read(0, &mut header).and_then(|()| Layout::parse(&header)),
        };
        bitmap::paint(canvas, frame, layout, read);
    }
}
