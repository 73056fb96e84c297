//! Fonts: which glyphs to take, and from where.

mod encode;
mod face;
mod features;
mod kerning;
mod outline;
mod subset;

use std::{collections::BTreeMap, ops::RangeInclusive};

use encode::{Glyph, Typeface};
pub use face::Face;
use subset::Subset;

use crate::{Error, Icon, Source};

const LARGEST: u32 = 200;

/// How to make an `ssd2119_widgets::Font`: hinted, anti-aliased and kerned.
///
/// It holds a space and the characters that you ask for, or ASCII if you ask for none.
///
/// ```
/// use ssd2119_assets::{Face, Font};
///
/// let body = Font::new(Face::new("Inter.ttf").weight(450), 15)
///     .merge(Face::new("NotoSansCJK-Regular.ttc").index(2))
///     .range(' '..='ÿ')
///     .chars_of("translations/zh.json");
/// let reading = Font::new("Inter.ttf", 64).chars("-0123456789.°C").tabular_digits();
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Font {
    faces: Vec<Face>,
    size: u32,
    bits: u8,
    line_height: Option<u8>,
    tabular_digits: bool,
    subset: Subset,
    icons: Vec<Icon>,
}

impl Font {
    /// `face`, or a TTF, OTF or TTC file, at `size` pixels to the em. The limit is 200.
    pub fn new(face: impl Into<Face>, size: u32) -> Self {
        Self {
            faces: vec![face.into()],
            size,
            bits: 4,
            line_height: None,
            tabular_digits: false,
            subset: Subset::default(),
            icons: Vec::new(),
        }
    }

    /// Takes the characters that the faces so far lack from `face`.
    pub fn merge(mut self, face: impl Into<Face>) -> Self {
        self.faces.push(face.into());
        self
    }

    /// Asks for the characters of `text`.
    pub fn chars(mut self, text: &str) -> Self {
        self.subset.needed.extend(text.chars());
        self
    }

    /// Asks for the characters of a UTF-8 file, such as a translation. `\uXXXX` escapes count too.
    pub fn chars_of(mut self, file: impl Into<Source>) -> Self {
        self.subset.files.push(file.into());
        self
    }

    /// Asks for every printable character of `range`.
    pub fn range(mut self, range: RangeInclusive<char>) -> Self {
        self.subset.add_range(range);
        self
    }

    /// Takes those characters of `range` that the faces have.
    pub fn available(mut self, range: RangeInclusive<char>) -> Self {
        self.subset.optional.extend(range);
        self
    }

    /// Adds `icon` as the glyph of its [`character`](Icon::character), level with the capitals.
    pub fn icon(mut self, icon: Icon) -> Self {
        self.icons.push(icon);
        self
    }

    /// Sets the bits a pixel, from 1 to the default of 4. Large text looks as good with 3.
    pub fn bits(mut self, bits: u8) -> Self {
        self.bits = bits;
        self
    }

    /// Sets the distance between lines, in place of the first face's own.
    pub fn line_height(mut self, pixels: u8) -> Self {
        self.line_height = Some(pixels);
        self
    }

    /// Makes all digits equally wide, so that a reading stands still as it changes.
    pub fn tabular_digits(mut self) -> Self {
        self.tabular_digits = true;
        self
    }

    pub(crate) fn sources(&self) -> Vec<&Source> {
        let faces = self.faces.iter().map(|face| &face.source);
        let icons = self.icons.iter().map(Icon::source);
        faces.chain(&self.subset.files).chain(icons).collect()
    }

    /// The bytes for `ssd2119_widgets::Font::from_bytes`.
    ///
    /// # Errors
    /// If a file is missing, corrupt or of another kind, no face has a character that was asked
    /// for, or a size is past its limit.
    pub fn convert(&self) -> Result<Vec<u8>, Error> {
        let source = &self.faces[0].source;
        source.check_size(self.size, LARGEST)?;
        if !(1..=4).contains(&self.bits) {
            return Err(source.error(format!("bits must be 1 to 4, not {}", self.bits)));
        }
        let files = self.faces.iter().map(|face| face.source.read());
        let files = files.collect::<Result<Vec<_>, _>>()?;
        let faces = self.faces.iter().zip(&files);
        let faces = faces.map(|(face, file)| face.open(file));
        let faces = faces.collect::<Result<Vec<_>, _>>()?;

        let is_icon = |c| self.icons.iter().any(|icon| icon.character == Some(c));
        let has = |c| is_icon(c) || faces.iter().any(|face| face.has(c));
        let mut wanted = self.subset.resolve(source, !self.icons.is_empty(), has)?;
        wanted.retain(|&character| !is_icon(character));

        let mut typeface = Typeface {
            bits: self.bits,
            line_height: (self.line_height.map(i32::from))
                .unwrap_or_else(|| faces[0].line_height(self.size)),
            cap_height: 0,
            glyphs: BTreeMap::new(),
            kerning: BTreeMap::new(),
        };
        for (index, face) in faces.iter().enumerate() {
            let own;
            (own, wanted) = wanted.iter().partition(|&&character| face.has(character));
            let scaled = face.scaled(self.size)?;
            if index == 0 {
                typeface.cap_height = scaled.cap_height()?;
            }
            scaled.add_to(&mut typeface, &own, self.tabular_digits)?;
        }
        typeface.glyphs.entry(' ').or_insert_with(|| Glyph {
            mask: Default::default(),
            advance: self.size.div_ceil(4) as i32,
        });
        for icon in &self.icons {
            let unnamed = || (icon.source()).error("an icon in a font needs a character");
            let (mut mask, size) = (icon.mask(self.bits)?, icon.size() as i32);
            mask.top -= (size + typeface.cap_height + 1) / 2;
            mask.left += 1;
            let advance = size + 2;
            let character = icon.character.ok_or_else(unnamed)?;
            typeface.glyphs.insert(character, Glyph { mask, advance });
        }
        typeface.encode().map_err(|cause| source.error(cause))
    }
}
