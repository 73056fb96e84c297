//! The virtual list.

mod keys;

pub use keys::KeyedList;

use super::TEXT_PADDING;
use crate::{
    geometry::Area,
    input::{Id, Response, Sense},
    raster::mix,
    ui::{Filler, Flow, ListState, Mark, Ui, Widget, beside_bar},
};

/// In a theme with edges, the room between a list's card and its rows.
const RIM: i32 = 4;

/// Rows of one height, in as much of the available room as they need. Only the rows in sight are
/// described, so a million cost no more than ten.
///
/// Each row is a [row](Ui::row) of any widgets. Tapping beside them selects it: the list's
/// [`Response`] is then `clicked`, and [`ListState::selected`] says which. With keys, activate the
/// list, step to a row and activate again; the selected row's widgets follow the list in the focus
/// order.
///
/// A row is known by its index. If rows come and go, give them [`keys`](Self::keys): without, a
/// press on a row that changes is cancelled, and the selection stays at its index.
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

    fn rows(&self, ui: &Ui<'_>) -> Rows<'static> {
        Rows {
            count: self.rows.min(u32::MAX as usize),
            height: self
                .row_height
                .map_or(default_row_height(ui), i32::from)
                .max(1),
            key: None,
        }
    }
}

impl<F: FnMut(&mut Ui<'_>, usize)> Widget for List<'_, F> {
    fn show(mut self, ui: &mut Ui<'_>) -> Response {
        let rows = self.rows(ui);
        show(ui, self.state, &rows, &mut self.contents)
    }
}

struct Rows<'a> {
    count: usize,
    height: i32,
    key: Option<&'a dyn Fn(usize) -> u32>,
}

impl Rows<'_> {
    fn top_of(&self, row: usize) -> i64 {
        row as i64 * i64::from(self.height)
    }

    fn key_of(&self, row: usize) -> Option<u32> {
        self.key.filter(|_| row < self.count).map(|key| key(row))
    }
}

pub(super) fn default_row_height(ui: &Ui<'_>) -> i32 {
    ui.theme().control_size() + 4
}

