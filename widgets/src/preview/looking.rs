//! What a harness shows.

use std::{path::Path, string::String, vec::Vec};

use embedded_graphics_core::geometry::Point;
use ssd2119::{Orientation, Rotation};
use ssd2119_simulator::{GLASS_SIZE, Picture};

use super::{Error, Harness};
use crate::{geometry::Area, raster::Art};

/// Where a point of the screen, or the nearest one on it, lies on the glass.
pub(super) fn to_glass(orientation: Orientation, point: Point) -> Point {
    let last = Point::new(-1, -1) + orientation.size();
    let Point { x, y } = point.component_max(Point::zero()).component_min(last);
    let x = if orientation.mirrored { last.x - x } else { x };
    let Point {
        x: right,
        y: bottom,
    } = Point::new(-1, -1) + GLASS_SIZE;
    match orientation.rotation {
        Rotation::Deg0 => Point::new(x, y),
        Rotation::Deg90 => Point::new(right - y, x),
        Rotation::Deg180 => Point::new(right - x, bottom - y),
        Rotation::Deg270 => Point::new(y, bottom - x),
    }
}

impl<S, const SHAPES: usize, const BYTES: usize> Harness<'_, S, SHAPES, BYTES> {
    /// What the model's glass shows, turned so that the screen is upright.
    pub fn picture(&self) -> Picture {
        let (glass, orientation) = (self.display_model().glass(), self.config.orientation);
        Picture::from_fn(orientation.size(), |point| {
            glass
                .pixel(to_glass(orientation, point))
                .unwrap_or_default()
        })
    }

    /// Compares [`picture`](Self::picture) with a PNG, pixel for pixel.
    ///
    /// # Errors
    /// If they differ or there is no such file. The screen is then saved as `NAME.actual.png`.
    pub fn compare_png(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let (path, picture) = (path.as_ref(), self.picture());
        let difference = match path.exists() {
            true => match picture.diff(&Picture::load_png(path)?) {
                None => return Ok(()),
                difference => difference,
            },
            false => None,
        };
        let actual = path.with_extension("actual.png");
        picture.save_png(&actual)?;
        Err(Error::Mismatch { difference, actual })
    }

    /// Each line of text in the last frame, back to front, and each character key of a keyboard.
    pub fn texts(&self) -> Vec<String> {
        self.lines().into_iter().map(|(text, _)| text).collect()
    }

    /// Where the frontmost of [`texts`](Self::texts) that equals `text` is.
    ///
    /// # Errors
    /// If there is none.
    pub fn find(&self, text: &str) -> Result<Area, Error> {
        let found = self.lines().into_iter().rfind(|(line, _)| line == text);
        found
            .map(|(_, area)| area)
            .ok_or_else(|| Error::TextNotFound {
                wanted: text.into(),
                in_sight: self.texts(),
            })
    }

    fn lines(&self) -> Vec<(String, Area)> {
        let (scene, _) = self.gui.inspect();
        let mut lines = Vec::new();
        for item in scene.shapes.iter().map(|shape| scene.item(shape)) {
            match item.shape.art {
                Art::Text(..) => {
                    lines.push((String::from_utf8_lossy(item.data).into(), item.bounds()))
                }
                Art::Lettered(..) => {
                    lines.extend(
                        crate::widgets::character_keys(item)
                            .map(|(key, area, _)| (key.into(), area)),
                    );
                }
                _ => {}
            }
        }
        lines
    }
}
