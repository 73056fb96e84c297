//! Following items by their keys when rows come and go.

use core::{cell::RefCell, hash::Hash};

use super::List;
use crate::{
    input::Response,
    ui::{ListState, Ui, hash_of},
};

/// An item is looked for within this many rows of where it was.
const SEARCH_ROWS: usize = 1 << 16;

/// What gives each row its key, or `()`.
pub trait Keys {
    const EXIST: bool;
    fn hash(&self, row: usize) -> u32;
}

impl Keys for () {
    const EXIST: bool = false;

    fn hash(&self, _: usize) -> u32 {
        0
    }
}

impl<F: Fn(usize) -> T, T: Hash> Keys for F {
    const EXIST: bool = true;

    fn hash(&self, row: usize) -> u32 {
        hash_of(self(row))
    }
}

impl<'a, F, H, S> List<'a, F, (), H, S> {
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
    pub fn keys<K: Fn(usize) -> T, T: Hash>(self, key: K) -> List<'a, F, K, H, S> {
        self.map(|((), heights, sections)| (key, heights, sections))
    }
}

/// Moves what `state` remembers by row to where those items are now.
pub(super) fn follow(state: &mut ListState, count: usize, pitch: i32, key: &dyn Fn(usize) -> u32) {
    let find = |wanted: u32, from: usize| {
        let from = from.min(count);
        let reach = from.max(count - from).min(SEARCH_ROWS);
        (0..=reach)
            .flat_map(|distance| {
                [
                    from.saturating_add(distance),
                    from.wrapping_sub(distance + 1),
                ]
            })
            .find(|&row| row < count && key(row) == wanted)
    };
    state.selected = state.selected.and_then(|row| match state.selected_key {
        Some(wanted) => find(wanted, row),
        None => (row < count).then_some(row),
    });
    state.selected_key = state.selected.map(key);
    state.edited = state.edited.and_then(|mut mark| {
        mark.row = find(mark.key, mark.row as usize)? as u32;
        Some(mark)
    });
    // At the very top, new rows are let into sight.
    let top_key = state.top_key.take().filter(|_| state.scroll.offset > 0);
    if let Some(row) = top_key.and_then(|wanted| find(wanted, state.top_row)) {
        state.scroll.offset += (row as i64 - state.top_row as i64) * i64::from(pitch);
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
