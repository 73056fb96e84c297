//! Which input a widget wants.

use core::ops::BitOr;

/// The kinds of input that a widget wants from [`Ui::interact`](crate::Ui::interact). Join them
/// with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sense(u16);

impl Sense {
    /// Nothing, but it still shields what is under it.
    pub const NONE: Self = Self(0);
    /// Taps and double taps.
    pub const TAP: Self = Self(1);
    /// Holding for 500 ms, which then gives no click.
    pub const LONG_PRESS: Self = Self(1 << 1);
    /// Holding for 400 ms gives a click, and another every 100 ms.
    pub const REPEAT: Self = Self(1 << 2);
    /// Drags and swipes that start sideways.
    pub const DRAG_X: Self = Self(1 << 3);
    /// Drags and swipes that start up or down.
    pub const DRAG_Y: Self = Self(1 << 4);
    /// Two fingers moving together or apart.
    pub const PINCH: Self = Self(1 << 5);
    /// The focus, and a click from [`Key::Activate`](crate::Key::Activate).
    pub const FOCUS: Self = Self(1 << 6);
    /// The focus, and [`Response::steps`](crate::Response::steps) between two presses of
    /// [`Key::Activate`](crate::Key::Activate).
    pub const ADJUST: Self = Self(1 << 7);
    /// A moving list takes a touch away from its rows.
    pub(crate) const GRAB: Self = Self(1 << 8);
    /// A row of a list. Its text tells the widgets in it from those of other rows, and it looks
    /// pressed only once the finger rests, so that rows do not flash as a scroll starts.
    pub(crate) const ROW: Self = Self(1 << 9);

    /// It cannot scroll further that way, so a container around it may.
    pub(crate) const AT_TOP: Self = Self(1 << 10);
    pub(crate) const AT_BOTTOM: Self = Self(1 << 11);
    /// What is drawn on it does not say what it is.
    pub(crate) const UNMARKED: Self = Self(1 << 12);
    /// What is drawn on it is only a value or a sign, so the text around it says what it is.
    pub(crate) const VALUED: Self = Self(1 << 13);
    /// Its caption says what it is, however large it is.
    pub(crate) const CAPTIONED: Self = Self(1 << 14);
    pub(crate) const BUTTON: Self = Self::TAP.with(Self::FOCUS).with(Self::CAPTIONED);
    pub(crate) const RARE: Self = Self::LONG_PRESS.with(Self::REPEAT).with(Self::PINCH);
    pub(crate) const KEYS: Self = Self::FOCUS.with(Self::ADJUST);

    pub(crate) fn any(self, of: Self) -> bool {
        self.0 & of.0 != 0
    }

    pub(crate) fn when(self, wanted: bool) -> Self {
        if wanted { self } else { Self::NONE }
    }

    pub(crate) const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(crate) fn drags(self) -> bool {
        self.any(Self::DRAG_X | Self::DRAG_Y)
    }
}

impl BitOr for Sense {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
