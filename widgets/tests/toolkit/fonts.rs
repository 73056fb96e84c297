//! Fonts of both kinds, as pixels.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    text::{Baseline, Text, renderer::TextRenderer},
};
use fastrand::Rng;
use ssd2119_widgets::{
    Align, Area, Font, FontStyle, Gui, Icon, Theme,
    fonts::{self, inter, inter_full},
    icons,
    preview::Picture,
    u8g2_fonts::{self, FontRenderer, fonts as u8g2, types::*},
};

use crate::at;

const SIZE: Size = Size::new(400, 80);

fn show(
    gui: &mut Gui,
    picture: &mut Picture,
    text: &str,
    font: &'static Font,
    ink: Rgb888,
    band: usize,
) {
    let screen = |ui: &mut ssd2119_widgets::Ui<'_>| {
        ui.painter().text(
            Area::from_edges(20, 0, 400, 80),
            text,
            font,
            Align::Left,
            ink,
        );
    };
    gui.draw(
        &mut picture.color_converted::<Rgb565>(),
        &mut vec![0; band],
        0,
        screen,
    )
    .unwrap();
}

fn gui_on(background: Rgb888) -> Gui {
    let mut theme = Theme::DAY;
    theme.background = background;
    Gui::new(theme)
}

fn white_on_black(text: &str, font: &'static Font) -> Picture {
    let mut picture = Picture::new(SIZE);
    show(
        &mut gui_on(Rgb888::BLACK),
        &mut picture,
        text,
        font,
        Rgb888::WHITE,
        700,
    );
    picture
}

fn ink_box(picture: &Picture) -> Area {
    picture.diff(&Picture::new(SIZE)).unwrap().area.into()
}

fn matches_u8g2_fonts<F: u8g2_fonts::Font>(characters: impl Iterator<Item = char>) {
    let (renderer, font) = (
        FontRenderer::new::<F>(),
        &*Box::leak(Box::new(Font::new::<F>())),
    );
    let baseline = VerticalPosition::Baseline;
    let known = characters.filter(|&c| {
        renderer
            .get_rendered_dimensions(c, Point::zero(), baseline)
            .is_ok()
    });
    let known: Vec<char> = known.collect();
    assert!(known.len() > 9);
    for text in known.chunks(12).map(String::from_iter) {
        let found = white_on_black(&text, font);
        let drawn_from = |y| {
            let (mut expected, color) = (Picture::new(SIZE), FontColor::Transparent(Rgb888::WHITE));
            let size = renderer.render(text.as_str(), at(20, y), baseline, color, &mut expected);
            assert_eq!(size.unwrap().advance.x, font.width(&text));
            expected
        };
        let drop = ink_box(&found).top() - ink_box(&drawn_from(50)).top();
        assert_eq!(found.diff(&drawn_from(50 + drop)), None, "{text}");
    }
}

#[test]
fn u8g2_fonts_of_every_kind_match_their_own_renderer() {
    matches_u8g2_fonts::<u8g2::u8g2_font_helvB24_tr>(' '..='~');
    matches_u8g2_fonts::<u8g2::u8g2_font_logisoso42_tn>(' '..='~');
    matches_u8g2_fonts::<u8g2::u8g2_font_profont12_mr>(' '..='~');
    matches_u8g2_fonts::<u8g2::u8g2_font_10x20_t_cyrillic>('Ѐ'..='џ');
    matches_u8g2_fonts::<u8g2::u8g2_font_wqy12_t_gb2312>(('一'..='龥').step_by(41));
    // Symbols, also at the codes of the soft hyphen and the next-line control.
    matches_u8g2_fonts::<u8g2::u8g2_font_open_iconic_all_2x_t>('@'..='Ğ');
}

