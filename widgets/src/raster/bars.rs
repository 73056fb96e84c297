//! The bars of one series, as a single shape.

use super::{Figure, ImageSource, Item};
use crate::{
    canvas::Canvas,
    geometry::{Area, Damage},
};

/// The frame's width is shared out among slots, with a bar in each. The data is, from [`encode`]:
/// the number of slots, where in its slot a bar starts and ends, then each bar's top and bottom.
pub(crate) static FIGURE: &dyn Figure = &Bars;

pub(crate) fn encode(value: i32) -> [u8; 2] {
    (value.clamp(0, 1 << 14) as u16).to_le_bytes()
}

fn bars(item: Item<'_>) -> impl Iterator<Item = Area> {
    let frame = item.frame();
    let words = item.data.as_chunks().0.iter();
    let mut words = words.map(|&word| i32::from(u16::from_le_bytes(word)));
    let [slots, start, end] = [(); 3].map(|()| words.next().unwrap_or(0));
    (0..slots).map_while(move |slot| {
        let (left, top) = (frame.left() + frame.width() * slot / slots, frame.top());
        let bar = Area::from_edges(start, words.next()?, end, words.next()?);
        Some(bar.translate(left, top))
    })
}

struct Bars;

impl Figure for Bars {
    fn paint(&self, canvas: &mut Canvas<'_>, item: Item<'_>, _: &mut dyn ImageSource) {
        let (ink, right) = (canvas.ink(item.shape.color), canvas.clip().right());
        for bar in bars(item).take_while(|bar| bar.left() < right) {
            canvas.fill(bar, ink);
        }
    }

    /// A bar that grows changes only what its ends pass over.
    fn damage(&self, old: Item<'_>, new: Item<'_>, damage: &mut Damage) {
        let both = old.bounds().union(new.bounds());
        let (mut olds, mut news) = (bars(old), bars(new));
        loop {
            let changed = match [olds.next(), news.next()] {
                [None, None] => return,
                [Some(a), Some(b)] if (a.left(), a.right()) == (b.left(), b.right()) => {
                    [(a.top(), b.top()), (a.bottom(), b.bottom())].map(|(from, to)| {
                        Area::from_edges(a.left(), from.min(to), a.right(), from.max(to))
                    })
                }
                pair => pair.map(Option::unwrap_or_default),
            };
            for area in changed {
                damage.add(area.intersection(both));
            }
        }
    }
}
