//! Following items by their keys when rows come and go.

use core::{cell::RefCell, hash::Hash};

use super::{List, Rows, show};
use crate::{
    input::Response,
    ui::{ListState, Ui, Widget, hash_of},
};

/// An item is looked for within this many rows of where it was.
const SEARCH_ROWS: usize = 1 << 16;

/// A [`List`] whose rows have keys. See [`List::keys`].
#[derive(Debug)]
#[must_use = "add it to a Ui"]
pub struct KeyedList<'a, F, K> {
    list: List<'a, F>,
    key: K,
}

impl<'a, F: FnMut(&mut Ui<'_>, usize)> List<'a, F> {
    /// Gives each row a key, such as its item's id. When rows come, go or change order, the
    /// selection, a press and an open keyboard then stay with their item, and a scrolled list
    /// keeps its place. An item is followed over up to 65,536 rows in one frame.
    ///
    /// For a slice, [`Ui::list_of`] is shorter and lends each item to its row.
    ///
    /// ```
    /// use ssd2119_widgets::{List, ListState, Ui};
    ///
    /// fn log(ui: &mut Ui, state: &mut ListState, oldest: usize, count: usize) {
    ///     let list = List::new(state, count, |ui, row| {
    ///         ui.label(format_args!("Entry {}", oldest + row));
    ///     });
    ///     ui.add(list.keys(|row| oldest + row));
    /// }
    /// ```
    pub fn keys<K: Fn(usize) -> H, H: Hash>(self, key: K) -> KeyedList<'a, F, K> {
        KeyedList { list: self, key }
    }
}

impl<F: FnMut(&mut Ui<'_>, usize), K: Fn(usize) -> H, H: Hash> Widget for KeyedList<'_, F, K> {
    fn show(mut self, ui: &mut Ui<'_>) -> Response {
        let key = |row| hash_of((self.key)(row));
        let rows = Rows {
            key: Some(&key),
            ..self.list.rows(ui)
        };
        follow(self.list.state, &rows, &key);
        show(ui, self.list.state, &rows, &mut self.list.contents)
    }
}

/// Moves what `state` remembers by row to where those items are now.
fn follow(state: &mut ListState, rows: &Rows<'_>, key: &dyn Fn(usize) -> u32) {
    let find = |wanted: u32, from: usize| {
        let from = from.min(rows.count);
        let reach = from.max(rows.count - from).min(SEARCH_ROWS);
        (0..=reach)
            .flat_map(|distance| {
                [
                    from.saturating_add(distance),
                    from.wrapping_sub(distance + 1),
                ]
            })
            .find(|&row| row < rows.count && key(row) == wanted)
    };
    state.selected = state.selected.and_then(|row| match state.selected_key {
        Some(wanted) => find(wanted, row),
        None => (row < rows.count).then_some(row),
    });
    state.selected_key = state.selected.map(key);
    state.edited = state.edited.and_then(|mut mark| {
        mark.row = find(mark.key, mark.row as usize)? as u32;
        Some(mark)
    });
    // At the very top, new rows are let into sight.
    let top_key = state.top_key.take().filter(|_| state.scroll.offset > 0);
    if let Some(row) = top_key.and_then(|wanted| find(wanted, state.top_row)) {
        state.scroll.offset += rows.top_of(row) - rows.top_of(state.top_row);
    }
}

impl Ui<'_> {
    /// A list with a row for each of `items`, which `key` tells apart. See [`List::keys`].
    ///
    /// ```
    /// use ssd2119_widgets::{ListState, Ui};
    ///
    /// struct Valve {
    ///     name: &'static str,
    ///     open: bool,
    /// }
    ///
    /// fn valves(ui: &mut Ui, state: &mut ListState, valves: &mut [Valve]) {
    ///     ui.list_of(state, valves, |valve| valve.name, |ui, valve| {
    ///         ui.switch(&mut valve.open, valve.name);
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn list_of<T, K: Hash + ?Sized>(
        &mut self,
        state: &mut ListState,
        items: &mut [T],
        key: impl Fn(&T) -> &K,
        mut contents: impl FnMut(&mut Ui<'_>, &mut T),
    ) -> Response {
        let (count, items) = (items.len(), RefCell::new(items));
        // The list asks for keys and rows in turn, and only for rows that there are.
        let list = List::new(state, count, |ui, row| {
            contents(ui, &mut items.borrow_mut()[row]);
        });
        self.add(list.keys(|row| hash_of(key(&items.borrow()[row]))))
    }
}
