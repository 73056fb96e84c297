//! Unicode to the codes of character ROM A00.

/// The codes that show one character, left to right.
#[derive(Clone, Copy)]
pub(crate) enum Cells {
    One(u8),
    Two(u8, u8),
}

const HALF_WIDTH_OFFSET: u32 = 0xFEC0;
const VOICED_MARK: u8 = 0xDE;
const SEMI_VOICED_MARK: u8 = 0xDF;
const VOICED: &str = "ガギグゲゴザジズゼゾダヂヅデドバビブベボヴ";
const SEMI_VOICED: &str = "パピプペポ";

/// The plain kana under each full-width katakana. The ROM lacks ヮヰヱヵヶ, which get the kana
/// that they sound like.
const KATAKANA: [u8; 86] = [
    0xA7, 0xB1, 0xA8, 0xB2, 0xA9, 0xB3, 0xAA, 0xB4, 0xAB,
    0xB5, // ァアィイゥウェエォオ
    0xB6, 0xB6, 0xB7, 0xB7, 0xB8, 0xB8, 0xB9, 0xB9, 0xBA,
    0xBA, // カガキギクグケゲコゴ
    0xBB, 0xBB, 0xBC, 0xBC, 0xBD, 0xBD, 0xBE, 0xBE, 0xBF,
    0xBF, // サザシジスズセゼソゾ
    0xC0, 0xC0, 0xC1, 0xC1, 0xAF, 0xC2, 0xC2, 0xC3, 0xC3,
    0xC4, // タダチヂッツヅテデト
    0xC4, 0xC5, 0xC6, 0xC7, 0xC8, 0xC9, 0xCA, 0xCA, 0xCA,
    0xCB, // ドナニヌネノハバパヒ
    0xCB, 0xCB, 0xCC, 0xCC, 0xCC, 0xCD, 0xCD, 0xCD, 0xCE,
    0xCE, // ビピフブプヘベペホボ
    0xCE, 0xCF, 0xD0, 0xD1, 0xD2, 0xD3, 0xAC, 0xD4, 0xAD,
    0xD5, // ポマミムメモャヤュユ
    0xAE, 0xD6, 0xD7, 0xD8, 0xD9, 0xDA, 0xDB, 0xDC, 0xDC,
    0xB2, // ョヨラリルレロヮワヰ
    0xB4, 0xA6, 0xDD, 0xB3, 0xB6, 0xB9, // ヱヲンヴヵヶ
];

pub(crate) fn encode(character: char) -> Option<Cells> {
    match character {
        'ァ'..='ヶ' => kana(character as usize - 'ァ' as usize),
        // Hiragana come in the same order, and are shown as katakana.
        'ぁ'..='ゖ' => kana(character as usize - 'ぁ' as usize),
        _ => single(character).map(Cells::One),
    }
}

fn kana(index: usize) -> Option<Cells> {
    let plain = *KATAKANA.get(index)?;
    let katakana = ('ァ'..='ヶ').nth(index)?;
    let is_among = |list: &str| list.chars().any(|listed| listed == katakana);
    Some(if is_among(VOICED) {
        Cells::Two(plain, VOICED_MARK)
    } else if is_among(SEMI_VOICED) {
        Cells::Two(plain, SEMI_VOICED_MARK)
    } else {
        Cells::One(plain)
    })
}

fn single(character: char) -> Option<u8> {
    Some(match character {
        // ¥ and → stand where ASCII has backslash and tilde.
        '\0'..='\x07' | ' '..='[' | ']'..='}' => character as u8,
        '\u{FF61}'..='\u{FF9F}' => (character as u32 - HALF_WIDTH_OFFSET) as u8,
        '\t' | '\u{A0}' | '\u{202F}' | '\u{3000}' => b' ',
        '‘' | '’' => b'\'',
        '“' | '”' => b'"',
        '‐'..='—' | '−' => b'-',
        '¥' | '￥' => 0x5C,
        '→' => 0x7E,
        '←' => 0x7F,
        '。' => 0xA1,
        '「' => 0xA2,
        '」' => 0xA3,
        '、' => 0xA4,
        '・' | '·' => 0xA5,
        'ー' => 0xB0,
        '゛' | '\u{3099}' => VOICED_MARK,
        '゜' | '\u{309A}' | '°' => SEMI_VOICED_MARK,
        'α' => 0xE0,
        'ä' => 0xE1,
        'β' | 'ß' => 0xE2,
        'ε' => 0xE3,
        // Greek mu, and the micro sign.
        '\u{3BC}' | '\u{B5}' => 0xE4,
        'σ' => 0xE5,
        'ρ' => 0xE6,
        '√' => 0xE8,
        'ˣ' => 0xEB,
        '¢' => 0xEC,
        '£' => 0xED,
        'ñ' => 0xEE,
        'ö' => 0xEF,
        'θ' => 0xF2,
        '∞' => 0xF3,
        // Greek omega, and the ohm sign.
        '\u{3A9}' | '\u{2126}' => 0xF4,
        'ü' => 0xF5,
        'Σ' | '∑' => 0xF6,
        'π' => 0xF7,
        '千' => 0xFA,
        '万' => 0xFB,
        '円' => 0xFC,
        '÷' => 0xFD,
        '█' => 0xFF,
        _ => return None,
    })
}

/// Soft hyphen, zero-width and direction marks, variation selectors and the byte order mark.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}'
    )
}

/// The characters of `text`, with a letter and its combining accent joined if the ROM has both
/// in one.
pub(crate) fn compose(text: &str) -> impl Iterator<Item = char> {
    const DIAERESIS: char = '\u{308}';
    const TILDE: char = '\u{303}';
    let mut characters = text.chars().peekable();
    core::iter::from_fn(move || {
        let letter = characters.next()?;
        let joined = match (letter, characters.peek().copied()) {
            ('a', Some(DIAERESIS)) => 'ä',
            ('o', Some(DIAERESIS)) => 'ö',
            ('u', Some(DIAERESIS)) => 'ü',
            ('n', Some(TILDE)) => 'ñ',
            _ => return Some(letter),
        };
        characters.next();
        Some(joined)
    })
}
