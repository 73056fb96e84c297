//! Comparing two frames' shapes.
//!
//! Shapes are paired off in order. A pixel outside the damage is then painted by the same things
//! in the same order in both frames, whichever pairs are chosen; good pairs only make it smaller.

use crate::{
    geometry::{Area, Damage},
    raster::{Art, Item, Scene, Shape},
    text::{Font, InkBox, Pen},
};

/// Beyond every shape.
const FAR: i32 = 1 << 15;

#[inline(never)]
pub(crate) fn diff(old: Scene<'_>, new: Scene<'_>, damage: &mut Damage) {
    let (mut olds, mut news) = (old.shapes, new.shapes);
    while let (Some(first_old), Some(first_new)) = (olds.first(), news.first()) {
        let removed = olds.iter().position(|shape| related(shape, first_new));
        if removed == Some(0) {
            let (before, after) = (old.item(first_old), new.item(first_new));
            let stayed = (first_old.bounds, first_old.frame) == (first_new.bounds, first_new.frame);
            let same_data = before.data == after.data;
            if !stayed || !same_data {
                add_difference(before, after, same_data, damage);
            }
            (olds, news) = (&olds[1..], &news[1..]);
            continue;
        }
        // Skip on the side that gets back in step sooner.
        let sooner_in_new = |removed| {
            news.iter()
                .take(removed)
                .any(|shape| related(first_old, shape))
        };
        if removed.is_none_or(sooner_in_new) {
            add_whole(first_new, damage);
            news = &news[1..];
        } else {
            add_whole(first_old, damage);
            olds = &olds[1..];
        }
    }
    let rest = if olds.is_empty() { news } else { olds };
    rest.iter().for_each(|shape| add_whole(shape, damage));
}

/// Whether `new` can be had by changing a part of `old`.
fn related(old: &Shape, new: &Shape) -> bool {
    let may_move = match (old.art, new.art) {
        (Art::Text(_, was @ 1..), Art::Text(_, is)) => was == is,
        (art, _) => matches!(art, Art::Rect { .. } | Art::Panel { .. }),
    };
    (old.color, old.manner) == (new.color, new.manner)
        && (old.frame == new.frame
            || may_move && share_much(old.bounds.unpack(), new.bounds.unpack()))
        && old.art == new.art
}

/// A card that has scrolled touches where its neighbor was. To pair those would put every card
/// after it out of step.
fn share_much(a: Area, b: Area) -> bool {
    let pixels = |area: Area| area.width() * area.height();
    a.overlaps(b) && 4 * pixels(a.intersection(b)) >= pixels(a).max(pixels(b))
}

#[inline(never)]
fn add_whole(shape: &Shape, damage: &mut Damage) {
    let within = shape.bounds.unpack();
    match shape.art {
        Art::Rect {
            radius,
            stroke: stroke @ 1..,
            ..
        } => {
            let frame = shape.frame.unpack();
            let hole = frame.inset(stroke.into(), stroke.into());
            Edges { within, damage }.add_moves(frame, hole, radius, 0);
        }
        _ => damage.add(within),
    }
}

#[inline(never)]
fn add_difference(old: Item<'_>, new: Item<'_>, same_data: bool, damage: &mut Damage) {
    let (bounds, frames) = ([old.bounds(), new.bounds()], [old.frame(), new.frame()]);
    let within = bounds[0].union(bounds[1]);
    if let Art::Text(font, _) = new.shape.art
        && old.shape.frame != new.shape.frame
    {
        return match same_data {
            true => add_moved_words(font, new.data, frames, damage),
            false => damage.add(within),
        };
    }
    let mut edges = Edges { within, damage };
    edges.add_moves(bounds[0], bounds[1], 0, 0);
    match new.shape.art {
        Art::Rect { radius, stroke, .. } => edges.add_moves(frames[0], frames[1], radius, stroke),
        Art::Panel { radius, .. } => edges.add_moves(frames[0], frames[1], radius, 1),
        _ if same_data => {}
        Art::Text(font, _) => {
            let changed = changed_ink(font, old.data, new.data);
            edges.add(changed.at(frames[1].left(), frames[1].top()));
        }
        Art::Figure(figure) => figure.damage(old, new, damage),
        Art::Lettered(..) | Art::Custom(_) => damage.add(within),
    }
}

