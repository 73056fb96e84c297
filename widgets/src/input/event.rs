//! What the application feeds in.

use embedded_graphics_core::geometry::Point;

/// What a finger did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Phase {
    /// It landed.
    Down,
    /// It moved.
    Move,
    /// It lifted.
    Up,
    /// Track of it was lost. Whatever it held is let go without a click.
    Cancel,
}

/// One report about one finger, from any kind of touch panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct TouchEvent {
    /// Any number that stays the same from landing to lifting.
    pub id: u8,
    /// What it did.
    pub phase: Phase,
    /// Where it is, in screen coordinates.
    pub position: Point,
}

impl TouchEvent {
    /// An event of finger `id`.
    pub const fn new(id: u8, phase: Phase, position: Point) -> Self {
        Self {
            id,
            phase,
            position,
        }
    }
}

/// A press of a key, or a step or push of a rotary encoder. The first three work every widget,
/// though they make no gestures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// Moves the focus on, or steps up the value being adjusted.
    Next,
    /// Moves the focus back, or steps down the value being adjusted.
    Previous,
    /// Clicks the focused widget, or starts or stops adjusting it.
    Activate,
    /// Stops adjusting, or closes the top overlay, or reaches [`Ui::back_pressed`](crate::Ui::back_pressed).
    Back,
}
