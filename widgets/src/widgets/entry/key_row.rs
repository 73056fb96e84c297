//! A row of character keys as one shape, so that a keyboard fits in a small `Gui`.

use embedded_graphics_core::{
    geometry::Point,
    pixelcolor::{Rgb888, RgbColor},
};

use crate::{
    canvas::{Canvas, FADE, mix},
    geometry::Area,
    raster::{Art, Item, rect, text::paint_glyph},
    text::{Align, Font, take_char},
    ui::Ui,
};

pub(super) const KEY_RADIUS: u8 = 5;
/// The shape's data is the caps' color and then the text, with this before each key that is barred.
const BARRED: char = '\0';

/// Key `index` of `count` equal ones across `row`.
pub(super) fn key(row: Area, index: i32, count: i32) -> Area {
    let edge = |index| row.left() + row.width() * index / count;
    Area::from_edges(edge(index), row.top(), edge(index + 1), row.bottom())
}

/// What is painted of a key, whose whole area takes touches.
pub(super) fn cap(key: Area) -> Area {
    key.inset(2, 2)
}

pub(super) fn add(ui: &mut Ui<'_>, row: Area, characters: &str, allows: &dyn Fn(char) -> bool) {
    let theme = ui.theme();
    let art = Art::Lettered(paint, theme.font);
    ui.painter.add(row, theme.text, art, |scene| {
        scene.write(&[theme.surface.r(), theme.surface.g(), theme.surface.b()]);
        for character in characters.chars() {
            if !allows(character) {
                scene.write(&[BARRED as u8]);
            }
            scene.write(character.encode_utf8(&mut [0; 4]).as_bytes());
        }
    });
}

/// Each key's character and cap, and whether it is barred.
pub(crate) fn character_keys(item: Item<'_>) -> impl Iterator<Item = (char, Area, bool)> {
    let mut data = item.data.get(3..).unwrap_or_default();
    let mut rest = core::iter::from_fn(move || take_char(&mut data));
    let count = rest
        .clone()
        .filter(|&character| character != BARRED)
        .count() as i32;
    (0..count).map_while(move |index| {
        let first = rest.next()?;
        let character = if first == BARRED { rest.next()? } else { first };
        Some((
            character,
            cap(key(item.frame(), index, count)),
            first == BARRED,
        ))
    })
}

fn paint(canvas: &mut Canvas<'_>, item: Item<'_>, font: &Font) {
    let Some(&[red, green, blue]) = item.data.first_chunk() else {
        return;
    };
    let (face, reach) = (Rgb888::new(red, green, blue), font.line_height());
    for (character, cap, barred) in character_keys(item) {
        if cap.inset(-reach, -reach).overlaps(canvas.clip()) {
            let radius = i32::from(KEY_RADIUS).min(cap.width().min(cap.height()) / 2);
            rect::fill(canvas, cap, radius, canvas.ink(face));
            let pen = Point::new(
                Align::Center.left(cap, font.glyph(character).advance),
                font.baseline(cap),
            );
            let ink = mix(item.shape.color, face, (FADE + 50) * i32::from(barred));
            paint_glyph(canvas, font, character, pen, canvas.ink(ink));
        }
    }
}
