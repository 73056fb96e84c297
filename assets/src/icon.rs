//! Icons, which keep only their shape and take the color of the text around them.

use crate::{
    Error, Source,
    mask::{Mask, pack},
};

const BITS: u8 = 4;

/// How to make an `ssd2119_widgets::Icon`: a square of up to 255 pixels. Controls are made for 24.
#[derive(Clone, Debug)]
#[must_use]
pub struct Icon {
    drawing: Drawing,
    size: u32,
    pub(crate) character: Option<char>,
}

#[derive(Clone, Debug)]
enum Drawing {
    #[cfg(feature = "svg")]
    Svg(Source),
    #[cfg(feature = "fonts")]
    Glyph(crate::Face, char),
}

impl Icon {
    /// Whatever an SVG file paints, in any color.
    #[cfg(feature = "svg")]
    pub fn svg(file: impl Into<Source>, size: u32) -> Self {
        Self {
            drawing: Drawing::Svg(file.into()),
            size,
            character: None,
        }
    }

    /// A glyph of an icon font. In text it keeps that [`character`](Self::character).
    #[cfg(feature = "fonts")]
    pub fn glyph(face: impl Into<crate::Face>, character: char, size: u32) -> Self {
        Self {
            drawing: Drawing::Glyph(face.into(), character),
            size,
            character: Some(character),
        }
    }

    /// Sets the character that stands for it in text, and that the icon formats as. U+E000 to
    /// U+EFFF are free; the built-in icons start at U+F700.
    pub fn character(mut self, character: char) -> Self {
        self.character = Some(character);
        self
    }

    /// The bytes for `ssd2119_widgets::Icon::from_bytes`.
    ///
    /// # Errors
    /// If the file is missing or corrupt, it draws nothing, or the size is past the limit.
    pub fn convert(&self) -> Result<Vec<u8>, Error> {
        let mask = self.mask(BITS)?;
        let mut bytes = vec![b'S', b'C', 1, self.size as u8];
        bytes.extend(u32::from(self.character.unwrap_or('\u{FFFD}')).to_le_bytes());
        bytes.extend([mask.left as u8, mask.top as u8]);
        bytes.extend([mask.width as u8, mask.height() as u8]);
        bytes.extend(pack(&mask.pixels, BITS));
        Ok(bytes)
    }

    pub(crate) fn size(&self) -> u32 {
        self.size
    }

    pub(crate) fn source(&self) -> &Source {
        match self.drawing {
            #[cfg(feature = "svg")]
            Drawing::Svg(ref source) => source,
            #[cfg(feature = "fonts")]
            Drawing::Glyph(ref face, _) => &face.source,
        }
    }

    /// The picture, placed from the corner of its square.
    pub(crate) fn mask(&self, bits: u8) -> Result<Mask, Error> {
        let source = self.source();
        source.check_size(self.size, u8::MAX.into())?;
        let bytes = source.read()?;
        let pixels: Vec<u8> = match self.drawing {
            #[cfg(feature = "svg")]
            Drawing::Svg(_) => {
                let colors = crate::svg::Svg::parse(source, &bytes)?.render(self.size, self.size);
                colors.iter().map(|&[.., alpha]| alpha).collect()
            }
            #[cfg(feature = "fonts")]
            Drawing::Glyph(ref face, character) => face.open(&bytes)?.icon(character, self.size)?,
        };
        let whole = Mask {
            width: self.size as usize,
            pixels,
            ..Mask::default()
        };
        let mask = whole.reduced(bits);
        if mask.pixels.is_empty() {
            return Err(source.error("the icon is blank"));
        }
        Ok(mask)
    }
}
