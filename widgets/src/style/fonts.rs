//! The built-in fonts: Helvetica from X11, covering Latin-1. Only those in use take flash.
//!
//! A product that ships them must carry this notice in its documentation:
//!
//! ```text
#![doc = include_str!("../../LICENSE-FONTS")]
//! ```

use u8g2_fonts::fonts as u8g2;

use crate::text::Font;

/// 10 point, for captions.
pub static SMALL: Font = Font::new::<u8g2::u8g2_font_helvR10_tf>();
/// 12 point, the themes' font.
pub static BODY: Font = Font::new::<u8g2::u8g2_font_helvR12_tf>();
/// 14 point bold, the themes' heading font.
pub static HEADING: Font = Font::new::<u8g2::u8g2_font_helvB14_tf>();
/// 24 point bold, for readings.
pub static LARGE: Font = Font::new::<u8g2::u8g2_font_helvB24_tf>();
