//! Fields, and the keyboard that they open.

mod accents;
mod key_row;
mod keyboard;
mod layouts;
mod line;
mod number_field;
mod sheet;
mod text_field;

#[cfg(feature = "simulator")]
pub(crate) use key_row::character_keys;
pub use layouts::KeyboardLayout;
pub use number_field::NumberField;
pub use text_field::TextField;

/// What a keyboard says when it refuses something, for translation.
///
/// ```
/// use ssd2119_widgets::EntryWords;
///
/// const GERMAN: EntryWords = {
///     let mut words = EntryWords::ENGLISH;
///     words.full = "Voll";
///     words.too_low = "Mindestens";
///     words.too_high = "Höchstens";
///     words
/// };
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EntryWords {
    /// The string has room for no more.
    pub full: &'static str,
    /// Only a sign or a point has been typed.
    pub no_number: &'static str,
    /// Comes before the lowest value.
    pub too_low: &'static str,
    /// Comes before the highest value.
    pub too_high: &'static str,
    /// Comes before the finest step, when there are too many decimals.
    pub too_fine: &'static str,
}

impl EntryWords {
    /// The default.
    pub const ENGLISH: Self = Self {
        full: "Full",
        no_number: "Type a number",
        too_low: "At least",
        too_high: "At most",
        too_fine: "In steps of",
    };
}
