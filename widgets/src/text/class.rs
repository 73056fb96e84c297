//! What each character means for spacing and breaking.

use super::{Font, Glyph};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Class {
    Visible,
    /// Takes no room, and is drawn on the character before it.
    Mark,
    /// White space at which a line may break. All of it is shown as a plain space.
    Space,
    LineEnd,
    /// Shows as a hyphen if the line breaks there.
    SoftHyphen,
    /// Takes no room, and the line may break there.
    Gap,
    /// Takes no room, and the line does not break there.
    Joiner,
    Ignored,
}

impl Class {
    #[inline(always)]
    pub(super) fn of(character: char, font: &Font) -> Self {
        match character {
            '!'..='~' => Self::Visible,
            ' ' => Self::Space,
            _ => Self::of_rare(character, font),
        }
    }

    /// What a line holds for `character`, which is of this class.
    #[inline(always)]
    pub(super) fn shown(self, character: char) -> Option<char> {
        match self {
            Self::Visible | Self::Mark => Some(character),
            Self::Space => Some(' '),
            _ => None,
        }
    }

    #[inline(never)]
    fn of_rare(character: char, font: &Font) -> Self {
        let Ok(code) = u16::try_from(u32::from(character)) else {
            // Tags and further variation selectors.
            let ignored = u32::from(character) >> 12 == 0xE0;
            return if ignored {
                Self::Ignored
            } else {
                Self::Visible
            };
        };
        let has = |character| (font.find)(font, character, &mut Glyph::none(font)).is_some();
        // u8g2's fonts of symbols number them straight through the control codes and Latin-1.
        match code {
            0x0B | 0x0C | 0x85 if has(character) => return Self::Visible,
            0xAD if has('\u{85}') => return Self::Visible,
            _ => {}
        }
        match RANGES.iter().find(|&&(_, last, _)| code <= last) {
            Some(&(first, _, class)) if code >= first => class,
            _ => Self::Visible,
        }
    }
}

/// In order.
static RANGES: [(u16, u16, Class); 33] = [
    (0x0009, 0x0009, Class::Space),
    (0x000A, 0x000D, Class::LineEnd),
    (0x0085, 0x0085, Class::LineEnd),
    (0x00AD, 0x00AD, Class::SoftHyphen),
    (0x0300, 0x036F, Class::Mark),
    (0x0483, 0x0489, Class::Mark),
    (0x0591, 0x05BD, Class::Mark),
    (0x061C, 0x061C, Class::Ignored),
    (0x064B, 0x065F, Class::Mark),
    (0x0E31, 0x0E31, Class::Mark),
    (0x0E34, 0x0E3A, Class::Mark),
    (0x0E47, 0x0E4E, Class::Mark),
    (0x1680, 0x1680, Class::Space),
    (0x180B, 0x180F, Class::Ignored),
    (0x1AB0, 0x1AFF, Class::Mark),
    (0x1DC0, 0x1DFF, Class::Mark),
    (0x2000, 0x2006, Class::Space),
    (0x2008, 0x200A, Class::Space),
    (0x200B, 0x200B, Class::Gap),
    (0x200C, 0x200F, Class::Ignored),
    (0x2028, 0x2029, Class::LineEnd),
    (0x202A, 0x202E, Class::Ignored),
    (0x205F, 0x205F, Class::Space),
    (0x2060, 0x2060, Class::Joiner),
    (0x2061, 0x206F, Class::Ignored),
    (0x20D0, 0x20FF, Class::Mark),
    (0x3000, 0x3000, Class::Space),
    (0x302A, 0x302F, Class::Mark),
    (0x3099, 0x309A, Class::Mark),
    (0xFE00, 0xFE0F, Class::Ignored),
    (0xFE20, 0xFE2F, Class::Mark),
    (0xFEFF, 0xFEFF, Class::Joiner),
    (0xFFF9, 0xFFFB, Class::Ignored),
];

/// Whether a line may break between two characters with no space between them.
pub(super) fn may_break(before_last: char, last: char, next: char) -> bool {
    if is_wide(last) || is_wide(next) {
        return !is_glued(last, next) && !holds(&OPENING, last) && !holds(&NARROW_CLOSING, next);
    }
    // A dash that follows no word is a sign or a flag, and one before a number may be its sign.
    let in_word = |c: char| c.is_ascii_alphanumeric() || ('À'..'\u{2000}').contains(&c);
    matches!(last, '-' | '\u{2010}' | '–' | '—')
        && in_word(before_last)
        && (before_last.is_ascii_digit() || !is_glued(last, next))
}

/// Whether two characters stay together even in a word that is too long for a line.
#[inline(never)]
pub(super) fn is_glued(last: char, next: char) -> bool {
    let is_sign = matches!(last, '-' | '+' | '±' | '–' | '−');
    is_sign && matches!(next, '0'..='9' | '.') || is_closing(next)
}

/// Chinese and Japanese punctuation, and small kana, which never start a line.
pub(super) fn is_closing(character: char) -> bool {
    static CLOSING: [u16; 50] = set(
        "、。々〉》」』】〕〗〙〜ゝゞ・ーヽヾ！％），．：；？］｝～｡｣､\
        ぁぃぅぇぉっゃゅょァィゥェォッャュョ",
    );
    is_wide(character) && holds(&CLOSING, character)
}

static OPENING: [u16; 23] = set("([{‘“«$£¥\u{A0}〈《「『【〔〖〘（［｛｢￥");
static NARROW_CLOSING: [u16; 17] = set("!%),.:;?]}°»’”…℃\u{A0}");

/// The codes of `text`, which are smaller and quicker to search than UTF-8.
const fn set<const N: usize>(text: &str) -> [u16; N] {
    let (mut codes, mut count, mut rest) = ([0; N], 0, text.as_bytes());
    while let [byte, after @ ..] = rest {
        if *byte >> 6 == 0b10 {
            codes[count - 1] = codes[count - 1] << 6 | *byte as u16 & 0x3F;
        } else {
            codes[count] = (*byte & u8::MAX >> byte.leading_ones()) as u16;
            count += 1;
        }
        rest = after;
    }
    assert!(count == N);
    codes
}

#[inline(never)]
fn holds(set: &[u16], character: char) -> bool {
    set.iter().any(|&code| u32::from(code) == character as u32)
}

/// The scripts that break between any two characters. Korean breaks at spaces.
#[inline(never)]
fn is_wide(character: char) -> bool {
    matches!(character,
        '\u{2E80}'..='\u{312F}' | '\u{3190}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}'
        | '\u{FF00}'..='\u{FFEF}' | '\u{20000}'..='\u{3FFFF}')
}

/// Where each letter of `text` starts, with the marks and joined characters that belong to it.
pub(crate) fn letter_starts(text: &str, font: &Font) -> impl DoubleEndedIterator<Item = usize> {
    let starts = move |&(at, character): &(usize, char)| {
        let clings = matches!(
            Class::of(character, font),
            Class::Mark | Class::Joiner | Class::Ignored
        );
        at == 0
            || !clings
                && !text
                    .get(..at)
                    .is_some_and(|before| before.ends_with('\u{200D}'))
    };
    text.char_indices().filter(starts).map(|(at, _)| at)
}
