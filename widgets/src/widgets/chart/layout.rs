//! The legend, the axes and the plot between them.

use core::fmt::Display;

use embedded_graphics_core::{geometry::Size, pixelcolor::Rgb888};

use super::{
    Across, MOST_SAMPLES, Style,
    axis::Axis,
    series::{Plot, SeriesList},
};
use crate::{
    canvas::mix,
    geometry::Area,
    style::Theme,
    text::Align,
    ui::{Painter, ROUND, Ui},
};

const HEIGHT: u32 = 150;
/// Between a label and what it names.
const NEAR: i32 = 4;
/// Between two labels.
const APART: i32 = 10;
const SWATCH: i32 = 8;
/// More grid lines would cost shapes and tell nothing.
const MOST_PARTS: i32 = 6;

pub(super) fn show(ui: &mut Ui<'_>, series: &dyn SeriesList, style: &Style<'_>) -> Area {
    let (area, theme) = (ui.allocate(Size::new(u32::MAX, HEIGHT)), ui.theme());
    if !ui.painter.is_visible(area) {
        return area;
    }
    ui.painter.surface(area, theme);
    ui.within(area, |ui| {
        let mut chart = Drawing {
            painter: ui.painter(),
            theme,
            series,
            style,
            line_height: theme.font.line_height(),
        };
        let margin = theme.gap().max(2);
        let below_legend = chart.legend(area.inset(margin, margin / 2 + 1));
        let plot = chart.axes(below_legend);
        chart.samples(plot);
    });
    area
}

/// The color of the `index`th series, unless it has its own.
fn palette(theme: &Theme, index: usize) -> Rgb888 {
    let legible = |red, green, blue| mix(Rgb888::new(red, green, blue), theme.text, 48);
    match index % 6 {
        0 => theme.accent,
        1 => legible(240, 130, 0),
        2 => legible(20, 170, 100),
        3 => legible(180, 90, 230),
        4 => theme.danger,
        _ => theme.muted,
    }
}

struct Drawing<'a, 'g> {
    painter: &'a mut Painter<'g>,
    theme: &'a Theme,
    series: &'a dyn SeriesList,
    style: &'a Style<'a>,
    line_height: i32,
}

impl Drawing<'_, '_> {
    fn width(&self, text: &dyn Display) -> i32 {
        self.theme.font.fitted_width(text, i16::MAX.into())
    }

    fn label(&mut self, area: Area, text: &dyn Display, align: Align) {
        let Theme { font, muted, .. } = *self.theme;
        self.painter.text(area, text, font, align, muted);
    }

    /// Writes the unit and the names in as many lines as leave four more. Gives the room under them.
    fn legend(&mut self, mut room: Area) -> Area {
        let mut free = Area::EMPTY;
        let height = self.line_height;
        let mut take = |width: i32| {
            if width > free.width() && room.height() >= 5 * height {
                (free, room) = room.split_top(height);
            } else if width > free.width() && free.width() < 4 * APART {
                return None;
            }
            let place = free.split_left(width).0;
            free = free.split_left(width + APART).1;
            Some(place)
        };
        let unit = self.style.unit;
        if !unit.is_empty()
            && let Some(place) = take(self.width(&unit))
        {
            self.label(place, &unit, Align::Left);
        }
        let (mut index, theme) = (0, self.theme);
        self.series.each(&mut |series| {
            let width = self.width(series.name);
            if width > 0
                && let Some(place) = take(SWATCH + NEAR + width)
            {
                let color = series.color.unwrap_or(palette(theme, index));
                let swatch = place.split_left(SWATCH).0.centered(SWATCH, SWATCH);
                self.painter.rect(swatch, ROUND, color);
                let name = place.split_left(SWATCH + NEAR).1;
                self.painter
                    .text(name, series.name, theme.font, Align::Left, theme.text);
            }
            index += 1;
        });
        room
    }

