//! One face of a font file, and its glyphs at a size.

use skrifa::{
    FontRef, GlyphId, MetadataProvider, Tag,
    charmap::Charmap,
    instance::{Location, Size},
    outline::{DrawSettings, Engine, HintingInstance, HintingOptions, SmoothMode},
    raw::FileRef,
};

use super::{
    encode::{Glyph, Typeface},
    features,
    outline::Outline,
};
use crate::{Error, Source};

/// A TTF, OTF or TTC file, with the choice of a face in it. Any path is one too.
#[derive(Clone, Debug)]
#[must_use]
pub struct Face {
    pub(crate) source: Source,
    index: u32,
    weight: Option<u16>,
}

impl Face {
    /// The first face of `file`, at its default weight.
    pub fn new(file: impl Into<Source>) -> Self {
        Self {
            source: file.into(),
            index: 0,
            weight: None,
        }
    }

    /// Picks a face of a collection, counting from 0.
    pub fn index(mut self, index: u32) -> Self {
        self.index = index;
        self
    }

    /// Picks the weight of a variable font: 400 is regular and 700 bold.
    pub fn weight(mut self, weight: u16) -> Self {
        self.weight = Some(weight);
        self
    }

    pub(crate) fn open<'a>(&'a self, bytes: &'a [u8]) -> Result<OpenFace<'a>, Error> {
        let fail = |cause: String| self.source.error(cause);
        if let Some(kind @ (b"wOFF" | b"wOF2")) = bytes.first_chunk() {
            let kind = if kind == b"wOFF" { "WOFF" } else { "WOFF2" };
            return Err(fail(format!("{kind} is not supported: use the TTF or OTF")));
        }
        let corrupt = |error| {
            fail(format!(
                "is no TTF, OTF or TTC font, or is corrupt: {error}"
            ))
        };
        let count = FileRef::new(bytes).map_err(corrupt)?.fonts().count();
        if self.index as usize >= count {
            return Err(fail(format!("has no face {}, only {count}", self.index)));
        }
        let font = FontRef::from_index(bytes, self.index).map_err(corrupt)?;
        for table in font.table_directory().table_records() {
            if u64::from(table.offset()) + u64::from(table.length()) > bytes.len() as u64 {
                return Err(fail(format!("is cut short in its {} table", table.tag())));
            }
        }
        if font.outline_glyphs().format().is_none() || !font.charmap().has_map() {
            return Err(fail("has no outlines, or no Unicode table".into()));
        }
        let weight = self
            .weight
            .map(|weight| (Tag::new(b"wght"), f32::from(weight)));
        if let Some((tag, weight)) = weight {
            let fixed = || fail("is not a variable font: use the file of that weight".into());
            let axis = font.axes().get_by_tag(tag).ok_or_else(fixed)?;
            let (least, most) = (axis.min_value(), axis.max_value());
            if !(least..=most).contains(&weight) {
                return Err(fail(format!("has weights {least} to {most}, not {weight}")));
            }
        }
        Ok(OpenFace {
            source: &self.source,
            location: font.axes().location(weight),
            charmap: font.charmap(),
            font,
        })
    }
}

impl<S: Into<Source>> From<S> for Face {
    fn from(file: S) -> Self {
        Self::new(file)
    }
}

pub(crate) struct OpenFace<'a> {
    source: &'a Source,
    font: FontRef<'a>,
    charmap: Charmap<'a>,
    location: Location,
}

