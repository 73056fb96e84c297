//! Unicode, and the ends of rows.

use core::fmt::Write;

use nt7605::{Config, Direction, LineEnd};
use ssd2119_simulator::character_lcd::Module;

use crate::rig::*;

fn codes_of(text: &str) -> Vec<u8> {
    let config = Config::C216X21.with_line_end(LineEnd::Hidden);
    let (model, mut lcd) = started(eight_bit(Module::C216x21, config));
    assert_eq!(lcd.print(text), Ok(0));
    assert_clean(&model);
    model.ram()[0][..model.cursor().unwrap().0].to_vec()
}

/// The rows of an 8x2 module, and the count of dropped characters.
fn laid_out(line_end: LineEnd, text: &str) -> ([String; 2], usize) {
    let config = Config::TMBC08265.with_line_end(line_end);
    let (model, mut lcd) = started(four_bit(Module::Tmbc08265, config));
    let dropped = lcd.print(text).unwrap();
    assert_clean(&model);
    (trimmed_rows(&model), dropped)
}

#[test]
fn symbols_have_the_codes_of_rom_a00() {
    assert_eq!(codes_of(" A[]}¥→←"), b" A[]}\x5C\x7E\x7F");
    assert_eq!(
        codes_of("αäβε\u{3BC}σρ√ˣ¢£ñö"),
        b"\xE0\xE1\xE2\xE3\xE4\xE5\xE6\xE8\xEB\xEC\xED\xEE\xEF"
    );
    assert_eq!(
        codes_of("θ∞\u{3A9}üΣπ千万円÷█"),
        b"\xF2\xF3\xF4\xF5\xF6\xF7\xFA\xFB\xFC\xFD\xFF"
    );
    assert_eq!(codes_of("°\u{B5}\u{2126}ß·∑"), b"\xDF\xE4\xF4\xE2\xA5\xF6");
    assert_eq!(codes_of("｡ｱﾝﾟ\0\x07"), b"\xA1\xB1\xDD\xDF\x00\x07");
}

#[test]
fn kana_of_every_form_become_half_width() {
    for (full, half) in [
        (
            "アイウエオカキクケコサシスセソタチツテトナニヌネノ",
            "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉ",
        ),
        (
            "ハヒフヘホマミムメモヤユヨラリルレロワヲンァィゥェォャュョッ",
            "ﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜｦﾝｧｨｩｪｫｬｭｮｯ",
        ),
        ("「ガジヅドボヴ、パポー・。」", "｢ｶﾞｼﾞﾂﾞﾄﾞﾎﾞｳﾞ､ﾊﾟﾎﾟｰ･｡｣"),
        ("ありがとう", "ｱﾘｶﾞﾄｳ"),
        ("カ\u{3099}", "ｶﾞ"),
    ] {
        assert_eq!(codes_of(full), codes_of(half), "{full}");
    }
}

#[test]
fn text_as_people_paste_it_reads_the_same() {
    assert_eq!(
        codes_of("\u{FEFF}“it’s”\u{A0}−5\t–\u{200B}"),
        b"\"it's\" -5 -"
    );
    assert_eq!(
        codes_of("a\u{308}o\u{308}u\u{308}n\u{303}"),
        codes_of("äöüñ")
    );
}

#[test]
fn what_the_rom_lacks_gets_the_placeholder_or_a_custom_glyph() -> Outcome {
    assert_eq!(codes_of("\\~ÄÖÜé€😀\x08\x1B\x7F\u{80}"), [b'?'; 12]);

    let config = Config::C216X21.with_placeholder(0xFF);
    let (model, mut lcd) = started(four_bit(Module::C216x21, config));
    lcd.set_glyph_char(3, Some('é'))?;
    lcd.print("é€")?;
    lcd.set_glyph_char(3, None)?;
    lcd.print("é")?;
    assert_eq!(trimmed_rows(&model), ["₃██", ""]);
    Ok(())
}

