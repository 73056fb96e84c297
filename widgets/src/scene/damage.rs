//! The areas that must be sent again.

use crate::{Area, area::PackedArea};

const CAPACITY: usize = 32;
/// Addressing one more window costs about as much as sending this many pixels.
const WINDOW_COST: i32 = 12;

/// Areas that may overlap. With too many, the closest are joined, so none is ever lost.
#[derive(Debug)]
pub(crate) struct Damage {
    areas: heapless::Vec<PackedArea, CAPACITY, u8>,
    screen: Area,
}

/// Only for areas on the screen, whose size is limited.
fn pixels(area: Area) -> i32 {
    area.width() * area.height()
}

/// The undamaged pixels that one window over both areas would send.
fn waste(a: Area, b: Area) -> i32 {
    pixels(a.union(b)) - pixels(a) - pixels(b) + pixels(a.intersection(b))
}

impl Damage {
    pub(crate) const fn new() -> Self {
        Self {
            areas: heapless::Vec::new(),
            screen: Area::EMPTY,
        }
    }

    /// A screen of another size is damaged all over.
    pub(crate) fn set_screen(&mut self, screen: Area) {
        if self.screen != screen {
            self.screen = screen;
            self.add_all();
        }
    }

    pub(crate) fn add_all(&mut self) {
        self.clear();
        self.add(self.screen);
    }

    pub(crate) fn clear(&mut self) {
        self.areas.clear();
    }

    pub(crate) fn areas(&self) -> &[PackedArea] {
        &self.areas
    }

    pub(crate) fn add(&mut self, area: Area) {
        let mut area = area.intersection(self.screen);
        if area.is_empty() {
            return;
        }
        loop {
            let wastes = self.areas.iter().map(|other| waste(area, other.get()));
            match wastes.enumerate().min_by_key(|&(_, waste)| waste) {
                Some((index, waste)) if waste <= WINDOW_COST || self.areas.is_full() => {
                    area = area.union(self.areas.swap_remove(index).get());
                }
                _ => break,
            }
        }
        // Cannot fail: a full list lost an entry above.
        let _ = self.areas.push(PackedArea::new(area));
    }

    /// Puts the tallest first. They are sent whole, and the thin lines that cross them in pieces.
    pub(crate) fn sort(&mut self) {
        let areas = self.areas.as_mut_slice();
        // An insertion sort, since core's would add kilobytes of flash.
        for next in 1..areas.len() {
            for at in (0..next).rev() {
                if areas[at].get().height() >= areas[at + 1].get().height() {
                    break;
                }
                areas.swap(at, at + 1);
            }
        }
    }
}