#[test]
fn a_chain_takes_each_glyph_from_the_first_font_that_has_it() {
    static CYRILLIC: Font = Font::new::<u8g2::u8g2_font_10x20_t_cyrillic>();
    static SMOOTH_FIRST: Font = Font::chain(&[&inter::BODY, &CYRILLIC]);
    static NESTED: Font = Font::chain(&[&fonts::BODY, &SMOOTH_FIRST, &inter::ICONS]);
    let grays = |text, font| {
        white_on_black(text, font)
            .pixels()
            .iter()
            .filter(|c| c.g() % 255 != 0)
            .count()
    };
    assert_eq!(
        white_on_black("Tower", &SMOOTH_FIRST),
        white_on_black("Tower", &inter::BODY)
    );
    assert_eq!(
        (SMOOTH_FIRST.width("Жук"), grays("Жук", &SMOOTH_FIRST)),
        (30, 0)
    );
    assert!(grays("aЖ", &NESTED) == 0 && grays("€", &NESTED) > 10);
    assert_eq!(
        NESTED.width(&format!("{}{}", icons::WIFI, icons::CHECK)),
        2 * 18
    );
    assert_eq!(NESTED.line_height(), 20);
}

#[test]
fn a_combining_mark_sits_over_its_letter() {
    for font in [&inter::BODY, &inter_full::LARGE] {
        for (whole, parts) in [
            ("ü", "u\u{308}"),
            ("Ö", "O\u{308}"),
            ("ç", "c\u{327}"),
            ("Ê", "E\u{302}"),
        ] {
            let [whole, parts] = [whole, parts].map(|text| ink_box(&white_on_black(text, font)));
            let edges = |area: Area| [area.left(), area.top(), area.right(), area.bottom()];
            let mut gaps = edges(whole).into_iter().zip(edges(parts));
            assert!(gaps.all(|(a, b)| (a - b).abs() <= 2), "{whole:?} {parts:?}");
        }
    }
    assert_eq!(
        white_on_black("u\u{308}", &fonts::BODY),
        white_on_black("u", &fonts::BODY)
    );
}

/// Plain mixing makes pale text give about 0.6 of the light that dark text takes away.
#[test]
fn pale_and_dark_text_are_about_equally_heavy() {
    let weight = |ink, background: Rgb888| -> f64 {
        let (mut picture, text) = (Picture::new(SIZE), "The quick brown fox jumps over 0123");
        show(
            &mut gui_on(background),
            &mut picture,
            text,
            &inter::BODY,
            ink,
            2560,
        );
        let light = |color: &Rgb888| (f64::from(color.g()) / 255.0).powf(2.2);
        picture
            .pixels()
            .iter()
            .map(|color| (light(color) - light(&background)).abs())
            .sum()
    };
    let ratio = weight(Rgb888::WHITE, Rgb888::BLACK) / weight(Rgb888::BLACK, Rgb888::WHITE);
    println!("RATIO {ratio}");
    assert!((0.8..1.1).contains(&ratio), "{ratio}");
}

#[test]
fn changing_text_in_any_bands_equals_painting_it_whole() {
    static CHAIN: Font = Font::chain(&[&inter::HEADING, &fonts::SMALL]);
    const LETTERS: [char; 14] = [
        'A', 'V', 'T', 'o', '.', 'j', 'f', 'É', 'ï', ' ', '1', 'ж', '\u{301}', '\u{308}',
    ];
    let mut rng = Rng::with_seed(1);
    for font in [&inter::BODY, &inter_full::LARGE, &fonts::BODY, &CHAIN] {
        let (mut gui, mut picture, mut text) =
            (gui_on(Rgb888::CSS_WHEAT), Picture::new(SIZE), vec!['A'; 12]);
        for _ in 0..40 {
            text[rng.usize(..12)] = LETTERS[rng.usize(..14)];
            let (text, mut whole) = (String::from_iter(&text), Picture::new(SIZE));
            show(
                &mut gui,
                &mut picture,
                &text,
                font,
                Rgb888::BLUE,
                rng.usize(64..900),
            );
            show(
                &mut gui_on(Rgb888::CSS_WHEAT),
                &mut whole,
                &text,
                font,
                Rgb888::BLUE,
                64_000,
            );
            assert_eq!(picture.diff(&whole), None, "{text}");
        }
    }
}

