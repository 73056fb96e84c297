//! Gathers loose pixels into shapes, since aiming at a shape costs more than three pixels do.

use heapless::Vec;

use super::Area;
use crate::Color;

const BLOCKS: usize = 32;
/// Glyphs are narrower than this, so their columns never share a place in the look-up.
const COLUMN_PLACES: usize = 32;
const STRIP_PIXELS: usize = 64;

/// A solid rectangle, stored small. `right` and `bottom` are just outside it.
#[derive(Clone, Copy)]
pub(crate) struct Block {
    left: u16,
    right: u16,
    top: u16,
    bottom: u16,
}

impl Block {
    #[inline]
    pub(crate) fn area(self) -> Area {
        Area {
            left: self.left.into(),
            top: self.top.into(),
            right: self.right.into(),
            bottom: self.bottom.into(),
        }
    }
}

/// Either blocks of one color, which can be sent in any order, or one strip of mixed colors.
/// A pixel that is drawn twice therefore ends up in its last color.
pub(crate) struct Batch<C> {
    /// The run of neighbors that the latest pixel belongs to. Empty only in an empty batch.
    left: u32,
    right: u32,
    y: u32,
    /// The color of the run and of all blocks, unless the batch is empty or a strip.
    solid: Option<C>,
    blocks: Vec<Block, BLOCKS>,
    /// For each left edge, the latest block that has it. A stale entry only fails to match.
    latest: [u8; COLUMN_PLACES],
    /// The colors of the run, if they differ.
    strip: Vec<C, STRIP_PIXELS>,
}

impl<C: Color> Batch<C> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self {
            left: 0,
            right: 0,
            y: 0,
            solid: None,
            blocks: Vec::new(),
            latest: [0; COLUMN_PLACES],
            strip: Vec::new(),
        }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.left == self.right
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.blocks.clear();
        self.strip.clear();
        (self.right, self.solid) = (self.left, None);
    }

    /// Forgets everything, and begins again with an area of one row.
    #[inline]
    pub(crate) fn restart(&mut self, row: &Area, color: C) {
        self.clear();
        (self.left, self.right, self.y, self.solid) = (row.left, row.right, row.top, Some(color));
    }

    /// Adds an area of one row, or returns false if the batch must be sent and restarted first.
    #[inline(always)]
    pub(crate) fn push_row(&mut self, row: &Area, color: C) -> bool {
        let fits = self.solid == Some(color) && self.blocks.len() < BLOCKS - 1;
        if fits {
            self.close_run();
            (self.left, self.right, self.y) = (row.left, row.right, row.top);
        }
        fits
    }

    /// Adds a pixel, or returns false if the batch must be sent and restarted first.
    #[inline(always)]
    pub(crate) fn push(&mut self, x: u32, y: u32, color: C) -> bool {
        let follows = y == self.y && x == self.right;
        if self.solid != Some(color) {
            let is_strip = follows && (!self.strip.is_empty() || self.turn_into_strip());
            if !is_strip || self.strip.push(color).is_err() {
                return false;
            }
            self.right += 1;
        } else if follows {
            self.right += 1;
        } else if y == self.y && x + 1 == self.left {
            self.left = x;
        } else {
            return self.push_row(&Area::new(x, y, 1, 1), color);
        }
        true
    }

    /// Possible if the batch is one run, and short enough to take another pixel.
    #[inline(never)]
    fn turn_into_strip(&mut self) -> bool {
        let length = (self.right - self.left) as usize;
        let possible = length < STRIP_PIXELS && self.blocks.is_empty();
        let color = self.solid.take_if(|_| possible);
        color.is_some_and(|color| self.strip.resize(length, color).is_ok())
    }

    /// Stacks the run on a block of the same columns, or makes it a new one.
    #[inline]
    fn close_run(&mut self) {
        let (left, right, y) = (self.left as u16, self.right as u16, self.y as u16);
        let latest = &mut self.latest[usize::from(left) % COLUMN_PLACES];
        if let Some(block) = self.blocks.get_mut(usize::from(*latest))
            && (block.left, block.right) == (left, right)
        {
            if block.bottom == y {
                block.bottom += 1;
                return;
            } else if block.top == y + 1 {
                block.top = y;
                return;
            }
        }
        *latest = self.blocks.len() as u8;
        // `push_row` keeps the last place free for this.
        let _ = self.blocks.push(Block {
            left,
            right,
            top: y,
            bottom: y + 1,
        });
    }

    /// What there is to send. The batch must not be empty, and must be restarted afterwards.
    #[inline]
    pub(crate) fn close(&mut self) -> Shapes<'_, C> {
        if let Some(color) = self.solid {
            self.close_run();
            Shapes::Blocks(&self.blocks, color)
        } else {
            Shapes::Strip(
                Area::new(self.left, self.y, self.right - self.left, 1),
                &self.strip,
            )
        }
    }
}

pub(crate) enum Shapes<'a, C> {
    Blocks(&'a [Block], C),
    Strip(Area, &'a [C]),
}
