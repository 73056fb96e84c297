//! A virtual list with columns and a header.

use core::hash::Hash;

use embedded_graphics_core::geometry::Size;

use super::{List, TEXT_PADDING, list::Keys};
use crate::{
    geometry::Area,
    input::Response,
    style::Theme,
    text::Align,
    ui::{Flow, Length, ListState, Ui, Widget},
};

/// Keeps the last column clear of the scroll bar, so that nothing shifts when that comes.
const BAR_MARGIN: i32 = 4;

/// The title, width and alignment of one column of a [`Table`].
#[derive(Clone, Copy, Debug)]
pub struct Column<'a> {
    title: &'a str,
    width: Length,
    align: Align,
}

impl<'a> Column<'a> {
    /// A column on the left. With [`Length::Fit`] it is as wide as its title, or as a control is high.
    pub const fn new(title: &'a str, width: Length) -> Self {
        Self {
            title,
            width,
            align: Align::Left,
        }
    }

    /// Sets where its title and its labels sit.
    #[must_use]
    pub const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Its pixels, or its shares of what the others leave.
    fn claim(&self, theme: &Theme) -> (i32, u32) {
        match self.width {
            Length::Fit => (theme.font.width(self.title).max(theme.control_size()), 0),
            Length::Px(pixels) => (pixels.into(), 0),
            Length::Flex(shares) => (0, shares.into()),
        }
    }
}

/// A [`List`] under a header, with any number of columns. It scrolls, selects and costs as a list does.
///
/// Each cell holds one widget, which fills it.
///
/// ```
/// use ssd2119_widgets::{Align, Column, Length::*, ListState, Table, Ui};
///
/// const COLUMNS: [Column; 2] = [Column::new("Part", Flex(1)), Column::new("Stock", Px(60)).align(Align::Right)];
///
/// fn stock(ui: &mut Ui, state: &mut ListState, parts: &[(&str, u16)]) {
///     ui.add(Table::new(state, &COLUMNS, parts.len(), |ui, row, column| {
///         match column {
///             0 => ui.label(parts[row].0),
///             _ => ui.label(parts[row].1),
///         };
///     }));
/// }
/// ```
#[derive(Debug)]
#[must_use = "add it to a Ui"]
pub struct Table<'a, F, K = ()> {
    /// Its contents are one cell's.
    list: List<'a, F, K>,
    columns: &'a [Column<'a>],
}

impl<'a, F: FnMut(&mut Ui<'_>, usize, usize)> Table<'a, F> {
    /// A table that calls `cell` with the row and the column of each cell in sight.
    pub fn new(state: &'a mut ListState, columns: &'a [Column<'a>], rows: usize, cell: F) -> Self {
        let list = List::holding(state, rows, cell);
        Self { list, columns }
    }

    /// As [`List::keys`].
    pub fn keys<K: Fn(usize) -> H, H: Hash>(self, key: K) -> Table<'a, F, K> {
        Table {
            list: self.list.keys(key),
            columns: self.columns,
        }
    }
}

impl<F, K> Table<'_, F, K> {
    /// As [`List::row_height`].
    pub fn row_height(mut self, pixels: u16) -> Self {
        self.list = self.list.row_height(pixels);
        self
    }
}

impl<F: FnMut(&mut Ui<'_>, usize, usize), K: Keys> Widget for Table<'_, F, K> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        let Self { mut list, columns } = self;
        let height = ui.theme().font.line_height() + 6;
        let rest = if ui.layout.has_fixed_height() {
            Length::Flex(1)
        } else {
            Length::Fit
        };
        ui.column([Length::Px(height as u16), rest], |ui| {
            ui.set_gap(0);
            let header = ui.allocate(Size::zero());
            let across = header.inset(TEXT_PADDING, 0).split_right(BAR_MARGIN).1;
            paint_header(ui, columns, across);
            let mut response = list.show_with(ui, |cell, ui, row| {
                show_row(ui, columns, across, &mut |ui, column| cell(ui, row, column));
            });
            response.area = response.area.union(header);
            response
        })
    }
}

/// Each column with its part of `across`. The header and the rows both come from this.
fn spans<'c>(
    columns: &'c [Column<'c>],
    across: Area,
    theme: &'c Theme,
) -> impl Iterator<Item = (&'c Column<'c>, Area)> {
    let (mut spare, mut shares_left) = (across.width() + theme.gap(), 0u32);
    for (pixels, shares) in columns.iter().map(|column| column.claim(theme)) {
        spare = spare.saturating_sub(pixels + theme.gap());
        shares_left = shares_left.saturating_add(shares);
    }
    let (mut spare, mut rest) = (spare.clamp(0, 1 << 23) as u32, across);
    columns.iter().map(move |column| {
        let (pixels, shares) = column.claim(theme);
        let flexed = (spare * shares)
            .checked_div(shares_left)
            .unwrap_or(0)
            .min(spare);
        (spare, shares_left) = (spare - flexed, shares_left.saturating_sub(shares));
        let (span, after) = rest.split_left(pixels + flexed as i32);
        rest = after.split_left(theme.gap()).1;
        (column, span)
    })
}

fn paint_header(ui: &mut Ui<'_>, columns: &[Column<'_>], across: Area) {
    let theme = ui.theme();
    for (column, span) in spans(columns, across, theme) {
        (ui.painter).text(span, column.title, theme.font, column.align, theme.muted);
    }
}

fn show_row(
    ui: &mut Ui<'_>,
    columns: &[Column<'_>],
    across: Area,
    cell: &mut dyn FnMut(&mut Ui<'_>, usize),
) {
    let (theme, room) = (ui.theme(), ui.available());
    let across = Area::from_edges(across.left(), room.top(), across.right(), room.bottom());
    for (index, (column, span)) in spans(columns, across, theme).enumerate() {
        let id = ui.identity.place().named(index as u32);
        ui.nest(id, (span, Flow::Down), span, |ui| {
            ui.layout.fill();
            ui.layout.text_align = column.align;
            cell(ui, index);
        });
    }
}
