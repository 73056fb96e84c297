//! The WSYNC pin.

use crate::host::{Host, lit, poll_times};
use embedded_hal::digital::InputPin;
use embedded_hal_async::digital::Wait;
use ssd2119_simulator::{Bus, display::FaultKind};

#[test]
fn it_floats_until_enabled() {
    let model = lit(Bus::Spi4);
    model.wsync_pin().is_high().unwrap();
    assert_eq!(model.fault_kinds(), [FaultKind::FloatingPin]);
}

#[test]
fn it_is_high_for_the_six_blank_lines_of_each_frame() {
    let model = lit(Bus::Spi4);
    model.set(&[(0x02, 0x0E00)]);
    let mut pin = model.wsync_pin();
    poll_times(2, pin.wait_for_rising_edge()).unwrap().unwrap();
    let start = model.clock().now();
    let high_reads = (0..1000).take_while(|_| pin.is_high().unwrap()).count();
    poll_times(2, pin.wait_for_high()).unwrap().unwrap();
    // A line is 24 clocks at 380 kHz, and a frame 246 lines.
    assert_eq!(
        (high_reads, (model.clock().now() - start).as_micros()),
        (378, 15_536)
    );
    model.assert_clean();
}

#[test]
fn line_mode_adds_a_pulse_for_each_line() {
    let model = lit(Bus::Spi4);
    model.set(&[(0x02, 0x0F00)]);
    let mut pin = model.wsync_pin();
    let mut next_fall = || {
        poll_times(2, pin.wait_for_falling_edge())
            .map(|_| model.clock().now())
            .unwrap()
    };
    let first = next_fall();
    assert_eq!((next_fall() - first).as_micros(), 63);
}

#[test]
fn it_is_still_while_the_chip_sleeps() {
    let model = lit(Bus::Spi4);
    model.set(&[(0x02, 0x0E00), (0x10, 0x0001)]);
    assert_eq!(poll_times(100, model.wsync_pin().wait_for_any_edge()), None);
}
