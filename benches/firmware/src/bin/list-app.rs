//! A title, a list and two buttons, with both drivers, repeating the desktop's run.

#![no_std]
#![no_main]

use harness::{host, meter, replay::Replay};
use ssd2119_scenes::product::Theme;

#[cortex_m_rt::entry]
fn main() -> ! {
    match ssd2119_scenes::product::list_app(&Replay::open(), Theme::DAY) {
        Ok(_) => meter::report_stack_and_finish(),
        Err(_) => host::fail(),
    }
}
