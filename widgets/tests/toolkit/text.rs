//! Wrapping, ellipses and glyphs.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use ssd2119_widgets::{
    Align, Area, Font, Gui, Label,
    Length::*,
    ScrollState, Theme, fonts,
    preview::{Error, Harness, Picture},
    u8g2_fonts::{self, FontRenderer, types::*},
};

use crate::{Outcome, at};

/// Every character is 6 pixels wide.
static MONO: Font = Font::new::<u8g2_fonts::fonts::u8g2_font_6x10_tf>();

/// The lines of `text` in a space ten characters wide.
fn lines(text: &str, max_lines: u16) -> Result<Vec<String>, Error> {
    let harness = Harness::new((), |ui, ()| {
        ui.row([Px(60)], |ui| {
            ui.add(Label::new(text).font(&MONO).max_lines(max_lines))
        });
    })?;
    Ok(harness.texts())
}

#[test]
fn text_wraps_at_words_and_ends_in_an_ellipsis() -> Outcome {
    let cases: [(&str, u16, &[&str]); 9] = [
        ("0123456789", 1, &["0123456789"]),
        ("0123456789a", 1, &["0123456..."]),
        ("one two three four", 9, &["one two", "three four"]),
        ("0123456789   next", 9, &["0123456789", "next"]),
        ("a 0123456789abc", 9, &["a", "0123456789", "abc"]),
        ("well-known fact", 9, &["well-known", "fact"]),
        ("a\r\n\n b\tc", 9, &["a", " b c"]),
        ("one two three four five", 2, &["one two", "three f..."]),
        ("äöü äöü äöü", 9, &["äöü äöü", "äöü"]),
    ];
    for (text, max_lines, expected) in cases {
        assert_eq!(lines(text, max_lines)?, expected, "{text:?}");
    }
    Ok(())
}

#[test]
fn a_very_long_text_takes_only_the_memory_of_what_is_in_sight() -> Outcome {
    let text: String = (0..5000).map(|number| format!("word{number} ")).collect();
    let mut scroll = ScrollState::new();
    scroll.set_offset(u32::MAX);
    let harness = Harness::new(scroll, |ui, scroll| {
        _ = ui.scroll_area(scroll, |ui| _ = ui.label(&text))
    })?;
    assert!(
        harness
            .texts()
            .last()
            .unwrap()
            .trim_end()
            .ends_with("word4999")
    );
    Ok(())
}

#[test]
fn alignment_puts_text_at_either_edge_or_the_middle() -> Outcome {
    let harness = Harness::new((), |ui, ()| {
        for (text, align) in [
            ("HH", Align::Left),
            ("HHH", Align::Center),
            ("HHHH", Align::Right),
        ] {
            ui.add(Label::new(text).font(&MONO).align(align));
        }
    })?;
    let lefts = [
        harness.find("HH")?.left(),
        harness.find("HHH")?.left(),
        harness.find("HHHH")?.left(),
    ];
    assert_eq!(lefts, [8, 160 - 9, 312 - 24]);
    Ok(())
}

fn painted(text: &str, font: &'static Font) -> Picture {
    let mut picture = Picture::new(Size::new(900, 40));
    let mut theme = Theme::LIGHT;
    theme.background = Rgb888::BLACK;
    Gui::<4, 128>::new(theme)
        .draw(&mut picture, &mut [0; 300], 0, |ui| {
            ui.painter().text(
                Area::from_edges(10, 0, 900, 40),
                text,
                font,
                Align::Left,
                Rgb888::WHITE,
            );
        })
        .unwrap();
    picture
}

#[test]
fn latin_1_matches_u8g2_fonts_drawing_it_directly() {
    let renderer = FontRenderer::new::<u8g2_fonts::fonts::u8g2_font_helvR12_tf>();
    let latin_1: Vec<char> = (' '..='~').chain('\u{A0}'..='¬').chain('®'..='ÿ').collect();
    for text in latin_1.chunks(48).map(String::from_iter) {
        let mut expected = Picture::new(Size::new(900, 40));
        // Capitals are 12 pixels high, and centered.
        let (pen, color) = (at(10, 26), FontColor::Transparent(Rgb888::WHITE));
        renderer
            .render(
                text.as_str(),
                pen,
                VerticalPosition::Baseline,
                color,
                &mut expected,
            )
            .unwrap();
        assert_eq!(painted(&text, &fonts::BODY).diff(&expected), None, "{text}");
    }
}

#[test]
fn a_missing_glyph_is_a_hollow_box() {
    for missing in ["你", "\0", "\u{7F}", "😀", "\u{FFFF}"] {
        let picture = painted(missing, &fonts::BODY);
        let lit = picture
            .pixels()
            .iter()
            .filter(|&&color| color == Rgb888::WHITE)
            .count();
        assert_eq!(lit, 8 * 12 - 6 * 10, "{missing:?}");
    }
}
