//! The built-in looks.

pub mod fonts;
pub mod icons;
mod theme;

pub use theme::Theme;
