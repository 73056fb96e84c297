//! What the user sees of each target.

use embedded_graphics_core::geometry::Point;

use super::{Id, Sense, Target, shorten, stir};
use crate::{
    geometry::Area,
    raster::{Art, Manner, Scene, Shape},
};

/// A control with nothing on it is named by the text this far above it.
const CAPTION_REACH: i32 = 32;

/// Hashes of what a target says: its words, the words beside it, and then the numbers in both.
/// Numbers are kept apart, since a reading may change while its widget stays the same.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(4))]
pub(super) struct Face {
    parts: [u16; 5],
    /// Those without which it could be another.
    pub(super) telling: Parts,
}

/// Some of the parts of a [`Face`], one bit each.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Parts(u8);

const WORDS: usize = 0;
const BESIDE: usize = 1;
const LAST_NUMBER: usize = 4;

impl Parts {
    pub(super) const ALL: Self = Self(u8::MAX);
    const WORDS: Self = Self(1 << WORDS);
    pub(super) const BESIDE: Self = Self(1 << BESIDE);

    pub(super) fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Face {
    fn blank(title: u16) -> Self {
        Self {
            parts: [title, 0, 0, 0, 0],
            telling: Parts::WORDS,
        }
    }

    /// Adds the words of `text` to part `words`, and its numbers to the parts after `number`.
    fn read(&mut self, text: &[u8], words: usize, number: &mut usize) {
        let mut previous = b' ';
        for (index, &byte) in text.iter().enumerate() {
            let part = match byte {
                b' ' | b'.' | b',' | b':' => None,
                b'-' | b'+' if !text.get(index + 1).is_some_and(u8::is_ascii_digit) => Some(words),
                b'-' | b'+' | b'0'..=b'9' => {
                    let goes_on = matches!(previous, b'-' | b'+' | b'0'..=b'9') && byte >= b'0';
                    *number = (*number + usize::from(!goes_on)).min(LAST_NUMBER);
                    Some(*number)
                }
                _ => Some(words),
            };
            if let Some(part) = part.and_then(|part| self.parts.get_mut(part)) {
                *part = (*part ^ u16::from(byte))
                    .wrapping_mul(0x9E37)
                    .rotate_left(7);
            }
            previous = byte;
        }
    }

    pub(super) fn is_blank(&self, title: u16) -> bool {
        self.agrees(&Self::blank(title), Parts::ALL)
    }

    /// One hash of these parts.
    #[inline(never)]
    pub(super) fn key(&self, parts: Parts) -> u16 {
        let chosen = (0..)
            .zip(self.parts)
            .filter(|(bit, _)| parts.0 >> bit & 1 != 0);
        shorten(chosen.fold(0, |hash, (_, part)| stir(hash, part.into())))
    }

    #[inline(never)]
    pub(super) fn agrees(&self, other: &Self, parts: Parts) -> bool {
        let mut pairs = self.parts.iter().zip(&other.parts).enumerate();
        pairs.all(|(bit, (a, b))| a == b || parts.0 >> bit & 1 == 0)
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        self.agrees(other, self.telling)
    }

    /// The first part in which the two differ, if any.
    pub(super) fn first_difference(&self, other: &Self) -> Option<Parts> {
        let index = self
            .parts
            .iter()
            .zip(&other.parts)
            .position(|(a, b)| a != b)?;
        Some(Parts(1 << index))
    }
}

/// The top layer of a frame, whole or as far as it has been described.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sight<'a> {
    pub(crate) scene: Scene<'a>,
    pub(crate) targets: &'a [Target],
    /// A hash of the page's or the dialog's title, which is part of every face.
    pub(crate) title: u16,
    pub(crate) screen_height: i32,
}

