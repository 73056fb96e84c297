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

/// Its number is that of its axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flow {
    Right,
    Down,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Fit,
    /// A `Fit` after a `Flex`. Its size is what is kept for it, and once it is placed what it took.
    Late,
    /// A late one that takes whatever it is offered.
    Greedy,
    Px,
    Flex,
}

#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
struct Slot {
    kind: Kind,
    /// Pixels, or the shares of a `Flex`.
    size: u16,
}

impl Slot {
    const FIT: Self = Self::new(Kind::Fit, 0);

    const fn new(kind: Kind, size: u16) -> Self {
        Self { kind, size }
    }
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
#[repr(C)]
pub(crate) struct Layout {
    flow: Flow,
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
    used: [i32; 2],
    pub(super) area: Area,
    /// Widgets beyond the slots are `Fit`.
    slots: [Slot; MAX_SLOTS],
}

impl Layout {
    #[inline(never)]
    pub(crate) fn new(area: Area, flow: Flow, theme: &Theme) -> Self {
        Self {
            area,
            flow,
            slots: [Slot::FIT; MAX_SLOTS],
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
            used: [0; 2],
        }
    }

    /// The room for a row or column in the next slot.
    pub(super) fn room_for(&mut self, flow: Flow, lengths: &[Length]) -> Area {
        if self.flex_in_use && (flow == Flow::Down || has_flex(lengths)) {
            self.share_late_slot();
        }
        match flow == Flow::Down && has_flex(lengths) {
            true => self.elastic_room(),
            false => self.available(),
        }
    }

    /// Sets up a new layout in the next slot of `parent`. `remembered` gives the last size of a
    /// late slot by its index.
    pub(super) fn divide(
        &mut self,
        parent: &Self,
        lengths: &[Length],
        remembered: impl Fn(u32) -> Option<Late>,
    ) {
        let mut flexes = false;
        for ((index, slot), length) in (0..).zip(&mut self.slots).zip(lengths) {
            *slot = match *length {
                Length::Fit if flexes => remembered(index)
                    .map_or(Slot::new(Kind::Late, self.control_size.into()), Slot::from),
                Length::Fit => Slot::FIT,
                Length::Px(pixels) => Slot::new(Kind::Px, pixels),
                Length::Flex(shares) => Slot::new(Kind::Flex, shares.into()),
            };
            flexes |= slot.kind == Kind::Flex;
        }
        self.slot_count = lengths.len() as u8;
        self.fixed_height = parent.has_fixed_height();
        if !self.fixed_height {
            self.endless = parent.endless;
            if self.flow == Flow::Down && !flexes {
                self.elastic_limit = parent.elastic_limit;
            }
        }
    }

    /// Gives the first widget all the room.
    pub(crate) fn fill(&mut self) {
        (self.slots[0], self.slot_count) = (Slot::new(Kind::Flex, 1), 1);
    }

