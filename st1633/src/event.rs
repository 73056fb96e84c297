use core::iter::FusedIterator;

use embedded_graphics_core::geometry::Point;

use crate::Tracker;

/// A finger landed, moved or left.
///
/// Each finger gives one `Down`, any number of `Move`s, and then one `Up` or `Cancel`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TouchEvent {
    /// The same from `Down` to `Up` or `Cancel`, and free for another finger after that.
    pub id: u8,
    /// What happened.
    pub phase: Phase,
    /// The pixel on the screen. For `Up` and `Cancel`, where the finger was last seen.
    pub position: Point,
}

#[cfg(feature = "defmt")]
impl defmt::Format for TouchEvent {
    fn format(&self, f: defmt::Formatter<'_>) {
        let Point { x, y } = self.position;
        defmt::write!(f, "finger {} {} at ({}, {})", self.id, self.phase, x, y);
    }
}

/// The step of a touch that a [`TouchEvent`] reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Phase {
    /// The finger landed.
    Down,
    /// The finger is on another pixel.
    Move,
    /// The finger lifted.
    Up,
    /// The finger was lost. Release what it held, and do not count a click.
    Cancel,
}

/// What one poll found: its events, and then at most one error.
///
/// The error comes last, so `event?` has already seen the `Cancel`s that go with it. Events that
/// you do not take stay in the driver, and the next poll yields them.
#[derive(Debug)]
#[must_use = "the chip is not read again until these events are taken"]
pub struct Events<'a, E> {
    pub(crate) tracker: &'a mut Tracker,
    pub(crate) error: Option<E>,
}

impl<E> Iterator for Events<'_, E> {
    type Item = Result<TouchEvent, E>;

    fn next(&mut self) -> Option<Self::Item> {
        match self.tracker.next_event() {
            Some(event) => Some(Ok(event)),
            None => self.error.take().map(Err),
        }
    }
}

impl<E> FusedIterator for Events<'_, E> {}