/// Damages the edges of a shape that lies `within` an area.
struct Edges<'a> {
    within: Area,
    damage: &'a mut Damage,
}

impl Edges<'_> {
    /// A shorter stretch between two corners is not worth a window of its own.
    const LONG: i32 = 48;

    fn add(&mut self, area: Area) {
        self.damage.add(area.intersection(self.within));
    }

    /// Adds what each edge passes over on its way from `a` to `b`. A rectangle's look depends on
    /// where its edges are as far in as its `stroke`, and at the corners its `radius`.
    #[inline(never)]
    fn add_moves(&mut self, a: Area, b: Area, radius: u8, stroke: u8) {
        let (corner, stroke) = (i32::from(radius.max(stroke)), i32::from(stroke));
        for side in 0..4 {
            let (from, to) = (a.edges()[side], b.edges()[side]);
            if from == to {
                continue;
            }
            let (across, along) = (side % 2, 1 - side % 2);
            let mut add = |ends: [i32; 2], depth: i32| {
                let mut strip = [0; 4];
                (strip[across], strip[across + 2]) = (from.min(to), from.max(to));
                strip[side ^ 2] += if side < 2 { depth } else { -depth };
                [strip[along], strip[along + 2]] = ends;
                self.add(Area::from_edges(strip[0], strip[1], strip[2], strip[3]));
            };
            // The columns and rows in which neither rectangle has a corner.
            let straight = a.intersection(b).inset(corner, corner).edges();
            let (mut start, end) = (straight[along], straight[along + 2]);
            if corner > stroke && end - start >= Self::LONG {
                add([-FAR, start], corner);
                add([start, end], stroke);
                start = end;
            } else {
                start = -FAR;
            }
            add([start, FAR], corner);
        }
    }
}

/// A line takes several windows anyway. Cut at its spaces, they leave those out, and each is only as
/// high as its own word.
#[inline(never)]
fn add_moved_words(font: &Font, mut text: &[u8], origins: [Area; 2], damage: &mut Damage) {
    let (mut pen, mut word) = (Pen::new(font), InkBox::EMPTY);
    loop {
        let character = pen.next(&mut text);
        if character.is_some() && pen.glyph.width > 0 {
            word.add(&pen.glyph);
            continue;
        }
        let [from, to] = origins.map(|origin| word.at(origin.left(), origin.top()));
        damage.add(from.union(to));
        if character.is_none() {
            return;
        }
        word = InkBox::EMPTY;
    }
}

/// The box around the glyphs that differ or have moved.
fn changed_ink(font: &Font, old: &[u8], new: &[u8]) -> InkBox {
    let (mut old, mut new) = (&mut Glyphs::new(font, old), &mut Glyphs::new(font, new));
    let mut changed = InkBox::EMPTY;
    loop {
        if old.place() == new.place() {
            if old.character.is_none() {
                return changed;
            }
            new.step();
        } else {
            // The one further left has no twin.
            if new.place().0 < old.place().0 {
                core::mem::swap(&mut old, &mut new);
            }
            changed.add(&old.pen.glyph);
        }
        old.step();
    }
}

struct Glyphs<'a> {
    rest: &'a [u8],
    pen: Pen<'a>,
    /// That of the pen's glyph, until the text ends.
    character: Option<char>,
}

impl<'a> Glyphs<'a> {
    fn new(font: &'a Font, text: &'a [u8]) -> Self {
        Self {
            rest: text,
            pen: Pen::new(font),
            character: Some(' '),
        }
    }

    #[inline(never)]
    fn step(&mut self) {
        self.character = self.pen.next(&mut self.rest);
        if self.character.is_none() {
            (self.pen.glyph.left, self.pen.glyph.top) = (i32::MAX, 0);
        }
    }

    fn place(&self) -> (i32, i32, Option<char>) {
        (self.pen.glyph.left, self.pen.glyph.top, self.character)
    }
}