impl OpenFace<'_> {
    fn glyph(&self, character: char) -> Option<GlyphId> {
        (self.charmap.map(character)).filter(|&glyph| glyph != GlyphId::NOTDEF)
    }

    pub(super) fn has(&self, character: char) -> bool {
        self.glyph(character).is_some()
    }

    pub(super) fn line_height(&self, size: u32) -> i32 {
        let metrics = self.font.metrics(Size::new(size as f32), &self.location);
        (metrics.ascent - metrics.descent + metrics.leading).round() as i32
    }

    fn advance(&self, glyph: GlyphId, size: Size) -> f32 {
        let metrics = self.font.glyph_metrics(size, &self.location);
        metrics.advance_width(glyph).unwrap_or_default()
    }

    fn draw(&self, glyph: GlyphId, settings: DrawSettings<'_>) -> Result<Outline, Error> {
        let corrupt = |cause: &dyn std::fmt::Display| {
            (self.source).error(format!("glyph {} is corrupt: {cause}", glyph.to_u32()))
        };
        let drawing = self.font.outline_glyphs().get(glyph);
        let drawing = drawing.ok_or_else(|| corrupt(&"it has no outline"))?;
        let mut outline = Outline::default();
        (drawing.draw(settings, &mut outline)).map_err(|error| corrupt(&error))?;
        if outline.bounds().iter().any(|edge| edge.abs() > 1024.0) {
            return Err(corrupt(&"it is far larger than the font"));
        }
        Ok(outline)
    }

    /// The coverage of a square of `side` pixels that the glyph's em fills.
    pub(crate) fn icon(&self, character: char, side: u32) -> Result<Vec<u8>, Error> {
        let missing = format!("has no glyph for U+{:04X}", character as u32);
        let glyph = (self.glyph(character)).ok_or_else(|| self.source.error(missing))?;
        let size = Size::new(side as f32);
        let outline = self.draw(glyph, DrawSettings::unhinted(size, &self.location))?;
        let metrics = self.font.metrics(size, &self.location);
        let middle = (self.advance(glyph, size), -metrics.ascent - metrics.descent);
        Ok(outline.in_square(side, (middle.0 / 2.0, middle.1 / 2.0)))
    }

    pub(super) fn scaled(&self, size: u32) -> Result<ScaledFace<'_>, Error> {
        // Only heights are hinted, which sharpens the lines of the text and keeps the letters' shapes.
        let options = HintingOptions {
            engine: Engine::Auto(None),
            target: SmoothMode::Light.into(),
        };
        let (outlines, em) = (self.font.outline_glyphs(), size as f32);
        let hinting = HintingInstance::new(&outlines, Size::new(em), &self.location, options)
            .map_err(|error| self.source.error(format!("is corrupt: {error}")))?;
        Ok(ScaledFace {
            face: self,
            em,
            hinting,
        })
    }
}

pub(super) struct ScaledFace<'a> {
    face: &'a OpenFace<'a>,
    em: f32,
    hinting: HintingInstance,
}

impl ScaledFace<'_> {
    fn outline(&self, glyph: GlyphId) -> Result<Outline, Error> {
        (self.face).draw(glyph, DrawSettings::hinted(&self.hinting, false))
    }

    pub(super) fn cap_height(&self) -> Result<i32, Error> {
        Ok(match self.face.glyph('H') {
            Some(glyph) => -self.outline(glyph)?.bounds()[1].round() as i32,
            None => (self.em * 0.72).round() as i32,
        })
    }

    /// Adds `characters`, and the kerning among them.
    pub(super) fn add_to(
        &self,
        typeface: &mut Typeface,
        characters: &[char],
        tabular_digits: bool,
    ) -> Result<(), Error> {
        let (face, size) = (self.face, Size::new(self.em));
        let is_tabular = |character: char| tabular_digits && character.is_ascii_digit();
        let glyph_of = |character| {
            let glyph = face.glyph(character)?;
            let tabular = is_tabular(character).then(|| features::tabular(&face.font, glyph));
            Some(tabular.flatten().unwrap_or(glyph))
        };
        // A face with no tabular digits gets its own, centered in the width of the widest.
        let digit_width = (('0'..='9').filter_map(glyph_of))
            .fold(0.0, |widest, digit| face.advance(digit, size).max(widest));

        let glyphs = characters.iter().filter_map(|&c| Some((c, glyph_of(c)?)));
        let mut glyphs: Vec<_> = glyphs.collect();
        for &(character, glyph) in &glyphs {
            let exact = face.advance(glyph, size);
            let advance = if is_tabular(character) {
                digit_width.round()
            } else {
                exact.round()
            };
            let shift = (advance - exact) / 2.0;
            let mask = self.outline(glyph)?.sharpest(shift, self.em);
            let (mask, advance) = (mask.reduced(typeface.bits), advance as i32);
            typeface.glyphs.insert(character, Glyph { mask, advance });
        }

        glyphs.retain(|&(character, _)| !is_tabular(character));
        let units = face.font.metrics(size, &face.location).units_per_em;
        let pairs = features::kerning(&face.font, &face.location, &glyphs);
        for (pair, amount) in pairs.map_err(|e| face.source.error(format!("bad kerning: {e}")))? {
            let pixels = (amount * size.linear_scale(units)).round() as i8;
            if pixels != 0 {
                typeface.kerning.insert(pair, pixels);
            }
        }
        Ok(())
    }
}