#[test]
fn the_text_style_draws_what_the_toolkit_does() {
    let (text, font) = ("jAVA 21.5 °C", &inter::LARGE);
    let (mut toolkit, mut alone) = (Picture::new(SIZE), Picture::new(SIZE));
    let area = Area::from_edges(20, 10, 400, 10 + font.line_height());
    let screen = |ui: &mut ssd2119_widgets::Ui<'_>| {
        ui.painter()
            .text(area, text, font, Align::Left, Rgb888::YELLOW)
    };
    gui_on(Rgb888::BLACK)
        .draw(&mut toolkit, &mut [0; 999], 0, screen)
        .unwrap();
    let style = FontStyle::new(font, Rgb888::YELLOW, Rgb888::BLACK);
    let end = Text::with_baseline(text, at(20, 10), style, Baseline::Top).draw(&mut alone);
    assert_eq!(
        (alone.diff(&toolkit), end.unwrap()),
        (None, at(20 + font.width(text), 10))
    );

    let (style, mut alone) = (
        FontStyle::new(font, Rgb888::WHITE, Rgb888::BLUE),
        Picture::new(SIZE),
    );
    Text::new("H", at(20, 50), style).draw(&mut alone).unwrap();
    let bounds = style
        .measure_string("H", at(20, 50), Baseline::Alphabetic)
        .bounding_box;
    assert_eq!((ink_box(&alone), bounds.size.height), (bounds.into(), 39));
    let is_lit = |y| (20..50).any(|x| alone.pixel(at(x, y)) == Some(Rgb888::WHITE));
    assert!(is_lit(50) && !is_lit(51));
    for far in [i32::MIN, i32::MAX] {
        style
            .draw_string("H", at(far, far), Baseline::Bottom, &mut alone)
            .unwrap();
    }
}

#[test]
fn damaged_fonts_and_icons_draw_without_a_panic() {
    let mut rng = Rng::with_seed(2);
    let mut damaged = |bytes: &[u8]| -> &'static [u8] {
        let mut bytes = bytes[..if rng.bool() {
            bytes.len()
        } else {
            rng.usize(1..bytes.len())
        }]
            .to_vec();
        for reach in [16, 300, 3000, 3000, 3000, 9000].repeat(rng.usize(1..20)) {
            let at = rng.usize(..reach.min(bytes.len()));
            bytes[at] = if at < 16 && rng.u8(..8) > 0 {
                bytes[at]
            } else {
                rng.u8(..)
            };
        }
        bytes.leak()
    };
    let (mut picture, text): (_, String) = (Picture::new(SIZE), (' '..='ÿ').step_by(5).collect());
    for round in 0..200 {
        let font = Font::from_bytes(damaged(include_bytes!("../../data/fonts/BODY.bin")));
        let icon = Icon::from_bytes(damaged(include_bytes!("../../data/icons/HOME.bin")));
        let (font, icon) = (&*Box::leak(Box::new(font)), &*Box::leak(Box::new(icon)));
        let screen = |ui: &mut ssd2119_widgets::Ui<'_>| {
            ui.add(ssd2119_widgets::Label::new(&text).font(font));
            ui.painter()
                .icon(Area::from_edges(0, 0, round % 50, 50), icon, Rgb888::RED);
        };
        gui_on(Rgb888::BLACK)
            .draw(
                &mut picture.color_converted::<Rgb565>(),
                &mut [0; 2560],
                0,
                screen,
            )
            .unwrap();
    }
    static NO_FONT: Font = Font::from_bytes(b"wOF2");
    assert_eq!(
        ink_box(&white_on_black("a", &NO_FONT)).size(),
        Size::new(7, 11)
    );
}
