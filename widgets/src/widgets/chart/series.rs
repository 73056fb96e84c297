//! A chart's series, whatever their types, and how each kind is drawn.

use core::fmt::Display;

use embedded_graphics_core::pixelcolor::Rgb888;

use super::{MOST_SAMPLES, axis::Axis, line};
use crate::{
    geometry::Area,
    raster::{Art, bars},
    ui::Painter,
};

/// A [`Number`](crate::Number), or a reference to one.
pub trait Sample {
    #[doc(hidden)]
    fn value(self) -> i64;
}

macro_rules! samples {
    ($($type:ty),*) => {$(
        impl Sample for $type {
            fn value(self) -> i64 {
                self.into()
            }
        }

        impl Sample for &$type {
            fn value(self) -> i64 {
                (*self).into()
            }
        }
    )*};
}

samples!(u8, i8, u16, i16, u32, i32);

/// One series of a chart.
#[derive(Clone, Debug)]
pub struct Series<N, I> {
    pub(super) name: N,
    pub(super) samples: I,
    pub(super) color: Option<Rgb888>,
    pub(super) kind: Kind,
}

/// A series with its types erased, so that the chart's code exists once.
pub(super) type AnySeries<'a> = Series<&'a dyn Display, &'a mut dyn Iterator<Item = i64>>;

/// No series, or some and then one more.
pub trait SeriesList {
    #[doc(hidden)]
    fn each(&self, visit: &mut dyn FnMut(AnySeries<'_>));
}

impl SeriesList for () {
    fn each(&self, _: &mut dyn FnMut(AnySeries<'_>)) {}
}

impl<S, N, I> SeriesList for (S, Series<N, I>)
where
    S: SeriesList,
    N: Display,
    I: Iterator<Item: Sample> + Clone,
{
    fn each(&self, visit: &mut dyn FnMut(AnySeries<'_>)) {
        let (earlier, last) = self;
        earlier.each(visit);
        visit(Series {
            name: &last.name,
            samples: &mut last.samples.clone().take(MOST_SAMPLES).map(Sample::value),
            color: last.color,
            kind: last.kind,
        });
    }
}

/// The drawing is reached through a pointer, so that a kind that is not used is not linked.
#[derive(Clone, Copy, Debug)]
pub(super) struct Kind {
    pub(super) is_bars: bool,
    pub(super) paint: fn(&mut Painter<'_>, &Plot, &mut dyn Iterator<Item = i64>, Rgb888),
}

impl Kind {
    pub(super) const LINE: Self = Self {
        is_bars: false,
        paint: paint_line,
    };
    pub(super) const BARS: Self = Self {
        is_bars: true,
        paint: paint_bars,
    };
}

/// Where the samples go.
#[derive(Debug)]
pub(super) struct Plot {
    pub(super) area: Area,
    /// From the first sample to the last: less than `area` where each sample has a slot.
    pub(super) span: Area,
    pub(super) axis: Axis,
    pub(super) slots: usize,
    /// How many series of bars have been drawn, and how many there are.
    pub(super) bars: (i32, i32),
}

fn paint_line(
    painter: &mut Painter<'_>,
    plot: &Plot,
    samples: &mut dyn Iterator<Item = i64>,
    color: Rgb888,
) {
    let mut rises = samples.map(|value| plot.axis.to_pixels(value, plot.area.height()));
    let room = plot.area.inset(-2, -2);
    line::paint(painter, room, plot.span, plot.slots, &mut rises, color);
}

fn paint_bars(
    painter: &mut Painter<'_>,
    plot: &Plot,
    samples: &mut dyn Iterator<Item = i64>,
    color: Rgb888,
) {
    const LEAST_SLOT: i32 = 5;
    let (area, (nth, kinds)) = (plot.area, plot.bars);
    let most = (area.width() / LEAST_SLOT.max(2 * kinds + 1)).max(1);
    let per_bar = plot.slots.div_ceil(most as usize);
    let slots = plot.slots.div_ceil(per_bar) as i32;
    let pitch = area.width() / slots;
    let width = (pitch * 4 / 5 / kinds).max(1);
    let start = (pitch - width * kinds) / 2 + width * nth;
    let y = |value| area.height() - plot.axis.to_pixels(value, area.height());
    let (floor, frame) = (y(0), area.union(area.translate(0, 1)));
    painter.add(frame, color, Art::Figure(bars::FIGURE), |scene| {
        let mut write = |value| scene.write(&bars::encode(value));
        [slots, start, start + width]
            .into_iter()
            .for_each(&mut write);
        while let Some(first) = samples.next() {
            let rest = (&mut *samples).take(per_bar - 1);
            let (low, high) = rest.fold((first, first), |(a, b), v| (a.min(v), b.max(v)));
            let (low, high) = (y(low), y(high));
            // The floor's own row is filled, so that a zero shows.
            write(floor.min(low).min(high));
            write(floor.max(low).max(high) + 1);
        }
    });
}
