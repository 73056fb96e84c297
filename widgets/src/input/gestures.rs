//! What a finger's stay and travel mean to its widget.

use embedded_graphics_core::geometry::Point;

use super::{Direction, Id, Pinch, Response, Sense, contact::Contact};
use crate::geometry::PackedPoint;

const LONG_PRESS_MS: u32 = 500;
const REPEAT_DELAY_MS: u32 = 400;
const REPEAT_PERIOD_MS: u32 = 100;
pub(super) const DOUBLE_TAP_MS: u32 = 400;
const DOUBLE_TAP_REACH: i32 = 32;
/// A swipe is this long, and either this brief or this fast (pixels a second) at its end.
const SWIPE_LENGTH: i32 = 40;
const SWIPE_MS: u32 = 500;
const SWIPE_SPEED: i32 = 300;
/// A patient widget looks pressed after the first time if the finger is still, else the second.
const PATIENCE_MS: [u32; 2] = [100, 300];
const STILL: i32 = 3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Tap {
    pub(super) owner: Id,
    pub(super) at_ms: u32,
    position: PackedPoint,
    pub(super) is_second: bool,
}

impl Tap {
    /// The tap that `contact` has just made on `owner`.
    pub(super) fn after(last: Option<Self>, contact: &Contact, owner: Id, at_ms: u32) -> Self {
        let is_second = last.is_some_and(|last| {
            (last.owner, last.is_second) == (owner, false)
                && contact.down_ms.wrapping_sub(last.at_ms) <= DOUBLE_TAP_MS
                && reach(contact.position() - last.position.get()) <= DOUBLE_TAP_REACH
        });
        Self {
            owner,
            at_ms,
            position: contact.trail.latest(),
            is_second,
        }
    }
}

#[inline(never)]
fn reach(offset: Point) -> i32 {
    offset.x.abs().max(offset.y.abs())
}

/// How long until a finger that is on its widget makes that look pressed, unless it does.
pub(super) fn rest(contact: &mut Contact) -> Option<u32> {
    let patience = PATIENCE_MS[usize::from(reach(contact.travel()) > STILL)];
    contact.is.rested |= !contact.sense.any(Sense::ROW) || contact.held_ms >= patience;
    (!contact.is.rested).then(|| patience - contact.held_ms)
}

/// The work for [`Sense::RARE`]. It is reached only through this, so a program whose widgets want
/// none of those links none.
#[derive(Debug)]
pub(super) struct RareWork {
    pub(super) is_due: fn(&Contact) -> bool,
    pub(super) hold: fn(&mut Contact, &mut Response) -> Option<u32>,
    pub(super) pinch: fn(&mut [Contact], &mut Response),
}

pub(super) static RARE_WORK: RareWork = RareWork {
    is_due,
    hold,
    pinch,
};

fn repeats(held_ms: u32) -> u8 {
    (held_ms.saturating_sub(REPEAT_DELAY_MS - REPEAT_PERIOD_MS) / REPEAT_PERIOD_MS) as u8
}

/// Whether staying down has earned a repeat or a long press that has not been given yet.
fn is_due(contact: &Contact) -> bool {
    if contact.sense.any(Sense::REPEAT) {
        repeats(contact.held_ms) != contact.repeats
    } else {
        contact.sense.any(Sense::LONG_PRESS)
            && !contact.is.spent
            && contact.held_ms >= LONG_PRESS_MS
    }
}

/// What a finger has done by keeping its widget pressed, and how long until it does more.
fn hold(contact: &mut Contact, response: &mut Response) -> Option<u32> {
    let (sense, held_ms, due) = (contact.sense, contact.held_ms, is_due(contact));
    contact.repeats = repeats(held_ms);
    if !response.pressed {
        return None;
    }
    let until = |time: u32| time.checked_sub(held_ms).filter(|&left| left > 0);
    contact.is.spent |= due;
    if sense.any(Sense::REPEAT) {
        response.clicked |= due;
        return until(REPEAT_DELAY_MS).or(Some(REPEAT_PERIOD_MS - held_ms % REPEAT_PERIOD_MS));
    }
    response.long_pressed = due;
    until(LONG_PRESS_MS).filter(|_| sense.any(Sense::LONG_PRESS) && !contact.is.spent)
}

/// Tells a widget of the first two fingers on it, if it wants them.
fn pinch(contacts: &mut [Contact], response: &mut Response) {
    let owner = Some(response.id);
    let mut owned = contacts.iter().filter(|contact| contact.owner == owner);
    if let (Some(first), Some(second)) = (owned.next(), owned.next())
        && first.sense.any(Sense::PINCH)
    {
        response.pinch = Some(Pinch {
            before: [first.reported, second.reported],
            now: [first.trail.latest(), second.trail.latest()],
        });
        let owned = contacts.iter_mut().filter(|contact| contact.owner == owner);
        owned.for_each(|contact| contact.witness.expect_answer());
    }
}

/// A drag that has ended. Only a program that asks for swipes links the judging of it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Stroke {
    travel: PackedPoint,
    /// The ways in which it can be a swipe.
    sense: Sense,
    is_brief: bool,
}

impl Stroke {
    pub(super) fn of(contact: &Contact, lift_ms: u32) -> Self {
        Self {
            travel: PackedPoint::new(contact.travel()),
            sense: contact.sense.when(!contact.is.pinched),
            is_brief: lift_ms.wrapping_sub(contact.down_ms) <= SWIPE_MS,
        }
    }

    pub(super) fn swipe(self, velocity: Point) -> Option<Direction> {
        let travel = self.travel.get();
        let brisk = self.is_brief || reach(velocity) >= SWIPE_SPEED;
        let (axis, direction) = match (travel.x.abs() > travel.y.abs(), travel) {
            (true, Point { x: ..0, .. }) => (Sense::DRAG_X, Direction::Left),
            (true, _) => (Sense::DRAG_X, Direction::Right),
            (false, Point { y: ..0, .. }) => (Sense::DRAG_Y, Direction::Up),
            (false, _) => (Sense::DRAG_Y, Direction::Down),
        };
        (brisk && reach(travel) >= SWIPE_LENGTH && self.sense.any(axis)).then_some(direction)
    }
}
