//! Random calls leave the model equal to a plain grid of cells.

use fastrand::Rng;
use nt7605::{Direction, LineEnd};
use ssd2119_simulator::Nt7605Model;

use crate::rig::*;

const CHARACTERS: [(char, u8); 6] = [
    ('a', 0x61),
    ('Z', 0x5A),
    ('°', 0xDF),
    ('→', 0x7E),
    ('€', 0x3F),
    ('\x02', 0x02),
];

struct Reference {
    cells: [[u8; 40]; 2],
    glyphs: [[u8; 8]; 8],
    columns: i32,
    line_end: LineEnd,
    column: i32,
    row: usize,
    step: i32,
    auto_shift: bool,
    first_visible: i32,
}

impl Reference {
    fn start_row(&mut self, row: usize) {
        self.row = row;
        self.column = if self.step > 0 { 0 } else { self.columns - 1 };
    }

    fn home(&mut self) {
        self.start_row(0);
        self.first_visible = 0;
    }

    /// Says whether there was room.
    fn put(&mut self, code: u8) -> bool {
        let uses_all_cells = self.auto_shift || self.line_end == LineEnd::Hidden;
        if !(0..if uses_all_cells { 40 } else { self.columns }).contains(&self.column) {
            if uses_all_cells || self.line_end == LineEnd::Clip {
                return false;
            }
            self.start_row(self.row + 1);
        }
        let Some(row) = self.cells.get_mut(self.row) else {
            return false;
        };
        row[self.column as usize] = code;
        self.column += self.step;
        self.first_visible += if self.auto_shift { self.step } else { 0 };
        true
    }

    /// Makes up a text and lays it out. Returns it, and how much of it was dropped.
    fn random_text(&mut self, rng: &mut Rng) -> (String, usize) {
        let (mut text, mut dropped) = (String::new(), 0);
        for _ in 0..rng.u8(..30) {
            match rng.u8(..30) {
                0 => {
                    text.push('\n');
                    self.start_row(self.row + 1);
                }
                1 => {
                    text.push('\r');
                    self.start_row(self.row);
                }
                _ => {
                    let (character, code) = rng.choice(CHARACTERS).unwrap();
                    text.push(character);
                    dropped += usize::from(!self.put(code));
                }
            }
        }
        (text, dropped)
    }

    fn assert_matches(&self, model: &Nt7605Model) {
        assert_eq!(model.ram(), self.cells);
        assert_eq!(model.glyphs(), self.glyphs);
        if self.row < 2 && (0..40).contains(&self.column) {
            assert_eq!(model.cursor(), Some((self.column as usize, self.row)));
        }
        let visible = (0..self.columns).map(|x| (x + self.first_visible).rem_euclid(40) as usize);
        let blanks = visible.map(|x| self.cells[0][x] == b' ');
        assert!(blanks.eq(model.rows()[0].chars().map(|shown| shown == ' ')));
    }
}

fn random_call<const N: usize>(rng: &mut Rng, lcd: &mut Lcd<N>, plain: &mut Reference) -> Outcome {
    let (direction, step) = rng
        .choice([(Direction::Left, -1), (Direction::Right, 1)])
        .unwrap();
    let (column, row, slot) = (rng.u8(..40), rng.u8(..2), rng.u8(..8));
    match rng.u8(..16) {
        0 => {
            lcd.clear()?;
            plain.cells = [[b' '; 40]; 2];
            plain.home();
        }
        1 => lcd.home().map(|()| plain.home())?,
        2..=4 => {
            lcd.set_position(column, row)?;
            (plain.column, plain.row) = (column.into(), row.into());
        }
        5 => {
            let exists = plain.row < 2 && (0..40).contains(&(plain.column + step));
            assert_eq!(lcd.move_cursor(direction).is_ok(), exists);
            plain.column += if exists { step } else { 0 };
        }
        6 => lcd
            .shift_display(direction)
            .map(|()| plain.first_visible -= step)?,
        7 => lcd
            .set_text_direction(direction)
            .map(|()| plain.step = step)?,
        8 => {
            plain.auto_shift = rng.u8(..3) == 0;
            lcd.set_auto_shift(plain.auto_shift)?;
        }
        9 => {
            let rows = rng.u64(..).to_le_bytes();
            lcd.set_glyph(slot, rows)?;
            plain.glyphs[usize::from(slot)] = rows.map(|row| row & 0x1F);
            assert_eq!(lcd.read_glyph(slot)?, plain.glyphs[usize::from(slot)]);
        }
        10 => {
            let expected = &plain.cells[usize::from(row)][column.into()..];
            let mut codes = vec![0; expected.len()];
            lcd.read_ram(column, row, &mut codes)?;
            assert_eq!(codes, expected);
        }
        11 => lcd.set_busy_poll(rng.bool()),
        _ => {
            let (text, dropped) = plain.random_text(rng);
            assert_eq!(lcd.print(&text)?, dropped, "{text:?}");
        }
    }
    Ok(())
}

fn matches_the_reference<const N: usize>(wire: Wire<N>) -> Outcome {
    for seed in 0..150 {
        println!("seed {seed}");
        let rng = &mut Rng::with_seed(seed);
        let (module, config) = rng.choice(PRESETS).unwrap();
        let line_end = rng
            .choice([LineEnd::Wrap, LineEnd::Clip, LineEnd::Hidden])
            .unwrap();
        // No margin, so that the bare times are what the model checks.
        let (model, mut lcd) = started(wire(
            module,
            config.with_line_end(line_end).with_margin_percent(0),
        ));
        let mut plain = Reference {
            cells: [[b' '; 40]; 2],
            glyphs: model.glyphs(),
            columns: model.rows()[0].len() as i32,
            line_end,
            column: 0,
            row: 0,
            step: 1,
            auto_shift: false,
            first_visible: 0,
        };
        for _ in 0..80 {
            random_call(rng, &mut lcd, &mut plain)?;
            plain.assert_matches(&model);
            let (column, row) = model.cursor().expect("the counter rests on a cell");
            let status = lcd.read_status()?;
            assert_eq!(
                (status.busy, usize::from(status.address)),
                (false, row * 0x40 + column)
            );
        }
        assert_clean(&model);
    }
    Ok(())
}

#[test]
fn on_4_bits() -> Outcome {
    matches_the_reference(four_bit)
}

#[test]
fn on_8_bits() -> Outcome {
    matches_the_reference(eight_bit)
}
