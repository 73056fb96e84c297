//! Rows of different heights, and section headers. Only the rows near those in sight are measured.

use core::fmt::Display;

use super::{List, ruler::Ruler};
use crate::{
    geometry::Area,
    input::{MAX_SPEED, Response},
    text::Align,
    ui::{FRICTION, Scroller, Ui},
};

const PITCH: i32 = u16::MAX as i32;
/// No fling is faster, in pixels a millisecond, or longer, in pixels.
const FASTEST: u32 = (MAX_SPEED as u32).div_ceil(1000);
const LONGEST_FLING: u32 = (MAX_SPEED * MAX_SPEED / (2 * FRICTION * 1000)) as u32;

/// What gives each row its height, or `()`.
pub trait Heights {
    const VARY: bool;
    fn height(&self, row: usize) -> Option<u16>;
}

impl Heights for () {
    const VARY: bool = false;

    fn height(&self, _: usize) -> Option<u16> {
        None
    }
}

impl<F: Fn(usize) -> u16> Heights for F {
    const VARY: bool = true;

    fn height(&self, row: usize) -> Option<u16> {
        Some(self(row))
    }
}

/// What gives rows their headers, or `()`.
pub trait Sections {
    const EXIST: bool;
    /// Calls `with` if `row` has a header, and says whether it has.
    fn header(&self, row: usize, with: &mut dyn FnMut(&dyn Display)) -> bool;
}

impl Sections for () {
    const EXIST: bool = false;

    fn header(&self, _: usize, _: &mut dyn FnMut(&dyn Display)) -> bool {
        false
    }
}

impl<F: Fn(usize) -> Option<T>, T: Display> Sections for F {
    const EXIST: bool = true;

    fn header(&self, row: usize, with: &mut dyn FnMut(&dyn Display)) -> bool {
        self(row).inspect(|title| with(title)).is_some()
    }
}

impl<'a, F, K, S> List<'a, F, K, (), S> {
    /// Gives each row its own height in pixels. Only rows near those in sight are asked, so the
    /// scroll bar counts rows and not pixels.
    ///
    /// ```
    /// use ssd2119_widgets::{List, ListState, Ui};
    ///
    /// fn messages(ui: &mut Ui, state: &mut ListState, texts: &[&str]) {
    ///     let list = List::new(state, texts.len(), |ui, row| {
    ///         ui.label(texts[row]);
    ///     });
    ///     ui.add(list.row_heights(|row| if texts[row].len() > 30 { 60 } else { 40 }));
    /// }
    /// ```
    pub fn row_heights<H: Fn(usize) -> u16>(self, height: H) -> List<'a, F, K, H, S> {
        self.map(|(key, (), sections)| (key, height, sections))
    }
}

impl<'a, F, K, H> List<'a, F, K, H, ()> {
    /// Puts a header above each row for which `header` gives a title. Headers have no index of their
    /// own, and cannot be selected.
    ///
    /// ```
    /// use ssd2119_widgets::{List, ListState, Ui};
    ///
    /// fn contacts(ui: &mut Ui, state: &mut ListState, names: &[&str]) {
    ///     let initial = |row: usize| names.get(row)?.chars().next();
    ///     let list = List::new(state, names.len(), |ui, row| {
    ///         ui.label(names[row]);
    ///     });
    ///     ui.add(list.sections(|row| initial(row).filter(|&own| initial(row.wrapping_sub(1)) != Some(own))));
    /// }
    /// ```
    pub fn sections<S: Fn(usize) -> Option<T>, T: Display>(
        self,
        header: S,
    ) -> List<'a, F, K, H, S> {
        self.map(|(key, heights, ())| (key, heights, header))
    }
}

pub(super) struct Uneven<'a> {
    pub(super) count: usize,
    /// Without the header.
    pub(super) height: &'a dyn Fn(usize) -> i32,
    pub(super) header: &'a Header<'a>,
    pub(super) header_height: i32,
}

type Header<'a> = dyn Fn(usize, &mut dyn FnMut(&dyn Display)) -> bool + 'a;

