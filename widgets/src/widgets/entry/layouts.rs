//! Which characters the keys have.

use crate::ui::Page;

type Rows = &'static [&'static str];

/// The letters of a keyboard, as data. Give some to [`TextField::layouts`](crate::TextField::layouts).
///
/// Shift and erase stand on either side of the last row. Digits and signs are the same in every layout.
///
/// ```
/// use ssd2119_widgets::KeyboardLayout;
///
/// const GREEK: KeyboardLayout = KeyboardLayout::new(
///     "ΕΛ",
///     &["ςερτυθιοπ", "ασδφγηξκλ", "ζχψωβνμ"],
///     &["ΣΕΡΤΥΘΙΟΠ", "ΑΣΔΦΓΗΞΚΛ", "ΖΧΨΩΒΝΜ"],
/// )
/// .with_accents(&["αά", "εέ", "ιίϊΐ", "ΑΆ", "ΕΈ"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KeyboardLayout {
    pub(super) name: &'static str,
    /// Small letters, then capitals.
    wide: [Rows; 2],
    narrow: [Rows; 2],
    accents: Rows,
}

#[rustfmt::skip]
const LATIN_ACCENTS: Rows = &[
    "aàáâäãåæą", "cçćč", "dď", "eèéêëęě", "gğ", "iìíîïı", "lł", "nñńň", "oòóôöõøœő", "rř", "sßśšş",
    "tť", "uùúûüůű", "yýÿ", "zźżž",
    "AÀÁÂÄÃÅÆĄ", "CÇĆČ", "DĎ", "EÈÉÊËĘĚ", "GĞ", "IÌÍÎÏİ", "LŁ", "NÑŃŇ", "OÒÓÔÖÕØŒŐ", "RŘ", "SŚŠŞ",
    "TŤ", "UÙÚÛÜŮŰ", "YÝŸ", "ZŹŻŽ",
];

impl KeyboardLayout {
    /// That of a field with no options.
    pub(super) const PLAIN: Self = Self::new(
        "EN",
        &["qwertyuiop", "asdfghjkl", "zxcvbnm"],
        &["QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM"],
    )
    .with_narrow_rows(
        &["abcdefg", "hijklmn", "opqrstu", "vwxyz"],
        &["ABCDEFG", "HIJKLMN", "OPQRSTU", "VWXYZ"],
    );

    /// English, with the accents of Europe's Latin alphabets.
    pub const QWERTY: Self = Self::PLAIN.with_accents(LATIN_ACCENTS);

    /// German, with the same accents.
    pub const QWERTZ: Self = Self {
        name: "DE",
        wide: [
            &["qwertzuiopü", "asdfghjklöä", "yxcvbnmß"],
            &["QWERTZUIOPÜ", "ASDFGHJKLÖÄ", "YXCVBNMß"],
        ],
        narrow: [
            &["abcdefgh", "ijklmnop", "qrstuvwx", "yzäöüß"],
            &["ABCDEFGH", "IJKLMNOP", "QRSTUVWX", "YZÄÖÜß"],
        ],
        ..Self::QWERTY
    };

    /// French, with the same accents.
    pub const AZERTY: Self = Self {
        name: "FR",
        wide: [
            &["azertyuiop", "qsdfghjklm", "wxcvbn'"],
            &["AZERTYUIOP", "QSDFGHJKLM", "WXCVBN'"],
        ],
        ..Self::QWERTY
    };

    /// ЙЦУКЕН, with ё under е and ъ under ь. It needs a font with Cyrillic, as
    /// [`Theme::with_full_fonts`](crate::Theme::with_full_fonts) gives.
    pub const RUSSIAN: Self = Self::new(
        "RU",
        &["йцукенгшщзх", "фывапролджэ", "ячсмитьбю"],
        &["ЙЦУКЕНГШЩЗХ", "ФЫВАПРОЛДЖЭ", "ЯЧСМИТЬБЮ"],
    )
    .with_narrow_rows(
        &["абвгдеё", "жзийклм", "нопрсту", "фхцчшщъ", "ыьэюя"],
        &["АБВГДЕЁ", "ЖЗИЙКЛМ", "НОПРСТУ", "ФХЦЧШЩЪ", "ЫЬЭЮЯ"],
    )
    .with_accents(&["её", "ьъ", "ЕЁ", "ЬЪ"]);

    /// A layout with rows of small letters and of capitals. `name` is on the key that switches layouts.
    pub const fn new(name: &'static str, small: Rows, capitals: Rows) -> Self {
        Self {
            name,
            wide: [small, capitals],
            narrow: [small, capitals],
            accents: &[],
        }
    }

    /// Gives it other rows for screens narrower than 320 pixels. The built-in layouts are in
    /// alphabetical order there, which keeps the keys as wide as a finger.
    #[must_use]
    pub const fn with_narrow_rows(self, small: Rows, capitals: Rows) -> Self {
        Self {
            narrow: [small, capitals],
            ..self
        }
    }

    /// Each string is a letter and up to eleven others that a long press on it offers. Those that
    /// the font lacks are left out.
    #[must_use]
    pub const fn with_accents(self, accents: Rows) -> Self {
        Self { accents, ..self }
    }

    pub(super) fn has_accents(&self) -> bool {
        !self.accents.is_empty()
    }

    /// `letter` and its accents, or nothing.
    pub(super) fn family(&self, letter: char) -> &'static str {
        let mut families = self.accents.iter();
        families
            .find(|family| family.starts_with(letter))
            .unwrap_or(&"")
    }

    /// The rows of character keys on a page.
    pub(super) fn rows(&self, page: Page, wide: bool) -> Rows {
        let [small, capitals] = if wide { self.wide } else { self.narrow };
        match (page, wide) {
            (Page::Lower, _) => small,
            (Page::Upper, _) => capitals,
            (Page::Symbols, true) => &["1234567890", "-/:;()&@\"", "?!'+=_#"],
            (Page::Symbols, false) => &["1234567", "890-/:;", "()&@\"?!", "'+=_#"],
            (Page::MoreSymbols, true) => &["$%*<>[]{}\\", "^`|~°£µñç", "äöüßéèà"],
            (Page::MoreSymbols, false) => &["$%*<>[]", "{}\\^`|~", "°£µñçäö", "üßéèà"],
            (Page::Digits, _) => &["123", "456", "789", "-0."],
        }
    }
}
