//! Strobes a GPIO bus at each clock rate, for the runner to count the pulses in QEMU's log.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::digital::{ErrorType, OutputPin};
use harness::fast_buses::WholePort;
use harness::mock::DC;
use ssd2119::bus::{Parallel8080, ParallelBus};

/// Neither machine has a device here, so QEMU logs each store.
const LOGGED: *mut u32 = 0x4001_0000 as _;

/// 0 and 1 are the strobe's levels. Any other value is the clock, in MHz, of what follows.
#[expect(unsafe_code, reason = "this stands in for a memory-mapped register")]
#[inline(always)]
fn log(value: u32) {
    // SAFETY: the address is outside all memory.
    unsafe { LOGGED.write_volatile(value) }
}

struct Wr;

impl ErrorType for Wr {
    type Error = Infallible;
}

impl OutputPin for Wr {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        log(0);
        Ok(())
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        log(1);
        Ok(())
    }
}

/// A whole port is the fastest of the buses, and a fill its tightest loop.
#[inline(never)]
fn strobe<const MHZ: u32>() {
    log(MHZ);
    let mut bus = Parallel8080::new(WholePort::<u16>::default(), DC, Wr).with_core_mhz::<MHZ>();
    let sent = bus
        .select()
        .and_then(|()| bus.write_command(0x22))
        .and_then(|()| (0..4).try_for_each(|word| bus.write_data(word)))
        .and_then(|()| bus.repeat_data(0, black_box(19)));
    sent.unwrap_or_else(|_| harness::host::fail());
}

#[cortex_m_rt::entry]
fn main() -> ! {
    strobe::<25>();
    strobe::<48>();
    strobe::<125>();
    strobe::<168>();
    strobe::<480>();
    harness::host::finish()
}
