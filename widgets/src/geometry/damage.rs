//! The areas that must be sent again.

use super::{
    Area, PackedArea,
    shift::{insert, remove},
};

const CAPACITY: usize = 32;
/// Addressing one more window costs about as much as sending this many pixels.
const WINDOW_COST: i32 = 12;

/// Areas that may overlap. With too many, the closest are joined, so none is ever lost.
#[derive(Debug)]
pub(crate) struct Damage {
    areas: heapless::Vec<PackedArea, CAPACITY>,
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
                    area = remove(&mut self.areas, index)
                        .map_or(area, |other| area.union(other.get()));
                }
                _ => break,
            }
        }
        // The tallest come first and are sent whole, and the thin lines that cross them in pieces.
        let index = self
            .areas
            .iter()
            .take_while(|other| other.get().height() >= area.height())
            .count();
        insert(&mut self.areas, index, PackedArea::new(area));
    }
}
