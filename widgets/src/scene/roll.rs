//! Comparing two frames on a display that can roll its picture along one axis.
//!
//! The move is found from the shapes alone, so every container that scrolls is served. A wrong
//! guess costs nothing but the attempt: the rolled comparison is exact for any distance, and is
//! used only if it sends clearly less.

use embedded_graphics_core::geometry::Point;

use super::diff;
use crate::{
    geometry::{Area, Damage, PackedArea},
    raster::{Art, Item, Scene, Shape},
};

/// Below this many pixels a frame is fast as it is, and not worth moving the fixed parts for.
const LEAST_COST: i32 = 2000;

/// How a display rolls: what leaves one edge of the screen comes in at the other.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Roll {
    /// Whether its axis is x.
    pub(crate) sideways: bool,
    /// How many lines towards the origin it has rolled.
    pub(crate) lines: i32,
    /// Whether it may roll further.
    pub(crate) allowed: bool,
}

impl Roll {
    /// Adds the damage of `new` and gives how many lines further the display must roll first.
    /// `old` is spoiled.
    #[inline(never)]
    pub(crate) fn diff(
        self,
        (shapes, bytes): (&mut [Shape], &[u8]),
        new: Scene<'_>,
        damage: &mut Damage,
    ) -> i32 {
        let (screen, all_sent) = (damage.screen(), damage.areas().is_empty());
        let old = Scene { shapes, bytes };
        diff(old, new, damage);
        let mut further = 0;
        if self.allowed
            && all_sent
            && damage.cost() >= LEAST_COST
            && let Some((lines, moved)) = self.find_move(old, new, screen)
        {
            let mut rolled = damage.clone();
            rolled.clear();
            for shape in &mut *shapes {
                self.roll(shape, lines, &mut rolled);
            }
            diff(Scene { shapes, bytes }, new, &mut rolled);
            if rolled.cost() < damage.cost() / 4 * 3 {
                // If the roll fails to be sent, it is the damage that calls for another try.
                if rolled.areas().is_empty() {
                    rolled.add(Area::from_edges(0, 0, 1, 1));
                }
                // What should have stood still is out of place until it is sent.
                rolled.postpone(self.across(screen, self.ends(moved)));
                (*damage, further) = (rolled, lines);
            }
        }
        // A band across the line where the memory wraps takes a second window, or two for each row.
        let length = self.ends(screen).1;
        let seam = (-self.lines - further)
            .checked_rem_euclid(length)
            .unwrap_or(0);
        damage.cut([(0, seam), (seam, length)].map(|ends| self.across(screen, ends)));
        further
    }

    /// Where `area` starts and ends on the axis.
    fn ends(self, area: Area) -> (i32, i32) {
        match self.sideways {
            true => (area.left(), area.right()),
            false => (area.top(), area.bottom()),
        }
    }

    /// The part of the screen between two lines.
    fn across(self, screen: Area, (start, end): (i32, i32)) -> Area {
        match self.sideways {
            true => Area::from_edges(start, 0, end, screen.bottom()),
            false => Area::from_edges(0, start, screen.right(), end),
        }
    }

    /// What rolling by `lines` adds to a point.
    fn step(self, lines: i32) -> Point {
        match self.sideways {
            true => Point::new(-lines, 0),
            false => Point::new(0, -lines),
        }
    }

    /// The distance that most of the moved pixels went, and the box around all that moved.
    fn find_move(self, old: Scene<'_>, new: Scene<'_>, screen: Area) -> Option<(i32, Area)> {
        let (mut leader, mut lead, mut moved) = (0, 0, Area::EMPTY);
        for item in new.shapes.iter().map(|shape| new.item(shape)) {
            let distances = old.shapes.iter();
            let distances = distances.filter_map(|shape| self.distance(old, shape, item, screen));
            let nearest = distances.min_by_key(|lines| lines.abs());
            let Some(lines) = nearest.filter(|&lines| lines != 0) else {
                continue;
            };
            // Boyer and Moore's vote, which finds a majority with no table.
            let weight = i64::from(item.bounds().width() * item.bounds().height());
            lead += if lines == leader { weight } else { -weight };
            if lead < 0 {
                (leader, lead) = (lines, -lead);
            }
            moved = moved.union(item.bounds());
        }
        (leader != 0).then_some((leader, moved))
    }

    /// The roll that takes `shape` to where `new` is, if they look the same.
    fn distance(self, old: Scene<'_>, shape: &Shape, new: Item<'_>, screen: Area) -> Option<i32> {
        let lines = self.ends(shape.frame.get()).0 - self.ends(new.frame()).0;
        let alike = lines.abs() < self.ends(screen).1
            && shape.frame.moved(self.step(lines)) == new.shape.frame
            && shape.color == new.shape.color
            && shape.art == new.shape.art
            && old.item(shape).data == new.data;
        alike.then_some(lines)
    }

    /// Moves `shape` as its pixels will move, and damages those of them that it no longer tells of.
    fn roll(self, shape: &mut Shape, lines: i32, damage: &mut Damage) {
        let screen = damage.screen();
        let is_flat = matches!(
            shape.art,
            Art::Rect {
                radius: 0,
                stroke: 0,
                ..
            }
        );
        // A background looks the same however it is rolled.
        if is_flat && self.ends(shape.bounds.get()) == self.ends(screen) {
            return;
        }
        let seen = shape.bounds.get().intersection(screen);
        let rolled = |lines| seen.translate(self.step(lines).x, self.step(lines).y);
        damage.add(rolled(lines - lines.signum() * self.ends(screen).1));
        shape.bounds = PackedArea::new(rolled(lines).intersection(screen));
        shape.frame = shape.frame.moved(self.step(lines));
        // The application's function may paint otherwise in another place.
        if matches!(shape.art, Art::Custom(_)) {
            damage.add(shape.bounds.get());
        }
    }
}
