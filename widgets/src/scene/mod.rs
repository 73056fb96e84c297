//! What a frame shows, as a list of shapes, and which pixels differ from the frame before.

mod diff;
mod memos;
#[cfg(all(feature = "ssd2119", feature = "st1633"))]
mod roll;
mod tiles;
mod writer;

pub(crate) use diff::diff;
pub(crate) use memos::recall;
#[cfg(all(feature = "ssd2119", feature = "st1633"))]
pub(crate) use roll::Roll;
pub(crate) use tiles::Tiles;
pub(crate) use writer::{FLOATING, LAYERS, SceneWriter};
