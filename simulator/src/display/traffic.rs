//! What went over the bus since the last mark.

use super::ram::WIDTH;
use crate::{Bus, GLASS_SIZE, bus::Protocol};
use embedded_graphics_core::{prelude::*, primitives::Rectangle};
use std::time::Duration;

/// Counts of bus traffic since the last [`mark`](super::Ssd2119Model::mark).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// Words written: bytes on 4-wire SPI, frames on 3-wire SPI, strobes on a parallel bus.
    pub words: u64,
    /// Those of the words that were sent with D/C low.
    pub commands: u64,
    /// Words read.
    pub reads: u64,
    /// Chip-select pulses, which are `SpiDevice` transactions on SPI.
    pub transactions: u64,
    /// Pixels stored in RAM.
    pub pixels: u64,
    /// Writes to a data pin or to the whole data port, whether or not a level changed.
    pub data_pin_writes: u64,
    /// The time that the words take at the fastest rate allowed, computed and not measured:
    /// SPI at 13 MHz, 75 ns for a parallel write and 1 µs for a read.
    pub bus_time: Duration,
}

impl Traffic {
    pub(super) fn time_on(&self, bus: Bus) -> Duration {
        const SPI_MHZ: u64 = 13;
        Duration::from_nanos(match bus.protocol() {
            Protocol::FourWire => self.words * 8 * 1000 / SPI_MHZ,
            Protocol::ThreeWire => self.words * 9 * 1000 / SPI_MHZ,
            Protocol::Intel | Protocol::Motorola => self.words * 75 + self.reads * 1000,
        })
    }
}

/// How often each pixel was written since the last [`mark`](super::Ssd2119Model::mark).
#[derive(Clone, PartialEq, Eq)]
pub struct WriteCounts {
    pub(super) on_glass: Vec<u16>,
    pub(super) max: u16,
}

const GLASS: Rectangle = Rectangle::new(Point::zero(), GLASS_SIZE);

impl WriteCounts {
    /// The count at a point in glass coordinates, or 0 outside the glass.
    pub fn at(&self, point: Point) -> u32 {
        if GLASS.contains(point) {
            self.on_glass[point.y as usize * WIDTH + point.x as usize].into()
        } else {
            0
        }
    }

    /// The highest count anywhere in RAM: at most 1 if no pixel was sent twice.
    pub fn max(&self) -> u32 {
        self.max.into()
    }

    /// Every point of the glass that was written, in reading order.
    pub fn written(&self) -> impl Iterator<Item = Point> + '_ {
        GLASS
            .points()
            .zip(&self.on_glass)
            .filter(|&(_, &count)| count > 0)
            .map(|(point, _)| point)
    }
}

impl std::fmt::Debug for WriteCounts {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("WriteCounts")
            .field("written", &self.written().count())
            .field("max", &self.max)
            .finish()
    }
}
