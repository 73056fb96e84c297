//! The saved form of a calibration. Every later release must still read it.

use core::fmt;

use crc::{CRC_32_ISO_HDLC, Crc, NoTable};

use super::{Axis, Calibration};

const MAGIC: [u8; 3] = *b"RTC";
const VERSION: u8 = 1;
const CHECKSUM: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC);

/// The format is a row of 32-bit words, of which the last is the checksum.
const WORDS: usize = 9;
const CHECKED_LEN: usize = 4 * (WORDS - 1);

impl Calibration {
    /// The length of a saved calibration.
    pub const LEN: usize = 4 * WORDS;

    /// The bytes to keep in flash or EEPROM. All numbers are little-endian.
    ///
    /// | Offset | Type | Content |
    /// |---|---|---|
    /// | 0 | 3 bytes | `RTC` |
    /// | 3 | `u8` | Version: 1 |
    /// | 4 | 2 × `u16` | Width and height of the glass |
    /// | 8 | 3 × `i32` | A, B and C for x |
    /// | 20 | 3 × `i32` | A, B and C for y |
    /// | 32 | `u32` | CRC-32 (as in zlib) of the bytes before it |
    ///
    /// A coordinate is `((A * raw.x + B * raw.y) / 65536 + C) / 65536`, to the nearest pixel.
    pub fn to_bytes(&self) -> [u8; Self::LEN] {
        let Self { x, y } = self;
        let [r, t, c] = MAGIC;
        let words: [[u8; 4]; WORDS - 1] = [
            [r, t, c, VERSION],
            (u32::from(x.pixels) | u32::from(y.pixels) << 16).to_le_bytes(),
            x.per_raw_x.to_le_bytes(),
            x.per_raw_y.to_le_bytes(),
            x.offset.to_le_bytes(),
            y.per_raw_x.to_le_bytes(),
            y.per_raw_y.to_le_bytes(),
            y.offset.to_le_bytes(),
        ];
        let mut bytes = [0; Self::LEN];
        let (checked, checksum) = bytes.split_at_mut(CHECKED_LEN);
        checked.copy_from_slice(words.as_flattened());
        checksum.copy_from_slice(&CHECKSUM.checksum(checked).to_le_bytes());
        bytes
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote. Bytes after it are ignored, so a whole page
    /// of flash may be passed.
    ///
    /// # Errors
    ///
    /// Any [`LoadError`]. The cure for each is to calibrate again.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, LoadError> {
        let (words, _) = bytes.as_chunks::<4>();
        let words = words.first_chunk::<WORDS>().ok_or(LoadError::TooShort)?;
        let [
            [magic @ .., version],
            size,
            xa,
            xb,
            xc,
            ya,
            yb,
            yc,
            checksum,
        ] = *words;
        if *words == [[0x00; 4]; WORDS] || *words == [[0xFF; 4]; WORDS] {
            return Err(LoadError::Blank);
        }
        if magic != MAGIC {
            return Err(LoadError::Damaged);
        }
        if version != VERSION {
            return Err(LoadError::UnknownVersion(version));
        }
        let axis = |pixels, a, b, c| Axis {
            pixels: u16::from_le_bytes(pixels),
            per_raw_x: i32::from_le_bytes(a),
            per_raw_y: i32::from_le_bytes(b),
            offset: i32::from_le_bytes(c),
        };
        let x = axis([size[0], size[1]], xa, xb, xc);
        let y = axis([size[2], size[3]], ya, yb, yc);
        let intact = u32::from_le_bytes(checksum) == CHECKSUM.checksum(&bytes[..CHECKED_LEN]);
        if !intact || x.pixels == 0 || y.pixels == 0 {
            return Err(LoadError::Damaged);
        }
        Ok(Self { x, y })
    }
}

/// Why bytes hold no calibration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LoadError {
    /// There are fewer than [`Calibration::LEN`] bytes.
    TooShort,
    /// The bytes are all 0xFF or all 0x00: nothing has been saved.
    Blank,
    /// The bytes have changed since they were saved, or are something else.
    Damaged,
    /// This release does not know the format's version.
    UnknownVersion(u8),
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooShort => write!(f, "a saved calibration needs {} bytes", Calibration::LEN),
            Self::Blank => f.write_str("no calibration has been saved"),
            Self::Damaged => f.write_str("the saved calibration is damaged"),
            Self::UnknownVersion(version) => {
                write!(
                    f,
                    "the saved calibration has version {version}, which is not known"
                )
            }
        }
    }
}

impl core::error::Error for LoadError {}
