//! Text says what the program said, whatever its white space, length or script.

use core::fmt;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use fastrand::Rng;
use ssd2119_widgets::{
    Align, Area, Font, Gui, Label, ScrollState, Theme, Ui,
    fonts::{self, inter, inter_full},
    preview::{Error, Harness, Picture},
    u8g2_fonts::fonts as u8g2,
};

use crate::Outcome;

/// Every character is 6 pixels wide, and so is the box for one that it lacks.
static MONO: Font = Font::new::<u8g2::u8g2_font_6x10_tf>();
static FONTS: [&Font; 4] = [&MONO, &fonts::BODY, &inter::BODY, &inter_full::SMALL];

/// Shows any text in any width, with no new hardware for each.
struct Bench(Harness<'static, Case, 128, 4096>);

struct Case {
    text: String,
    font: &'static Font,
    width: i32,
    max_lines: u16,
    in_pieces: bool,
}

/// Hands over one character at a time, as a formatter may.
struct Pieces<'a>(&'a str);

impl fmt::Display for Pieces<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| write!(formatter, "{c}"))
    }
}

impl Bench {
    fn new() -> Result<Self, Error> {
        let case = Case {
            text: String::new(),
            font: &MONO,
            width: 0,
            max_lines: 1,
            in_pieces: false,
        };
        let screen = |ui: &mut Ui<'_>, case: &mut Case| {
            let pieces = Pieces(&case.text);
            let text: &dyn fmt::Display = if case.in_pieces { &pieces } else { &case.text };
            let label = Label::new(text).font(case.font).max_lines(case.max_lines);
            ui.place(Area::from_edges(4, 0, 4 + case.width, 240), |ui| {
                ui.add(label)
            });
        };
        Harness::with_gui(Gui::new(Theme::LIGHT), Default::default(), case, screen).map(Self)
    }

    fn lines(
        &mut self,
        text: &str,
        font: &'static Font,
        width: i32,
        max_lines: u16,
    ) -> Vec<String> {
        let (text, in_pieces) = (text.into(), !self.0.state().in_pieces);
        *self.0.state_mut() = Case {
            text,
            font,
            width,
            max_lines,
            in_pieces,
        };
        self.0.frame().unwrap();
        self.0.texts()
    }
}

fn letters(text: &str) -> String {
    text.chars().filter(|c| !c.is_whitespace()).collect()
}

#[test]
fn a_sign_stays_with_its_number() -> Outcome {
    let mut bench = Bench::new()?;
    assert_eq!(
        bench.lines("Freezer -18 °C", &fonts::BODY, 65, 9),
        ["Freezer", "-18 °C"]
    );
    let cases: [(&str, &[&str]); 6] = [
        ("Offset (-18.5)", &["Offset", "(-18.5)"]),
        ("Set to x=-185", &["Set to", "x=-185"]),
        ("It is at -.55", &["It is at", "-.55"]),
        ("Run with --all", &["Run with", "--all"]),
        ("Setpoint:-18", &["Setpoint:", "-18"]),
        ("On 2026-12-20", &["On 2026-", "12-20"]),
    ];
    for (text, expected) in cases {
        assert_eq!(bench.lines(text, &MONO, 60, 9), expected);
    }
    Ok(())
}

#[test]
fn white_space_around_a_word_that_fits_adds_no_ellipsis() -> Outcome {
    let mut bench = Bench::new()?;
    for font in FONTS {
        for text in [
            "Ready   ",
            "Ready\r\n",
            "\r\nReady\r\n",
            "\t Ready",
            "Ready\u{3000}\n \n",
        ] {
            for max_lines in [1, 2] {
                let lines = bench.lines(text, font, font.width("Ready"), max_lines);
                assert_eq!(lines, ["Ready"], "{text:?}");
            }
        }
    }
    assert_eq!(bench.lines("one\ntwo", &MONO, 60, 1), ["one..."]);
    assert_eq!(
        bench.lines("one\rtwo\r\nsix", &MONO, 60, 9),
        ["one", "two", "six"]
    );
    Ok(())
}