impl<'a> Sight<'a> {
    #[inline(never)]
    pub(crate) fn find(&self, id: Id) -> Option<&'a Target> {
        self.targets.iter().rfind(|target| target.id == id)
    }

    pub(super) fn top_at(&self, point: Point) -> Option<&'a Target> {
        (self.targets.iter()).rfind(|target| target.area.contains(point))
    }

    /// The nearest of `from` and the containers around it that has some of `wanted` and none of
    /// `unwanted`.
    #[inline(never)]
    pub(super) fn around(
        &self,
        from: &'a Target,
        wanted: Sense,
        unwanted: Sense,
    ) -> Option<&'a Target> {
        (self.outwards(from)).find(|target| target.sense.any(wanted) && !target.sense.any(unwanted))
    }

    /// A parent always comes before its children, so this ends.
    fn outwards(&self, from: &'a Target) -> impl Iterator<Item = &'a Target> {
        core::iter::successors(Some(from), |target| self.parent(target))
    }

    pub(super) fn parent(&self, target: &Target) -> Option<&'a Target> {
        self.targets.get(usize::from(target.parent))
    }

    /// Whether `area` lies over a target that is not the container `parent` or around it.
    pub(crate) fn has_stranger_in(&self, area: Area, parent: u16) -> bool {
        let parent = self.targets.get(usize::from(parent));
        self.targets.iter().any(|other| {
            let mut around = parent.into_iter().flat_map(|parent| self.outwards(parent));
            other.area.overlaps(&area) && around.all(|outer| outer.id != other.id)
        })
    }

    /// Whether something that is no part of `target` lies over all of `spot`.
    pub(super) fn is_covered(&self, target: &Target, spot: Area) -> bool {
        let mut above = (self.targets.iter().rev()).take_while(|other| other.id != target.id);
        above.any(|other| {
            other.area.covers(&spot) && self.outwards(other).all(|outer| outer.id != target.id)
        })
    }

    /// Whether the things drawn on `target` say what it is. Those on a large pad are its contents.
    pub(super) fn is_named_by_marks(&self, target: &Target) -> bool {
        let is_control = target
            .sense
            .any(Sense::CAPTIONED | Sense::VALUED | Sense::ROW);
        !target.sense.any(Sense::UNMARKED)
            && (is_control || 2 * target.area.get().height() <= self.screen_height)
    }

    /// What `target` shows.
    #[inline(never)]
    pub(super) fn face(&self, target: &'a Target) -> Face {
        let mut face = Face::blank(self.title);
        if self.is_named_by_marks(target) {
            self.read_marks(&mut face, target);
        }
        face
    }

    fn read_marks(&self, face: &mut Face, target: &'a Target) {
        let (area, shapes) = (target.area.unpack(), self.scene.shapes);
        let hides =
            |shape: &Shape| shape.art.solid_radius().is_some() && shape.bounds.covers(&area);
        let ground = shapes.iter().rposition(hides);
        let on_top = shapes.get(ground.unwrap_or(0)..).unwrap_or_default();
        let mut number = BESIDE;
        let mut marked = self.read(face, on_top, (&area, &Area::EMPTY), WORDS, &mut number);
        if !marked {
            for shape in on_top {
                if let Some(picture) = shape.art.picture().filter(|_| is_in(shape, &area)) {
                    face.parts[WORDS] = shorten(stir(face.parts[WORDS].into(), picture));
                    marked = true;
                }
            }
        }

        let (beside, in_row) = self.surroundings(target, false);
        let accompanied = self.read(face, shapes, (&beside, &area), BESIDE, &mut number);
        if !marked || in_row || target.sense.any(Sense::VALUED) {
            face.telling = Parts::WORDS.and(Parts::BESIDE);
            if !in_row && !accompanied {
                let above = self.surroundings(target, true).0;
                self.read(face, shapes, (&above, &area), BESIDE, &mut number);
            }
        }
    }

    /// Hashes of the words beside `target`, and of all the text beside and above it.
    pub(crate) fn caption(&self, target: &'a Target) -> [u16; 2] {
        [false, true].map(|reach_up| {
            let zones = (&self.surroundings(target, reach_up).0, &target.area.get());
            let mut face = Face::default();
            match self.read(&mut face, self.scene.shapes, zones, BESIDE, &mut { BESIDE }) {
                true if reach_up => face.key(Parts::ALL),
                _ => face.parts[BESIDE],
            }
        })
    }

    /// Where text may say what `target` is for, and whether that is a row of a list.
    fn surroundings(&self, target: &'a Target, reach_up: bool) -> (Area, bool) {
        let parent = self.parent(target);
        if let Some(row) = parent.and_then(|parent| self.around(parent, Sense::ROW, Sense::NONE)) {
            return (row.area.unpack(), true);
        }
        let area = target.area.get();
        let top = area.top() - if reach_up { CAPTION_REACH } else { 0 };
        let band = Area::from_edges(i32::MIN, top, i32::MAX, area.bottom());
        (
            parent.map_or(band, |parent| band.intersection(parent.area.unpack())),
            false,
        )
    }

    /// Reads the text that is in the first area and not in the second. Says whether there was any.
    #[inline(never)]
    fn read(
        &self,
        face: &mut Face,
        shapes: &'a [Shape],
        (zone, hole): (&Area, &Area),
        words: usize,
        number: &mut usize,
    ) -> bool {
        let mut any = false;
        for shape in shapes {
            let tells = matches!(shape.art, Art::Text(..)) && shape.manner == Manner::Plain;
            if tells && is_in(shape, zone) && !is_in(shape, hole) {
                face.read(self.scene.item(shape).data, words, number);
                any = true;
            }
        }
        any
    }
}

#[inline(never)]
fn is_in(shape: &Shape, area: &Area) -> bool {
    area.contains(shape.bounds.get().center())
}
