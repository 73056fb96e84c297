//! Fonts and icons.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use ssd2119_assets::{Face, Font, Icon, Source};
use ssd2119_widgets::{self as toolkit, Align, Area, preview::Picture};

use crate::{assert_fails, forever, inter, lucide, painted};

const SIZE: Size = Size::new(200, 100);

fn load(font: Font) -> &'static toolkit::Font {
    forever(toolkit::Font::from_bytes(font.convert().unwrap().leak()))
}

fn drawn(text: &str, font: &'static toolkit::Font) -> Picture {
    painted(SIZE, Rgb888::BLACK, |ui| paint(ui, text, font))
}

fn paint(ui: &mut toolkit::Ui<'_>, text: &str, font: &'static toolkit::Font) {
    let area = Area::from_edges(10, 0, 200, 100);
    ui.painter()
        .text(area, text, font, Align::Left, Rgb888::WHITE);
}

fn ink(picture: &Picture) -> Size {
    picture.diff(&Picture::new(SIZE)).unwrap().area.size
}

fn lit(picture: &Picture) -> usize {
    picture
        .pixels()
        .iter()
        .filter(|color| color.g() > 160)
        .count()
}

#[test]
fn ascii_at_14_pixels_is_smaller_than_lvgls_7464_bytes_and_always_the_same() {
    let convert = || Font::new(inter(), 14).convert().unwrap();
    println!("ASCII {}", convert().len());
    assert!(convert().len() < 7464 && convert() == convert());
}

#[test]
fn glyphs_have_their_size_weight_and_sharp_horizontal_edges() {
    // Inter's capitals are 2048 of its 2816 units high.
    let bold = |weight| load(Font::new(inter().weight(weight), 44).chars("H"));
    let (regular, black) = (drawn("H", bold(400)), drawn("H", bold(900)));
    assert!((32..=33).contains(&ink(&regular).height));
    assert!(lit(&black) > lit(&regular) * 3 / 2);
    let small = drawn("E", load(Font::new(inter(), 15).chars("E")));
    let rows = small.diff(&Picture::new(SIZE)).unwrap().area.rows();
    for y in [rows.start, rows.end - 1] {
        assert!(
            (0..200)
                .filter(|&x| small.pixel(Point::new(x, y)) == Some(Rgb888::WHITE))
                .count()
                >= 5
        );
    }
}

#[test]
fn fewer_bits_take_less_flash_and_give_fewer_grays() {
    let font = |bits| Font::new(inter(), 30).bits(bits);
    for bits in 1..=4 {
        let mut grays: Vec<u8> = drawn("Sog@&", load(font(bits)))
            .pixels()
            .iter()
            .map(|c| c.g())
            .collect();
        grays.sort_unstable();
        grays.dedup();
        assert_eq!(grays.len(), 1 << bits);
    }
    assert!(font(2).convert().unwrap().len() * 3 < font(4).convert().unwrap().len() * 2);
}

#[test]
fn pairs_are_kerned_and_tabular_digits_are_not() {
    for size in [15, 40, 120] {
        let font = load(Font::new(inter(), size).chars("AVToH1470."));
        let kerning =
            |pair: &str| font.width(pair) - font.width(&pair[..1]) - font.width(&pair[1..]);
        let near_a_twelfth = -(size as i32) / 8..-(size as i32) / 25;
        assert!(near_a_twelfth.contains(&kerning("AV")) && near_a_twelfth.contains(&kerning("To")));
        assert!(kerning("HH") == 0 && font.width("11") < font.width("00"));
        let steady = load(Font::new(inter(), size).chars("1470.").tabular_digits());
        assert!(
            ["11.1", "74.7", "47.4"]
                .iter()
                .all(|text| steady.width(text) == steady.width("00.0"))
        );
    }
}

#[test]
fn sharing_a_letter_under_accents_changes_no_pixel() {
    let together = load(Font::new(inter(), 22).range(' '..='ÿ'));
    for letter in ('À'..='ÿ').step_by(3).map(String::from) {
        assert_eq!(
            drawn(&letter, together),
            drawn(&letter, load(Font::new(inter(), 22).chars(&letter)))
        );
    }
}

