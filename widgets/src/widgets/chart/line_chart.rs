//! The line chart.

use core::{borrow::Borrow, marker::PhantomData, ops::RangeInclusive};

use embedded_graphics_core::{geometry::Size, pixelcolor::Rgb888};

use super::{MOST_SAMPLES, line};
use crate::{
    input::Response,
    ui::{Ui, Widget},
    widgets::{Number, number::Scale},
};

const HEIGHT: u32 = 96;
const GRID_LINES: i32 = 3;

/// Samples joined by a line, oldest on the left. When they change, only the line is sent again.
///
/// It is 96 pixels high unless its slot says otherwise, and takes up to four `BYTES` for every
/// five pixels of width. Where samples are denser than that, the highest and lowest of each stretch
/// are drawn, with the first and the last. For axes, bars or several series, use a
/// [`Chart`](crate::Chart).
///
/// ```
/// use ssd2119_widgets::{LineChart, Ui, heapless::HistoryBuf};
///
/// fn history(ui: &mut Ui, samples: &HistoryBuf<i16, 48>) {
///     ui.add(LineChart::new(samples.oldest_ordered(), -100..=100).capacity(48));
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use = "add it to a Ui"]
pub struct LineChart<I, T> {
    samples: I,
    scale: Scale,
    capacity: usize,
    color: Option<Rgb888>,
    number: PhantomData<T>,
}

impl<I, T> LineChart<I, T>
where
    I: Iterator<Item: Borrow<T>> + Clone,
    T: Number,
{
    /// A chart with the start of `range` at the bottom. Only the first 65,535 samples count.
    pub fn new(samples: impl IntoIterator<IntoIter = I>, range: RangeInclusive<T>) -> Self {
        Self {
            samples: samples.into_iter(),
            scale: Scale::new(&range),
            capacity: 0,
            color: None,
            number: PhantomData,
        }
    }

    /// Leaves room for this many samples, so that a live chart fills from the left.
    pub fn capacity(mut self, samples: usize) -> Self {
        self.capacity = samples;
        self
    }

    /// Sets the color of the line.
    pub fn color(mut self, color: Rgb888) -> Self {
        self.color = Some(color);
        self
    }
}

impl<I, T> Widget for LineChart<I, T>
where
    I: Iterator<Item: Borrow<T>> + Clone,
    T: Number,
{
    fn show(self, ui: &mut Ui<'_>) -> Response {
        let theme = ui.theme();
        let area = ui.allocate(Size::new(u32::MAX, HEIGHT));
        let plot = area.inset(theme.gap().max(2), theme.gap().max(2));
        ui.painter.surface(area, theme);
        for line in 0..GRID_LINES {
            let below = plot.height() * line / (GRID_LINES - 1);
            ui.painter()
                .rect(plot.split_top(1).0.translate(0, below), 0, theme.control);
        }

        let (scale, samples) = (self.scale, self.samples.take(MOST_SAMPLES));
        let slots = samples.clone().count().max(self.capacity.min(MOST_SAMPLES));
        let mut rises =
            samples.map(|sample| scale.to_pixels(scale.place(*sample.borrow()), plot.height()));
        let color = self.color.unwrap_or(theme.accent);
        line::paint(ui.painter(), area, plot, slots, &mut rises, color);
        Response::new(area)
    }
}
