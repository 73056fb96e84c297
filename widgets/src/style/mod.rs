//! The built-in looks.

pub mod fonts;
pub mod icons;
mod motion;
mod theme;

pub use motion::Motion;
pub(crate) use motion::{EASE_MS, Give, Push, stretch, to_go};
pub use theme::Theme;
