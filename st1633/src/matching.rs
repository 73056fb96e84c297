//! Works out which finger of one report is which in the next.
//!
//! Firmware may keep a finger in its slot, or renumber the slots. Slots are the better guide to
//! fast or crossing fingers, so they are trusted unless the positions show a renumbering.

use crate::{MAX_CONTACTS, mapping::Pixel};

/// Two fingers cannot be this close (3.5 mm on a 3.5" panel), so it is the same finger.
const SAME_FINGER_PX: u32 = 16;

/// What is in each slot of a report.
#[derive(Default)]
pub(crate) struct Slots {
    /// One bit for each slot that holds a finger.
    occupied: u16,
    pixels: [Pixel; MAX_CONTACTS],
}

impl Slots {
    #[inline(never)]
    pub(crate) fn put(&mut self, slot: u8, pixel: Pixel) {
        if let Some(kept) = self.pixels.get_mut(usize::from(slot)) {
            *kept = pixel;
            self.occupied |= 1 << slot;
        }
    }

    pub(crate) fn take(&mut self, slot: u8) -> Option<Pixel> {
        let pixel = self.get(slot.into())?;
        self.occupied &= !(1 << slot);
        Some(pixel)
    }

    fn get(&self, slot: usize) -> Option<Pixel> {
        let pixel = *self.pixels.get(slot)?;
        (self.occupied >> slot & 1 != 0).then_some(pixel)
    }
}

/// For each old slot, the slot that its finger has now.
pub(crate) type Moves = [Option<u8>; MAX_CONTACTS];

pub(crate) fn follow(old: &Slots, new: &Slots) -> Moves {
    let (nearest, longest) = by_position(old, new);
    if longest <= SAME_FINGER_PX || may_be_repacked(old.occupied, new.occupied) {
        return nearest;
    }
    core::array::from_fn(|slot| new.get(slot).map(|_| slot as u8))
}

/// Pairs the closest first. Also gives the distance of the last pair, which is the longest.
fn by_position(old: &Slots, new: &Slots) -> (Moves, u32) {
    let mut moves = [None; MAX_CONTACTS];
    let mut longest = 0;
    let mut taken = 0u16;
    loop {
        let mut best = None;
        let mut best_cost = u32::MAX;
        for (from, moved) in moves.iter().enumerate() {
            let (Some(was), None) = (old.get(from), moved) else {
                continue;
            };
            for to in 0..MAX_CONTACTS {
                let (Some(is), 0) = (new.get(to), taken & 1 << to) else {
                    continue;
                };
                let distance = was.distance(is);
                // On a tie, a finger stays in its slot.
                let cost = 2 * distance + u32::from(from != to);
                if cost < best_cost {
                    (best, best_cost, longest) = (Some((from, to)), cost, distance);
                }
            }
        }
        let Some((from, to)) = best else {
            return (moves, longest);
        };
        moves[from] = Some(to as u8);
        taken |= 1 << to;
    }
}

/// Firmware that packs its slots seems to lose or gain the last one, whichever finger it was.
fn may_be_repacked(old: u16, new: u16) -> bool {
    let is_packed = |slots: u16| slots & (slots + 1) == 0;
    is_packed(old) && is_packed(new) && new != old
}