    /// The room for a widget that would take any height.
    pub(crate) fn elastic_room(&mut self) -> Area {
        self.next_is_elastic = !self.has_fixed_height();
        let room = self.available();
        match self.next_is_elastic && self.elastic_limit > 0 {
            true => room.split_top(self.elastic_limit.into()).0,
            false => room,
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
        Size::new(self.used[0] as u32, self.used[1] as u32)
    }

    pub(super) fn used_area(&self) -> Area {
        Area::new(self.area.top_left(), self.used())
    }

    #[inline(never)]
    fn slot(&self) -> Slot {
        *self
            .slots
            .get(usize::from(self.next_slot))
            .unwrap_or(&Slot::FIT)
    }

    /// Whether the next widget's height is decided for it.
    #[inline(never)]
    pub(crate) fn has_fixed_height(&self) -> bool {
        match self.flow {
            Flow::Down => matches!(self.slot().kind, Kind::Px | Kind::Flex),
            Flow::Right => self.fixed_height,
        }
    }

    /// Whether the next widget's width is decided for it.
    pub(crate) fn has_fixed_width(&self) -> bool {
        self.flow == Flow::Down || matches!(self.slot().kind, Kind::Px | Kind::Flex)
    }

    pub(crate) fn is_endless(&self) -> bool {
        self.endless
    }

    /// The next slot, or the most that it can be if it is `Fit`.
    pub(super) fn available(&self) -> Area {
        let (mut edges, axis) = (self.area.edges(), self.flow as usize);
        let whole = edges[axis + 2] - edges[axis];
        let offset = match self.next_slot {
            0 => 0,
            _ => self.used[axis] + i32::from(self.gap),
        };
        let (mut room, mut later_shares, mut later_greedy) = (whole - offset, 0, 0);
        let later = usize::from(self.next_slot) + 1..self.slot_count.into();
        for slot in self.slots.get(later).unwrap_or_default() {
            room -= i32::from(self.gap);
            match slot.kind {
                Kind::Fit => room -= i32::from(self.control_size),
                Kind::Greedy => later_greedy += 1,
                Kind::Late | Kind::Px => room -= i32::from(slot.size),
                Kind::Flex => later_shares += u32::from(slot.size),
            }
        }
        // Each greedy slot gets as much as all the `Flex` ones together.
        let shared = room + i32::from(self.flexed);
        let share = |sharers: u32| (shared.max(0) as u32 / sharers) as i32;
        let Slot { kind, size } = self.slot();
        let room = match kind {
            Kind::Fit if self.endless && self.flow == Flow::Down => whole,
            Kind::Fit => room - later_greedy as i32 * i32::from(self.control_size),
            Kind::Greedy => share(later_greedy + 2),
            Kind::Late => shared,
            Kind::Px => size.into(),
            Kind::Flex => {
                let room = room - later_greedy as i32 * share(later_greedy + 1);
                let (room, shares) = (room.clamp(0, 1 << 23) as u32, u32::from(size));
                (room * shares)
                    .checked_div(shares + later_shares)
                    .unwrap_or(0) as i32
            }
        };
        edges[axis] += offset;
        edges[axis + 2] = edges[axis] + room;
        Area::from_edges(edges[0], edges[1], edges[2], edges[3])
    }

    /// Takes the next slot. Unless its contents are `placed` already, a late one that was given
    /// the wrong room moves to where it will be in the next frame.
    #[inline(never)]
    pub(super) fn allocate(&mut self, wanted: Size, placed: bool) -> Area {
        let before = self.slot();
        if wanted.width >= i32::MAX as u32 {
            self.share_late_slot();
        }
        let (room, is_row) = (self.available(), self.flow == Flow::Right);
        let (mut width, mut height) = (room.width(), length(wanted.height));
        if is_row && matches!(self.slot().kind, Kind::Fit | Kind::Late) {
            width = width.min(length(wanted.width));
        }
        if self.has_fixed_height() {
            height = room.height();
        } else if is_row && self.aligner.is_none() {
            height = height.max(self.control_size.into());
        }
        let mut cell = Area::new(room.top_left(), Size::new(width as u32, height as u32));
        let size = if is_row { width } else { height }.min(u16::MAX.into()) as u16;
        match before.kind {
            Kind::Flex => {
                self.flexed = self.flexed.saturating_add(size);
                self.flex_in_use |= wanted != Size::zero();
            }
            Kind::Late | Kind::Greedy if is_row => {
                self.note_late(size, length(wanted.width), room.width());
            }
            Kind::Late | Kind::Greedy => self.note_late(size, size.into(), room.height()),
            Kind::Fit | Kind::Px => {}
        }
        if before.kind == Kind::Late && !placed {
            let shift = (i32::from(before.size) - i32::from(size)).max(-i32::from(self.flexed));
            self.flexed = self.flexed.saturating_add_signed(shift as i16);
            let (x, y) = if is_row { (shift, 0) } else { (0, shift) };
            cell = cell.translate(x, y);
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
        self.used[0] = self.used[0].max(cell.right() - self.area.left());
        self.used[1] = self.used[1].max(cell.bottom() - self.area.top());
        self.next_slot = self.next_slot.saturating_add(1);
        cell
    }
}

fn has_flex(lengths: &[Length]) -> bool {
    (lengths.iter()).any(|length| matches!(length, Length::Flex(_)))
}
