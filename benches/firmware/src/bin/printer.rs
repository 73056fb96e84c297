//! The printer, with both drivers, repeating the desktop's run.

#![no_std]
#![no_main]

use harness::{host, meter, replay::Replay};

#[cortex_m_rt::entry]
fn main() -> ! {
    match ssd2119_scenes::product::printer(&Replay::open()) {
        Ok(_) => meter::report_stack_and_finish(),
        Err(_) => host::fail(),
    }
}
