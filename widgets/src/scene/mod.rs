//! What a frame shows, as a list of shapes, and which pixels differ from the frame before.

mod diff;
mod tiles;
mod writer;

pub(crate) use diff::diff;
pub(crate) use tiles::Tiles;
pub(crate) use writer::{LAYERS, SceneWriter};
