//! Turning shapes into the pixels of one band.

pub(crate) mod arc;
mod canvas;
mod color;
mod disc;
mod icon;
mod image;
pub(crate) mod polyline;
pub(crate) mod recording;
pub(crate) mod rect;
mod shape;
pub(crate) mod text;

pub use canvas::Canvas;
pub use color::BandColor;
pub(crate) use color::mix;
pub use icon::Icon;
pub(crate) use shape::{Art, Figure, Item, Scene, Shape};

use crate::geometry::Area;

pub(crate) fn paint(scene: Scene<'_>, canvas: &mut Canvas<'_>) {
    let band = canvas.band();
    let first = scene
        .shapes
        .iter()
        .rposition(|shape| hides(shape, band))
        .unwrap_or(0);
    for shape in &scene.shapes[first..] {
        if !shape.bounds.get().overlaps(band) {
            continue;
        }
        let item = scene.item(shape);
        canvas.set_clip(item.bounds());
        let ink = canvas.ink(shape.color);
        match shape.art {
            Art::Rect {
                radius: 0,
                stroke: 0,
                opacity: u8::MAX,
            } => canvas.fill(item.frame(), ink),
            Art::Rect {
                radius,
                stroke: 0,
                opacity: u8::MAX,
            } => {
                rect::fill(canvas, item.frame(), radius.into(), ink);
            }
            Art::Rect {
                stroke: 0, opacity, ..
            } => canvas.shade(ink, opacity.into()),
            Art::Rect { radius, stroke, .. } => {
                rect::outline(canvas, item.frame(), radius.into(), stroke.into(), ink);
            }
            Art::Text(font) => text::paint(canvas, font, item.text(), item.frame().top_left(), ink),
            Art::Figure(figure) => figure.paint(canvas, item),
            Art::Lettered(paint, font) => paint(canvas, item, font),
            Art::Custom(paint) => paint(canvas, item.frame(), item.data),
        }
    }
}

/// Whether nothing under `shape` shows anywhere in `band`.
fn hides(shape: &Shape, band: Area) -> bool {
    match shape.art {
        Art::Rect {
            radius,
            stroke: 0,
            opacity: u8::MAX,
        } => {
            shape.bounds.get().covers(band)
                && shape.frame.get().inset(radius.into(), 0).covers(band)
        }
        _ => false,
    }
}
