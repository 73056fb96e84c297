//! What each module's specification says.

use crate::small_lcd::{Limits, Look};
use embedded_graphics_core::{geometry::Size, pixelcolor::Rgb888};

/// A character module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Module {
    /// Crystal Clear C216x21: 16x2, NT7605.
    C216x21,
    /// Crystal Clear C220x04: 20x2, NT7605.
    C220x04,
    /// Tri-T TMBC08265: 8x2, taken to behave as an HD44780.
    Tmbc08265,
}

/// The data lines that reach the host.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Wiring {
    /// DB4-DB7. The others float high.
    FourBit,
    /// DB0-DB7.
    EightBit,
}

/// Execution times in microseconds, at the oscillator's nominal frequency.
pub(super) struct Execution {
    pub(super) nominal_khz: u32,
    pub(super) clear: u64,
    pub(super) instruction: u64,
    pub(super) data: u64,
    pub(super) status: u64,
}

impl Module {
    pub(super) fn is_nt7605(self) -> bool {
        self != Self::Tmbc08265
    }

    pub(super) fn columns(self) -> usize {
        match self {
            Self::C216x21 => 16,
            Self::C220x04 => 20,
            Self::Tmbc08265 => 8,
        }
    }

    pub(super) fn execution(self) -> Execution {
        let (nominal_khz, clear, instruction, data, status) = if self.is_nt7605() {
            (250, 1640, 40, 40, 40)
        } else {
            (270, 1530, 39, 43, 0)
        };
        Execution {
            nominal_khz,
            clear,
            instruction,
            data,
            status,
        }
    }

    pub(super) fn limits(self, wiring: Wiring) -> Limits {
        let pick = |crystal_clear, tri_t| {
            if self.is_nt7605() {
                crystal_clear
            } else {
                tri_t
            }
        };
        Limits {
            cycle: 500,
            write_strobe: pick(300, 230),
            read_strobe: pick(300, 230),
            idle: pick(0, 230),
            address_setup: pick(if wiring == Wiring::FourBit { 100 } else { 60 }, 40),
            address_hold: 10,
            data_setup: pick(150, 80),
            data_hold: 10,
            read_access: pick(190, 120),
            bus_release: pick(20, 5),
        }
    }

    /// The sizes are the specification's. The colors are only typical of such modules.
    pub(super) fn look(self) -> Look {
        let (outline, view, dot_pitch) = match self {
            Self::C216x21 => ((686, 277), (610, 157), (6, 7)),
            Self::C220x04 => ((695, 251), (610, 151), (5, 7)),
            Self::Tmbc08265 => ((580, 320), (350, 150), (5, 6)),
        };
        let (carrier, glass) = if self.is_nt7605() {
            (Rgb888::new(0x8C, 0x96, 0x98), Rgb888::new(0xB4, 0xC0, 0xAA))
        } else {
            (Rgb888::new(0x14, 0x5A, 0x38), Rgb888::new(0xA6, 0xCE, 0x3C))
        };
        Look {
            outline: outline.into(),
            view: view.into(),
            dot_pitch: dot_pitch.into(),
            cell: Size::new(5, 8),
            carrier,
            glass,
        }
    }
}
