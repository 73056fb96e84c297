use core::iter::FusedIterator;

use embedded_graphics_core::geometry::Point;

use crate::Error;

/// A press began, moved or ended: one `Down`, any number of `Move`s, then `Up` or `Cancel`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TouchEvent {
    /// Always 0, as the panel senses one press.
    pub id: u8,
    /// What happened.
    pub phase: Phase,
    /// The pixel on the screen. For `Up` and `Cancel`, the last good position.
    pub position: Point,
}

#[cfg(feature = "defmt")]
impl defmt::Format for TouchEvent {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "{} at ({}, {})",
            self.phase,
            self.position.x,
            self.position.y
        );
    }
}

/// The step of a press. The numbers are fixed, so `phase as usize` can index a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Phase {
    /// It began.
    Down = 0,
    /// It is on another pixel.
    Move = 1,
    /// It was released.
    Up = 2,
    /// It was lost. Release what it held, and do not count a click.
    Cancel = 3,
}

/// What one poll found: at most one event, and then at most one error.
///
/// The error comes last, so `event?` has already seen the `Cancel` that goes with it.
#[derive(Debug)]
#[must_use = "an event that is not taken is lost"]
pub struct Events<E> {
    pub(crate) event: Option<TouchEvent>,
    pub(crate) error: Option<Error<E>>,
}

impl<E> Iterator for Events<E> {
    type Item = Result<TouchEvent, Error<E>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.event
            .take()
            .map(Ok)
            .or_else(|| self.error.take().map(Err))
    }
}

impl<E> FusedIterator for Events<E> {}
