//! The pins between a timed program and its runner. Jumpers and a scope would serve as well.

#![no_std]

use embassy_rp::Peri;
use embassy_rp::gpio::{AnyPin, Input, Level, Output, Pull};
use panic_halt as _;
use ssd2119_scenes::whole_frames::{CASES, Case};

pub struct Probes {
    /// GP8, high for each update.
    pub marker: Output<'static>,
    /// GP9 to GP14 give its number, lowest bit first.
    pub case: &'static Case,
    /// GP15, whose rise asks for a full repaint.
    pub repaint: Input<'static>,
}

impl Probes {
    pub fn new([marker, number @ .., repaint]: [Peri<'static, AnyPin>; 8]) -> Self {
        let bits = number.map(|pin| Input::new(pin, Pull::Down));
        let number = bits
            .iter()
            .rfold(0, |high, bit| 2 * high + usize::from(bit.is_high()));
        Self {
            marker: Output::new(marker, Level::Low),
            case: &CASES[number],
            repaint: Input::new(repaint, Pull::Down),
        }
    }
}
