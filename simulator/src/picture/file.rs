//! Pictures as PNG files.

use super::Picture;
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use std::{
    error::Error,
    fmt, fs,
    io::BufReader,
    path::{Path, PathBuf},
};

type Cause = Box<dyn Error + Send + Sync>;

/// Keeps a damaged header from asking for gigabytes.
const MOST_PIXELS: u64 = 1 << 26;
const MOST_PIPED_MIB: u64 = 256;

impl Picture {
    /// Writes the picture as an 8-bit RGB PNG.
    ///
    /// # Errors
    ///
    /// If the file cannot be written, or the picture has no pixels.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), PictureError> {
        let path = path.as_ref();
        let write = || Ok(fs::write(path, self.encode()?)?);
        write().map_err(|cause| PictureError {
            action: "write",
            path: path.into(),
            cause,
        })
    }

    /// Reads a PNG of any color type. Transparency is dropped.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is not a PNG, or has over 2<sup>26</sup> pixels.
    pub fn load_png(path: impl AsRef<Path>) -> Result<Self, PictureError> {
        let path = path.as_ref();
        let read = || Self::decode(crate::file::open(path, MOST_PIPED_MIB)?.into_inner());
        read().map_err(|cause| PictureError {
            action: "read",
            path: path.into(),
            cause,
        })
    }

    fn encode(&self) -> Result<Vec<u8>, Cause> {
        let samples: Vec<u8> = self
            .pixels
            .iter()
            .flat_map(|color| [color.r(), color.g(), color.b()])
            .collect();
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.size.width, self.size.height);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&samples)?;
        writer.finish()?;
        Ok(file)
    }

    fn decode(file: fs::File) -> Result<Self, Cause> {
        let mut decoder = png::Decoder::new(BufReader::new(file));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info()?;
        let (width, height) = reader.info().size();
        let length = reader
            .output_buffer_size()
            .filter(|_| u64::from(width) * u64::from(height) <= MOST_PIXELS)
            .ok_or_else(|| format!("{width}x{height} pixels is too large"))?;
        let mut samples = vec![0; length];
        let frame = reader.next_frame(&mut samples)?;
        let pixels = samples[..frame.buffer_size()]
            .chunks_exact(frame.color_type.samples())
            .map(|pixel| match *pixel {
                [red, green, blue, ..] => Rgb888::new(red, green, blue),
                _ => Rgb888::new(pixel[0], pixel[0], pixel[0]),
            })
            .collect();
        Ok(Self {
            size: Size::new(frame.width, frame.height),
            pixels,
        })
    }
}

/// A PNG file that could not be read or written. The message names the file and the cause.
#[derive(Debug)]
pub struct PictureError {
    action: &'static str,
    path: PathBuf,
    cause: Cause,
}

impl fmt::Display for PictureError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "cannot {} the PNG {}: {}",
            self.action,
            self.path.display(),
            self.cause
        )
    }
}

impl Error for PictureError {}
