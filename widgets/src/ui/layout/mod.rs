//! Handing out room in rows and columns, in one pass.

mod late;

use embedded_graphics_core::geometry::Size;

use super::{alignment::Aligner, sizes::Late};
use crate::{
    geometry::{Area, length},
    style::Theme,
    text::Align,
};

pub(super) const MAX_SLOTS: usize = 8;

/// How much of a [row](crate::Ui::row)'s width or a [column](crate::Ui::column)'s height one
/// widget gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Length {
    /// What the widget asks for. A `Flex` before it makes way a frame later, unless that is one
    /// [`control_height`](crate::Theme::control_height). One that would leave that `Flex` no room
    /// shares the room with it.
    Fit,
    /// This many pixels.
    Px(u16),
    /// This many shares of the room that the others leave.
    Flex(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flow {
    Down,
    Right,
}

#[derive(Clone, Copy, Debug)]
enum Slot {
    Fit,
    /// A `Fit` after a `Flex`: what is kept for it, and once it is placed what it took.
    Late(Late),
    Px(u16),
    Flex(u8),
}

/// Whether a label that is not on the left takes the rest of its row, as in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Filler {
    Barred,
    Allowed,
    Next,
    Placed,
    /// It left no room for a widget that came after it.
    InTheWay,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub(super) area: Area,
    flow: Flow,
    /// Widgets beyond the slots are `Fit`.
    slots: [Slot; MAX_SLOTS],
    slot_count: u8,
    pub(super) next_slot: u8,
    pub(super) gap: u8,
    control_size: u8,
    /// The height of `area` was given, so widgets fill it rather than choose their own.
    pub(super) fixed_height: bool,
    /// The content scrolls, so there is always another `area` of room.
    pub(crate) endless: bool,
    /// What `Flex` slots have taken, and a `Late` one could claim back.
    flexed: u16,
    /// A `Flex` slot holds more than a space.
    flex_in_use: bool,
    /// One bit for each late slot that did not take what was kept for it.
    misjudged: u8,
    /// In a dialog: the most height for what would take any, such as a list, and how much those
    /// have taken. Elsewhere the limit is zero.
    pub(crate) elastic_limit: u16,
    pub(crate) elastic: u16,
    next_is_elastic: bool,
    holds_elastic: bool,
    /// The last frame asked for this one to let its layout settle.
    pub(super) settling: bool,
    pub(crate) filler: Filler,
    /// For labels that have none of their own.
    pub(crate) text_align: Align,
    pub(super) aligner: Option<Aligner>,
    used_width: i32,
    used_height: i32,
}

impl Layout {
    #[inline(never)]
    pub(crate) fn new(area: Area, flow: Flow, theme: &Theme) -> Self {
        Self {
            area,
            flow,
            slots: [Slot::Fit; MAX_SLOTS],
            slot_count: 0,
            next_slot: 0,
            gap: theme.spacing,
            control_size: theme.control_height,
            fixed_height: true,
            endless: false,
            flexed: 0,
            flex_in_use: false,
            misjudged: 0,
            elastic_limit: 0,
            elastic: 0,
            next_is_elastic: false,
            holds_elastic: false,
            settling: false,
            filler: Filler::Barred,
            text_align: Align::Left,
            aligner: None,
            used_width: 0,
            used_height: 0,
        }
    }

    /// A layout in the next slot of this one, `padding` away from its edges. `remembered` gives
    /// the last size of a late slot by its index.
    pub(super) fn child(
        &mut self,
        flow: Flow,
        lengths: &[Length],
        padding: i32,
        theme: &Theme,
        remembered: impl Fn(u32) -> Option<Late>,
    ) -> Self {
        let flexes = lengths
            .iter()
            .any(|length| matches!(length, Length::Flex(_)));
        if self.flow == Flow::Right && self.flex_in_use && (flexes || flow == Flow::Down) {
            self.share_late_slot();
        }
        let room = match flow {
            Flow::Down if flexes => self.elastic_room(),
            _ => self.available(),
        };
        let mut child = Self::new(room.inset(padding, padding), flow, theme);
        let mut after_flex = false;
        for ((index, slot), length) in (0..).zip(&mut child.slots).zip(lengths) {
            *slot = match *length {
                Length::Fit if after_flex => Slot::Late(remembered(index).unwrap_or(Late {
                    size: theme.control_height.into(),
                    greedy: false,
                })),
                Length::Fit => Slot::Fit,
                Length::Px(pixels) => Slot::Px(pixels),
                Length::Flex(shares) => Slot::Flex(shares),
            };
            after_flex |= matches!(length, Length::Flex(_));
        }
        child.slot_count = lengths.len() as u8;
        child.fixed_height = self.has_fixed_height();
        child.endless = !child.fixed_height && self.endless;
        if flow == Flow::Down && !flexes && !child.fixed_height {
            child.elastic_limit = self.elastic_limit;
        }
        child
    }

    /// Gives the first widget all the room.
    pub(crate) fn fill(&mut self) {
        (self.slots[0], self.slot_count) = (Slot::Flex(1), 1);
    }

    /// The room for a widget that would take any height.
    pub(crate) fn elastic_room(&mut self) -> Area {
        self.next_is_elastic = !self.has_fixed_height();
        match self.next_is_elastic && self.elastic_limit > 0 {
            true => self.available().split_top(self.elastic_limit.into()).0,
            false => self.available(),
        }
    }

    /// Notes that what is being placed holds `height` of elastic widgets.
    pub(super) fn add_elastic(&mut self, height: u16) {
        self.holds_elastic = height > 0;
        if self.flow == Flow::Down && !self.next_is_elastic && !self.has_fixed_height() {
            self.elastic = self.elastic.saturating_add(height);
        }
    }

