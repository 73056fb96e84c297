//! SVG files.

use resvg::{
    tiny_skia::{Pixmap, Transform},
    usvg::{self, roxmltree},
};

use crate::{Error, Source};

pub(crate) struct Svg(usvg::Tree);

impl Svg {
    pub(crate) fn parse(source: &Source, bytes: &[u8]) -> Result<Self, Error> {
        let corrupt = |error: &dyn std::fmt::Display| source.error(format!("is no SVG: {error}"));
        let text = str::from_utf8(bytes).map_err(|error| corrupt(&error))?;
        let options = roxmltree::ParsingOptions {
            allow_dtd: true,
            ..Default::default()
        };
        let document =
            roxmltree::Document::parse_with_options(text, options).map_err(|e| corrupt(&e))?;
        // These would be left out in silence, or depend on the fonts of the machine that builds.
        for node in document.descendants() {
            match node.tag_name().name() {
                "text" if node.descendants().any(|part| part.is_text()) => {
                    return Err(source.error("holds <text>: convert the text to paths"));
                }
                "image" => return Err(source.error("holds an <image>: export it as a PNG")),
                _ => {}
            }
        }
        let tree = usvg::Tree::from_xmltree(&document, &usvg::Options::default());
        tree.map(Self).map_err(|error| corrupt(&error))
    }

    pub(crate) fn size(&self) -> (f32, f32) {
        (self.0.size().width(), self.0.size().height())
    }

    /// The drawing as large as fits, in the middle, as RGBA with the alpha multiplied in.
    pub(crate) fn render(&self, width: u32, height: u32) -> Vec<[u8; 4]> {
        let Some(mut pixmap) = Pixmap::new(width, height) else {
            return Vec::new();
        };
        let (own, wanted) = (self.size(), (width as f32, height as f32));
        let (mut across, mut down) = (wanted.0 / own.0, wanted.1 / own.1);
        // A margin that comes only from rounding the size would leave a translucent edge.
        let scale = across.min(down);
        if wanted.0 - own.0 * scale >= 1.0 || wanted.1 - own.1 * scale >= 1.0 {
            (across, down) = (scale, scale);
        }
        let (left, top) = (wanted.0 - own.0 * across, wanted.1 - own.1 * down);
        let transform = Transform::from_row(across, 0.0, 0.0, down, left / 2.0, top / 2.0);
        resvg::render(&self.0, transform, &mut pixmap.as_mut());
        pixmap.data().as_chunks().0.to_vec()
    }
}
