//! One finger, from landing to lifting.

use embedded_graphics_core::geometry::Point;

use super::{Id, Sense, Target};
use crate::geometry::PackedPoint;

/// A finger that has moved this far is dragging, not tapping.
const SLOP: i32 = 8;
/// Speed is measured over the last one or two spans of this length.
const SAMPLE_MS: u32 = 40;
/// A finger that has not moved for this long is at rest.
const REST_MS: u32 = 100;
/// In pixels a second.
const MAX_SPEED: i32 = 6000;
/// The ways that a drag can set off (sideways, up, down), and the end of a scroll that each meets.
const WAYS: [(Sense, Sense); 3] = [
    (Sense::DRAG_X, Sense::NONE),
    (Sense::DRAG_Y, Sense::AT_BOTTOM),
    (Sense::DRAG_Y, Sense::AT_TOP),
];

#[derive(Clone, Copy, Debug)]
struct Sample {
    position: PackedPoint,
    at_ms: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    pub(super) finger: u8,
    /// What has captured it, and what that wants.
    pub(super) owner: Id,
    pub(super) sense: Sense,
    /// Who gets it for each of the `WAYS`.
    claimants: [Option<Id>; 3],
    /// Where the owner last saw it.
    pub(super) reported: PackedPoint,
    pub(super) origin: PackedPoint,
    pub(super) down_ms: u32,
    /// Two earlier places, then the latest.
    trail: [Sample; 3],
    pub(super) lifted: bool,
    /// Pixels a second, once lifted.
    pub(super) velocity: PackedPoint,
    /// It is with a drag's owner for good.
    pub(super) dragging: bool,
    /// It has been further than the slop from its origin.
    pub(super) strayed: bool,
    /// It has been used for something else, so lifting it is no click.
    pub(super) spent: bool,
    pub(super) pinched: bool,
    /// It has stayed long enough for a patient widget to look pressed.
    pub(super) rested: bool,
    /// How long it had been down in the last frame.
    pub(super) seen_held_ms: u32,
}

impl Contact {
    /// A finger that lands on a target.
    pub(super) fn land(
        finger: u8,
        position: PackedPoint,
        at_ms: u32,
        targets: &[Target],
    ) -> Option<Self> {
        let top = targets
            .iter()
            .rfind(|target| target.area.get().contains(position.get()))?;
        // A parent always comes before its children, so these walks end.
        let outwards = |from| {
            core::iter::successors(Some(from), |target: &&Target| {
                targets.get(usize::from(target.parent))
            })
        };
        let owner = outwards(top)
            .find(|target| target.sense.any(Sense::GRAB))
            .unwrap_or(top);
        let claimants = WAYS.map(|(axis, end)| {
            let mut wanting = outwards(owner).filter(|target| target.sense.any(axis));
            wanting
                .clone()
                .find(|target| !target.sense.any(end))
                .or(wanting.next())
                .map(|target| target.id)
        });
        let contested = claimants
            .iter()
            .flatten()
            .any(|&claimant| claimant != owner.id);
        Some(Self {
            finger,
            owner: owner.id,
            sense: owner.sense,
            claimants,
            reported: position,
            origin: position,
            down_ms: at_ms,
            trail: [Sample { position, at_ms }; 3],
            lifted: false,
            velocity: PackedPoint::default(),
            dragging: owner.sense.drags() && !contested,
            strayed: false,
            spent: false,
            pinched: false,
            rested: false,
            seen_held_ms: 0,
        })
    }

    /// Keeps it with its owner, as half of a pinch.
    pub(super) fn join_pinch(&mut self) {
        (self.dragging, self.spent, self.pinched) = (true, true, true);
        self.reported = self.trail[2].position;
    }

    pub(super) fn position(&self) -> Point {
        self.trail[2].position.get()
    }

    pub(super) fn travel(&self) -> Point {
        self.position() - self.origin.get()
    }

    /// The time of its lift, or `now_ms` while it is down.
    pub(super) fn latest_ms(&self, now_ms: u32) -> u32 {
        if self.lifted {
            self.trail[2].at_ms
        } else {
            now_ms
        }
    }

    pub(super) fn move_to(&mut self, position: PackedPoint, at_ms: u32) {
        let [_, newer, latest] = self.trail;
        if position == latest.position {
            return;
        }
        let sample = Sample { position, at_ms };
        if at_ms.wrapping_sub(latest.at_ms) > REST_MS {
            self.trail = [sample; 3];
        } else if latest.at_ms.wrapping_sub(newer.at_ms) >= SAMPLE_MS {
            self.trail = [newer, latest, sample];
        } else {
            self.trail[2] = sample;
        }
        self.choose_owner();
    }

    /// The direction of a drag decides between a widget and the containers around it.
    fn choose_owner(&mut self) {
        let travel = self.travel();
        let axis = usize::from(travel.y.abs() >= travel.x.abs());
        if travel[axis].abs() < SLOP {
            return;
        }
        self.strayed = true;
        let way = axis + usize::from(axis == 1 && travel.y > 0);
        let Some(claimant) = self.claimants[way].filter(|_| !self.dragging) else {
            return;
        };
        if claimant != self.owner {
            (self.owner, self.sense, self.spent) = (claimant, WAYS[way].0, true);
        }
        self.dragging = true;
        // The drag starts at the edge of the slop, so the content does not jump.
        let skipped = SLOP * travel[axis].signum();
        let skipped = if axis == 0 {
            Point::new(skipped, 0)
        } else {
            Point::new(0, skipped)
        };
        self.reported = PackedPoint::new(self.origin.get() + skipped);
    }

    pub(super) fn lift(&mut self, position: PackedPoint, at_ms: u32) {
        self.move_to(position, at_ms);
        let [oldest, _, latest] = self.trail;
        let span_ms = latest.at_ms.wrapping_sub(oldest.at_ms);
        if at_ms.wrapping_sub(latest.at_ms) <= REST_MS && (1..1000).contains(&span_ms) {
            let moved = latest.position.get() - oldest.position.get();
            let speed = |moved: i32| (moved * 1000 / span_ms as i32).clamp(-MAX_SPEED, MAX_SPEED);
            self.velocity = PackedPoint::new(Point::new(speed(moved.x), speed(moved.y)));
        }
        self.trail[2].at_ms = at_ms;
        self.lifted = true;
    }
}
