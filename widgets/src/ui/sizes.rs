//! The sizes of `Fit` widgets that follow a `Flex` one, which needs them a frame early.

use heapless::VecView;

use crate::input::Id;

/// What a late slot took.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Late {
    pub(super) size: u16,
    /// It takes whatever it is offered, so it is offered a share.
    pub(super) greedy: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct SizeEntry {
    slot: Id,
    size: u16,
    greedy: bool,
    standing: Standing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Standing {
    /// Not described yet in this frame.
    WasSeen,
    WasHidden,
    Seen,
    Hidden,
}

/// There is room for as many as there are shapes, and those in sight come first.
#[derive(Debug)]
pub(crate) struct Sizes<'g> {
    entries: &'g mut VecView<SizeEntry>,
    /// The slots in sight that needed an entry and found no room.
    pub(super) refused: u16,
}

impl<'g> Sizes<'g> {
    pub(crate) fn new(entries: &'g mut VecView<SizeEntry>) -> Self {
        Self {
            entries,
            refused: 0,
        }
    }

    /// The same for a shorter life. Its `refused` must be taken back.
    pub(super) fn lend(&mut self) -> Sizes<'_> {
        Sizes {
            entries: self.entries,
            refused: self.refused,
        }
    }

    /// A slot that is new, as in a row that scrolls in, is taken to be like its kin.
    pub(super) fn get(&self, slot: Id) -> Option<Late> {
        let mut found = None;
        for entry in self.entries.iter().rev() {
            if entry.slot.is_kin(slot) {
                found = Some(entry);
                if entry.slot == slot {
                    break;
                }
            }
        }
        found.map(|entry| Late {
            size: entry.size,
            greedy: entry.greedy,
        })
    }

    /// Keeps what `slot` took for the next frame, and says whether there was room.
    pub(super) fn set(&mut self, slot: Id, late: Late, in_sight: bool, misjudged: bool) -> bool {
        let entry = SizeEntry {
            slot,
            size: late.size,
            greedy: late.greedy,
            standing: match in_sight {
                true => Standing::Seen,
                false => Standing::Hidden,
            },
        };
        let mut index = self.entries.iter().position(|entry| entry.slot == slot);
        if index.is_none() {
            if self.entries.push(entry).is_ok() {
                return true;
            }
            index = self.entries.iter().rposition(|entry| {
                in_sight && matches!(entry.standing, Standing::Hidden | Standing::WasHidden)
            });
        }
        match index.and_then(|index| self.entries.get_mut(index)) {
            Some(kept) => *kept = entry,
            None => self.refused = self.refused.saturating_add((in_sight && misjudged).into()),
        }
        index.is_some()
    }

    /// Forgets the slots that were not described. If some were refused, gives the room that all need.
    pub(crate) fn end_frame(&mut self) -> Option<usize> {
        let (entries, mut kept) = (self.entries.as_mut_slice(), 0);
        for index in 0..entries.len() {
            let entry = entries[index];
            let standing = match entry.standing {
                Standing::Seen => Standing::WasSeen,
                Standing::Hidden => Standing::WasHidden,
                _ => continue,
            };
            entries[kept] = SizeEntry { standing, ..entry };
            kept += 1;
        }
        self.entries.truncate(kept);
        (self.refused > 0).then(|| self.entries.len() + usize::from(self.refused))
    }

    pub(crate) fn is_full(&self) -> bool {
        self.entries.is_full()
    }
}
