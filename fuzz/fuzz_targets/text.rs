//! Any text in any room is laid out without a panic, and its change leaves no stale pixel.
#![no_main]

use embedded_graphics::prelude::*;
use libfuzzer_sys::fuzz_target;
use ssd2119_simulator::Picture;
use ssd2119_widgets::{Area, Font, Gui, Label, Theme, fonts};

static CHAIN: Font = Font::chain(&[&fonts::SMALL, &fonts::inter_full::SMALL]);
static FONTS: [&Font; 3] = [&fonts::BODY, &fonts::inter_full::BODY, &CHAIN];

/// What the rules of text treat specially. Other bytes stand for ASCII.
const SPECIAL: &str = "\u{AD}\u{A0}\u{85}\u{301}\u{308}\u{323}\u{E31}\u{200B}\u{2060}\u{2028}\u{3000}\u{FE0F}温。「ÉẪ−";

fuzz_target!(|input: (u8, u8, u8, &[u8], &[u8])| {
    let (font, width, max_lines, before, after) = input;
    let special: Vec<char> = SPECIAL.chars().collect();
    let draw = |gui: &mut Gui<16, 8192>, picture: &mut Picture, bytes: &[u8], band: &mut [u8]| {
        let character = |&byte: &u8| match byte.checked_sub(128) {
            Some(index) => special[usize::from(index) % special.len()],
            None => byte.into(),
        };
        let text: String = bytes.iter().take(500).map(character).collect();
        let label = Label::new(text)
            .font(FONTS[usize::from(font) % 3])
            .max_lines(max_lines.into());
        let area = Area::from_edges(2, 2, i32::from(width % 96), 62);
        gui.draw(picture, band, 0, |ui| {
            _ = ui.place(area, |ui| ui.add(label))
        })
        .unwrap();
    };
    let [mut changed, mut fresh] = [(); 2].map(|()| Picture::new(Size::new(96, 64)));
    let mut gui = Gui::new(Theme::DAY);
    draw(&mut gui, &mut changed, before, &mut [0; 600]);
    draw(&mut gui, &mut changed, after, &mut [0; 600]);
    draw(
        &mut Gui::new(Theme::DAY),
        &mut fresh,
        after,
        &mut [0; 96 * 64 * 3],
    );
    assert_eq!(changed.diff(&fresh), None);
});
