//! From shapes on the screen to the register writes that aim at them. There is no I/O here.

mod area;
mod batch;
mod mapping;
mod window;

pub(crate) use area::{Area, Clip, skip};
pub(crate) use batch::{Batch, Shapes};
pub(crate) use mapping::Mapping;
pub(crate) use window::{Bounds, Window};
