//! PNG, JPEG and BMP files.

use std::io::Cursor;

use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, RgbaImage};

const LARGEST: u32 = 16_384;

pub(super) fn decode(bytes: &[u8]) -> Result<RgbaImage, String> {
    const KINDS: &str = "use PNG, JPEG, BMP or SVG";
    let format = match image::guess_format(bytes) {
        Ok(ImageFormat::Jpeg) if is_cut_short(bytes) => return Err("is cut short".into()),
        Ok(format @ (ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::Bmp)) => format,
        Ok(other) => return Err(format!("{other:?} is not supported: {KINDS}")),
        Err(_) => return Err(format!("is no image of a known kind: {KINDS}")),
    };
    upright(ImageReader::with_format(Cursor::new(bytes), format)).map_err(|error| match error {
        ImageError::Limits(_) => format!("is past the limit of {LARGEST} pixels a side or 512 MiB"),
        ImageError::Unsupported(error) => format!("is not supported: {error}"),
        error => format!("is corrupt: {error}"),
    })
}

fn upright(mut reader: ImageReader<Cursor<&[u8]>>) -> Result<RgbaImage, ImageError> {
    let mut limits = Limits::default();
    (limits.max_image_width, limits.max_image_height) = (Some(LARGEST), Some(LARGEST));
    reader.limits(limits.clone());
    let mut decoder = reader.into_decoder()?;
    limits.reserve(decoder.total_bytes())?;
    let orientation = decoder.orientation()?;
    let mut picture = DynamicImage::from_decoder(decoder)?;
    picture.apply_orientation(orientation);
    Ok(picture.into_rgba8())
}

/// The decoder would fill the rest of such a JPEG with gray.
fn is_cut_short(jpeg: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xDA;
    const END_OF_IMAGE: [u8; 2] = [0xFF, 0xD9];
    // The segments before the scan may hold a thumbnail, which has an end of its own.
    let mut rest = &jpeg[2..];
    while let [0xFF, marker, high, low, ..] = *rest
        && marker != START_OF_SCAN
    {
        let length = match marker {
            0xFF => 1,
            _ => 2 + usize::from(u16::from_be_bytes([high, low])),
        };
        rest = rest.get(length..).unwrap_or_default();
    }
    !rest.windows(2).any(|pair| pair == END_OF_IMAGE)
}