#[test]
fn no_buffer_cuts_a_line() -> Outcome {
    static NARROW: Font = Font::new::<u8g2::u8g2_font_4x6_t_cyrillic>();
    let mut bench = Bench::new()?;
    for count in [31, 32, 33, 58, 78] {
        let text: String = ('а'..='я').cycle().take(count).collect();
        assert_eq!(bench.lines(&text, &NARROW, 312, 1), [text.as_str()]);
        let twice = format!("\n{text} {text}");
        assert_eq!(
            bench.lines(&twice, &NARROW, 4 * count as i32, 9),
            [text.clone(), text]
        );
    }
    Ok(())
}

#[test]
fn invisible_characters_take_no_room_and_say_where_lines_break() -> Outcome {
    let mut bench = Bench::new()?;
    for font in FONTS {
        let text = "\u{FEFF}a\u{200B}b\u{200D}c\u{FE0F}d\u{AD}e\u{2060}f\u{301}\u{E0100}";
        assert_eq!(font.width(text), font.width("abcdef"));
    }
    let cases: [(&str, &[&str]); 6] = [
        ("Tem\u{AD}pe\u{AD}ra\u{AD}tur", &["Temperatur"]),
        (
            "Raum\u{AD}tem\u{AD}pe\u{AD}ra\u{AD}tur",
            &["Raumtempe-", "ratur"],
        ),
        ("0123\u{AD}456789\u{AD}ab", &["0123-", "456789ab"]),
        ("path/\u{200B}filename", &["path/", "filename"]),
        ("at 12345\u{A0}km", &["at", "12345\u{A0}km"]),
        ("a well-\u{2060}known", &["a", "well-known"]),
    ];
    for (text, expected) in cases {
        assert_eq!(bench.lines(text, &MONO, 60, 9), expected);
    }
    Ok(())
}

#[test]
fn chinese_and_japanese_break_between_characters_but_not_before_closing_marks() -> Outcome {
    let mut bench = Bench::new()?;
    let cases: [(&str, &[&str]); 4] = [
        ("A 温度设置完成", &["A 温度", "设置完成"]),
        ("温度设置。完成", &["温度设", "置。完成"]),
        ("温度设「置」了", &["温度设", "「置」了"]),
        ("ストレージ）。", &["ストレー", "ジ）。"]),
    ];
    for (text, expected) in cases {
        assert_eq!(bench.lines(text, &MONO, 24, 9), expected);
    }
    Ok(())
}

fn random_words(rng: &mut Rng) -> Vec<String> {
    const PIECES: [&str; 16] = [
        "a", "j", "W", "AV", "To", "ill", "é", "-", "18", ".", "ж", "ую", "温", "。", "u\u{308}",
        "(",
    ];
    let word = |rng: &mut Rng| {
        (0..rng.usize(1..7))
            .map(|_| PIECES[rng.usize(..16)])
            .collect()
    };
    (0..rng.usize(1..9)).map(|_| word(rng)).collect()
}

