//! The areas that can be touched.

use heapless::VecView;

use super::{Id, Sense};
use crate::geometry::{Area, PackedArea};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Target {
    pub(crate) id: Id,
    /// Only the visible part.
    pub(crate) area: PackedArea,
    pub(crate) sense: Sense,
    /// The index of the container around it that takes the drags it does not want.
    pub(crate) parent: u16,
}

impl Target {
    pub(crate) const NO_PARENT: u16 = u16::MAX;
}

/// A frame's targets, back to front. Overlays are modal, so only the top layer's are kept.
#[derive(Debug)]
pub(crate) struct Targets<'g> {
    pub(crate) list: &'g mut VecView<Target>,
    pub(crate) tally: Tally,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tally {
    dropped: usize,
    /// The most that were wanted at once.
    pub(crate) needed: usize,
}

impl<'g> Targets<'g> {
    pub(crate) fn new(list: &'g mut VecView<Target>) -> Self {
        list.clear();
        Self {
            list,
            tally: Tally::default(),
        }
    }

    /// The same for a shorter life. Its `tally` must be taken back.
    pub(crate) fn lend(&mut self) -> Targets<'_> {
        Targets {
            list: self.list,
            tally: self.tally,
        }
    }

    pub(crate) fn clear(&mut self) {
        self.list.clear();
        self.tally.dropped = 0;
    }

    pub(crate) fn add(&mut self, id: Id, area: Area, sense: Sense, parent: u16) {
        // A parent from before the last clearing could lead back to its own child.
        let parent = if usize::from(parent) < self.list.len() {
            parent
        } else {
            Target::NO_PARENT
        };
        if self
            .list
            .push(Target {
                id,
                area: PackedArea::new(area),
                sense,
                parent,
            })
            .is_err()
        {
            self.tally.dropped = self.tally.dropped.saturating_add(1);
        }
        self.tally.needed = self
            .tally
            .needed
            .max(self.list.len().saturating_add(self.tally.dropped));
    }

    /// Corrects the target of a container, once its contents are known.
    pub(crate) fn amend(&mut self, id: Id, area: Area, sense: Sense) {
        if let Some(target) = self.list.iter_mut().rfind(|target| target.id == id) {
            (target.area, target.sense) = (PackedArea::new(area), sense);
        }
    }

    /// Takes back the target of a container that has turned out to be out of sight.
    pub(crate) fn retract(&mut self, id: Id) {
        if self.list.last().is_some_and(|target| target.id == id) {
            self.list.pop();
        }
    }

    /// The latest index of `id`, for its children.
    #[inline(never)]
    pub(crate) fn index_of(&self, id: Id) -> Option<u16> {
        self.list
            .iter()
            .rposition(|target| target.id == id)
            .map(|index| index as u16)
    }
}
