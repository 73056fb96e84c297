use crate::{MAX_CONTACTS, register::unpack_xy};

const HEADER_LEN: usize = 2;
const SLOT_LEN: usize = 4;

const GESTURE: u8 = 0x0F;
const WATER: u8 = 1 << 5;
const PROXIMITY: u8 = 1 << 6;
const SLOT_VALID: u8 = 1 << 7;

/// One scan of the sensor: the registers from 0x10 on, in the chip's own coordinates.
///
/// ```
/// use st1633::Report;
///
/// // Constructed bytes: slot 0 is empty and slot 1 holds a finger.
/// let report = Report::decode(&[0x00, 0x00, 0, 0, 0, 0, 0x90, 0x2C, 0x64, 0x20]);
/// let finger = report.contacts().next().unwrap();
/// assert_eq!((finger.slot, finger.x, finger.y), (1, 300, 100));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Report {
    bytes: [u8; Self::LEN],
}

impl Report {
    /// The bytes in a report with all ten slots.
    pub const LEN: usize = HEADER_LEN + SLOT_LEN * MAX_CONTACTS;

    pub(crate) const EMPTY: Self = Self {
        bytes: [0; Self::LEN],
    };

    /// Decodes any bytes. A slot that is missing or cut short is empty; bytes past
    /// [`LEN`](Self::LEN) are ignored.
    pub fn decode(bytes: &[u8]) -> Self {
        let whole_slots = bytes.len().saturating_sub(HEADER_LEN) / SLOT_LEN;
        let mut report = Self::EMPTY;
        for (kept, byte) in report.buffer(whole_slots).iter_mut().zip(bytes) {
            *kept = *byte;
        }
        report
    }

    /// The fingers on the sensor, in slot order. Slots may have gaps between them.
    pub fn contacts(&self) -> impl Iterator<Item = Contact> + '_ {
        let (slots, _) = self.bytes[HEADER_LEN..].as_chunks::<SLOT_LEN>();
        slots
            .iter()
            .zip(0..)
            .filter_map(|(&[high, x_low, y_low, strength], slot)| {
                let (x, y) = unpack_xy([high, x_low, y_low]);
                (high & SLOT_VALID != 0).then_some(Contact {
                    slot,
                    x,
                    y,
                    strength,
                })
            })
    }

    /// The gesture that the chip recognized. Some firmware never reports one.
    pub fn gesture(&self) -> Option<Gesture> {
        Some(match self.bytes[0] & GESTURE {
            0 => return None,
            1 => Gesture::DoubleTap,
            2 => Gesture::ZoomIn,
            3 => Gesture::ZoomOut,
            4 => Gesture::SwipeRight,
            5 => Gesture::SwipeLeft,
            6 => Gesture::SwipeDown,
            7 => Gesture::SwipeUp,
            8 => Gesture::Palm,
            9 => Gesture::Tap,
            10 => Gesture::LongPress,
            11 => Gesture::LongPressEnd,
            12 => Gesture::Drag,
            code => Gesture::Unknown(code),
        })
    }

    /// The capacitive keys that are pressed, one bit each.
    pub fn keys(&self) -> u8 {
        self.bytes[1]
    }

    /// Whether the chip senses water on the glass.
    pub fn water(&self) -> bool {
        self.bytes[0] & WATER != 0
    }

    /// Whether the chip senses something near the glass.
    pub fn proximity(&self) -> bool {
        self.bytes[0] & PROXIMITY != 0
    }

    pub(crate) fn header(&self) -> [u8; HEADER_LEN] {
        [self.bytes[0], self.bytes[1]]
    }

    /// One bit for each slot that holds a finger.
    #[inline(never)]
    pub(crate) fn occupied_slots(&self) -> u16 {
        self.contacts()
            .fold(0, |slots, contact| slots | 1 << contact.slot)
    }

    /// The part to read into from a chip with this many slots.
    pub(crate) fn buffer(&mut self, slots: usize) -> &mut [u8] {
        &mut self.bytes[..HEADER_LEN + SLOT_LEN * slots.min(MAX_CONTACTS)]
    }
}

/// One finger in a [`Report`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Contact {
    /// The slot, from 0. Firmware may move a finger to another slot; event ids do not change.
    pub slot: u8,
    /// Along the sensor's X axis.
    pub x: u16,
    /// Along the sensor's Y axis.
    pub y: u16,
    /// The slot's fourth byte, as read. It is not known to be a pressure, and may be constant.
    pub strength: u8,
}

/// A gesture from the chip's firmware. Directions are the sensor's, not the screen's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Gesture {
    /// Two taps.
    DoubleTap,
    /// Two fingers moving apart.
    ZoomIn,
    /// Two fingers moving together.
    ZoomOut,
    /// Left to right.
    SwipeRight,
    /// Right to left.
    SwipeLeft,
    /// Top to bottom.
    SwipeDown,
    /// Bottom to top.
    SwipeUp,
    /// A large area is covered.
    Palm,
    /// One tap.
    Tap,
    /// A finger is held still.
    LongPress,
    /// A long press ended.
    LongPressEnd,
    /// A finger is dragged.
    Drag,
    /// A code with no known meaning: 13 to 15.
    Unknown(u8),
}
