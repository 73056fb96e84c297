//! Measures instructions and stack.

use core::hint::black_box;

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use cortex_m_rt::STACK_PAINT_VALUE;

use crate::host;

/// SysTick counts down from here, and is 24 bits wide.
const RELOAD: u32 = 0x00FF_FFFF;

/// Counts SysTick ticks. QEMU's `-icount` makes each tick a fixed number of instructions.
pub struct Stopwatch(SYST);

impl Stopwatch {
    /// Takes SysTick, which can be done once.
    pub fn take() -> Self {
        let mut systick = cortex_m::Peripherals::take()
            .unwrap_or_else(|| host::fail())
            .SYST;
        systick.set_clock_source(SystClkSource::Core);
        systick.set_reload(RELOAD);
        systick.enable_counter();
        Self(systick)
    }

    /// The ticks that `work` takes.
    pub fn ticks(&mut self, work: impl FnOnce()) -> u32 {
        // Restarting the timer makes the rounding independent of what ran before.
        self.0.clear_current();
        while SYST::get_current() == 0 {}
        let start = span_begins();
        work();
        let end = span_ends();
        if self.0.has_wrapped() {
            host::fail();
        }
        start - end
    }
}

// The profiler finds the measured code between these two symbols. The different constants
// keep the compiler from merging them.

#[inline(never)]
fn span_begins() -> u32 {
    black_box(0);
    SYST::get_current()
}

#[inline(never)]
fn span_ends() -> u32 {
    let now = SYST::get_current();
    black_box(1);
    now
}

/// Ends a program whose RAM is measured.
pub fn report_stack_and_finish() -> ! {
    host::report(&["stack"], peak_stack());
    host::finish()
}

/// The most stack used since reset, in bytes: how far down the start-up paint is gone.
#[expect(
    unsafe_code,
    reason = "the stack is known only by the linker's symbols"
)]
fn peak_stack() -> u32 {
    unsafe extern "C" {
        static _stack_end: u32;
        static _stack_start: u32;
    }
    let top = &raw const _stack_start;
    let mut word = &raw const _stack_end;
    // SAFETY: the words from `_stack_end` up to `_stack_start` are RAM, painted at reset.
    while word < top && unsafe { word.read_volatile() } == STACK_PAINT_VALUE {
        word = word.wrapping_add(1);
    }
    (top.addr() - word.addr()) as u32
}
