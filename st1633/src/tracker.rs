use core::fmt;

use embedded_graphics_core::geometry::{Point, Size};

use crate::{
    Config, MAX_CONTACTS, Orientation, Phase, Report, Rotation, TouchEvent,
    mapping::{Mapping, Pixel},
    matching::{self, Slots},
};

/// Turns reports into events with stable finger ids, in screen coordinates. It does no I/O.
///
/// The driver has one inside. Use your own when the reports come some other way, such as by DMA.
///
/// ```
/// use embedded_graphics_core::geometry::{Point, Size};
/// use st1633::{Config, Phase, Report, Tracker};
///
/// let mut tracker = Tracker::new(Config::new(), Size::new(640, 480));
/// tracker.update(&Report::decode(&[0, 0, 0x80, 200, 100, 0]))?;
/// let event = tracker.next_event().unwrap();
/// assert_eq!((event.phase, event.position), (Phase::Down, Point::new(100, 50)));
/// # Ok::<(), st1633::OutOfRange>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tracker {
    pub(crate) mapping: Mapping,
    /// Indexed by id.
    fingers: [Finger; MAX_CONTACTS],
}

impl Tracker {
    /// A tracker for a sensor with this [resolution](crate::Info::resolution).
    pub const fn new(config: Config, resolution: Size) -> Self {
        const fn steps(count: u32) -> u16 {
            if count > 0xFFFF {
                u16::MAX
            } else {
                count as u16
            }
        }
        Self {
            mapping: Mapping {
                config,
                resolution: (steps(resolution.width), steps(resolution.height)),
                orientation: Orientation::new(Rotation::Deg0),
            },
            fingers: [Finger::FREE; MAX_CONTACTS],
        }
    }

    /// Takes in the next report. Take the events after each one: those that are left are merged
    /// with the new ones, and a touch whose `Down` was never taken ends without an event.
    ///
    /// # Errors
    ///
    /// If a contact is outside the sensor, the report is dropped and all fingers are cancelled.
    // Keeps its tables out of the stack frame of a main loop that also paints.
    #[inline(never)]
    pub fn update(&mut self, report: &Report) -> Result<(), OutOfRange> {
        let (mut old, mut new) = (Slots::default(), Slots::default());
        self.locate(report, &mut new)
            .inspect_err(|_| self.cancel())?;
        for finger in &self.fingers {
            if let Some(slot) = finger.slot {
                old.put(slot, finger.pixel);
            }
        }

        let moves = matching::follow(&old, &new);
        for finger in &mut self.fingers {
            let Some(slot) = finger.slot else { continue };
            finger.slot = moves[usize::from(slot)];
            match finger.slot.and_then(|slot| new.take(slot)) {
                Some(pixel) => finger.move_to(pixel),
                None => finger.end(Phase::Up),
            }
        }

        // With no id free, a new finger waits for the next report.
        let mut free = self.fingers.iter_mut().filter(|finger| finger.is_free());
        for slot in 0..MAX_CONTACTS as u8 {
            if let Some(pixel) = new.take(slot)
                && let Some(finger) = free.next()
            {
                *finger = Finger::landed(slot, pixel);
            }
        }
        Ok(())
    }

    /// The next event that has not been taken. Fingers that left come first.
    pub fn next_event(&mut self) -> Option<TouchEvent> {
        let mut next: Option<(&mut Finger, u8)> = None;
        for (finger, id) in self.fingers.iter_mut().zip(0..) {
            let yields = |(other, _): &(&mut Finger, u8)| other.is_held() && !finger.is_held();
            if finger.unsent.is_some() && next.as_ref().is_none_or(yields) {
                next = Some((finger, id));
            }
        }
        let (finger, id) = next?;
        Some(TouchEvent {
            id,
            phase: finger.unsent.take()?,
            position: finger.position(),
        })
    }

    /// Cancels every held finger. One that is still in the next report comes down again.
    #[inline(never)]
    pub fn cancel(&mut self) {
        for finger in self.fingers.iter_mut().filter(|finger| finger.is_held()) {
            finger.end(Phase::Cancel);
            finger.slot = None;
        }
    }

    /// The orientation that positions are given in.
    pub const fn orientation(&self) -> Orientation {
        self.mapping.orientation
    }

    /// Follows the picture to another orientation. Held fingers are cancelled and then ignored
    /// until they lift, so that they do not press what the turn has put under them.
    pub fn set_orientation(&mut self, orientation: Orientation) {
        if orientation != self.mapping.orientation {
            self.mapping.orientation = orientation;
            self.cancel_until_lifted();
        }
    }

    /// Puts the pixel under each contact in its slot.
    pub(crate) fn locate(&self, report: &Report, slots: &mut Slots) -> Result<(), OutOfRange> {
        for contact in report.contacts() {
            let pixel = self.mapping.locate(contact).ok_or(OutOfRange)?;
            slots.put(contact.slot, pixel);
        }
        Ok(())
    }

    #[inline(never)]
    pub(crate) fn cancel_until_lifted(&mut self) {
        for finger in self.fingers.iter_mut().filter(|finger| finger.is_held()) {
            finger.end(Phase::Cancel);
            finger.ignored = true;
        }
    }

    pub(crate) fn has_events(&self) -> bool {
        self.fingers.iter().any(|finger| finger.unsent.is_some())
    }

    /// One bit for each slot that held a finger in the last report.
    pub(crate) fn occupied_slots(&self) -> u16 {
        let slots = self.fingers.iter().filter_map(|finger| finger.slot);
        slots.fold(0, |bits, slot| bits | 1 << slot)
    }
}

#[derive(Clone, Copy, Debug)]
struct Finger {
    pixel: Pixel,
    /// Its slot, while it is on the glass.
    slot: Option<u8>,
    /// What the caller has yet to hear.
    unsent: Option<Phase>,
    /// Cancelled, and followed only to see it lift.
    ignored: bool,
}

impl Finger {
    const FREE: Self = Self {
        pixel: Pixel { x: 0, y: 0 },
        slot: None,
        unsent: None,
        ignored: false,
    };

    fn landed(slot: u8, pixel: Pixel) -> Self {
        Self {
            pixel,
            slot: Some(slot),
            unsent: Some(Phase::Down),
            ignored: false,
        }
    }

    fn is_free(&self) -> bool {
        self.slot.is_none() && self.unsent.is_none()
    }

    fn is_held(&self) -> bool {
        self.slot.is_some() && !self.ignored
    }

    fn position(&self) -> Point {
        Point::new(self.pixel.x.into(), self.pixel.y.into())
    }

    fn move_to(&mut self, pixel: Pixel) {
        match (self.ignored, self.unsent) {
            // Its `Cancel` is still to be sent, from where it was.
            (true, Some(_)) => return,
            (false, None) if pixel != self.pixel => self.unsent = Some(Phase::Move),
            _ => {}
        }
        self.pixel = pixel;
    }

    fn end(&mut self, phase: Phase) {
        if !self.ignored {
            self.unsent = (self.unsent != Some(Phase::Down)).then_some(phase);
        }
    }
}

/// A report held a position outside the sensor, so none of it can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct OutOfRange;

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a touch report holds a position outside the sensor")
    }
}

impl core::error::Error for OutOfRange {}
