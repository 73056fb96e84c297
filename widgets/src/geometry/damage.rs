//! The areas that must be sent again.

use super::{
    Area, PackedArea,
    shift::{insert, remove},
};

const CAPACITY: usize = 32;
/// One more window costs as much as sending this many pixels: on an async HAL, each of its short
/// transfers takes several microseconds besides its bytes.
const WINDOW_COST: i32 = 46;

/// Areas that may overlap. With too many, the closest are joined, so none is ever lost.
#[derive(Clone, Debug)]
pub(crate) struct Damage {
    areas: heapless::Vec<PackedArea, CAPACITY>,
    screen: Area,
}

/// Only for areas on the screen, whose size is limited.
fn pixels(area: Area) -> i32 {
    area.width() * area.height()
}

/// How much more it costs, in pixels, to send both areas as one.
#[inline(always)]
fn cost_of_joining(a: Area, b: Area) -> i32 {
    let width = a.right.max(b.right) - a.left.min(b.left);
    let height = a.bottom.max(b.bottom) - a.top.min(b.top);
    let shared = (
        a.width() + b.width() - width,
        a.height() + b.height() - height,
    );
    let cost = width * height - pixels(a) - pixels(b) - WINDOW_COST;
    match shared {
        // Sent apart, one of them would be cut into pieces.
        (1.., 1..) => cost + shared.0 * shared.1 - WINDOW_COST,
        _ => cost,
    }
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
        self.screen = screen;
        self.add_all();
    }

    #[inline(never)]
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
            let (mut nearest, mut least) = (0, i32::MAX);
            for (index, other) in self.areas.iter().enumerate() {
                let cost = cost_of_joining(area, other.get());
                if cost < least {
                    (nearest, least) = (index, cost);
                }
            }
            if least > 0 && !self.areas.is_full() {
                break;
            }
            if let Some(other) = self.areas.get(nearest) {
                area = area.union(other.unpack());
            }
            remove(&mut self.areas, nearest);
        }
        // The tallest come first and are sent whole, and the thin lines that cross them in pieces.
        let index = self
            .areas
            .iter()
            .take_while(|other| other.get().height() >= area.height())
            .count();
        insert(&mut self.areas, index, PackedArea::new(area));
    }

    /// Adds areas of which each lies near the one before. Most are joined with no search.
    pub(crate) fn add_chain(&mut self, areas: impl Iterator<Item = Area>) {
        let mut joined = Area::EMPTY;
        for area in areas {
            let area = area.intersection(self.screen);
            if !area.is_empty() && cost_of_joining(joined, area) > 0 {
                self.add(core::mem::take(&mut joined));
            }
            joined = joined.union(area);
        }
        self.add(joined);
    }
}

/// For a display that scrolls.
#[cfg(all(feature = "ssd2119", feature = "st1633"))]
impl Damage {
    pub(crate) fn screen(&self) -> Area {
        self.screen
    }

    /// What it costs to send, in pixels. Those where areas overlap count twice.
    pub(crate) fn cost(&self) -> i32 {
        let costs = self
            .areas
            .iter()
            .map(|area| pixels(area.get()) + WINDOW_COST);
        costs.fold(0, i32::saturating_add)
    }

    /// Cuts each area that reaches into both of `sides` in two, while there is room.
    pub(crate) fn cut(&mut self, sides: [Area; 2]) {
        for index in (0..self.areas.len()).rev() {
            let [a, b] = sides.map(|side| self.areas[index].get().intersection(side));
            if !a.is_empty()
                && !b.is_empty()
                && insert(&mut self.areas, index + 1, PackedArea::new(b)).is_some()
            {
                self.areas[index] = PackedArea::new(a);
            }
        }
    }

    /// Has the areas that lie wholly in `later` sent after the others.
    pub(crate) fn postpone(&mut self, later: Area) {
        let mut urgent = 0;
        for index in 0..self.areas.len() {
            let area = self.areas[index];
            if !later.covers(area.get()) {
                remove(&mut self.areas, index);
                insert(&mut self.areas, urgent, area);
                urgent += 1;
            }
        }
    }
}
