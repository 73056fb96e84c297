//! A pin-level model of three HD44780-family character modules. Start at [`Nt7605Model`].

mod chip;
mod controller;
mod findings;
mod module;
mod rom;

pub use findings::{Fault, FaultKind, Warning, WarningKind};
pub use module::{Module, Wiring};

use crate::{
    Clock, LcdPin, Picture,
    small_lcd::{Board, Line, dot_picture, shared_calls},
};
use chip::Chip;
use controller::RING;
use embedded_graphics_core::geometry::Size;
use std::{cell::RefCell, rc::Rc};

/// How long a blinking cell is dark, and then how long it is not.
const BLINK_MS: u32 = 410;
const FULL_ROW: u8 = 0x1F;

/// A character module, just powered up, with every control line low.
///
/// It hands out embedded-hal pins for the code under test, checks the time between their edges,
/// and shows what that code did. Clones are handles to the same module.
///
/// ```
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
/// use ssd2119_simulator::character_lcd::{FaultKind, Module, Wiring};
/// use ssd2119_simulator::{BusError, Nt7605Model};
///
/// let model = Nt7605Model::new(Module::C216x21, Wiring::FourBit);
/// model.clock().delay_ms(50);
///
/// // A pulse with no width.
/// let mut enable = model.enable_pin();
/// enable.set_high()?;
/// enable.set_low()?;
/// assert_eq!(model.faults()[0].kind, FaultKind::BusTiming);
/// # Ok::<(), BusError>(())
/// ```
#[derive(Clone)]
pub struct Nt7605Model(Rc<RefCell<Board<Chip>>>);

impl Nt7605Model {
    /// A module with a clock of its own.
    pub fn new(module: Module, wiring: Wiring) -> Self {
        Self::with_clock(module, wiring, Clock::new())
    }

    /// A module on a clock shared with other models.
    pub fn with_clock(module: Module, wiring: Wiring, clock: Clock) -> Self {
        Self(Board::shared(
            Chip::new(module, wiring, clock.clone()),
            clock,
        ))
    }

    /// RS.
    pub fn rs_pin(&self) -> LcdPin {
        self.pin(Line::Select)
    }

    /// R/W. Left alone, it is tied low.
    pub fn rw_pin(&self) -> LcdPin {
        self.pin(Line::ReadWrite)
    }

    /// E.
    pub fn enable_pin(&self) -> LcdPin {
        self.pin(Line::Enable)
    }

    /// DB4 to DB7, for a 4-bit bus.
    pub fn nibble_pins(&self) -> [LcdPin; 4] {
        let [_, _, _, _, upper @ ..] = self.data_pins();
        upper
    }

    /// Changes the oscillator, and with it every execution time. It is nominally 250 kHz, or
    /// 270 kHz on the TMBC08265. Zero counts as 1.
    pub fn set_oscillator_khz(&self, khz: u32) {
        self.chip().oscillator_khz = khz.max(1);
    }

    /// Sets the order of a 4-bit status read. By default the NT7605 modules send the low nibble
    /// first, and the TMBC08265 the high one.
    pub fn set_status_low_nibble_first(&self, low_first: bool) {
        self.chip().status_low_nibble_first = low_first;
    }

    /// Makes the controller busy until this is undone.
    pub fn set_stuck_busy(&self, stuck: bool) {
        self.chip().stuck_busy = stuck;
    }
}

/// # What the module holds and shows
impl Nt7605Model {
    /// The display RAM: two rows of 40 codes.
    pub fn ram(&self) -> [[u8; 40]; 2] {
        self.chip().controller.cells
    }

    /// The glyph RAM: eight slots of eight rows.
    pub fn glyphs(&self) -> [[u8; 8]; 8] {
        self.chip().controller.glyphs
    }

    /// The column and row of display RAM at the address counter, unless it points elsewhere.
    pub fn cursor(&self) -> Option<(usize, usize)> {
        self.chip().controller.cursor()
    }

    /// The text on the glass, decoded from RAM by ROM A00. Custom glyphs are `₀` to `₇`, and a
    /// display that is off is all spaces.
    pub fn rows(&self) -> [String; 2] {
        let controller = &self.chip().controller;
        controller.cells.map(|mut codes| {
            codes.rotate_left(controller.first_visible);
            if !controller.display_on {
                codes.fill(b' ');
            }
            rom::decode(&codes[..controller.module.columns()])
        })
    }

    /// The dots as they are now, cursor included: one pixel each, black on white, with no gaps.
    pub fn glass(&self) -> Picture {
        let chip = self.chip();
        let controller = &chip.controller;
        let blink_is_dark = controller.blink && (chip.clock.now_ms() / BLINK_MS).is_multiple_of(2);
        let size = Size::new(5 * controller.module.columns() as u32, 16);
        dot_picture(size, |dot| {
            let (x, y) = (dot.x as usize, dot.y as usize);
            let (column, row, line) = ((x / 5 + controller.first_visible) % RING, y / 8, y % 8);
            let code = controller.cells[row][column];
            let cursor_covers = controller.cursor() == Some((column, row))
                && (blink_is_dark || controller.underline && line == 7);
            let dots = match rom::custom_slot(code) {
                _ if cursor_covers => FULL_ROW,
                Some(slot) => controller.glyphs[slot][line],
                None => rom::glyph(code).rows[line],
            };
            controller.display_on && dots & 0x10 >> (x % 5) != 0
        })
    }

    /// The whole module as it looks, at ten pixels to the millimeter.
    pub fn picture(&self) -> Picture {
        let look = self.chip().controller.module.look();
        look.draw(&self.glass(), 100)
    }
}

shared_calls!(Nt7605Model);