    /// Draws the grid and the labels of both axes.
    fn axes(&mut self, room: Area) -> Plot {
        let (style, height) = (self.style, self.line_height);
        let (mut slots, mut bars) = (style.capacity.clamp(1, MOST_SAMPLES), 0);
        let (mut low, mut high) = (i64::MAX, i64::MIN);
        self.series.each(&mut |series| {
            let samples = series
                .samples
                .inspect(|&value| (low, high) = (low.min(value), high.max(value)));
            slots = slots.max(samples.count());
            bars += i32::from(series.kind.is_bars);
        });
        if bars > 0 || low > high {
            (low, high) = (low.min(0), high.max(0));
        }
        if let Across::Labels(labels) = style.across {
            slots = slots.max(labels.len().min(MOST_SAMPLES));
        }

        let has_footer = !matches!(style.across, Across::Nothing) && room.height() >= 4 * height;
        let (footer, room) = room.split_bottom(if has_footer { height } else { 0 });
        let mut labeled = room.height() >= 3 * height;
        // The end ticks' labels reach half a line beyond the plot.
        let mut area = room.inset(0, if labeled { height / 2 } else { 2 });
        let parts = (area.height() / height).min(MOST_PARTS);
        let axis = match style.range {
            Some(range) => Axis::exact(range, parts),
            None => Axis::around(low, high, parts),
        };
        let text = |tick| axis.label(tick, style.decimals, "");
        let widest = axis.ticks().map(|tick| self.width(&text(tick))).max();
        let widest = widest.unwrap_or(0);
        labeled &= widest <= area.width() / 2;
        area = area.split_left(if labeled { widest + NEAR } else { 0 }).1;
        for tick in axis.ticks() {
            let y = area.bottom() - axis.to_pixels(tick, area.height());
            let line = Area::from_edges(area.left(), y, area.right(), y + 1);
            self.painter.rect(line, 0, self.theme.control);
            if labeled {
                let place = Area::from_edges(room.left(), y, room.left() + widest, y + 1);
                self.label(place.centered(widest, height), &text(tick), Align::Right);
            }
        }

        let in_slots = bars > 0 || matches!(style.across, Across::Labels(_));
        let half_slot = area.width() / slots as i32 / 2;
        let plot = Plot {
            area,
            span: area.inset(if in_slots { half_slot } else { 0 }, 0),
            axis,
            slots,
            bars: (0, bars),
        };
        if has_footer {
            self.footer(footer, &plot);
        }
        plot
    }

    fn footer(&mut self, row: Area, plot: &Plot) {
        let length = plot.span.width();
        let mut free_from = row.left();
        // A label at an end moves in to stay whole, and one that would touch the last is left out.
        let mut write = |this: &mut Self, x: i32, text: &dyn Display| {
            let width = this.width(text);
            let left = (plot.span.left() + x - width / 2)
                .min(row.right() - width)
                .max(row.left());
            if width > 0 && left >= free_from {
                free_from = left + width + NEAR;
                let place = row.split_left(left - row.left()).1;
                this.label(place, text, Align::Left);
            }
        };
        match self.style.across {
            Across::Nothing => {}
            Across::Range((start, end), unit) => {
                let finest = Axis::exact((start, end), 1);
                let [first, last] = [start, end].map(|end| self.width(&finest.label(end, 0, unit)));
                let parts = length / (first.max(last) * 3 / 2 + NEAR + 1);
                let axis = Axis::exact((start, end), parts.min(MOST_PARTS));
                let count = axis.ticks().count();
                for nth in 0..count {
                    let nth = if start <= end { nth } else { count - 1 - nth };
                    let tick = axis.ticks().nth(nth).unwrap_or(start);
                    let x = axis.to_pixels(tick, length);
                    write(self, x, &axis.label(tick, 0, unit));
                }
            }
            Across::Labels(labels) => {
                let labels = labels.iter().take(plot.slots);
                let widest = labels.clone().map(|label| self.width(label)).max();
                let fitting = plot.area.width() / (widest.unwrap_or(0) + NEAR + 1);
                let every = plot.slots.div_ceil(fitting.max(1) as usize);
                let axis = Axis::exact((0, plot.slots as i64 - 1), 1);
                for (slot, label) in labels.enumerate().step_by(every) {
                    write(self, axis.to_pixels(slot as i64, length), label);
                }
            }
        }
    }

    /// Draws the bars, then the lines over them.
    fn samples(&mut self, mut plot: Plot) {
        for bars in [true, false] {
            let mut index = 0;
            self.series.each(&mut |series| {
                if series.kind.is_bars == bars {
                    let color = series.color.unwrap_or(palette(self.theme, index));
                    (series.kind.paint)(self.painter, &plot, series.samples, color);
                    plot.bars.0 += 1;
                }
                index += 1;
            });
        }
    }
}
