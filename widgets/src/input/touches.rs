//! Every finger that is down, and what each widget is told of them.

use embedded_graphics_core::geometry::Point;

use super::{
    Claim, Id, Phase, Queue, Response, Sense, Sight,
    contact::Contact,
    gestures::{DOUBLE_TAP_MS, RARE_WORK, RareWork, Stroke, Tap, rest},
    queue::Touch,
    witness::Trust,
};
use crate::geometry::{
    PackedPoint,
    shift::{remove, retain},
};

const FINGERS: usize = 10;

#[derive(Debug)]
#[repr(C)]
pub(crate) struct Touches {
    rare: Option<&'static RareWork>,
    last_tap: Option<Tap>,
    /// The time of the latest lift. A frame has only one.
    pub(crate) lift_ms: u32,
    /// Oldest first.
    contacts: heapless::Vec<Contact, FINGERS>,
}

impl Touches {
    pub(crate) const fn new() -> Self {
        Self {
            contacts: heapless::Vec::new(),
            rare: None,
            last_tap: None,
            lift_ms: 0,
        }
    }

    /// Must be called for a widget that wants any of [`Sense::RARE`].
    pub(crate) fn enable_rare(&mut self) {
        self.rare = Some(&RARE_WORK);
    }

    pub(super) fn apply(&mut self, touch: &Touch, at_ms: u32, sight: &Sight<'_>) {
        let mut contacts = self.contacts.iter_mut().enumerate();
        if let Some((index, contact)) = contacts.find(|(_, own)| own.finger == touch.finger) {
            match touch.phase {
                // A second landing means that the lift between was lost.
                Phase::Down | Phase::Cancel => remove(&mut self.contacts, index),
                phase => {
                    contact.move_to(touch.position, at_ms, sight);
                    if phase == Phase::Up {
                        (contact.is.lifted, self.lift_ms) = (true, at_ms);
                    } else {
                        contact.held_ms = contact.held_ms.max(at_ms.wrapping_sub(contact.down_ms));
                    }
                }
            }
        }
        if touch.phase == Phase::Down
            && let Some(contact) = &mut Contact::land(touch.finger, touch.position, at_ms, sight)
            && touch.landing == contact.landing()
        {
            self.add(contact);
        }
    }

    #[inline(never)]
    fn add(&mut self, contact: &mut Contact) {
        // Only the first finger on a widget can click it, and not if the second makes it a pinch.
        let owner = contact.owner;
        for other in (self.contacts.iter_mut()).filter(|other| other.owner == owner) {
            contact.is.spent = true;
            if contact.sense.any(Sense::PINCH) {
                other.join_pinch();
                contact.join_pinch();
            }
        }
        // An eleventh finger is ignored.
        let _ = self.contacts.push(*contact);
    }

    pub(crate) fn cancel_all(&mut self) {
        self.contacts.clear();
    }

    /// Cancels the fingers on `id`.
    pub(crate) fn let_go(&mut self, id: Id) {
        retain(&mut self.contacts, |contact| contact.owner != Some(id));
    }

    pub(super) fn forget_variables(&mut self) {
        (self.contacts.iter_mut()).for_each(|contact| contact.witness.forget_variable());
    }

    pub(crate) fn any_down(&self) -> bool {
        !self.contacts.is_empty()
    }

    /// Whether a finger has landed on `id`.
    pub(crate) fn is_on(&self, id: Id) -> bool {
        (self.contacts.iter()).any(|contact| contact.owner == Some(id))
    }

    /// Whether a lift is still to reach its widget.
    pub(super) fn has_lift(&self) -> bool {
        self.contacts.iter().any(|contact| contact.is.lifted)
    }

    /// Lets time pass for the fingers that are not known to have lifted.
    pub(super) fn advance(&mut self, now_ms: u32, queue: &Queue) {
        for contact in &mut self.contacts {
            if !contact.is.lifted && !queue.has_end_of(contact.finger) {
                contact.held_ms = now_ms.wrapping_sub(contact.down_ms);
            }
        }
        (self.last_tap).take_if(|tap| now_ms.wrapping_sub(tap.at_ms) > 4 * DOUBLE_TAP_MS);
    }

    /// How long ago `id` was tapped, if that was the last tap and recent.
    pub(crate) fn since_tap(&self, id: Id, now_ms: u32) -> Option<u32> {
        self.last_tap
            .filter(|tap| tap.owner == id)
            .map(|tap| now_ms.wrapping_sub(tap.at_ms))
    }

