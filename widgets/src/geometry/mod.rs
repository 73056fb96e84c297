//! Areas, and lists of them.

mod area;
mod damage;
mod packed;
pub(crate) mod shift;

pub use area::Area;
pub(crate) use area::length;
pub(crate) use damage::Damage;
pub(crate) use packed::{PackedArea, PackedPoint};
