//! The host's side of the RGB pins.

use super::Ssd2119Model;

/// An edge of DOTCLK.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Edge {
    /// Low to high.
    Rising,
    /// High to low.
    Falling,
}

/// The electrical levels on the RGB pins during one dot clock; `true` is high.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RgbLevels {
    /// HSYNC.
    pub hsync: bool,
    /// VSYNC.
    pub vsync: bool,
    /// DEN, which must be high in sync mode.
    pub den: bool,
    /// The data pins in use, with the lowest in bit 0.
    pub data: u32,
}

/// The RGB pins, as an LCD controller or a PIO program drives them.
///
/// In sync mode, the dot clock on which HSYNC becomes active is clock 0 and the first
/// pixel is at clock R16 + 1. The line in which VSYNC becomes active is line 0 and the
/// first row is line R17\[7:0\] + 1. In DEN mode, pixels fill the window from its top
/// left, starting when R22 is selected.
///
/// When DOTCLK is the scan clock, the glass stays blank until the tenth frame starts.
#[derive(Clone, Debug)]
pub struct RgbPort {
    pub(super) model: Ssd2119Model,
    pub(super) dot_clock: DotClock,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct DotClock {
    pub(super) hz: u32,
    pub(super) stable_on: Edge,
}

impl RgbPort {
    /// One whole cycle of DOTCLK with these levels.
    pub fn tick(&mut self, levels: RgbLevels) {
        self.model.board().chip.dot_clock(self.dot_clock, levels);
    }
}
