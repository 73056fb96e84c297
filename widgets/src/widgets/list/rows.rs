//! Scrolling a list, and describing the rows in sight.

use super::{row::RowPlace, ruler::Ruler};
use crate::{
    geometry::Area,
    input::{Response, Sense},
    ui::{Filler, Flow, ListState, Mark, Scroller, Ui},
    widgets::TEXT_PADDING,
};

/// In a theme with edges, the room between a list's card and its rows.
const RIM: i32 = 4;

pub(super) struct Rows<R> {
    pub(super) count: usize,
    pub(super) ruler: R,
}

impl<R: Ruler> Rows<R> {
    /// The offset at which the last row is at the bottom of `view`.
    fn overflow(&self, view: Area) -> i64 {
        self.offset(self.count, -view.height())
    }

    /// The offset that is `pixels` below the top of `row`.
    #[inline(never)]
    fn offset(&self, row: usize, pixels: i32) -> i64 {
        self.ruler.walk(self.ruler.top_of(row), pixels)
    }

    /// Scrolls as little as brings `row`, or the last one, into a view `height` high.
    #[inline(never)]
    fn reveal(&self, scroll: &mut Scroller, row: usize, height: i32) {
        let row = row.min(self.count.saturating_sub(1));
        let least = self.offset(row + 1, -height);
        scroll.jump(scroll.offset.max(least).min(self.ruler.top_of(row)));
    }
}

/// `key` gives a hash of a row's key. As an argument of its own, it lets the compiler drop the work
/// for keys from a program whose lists have none.
#[inline(never)]
pub(super) fn show(
    ui: &mut Ui<'_>,
    state: &mut ListState,
    rows: &Rows<impl Ruler>,
    key: Option<&dyn Fn(usize) -> u32>,
    contents: &mut dyn FnMut(&mut Ui<'_>, usize),
) -> Response {
    let key_of = |row| key.filter(|_| row < rows.count).map(|key| key(row));
    let before = state.selected.filter(|&row| row < rows.count);
    let edited_row = state.edited.map(|mark| mark.row);
    let rim = RIM * i32::from(ui.theme().edges && !ui.inherited.on_surface);
    let mut list = open(ui, state, rows, key.is_some(), rim);
    let (view, selected) = (list.area.inset(rim, rim), state.selected);
    let (ruler, overflow) = (&rows.ruler, rows.overflow(view));
    let (top_row, hidden) = ruler.split(ruler.walk(state.scroll.offset, state.scroll.lag()));
    (state.top_row, state.top_key) = (top_row, key_of(top_row));

    let outer = ui.enclose(list.id, view);
    let mut top = view.top() - hidden;
    for row in top_row..rows.count {
        if top >= ui.painter.clip.bottom() {
            break;
        }
        let area = Area::from_edges(view.left(), top, view.right(), top + ruler.height(row));
        top = area.bottom();
        let area = ruler.paint_header(ui, row, area, TEXT_PADDING - rim);
        if !ui.painter.is_visible(area) {
            continue;
        }
        let key = key_of(row);
        let mut place = RowPlace {
            id: match key {
                Some(key) => list.id.named(key),
                // Once rows have gone, an index may mean another item.
                None => list.id.nth(state.shrinks.into()).nth(row as u32),
            },
            area,
            sense: Sense::TAP | Sense::ROW | Sense::UNMARKED.when(key.is_some()),
            selected: selected == Some(row),
            separated: row + 1 < rows.count
                && !ruler.has_header(row + 1)
                && selected != Some(row)
                && selected != Some(row + 1),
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
            // The next frame brings its new place into view.
            if edited_row != Some(row) {
                ui.state.relayout();
            }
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
    ruler.paint_bar(ui, &state.scroll, view, overflow);
    ui.focus_ring(&list);
    list.changed = state.selected != before;
    list
}

/// Takes the list's room and its input, and settles which rows are in sight.
#[inline(never)]
fn open(
    ui: &mut Ui<'_>,
    state: &mut ListState,
    rows: &Rows<impl Ruler>,
    keyed: bool,
    rim: i32,
) -> Response {
    let room = ui.layout.elastic_room();
    let ruler = &rows.ruler;
    let height = ruler.distance(0, ruler.top_of(rows.count), room.height()) + 2 * rim;
    let height = if rows.count > 0 { height } else { 0 };
    let card = ui.allocate(room.split_top(height).0.size());
    let view = card.inset(rim, rim);
    if rim > 0 {
        ui.painter.surface(card, ui.theme());
    }
    let overflow = rows.overflow(view);
    let stepping = (Sense::ADJUST | Sense::UNMARKED).when(rows.count > 0);
    let mut list = ui.interact_plainly(card, state.scroll.sense(overflow) | stepping);

    let last = rows.count.saturating_sub(1);
    let had = core::mem::replace(&mut state.rows, rows.count as u32) as usize;
    let shrank = rows.count < had && !keyed;
    state.shrinks = state.shrinks.wrapping_add(shrank.into());
    state.selected.take_if(|row| *row >= rows.count);
    let before = state.selected;
    if list.adjusting() && (before.is_none() || list.steps() != 0) {
        let stepped = before.map(|row| row.saturating_add_signed(list.steps() as isize));
        state.selected = Some(stepped.unwrap_or(state.top_row).min(last));
        (state.wanted, state.selected_key) = (state.selected, None);
    }
    list.clicked = list.confirmed && before.is_some() && !shrank;

    let (before, mut jumped) = (state.scroll.offset, 0);
    if let Some(row) = state.wanted.take() {
        rows.reveal(&mut state.scroll, row, view.height());
        jumped = ruler.distance(state.scroll.offset, before, view.height());
    }
    // A field's keyboard is open only while its row is described.
    if let Some(Mark { row, .. }) = state.edited.take().filter(|_| ui.state.popups.is_open()) {
        let shifted = (row as usize)
            .saturating_add(rows.count)
            .saturating_sub(had);
        let row = row as usize;
        if !keyed {
            rows.reveal(&mut state.scroll, shifted, view.height());
        }
        rows.reveal(&mut state.scroll, row, view.height());
        state.scroll.catch_up();
        jumped = 0;
    }
    ruler.scroll(ui, &mut state.scroll, &list, overflow, jumped);
    list
}
