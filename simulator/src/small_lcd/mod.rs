//! What the character and graphic LCD models share: pins, bus timing and the look of the glass.

mod look;
mod pin;
mod port;

pub(crate) use look::{Look, dot_picture};
pub use pin::LcdPin;
pub(crate) use pin::{Board, Line, Wired};
pub use port::LcdWrite;
pub(crate) use port::{Cycle, Limits, Port};

use crate::report::Log;

/// A model's faults and warnings.
pub(crate) struct Findings<F, W> {
    pub(crate) faults: Log<F>,
    pub(crate) warnings: Log<W>,
}

impl<F, W> Default for Findings<F, W> {
    fn default() -> Self {
        Self {
            faults: Log::default(),
            warnings: Log::default(),
        }
    }
}

/// The calls that are the same on both models, each a wrapper of `Rc<RefCell<Board<Chip>>>`.
macro_rules! shared_calls {
    ($model:ident) => {
        /// # Data pins, time, reports and failures
        impl $model {
            /// The eight data lines, least significant first.
            pub fn data_pins(&self) -> [crate::LcdPin; 8] {
                std::array::from_fn(|bit| self.pin(crate::small_lcd::Line::Data(bit as u8)))
            }

            /// The model's clock, which is also the `DelayNs` to give to the code under test.
            pub fn clock(&self) -> crate::Clock {
                self.0.borrow().clock.clone()
            }

            /// Makes each pin operation take time. By default it takes none, as on an MCU of
            /// unlimited speed, so only the host's delays can meet the bus timing.
            pub fn set_pin_time(&self, time: std::time::Duration) {
                self.0.borrow_mut().pin_time = time;
            }

            /// The rules that the host has broken.
            pub fn faults(&self) -> Vec<Fault> {
                self.0.borrow().chip.findings.faults.to_vec()
            }

            /// What the host did that is doubtful.
            pub fn warnings(&self) -> Vec<Warning> {
                self.0.borrow().chip.findings.warnings.to_vec()
            }

            /// Forgets the faults and warnings so far.
            pub fn clear_reports(&self) {
                self.chip().findings = Default::default();
            }

            /// The write cycles since the last call, or the last 65,536 of them, as seen on the
            /// wired data lines.
            pub fn take_writes(&self) -> Vec<crate::LcdWrite> {
                self.0.borrow_mut().chip.port.take_writes()
            }

            /// How many times the host has tried to set or read a pin.
            pub fn operations(&self) -> u64 {
                self.0.borrow().operations
            }

            /// Lets `skipped` operations succeed, then fails one, with no effect on the chip.
            pub fn fail_operation(&self, skipped: u64) {
                self.0.borrow_mut().plan_failure(skipped, false);
            }

            /// Like [`fail_operation`](Self::fail_operation), but the pin takes its new level
            /// before the error is reported.
            pub fn fail_operation_late(&self, skipped: u64) {
                self.0.borrow_mut().plan_failure(skipped, true);
            }

            /// Withdraws an injected failure, and says whether one was still to come.
            pub fn cancel_failure(&self) -> bool {
                self.0.borrow_mut().cancel_failure()
            }

            fn pin(&self, line: crate::small_lcd::Line) -> crate::LcdPin {
                crate::LcdPin::new(self.0.clone(), line)
            }

            fn chip(&self) -> std::cell::RefMut<'_, Chip> {
                std::cell::RefMut::map(self.0.borrow_mut(), |board| &mut board.chip)
            }
        }

        impl std::fmt::Debug for $model {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($model)).finish_non_exhaustive()
            }
        }
    };
}
pub(crate) use shared_calls;
