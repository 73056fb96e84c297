//! A pin-level model of the Optrex F-51320 128x64 module. Start at [`Sed1565Model`].

mod chip;
mod controller;
mod drive;
mod findings;

pub use findings::{Fault, FaultKind, Warning, WarningKind};

use crate::{
    Clock, LcdPin, Picture,
    small_lcd::{Board, Findings, Line, Look, dot_picture, shared_calls},
};
use chip::Chip;
use embedded_graphics_core::{geometry::Size, pixelcolor::Rgb888};
use std::{cell::RefCell, rc::Rc};

const DOTS: Size = Size::new(128, 64);

const LOOK: Look = Look {
    outline: Size::new(897, 498),
    view: Size::new(668, 355),
    dot_pitch: Size::new(5, 5),
    cell: DOTS,
    carrier: Rgb888::new(0xD8, 0xD6, 0xCC),
    glass: Rgb888::new(0xB2, 0xCC, 0x4A),
};

/// The bus that the C86 pin selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Protocol {
    /// C86 low: /WR and /RD, which start high.
    Intel8080,
    /// C86 high: R/W and E, which start low.
    Motorola6800,
}

/// VDD, which sets the bus timing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Supply {
    /// 2.8-3.2 V, with the slower timing.
    ThreeVolts,
    /// 4.5-5.5 V.
    FiveVolts,
}

/// An F-51320 on its internal supplies, just powered up with /RES low and noise in RAM.
///
/// It hands out embedded-hal pins for the code under test, checks the time between their edges and
/// the power sequences, and shows what that code did. Clones are handles to the same module.
///
/// ```
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
/// use ssd2119_simulator::graphic_lcd::{FaultKind, Protocol, Supply};
/// use ssd2119_simulator::{BusError, Sed1565Model};
///
/// let model = Sed1565Model::new(Protocol::Intel8080, Supply::FiveVolts);
///
/// // A write, with /RES still low.
/// let mut wr = model.wr_pin();
/// wr.set_low()?;
/// model.clock().delay_ns(100);
/// wr.set_high()?;
/// assert_eq!(model.faults()[0].kind, FaultKind::NotReady);
/// # Ok::<(), BusError>(())
/// ```
#[derive(Clone)]
pub struct Sed1565Model(Rc<RefCell<Board<Chip>>>);

impl Sed1565Model {
    /// A module with a clock of its own.
    pub fn new(protocol: Protocol, supply: Supply) -> Self {
        Self::with_clock(protocol, supply, Clock::new())
    }

    /// A module on a clock shared with other models.
    pub fn with_clock(protocol: Protocol, supply: Supply, clock: Clock) -> Self {
        Self(Board::shared(
            Chip::new(protocol, supply, clock.clone()),
            clock,
        ))
    }

    /// Pin 2, /CS1. Left alone, it is tied low.
    pub fn cs_pin(&self) -> LcdPin {
        self.pin(Line::ChipSelect)
    }

    /// Pin 3, /RES.
    pub fn reset_pin(&self) -> LcdPin {
        self.pin(Line::Reset)
    }

    /// Pin 4, A0.
    pub fn a0_pin(&self) -> LcdPin {
        self.pin(Line::Select)
    }

    /// Pin 5: /WR on 8080, and R/W on 6800.
    pub fn wr_pin(&self) -> LcdPin {
        self.pin(Line::ReadWrite)
    }

    /// Pin 6: /RD on 8080, and E on 6800.
    pub fn rd_pin(&self) -> LcdPin {
        self.pin(Line::Enable)
    }

    /// Cuts VDD, checking that it was safe to, and applies it again. The chip then needs a reset.
    pub fn cycle_power(&self) {
        self.chip().cycle_power();
    }

    /// Resets the registers behind the host's back, as a discharge may. RAM is kept.
    pub fn inject_reset(&self) {
        self.chip().controller.reset();
    }

    /// Executes a command that the host did not send, as noise may. It draws no report.
    pub fn inject_command(&self, byte: u8) {
        self.chip()
            .controller
            .command(byte, &mut Findings::default());
    }

    /// Fills RAM with noise.
    pub fn inject_ram_noise(&self, seed: u64) {
        self.chip().controller.scramble_ram(seed);
    }
}

/// # What the module holds and shows
impl Sed1565Model {
    /// The RAM, by page and segment output. The glass shows segments 131 down to 4.
    pub fn ram(&self) -> [[u8; 132]; 9] {
        self.chip().controller.ram
    }

    /// Whether the chip is in power save.
    pub fn in_power_save(&self) -> bool {
        self.chip().controller.drive.in_power_save()
    }

    /// The estimated LCD voltage, VDD - V5, or 0 while the panel has no power.
    pub fn lcd_millivolts(&self) -> u32 {
        self.chip().controller.drive.millivolts()
    }

    /// The 128x64 dots of the upright glass: one pixel each, black on white.
    pub fn glass(&self) -> Picture {
        let controller = &self.chip().controller;
        dot_picture(DOTS, |dot| {
            controller.is_dark(dot.x as usize, dot.y as usize)
        })
    }

    /// The whole module as it looks, at ten pixels to the millimeter. Dots fade with the voltage.
    pub fn picture(&self) -> Picture {
        const INVISIBLE_MV: u32 = 7_200;
        const MV_PER_PERCENT: u32 = 20;
        let ink_percent = self.lcd_millivolts().saturating_sub(INVISIBLE_MV) / MV_PER_PERCENT;
        LOOK.draw(&self.glass(), ink_percent.min(100) as u8)
    }
}

shared_calls!(Sed1565Model);
