//! Comparing two frames' shapes.
//!
//! Shapes are paired off in order. A pixel outside the damage is then painted by the same things
//! in the same order in both frames, whichever pairs are chosen; good pairs only make it smaller.

use core::str::Chars;

use crate::{
    geometry::{Area, Damage},
    raster::{Art, Item, Scene, Shape},
    text::{Font, InkBox, Pen},
};

#[inline(never)]
pub(crate) fn diff(old: Scene<'_>, new: Scene<'_>, damage: &mut Damage) {
    let (mut olds, mut news) = (old.shapes, new.shapes);
    while let (Some(first_old), Some(first_new)) = (olds.first(), news.first()) {
        let removed = olds.iter().position(|shape| related(shape, first_new));
        if removed == Some(0) {
            let (before, after) = (old.item(first_old), new.item(first_new));
            let stayed = (first_old.bounds, first_old.frame) == (first_new.bounds, first_new.frame);
            if !stayed || before.data != after.data {
                add_difference(before, after, damage);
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
    olds.iter()
        .chain(news)
        .for_each(|shape| add_whole(shape, damage));
}

/// Whether `new` can be had by changing a part of `old`.
fn related(old: &Shape, new: &Shape) -> bool {
    let may_move = match (old.art, new.art) {
        (Art::Text(_, was @ 1..), Art::Text(_, is)) => was == is,
        (art, _) => matches!(art, Art::Rect { .. } | Art::Panel { .. }),
    };
    (old.color, old.manner) == (new.color, new.manner)
        && (old.frame == new.frame || may_move && share_much(old.bounds.get(), new.bounds.get()))
        && old.art == new.art
}

/// A card that has scrolled touches where its neighbor was. To pair those would put every card
/// after it out of step.
fn share_much(a: Area, b: Area) -> bool {
    let pixels = |area: Area| area.width() * area.height();
    a.overlaps(b) && 4 * pixels(a.intersection(b)) >= pixels(a).max(pixels(b))
}

fn add_whole(shape: &Shape, damage: &mut Damage) {
    let bounds = shape.bounds.get();
    match shape.art {
        Art::Rect {
            radius,
            stroke: stroke @ 1..,
            ..
        } => {
            let frame = shape.frame.get();
            let hole = frame.inset(stroke.into(), stroke.into());
            Edges {
                radius: radius.into(),
                stroke: 0,
                within: bounds,
            }
            .add_moves(frame, hole, damage);
        }
        _ => damage.add(bounds),
    }
}

#[inline(never)]
fn add_difference(old: Item<'_>, new: Item<'_>, damage: &mut Damage) {
    let both = old.bounds().union(new.bounds());
    if let Art::Text(font, _) = new.shape.art
        && old.shape.frame != new.shape.frame
    {
        return match old.data == new.data {
            true => add_moved_words(font, new.text(), [old.frame(), new.frame()], damage),
            false => damage.add(both),
        };
    }
    Edges {
        radius: 0,
        stroke: 0,
        within: both,
    }
    .add_moves(old.bounds(), new.bounds(), damage);
    let mut add_moves = |radius: u8, stroke: u8| {
        let edges = Edges {
            radius: radius.into(),
            stroke: stroke.into(),
            within: both,
        };
        edges.add_moves(old.frame(), new.frame(), damage);
    };
    match new.shape.art {
        Art::Rect { radius, stroke, .. } => add_moves(radius, stroke),
        Art::Panel { radius, .. } => add_moves(radius, 1),
        _ if old.data == new.data => {}
        Art::Text(font, _) => {
            let origin = new.frame().top_left();
            let changed = changed_ink(font, old.text(), new.text());
            damage.add(changed.at(origin.x, origin.y).intersection(both));
        }
        Art::Figure(figure) => figure.damage(old, new, damage),
        Art::Lettered(..) | Art::Custom(_) => damage.add(both),
    }
}

/// How far in from its edges a rectangle's look depends on where they are.
struct Edges {
    radius: i32,
    stroke: i32,
    within: Area,
}

impl Edges {
    /// A shorter stretch between two corners is not worth a window of its own.
    const LONG: i32 = 48;

    /// Adds what each edge passes over on its way from `a` to `b`.
    fn add_moves(&self, a: Area, b: Area, damage: &mut Damage) {
        if a == b {
            return;
        }
        let corner = self.radius.max(self.stroke);
        // The columns and rows in which neither rectangle has a corner.
        let straight = a.intersection(b).inset(corner, corner);
        let moves = [
            (a.left(), b.left()),
            (a.top(), b.top()),
            (a.right(), b.right()),
            (a.bottom(), b.bottom()),
        ];
        for (side, (from, to)) in moves
            .into_iter()
            .enumerate()
            .filter(|(_, (from, to))| from != to)
        {
            let (upright, comes_first) = (side % 2 == 0, side < 2);
            let mut add = |start: i32, end: i32, depth: i32| {
                let (low, high) = (from.min(to), from.max(to));
                let (low, high) = if comes_first {
                    (low, high + depth)
                } else {
                    (low - depth, high)
                };
                let strip = match upright {
                    true => Area::from_edges(low, start, high, end),
                    false => Area::from_edges(start, low, end, high),
                };
                damage.add(strip.intersection(self.within));
            };
            let (start, end) = match upright {
                true => (straight.top(), straight.bottom()),
                false => (straight.left(), straight.right()),
            };
            if corner > self.stroke && end - start >= Self::LONG {
                add(i32::MIN, start, corner);
                add(start, end, self.stroke);
                add(end, i32::MAX, corner);
            } else {
                add(i32::MIN, i32::MAX, corner);
            }
        }
    }
}

/// A line takes several windows anyway. Cut at its spaces, they leave those out, and each is only as
/// high as its own word.
#[inline(never)]
fn add_moved_words(font: &Font, text: &str, origins: [Area; 2], damage: &mut Damage) {
    let (mut pen, mut rest, mut word) = (Pen::new(font), text.chars(), InkBox::EMPTY);
    loop {
        let character = pen.next(&mut rest);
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
#[inline(never)]
fn changed_ink(font: &Font, old: &str, new: &str) -> InkBox {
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
    rest: Chars<'a>,
    pen: Pen<'a>,
    /// That of the pen's glyph, until the text ends.
    character: Option<char>,
}

impl<'a> Glyphs<'a> {
    fn new(font: &'a Font, text: &'a str) -> Self {
        let (rest, pen) = (text.chars(), Pen::new(font));
        Self {
            rest,
            pen,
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
