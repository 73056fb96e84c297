#![doc = include_str!("../README.md")]
// With no feature on, nothing can be converted and much of the code is unused.
#![cfg_attr(
    not(all(feature = "fonts", feature = "images", feature = "svg")),
    allow(unused)
)]

mod assets;
mod error;
#[cfg(feature = "fonts")]
mod font;
mod icon;
mod image;
mod mask;
mod source;
#[cfg(feature = "svg")]
mod svg;

pub use assets::Assets;
pub use error::Error;
#[cfg(feature = "fonts")]
pub use font::{Face, Font};
pub use icon::Icon;
pub use image::Image;
pub use source::Source;
