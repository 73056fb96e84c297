//! Gathers loose pixels into shapes, since aiming at a shape costs more than three pixels do.

use heapless::Vec;

use super::Area;
use crate::Color;

const BLOCKS: usize = 32;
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
    color: C,
    blocks: Vec<Block, BLOCKS>,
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
            color: C::BLACK,
            blocks: Vec::new(),
            strip: Vec::new(),
        }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.left == self.right
    }

    /// Forgets everything, and begins again with one pixel.
    #[inline]
    pub(crate) fn restart(&mut self, x: u32, y: u32, color: C) {
        self.blocks.clear();
        self.strip.clear();
        self.color = color;
        self.start_run(x, y);
    }

    #[inline]
    fn start_run(&mut self, x: u32, y: u32) {
        (self.left, self.right, self.y) = (x, x + 1, y);
    }

    /// Adds a pixel, or returns false if the batch must be sent and restarted first.
    #[inline]
    pub(crate) fn push(&mut self, x: u32, y: u32, color: C) -> bool {
        let follows = y == self.y && x == self.right;
        if self.is_empty() {
            return false;
        } else if color != self.color || !self.strip.is_empty() {
            return follows && self.blocks.is_empty() && self.extend_strip(color);
        } else if follows {
            self.right += 1;
        } else if y == self.y && x + 1 == self.left {
            self.left = x;
        } else if self.blocks.len() < BLOCKS - 1 {
            self.close_run();
            self.start_run(x, y);
        } else {
            return false;
        }
        true
    }

    #[inline]
    fn extend_strip(&mut self, color: C) -> bool {
        let length = (self.right - self.left) as usize;
        if length >= STRIP_PIXELS {
            return false;
        }
        // Neither push can fail: the strip stays within `length + 1`.
        while self.strip.len() < length {
            let _ = self.strip.push(self.color);
        }
        let _ = self.strip.push(color);
        self.right += 1;
        true
    }

    /// Stacks the run on a block of the same columns, or makes it a new one.
    fn close_run(&mut self) {
        let (left, right, y) = (self.left as u16, self.right as u16, self.y as u16);
        for block in self.blocks.iter_mut().rev() {
            if block.left == left && block.right == right {
                if block.bottom == y {
                    block.bottom += 1;
                    return;
                } else if block.top == y + 1 {
                    block.top = y;
                    return;
                }
            }
        }
        // `push` keeps the last place free for this.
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
        if self.strip.is_empty() {
            self.close_run();
            Shapes::Blocks(&self.blocks, self.color)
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
