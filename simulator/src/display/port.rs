//! The bus one word at a time.

use super::Ssd2119Model;
use super::board::Board;
use super::findings::FaultKind;
use crate::{BusError, trace::Word};

/// The bus one word at a time, as a memory-mapped controller or a whole GPIO port drives it.
///
/// A word holds the pins in use, with the lowest in bit 0. Writes work on every bus,
/// and on SPI carry eight bits. While a [`cs_pin`](Ssd2119Model::cs_pin) is high the
/// chip ignores the port.
///
/// Every method is one operation, and fails only with [`BusError::Injected`].
#[derive(Clone, Debug)]
pub struct Port(pub(super) Ssd2119Model);

impl Port {
    /// One write cycle with D/C low.
    ///
    /// # Errors
    ///
    /// If a failure was injected.
    pub fn write_command(&mut self, word: u32) -> Result<(), BusError> {
        self.write(false, word)
    }

    /// One write cycle with D/C high.
    ///
    /// # Errors
    ///
    /// If a failure was injected.
    pub fn write_data(&mut self, word: u32) -> Result<(), BusError> {
        self.write(true, word)
    }

    /// One read cycle with D/C high.
    ///
    /// # Errors
    ///
    /// If a failure was injected.
    pub fn read_data(&mut self) -> Result<u32, BusError> {
        self.0.board().operate(|board| {
            if !board.chip.bus.is_parallel() {
                board.serial_read();
                return 0;
            }
            if board.selected { board.read(true) } else { 0 }
        })
    }

    /// Sets all data pins at once, with no strobe: the host works the strobe [`Pin`](super::Pin)s.
    ///
    /// # Errors
    ///
    /// If a failure was injected.
    pub fn set_data_pins(&mut self, word: u32) -> Result<(), BusError> {
        self.0.board().operate(|board| {
            board.spend_pin_time();
            let word = board.fit(word);
            board.set_data(word);
        })
    }

    /// Samples all data pins at once, with no strobe.
    ///
    /// # Errors
    ///
    /// If a failure was injected.
    pub fn data_pins(&mut self) -> Result<u32, BusError> {
        self.0.board().operate(|board| {
            board.spend_pin_time();
            board.sample_data()
        })
    }

    fn write(&mut self, is_data: bool, word: u32) -> Result<(), BusError> {
        self.0.board().operate(|board| {
            if board.selected {
                let word = board.fit(word);
                board.deliver(Word::new(is_data, word));
            }
        })
    }
}

impl Board {
    #[inline]
    fn fit(&mut self, word: u32) -> u32 {
        let bus = self.chip.bus.control();
        if word > bus.mask() {
            self.chip.findings.fault(
                FaultKind::WrongInterface,
                format_args!(
                    "the word {word:X} does not fit the {} bits of {bus}",
                    bus.width()
                ),
            );
        }
        word & bus.mask()
    }
}
