//! The virtual list.

mod keys;
mod row;
mod rows;
mod ruler;
mod uneven;

pub(super) use keys::Keys;
use rows::Rows;
use ruler::{Even, Ruler};
use uneven::{Heights, Sections, Uneven};

use crate::{
    input::Response,
    ui::{ListState, Ui, Widget},
};

/// Rows in as much of the available room as they need. Only the rows in sight are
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
pub struct List<'a, F, K = (), H = (), S = ()> {
    state: &'a mut ListState,
    rows: usize,
    row_height: Option<u16>,
    contents: F,
    /// What gives the rows their keys, heights and headers.
    traits: (K, H, S),
}

impl<'a, F: FnMut(&mut Ui<'_>, usize)> List<'a, F> {
    /// A list that calls `contents` with the index of each row in sight.
    pub fn new(state: &'a mut ListState, rows: usize, contents: F) -> Self {
        Self::holding(state, rows, contents)
    }
}

impl<'a, F> List<'a, F> {
    pub(super) fn holding(state: &'a mut ListState, rows: usize, contents: F) -> Self {
        Self {
            state,
            rows,
            row_height: None,
            contents,
            traits: ((), (), ()),
        }
    }
}

impl<'a, F, K, H, S> List<'a, F, K, H, S> {
    /// Sets the height of the rows, in place of four pixels more than the theme's controls.
    pub fn row_height(mut self, pixels: u16) -> Self {
        self.row_height = Some(pixels);
        self
    }

    fn map<K2, H2, S2>(
        self,
        change: impl FnOnce((K, H, S)) -> (K2, H2, S2),
    ) -> List<'a, F, K2, H2, S2> {
        List {
            state: self.state,
            rows: self.rows,
            row_height: self.row_height,
            contents: self.contents,
            traits: change(self.traits),
        }
    }

    /// Has `row` describe each row, given the list's contents.
    pub(super) fn show_with(
        &mut self,
        ui: &mut Ui<'_>,
        row: impl Fn(&mut F, &mut Ui<'_>, usize),
    ) -> Response
    where
        K: Keys,
        H: Heights,
        S: Sections,
    {
        let (keys, heights, sections) = &self.traits;
        let count = self.rows.min(u32::MAX as usize);
        let usual = self
            .row_height
            .map_or(default_row_height(ui), i32::from)
            .max(1);
        let contents = &mut |ui: &mut Ui<'_>, index| row(&mut self.contents, ui, index);
        if !H::VARY && !S::EXIST {
            return show(ui, self.state, count, Even(usual), keys, contents);
        }
        let ruler = Uneven {
            count,
            height: &|row| heights.height(row).map_or(usual, i32::from),
            header: &|row, with| sections.header(row, with),
            header_height: ui.theme().font.line_height() + 8,
        };
        show(ui, self.state, count, ruler, keys, contents)
    }
}

impl<F: FnMut(&mut Ui<'_>, usize), K: Keys, H: Heights, S: Sections> Widget
    for List<'_, F, K, H, S>
{
    fn show(mut self, ui: &mut Ui<'_>) -> Response {
        self.show_with(ui, |contents, ui, row| contents(ui, row))
    }
}

fn show<K: Keys>(
    ui: &mut Ui<'_>,
    state: &mut ListState,
    count: usize,
    ruler: impl Ruler,
    keys: &K,
    contents: &mut dyn FnMut(&mut Ui<'_>, usize),
) -> Response {
    let key: &dyn Fn(usize) -> u32 = &|row| keys.hash(row);
    if K::EXIST {
        keys::follow(state, count, ruler.pitch(), key);
    }
    let key = K::EXIST.then_some(key);
    rows::show(ui, state, &Rows { count, ruler }, key, contents)
}

pub(super) fn default_row_height(ui: &Ui<'_>) -> i32 {
    ui.theme().control_size() + 4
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
