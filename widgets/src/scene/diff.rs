//! Comparing two frames' shapes.
//!
//! Shapes are paired off in order. A pixel outside the damage is then painted by the same things
//! in the same order in both frames, whichever pairs are chosen; good pairs only make it smaller.

use super::{Art, Damage, Item, Scene, Shape};
use crate::{Area, Font};

pub(crate) fn diff(old: Scene<'_>, new: Scene<'_>, damage: &mut Damage) {
    let (mut olds, mut news) = (old.shapes, new.shapes);
    while let (Some(first_old), Some(first_new)) = (olds.first(), news.first()) {
        let removed = olds.iter().position(|shape| related(shape, first_new));
        if removed == Some(0) {
            add_difference(old.item(first_old), new.item(first_new), damage);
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
    let in_place = match old.art {
        Art::Rect { .. } => old.bounds.get().overlaps(new.bounds.get()),
        _ => old.frame == new.frame,
    };
    in_place && old.color == new.color && old.art == new.art
}

fn add_whole(shape: &Shape, damage: &mut Damage) {
    let bounds = shape.bounds.get();
    match shape.art {
        Art::Rect {
            radius,
            stroke: stroke @ 1..,
            ..
        } => {
            let rim = radius.max(stroke).into();
            let frame = shape.frame.get();
            add_between(frame, frame.inset(rim, rim), 0, bounds, damage);
        }
        _ => damage.add(bounds),
    }
}

fn add_difference(old: Item<'_>, new: Item<'_>, damage: &mut Damage) {
    let both = old.bounds().union(new.bounds());
    add_between(old.bounds(), new.bounds(), 0, both, damage);
    match new.shape.art {
        Art::Rect { radius, stroke, .. } => {
            add_between(
                old.frame(),
                new.frame(),
                radius.max(stroke).into(),
                both,
                damage,
            );
        }
        _ if old.data == new.data => {}
        Art::Text(font) => {
            let origin = new.frame().top_left();
            let changed = changed_ink(font, old.text(), new.text());
            damage.add(changed.translate(origin.x, origin.y).intersection(both));
        }
        Art::Figure(figure) => figure.damage(old, new, damage),
        Art::Lettered(..) | Art::Custom(_) => damage.add(both),
    }
}

/// Adds the part of `within` that each edge passes over on its way from `a` to `b`, and `rim`
/// more towards the inside.
fn add_between(a: Area, b: Area, rim: i32, within: Area, damage: &mut Damage) {
    if a == b {
        return;
    }
    let moves = [
        (a.left(), b.left(), 0, rim),
        (a.right(), b.right(), rim, 0),
        (a.top(), b.top(), 0, rim),
        (a.bottom(), b.bottom(), rim, 0),
    ];
    for (edge, (from, to, before, after)) in moves.into_iter().enumerate() {
        if from != to {
            let (low, high) = (from.min(to) - before, from.max(to) + after);
            let strip = match edge {
                0 | 1 => Area::from_edges(low, within.top(), high, within.bottom()),
                _ => Area::from_edges(within.left(), low, within.right(), high),
            };
            damage.add(strip.intersection(within));
        }
    }
}

/// The box around the glyphs that differ or have moved.
fn changed_ink(font: &Font, old: &str, new: &str) -> Area {
    let (mut old, mut new) = (old.chars(), new.chars());
    let mut pen = 0;
    while let Some(same) = old
        .clone()
        .next()
        .filter(|&next| new.clone().next() == Some(next))
    {
        pen += font.glyph(same).advance;
        old.next();
        new.next();
    }
    if font.width(old.as_str()) == font.width(new.as_str()) {
        while old
            .clone()
            .next_back()
            .is_some_and(|last| new.clone().next_back() == Some(last))
        {
            old.next_back();
            new.next_back();
        }
    }
    font.measure(old.as_str())
        .ink
        .union(font.measure(new.as_str()).ink)
        .translate(pen, 0)
}
