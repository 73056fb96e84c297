//! Reading text as people save it, for traces and scripts alike.

use std::{fmt, str::FromStr};

/// A line of a trace or script that cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    /// The line's number, from 1.
    pub line: usize,
    /// What is wrong with it.
    pub cause: String,
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}

impl std::error::Error for ParseError {}

/// Decodes UTF-8 or UTF-16, and ends every line with `\n`.
///
/// Bytes of a legacy code page become U+FFFD, which is harmless in a comment.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let text = match utf16_byte_order(bytes) {
        Some(unit) => {
            let (pairs, odd_byte) = bytes.as_chunks();
            let mut units: Vec<u16> = pairs.iter().map(|&pair| unit(pair)).collect();
            units.extend(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER as u16));
            String::from_utf16_lossy(&units)
        }
        None => String::from_utf8_lossy(bytes).into_owned(),
    };
    const BYTE_ORDER_MARK: char = '\u{FEFF}';
    const ZERO_WIDTH_SPACE: char = '\u{200B}';
    const DOS_END_OF_FILE: char = '\u{1A}';
    text.trim_end_matches(DOS_END_OF_FILE)
        .replace([BYTE_ORDER_MARK, ZERO_WIDTH_SPACE], "")
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}

/// Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
fn utf16_byte_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let zeros = |offset| {
        bytes
            .iter()
            .skip(offset)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let little_endian = match bytes {
        [0xFF, 0xFE, ..] => true,
        [0xFE, 0xFF, ..] => false,
        _ => {
            let (even, odd) = (zeros(0), zeros(1));
            if even.abs_diff(odd) * 16 <= bytes.len() {
                return None;
            }
            odd > even
        }
    };
    Some(if little_endian {
        u16::from_le_bytes
    } else {
        u16::from_be_bytes
    })
}

/// Splits off a line's first word, and trims both parts.
pub(crate) fn first_word(line: &str) -> (&str, &str) {
    let line = line.trim();
    let (word, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    (word, rest.trim())
}

/// Parses a decimal number, or says what `meaning` should have looked like.
pub(crate) fn decimal<T: FromStr>(word: &str, meaning: &str) -> Result<T, String> {
    let digits = word.strip_prefix('+').unwrap_or(word);
    let too_large = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    word.parse().map_err(|_| match word {
        "" => format!("{meaning} is missing"),
        _ if too_large => format!("{} is too large for {meaning}", quote(word)),
        _ => format!(
            "expected a whole decimal number for {meaning}, found {}",
            quote(word)
        ),
    })
}

/// A piece of the input, made short and printable for a message.
pub(crate) fn quote(text: &str) -> String {
    const LONGEST: usize = 32;
    let start: String = text.chars().take(LONGEST).collect();
    let ellipsis = if start.len() < text.len() { "..." } else { "" };
    format!("`{}{ellipsis}`", start.escape_debug())
}
