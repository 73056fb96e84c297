//! The built-in fonts. Only those in use take flash.
//!
//! [`inter`] and [`inter_full`] are anti-aliased. The four at this level are one bit deep and the
//! smallest: Helvetica from X11, covering Latin-1. A product that ships those must carry this notice
//! in its documentation:
//!
//! ```text
#![doc = include_str!("../../LICENSE-FONTS")]
//! ```

use u8g2_fonts::fonts as u8g2;

use crate::text::Font;

/// 10 point, for captions.
pub static SMALL: Font = Font::new::<u8g2::u8g2_font_helvR10_tf>();
/// 12 point, the font of `Theme::LIGHT` and `Theme::DARK`.
pub static BODY: Font = Font::new::<u8g2::u8g2_font_helvR12_tf>();
/// 14 point bold, their heading font.
pub static HEADING: Font = Font::new::<u8g2::u8g2_font_helvB14_tf>();
/// 24 point bold, for readings.
pub static LARGE: Font = Font::new::<u8g2::u8g2_font_helvB24_tf>();

macro_rules! converted {
    ($set:literal, $($name:ident: $doc:literal,)*) => {$(
        #[doc = $doc]
        pub static $name: super::Font = super::Font::from_bytes(include_bytes!(concat!(
            "../../data/fonts/", $set, stringify!($name), ".bin"
        )));
    )*};
}

/// Inter, anti-aliased and kerned, with digits of one width. It covers Latin-1, its accents as
/// combining marks, and `– — ‘ ’ ‚ “ ” „ • … € ™ −`.
///
/// A product that ships these fonts or Lucide's icons must carry their notices:
///
/// ```text
#[doc = include_str!("../../LICENSE-INTER")]
#[doc = include_str!("../../LICENSE-LUCIDE")]
/// ```
pub mod inter {
    converted! { "",
        SMALL: "12 pixels, for captions.",
        BODY: "15 pixels, the font of `Theme::DAY` and `Theme::NIGHT`.",
        HEADING: "18 pixels semibold, their heading font.",
        LARGE: "32 pixels semibold, for readings.",
        READING: "48 pixels semibold, with only `0` to `9`, `+ - − . , : / % °` and `A C F V W Ω k m µ`.",
        ICONS: "The [`icons`](crate::icons) as characters, to [chain](crate::Font::chain) to [`BODY`].",
    }
}

/// The fonts of [`inter`] with the Latin letters of Europe, Turkey and Vietnam, Greek, Cyrillic,
/// arrows, a few signs of mathematics and the [`icons`](crate::icons).
pub mod inter_full {
    converted! { "FULL_",
        SMALL: "12 pixels, for captions.",
        BODY: "15 pixels.",
        HEADING: "18 pixels semibold.",
        LARGE: "32 pixels semibold, for readings.",
    }
}