impl Uneven<'_> {
    /// With what a list that has shrunk leaves beyond its end cut off.
    fn locate(&self, offset: i64) -> (usize, i32) {
        let (row, hidden) = self.split(offset);
        if row > self.count {
            (self.count, 0)
        } else {
            (row, hidden)
        }
    }

    /// An offset in 256ths of a row.
    fn in_rows(&self, offset: i64) -> i64 {
        let (row, hidden) = self.locate(offset.max(0));
        let height = if row < self.count {
            self.height(row)
        } else {
            PITCH
        };
        row as i64 * 256 + i64::from(hidden * 256 / height)
    }
}

impl Ruler for Uneven<'_> {
    fn pitch(&self) -> i32 {
        PITCH
    }

    fn height(&self, row: usize) -> i32 {
        let header = self.header_height * i32::from(self.has_header(row));
        ((self.height)(row).max(1) + header).min(PITCH)
    }

    fn walk(&self, offset: i64, pixels: i32) -> i64 {
        let (mut row, hidden) = self.locate(offset);
        let mut hidden = hidden.saturating_add(pixels);
        while hidden < 0 && row > 0 {
            row -= 1;
            hidden += self.height(row);
        }
        while row < self.count && hidden >= self.height(row) {
            hidden -= self.height(row);
            row += 1;
        }
        self.top_of(row) + i64::from(hidden)
    }

    fn distance(&self, from: i64, to: i64, most: i32) -> i32 {
        if from > to {
            return -self.distance(to, from, most);
        }
        let ((mut row, hidden), (last, rest)) = (self.locate(from), self.locate(to));
        let mut sum = -hidden;
        while row < last && sum < most {
            sum += self.height(row);
            row += 1;
        }
        (sum + if row == last { rest } else { 0 }).min(most)
    }

    /// The scroller works in pixels, on as much of the list as one frame can cross.
    fn scroll(
        &self,
        ui: &mut Ui<'_>,
        scroller: &mut Scroller,
        list: &Response,
        overflow: i64,
        jumped: i32,
    ) {
        let since_ms = ui
            .now_ms()
            .wrapping_sub(ui.state.last_frame_ms)
            .min(LONGEST_FLING);
        let flung = (FASTEST * (since_ms + 100)).min(LONGEST_FLING) as i32;
        let moved = match list.dragged() {
            None if !scroller.is_moving() => 0,
            drag => flung + drag.unwrap_or_default().y.abs(),
        };
        let reach = list.area().height() + scroller.lag().abs() + moved + 1;
        let start = self.walk(scroller.offset, 0).min(overflow).max(0);
        let above = self.distance(0, start, reach);
        let below = self.distance(start, overflow.max(0), reach);
        scroller.offset = above.into();
        scroller.update(ui, list, (above + below).into(), jumped);
        scroller.offset = self.walk(start, scroller.offset as i32 - above);
    }

    fn paint_bar(&self, ui: &mut Ui<'_>, scroller: &Scroller, view: Area, overflow: i64) {
        let seen = (self.count as i64 * 256 - self.in_rows(overflow)).max(1);
        let [offset, overflow] = [scroller.offset, overflow].map(|offset| {
            (self.in_rows(offset) * i64::from(view.height().min(1 << 14)) + seen - 1) / seen
        });
        Scroller {
            offset,
            ..*scroller
        }
        .paint_bar(ui, view, overflow);
    }

    fn has_header(&self, row: usize) -> bool {
        (self.header)(row, &mut |_| {})
    }

    fn paint_header(&self, ui: &mut Ui<'_>, row: usize, area: Area, padding: i32) -> Area {
        let (theme, (header, rest)) = (ui.theme(), area.split_top(self.header_height));
        let place = header.inset(padding, 0).split_top(4).1;
        let mut paint = |title: &dyn Display| {
            (ui.painter()).text(place, title, theme.font, Align::Left, theme.accent);
        };
        if (self.header)(row, &mut paint) {
            rest
        } else {
            area
        }
    }
}
