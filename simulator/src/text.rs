//! Words, numbers and errors, for traces and scripts alike.

use std::{fmt, io, str::FromStr};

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

impl ParseError {
    pub(crate) fn into_io(self) -> io::Error {
        io::Error::new(io::ErrorKind::InvalidData, self)
    }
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
