//! Formatting a `Display` piece by piece, and reading UTF-8 that needs no checking.

use core::fmt::{self, Display, Write};

/// What text is formatted into. Each type of `Write` would link a few hundred bytes of its own.
pub(crate) trait Reader {
    /// Takes the next piece of UTF-8, and gives `None` to hear no more.
    fn read(&mut self, piece: &[u8]) -> Option<()>;
}

/// Gives `None` if `reader` stopped, or `source` failed.
#[inline(never)]
pub(crate) fn format(source: &dyn Display, reader: &mut dyn Reader) -> Option<()> {
    write!(Pieces(reader), "{source}").ok()
}

struct Pieces<'a>(&'a mut dyn Reader);

impl Write for Pieces<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0.read(piece.as_bytes()).ok_or(fmt::Error)
    }

    fn write_char(&mut self, character: char) -> fmt::Result {
        (self.0.read(encode(character, &mut [0; 4]))).ok_or(fmt::Error)
    }
}

#[inline(never)]
pub(crate) fn encode(character: char, bytes: &mut [u8; 4]) -> &[u8] {
    character.encode_utf8(bytes).as_bytes()
}

/// Takes the first character off `rest`. Bytes that are not UTF-8 give wrong ones.
pub(crate) fn take_char(rest: &mut &[u8]) -> Option<char> {
    let first = *rest.split_off_first()?;
    Some(match first {
        ..0x80 => first.into(),
        _ => take_long_char(first, rest),
    })
}

#[inline(never)]
fn take_long_char(first: u8, rest: &mut &[u8]) -> char {
    // Each further 1 at the top of the first byte stands for another byte.
    let (mut code, mut more) = (u32::from(first), 0x40_u32);
    while code & more != 0
        && let Some(byte) = rest.split_off_first()
    {
        (code, more) = (code << 6 | u32::from(byte & 0x3F), more << 5);
    }
    char::from_u32(code & more.wrapping_sub(1)).unwrap_or(char::REPLACEMENT_CHARACTER)
}

#[cfg(test)]
mod tests {
    use super::take_char;

    #[test]
    fn every_character_reads_back_and_leaves_what_follows() {
        for character in char::MIN..=char::MAX {
            let mut bytes = [b'!'; 5];
            let length = character.encode_utf8(&mut bytes).len();
            let mut rest = &bytes[..=length];
            assert_eq!((take_char(&mut rest), rest), (Some(character), &b"!"[..]));
        }
    }

    #[test]
    fn any_bytes_come_to_an_end() {
        for [first, other] in (0..=u16::MAX).map(u16::to_le_bytes) {
            let bytes = [first, other, other, other, other, other, other, other];
            let mut rest = &bytes[..];
            let count = core::iter::from_fn(|| take_char(&mut rest)).count();
            assert!((1..=bytes.len()).contains(&count) && rest.is_empty());
        }
    }
}
