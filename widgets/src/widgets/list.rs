//! The virtual list.

use super::TEXT_PADDING;
use crate::{
    geometry::Area,
    input::{Id, Response, Sense},
    raster::mix,
    ui::{Flow, Layout, ListState, Ui, Widget, beside_bar},
};

/// In a theme with edges, the room between a list's card and its rows.
const RIM: i32 = 4;

/// Rows of one height, in as much of the available room as they need. Only the rows in sight are described, so a
/// million cost no more than ten.
///
/// Each row is a [row](Ui::row) of any widgets. Tapping beside them selects it: the list's
/// [`Response`] is then `clicked`, and [`ListState::selected`] says which. With keys, activate the
/// list, step to a row and activate again; the selected row's widgets follow the list in the focus
/// order.
///
/// ```
/// use ssd2119_widgets::{List, ListState, Ui};
///
/// fn valves(ui: &mut Ui, state: &mut ListState, open: &mut [bool]) {
///     let list = List::new(state, open.len(), |ui, row| {
///         ui.switch(&mut open[row], format_args!("Valve {row}"));
///     });
///     ui.add(list.row_height(48));
/// }
/// ```
#[derive(Debug)]
#[must_use = "add it to a Ui"]
pub struct List<'a, F> {
    state: &'a mut ListState,
    rows: usize,
    row_height: Option<u16>,
    contents: F,
}

impl<'a, F: FnMut(&mut Ui<'_>, usize)> List<'a, F> {
    /// A list that calls `contents` with the index of each row in sight.
    pub fn new(state: &'a mut ListState, rows: usize, contents: F) -> Self {
        Self {
            state,
            rows,
            row_height: None,
            contents,
        }
    }

    /// Sets the height of the rows, in place of four pixels more than the theme's controls.
    pub fn row_height(mut self, pixels: u16) -> Self {
        self.row_height = Some(pixels);
        self
    }
}

impl<F: FnMut(&mut Ui<'_>, usize)> Widget for List<'_, F> {
    fn show(mut self, ui: &mut Ui<'_>) -> Response {
        let height = self
            .row_height
            .map_or(default_row_height(ui), i32::from)
            .max(1);
        show(ui, self.state, self.rows, height, &mut self.contents)
    }
}

pub(super) fn default_row_height(ui: &Ui<'_>) -> i32 {
    ui.theme().control_size() + 4
}

#[inline(never)]
fn show(
    ui: &mut Ui<'_>,
    state: &mut ListState,
    rows: usize,
    height: i32,
    contents: &mut dyn FnMut(&mut Ui<'_>, usize),
) -> Response {
    let rows = rows.min(u32::MAX as usize);
    let top_of = |row: usize| row as i64 * i64::from(height);
    let room = ui.available();
    let rim = if ui.theme().edges && !ui.inherited.on_surface {
        RIM
    } else {
        0
    };
    let wanted = (top_of(rows) + i64::from(2 * rim)).min(room.height().into());
    let card = ui.allocate(
        room.split_top(if rows > 0 { wanted as i32 } else { 0 })
            .0
            .size(),
    );
    let view = card.inset(rim, rim);
    if rim > 0 {
        ui.painter.surface(card, ui.theme());
    }
    let overflow = top_of(rows) - i64::from(view.height());
    let mut list = ui.interact(
        view,
        state.scroll.sense(overflow) | Sense::ADJUST.when(rows > 0),
    );

    state.selected.take_if(|row| *row >= rows);
    let before = state.selected;
    if list.adjusting() && (before.is_none() || list.steps() != 0) {
        let stepped = before.map(|row| row.saturating_add_signed(list.steps() as isize));
        state.selected = Some(stepped.unwrap_or(state.top_row).min(rows - 1));
        state.wanted = state.selected;
    }
    list.clicked = list.confirmed && before.is_some();
    if let Some(row) = state.wanted.take() {
        let top = top_of(row.min(rows.saturating_sub(1)));
        state
            .scroll
            .reveal(top, top + i64::from(height), view.height());
    }
    state.scroll.update(ui, &list, overflow);

    let (top_row, hidden) = divide(state.scroll.offset, height);
    state.top_row = top_row;
    let selected = state.selected;
    let outer = ui.enclose(list.id, view);
    let mut top = view.top() - hidden;
    for row in top_row..rows {
        if top >= ui.painter.clip.bottom() {
            break;
        }
        let area = Area::from_edges(view.left(), top, view.right(), top + height);
        top += height;
        if !ui.painter.is_visible(area) {
            continue;
        }
        let id = list.id.with(row as u32);
        let place = RowPlace {
            id,
            area,
            selected: selected == Some(row),
            separated: row + 1 < rows && selected != Some(row) && selected != Some(row + 1),
            has_bar: overflow > 0,
            rim,
        };
        if show_row(ui, &place, &mut list) {
            state.selected = Some(row);
        }
        let layout = Layout::new(area.inset(TEXT_PADDING - rim, 2), Flow::Right, ui.theme());
        ui.nest(id, layout, area, |ui| {
            ui.inherited.focusable &= place.selected;
            contents(ui, row);
        });
    }
    ui.restore(outer);
    state.scroll.paint_bar(ui, view, overflow);
    list.area = card;
    ui.focus_ring(&list);
    list.with_changed(state.selected != before)
}

/// The whole rows in `offset` and the pixels left over, with no 64-bit division to link.
fn divide(offset: i64, height: i32) -> (usize, i32) {
    let (high, low, height) = ((offset >> 16) as u32, offset as u32 & 0xFFFF, height as u32);
    let rest = ((high % height) << 16) | low;
    (
        (((high / height) << 16) + rest / height) as usize,
        (rest % height) as i32,
    )
}

struct RowPlace {
    id: Id,
    area: Area,
    selected: bool,
    separated: bool,
    has_bar: bool,
    rim: i32,
}

/// Paints what is under a row's widgets, and says whether it was tapped.
#[inline(never)]
fn show_row(ui: &mut Ui<'_>, row: &RowPlace, list: &mut Response) -> bool {
    let theme = ui.theme();
    let response = ui.interact_as(row.id, row.area, Sense::TAP | Sense::PATIENT);
    list.clicked |= response.clicked;
    list.double_clicked |= response.double_clicked;
    if response.pressed || row.selected {
        let color = if response.pressed {
            theme.control
        } else {
            mix(
                if theme.edges {
                    theme.surface
                } else {
                    theme.background
                },
                theme.accent,
                56,
            )
        };
        ui.painter().rect(
            beside_bar(row.area, row.has_bar).inset(0, 1),
            theme.radius,
            color,
        );
    }
    if row.separated {
        ui.painter().rect(
            row.area.inset(TEXT_PADDING - row.rim, 0).split_bottom(1).0,
            0,
            theme.control,
        );
    }
    response.clicked
}

impl Ui<'_> {
    /// A list of `rows` rows. See [`List`] for more.
    #[track_caller]
    pub fn list(
        &mut self,
        state: &mut ListState,
        rows: usize,
        contents: impl FnMut(&mut Ui<'_>, usize),
    ) -> Response {
        self.add(List::new(state, rows, contents))
    }
}
