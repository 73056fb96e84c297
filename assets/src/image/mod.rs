//! Images: their size and colors.

#[cfg(feature = "images")]
mod decode;
mod encode;
mod pixels;

use pixels::Pixels;

use crate::{Error, Source};

const LARGEST: u32 = 2048;

/// How to make an `ssd2119_widgets::Image` from a PNG, JPEG, BMP or SVG file.
///
/// The result is RGB565 with 8 bits of alpha, at most 2,048 pixels a side. It is compressed if that
/// makes it smaller, as it does flat artwork.
///
/// ```
/// let photo = ssd2119_assets::Image::new("IMG_0042.JPG").fit(320, 240).dither();
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Image {
    source: Source,
    bounds: Option<(u32, u32)>,
    dither: bool,
}

impl Image {
    /// The picture at its own size, turned upright if it has an EXIF orientation.
    pub fn new(file: impl Into<Source>) -> Self {
        Self {
            source: file.into(),
            bounds: None,
            dither: false,
        }
    }

    /// Scales it up or down to the largest size within these pixels, keeping its proportions.
    pub fn fit(mut self, width: u32, height: u32) -> Self {
        self.bounds = Some((width, height));
        self
    }

    /// Hides the steps of RGB565 in photographs and gradients. Such an image hardly compresses.
    pub fn dither(mut self) -> Self {
        self.dither = true;
        self
    }

    pub(crate) fn source(&self) -> &Source {
        &self.source
    }

    /// The bytes for `ssd2119_widgets::Image::from_bytes`, or for a file on an SD card.
    ///
    /// # Errors
    /// If the file is missing, corrupt or of another kind, or the size is past the limit.
    pub fn convert(&self) -> Result<Vec<u8>, Error> {
        let pixels = self.load(&self.source.read()?)?;
        Ok(encode::encode(&pixels.to_rgb565(self.dither), pixels.width))
    }

    fn load(&self, bytes: &[u8]) -> Result<Pixels, Error> {
        let text = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
        if text.trim_ascii_start().starts_with(b"<") {
            #[cfg(not(feature = "svg"))]
            return Err(self.source.error("needs the feature `svg`"));
            #[cfg(feature = "svg")]
            {
                let svg = crate::svg::Svg::parse(&self.source, bytes)?;
                let (width, height) = self.size_for(svg.size())?;
                return Ok(Pixels::premultiplied(&svg.render(width, height), width));
            }
        }
        #[cfg(not(feature = "images"))]
        return Err(self.source.error("needs the feature `images`"));
        #[cfg(feature = "images")]
        {
            let picture = decode::decode(bytes).map_err(|cause| self.source.error(cause))?;
            let size = self.size_for((picture.width() as f32, picture.height() as f32))?;
            Ok(Pixels::scaled(picture.as_chunks().0, picture.width(), size))
        }
    }

    fn size_for(&self, (width, height): (f32, f32)) -> Result<(u32, u32), Error> {
        let scale = match self.bounds {
            Some((0, _) | (_, 0)) => return Err(self.source.error("cannot fit in 0 pixels")),
            Some((across, down)) => (across as f32 / width).min(down as f32 / height),
            None => 1.0,
        };
        let [width, height] = [width, height].map(|side| ((side * scale).round() as u32).max(1));
        self.source.check_size(width.max(height), LARGEST)?;
        Ok((width, height))
    }
}
