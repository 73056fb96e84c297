//! Charts.

mod axis;
mod layout;
mod line;
mod line_chart;
mod series;

use core::{fmt::Display, ops::RangeInclusive};

use embedded_graphics_core::pixelcolor::Rgb888;

pub use line_chart::LineChart;
use series::{Kind, Sample, Series, SeriesList};

use super::Number;
use crate::{
    input::Response,
    ui::{Ui, Widget},
};

const MOST_SAMPLES: usize = u16::MAX as usize;

/// Lines and bars over shared axes, with round tick values and a legend.
///
/// A series is anything that iterates over [`Number`]s or references to them and can be cloned; its
/// first 65,535 samples count. Where they are denser than one in five pixels, the highest and lowest
/// of each stretch are drawn.
///
/// The chart is 150 pixels high unless its slot says otherwise, and leaves out the labels that it
/// has no room for. A series takes one of the `SHAPES`, and up to four `BYTES` for every five pixels
/// of width. Each tick and each name takes two `SHAPES`.
///
/// ```
/// use ssd2119_widgets::{Chart, Ui, heapless::HistoryBuf};
///
/// fn temperatures(ui: &mut Ui, nozzle: &HistoryBuf<i16, 61>, bed: &HistoryBuf<i16, 61>) {
///     let chart = Chart::new()
///         .line("Nozzle", nozzle.oldest_ordered())
///         .line("Bed", bed.oldest_ordered());
///     ui.add(chart.unit("°C").capacity(61).x_range(-60..=0, " s"));
/// }
///
/// fn rain(ui: &mut Ui, tenths: &[u16; 5]) {
///     let days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
///     ui.add(Chart::new().bars("", tenths).decimals(1).unit("mm").labels(&days));
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use = "add it to a Ui"]
pub struct Chart<'a, S = ()> {
    series: S,
    style: Style<'a>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Style<'a> {
    range: Option<(i64, i64)>,
    capacity: usize,
    decimals: u8,
    unit: &'a str,
    across: Across<'a>,
}

/// What is written under the plot.
#[derive(Clone, Copy, Debug, Default)]
enum Across<'a> {
    #[default]
    Nothing,
    Range((i64, i64), &'a str),
    Labels(&'a [&'a str]),
}

fn ends<T: Number>(range: RangeInclusive<T>) -> (i64, i64) {
    (range.start().widen(), range.end().widen())
}

impl Chart<'_> {
    /// A chart with no series, whose range follows its data.
    pub fn new() -> Self {
        Self {
            series: (),
            style: Style::default(),
        }
    }
}

impl Default for Chart<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a, S> Chart<'a, S> {
    /// Adds a line, oldest sample on the left. An empty `name` stays out of the legend.
    pub fn line<N: Display, I: Iterator<Item: Sample> + Clone>(
        self,
        name: N,
        samples: impl IntoIterator<IntoIter = I>,
    ) -> Chart<'a, (S, Series<N, I>)> {
        self.with(name, samples.into_iter(), Kind::LINE)
    }

    /// Adds bars that stand on zero, beside those of other series.
    pub fn bars<N: Display, I: Iterator<Item: Sample> + Clone>(
        self,
        name: N,
        samples: impl IntoIterator<IntoIter = I>,
    ) -> Chart<'a, (S, Series<N, I>)> {
        self.with(name, samples.into_iter(), Kind::BARS)
    }

    fn with<N, I>(self, name: N, samples: I, kind: Kind) -> Chart<'a, (S, Series<N, I>)> {
        let series = Series {
            name,
            samples,
            color: None,
            kind,
        };
        Chart {
            series: (self.series, series),
            style: self.style,
        }
    }

    /// Fixes the range, with its start at the bottom. A sample outside it is drawn at the edge.
    pub fn range<T: Number>(mut self, range: RangeInclusive<T>) -> Self {
        self.style.range = Some(ends(range));
        self
    }

    /// Leaves room for this many samples, so that a live chart fills from the left.
    pub fn capacity(mut self, samples: usize) -> Self {
        self.style.capacity = samples;
        self
    }

    /// Says that the samples have up to nine decimal places: with 1, a sample of 215 is 21.5.
    pub fn decimals(mut self, places: u8) -> Self {
        self.style.decimals = places.min(9);
        self
    }

    /// Sets the text above the values' axis.
    pub fn unit(mut self, unit: &'a str) -> Self {
        self.style.unit = unit;
        self
    }

    /// Numbers the bottom axis, from the first sample to the last that there is room for, with
    /// `unit` after each number.
    pub fn x_range<T: Number>(mut self, range: RangeInclusive<T>, unit: &'a str) -> Self {
        self.style.across = Across::Range(ends(range), unit);
        self
    }

    /// Writes a label under each sample, or under every few if they would touch.
    pub fn labels(mut self, labels: &'a [&'a str]) -> Self {
        self.style.across = Across::Labels(labels);
        self
    }
}

impl<S, N, I> Chart<'_, (S, Series<N, I>)> {
    /// Sets the color of the series that was added last.
    pub fn color(mut self, color: Rgb888) -> Self {
        self.series.1.color = Some(color);
        self
    }
}

impl<S: SeriesList> Widget for Chart<'_, S> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        Response::new(layout::show(ui, &self.series, &self.style))
    }
}
