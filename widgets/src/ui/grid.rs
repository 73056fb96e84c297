//! Cells of equal width.

use embedded_graphics_core::geometry::Size;

use super::{Flow, Ui};
use crate::geometry::Area;

impl Ui<'_> {
    /// Places `count` cells in `columns` equal columns, row by row, and calls `cell` with the index
    /// of each.
    ///
    /// In a `Flex` or `Px` slot the rows share its height, and each cell's widget fills the cell.
    /// Otherwise a cell is a column, and a row is as high as its highest. All cells are laid out in
    /// every frame; for many, use a [`Table`](crate::Table).
    ///
    /// ```
    /// use ssd2119_widgets::Ui;
    ///
    /// fn channels(ui: &mut Ui, chosen: &mut usize) {
    ///     let columns = ui.available().width() as usize / 70;
    ///     ui.grid(columns, 12, |ui, index| {
    ///         if ui.button(index + 1).clicked() {
    ///             *chosen = index;
    ///         }
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn grid(&mut self, columns: usize, count: usize, mut cell: impl FnMut(&mut Ui<'_>, usize)) {
        let fills = self.layout.has_fixed_height();
        self.column([], |ui| ui.cells(columns.max(1), count, fills, &mut cell));
    }

    fn cells(
        &mut self,
        columns: usize,
        count: usize,
        fills: bool,
        cell: &mut dyn FnMut(&mut Ui<'_>, usize),
    ) {
        let (room, gap, endless) = (self.available(), self.theme.gap(), self.layout.endless);
        let (rows, mut top) = (count.div_ceil(columns), room.top());
        for row in 0..rows {
            let bottom = match (fills, endless) {
                (true, _) => room.top() + share(room.height(), gap, row, rows).1,
                (false, true) => top + room.height(),
                (false, false) => room.bottom(),
            };
            let mut height = 0;
            for (column, index) in (row * columns..count).take(columns).enumerate() {
                let (left, right) = share(room.width(), gap, column, columns);
                let area = Area::from_edges(room.left() + left, top, room.left() + right, bottom);
                let (id, clip) = (self.identity.next(), self.painter.clip);
                let ((), used) = self.nest(id, (area, Flow::Down), clip, |ui| {
                    ui.layout.endless = endless;
                    if fills {
                        ui.layout.fill();
                    }
                    cell(ui, index);
                });
                height = height.max(if fills {
                    area.height()
                } else {
                    used.height as i32
                });
            }
            top = room.translate(0, top - room.top() + height + gap).top();
        }
        self.take_room(Size::new(u32::MAX, (top - room.top() - gap).max(0) as u32));
    }
}

/// Where part `index` of `count` equal ones starts and ends in `length`, with `gap` between them.
fn share(length: i32, gap: i32, index: usize, count: usize) -> (i32, i32) {
    let edge = |index: usize| ((length + gap) as u64 * index as u64 / count as u64) as i32;
    (edge(index), edge(index + 1) - gap)
}
