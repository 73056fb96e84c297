//! Rows whose widgets stand in the middle or at the bottom.
//!
//! Layout takes one pass, so each widget is placed by the heights of the frame before.

use super::{Length, Ui, layout::MAX_SLOTS, sizes::Late};
use crate::input::Id;

/// Where a widget stands in a [row](Ui::aligned_row) that is higher than itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum VerticalAlign {
    /// Against the top edge.
    #[default]
    Top,
    /// In the middle.
    Center,
    /// Against the bottom edge.
    Bottom,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Aligner {
    /// Reached only through this, so that a program with no such row does not link it.
    pub(super) after_slot: fn(&mut Ui<'_>, i32),
    row: Id,
    height: u16,
    /// How far down the next slot has been moved.
    drop: u16,
    align: VerticalAlign,
}

impl Aligner {
    /// The lower names are those of the row's late slots.
    fn slot(&self, index: u8) -> Id {
        self.row.named(u32::from(index) + MAX_SLOTS as u32)
    }
}

impl Ui<'_> {
    /// A [`row`](Self::row) in which each widget keeps its own height, and stands as `align` says.
    /// A height that changes is allowed for a frame later.
    ///
    /// ```
    /// use ssd2119_widgets::{Gauge, Length::*, Ui, VerticalAlign};
    ///
    /// fn fan(ui: &mut Ui, percent: u8) {
    ///     ui.aligned_row(VerticalAlign::Center, [Fit, Flex(1)], |ui| {
    ///         ui.add(Gauge::new(percent, 0..=100));
    ///         ui.button("Boost");
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn aligned_row<const N: usize, R>(
        &mut self,
        align: VerticalAlign,
        lengths: [Length; N],
        contents: impl FnOnce(&mut Self) -> R,
    ) -> R {
        self.row(lengths, |ui| {
            let own_height = ui.start_aligning(align);
            let result = contents(ui);
            if let Some(id) = own_height {
                ui.keep_height(id, ui.layout.used().height as i32);
            }
            result
        })
    }

    /// Gives the name of the row's height, unless that is decided for it.
    fn start_aligning(&mut self, align: VerticalAlign) -> Option<Id> {
        let row = self.identity.scope.id;
        let is_fixed = core::mem::take(&mut self.layout.fixed_height);
        let own_height = (!is_fixed).then(|| row.named(u32::MAX));
        self.layout.aligner = Some(Aligner {
            after_slot,
            row,
            height: own_height.map_or(short(self.layout.area.height()), |id| self.last_height(id)),
            drop: 0,
            align,
        });
        self.drop_next_slot();
        own_height
    }

    fn drop_next_slot(&mut self) {
        let Some(aligner) = self.layout.aligner else {
            return;
        };
        let own = self.last_height(aligner.slot(self.layout.next_slot));
        let spare = aligner.height.saturating_sub(own);
        let drop = match aligner.align {
            VerticalAlign::Top => 0,
            VerticalAlign::Center => spare / 2,
            VerticalAlign::Bottom => spare,
        };
        let further = i32::from(drop) - i32::from(aligner.drop);
        self.layout.area = self.layout.area.translate(0, further);
        self.layout.aligner = Some(Aligner { drop, ..aligner });
    }

    fn last_height(&self, id: Id) -> u16 {
        (self.sizes.get(id)).map_or(self.theme.control_height.into(), |late| late.size)
    }

    fn keep_height(&mut self, id: Id, height: i32) {
        let late = Late {
            size: short(height),
            greedy: false,
        };
        self.keep_size(id, late, late.size != self.last_height(id));
    }
}

fn after_slot(ui: &mut Ui<'_>, height: i32) {
    if let Some(aligner) = ui.layout.aligner {
        ui.keep_height(aligner.slot(ui.layout.next_slot.wrapping_sub(1)), height);
        ui.drop_next_slot();
    }
}

fn short(height: i32) -> u16 {
    height.min(u16::MAX.into()) as u16
}
