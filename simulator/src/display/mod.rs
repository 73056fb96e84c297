//! A register-level model of the SSD2119 and its glass. Start at [`Ssd2119Model`].

mod board;
mod chip;
mod counter;
mod findings;
mod format;
mod inspect;
mod parallel;
mod pin;
mod port;
mod power;
mod ram;
mod registers;
mod rgb_input;
mod rgb_port;
mod scan;
mod spi;
mod traffic;
mod voltages;
mod wiring;
mod wsync;

pub use findings::{Fault, FaultKind, Warning, WarningKind};
pub use pin::Pin;
pub use port::Port;
pub use power::PowerState;
pub use rgb_port::{Edge, RgbLevels, RgbPort};
pub use spi::{Spi, SpiBus, SpiWord};
pub use traffic::{Traffic, WriteCounts};
pub use voltages::Voltages;

use crate::{Bus, Clock, trace::Event};
use board::{Board, Failure};
use std::{
    cell::{RefCell, RefMut},
    fmt,
    rc::Rc,
};

/// An SSD2119 with its glass, just powered up: asleep, with noise in RAM.
///
/// It hands out embedded-hal buses and pins for the code under test, and shows what that
/// code did. Clones are handles to the same chip.
///
/// ```
/// use embedded_hal::{digital::OutputPin, spi::SpiDevice};
/// use ssd2119_simulator::{Bus, BusError, Ssd2119Model, display::FaultKind};
///
/// let model = Ssd2119Model::new(Bus::Spi4);
/// let (mut spi, mut dc) = (model.spi(), model.dc_pin());
/// model.pulse_reset();
///
/// // A pixel, with the chip still asleep.
/// dc.set_low()?;
/// spi.write(&[0x22])?;
/// dc.set_high()?;
/// spi.write(&[0xF8, 0x00])?;
///
/// assert_eq!(model.faults()[0].kind, FaultKind::AccessWhileAsleep);
/// assert_eq!(model.traffic().words, 3);
/// # Ok::<(), BusError>(())
/// ```
#[derive(Clone)]
pub struct Ssd2119Model(board::Shared);

impl Ssd2119Model {
    /// A chip strapped for `bus`, with a clock of its own.
    pub fn new(bus: Bus) -> Self {
        Self::with_clock(bus, Clock::new())
    }

    /// A chip strapped for `bus`, on a clock shared with other models.
    pub fn with_clock(bus: Bus, clock: Clock) -> Self {
        Self(Rc::new(RefCell::new(Board::new(bus, clock))))
    }

    /// The bus that the straps select.
    pub fn bus(&self) -> Bus {
        self.board().chip.bus
    }

    /// The model's clock, which is also the `DelayNs` to give to the code under test.
    pub fn clock(&self) -> Clock {
        self.board().chip.clock.clone()
    }

    /// Gives the chip a proper reset pulse, as a board's own reset circuit does.
    pub fn pulse_reset(&self) {
        self.board().pulse_reset();
    }

    /// Resets the chip behind the host's back, as a brown-out or a discharge does.
    ///
    /// Registers return to their reset values, and RAM to noise.
    pub fn inject_reset(&self) {
        let mut board = self.board();
        board.chip.reset();
        board.record(Event::Reset);
    }

    /// How many operations the host has tried, failed ones included.
    ///
    /// An operation is an `SpiDevice` transaction, a call on an [`SpiBus`] or a [`Port`],
    /// or setting, reading or awaiting a pin.
    pub fn operations(&self) -> u64 {
        self.board().operations
    }

    /// Lets `skipped` operations succeed, then fails one, with no effect on the chip.
    pub fn fail_operation(&self, skipped: u64) {
        self.fail_operation_after(skipped, 0);
    }

    /// Like [`fail_operation`](Self::fail_operation), but up to `words` words go out first.
    ///
    /// A pin or port operation counts as one word: it takes effect, and reports an error.
    pub fn fail_operation_after(&self, skipped: u64, words: usize) {
        let mut board = self.board();
        board.failure = Some(Failure {
            operation: board.operations.saturating_add(skipped),
            words,
        });
    }

    /// Withdraws an injected failure, and says whether one was still to come.
    pub fn cancel_failure(&self) -> bool {
        self.board().failure.take().is_some()
    }

    pub(crate) fn play(&self, event: &Event, line: Option<usize>) {
        self.board().play(event, line);
    }

    pub(crate) fn end_trace(&self, last_word_line: Option<usize>) {
        self.board().end_trace(last_word_line);
    }

    #[inline]
    fn board(&self) -> RefMut<'_, Board> {
        self.0.borrow_mut()
    }
}

impl fmt::Debug for Ssd2119Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ssd2119Model")
            .field("bus", &self.bus())
            .field("power_state", &self.power_state())
            .finish_non_exhaustive()
    }
}
