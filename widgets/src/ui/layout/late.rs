//! `Fit` slots that follow a `Flex` one, whose size must be known before they are described.

use super::{Flow, Kind, Layout, Slot};
use crate::ui::sizes::Late;

/// A `Flex` widget with less room than this has as good as vanished.
const LEAST_FLEX: i32 = 24;

impl From<Late> for Slot {
    fn from(Late { size, greedy }: Late) -> Self {
        Self::new(if greedy { Kind::Greedy } else { Kind::Late }, size)
    }
}

impl Layout {
    pub(crate) fn slot_count(&self) -> u8 {
        self.slot_count
    }

    /// What slot `index` took, if it is late, and whether that was not what was kept for it.
    pub(crate) fn late_slot(&self, index: u8) -> Option<(Late, bool)> {
        let Slot { kind, size } = *self.slots.get(usize::from(index))?;
        let greedy = kind == Kind::Greedy;
        let is_placed = index < self.next_slot;
        let took = Late {
            size: if is_placed { size } else { 0 },
            greedy: greedy && is_placed,
        };
        let misjudged = match is_placed {
            true => self.misjudged >> index & 1 != 0,
            false => greedy || size != 0,
        };
        (greedy || kind == Kind::Late).then_some((took, misjudged))
    }

    /// Has the next slot of a row, if it is late, share the room with the `Flex` before it.
    #[inline(never)]
    pub(super) fn share_late_slot(&mut self) {
        if let Some(slot) = self.slots.get_mut(usize::from(self.next_slot))
            && (self.flow, slot.kind) == (Flow::Right, Kind::Late)
        {
            slot.kind = Kind::Greedy;
            self.misjudged |= 1 << self.next_slot;
        }
    }

    /// Keeps for the next frame that the late slot took `size`, when it would have liked `wish` and
    /// had `offered`.
    #[inline(never)]
    pub(super) fn note_late(&mut self, mut size: u16, wish: i32, offered: i32) {
        let shares = self.slots.iter().any(|slot| slot.kind == Kind::Greedy);
        let Some(kept) = self.slots.get_mut(usize::from(self.next_slot)) else {
            return;
        };
        let was_greedy = kept.kind == Kind::Greedy;
        let greedy = if was_greedy {
            size = wish.min(offered) as u16;
            // Wrapped text falls short of its room, so a share is given up only when half of it is
            // unused. To rule out a cycle, the widget itself must have changed.
            wish >= offered / 2 || self.settling || size == kept.size
        } else {
            let yields = self.flow == Flow::Right || self.next_is_elastic || self.holds_elastic;
            let rivaled = shares || self.flex_in_use && wish > i32::from(self.control_size);
            yields && rivaled && wish > offered - LEAST_FLEX
        };
        let misjudged = greedy != was_greedy || !greedy && size != kept.size;
        self.misjudged |= u8::from(misjudged) << self.next_slot;
        *kept = Late { size, greedy }.into();
    }
}
