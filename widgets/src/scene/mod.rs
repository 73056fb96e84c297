//! What a frame shows, as a list of shapes, and which pixels differ from the frame before.

mod damage;
mod diff;
mod shape;
mod tiles;
mod writer;

pub(crate) use damage::Damage;
pub(crate) use diff::diff;
pub(crate) use shape::{Art, Figure, Item, Scene, Shape};
pub(crate) use tiles::Tiles;
pub(crate) use writer::{LAYERS, SceneWriter};
