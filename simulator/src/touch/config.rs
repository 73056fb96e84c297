//! What differs from one touch panel's firmware to the next.

use crate::GLASS_SIZE;
use embedded_graphics_core::geometry::{Point, Size};
use std::time::Duration;

pub(super) const SLOTS: usize = 10;

/// How IRQ signals a report. No source says which of these the chip does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IrqShape {
    /// Low until the report is read.
    #[default]
    Level,
    /// Low for 1 ms, read or not.
    Pulse,
}

/// A touch panel's firmware and mounting.
///
/// The default is 320x240 with ten contacts, axes equal to glass coordinates, and a 50 ms boot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Config {
    pub(super) resolution: Size,
    pub(super) contacts: u8,
    pub(super) boot_time: Duration,
    pub(super) irq_shape: IrqShape,
    pub(super) packed_slots: bool,
    pub(super) wake_by_register: bool,
    swapped_axes: bool,
    reversed_x: bool,
    reversed_y: bool,
}

impl Config {
    /// The default panel.
    pub const fn new() -> Self {
        Self {
            resolution: GLASS_SIZE,
            contacts: SLOTS as u8,
            boot_time: Duration::from_millis(50),
            irq_shape: IrqShape::Level,
            packed_slots: false,
            wake_by_register: true,
            swapped_axes: false,
            reversed_x: false,
            reversed_y: false,
        }
    }

    /// The counts along the chip's own X and Y. The registers hold 11 bits, so 2047 is the most.
    pub const fn with_resolution(mut self, resolution: Size) -> Self {
        const fn fit(counts: u32) -> u32 {
            if counts > 2047 { 2047 } else { counts }
        }
        self.resolution = Size::new(fit(resolution.width), fit(resolution.height));
        self
    }

    /// The value of register 3F. Fingers with this id or a higher one are not seen.
    pub const fn with_contacts(mut self, contacts: u8) -> Self {
        self.contacts = contacts;
        self
    }

    /// Whether the chip's X runs down the glass and its Y across.
    pub const fn with_swap_xy(mut self, swapped: bool) -> Self {
        self.swapped_axes = swapped;
        self
    }

    /// Whether the chip's own X counts against the glass axis that it runs along.
    pub const fn with_reversed_x(mut self, reversed: bool) -> Self {
        self.reversed_x = reversed;
        self
    }

    /// Whether the chip's own Y counts against the glass axis that it runs along.
    pub const fn with_reversed_y(mut self, reversed: bool) -> Self {
        self.reversed_y = reversed;
        self
    }

    /// The time from power-up or reset to ready. The chip does not acknowledge for the
    /// first four fifths of it, and shows the init state for the rest.
    pub const fn with_boot_time(mut self, time: Duration) -> Self {
        self.boot_time = time;
        self
    }

    /// How IRQ signals a report.
    pub const fn with_irq_shape(mut self, shape: IrqShape) -> Self {
        self.irq_shape = shape;
        self
    }

    /// Whether fingers close ranks from slot 0 when one lifts, in place of keeping the slot of their id.
    pub const fn with_packed_slots(mut self, packed: bool) -> Self {
        self.packed_slots = packed;
        self
    }

    /// Whether clearing the power-down bit wakes the chip. If not, only a reset does.
    pub const fn with_wake_by_register(mut self, wakes: bool) -> Self {
        self.wake_by_register = wakes;
        self
    }

    /// The chip's X and Y for the middle of a pixel. Points off the glass are at its edge.
    pub(super) fn measure(&self, point: Point) -> (u16, u16) {
        let across = (point.x, GLASS_SIZE.width);
        let down = (point.y, GLASS_SIZE.height);
        let (x, y) = if self.swapped_axes {
            (down, across)
        } else {
            (across, down)
        };
        let scale = |(at, pixels): (i32, u32), mirrored: bool, counts: u32| {
            let pixel = at.clamp(0, pixels as i32 - 1) as u32;
            let count = (2 * pixel + 1) * counts / (2 * pixels);
            (if mirrored {
                counts.saturating_sub(count + 1)
            } else {
                count
            }) as u16
        };
        (
            scale(x, self.reversed_x, self.resolution.width),
            scale(y, self.reversed_y, self.resolution.height),
        )
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}