#[test]
fn wrapping_loses_no_letter_and_treats_all_breaking_spaces_alike() -> Outcome {
    const SPACES: [&str; 6] = [
        "\t", "\u{2003}", "\u{2009}", "\u{3000}", "\u{1680}", "\u{205F}",
    ];
    let (mut bench, mut rng) = (Bench::new()?, Rng::with_seed(3));
    let mut wrapped = 0;
    for _ in 0..300 {
        let (words, font, width) = (
            random_words(&mut rng),
            FONTS[rng.usize(..4)],
            rng.i32(24..200),
        );
        let text = words.join(" ");
        let lines = bench.lines(&text, font, width, 99);
        if lines.len() as i32 >= 240 / font.line_height() {
            continue;
        }
        wrapped += usize::from(lines.len() > 1);
        assert_eq!(
            letters(&lines.concat()),
            letters(&text),
            "{text:?} in {width}"
        );
        assert!(
            lines.iter().all(|line| font.width(line) <= width),
            "{lines:?} in {width}"
        );
        let other = words.join(SPACES[rng.usize(..6)]);
        assert_eq!(
            bench.lines(&other, font, width, 99),
            lines,
            "{other:?} in {width}"
        );

        // With no line to spare, padding must give way.
        let mut padding = || -> String {
            let blanks = [" ", " ", "\t", "\r\n", "\n", "\r", "\u{2028}"];
            (0..rng.usize(..5))
                .map(|_| blanks[rng.usize(..7)])
                .collect()
        };
        let padded = format!("{}{}{}", padding(), words.join("   "), padding());
        let tight = bench.lines(&padded, font, width, lines.len() as u16);
        assert_eq!(
            letters(&tight.concat()),
            letters(&text),
            "{padded:?} in {width}"
        );

        // Soft hyphens add a hyphen to a line's end, and nothing else.
        let soft: String = text
            .chars()
            .flat_map(|c| [Some(c), rng.bool().then_some('\u{AD}')])
            .flatten()
            .collect();
        let hyphenated = bench.lines(&soft, font, width, 99);
        if (hyphenated.len() as i32) < 240 / font.line_height() {
            let plain = |text: &str| letters(text).replace('-', "");
            assert_eq!(
                plain(&hyphenated.concat()),
                plain(&text),
                "{soft:?} in {width}"
            );
        }
    }
    assert!(wrapped > 100);
    Ok(())
}

/// How far the pixels are from the white that they lie on, in all.
fn ink(screen: impl Fn(&mut Ui<'_>)) -> u32 {
    let (mut theme, mut picture) = (Theme::LIGHT, Picture::new(Size::new(200, 120)));
    (theme.background, theme.control) = (Rgb888::WHITE, Rgb888::WHITE);
    let mut gui: Gui = Gui::new(theme);
    for _ in 0..3 {
        gui.draw(&mut picture, &mut [0; 999], 0, &screen).unwrap();
    }
    let red = picture.pixels().iter().filter(|color| color.r() == u8::MAX);
    red.map(|color| u32::from(!color.g())).sum()
}

#[test]
fn no_container_or_screen_edge_cuts_ink_that_hangs_over() {
    static ITALIC: Font = Font::new::<u8g2::u8g2_font_lubI14_tf>();
    let mut rng = Rng::with_seed(5);
    for round in 0..60 {
        let mut letter =
            || ["j", "f", "Å", "Î", "ï", "_", "ç", "y", "Ẫ", "A\u{301}"][rng.usize(..10)];
        let text = if round < 5 {
            "jam".into()
        } else {
            [letter(), letter(), letter()].concat()
        };
        let font = [
            &fonts::BODY,
            &fonts::HEADING,
            &ITALIC,
            &inter::BODY,
            &inter_full::LARGE,
        ][round % 5];
        let align = if round < 30 {
            Align::Left
        } else {
            Align::Right
        };
        let label = Label::new(&text).font(font).align(align).color(Rgb888::RED);
        let free = ink(|ui| {
            let area = Area::from_edges(30, 30, 170, 90);
            ui.painter().text(area, &text, font, align, Rgb888::RED);
        });
        let scrolled =
            ink(|ui| _ = ui.scroll_area(&mut ScrollState::new(), |ui| _ = ui.add(label)));
        let in_dialog = ink(|ui| _ = ui.dialog(|ui| _ = ui.add(label)));
        let at_edge = ink(|ui| _ = ui.place(ui.screen().inset(0, 20), |ui| ui.add(label)));
        assert!(free > 0);
        assert_eq!(
            [scrolled, in_dialog, at_edge],
            [free; 3],
            "{text} in round {round}"
        );
    }
}
