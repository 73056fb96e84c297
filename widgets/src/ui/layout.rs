//! Handing out room in rows and columns, in one pass.

use embedded_graphics_core::geometry::Size;

use crate::{Area, Theme, area::length};

pub(super) const MAX_SLOTS: usize = 8;

/// How much of a [row](crate::Ui::row)'s width or a [column](crate::Ui::column)'s height one
/// widget gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Length {
    /// What the widget asks for. A `Flex` before it cannot know that yet, and leaves it one
    /// [`control_height`](crate::Theme::control_height): right for an icon button or a row of
    /// controls. For anything else after a `Flex`, use `Px`.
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
pub(crate) struct Layout {
    area: Area,
    flow: Flow,
    /// Widgets beyond the slots are `Fit`.
    slots: [Length; MAX_SLOTS],
    slot_count: u8,
    next_slot: u8,
    pub(super) gap: u8,
    control_size: u8,
    /// The height of `area` was given, so widgets fill it rather than choose their own.
    fixed_height: bool,
    /// The content scrolls, so there is always another `area` of room.
    endless: bool,
    started: bool,
    /// The width and height handed out.
    used_width: i32,
    used_height: i32,
}

impl Layout {
    pub(crate) fn new(area: Area, flow: Flow, theme: &Theme) -> Self {
        Self {
            area,
            flow,
            slots: [Length::Fit; MAX_SLOTS],
            slot_count: 0,
            next_slot: 0,
            gap: theme.spacing,
            control_size: theme.control_height,
            fixed_height: true,
            endless: false,
            started: false,
            used_width: 0,
            used_height: 0,
        }
    }

    pub(crate) fn endless(self) -> Self {
        Self {
            endless: true,
            ..self
        }
    }

    /// A layout in the next slot of this one, `padding` away from its edges.
    pub(super) fn child(&self, flow: Flow, slots: &[Length], padding: i32, theme: &Theme) -> Self {
        let mut child = Self::new(self.available().inset(padding, padding), flow, theme);
        child
            .slots
            .iter_mut()
            .zip(slots)
            .for_each(|(slot, length)| *slot = *length);
        child.slot_count = slots.len() as u8;
        child.fixed_height = self.has_fixed_height();
        child.endless = !child.fixed_height && self.endless;
        child
    }

    pub(crate) fn used(&self) -> Size {
        Size::new(self.used_width as u32, self.used_height as u32)
    }

    fn slots(&self) -> &[Length] {
        self.slots
            .get(self.next_slot.into()..self.slot_count.into())
            .unwrap_or_default()
    }

    fn is_fit(&self) -> bool {
        matches!(self.slots().first(), None | Some(Length::Fit))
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

    /// Where the next slot starts, from the start of the area.
    fn offset(&self) -> i32 {
        let used = if self.flow == Flow::Down {
            self.used_height
        } else {
            self.used_width
        };
        if self.started {
            used + i32::from(self.gap)
        } else {
            0
        }
    }

    /// The next slot, or the most that it can be if it is `Fit`.
    pub(super) fn available(&self) -> Area {
        let (area, offset) = (self.area, self.offset());
        let mut room = match self.flow {
            Flow::Down if self.endless => area.height(),
            Flow::Down => area.height() - offset,
            Flow::Right => area.width() - offset,
        };
        let mut later_shares = 0;
        for slot in self.slots().iter().skip(1) {
            room -= i32::from(self.gap);
            match *slot {
                Length::Fit => room -= i32::from(self.control_size),
                Length::Px(pixels) => room -= i32::from(pixels),
                Length::Flex(shares) => later_shares += u32::from(shares),
            }
        }
        let room = match self.slots().first() {
            None | Some(Length::Fit) => room,
            Some(&Length::Px(pixels)) => pixels.into(),
            Some(&Length::Flex(shares)) => {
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

    pub(super) fn allocate(&mut self, wanted: Size) -> Area {
        let slot = self.available();
        let wanted_width = length(wanted.width).min(slot.width());
        let width = if self.flow == Flow::Right && self.is_fit() {
            wanted_width
        } else {
            slot.width()
        };
        let height = match self.flow {
            _ if self.has_fixed_height() => slot.height(),
            Flow::Down => length(wanted.height),
            Flow::Right => length(wanted.height).max(self.control_size.into()),
        };
        let cell = Area::from_edges(
            slot.left(),
            slot.top(),
            slot.left() + width,
            slot.top() + height,
        );
        self.used_width = self.used_width.max(cell.right() - self.area.left());
        self.used_height = self.used_height.max(cell.bottom() - self.area.top());
        self.next_slot = self.next_slot.saturating_add(1);
        self.started = true;
        cell
    }
}
