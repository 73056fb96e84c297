//! Where a list's rows are.
//!
//! An offset counts rows of one pitch, and then pixels into the top row. So it can be found for any
//! row at once, even when their real heights differ.

use crate::{
    geometry::Area,
    input::Response,
    ui::{Scroller, Ui},
};

pub(super) trait Ruler {
    /// From 1 to 65,535, and no less than any row's height.
    fn pitch(&self) -> i32;

    /// With its header.
    fn height(&self, _row: usize) -> i32 {
        self.pitch()
    }

    /// The offset that is `pixels` further down. It may lie beyond either end.
    fn walk(&self, offset: i64, pixels: i32) -> i64 {
        offset + i64::from(pixels)
    }

    /// The pixels from one offset down to another, up to `most` either way.
    fn distance(&self, from: i64, to: i64, most: i32) -> i32 {
        (to - from).min(most.into()).max((-most).into()) as i32
    }

    /// As [`Scroller::update`].
    fn scroll(
        &self,
        ui: &mut Ui<'_>,
        scroller: &mut Scroller,
        list: &Response,
        overflow: i64,
        jumped: i32,
    ) {
        scroller.update(ui, list, overflow, jumped);
    }

    fn paint_bar(&self, ui: &mut Ui<'_>, scroller: &Scroller, view: Area, overflow: i64) {
        scroller.paint_bar(ui, view, overflow);
    }

    fn has_header(&self, _row: usize) -> bool {
        false
    }

    /// Gives what the header leaves of the row's `area`.
    fn paint_header(&self, _: &mut Ui<'_>, _row: usize, area: Area, _padding: i32) -> Area {
        area
    }

    fn top_of(&self, row: usize) -> i64 {
        row as i64 * i64::from(self.pitch())
    }

    /// The whole rows in `offset` and the pixels left over, with no 64-bit division to link.
    fn split(&self, offset: i64) -> (usize, i32) {
        if offset < 0 {
            return (0, offset.max(i32::MIN.into()) as i32);
        }
        let (high, low) = ((offset >> 16) as u32, offset as u32 & 0xFFFF);
        let pitch = self.pitch().max(1) as u32;
        let rest = ((high % pitch) << 16) | low;
        (
            (((high / pitch) << 16) + rest / pitch) as usize,
            (rest % pitch) as i32,
        )
    }
}

/// Rows of this one height.
pub(super) struct Even(pub(super) i32);

impl Ruler for Even {
    fn pitch(&self) -> i32 {
        self.0
    }
}
