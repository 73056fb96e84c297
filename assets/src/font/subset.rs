//! The characters that a font is to hold.

use std::{collections::BTreeSet, ops::RangeInclusive};

use crate::{Error, Source};

#[derive(Clone, Debug, Default)]
pub(super) struct Subset {
    pub(super) needed: BTreeSet<char>,
    pub(super) optional: BTreeSet<char>,
    pub(super) files: Vec<Source>,
}

impl Subset {
    pub(super) fn add_range(&mut self, range: RangeInclusive<char>) {
        for character in range {
            // The standard library escapes what is unassigned or for private use.
            match character.is_ascii() || character.escape_debug().len() == 1 {
                true => self.needed.insert(character),
                false => self.optional.insert(character),
            };
        }
    }

    /// The characters to convert, or an error that names those that `has` denies.
    pub(super) fn resolve(
        &self,
        font: &Source,
        has_icons: bool,
        has: impl Fn(char) -> bool,
    ) -> Result<Vec<char>, Error> {
        let mut wanted = self.needed.clone();
        if wanted.is_empty() && self.optional.is_empty() && self.files.is_empty() && !has_icons {
            wanted.extend(' '..='~');
        }
        check(font, &wanted, &has, "")?;
        for file in &self.files {
            let characters = characters_of(file)?;
            check(font, &characters, &has, &format!(", which {file:?} needs"))?;
            wanted.extend(characters);
        }
        wanted.extend(self.optional.iter().chain(&[' ']));
        // A soft hyphen is drawn as a plain one.
        if wanted.contains(&'\u{AD}') {
            wanted.insert('-');
        }
        wanted.retain(|&character| !is_never_drawn(character) && has(character));
        Ok(wanted.into_iter().collect())
    }
}

fn check(
    font: &Source,
    characters: &BTreeSet<char>,
    has: impl Fn(char) -> bool,
    reason: &str,
) -> Result<(), Error> {
    const LISTED: usize = 12;
    let lacking = |&c: &char| !c.is_whitespace() && !is_never_drawn(c) && !has(c);
    let missing: Vec<char> = characters.iter().copied().filter(lacking).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let names = missing.iter().take(LISTED);
    let mut names: Vec<_> = names
        .map(|&c| format!("{c} (U+{:04X})", c as u32))
        .collect();
    if missing.len() > LISTED {
        names.push(format!("and {} more", missing.len() - LISTED));
    }
    Err(font.error(format!("has no glyph for {}{reason}", names.join(", "))))
}

/// What the toolkit gives no room, or draws as a plain space.
fn is_never_drawn(character: char) -> bool {
    character.is_control()
        || matches!(character,
            '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{1680}' | '\u{180B}'..='\u{180F}'
            | '\u{2000}'..='\u{2006}' | '\u{2008}'..='\u{200F}' | '\u{2028}'..='\u{202E}'
            | '\u{205F}'..='\u{206F}' | '\u{3000}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}'
            | '\u{E0000}'..='\u{E0FFF}')
}

fn characters_of(file: &Source) -> Result<BTreeSet<char>, Error> {
    let bytes = file.read()?;
    let text =
        str::from_utf8(&bytes).map_err(|error| file.error(format!("is not UTF-8: {error}")))?;
    // JSON and Java escape UTF-16 units. An escaped backslash starts no escape.
    let escapes = text
        .split("\\\\")
        .flat_map(|part| part.split("\\u").skip(1));
    let units = escapes.filter_map(|rest| u16::from_str_radix(rest.get(..4)?, 16).ok());
    let escaped = char::decode_utf16(units).flatten();
    Ok(text.chars().chain(escaped).collect())
}
