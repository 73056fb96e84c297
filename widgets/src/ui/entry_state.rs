//! What the open keyboard keeps between frames.

/// A page of the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Page {
    Lower,
    Upper,
    Symbols,
    MoreSymbols,
    Digits,
}

/// Why the last key did nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    Full,
    NoNumber,
    TooLow,
    TooHigh,
    TooFine,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct EntryState {
    pub(crate) page: Page,
    /// The index of the layout.
    pub(crate) layout: u8,
    /// The layer that the keyboard was last on, or zero.
    pub(crate) layer: u8,
    /// The byte that the cursor stands before. With none it stays at the end.
    pub(crate) cursor: Option<usize>,
    /// The first byte in sight.
    pub(crate) first: usize,
    pub(crate) refusal: Option<Refusal>,
    /// A password is shown as it is.
    pub(crate) revealed: bool,
    /// The next letter opens its accents, as if it were held.
    pub(crate) wants_accents: bool,
    /// The letter whose accents are open.
    pub(crate) accents_of: Option<char>,
}

impl EntryState {
    pub(crate) const fn new(page: Page) -> Self {
        Self {
            page,
            layout: 0,
            layer: 0,
            cursor: None,
            first: 0,
            refusal: None,
            revealed: false,
            wants_accents: false,
            accents_of: None,
        }
    }
}