    /// The width to ask for, for a label of `width` that is not on the left.
    pub(crate) fn aligned_width(&mut self, width: i32) -> i32 {
        if self.filler != Filler::Allowed {
            return width;
        }
        self.filler = Filler::Next;
        i32::MAX
    }

    pub(crate) fn used(&self) -> Size {
        Size::new(self.used_width as u32, self.used_height as u32)
    }

    pub(super) fn used_area(&self) -> Area {
        Area::new(self.area.top_left(), self.used())
    }

    fn slot(&self) -> Slot {
        self.slots
            .get(usize::from(self.next_slot))
            .copied()
            .unwrap_or(Slot::Fit)
    }

    fn is_fit(&self) -> bool {
        matches!(self.slot(), Slot::Fit | Slot::Late(_))
    }

    /// Whether the next widget's height is decided for it.
    pub(crate) fn has_fixed_height(&self) -> bool {
        match self.flow {
            Flow::Down => !self.is_fit(),
            Flow::Right => self.fixed_height,
        }
    }

    pub(crate) fn is_endless(&self) -> bool {
        self.endless
    }

    /// The next slot, or the most that it can be if it is `Fit`.
    pub(super) fn available(&self) -> Area {
        let area = self.area;
        let (whole, used) = match self.flow {
            Flow::Down => (area.height(), self.used_height),
            Flow::Right => (area.width(), self.used_width),
        };
        let offset = if self.next_slot > 0 {
            used + i32::from(self.gap)
        } else {
            0
        };
        let (mut room, mut later_shares, mut later_greedy) = (whole - offset, 0, 0);
        for slot in self
            .slots
            .iter()
            .take(self.slot_count.into())
            .skip(usize::from(self.next_slot) + 1)
        {
            room -= i32::from(self.gap);
            match *slot {
                Slot::Fit => room -= i32::from(self.control_size),
                Slot::Late(Late { greedy: true, .. }) => later_greedy += 1,
                Slot::Late(Late { size, .. }) | Slot::Px(size) => room -= i32::from(size),
                Slot::Flex(shares) => later_shares += u32::from(shares),
            }
        }
        // Each greedy slot gets as much as all the `Flex` ones together.
        let shared = room + i32::from(self.flexed);
        let share = |sharers: u32| (shared.max(0) as u32 / sharers) as i32;
        let room = match self.slot() {
            Slot::Fit if self.endless && self.flow == Flow::Down => whole,
            Slot::Fit => room - later_greedy as i32 * i32::from(self.control_size),
            Slot::Late(late) if late.greedy => share(later_greedy + 2),
            Slot::Late(_) => shared,
            Slot::Px(pixels) => pixels.into(),
            Slot::Flex(shares) => {
                let room = room - later_greedy as i32 * share(later_greedy + 1);
                let (room, shares) = (room.clamp(0, 1 << 23) as u32, u32::from(shares));
                (room * shares)
                    .checked_div(shares + later_shares)
                    .unwrap_or(0) as i32
            }
        };
        let (left, top) = (area.left(), area.top());
        match self.flow {
            Flow::Down => Area::from_edges(left, top + offset, area.right(), top + offset + room),
            Flow::Right => {
                Area::from_edges(left + offset, top, left + offset + room, area.bottom())
            }
        }
    }

    /// Takes the next slot. Unless its contents are `placed` already, a late one that was given
    /// the wrong room moves to where it will be in the next frame.
    pub(super) fn allocate(&mut self, wanted: Size, placed: bool) -> Area {
        let before = self.slot();
        if self.flow == Flow::Right && wanted.width >= i32::MAX as u32 {
            self.share_late_slot();
        }
        let room = self.available();
        let width = match (self.flow, self.slot()) {
            (Flow::Right, Slot::Fit | Slot::Late(Late { greedy: false, .. })) => {
                length(wanted.width).min(room.width())
            }
            _ => room.width(),
        };
        let height = match self.flow {
            _ if self.has_fixed_height() => room.height(),
            Flow::Right if self.aligner.is_none() => {
                length(wanted.height).max(self.control_size.into())
            }
            _ => length(wanted.height),
        };
        let mut cell = Area::from_edges(
            room.left(),
            room.top(),
            room.left() + width,
            room.top() + height,
        );
        let size = if self.flow == Flow::Down {
            height
        } else {
            width
        }
        .min(u16::MAX.into()) as u16;
        if let Slot::Flex(_) = self.slot() {
            self.flexed = self.flexed.saturating_add(size);
            self.flex_in_use |= wanted != Size::zero();
        }
        if let Slot::Late(kept) = before {
            self.note_late(wanted, size, room);
            if !placed && !kept.greedy {
                let shift = (i32::from(kept.size) - i32::from(size)).max(-i32::from(self.flexed));
                self.flexed = self.flexed.saturating_add_signed(shift as i16);
                cell = match self.flow {
                    Flow::Down => cell.translate(0, shift),
                    Flow::Right => cell.translate(shift, 0),
                };
            }
        }
        if core::mem::take(&mut self.next_is_elastic) {
            self.elastic = self.elastic.saturating_add(size);
        }
        self.holds_elastic = false;
        self.filler = match self.filler {
            Filler::Next => Filler::Placed,
            Filler::Placed => Filler::InTheWay,
            other => other,
        };
        self.used_width = self.used_width.max(cell.right() - self.area.left());
        self.used_height = self.used_height.max(cell.bottom() - self.area.top());
        self.next_slot = self.next_slot.saturating_add(1);
        cell
    }
}
