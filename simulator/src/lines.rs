//! Lines of text as people save them, read a block at a time.

use crate::{ParseError, text};
use std::io::Read;

/// How much of a file is held at once. A line may be as long.
const BLOCK_BYTES: usize = 1 << 20;

/// What to do with a line that outgrows a block before any comment starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LongLines {
    /// For text that is in memory anyway. Long comments are kept too.
    Keep,
    /// Hand it over in parts, each of which starts with the line's first word.
    Split,
    Refuse,
}

/// Hands `take` each line with its number, and stops at the first error.
pub(crate) fn read(
    mut source: impl Read,
    long_lines: LongLines,
    mut take: impl FnMut(usize, &str) -> Result<(), String>,
) -> Result<(), ParseError> {
    const DOS_END_OF_FILE: char = '\u{1A}';
    let (mut bytes, mut decoder) = (Vec::new(), None);
    let (mut line, mut open_line) = (1, String::new());
    let mut read_all = || loop {
        let mut block = source.by_ref().take(BLOCK_BYTES as u64);
        let read = block.read_to_end(&mut bytes);
        let is_last = read.map_err(|error| error.to_string())? < BLOCK_BYTES;
        let decoder = decoder.get_or_insert_with(|| Decoder::for_start(&bytes));
        open_line += &decoder.take(&mut bytes, is_last);

        let whole = open_line.rfind('\n').map_or(0, |at| at + 1);
        for content in open_line[..whole].lines() {
            take(line, content)?;
            line += 1;
        }
        open_line.drain(..whole);
        if is_last {
            return take(line, open_line.trim_end_matches(DOS_END_OF_FILE));
        }
        if open_line.len() > BLOCK_BYTES && long_lines != LongLines::Keep {
            shorten(&mut open_line, long_lines, |part| take(line, part))?;
        }
    };
    read_all().map_err(|cause| ParseError { line, cause })
}

fn shorten(
    line: &mut String,
    long_lines: LongLines,
    take: impl FnOnce(&str) -> Result<(), String>,
) -> Result<(), String> {
    if let Some(comment) = line.find('#') {
        line.truncate(comment + 1);
        return Ok(());
    }
    // The last word may be unfinished, so it waits for the next part.
    match line.trim_end().rsplit_once(char::is_whitespace) {
        Some((part, _)) if long_lines == LongLines::Split => {
            let (keyword, words) = text::first_word(part);
            if !words.is_empty() {
                take(part)?;
                *line = format!("{keyword}{}", &line[part.len()..]);
                return Ok(());
            }
        }
        _ => {}
    }
    Err("the line is over 1 MiB long".into())
}

/// Decodes UTF-8 or UTF-16, and ends every line with `\n`.
///
/// Bytes of a legacy code page become U+FFFD, which is harmless in a comment.
struct Decoder {
    utf16_unit: Option<fn([u8; 2]) -> u16>,
    after_carriage_return: bool,
}

impl Decoder {
    /// Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
    fn for_start(bytes: &[u8]) -> Self {
        let zeros = |offset| {
            let halves = bytes.iter().skip(offset).step_by(2);
            halves.filter(|&&byte| byte == 0).count()
        };
        let little_endian = match bytes {
            [0xFF, 0xFE, ..] => Some(true),
            [0xFE, 0xFF, ..] => Some(false),
            _ => {
                let (even, odd) = (zeros(0), zeros(1));
                (even.abs_diff(odd) * 16 > bytes.len()).then_some(odd > even)
            }
        };
        Self {
            utf16_unit: little_endian.map(|little_endian| match little_endian {
                true => u16::from_le_bytes,
                false => u16::from_be_bytes,
            }),
            after_carriage_return: false,
        }
    }

    /// Leaves in `bytes` a last character that the next block may complete.
    fn take(&mut self, bytes: &mut Vec<u8>, is_last: bool) -> String {
        const BYTE_ORDER_MARK: char = '\u{FEFF}';
        const ZERO_WIDTH_SPACE: char = '\u{200B}';
        let unfinished = if is_last { 0 } else { self.unfinished(bytes) };
        let whole = bytes.len() - unfinished;
        let mut text = self.decode(&bytes[..whole]);
        bytes.drain(..whole);

        if !text.is_ascii() {
            text = text.replace([BYTE_ORDER_MARK, ZERO_WIDTH_SPACE], "");
        }
        let continues_line_end = self.after_carriage_return && text.starts_with('\n');
        if !text.is_empty() {
            self.after_carriage_return = text.ends_with('\r');
        }
        let text = &text[continues_line_end.into()..];
        text.replace("\r\n", "\n").replace('\r', "\n")
    }

    fn unfinished(&self, bytes: &[u8]) -> usize {
        let is_high_surrogate = |unit| (0xD800..0xDC00).contains(&unit);
        match (self.utf16_unit, bytes.last_chunk()) {
            (Some(unit), Some(&last)) if is_high_surrogate(unit(last)) => 2,
            (Some(_), _) => 0,
            (None, _) => {
                let lead = bytes.iter().rev().take(3).position(|&byte| byte >= 0xC0);
                lead.map_or(0, |from_end| from_end + 1)
            }
        }
    }

    fn decode(&self, bytes: &[u8]) -> String {
        let Some(unit) = self.utf16_unit else {
            return String::from_utf8_lossy(bytes).into_owned();
        };
        let (pairs, odd_byte) = bytes.as_chunks();
        let mut units: Vec<u16> = pairs.iter().map(|&pair| unit(pair)).collect();
        units.extend(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER as u16));
        String::from_utf16_lossy(&units)
    }
}
