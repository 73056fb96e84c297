//! The 8080 and 6800 buses, pin by pin.

use crate::host::{Host, black, lit};
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
};
use ssd2119_simulator::{
    Bus, Ssd2119Model,
    display::{FaultKind, Pin},
};
use std::time::Duration;

fn pulse(model: &Ssd2119Model, mut pin: Pin, active: bool, [active_ns, idle_ns]: [u32; 2]) {
    pin.set_state(active.into()).unwrap();
    model.clock().delay_ns(active_ns);
    pin.set_state((!active).into()).unwrap();
    model.clock().delay_ns(idle_ns);
}

fn sample(model: &Ssd2119Model) -> u32 {
    (0..)
        .zip(model.data_pins::<16>())
        .map(|(bit, mut pin)| u32::from(pin.is_high().unwrap()) << bit)
        .sum()
}

#[test]
fn a_word_is_taken_as_the_strobe_ends() {
    for bus in [Bus::I8080x16, Bus::M6800x16] {
        let model = lit(bus);
        model.draw(0, 0, &[]);
        model.mark();
        let active = bus == Bus::M6800x16;
        let mut strobe = if active {
            model.enable_pin()
        } else {
            model.wr_pin()
        };
        model.rw_pin().set_state((!active).into()).unwrap();

        strobe.set_state(active.into()).unwrap();
        model
            .data_pins::<5>()
            .iter_mut()
            .for_each(|pin| pin.set_high().unwrap());
        assert_eq!(model.traffic().words, 0);
        strobe.set_state((!active).into()).unwrap();
        pulse(&model, strobe.clone(), active, [0, 0]);
        assert_eq!([model.at(0, 0), model.at(1, 0)], [Rgb888::BLUE; 2]);

        let _deselected = model.cs_pin();
        pulse(&model, strobe, active, [0, 0]);
        assert_eq!(
            (model.traffic().words, model.traffic().data_pin_writes),
            (2, 5)
        );
        model.assert_clean();
    }
}

#[test]
fn the_data_pins_show_the_device_code_during_a_read() {
    for (bus, active) in [(Bus::I8080x16, false), (Bus::M6800x16, true)] {
        let model = lit(bus);
        model.index(0x00);
        model.rd_pin().set_state(active.into()).unwrap();
        assert_eq!(
            (sample(&model), model.port().data_pins()),
            (0x9919, Ok(0x9919))
        );
        model.rd_pin().set_state((!active).into()).unwrap();
        assert_eq!(sample(&model), 0);
        model.assert_clean();
    }
    let model = lit(Bus::I8080x8);
    model.index(0x00);
    assert_eq!(
        [model.port().read_data(), model.port().read_data()],
        [Ok(0x99); 2]
    );
}

#[test]
fn a_pixel_reads_back_once_after_a_dummy() {
    let model = black();
    model.draw(3, 4, &[0x1234]);
    model.draw(3, 4, &[]);
    assert_ne!(model.port().read_data(), Ok(0x1234));
    assert_eq!(model.port().read_data(), Ok(0x1234));
    model.assert_clean();
    model.port().read_data().unwrap();
    assert_eq!(model.fault_kinds(), [FaultKind::CounterNotSet]);
}

#[test]
fn other_reads_are_undefined() {
    let reads = [
        (Bus::I8080x16, 0x6830, 0x11),
        (Bus::I8080x16, 0x4070, 0x22),
        (Bus::I8080x8, 0x6830, 0x22),
        (Bus::I8080x9, 0x4030, 0x00),
    ];
    for (bus, entry_mode, index) in reads {
        let model = lit(bus);
        model.set(&[(0x11, entry_mode), (0x4E, 0), (0x4F, 0)]);
        model.index(index);
        model.port().read_data().unwrap();
        assert_eq!(
            model.fault_kinds(),
            [FaultKind::UndefinedRead],
            "{bus} R{index:02X}"
        );
    }
}

#[test]
fn both_strobes_at_once_is_contention() {
    let model = lit(Bus::I8080x8);
    model.wr_pin().set_low().unwrap();
    model.rd_pin().set_low().unwrap();
    assert_eq!(model.fault_kinds(), [FaultKind::BusContention]);
}

#[test]
fn strobe_times_are_checked_at_their_limits() {
    let cases = [
        (0x22, [40, 35], true),
        (0x22, [50, 25], true),
        (0x22, [39, 99], false),
        (0x22, [99, 24], false),
        (0x22, [40, 34], false),
        (0x00, [500, 500], true),
        (0x00, [499, 999], false),
        (0x00, [999, 499], false),
    ];
    for (index, times, is_legal) in cases {
        let model = lit(Bus::I8080x16);
        model.draw(0, 0, &[]);
        model.index(index);
        model.check_timing(Duration::ZERO);
        for _ in 0..2 {
            pulse(
                &model,
                if index == 0x22 {
                    model.wr_pin()
                } else {
                    model.rd_pin()
                },
                false,
                times,
            );
        }
        assert_eq!(
            model.fault_kinds().first(),
            (!is_legal).then_some(&FaultKind::StrobeTiming),
            "{times:?}"
        );
    }
}

#[test]
fn setup_hold_and_access_times_are_checked() {
    let model = lit(Bus::I8080x16);
    model.draw(0, 0, &[]);
    model.check_timing(Duration::from_nanos(4));
    model.wr_pin().set_low().unwrap();
    model.clock().delay_ns(40);
    model.port().set_data_pins(1).unwrap();
    model.wr_pin().set_high().unwrap();
    model.port().set_data_pins(2).unwrap();
    model.index(0x00);
    model.rd_pin().set_low().unwrap();
    model.port().data_pins().unwrap();
    let messages: Vec<_> = model
        .faults()
        .into_iter()
        .map(|fault| fault.message)
        .collect();
    assert_eq!(
        messages,
        [
            "the data setup time was 4 ns; it must be at least 5 ns",
            "the data hold time was 4 ns; it must be at least 5 ns",
            "the read access time was 4 ns; it must be at least 250 ns",
        ]
    );
}