#[test]
fn every_glyph_that_the_model_names_comes_back_as_itself() -> Outcome {
    let (model, mut lcd) = started(eight_bit(Module::Tmbc08265, Config::TMBC08265));
    // E9 is a superscript -1, which is not one character in Unicode.
    for code in (0x20..=0x7F).chain(0xA1..=0xE8).chain(0xEA..=0xFD) {
        lcd.clear()?;
        lcd.print_codes(&[code])?;
        lcd.print(&format!("\n{}", model.rows()[0]))?;
        assert_eq!(model.rows()[1], model.rows()[0], "code {code:02X}");
    }
    Ok(())
}

#[test]
fn any_character_prints_a_code_that_has_a_glyph() -> Outcome {
    let (model, mut lcd) = started(eight_bit(Module::C220x04, Config::C220X04));
    let characters = ('\0'..='\u{FFFF}').chain(('\u{10000}'..=char::MAX).step_by(97));
    for character in characters {
        assert_eq!(lcd.print_fmt(format_args!("{character}"))?, 0);
        lcd.set_position(0, 0)?;
    }
    assert_clean(&model);
    Ok(())
}

#[test]
fn rows_end_as_configured() {
    use LineEnd::{Clip, Hidden, Wrap};
    for (line_end, text, rows, dropped) in [
        (Wrap, "", ["", ""], 0),
        (Wrap, "0123456789", ["01234567", "89"], 0),
        (Wrap, "01234567\nab\n", ["01234567", "ab"], 0),
        (Wrap, "01234567\r\nab", ["01234567", "ab"], 0),
        (Wrap, "abc\rX", ["Xbc", ""], 0),
        (Wrap, "\nb\n\n\rlost", ["", "b"], 4),
        (Wrap, "0123456789abcdefXYZ", ["01234567", "89abcdef"], 3),
        (Wrap, "0123456パ", ["0123456", "ﾊﾟ"], 0),
        (Clip, "0123456789\nab", ["01234567", "ab"], 2),
        (Clip, "0123456ガx", ["0123456", ""], 2),
        (Hidden, "0123456789\nab", ["01234567", "ab"], 0),
        (Hidden, &"x".repeat(1000), ["xxxxxxxx", ""], 960),
    ] {
        let expected = (rows.map(String::from), dropped);
        assert_eq!(laid_out(line_end, text), expected, "{line_end:?} {text:?}");
    }
}

#[test]
fn formatting_continues_across_calls() -> Outcome {
    let (model, mut lcd) = started(four_bit(Module::C216x21, Config::C216X21));
    let (celsius, name) = (21.55_f32, "Kühlraum");
    writeln!(lcd, "{name:<10}{celsius:.1}°C").unwrap();
    assert_eq!(
        lcd.print_fmt(format_args!("{name}{name}{celsius}{name}"))?,
        13
    );
    assert_eq!(model.rows(), ["Kühlraum  21.5°C", "KühlraumKühlraum"]);
    Ok(())
}

#[test]
fn text_runs_left_and_keeps_a_voiced_kana_in_order() -> Outcome {
    let (model, mut lcd) = started(four_bit(Module::Tmbc08265, Config::TMBC08265));
    lcd.set_text_direction(Direction::Left)?;
    lcd.clear()?;
    lcd.print("12345678ガ")?;
    assert_eq!(model.rows(), ["87654321", "      ｶﾞ"]);
    assert_clean(&model);
    Ok(())
}

#[test]
fn shifting_brings_hidden_text_into_view() -> Outcome {
    let (model, mut lcd) = started(four_bit(Module::Tmbc08265, Config::TMBC08265));
    lcd.set_position(8, 0)?;
    lcd.set_auto_shift(true)?;
    lcd.print("a long line")?;
    assert_eq!(model.rows()[0], "ong line");
    lcd.shift_display(Direction::Right)?;
    assert_eq!(model.rows()[0], "long lin");
    lcd.home()?;
    assert_eq!(trimmed_rows(&model), ["", ""]);
    assert_clean(&model);
    Ok(())
}
