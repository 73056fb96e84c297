//! The picture of a glyph or an icon.

/// How much of each pixel is covered, row by row.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Mask {
    pub(crate) left: i32,
    pub(crate) top: i32,
    pub(crate) width: usize,
    pub(crate) pixels: Vec<u8>,
}

impl Mask {
    pub(crate) fn height(&self) -> usize {
        self.pixels.len().checked_div(self.width).unwrap_or(0)
    }

    pub(crate) fn rows(&self) -> std::slice::Chunks<'_, u8> {
        self.pixels.chunks(self.width.max(1))
    }

    /// Brings 8 bits of coverage down to `bits`, and drops the blank edges.
    pub(crate) fn reduced(mut self, bits: u8) -> Self {
        let full = (1 << bits) - 1;
        for pixel in &mut self.pixels {
            *pixel = ((u32::from(*pixel) * full + 127) / 255) as u8;
        }
        self.trimmed()
    }

    fn trimmed(&self) -> Self {
        let inked = (0..self.pixels.len()).filter(|&index| self.pixels[index] > 0);
        let (columns, rows): (Vec<_>, Vec<_>) = inked
            .map(|index| (index % self.width, index / self.width))
            .unzip();
        let (Some(&left), Some(&right)) = (columns.iter().min(), columns.iter().max()) else {
            return Self::default();
        };
        let kept = self.rows().take(rows[rows.len() - 1] + 1).skip(rows[0]);
        Self {
            left: self.left + left as i32,
            top: self.top + rows[0] as i32,
            width: right + 1 - left,
            pixels: kept.flat_map(|row| &row[left..=right]).copied().collect(),
        }
    }

    /// Each way to cut off an accent: the number of rows above, and the picture below.
    pub(crate) fn splits(&self) -> impl Iterator<Item = (usize, Self)> {
        (1..self.height() / 2).map(|rows| {
            let below = Self {
                top: self.top + rows as i32,
                pixels: self.pixels[rows * self.width..].to_vec(),
                ..*self
            };
            (rows, below.trimmed())
        })
    }
}

/// Packs pixels of `bits` each from the low bit up, with no padding between rows.
pub(crate) fn pack(pixels: &[u8], bits: u8) -> Vec<u8> {
    let bits = usize::from(bits);
    let mut bytes = vec![0; (pixels.len() * bits).div_ceil(8)];
    for position in 0..pixels.len() * bits {
        bytes[position / 8] |= (pixels[position / bits] >> (position % bits) & 1) << (position % 8);
    }
    bytes
}
