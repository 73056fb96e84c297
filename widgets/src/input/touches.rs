//! Every finger that is down, and the gestures that they make.

use embedded_graphics_core::geometry::Point;

use super::{Direction, Id, Phase, Pinch, Response, Sense, Target, contact::Contact};
use crate::geometry::{Area, PackedPoint, shift::retain};

const FINGERS: usize = 10;
const LONG_PRESS_MS: u32 = 500;
const REPEAT_DELAY_MS: u32 = 400;
const REPEAT_PERIOD_MS: u32 = 100;
const DOUBLE_TAP_MS: u32 = 400;
const DOUBLE_TAP_REACH: i32 = 32;
/// A swipe is this long, and either this brief or this fast (pixels a second) at its end.
const SWIPE_LENGTH: i32 = 40;
const SWIPE_MS: u32 = 500;
const SWIPE_SPEED: i32 = 300;
/// A patient widget looks pressed after the first time if the finger is still, else the second.
const PATIENCE_MS: [u32; 2] = [100, 300];
const STILL: i32 = 3;

#[derive(Clone, Copy, Debug)]
struct Tap {
    owner: Id,
    position: PackedPoint,
    at_ms: u32,
    was_second: bool,
}

#[derive(Debug)]
pub(crate) struct Touches {
    /// Oldest first.
    contacts: heapless::Vec<Contact, FINGERS>,
    last_tap: Option<Tap>,
}

fn reach(offset: Point) -> i32 {
    offset.x.abs().max(offset.y.abs())
}

impl Touches {
    pub(crate) const fn new() -> Self {
        Self {
            contacts: heapless::Vec::new(),
            last_tap: None,
        }
    }

    pub(super) fn apply(
        &mut self,
        finger: u8,
        phase: Phase,
        position: PackedPoint,
        at_ms: u32,
        targets: &[Target],
    ) {
        let is_finger = |contact: &Contact| contact.finger == finger && !contact.lifted;
        let contact = self.contacts.iter_mut().find(|contact| is_finger(contact));
        match (phase, contact) {
            (Phase::Move, Some(contact)) => contact.move_to(position, at_ms),
            (Phase::Up, Some(contact)) => contact.lift(position, at_ms),
            (Phase::Move | Phase::Up, None) => {}
            // A second landing means that the lift between was lost.
            (Phase::Down | Phase::Cancel, _) => self.retain(&|contact| !is_finger(contact)),
        }
        if phase == Phase::Down
            && let Some(contact) = Contact::land(finger, position, at_ms, targets)
        {
            self.add(contact);
        }
    }

    fn add(&mut self, mut contact: Contact) {
        // Only the first finger on a widget can click it, and not if the second makes it a pinch.
        let owner = contact.owner;
        for other in self
            .contacts
            .iter_mut()
            .filter(|other| other.owner == owner)
        {
            contact.spent = true;
            if contact.sense.any(Sense::PINCH) {
                other.join_pinch();
                contact.join_pinch();
            }
        }
        // An eleventh finger is ignored.
        let _ = self.contacts.push(contact);
    }

    fn retain(&mut self, keep: &dyn Fn(&Contact) -> bool) {
        retain(&mut self.contacts, |contact| keep(contact));
    }

    pub(crate) fn cancel_all(&mut self) {
        self.contacts.clear();
    }

    pub(super) fn forget_old_tap(&mut self, now_ms: u32) {
        self.last_tap
            .take_if(|tap| now_ms.wrapping_sub(tap.at_ms) > 4 * DOUBLE_TAP_MS);
    }

    /// How long ago `id` was tapped, if that was the last tap and recent.
    pub(crate) fn since_tap(&self, id: Id, now_ms: u32) -> Option<u32> {
        self.last_tap
            .filter(|tap| tap.owner == id)
            .map(|tap| now_ms.wrapping_sub(tap.at_ms))
    }

    /// When the finger on `id` lifted, or `now_ms` if it has not.
    pub(crate) fn lift_ms(&self, id: Id, now_ms: u32) -> u32 {
        let contact = self.contacts.iter().find(|contact| contact.owner == id);
        contact.map_or(now_ms, |contact| contact.latest_ms(now_ms))
    }

    /// Drops lifted fingers, and those whose widget has gone or been covered. Says whether any was.
    pub(crate) fn end_frame(&mut self, targets: &[Target]) -> bool {
        let before = self.contacts.len();
        let live = |target: &Target| target.sense != Sense::NONE;
        self.retain(&|contact| {
            let waiting = contact.sense == Sense::NONE;
            let present = |target: &Target| target.id == contact.owner && (waiting || live(target));
            !contact.lifted && targets.iter().any(present)
        });
        for contact in self.contacts.iter_mut().filter(|contact| contact.dragging) {
            contact.reported = PackedPoint::new(contact.position());
        }
        self.contacts.len() != before
    }

