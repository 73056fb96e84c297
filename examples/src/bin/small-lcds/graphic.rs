//! The 128x64 module on an 8080 bus.

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_7, jis_x0201};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Text};
use sed1565::{Config, GpioBus, Sed1565};
use ssd2119_simulator::Sed1565Model;
use ssd2119_simulator::graphic_lcd::{Protocol, Supply};
use u8g2_fonts::types::{FontColor, VerticalPosition::Baseline};
use u8g2_fonts::{FontRenderer, fonts};

use crate::{Outcome, Shown, messages};

/// A character comes from the first font that has it. All are in the public domain.
static FONTS: [FontRenderer; 3] = [
    FontRenderer::new::<fonts::u8g2_font_6x12_te>(),
    FontRenderer::new::<fonts::u8g2_font_6x12_t_symbols>(),
    FontRenderer::new::<fonts::u8g2_font_6x12_t_cyrillic>(),
];
/// Of the fonts in embedded-graphics that stand in where those above have no glyph.
const FALLBACK_WIDTH: i32 = 6;
const LINE_HEIGHT: i32 = 12;
/// Where the first character's baseline starts.
const ORIGIN: Point = Point::new(1, 11);

pub(crate) fn show(text: &str) -> Outcome<Shown> {
    let model = Sed1565Model::new(Protocol::Intel8080, Supply::FiveVolts);
    let bus = GpioBus::new_8080(
        model.a0_pin(),
        model.wr_pin(),
        model.data_pins(),
        model.clock(),
    );
    let mut lcd = Sed1565::new(bus, model.reset_pin(), Config::F51320);
    lcd.init(&mut model.clock())?;
    let dropped = print(&mut lcd, text)?;
    lcd.flush()?;

    Ok(Shown {
        picture: model.picture(),
        rows: Vec::new(),
        dropped,
        faults: messages(&model.faults()),
        warnings: messages(&model.warnings()),
    })
}

/// Lays text out word by word. Returns how many characters had no room.
fn print<B, RST>(lcd: &mut Sed1565<B, RST>, text: &str) -> Outcome<usize> {
    let beyond = Point::zero() + lcd.size();
    let next_line = |pen: Point| Point::new(ORIGIN.x, pen.y.min(beyond.y) + LINE_HEIGHT);
    let (mut pen, mut dropped) = (ORIGIN, 0);
    for word in text.replace('\t', " ").split_inclusive([' ', '\n', '\r']) {
        // A word moves to the next line if that lets it stay whole.
        let word_width: i32 = word.trim_end().chars().map(width).sum();
        if pen.x + word_width > beyond.x && ORIGIN.x + word_width <= beyond.x {
            pen = next_line(pen);
        }
        for character in word.chars() {
            let overflows = pen.x + width(character) > beyond.x;
            match character {
                '\n' => pen = next_line(pen),
                '\r' => pen.x = ORIGIN.x,
                ' ' if overflows => {}
                _ => {
                    pen = if overflows { next_line(pen) } else { pen };
                    if pen.y < beyond.y {
                        draw(lcd, character, pen)?;
                        pen.x += width(character);
                    } else {
                        dropped += 1;
                    }
                }
            }
        }
    }
    Ok(dropped)
}

fn draw<B, RST>(lcd: &mut Sed1565<B, RST>, character: char, pen: Point) -> Outcome {
    if let Some((font, _)) = find(character) {
        let ink = FontColor::Transparent(BinaryColor::On);
        let drawn = font.render(character, pen, Baseline, ink, lcd);
        drawn.map_err(|error| format!("cannot draw {character:?}: {error:?}"))?;
    } else {
        // Half-width katakana, or else Greek, or else `?`.
        let font = match character {
            '｡'..='ﾟ' => &jis_x0201::FONT_6X13,
            _ => &iso_8859_7::FONT_6X12,
        };
        let style = MonoTextStyle::new(font, BinaryColor::On);
        // Their baseline is a glyph's last row, and that of u8g2 the row below.
        Text::new(&character.to_string(), pen - Point::new(0, 1), style).draw(lcd)?;
    }
    Ok(())
}

fn width(character: char) -> i32 {
    find(character).map_or(FALLBACK_WIDTH, |(_, width)| width)
}

/// The font that has `character`, and the character's width in it.
fn find(character: char) -> Option<(&'static FontRenderer, i32)> {
    FONTS.iter().find_map(|font| {
        let size = font
            .get_rendered_dimensions(character, Point::zero(), Baseline)
            .ok()?;
        Some((font, size.advance.x))
    })
}
