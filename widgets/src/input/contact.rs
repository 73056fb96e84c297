//! One finger, from landing to lifting, and whose it is.

use embedded_graphics_core::geometry::Point;

use super::{Id, Sense, Sight, Target, shorten, stir, trail::Trail, witness::Witness};
use crate::geometry::{Area, PackedPoint};

/// A finger that has moved this far is dragging, not tapping.
pub(crate) const SLOP: i32 = 8;
/// The ways that a drag can set off (sideways, up, down), and the end of a scroll that each meets.
const WAYS: [(Sense, Sense); 3] = [
    (Sense::DRAG_X, Sense::NONE),
    (Sense::DRAG_Y, Sense::AT_BOTTOM),
    (Sense::DRAG_Y, Sense::AT_TOP),
];

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(super) struct Contact {
    pub(super) is: Marks,
    pub(super) finger: u8,
    /// The low bits of the number of repeats so far.
    pub(super) repeats: u8,
    /// For the owner's own use.
    pub(super) grip: i8,
    /// What has captured it, unless that has gone, and what that wants.
    pub(super) sense: Sense,
    pub(super) owner: Option<Id>,
    /// The nearest container around the owner that takes drags.
    container: Option<Id>,
    /// Where the owner last saw it.
    pub(super) reported: PackedPoint,
    pub(super) origin: PackedPoint,
    pub(super) down_ms: u32,
    /// How long it has been seen to be down. A lift may be noticed late, so that does not count.
    pub(super) held_ms: u32,
    pub(super) trail: Trail,
    pub(super) witness: Witness,
}

/// What can be true of a contact.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Marks {
    pub(super) lifted: bool,
    /// With a drag's owner for good.
    pub(super) dragging: bool,
    /// It has been further than the slop from its origin.
    pub(super) strayed: bool,
    /// Used for something else, so that lifting it is no click.
    pub(super) spent: bool,
    pub(super) pinched: bool,
    /// It has stayed long enough for a row to look pressed.
    pub(super) rested: bool,
    /// Over something other than its owner.
    pub(super) astray: bool,
    /// The owner was last told that it is pressed.
    pub(super) pressing: bool,
}

/// Who would get a drag that sets off this way from `from`.
fn claimant<'a>(sight: &Sight<'a>, from: &'a Target, way: (Sense, Sense)) -> Option<&'a Target> {
    (sight.around(from, way.0, way.1)).or_else(|| sight.around(from, way.0, Sense::NONE))
}

impl Contact {
    /// A finger that lands on a target.
    #[inline(never)]
    pub(super) fn land(
        finger: u8,
        position: PackedPoint,
        at_ms: u32,
        sight: &Sight<'_>,
    ) -> Option<Self> {
        let top = sight.top_at(position.get())?;
        let owner = sight.around(top, Sense::GRAB, Sense::NONE).unwrap_or(top);
        let contested = (WAYS.iter())
            .any(|&way| claimant(sight, owner, way).is_some_and(|other| other.id != owner.id));
        let container = (sight.parent(owner))
            .and_then(|parent| sight.around(parent, Sense::DRAG_X | Sense::DRAG_Y, Sense::NONE));
        Some(Self {
            finger,
            owner: Some(owner.id),
            sense: owner.sense,
            witness: Witness::new(sight, owner),
            container: container.map(|container| container.id),
            reported: position,
            origin: position,
            trail: Trail::new(position, at_ms),
            down_ms: at_ms,
            held_ms: 0,
            is: Marks {
                dragging: owner.sense.drags() && !contested,
                ..Marks::default()
            },
            repeats: 0,
            grip: 0,
        })
    }

    /// A hash of what it has landed on.
    #[inline(never)]
    pub(super) fn landing(&self) -> u16 {
        shorten(stir(
            self.owner.map_or(0, Id::bits),
            self.witness.key().into(),
        ))
    }

    /// Keeps it with its owner, as half of a pinch.
    pub(super) fn join_pinch(&mut self) {
        self.is.dragging = true;
        self.is.spent = true;
        self.is.pinched = true;
        self.reported = self.trail.latest();
    }

    pub(super) fn position(&self) -> Point {
        self.trail.latest().get()
    }

    pub(super) fn travel(&self) -> Point {
        self.position() - self.origin.get()
    }

    pub(super) fn move_to(&mut self, position: PackedPoint, at_ms: u32, sight: &Sight<'_>) {
        self.trail.add(position, at_ms);
        self.choose_owner(sight);
        self.locate(sight);
    }

    fn locate(&mut self, sight: &Sight<'_>) {
        self.is.astray = sight.top_at(self.position()).map(|top| top.id) != self.owner;
    }

    /// The direction of a drag decides between a widget and the containers around it.
    fn choose_owner(&mut self, sight: &Sight<'_>) {
        let travel = self.travel();
        let upright = travel.y.abs() >= travel.x.abs();
        let along = if upright { travel.y } else { travel.x };
        if along.abs() < SLOP {
            return;
        }
        self.is.strayed = true;
        let way = WAYS[usize::from(upright) + usize::from(upright && along > 0)];
        let from = self.owner.or(self.container).filter(|_| !self.is.dragging);
        let Some(claimant) = from.and_then(|id| claimant(sight, sight.find(id)?, way)) else {
            return;
        };
        if self.owner != Some(claimant.id) {
            (self.owner, self.sense) = (Some(claimant.id), way.0);
            self.is.spent = true;
            self.witness = Witness::new(sight, claimant);
        }
        self.is.dragging = true;
        // The drag starts at the edge of the slop, so the content does not jump.
        let step = if along < 0 { -SLOP } else { SLOP };
        let (x, y) = if upright { (0, step) } else { (step, 0) };
        self.reported = PackedPoint::new(self.origin.get() + Point::new(x, y));
    }

    /// Lets go of an owner that has gone, been disabled or covered, or turned into another. The
    /// finger can then still drag the container. Says whether the owner must look otherwise.
    #[inline(never)]
    pub(super) fn check_owner(&mut self, sight: &Sight<'_>) -> bool {
        self.container.take_if(|id| sight.find(*id).is_none());
        let was_astray = self.is.astray;
        self.locate(sight);
        let lost = self.owner.take_if(|id| {
            !sight.find(*id).is_some_and(|target| {
                let (area, origin) = (target.area.get(), self.origin.get());
                let x = origin.x.min(area.right() - 1).max(area.left());
                let y = origin.y.min(area.bottom() - 1).max(area.top());
                let spot = Area::from_edges(x, y, x + 1, y + 1);
                (target.sense != Sense::NONE || self.sense == Sense::NONE)
                    && !sight.is_covered(target, spot)
                    && self.witness.end_frame(sight, target)
            })
        });
        lost.is_some() || self.is.astray != was_astray
    }
}