    /// Fills in what fingers did to the widget. Gives the time until holding on changes something.
    pub(crate) fn respond(
        &mut self,
        response: &mut Response,
        visible: Area,
        now_ms: u32,
    ) -> Option<u32> {
        let id = response.id;
        let mut owned = self
            .contacts
            .iter_mut()
            .filter(|contact| contact.owner == id);
        let contact = owned.next()?;
        let (sense, position) = (contact.sense, contact.position());
        if let Some(second) = owned.next().filter(|_| sense.any(Sense::PINCH)) {
            let pair = |a: Point, b: Point| [a, b].map(PackedPoint::new);
            response.pinch = Some(Pinch {
                before: [contact.reported, second.reported],
                now: pair(position, second.position()),
            });
            return None;
        }
        response.finger = Some(PackedPoint::new(position));
        if contact.dragging && sense.drags() {
            response.drag = Some(PackedPoint::new(position - contact.reported.get()));
            response.velocity = contact.velocity;
        }
        let held_ms = contact.latest_ms(now_ms).wrapping_sub(contact.down_ms);
        if contact.lifted && response.drag.is_some() {
            response.swipe = swipe(contact, held_ms);
        }
        let armed = visible.contains(position) && !(sense.drags() && contact.strayed);
        let due_in = if armed {
            hold(contact, response, held_ms)
        } else {
            None
        };
        contact.seen_held_ms = held_ms;
        response.pressed &= !contact.lifted;
        response.pressed |= !contact.lifted && response.drag.is_some();
        if contact.lifted && armed && !contact.spent && sense.any(Sense::TAP | Sense::REPEAT) {
            let (down_ms, at_ms) = (contact.down_ms, contact.latest_ms(now_ms));
            let second = self.last_tap.is_some_and(|tap| {
                (tap.owner, tap.was_second) == (id, false)
                    && down_ms.wrapping_sub(tap.at_ms) <= DOUBLE_TAP_MS
                    && reach(position - tap.position.get()) <= DOUBLE_TAP_REACH
            });
            let position = PackedPoint::new(position);
            self.last_tap = Some(Tap {
                owner: id,
                position,
                at_ms,
                was_second: second,
            });
            (response.clicked, response.double_clicked) = (true, second);
        }
        due_in
    }
}

/// What a finger on its widget has done by staying there, and how long until it does more.
fn hold(contact: &mut Contact, response: &mut Response, held_ms: u32) -> Option<u32> {
    let sense = contact.sense;
    let until = |time: u32| time.checked_sub(held_ms).filter(|&left| left > 0);
    let patience = PATIENCE_MS[usize::from(reach(contact.travel()) > STILL)];
    contact.rested |= !sense.any(Sense::PATIENT) || held_ms >= patience;
    response.pressed = contact.rested;
    if !contact.rested {
        return until(patience);
    }
    if sense.any(Sense::REPEAT) {
        let count = |ms: u32| {
            ms.checked_sub(REPEAT_DELAY_MS)
                .map(|ms| ms / REPEAT_PERIOD_MS)
        };
        if count(held_ms) != count(contact.seen_held_ms) {
            (response.clicked, contact.spent) = (true, true);
        }
        return until(REPEAT_DELAY_MS).or(Some(REPEAT_PERIOD_MS - held_ms % REPEAT_PERIOD_MS));
    }
    if sense.any(Sense::LONG_PRESS) && !contact.spent {
        contact.spent = held_ms >= LONG_PRESS_MS;
        response.long_pressed = contact.spent;
        return until(LONG_PRESS_MS);
    }
    None
}

fn swipe(contact: &Contact, held_ms: u32) -> Option<Direction> {
    let travel = contact.travel();
    let brisk = held_ms <= SWIPE_MS || reach(contact.velocity.get()) >= SWIPE_SPEED;
    let (axis, direction) = match (travel.x.abs() > travel.y.abs(), travel) {
        (true, Point { x: ..0, .. }) => (Sense::DRAG_X, Direction::Left),
        (true, _) => (Sense::DRAG_X, Direction::Right),
        (false, Point { y: ..0, .. }) => (Sense::DRAG_Y, Direction::Up),
        (false, _) => (Sense::DRAG_Y, Direction::Down),
    };
    let swiped = brisk && !contact.pinched && reach(travel) >= SWIPE_LENGTH;
    (swiped && contact.sense.any(axis)).then_some(direction)
}