/// Latin-1 is found by its place until one is lacking, and by a search from there on.
#[test]
fn wherever_a_font_lacks_a_letter_of_latin_1_the_others_are_themselves() {
    let whole = load(Font::new(inter(), 14).range(' '..='ÿ'));
    let boxed = drawn("\u{FFFF}", whole);
    let letters = || ('!'..='~').chain('¡'..='ÿ').filter(|&c| c != '\u{AD}');
    for lacking in ['!', 'm', '~', '¡', '¬', '®', 'ÿ'] {
        let others = String::from_iter(letters().filter(|&letter| letter != lacking));
        let font = load(Font::new(inter(), 14).chars(&others).chars("\u{A0}Ā"));
        for letter in letters() {
            let (text, own) = (String::from(letter), letter != lacking);
            let expected = if own { &drawn(&text, whole) } else { &boxed };
            assert_eq!(&drawn(&text, font), expected, "{letter} without {lacking}");
        }
    }
}

/// Bands of 24-bit pixels are painted a pixel at a time, and those of 16 a stripe at a time.
#[test]
fn wide_glyphs_of_any_depth_look_alike_in_16_bit_bands_of_any_size() {
    let mut rng = fastrand::Rng::with_seed(1);
    for bits in 1..=4 {
        let font = load(Font::new(inter(), 60).chars("W@é").bits(bits));
        let expected = drawn("W@é", font);
        for band in [64_000, rng.usize(64..400), rng.usize(400..3000)] {
            let (mut picture, mut theme) = (Picture::new(SIZE), toolkit::Theme::DAY);
            theme.background = Rgb888::BLACK;
            let target = &mut picture.color_converted::<Rgb565>();
            <toolkit::Gui>::new(theme)
                .draw(target, &mut vec![0; band], 0, |ui| paint(ui, "W@é", font))
                .unwrap();
            // RGB565 mixes in 32 steps, and has 64 greens.
            let mut pairs = picture.pixels().iter().zip(expected.pixels());
            assert!(
                pairs.all(|(a, b)| a.g().abs_diff(b.g()) <= 8),
                "{bits}, {band}"
            );
        }
    }
}

#[test]
fn a_subset_holds_what_its_strings_and_files_name_from_any_of_its_faces() {
    let house = lucide_icons::Icon::House.unicode();
    let json = Source::bytes("pl.json", "\u{FEFF}{\"a\": \"\\u0142ż\"}\r\n".as_bytes());
    let font = load(
        Font::new(lucide(), 20)
            .merge(inter())
            .chars(&format!("Ж{house}"))
            .chars_of(json),
    );
    let boxed = drawn("\u{FFFF}", font);
    for (text, expected) in [("ł", true), ("ż", true), ("Ж", true), ("Ю", false)] {
        assert_eq!(drawn(text, font) != boxed, expected, "{text}");
    }
    assert_eq!(font.width(&house.to_string()), 20);
}

/// The cost of a search is the length of a bucket, which is read here from the bytes.
#[test]
fn a_search_among_3000_chinese_glyphs_is_as_short_as_among_100() {
    let dot = Source::bytes("dot.svg", SQUARE.as_bytes());
    let steps = |count: usize| {
        let mut codes: Vec<char> = ('一'..='龥').collect();
        fastrand::Rng::with_seed(1).shuffle(&mut codes);
        let icons = codes[..count]
            .iter()
            .map(|&code| Icon::svg(dot.clone(), 2).character(code));
        let bytes = icons
            .fold(Font::new(inter(), 12), Font::icon)
            .convert()
            .unwrap();
        let font = toolkit::Font::from_bytes(bytes.clone().leak());
        assert_eq!(
            font.width(&String::from_iter(&codes[..count])),
            4 * count as i32
        );
        let starts = bytes[16..].as_chunks().0.iter().take((1 << bytes[8]) + 1);
        let starts: Vec<_> = starts
            .map(|&start| f64::from(u16::from_le_bytes(start)))
            .collect();
        let lengths = starts.windows(2).map(|pair| pair[1] - pair[0]);
        lengths
            .map(|length| length * (length + 1.0) / 2.0)
            .sum::<f64>()
            / count as f64
    };
    let (few, many) = (steps(100), steps(3000));
    println!("STEPS {few} {many}");
    assert!(many < 2.0 && many < few * 1.2, "{few} and {many}");
}

