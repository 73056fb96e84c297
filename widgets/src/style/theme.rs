//! Colors, fonts and sizes.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::{Motion, fonts};
use crate::{canvas::mix, text::Font};

/// The look of every widget. Start from [`Theme::DAY`] or [`Theme::NIGHT`] and change fields.
/// [`Theme::LIGHT`] and [`Theme::DARK`] have one-bit text, and take the least flash.
///
/// ```
/// use embedded_graphics::pixelcolor::Rgb888;
/// use ssd2119_widgets::Theme;
///
/// const BRAND: Theme = {
///     let mut theme = Theme::NIGHT;
///     theme.accent = Rgb888::new(255, 160, 40);
///     theme.radius = 4;
///     theme
/// };
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Theme {
    /// The screen behind everything.
    pub background: Rgb888,
    /// Cards, dialogs and fields.
    pub surface: Rgb888,
    /// Plain buttons, tracks and separators.
    pub control: Rgb888,
    /// Borders and scroll bars.
    pub outline: Rgb888,
    /// Text and icons.
    pub text: Rgb888,
    /// Hints and secondary text.
    pub muted: Rgb888,
    /// Primary buttons and whatever is on, filled or selected.
    pub accent: Rgb888,
    /// Text and icons on `accent` and `danger`.
    pub on_accent: Rgb888,
    /// Destructive actions and warnings.
    pub danger: Rgb888,
    /// The font of labels and controls.
    pub font: &'static Font,
    /// The font of headings.
    pub heading_font: &'static Font,
    /// The radius of corners, in pixels.
    pub radius: u8,
    /// The gap between widgets and the margin of the screen, in pixels.
    pub spacing: u8,
    /// The height of a control, and so of its touch target, in pixels.
    pub control_height: u8,
    /// Cards have a line around them in the `control` color, and lists lie on such a card.
    pub edges: bool,
    /// What moves by itself.
    pub motion: Motion,
}

const fn rgb(hex: u32) -> Rgb888 {
    Rgb888::new((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

impl Theme {
    /// Dark text on a pale screen.
    pub const LIGHT: Self = Self {
        background: rgb(0xEFF3F7),
        surface: rgb(0xFFFFFF),
        control: rgb(0xD6DFE7),
        outline: rgb(0x7B8694),
        text: rgb(0x182029),
        muted: rgb(0x5A6573),
        accent: rgb(0x1865DE),
        on_accent: rgb(0xFFFFFF),
        danger: rgb(0xCE2C31),
        font: &fonts::BODY,
        heading_font: &fonts::HEADING,
        radius: 8,
        spacing: 8,
        control_height: 36,
        edges: false,
        motion: Motion::MINIMAL,
    };

    /// Pale text on a dark screen.
    pub const DARK: Self = Self {
        background: rgb(0x101418),
        surface: rgb(0x212831),
        control: rgb(0x39414A),
        outline: rgb(0x73828C),
        text: rgb(0xEFF3F7),
        muted: rgb(0xA5AEBD),
        accent: rgb(0x63AAFF),
        on_accent: rgb(0x081829),
        danger: rgb(0xFF7D73),
        ..Self::LIGHT
    };

    /// Dark anti-aliased text on a pale screen, with edges on cards and lists, and with motion.
    pub const DAY: Self = Self {
        font: &fonts::inter::BODY,
        heading_font: &fonts::inter::HEADING,
        edges: true,
        motion: Motion::FULL,
        ..Self::LIGHT
    };

    /// The same with pale text on a dark screen.
    pub const NIGHT: Self = Self {
        font: &fonts::inter::BODY,
        heading_font: &fonts::inter::HEADING,
        edges: true,
        motion: Motion::FULL,
        ..Self::DARK
    };

    /// The same theme in the fonts of [`fonts::inter_full`], which add the rest of Latin, Greek,
    /// Cyrillic and the icons. Call it in a `const`, so that the theme's own fonts take no flash.
    #[must_use]
    pub const fn with_full_fonts(self) -> Self {
        Self {
            font: &fonts::inter_full::BODY,
            heading_font: &fonts::inter_full::HEADING,
            ..self
        }
    }

    /// The same theme with another accent. If `on_accent` is hard to read on that, it turns to black
    /// or white.
    #[must_use]
    pub fn with_accent(self, accent: Rgb888) -> Self {
        // In thousandths, with WCAG's 50 for flare. A display's gamma lies between a square and a cube.
        let light = |color: Rgb888| {
            let linear =
                |channel: u8| u32::from(channel).pow(2) * (765 + u32::from(channel)) / 1020;
            let [red, green, blue] = [color.r(), color.g(), color.b()].map(linear);
            (213 * red + 715 * green + 72 * blue) / (255 * 255) + 50
        };
        let (face, ink) = (light(accent), light(self.on_accent));
        let on_accent = match face {
            _ if 10 * face.max(ink) >= 33 * face.min(ink) => self.on_accent,
            ..300 => Rgb888::WHITE,
            _ => Rgb888::BLACK,
        };
        Self {
            accent,
            on_accent,
            ..self
        }
    }

    /// What `face` turns to under a finger.
    pub fn pressed(&self, face: Rgb888) -> Rgb888 {
        mix(face, self.text, 56)
    }

    pub(crate) fn face(&self, face: Rgb888, pressed: bool) -> Rgb888 {
        if pressed { self.pressed(face) } else { face }
    }

    pub(crate) fn gap(&self) -> i32 {
        self.spacing.into()
    }

    pub(crate) fn control_size(&self) -> i32 {
        self.control_height.into()
    }
}

impl Default for Theme {
    fn default() -> Self {
        Self::LIGHT
    }
}