    /// The last tap changed nothing, so nothing is to slide because of it.
    pub(crate) fn forget_tap(&mut self) {
        self.last_tap = None;
    }

    /// Where the finger of `response` landed, and a byte, at first zero, that lasts until it lifts.
    pub(crate) fn grip(&mut self, response: &Response) -> Option<(Point, &mut i8)> {
        let contact = leader(&mut self.contacts, response.id)?;
        (response.finger).map(|_| (contact.origin.get(), &mut contact.grip))
    }

    /// Drops the lifted fingers, and lets go of lost owners. Says whether a frame must follow.
    #[inline(never)]
    pub(super) fn end_frame(&mut self, sight: &Sight<'_>) -> bool {
        let mut again = false;
        retain(&mut self.contacts, |contact| {
            again |= contact.check_owner(sight) || contact.is.lifted;
            let waiting = contact.owner.is_some() && contact.witness.is_waiting();
            if contact.is.dragging && !waiting {
                contact.reported = contact.trail.latest();
            }
            again |= waiting;
            waiting || !contact.is.lifted
        });
        again
    }

    /// Fills in what fingers did to the widget. Gives the time until it needs another frame.
    pub(crate) fn respond(&mut self, response: &mut Response, claim: &Claim<'_>) -> Option<u32> {
        let contact = leader(&mut self.contacts, response.id)?;
        let acts = contact.is.lifted || self.rare.is_some_and(|rare| (rare.is_due)(contact));
        match contact.witness.hear(response.id, claim, acts) {
            Trust::All => self.tell(response, &claim.sight),
            doubt => {
                response.pressed = doubt == Trust::Pending && contact.is.pressing;
                None
            }
        }
    }

    // Out of line, so that its stack does not add to the witness's.
    #[inline(never)]
    fn tell(&mut self, response: &mut Response, sight: &Sight<'_>) -> Option<u32> {
        let id = response.id;
        if let Some(rare) = self.rare {
            (rare.pinch)(&mut self.contacts, response);
            if response.pinch.is_some() {
                return None;
            }
        }
        let contact = leader(&mut self.contacts, id)?;
        let (sense, position) = (contact.sense, contact.position());
        response.finger = Some(PackedPoint::new(position));
        let mut moved = false;
        if contact.is.dragging && sense.drags() {
            let drag = position - contact.reported.get();
            (response.drag, moved) = (Some(PackedPoint::new(drag)), drag != Point::zero());
            if contact.is.lifted {
                response.velocity = PackedPoint::new(contact.trail.velocity(self.lift_ms));
                response.stroke = Stroke::of(contact, self.lift_ms);
            }
        }
        let inside = (sight.find(id)).is_some_and(|own| own.area.contains(position));
        let armed = inside && !contact.is.astray && !(sense.drags() && contact.is.strayed);
        let mut due_in = armed.then(|| rest(contact)).flatten();
        response.pressed = armed && contact.is.rested;
        if let Some(rare) = self.rare {
            due_in = due_in.or((rare.hold)(contact, response));
        }
        response.pressed = !contact.is.lifted && (response.pressed || response.drag.is_some());
        if contact.is.lifted && armed && !contact.is.spent && sense.any(Sense::TAP | Sense::REPEAT)
        {
            let tap = Tap::after(self.last_tap, contact, id, self.lift_ms);
            (response.clicked, response.double_clicked) = (true, tap.is_second);
            self.last_tap = Some(tap);
        }

        // The application does not hear that a row is pressed, so it cannot answer that.
        let toggled = contact.is.pressing != response.pressed;
        contact.is.pressing = response.pressed;
        if (toggled || moved || response.clicked || response.long_pressed) && !sense.any(Sense::ROW)
        {
            contact.witness.expect_answer();
            return Some(0);
        }
        due_in
    }
}

/// The first finger on `id`, unless it only rests there while another drags.
#[inline(never)]
fn leader(contacts: &mut [Contact], id: Id) -> Option<&mut Contact> {
    let (mut leader, mut lead) = (None, 0);
    for contact in contacts {
        let drags = contact.is.dragging && contact.is.strayed;
        let moves = drags && (contact.is.lifted || contact.reported != contact.trail.latest());
        let rank = 1 + u8::from(drags) + u8::from(moves);
        if contact.owner == Some(id) && rank > lead {
            (leader, lead) = (Some(contact), rank);
        }
    }
    leader
}
