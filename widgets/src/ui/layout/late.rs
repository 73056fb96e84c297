//! `Fit` slots that follow a `Flex` one, whose size must be known before they are described.

use embedded_graphics_core::geometry::Size;

use super::{Flow, Layout, Slot};
use crate::{
    geometry::{Area, length},
    ui::sizes::Late,
};

/// A `Flex` widget with less room than this has as good as vanished.
const LEAST_FLEX: i32 = 24;

impl Layout {
    /// The index of each late slot, what it took, and whether that was not what was kept for it.
    pub(crate) fn late_slots(&self) -> impl Iterator<Item = (u32, Late, bool)> {
        const EMPTY: Late = Late {
            size: 0,
            greedy: false,
        };
        (0..)
            .zip(&self.slots)
            .filter_map(|(index, slot)| match *slot {
                Slot::Late(kept) if index >= u32::from(self.next_slot) => {
                    Some((index, EMPTY, kept != EMPTY))
                }
                Slot::Late(taken) => Some((index, taken, self.misjudged >> index & 1 != 0)),
                _ => None,
            })
    }

    /// Has the next slot, if it is late, share the room with the `Flex` before it.
    pub(super) fn share_late_slot(&mut self) {
        if let Slot::Late(late) = self.slot() {
            self.set_late(Late {
                greedy: true,
                ..late
            });
        }
    }

    fn set_late(&mut self, late: Late) {
        if let Some(Slot::Late(kept)) = self.slots.get_mut(usize::from(self.next_slot)) {
            let misjudged = late.greedy != kept.greedy || !late.greedy && late.size != kept.size;
            self.misjudged |= u8::from(misjudged) << self.next_slot;
            *kept = late;
        }
    }

    /// Keeps for the next frame that the late slot took `size` of `room`.
    pub(super) fn note_late(&mut self, wanted: Size, size: u16, room: Area) {
        let Slot::Late(kept) = self.slot() else {
            return;
        };
        let elastic = self.next_is_elastic || self.holds_elastic;
        let (wish, offered, yields) = match self.flow {
            Flow::Right => (length(wanted.width), room.width(), true),
            Flow::Down => (size.into(), room.height(), elastic),
        };
        let size = if kept.greedy {
            wish.min(offered) as u16
        } else {
            size
        };
        let shares =
            (self.slots.iter()).any(|slot| matches!(slot, Slot::Late(late) if late.greedy));
        let rivaled = shares || self.flex_in_use && wish > i32::from(self.control_size);
        let greedy = match kept.greedy {
            false => yields && rivaled && wish > offered - LEAST_FLEX,
            // Wrapped text falls short of its room, so a share is given up only when half of it is
            // unused. To rule out a cycle, the widget itself must have changed.
            true => wish >= offered / 2 || self.settling || size == kept.size,
        };
        self.set_late(Late { size, greedy });
    }
}
