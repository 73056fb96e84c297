//! The name by which a widget is known from frame to frame.

use core::num::NonZeroU32;

const GOLDEN_RATIO: u32 = 0x9E37_79B1;
/// The low bits, which the arithmetic below keeps free of all counts.
const KIND_BITS: u32 = 10;

/// Tells a widget from the others, and is the same in every frame.
///
/// Widgets that one place in the source adds, in a loop or a helper, are *kin*. They differ only
/// by a count, so one takes over another's `Id` when that goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Id(NonZeroU32);

impl Id {
    pub(crate) const ROOT: Self = Self(NonZeroU32::MIN);
    /// The target over a toast.
    pub(crate) const FLOATING: Self = Self(NonZeroU32::MAX);

    /// A child that is no kin of those with another `name`.
    #[inline(never)]
    pub(crate) fn named(self, name: u32) -> Self {
        self.step(stir(stir(0, name), 0))
    }

    /// Child number `count`, which is kin of the others.
    pub(crate) fn nth(self, count: u32) -> Self {
        self.step(count << KIND_BITS)
    }

    /// The next of its kin, for when two have come out the same.
    pub(crate) fn twin(self) -> Self {
        Self(NonZeroU32::new(self.bits().wrapping_add(1 << KIND_BITS)).unwrap_or(Self::ROOT.0))
    }

    #[inline(never)]
    fn step(self, by: u32) -> Self {
        let next = self.bits().wrapping_mul(GOLDEN_RATIO).wrapping_add(by);
        Self(NonZeroU32::new(next).unwrap_or(NonZeroU32::MAX))
    }

    /// Now and then true of strangers too.
    pub(crate) fn is_kin(self, other: Self) -> bool {
        (self.bits() ^ other.bits()).trailing_zeros() >= KIND_BITS
    }

    pub(crate) fn bits(self) -> u32 {
        self.0.get()
    }
}

/// Names a widget, to [give it the focus](crate::Ui::set_focus). Get it from
/// [`Response::id`](crate::Response::id). It is the same in every frame, and also when the widget
/// comes back after another screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct WidgetId {
    pub(super) id: Id,
    pub(super) layer: u8,
}

/// Adds `value` to a hash.
#[inline(never)]
pub(crate) fn stir(hash: u32, value: u32) -> u32 {
    let mixed = (hash ^ value).wrapping_add(1).wrapping_mul(GOLDEN_RATIO);
    mixed ^ mixed >> 15
}

/// A hash in 16 bits, of which zero is left over to mean none.
pub(crate) fn shorten(hash: u32) -> u16 {
    ((hash >> 16) as u16).max(1)
}
