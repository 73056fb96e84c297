//! Talks to the runner through semihosting.
//!
//! Nothing here uses `core::fmt`, which would add to the flash that is being measured.

use core::panic::PanicInfo;

use cortex_m_rt::{ExceptionFrame, exception};
use semihosting::experimental::env::args;
use semihosting::sys::arm_compat::{ExitReason, sys_exit, sys_writec};

/// Sends one line: the parts of a name, each followed by a space, then a value in hex.
#[inline(never)]
pub fn report(name: &[&str], value: u32) {
    for part in name {
        part.bytes().for_each(sys_writec);
        sys_writec(b' ');
    }
    for nibble in (0..8).rev() {
        sys_writec(b"0123456789abcdef"[(value >> (4 * nibble)) as usize & 0xF]);
    }
    sys_writec(b'\n');
}

/// Whether the runner wants this measurement. Each word of its command line, after the
/// program's name, must be a part of the measurement's name.
pub fn wants(name: &[&str]) -> bool {
    let words = args::<64>().unwrap_or_else(|_| fail());
    (&words)
        .skip(1)
        .all(|word| word.is_ok_and(|word| name.contains(&word)))
}

/// Ends the emulation with success.
pub fn finish() -> ! {
    exit(ExitReason::ADP_Stopped_ApplicationExit)
}

/// Ends the emulation with an error.
pub fn fail() -> ! {
    exit(ExitReason::ADP_Stopped_RunTimeErrorUnknown)
}

fn exit(reason: ExitReason) -> ! {
    loop {
        sys_exit(reason);
    }
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    fail()
}

#[allow(unsafe_code, reason = "cortex-m-rt requires it of a fault handler")]
#[exception]
unsafe fn HardFault(_: &ExceptionFrame) -> ! {
    fail()
}
