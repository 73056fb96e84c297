//! The host's side of a module's pins, and failing them on request.

use super::Port;
use crate::{BusError, Clock};
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use std::{cell::RefCell, fmt, rc::Rc, time::Duration};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Line {
    /// RS or A0.
    Select,
    /// R/W, which an 8080 bus uses as /WR.
    ReadWrite,
    /// E, which an 8080 bus uses as /RD.
    Enable,
    ChipSelect,
    Reset,
    Data(u8),
}

/// The chip's side of the pins.
pub(crate) trait Wired {
    fn set_line(&mut self, line: Line, high: bool);
    fn port(&mut self) -> &mut Port;
    fn report_timing(&mut self, message: String);
}

struct Failure {
    operation: u64,
    takes_effect: bool,
}

pub(crate) struct Board<C: ?Sized> {
    pub(crate) clock: Clock,
    pub(crate) pin_time: Duration,
    pub(crate) operations: u64,
    failure: Option<Failure>,
    pub(crate) chip: C,
}

impl<C> Board<C> {
    pub(crate) fn shared(chip: C, clock: Clock) -> Rc<RefCell<Self>> {
        Rc::new(RefCell::new(Self {
            clock,
            pin_time: Duration::ZERO,
            operations: 0,
            failure: None,
            chip,
        }))
    }
}

impl<C: Wired + ?Sized> Board<C> {
    pub(crate) fn plan_failure(&mut self, skipped: u64, takes_effect: bool) {
        self.failure = Some(Failure {
            operation: self.operations.saturating_add(skipped),
            takes_effect,
        });
    }

    pub(crate) fn cancel_failure(&mut self) -> bool {
        self.failure.take().is_some()
    }

    fn operate<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> Result<T, BusError> {
        self.clock.advance(self.pin_time);
        let failure = self.failure.take_if(|f| f.operation == self.operations);
        self.operations += 1;
        let outcome = failure
            .as_ref()
            .is_none_or(|f| f.takes_effect)
            .then(|| action(self));
        for message in self.chip.port().take_violations() {
            self.chip.report_timing(message);
        }
        outcome
            .filter(|_| failure.is_none())
            .ok_or(BusError::Injected)
    }
}

/// A pin of an [`Nt7605Model`](crate::Nt7605Model) or [`Sed1565Model`](crate::Sed1565Model), as
/// the host's `OutputPin` and `InputPin`.
///
/// A data pin is open-drain with a pull-up: set it high before a read cycle, and it reads what the
/// chip drives. Any other pin reads the level last set through this handle.
#[derive(Clone)]
pub struct LcdPin {
    board: Rc<RefCell<Board<dyn Wired>>>,
    line: Line,
    set_high: bool,
}

impl LcdPin {
    pub(crate) fn new(board: Rc<RefCell<Board<dyn Wired>>>, line: Line) -> Self {
        Self {
            board,
            line,
            set_high: false,
        }
    }

    fn set(&mut self, high: bool) -> Result<(), BusError> {
        self.board.borrow_mut().operate(|board| {
            self.set_high = high;
            board.chip.set_line(self.line, high);
        })
    }
}

impl fmt::Debug for LcdPin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("LcdPin").field(&self.line).finish()
    }
}

impl ErrorType for LcdPin {
    type Error = BusError;
}

impl OutputPin for LcdPin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set(true)
    }
}

impl InputPin for LcdPin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.board.borrow_mut().operate(|board| match self.line {
            Line::Data(bit) => board.chip.port().sample(bit),
            _ => self.set_high,
        })
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}