#[inline(never)]
fn show(
    ui: &mut Ui<'_>,
    state: &mut ListState,
    rows: &Rows<'_>,
    contents: &mut dyn FnMut(&mut Ui<'_>, usize),
) -> Response {
    let before = state.selected.filter(|&row| row < rows.count);
    let rim = RIM * i32::from(ui.theme().edges && !ui.inherited.on_surface);
    let mut list = open(ui, state, rows, rim);
    let (view, selected) = (list.area.inset(rim, rim), state.selected);
    let overflow = rows.top_of(rows.count) - i64::from(view.height());
    let (top_row, hidden) = divide(state.scroll.offset, rows.height);
    (state.top_row, state.top_key) = (top_row, rows.key_of(top_row));

    let outer = ui.enclose(list.id, view);
    let mut top = view.top() - hidden;
    for row in top_row..rows.count {
        if top >= ui.painter.clip.bottom() {
            break;
        }
        let area = Area::from_edges(view.left(), top, view.right(), top + rows.height);
        top += rows.height;
        if !ui.painter.is_visible(area) {
            continue;
        }
        let key = rows.key_of(row);
        let mut place = RowPlace {
            id: match key {
                Some(key) => list.id.named(key),
                // Once rows have gone, an index may mean another item.
                None => list.id.nth(state.shrinks.into()).nth(row as u32),
            },
            area,
            sense: Sense::TAP | Sense::ROW | Sense::UNMARKED.when(key.is_some()),
            selected: selected == Some(row),
            separated: row + 1 < rows.count && selected != Some(row) && selected != Some(row + 1),
            has_bar: overflow > 0,
            padding: TEXT_PADDING - rim,
            mark: ui.painter.mark(),
        };
        let outer_item = key.map_or(ui.inherited.item, |key| ui.enter_item(key));
        let described = core::mem::take(&mut ui.state.popups.described);
        let inside = place.open(ui);
        ui.nest(place.id, (inside, Flow::Right), area, |ui| {
            ui.inherited.focusable &= place.selected;
            ui.inherited.in_row = true;
            if !state.crowded {
                ui.layout.filler = Filler::Allowed;
            }
            contents(ui, row);
            if ui.layout.filler == Filler::InTheWay {
                state.crowded = true;
                ui.state.relayout();
            }
        });
        ui.inherited.item = outer_item;
        if ui.state.popups.described {
            let (row, key) = (row as u32, key.unwrap_or(0));
            state.edited = Some(Mark { row, key });
        }
        ui.state.popups.described |= described;
        if place.close(ui, &mut list) {
            state.selected = Some(row);
        }
        if state.selected == Some(row) {
            state.selected_key = key;
        }
    }
    ui.restore(outer);
    state.scroll.paint_bar(ui, view, overflow);
    ui.focus_ring(&list);
    list.with_changed(state.selected != before)
}

/// Takes the list's room and its input, and settles which rows are in sight.
#[inline(never)]
fn open(ui: &mut Ui<'_>, state: &mut ListState, rows: &Rows<'_>, rim: i32) -> Response {
    let room = ui.layout.elastic_room();
    let height = (rows.top_of(rows.count) + i64::from(2 * rim)).min(room.height().into());
    let height = if rows.count > 0 { height as i32 } else { 0 };
    let card = ui.allocate(room.split_top(height).0.size());
    let view = card.inset(rim, rim);
    if rim > 0 {
        ui.painter.surface(card, ui.theme());
    }
    let overflow = rows.top_of(rows.count) - i64::from(view.height());
    let stepping = (Sense::ADJUST | Sense::UNMARKED).when(rows.count > 0);
    let mut list = ui.interact(card, state.scroll.sense(overflow) | stepping);

    let last = rows.count.saturating_sub(1);
    let had = core::mem::replace(&mut state.rows, rows.count as u32) as usize;
    let shrank = rows.count < had && rows.key.is_none();
    state.shrinks = state.shrinks.wrapping_add(shrank.into());
    state.selected.take_if(|row| *row >= rows.count);
    let before = state.selected;
    if list.adjusting() && (before.is_none() || list.steps() != 0) {
        let stepped = before.map(|row| row.saturating_add_signed(list.steps() as isize));
        state.selected = Some(stepped.unwrap_or(state.top_row).min(last));
        (state.wanted, state.selected_key) = (state.selected, None);
    }
    list.clicked = list.confirmed && before.is_some() && !shrank;

    let mut reveal = |row: usize| {
        let top = rows.top_of(row.min(last));
        (state.scroll).reveal(top, top + i64::from(rows.height), view.height());
    };
    if let Some(row) = state.wanted.take() {
        reveal(row);
    }
    // A field's keyboard is open only while its row is described.
    if let Some(Mark { row, .. }) = state.edited.take().filter(|_| ui.state.popups.is_open()) {
        let shifted = (row as usize)
            .saturating_add(rows.count)
            .saturating_sub(had);
        let row = row as usize;
        [if rows.key.is_some() { row } else { shifted }, row]
            .into_iter()
            .for_each(reveal);
    }
    state.scroll.update(ui, &list, overflow);
    list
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
    sense: Sense,
    selected: bool,
    separated: bool,
    has_bar: bool,
    padding: i32,
    /// Where its shapes start.
    mark: u16,
}

impl RowPlace {
    /// Gives the room for the row's widgets.
    #[inline(never)]
    fn open(&mut self, ui: &mut Ui<'_>) -> Area {
        self.id = ui.add_target(self.id, self.area, self.sense);
        // The widgets keep their distance from the list's edge, and from the scroll bar.
        let inside = self.area.inset(self.padding, 0);
        let inside = inside
            .split_right((TEXT_PADDING - self.padding) * i32::from(self.has_bar))
            .1;
        if self.separated {
            let line = inside.split_bottom(1).0;
            let color = ui.theme().control;
            ui.painter().rect(line, 0, color);
        }
        inside.inset(0, 2)
    }

    /// Paints what is under the row's widgets, and says whether it was tapped.
    #[inline(never)]
    fn close(&self, ui: &mut Ui<'_>, list: &mut Response) -> bool {
        let theme = ui.theme();
        let response = ui.respond(self.id, self.area, self.sense);
        list.clicked |= response.clicked;
        list.double_clicked |= response.double_clicked;
        if response.pressed || self.selected {
            let color = if response.pressed {
                theme.control
            } else {
                let ground = if theme.edges {
                    theme.surface
                } else {
                    theme.background
                };
                mix(ground, theme.accent, 56)
            };
            let area = beside_bar(self.area, self.has_bar).inset(0, 1);
            (ui.painter).rect_beneath(self.mark, area, theme.radius, color);
        }
        response.clicked
    }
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
