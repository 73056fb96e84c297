//! Turning shapes into the pixels of one band.

pub(crate) mod arc;
pub(crate) mod bars;
mod bitmap;
mod disc;
mod drawable_image;
pub(crate) mod gradient;
mod icon;
mod image;
pub(crate) mod polyline;
pub(crate) mod recording;
pub(crate) mod rect;
mod shape;
pub(crate) mod text;
#[cfg(feature = "text-style")]
mod text_style;

pub use icon::Icon;
pub use image::{ExternalImage, Image, ImageSource, StaticImage};
pub(crate) use shape::{Art, Figure, Item, Manner, Scene, Shape};
#[cfg(feature = "text-style")]
pub use text_style::FontStyle;

use crate::{canvas::Canvas, geometry::Area};

pub(crate) fn paint(scene: Scene<'_>, canvas: &mut Canvas<'_>, images: &mut dyn ImageSource) {
    let band = canvas.band();
    let first = scene
        .shapes
        .iter()
        .rposition(|shape| hides(shape, band))
        .unwrap_or(0);
    for shape in &scene.shapes[first..] {
        if !shape.bounds.overlaps(&band) {
            continue;
        }
        let item = scene.item(shape);
        canvas.set_clip(item.bounds());
        let ink = canvas.plain_ink(shape.color);
        canvas.set_fade((shape.manner == Manner::Faded).then_some(ink));
        let frame = item.frame();
        if let Some(radius) = shape.art.solid_radius() {
            rect::fill(canvas, frame, radius.into(), ink);
        }
        match shape.art {
            Art::Rect {
                stroke: 0,
                opacity: u8::MAX,
                ..
            } => {}
            Art::Rect {
                stroke: 0, opacity, ..
            } => canvas.shade(ink, opacity.into()),
            Art::Rect { radius, stroke, .. } => {
                rect::outline(canvas, frame, radius.into(), stroke.into(), ink);
            }
            Art::Panel { radius, edge } => {
                rect::outline(canvas, frame, radius.into(), 1, canvas.plain_ink(edge));
            }
            Art::Text(font, _) => text::paint(canvas, font, item.data, frame.top_left(), ink),
            Art::Figure(figure) => figure.paint(canvas, item, images),
            Art::Lettered(paint, font) => paint(canvas, item, font),
            Art::Custom(paint) => paint(canvas, frame, item.data),
        }
    }
}

/// Whether nothing under `shape` shows anywhere in `band`.
#[inline(never)]
fn hides(shape: &Shape, band: Area) -> bool {
    shape.art.solid_radius().is_some_and(|radius| {
        shape.bounds.covers(&band)
            && rect::is_clear_of_corners(band, shape.frame.unpack(), radius.into())
    })
}