#[test]
fn a_collection_gives_the_face_that_is_asked_for() {
    let mut file = [*b"ttcf", [0, 1, 0, 0], [0, 0, 0, 2], [0; 4], [0; 4]].concat();
    for (index, face) in [lucide_icons::LUCIDE_FONT_BYTES, ttf_inter::REGULAR]
        .into_iter()
        .enumerate()
    {
        let start = file.len();
        file[12 + 4 * index..][..4].copy_from_slice(&(start as u32).to_be_bytes());
        file.extend(face);
        file.resize(file.len().next_multiple_of(4), 0);
        // Tables are placed from the start of the whole file.
        for table in 0..usize::from(face[5]) {
            let offset = file[start + 20 + 16 * table..].first_chunk_mut().unwrap();
            *offset = (u32::from_be_bytes(*offset) + start as u32).to_be_bytes();
        }
    }
    let face = Face::new(Source::bytes("both.ttc", file));
    let convert = |face: Face| Font::new(face, 14).chars("Жé").convert();
    assert_eq!(convert(face.clone().index(1)), convert(inter()));
    assert_fails(convert(face.index(2)), "both.ttc", "no face 2");
}

const SQUARE: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4">
    <rect x="1" y="2" width="2" height="1" fill="currentColor"/></svg>"#;

#[test]
fn an_svg_icon_is_tinted_at_any_size_and_sits_in_text() {
    let source = Source::bytes("bar.svg", SQUARE.as_bytes());
    for size in [8, 24, 100] {
        let bytes = Icon::svg(source.clone(), size).convert().unwrap();
        let (icon, unit) = (
            forever(toolkit::Icon::from_bytes(bytes.leak())),
            size as i32 / 4,
        );
        let area = Area::new(Point::zero(), Size::new_equal(size));
        let picture = painted(SIZE, Rgb888::BLACK, |ui| {
            ui.painter().icon(area, icon, Rgb888::CYAN)
        });
        let bar = Area::from_edges(unit, 2 * unit, 3 * unit, 3 * unit);
        let color = |point| {
            if bar.contains(point) {
                Rgb888::CYAN
            } else {
                Rgb888::BLACK
            }
        };
        assert_eq!(picture.diff(&Picture::from_fn(SIZE, color)), None);
    }
    let recipe = Icon::svg(source, 16).character('\u{E000}');
    let icon = toolkit::Icon::from_bytes(recipe.convert().unwrap().leak());
    let font = load(Font::new(inter(), 15).icon(recipe));
    assert_eq!(ink(&drawn(&icon.to_string(), font)), Size::new(8, 4));
}

#[test]
fn each_failure_names_its_file_and_cause() {
    let of = |bytes: &'static [u8]| Font::new(Source::bytes("f.ttf", bytes), 14).convert();
    assert_fails(
        Font::new("no/Such.ttf", 14).convert(),
        "no/Such.ttf",
        "cannot be read",
    );
    assert_fails(of(b"wOF2\0\x01\0\0"), "f.ttf", "WOFF2 is not supported");
    assert_fails(of(b""), "f.ttf", "is no TTF");
    assert_fails(of(&ttf_inter::REGULAR[..300_000]), "f.ttf", "cut short");

    let (font, name) = (Font::new(inter(), 14), "Inter.ttf");
    assert_fails(font.clone().chars("a温").convert(), name, "温 (U+6E29)");
    assert_fails(
        font.clone().range('ぁ'..='ん').convert(),
        name,
        "and 71 more",
    );
    assert_fails(
        font.clone()
            .chars_of(Source::bytes("zh.txt", "度".as_bytes()))
            .convert(),
        name,
        "zh.txt",
    );
    assert_fails(
        font.clone()
            .chars_of(Source::bytes("de.txt", &b"\xFC"[..]))
            .convert(),
        "de.txt",
        "UTF-8",
    );
    assert_fails(font.bits(8).convert(), name, "1 to 4");
    assert_fails(Font::new(inter(), 201).convert(), name, "1 to 200");
    assert_fails(
        Font::new(inter().weight(950), 14).convert(),
        name,
        "weights 100 to 900",
    );
    assert_fails(
        Font::new(lucide().weight(700), 14).convert(),
        "lucide.ttf",
        "not a variable font",
    );
    assert_fails(
        Icon::glyph(lucide(), '温', 24).convert(),
        "lucide.ttf",
        "U+6E29",
    );
    assert_fails(Icon::glyph(inter(), 'A', 256).convert(), name, "1 to 255");
    assert_fails(Icon::glyph(inter(), ' ', 24).convert(), name, "blank");
}
