//! `list-app` in the theme that takes the least flash.

#![no_std]
#![no_main]

use harness::{host, meter, replay::Replay};
use ssd2119_scenes::product::Theme;

#[cortex_m_rt::entry]
fn main() -> ! {
    match ssd2119_scenes::product::list_app(&Replay::open(), Theme::LIGHT) {
        Ok(_) => meter::report_stack_and_finish(),
        Err(_) => host::fail(),
    }
}
