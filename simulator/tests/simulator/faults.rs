//! Each register-level fault and warning, alone.

use crate::host::{Host, black, lit};
use embedded_hal::digital::OutputPin;
use ssd2119_simulator::display::{
    FaultKind::{self, *},
    WarningKind,
};
use ssd2119_simulator::{Bus, Ssd2119Model};
use std::time::Duration;

#[track_caller]
fn assert_fault(bus: Bus, kind: FaultKind, misstep: impl FnOnce(&Ssd2119Model)) {
    let model = lit(bus);
    misstep(&model);
    assert_eq!(
        (model.fault_kinds(), model.warning_kinds()),
        (vec![kind], vec![])
    );
}

#[track_caller]
fn assert_warning(bus: Bus, kind: WarningKind, misstep: impl FnOnce(&Ssd2119Model)) {
    let model = lit(bus);
    misstep(&model);
    assert_eq!(
        (model.fault_kinds(), model.warning_kinds()),
        (vec![], vec![kind])
    );
}

fn pixel_after(writes: &[(u8, u16)]) -> impl FnOnce(&Ssd2119Model) {
    move |model| {
        model.set(writes);
        model.index(0x22);
        model.data(&[0, 0]);
    }
}

#[test]
fn the_counter_must_be_set_last_and_whole() {
    for late in [(0x11, 0x6830), (0x44, 0xEF00), (0x45, 0), (0x46, 0x13F)] {
        assert_fault(
            Bus::Spi4,
            CounterNotSet,
            pixel_after(&[(0x4E, 0), (0x4F, 0), late]),
        );
    }
    for interruption in [(0x4E, 9), (0x4F, 9), (0x0C, 5)] {
        assert_fault(Bus::Spi4, CounterNotSet, |model| {
            model.draw(0, 0, &[0, 0]);
            pixel_after(&[interruption])(model);
        });
    }
}

#[test]
fn the_window_bounds_the_counter() {
    assert_fault(
        Bus::Spi4,
        CounterOutsideWindow,
        pixel_after(&[(0x45, 10), (0x4E, 9), (0x4F, 0)]),
    );
    assert_fault(
        Bus::Spi4,
        CounterOutsideWindow,
        pixel_after(&[(0x4E, 0), (0x4F, 0xFFFF)]),
    );
    for window in [(0x44, 0x0001), (0x44, 0xF000), (0x45, 0x140), (0x46, 0x140)] {
        assert_fault(
            Bus::Spi4,
            InvalidWindow,
            pixel_after(&[window, (0x4E, 0), (0x4F, 0)]),
        );
    }
    assert_fault(Bus::I8080x16, WindowOverrun, |model| {
        model.draw(319, 239, &[0, 0])
    });
}

#[test]
fn nothing_may_be_left_half_sent() {
    assert_fault(Bus::Spi4, PartialPixel, |model| {
        model.draw(0, 0, &[0xF8]);
        model.index(0x22);
    });
    assert_fault(Bus::Spi4, PartialValue, |model| {
        model.index(0x11);
        model.data(&[0x40]);
        model.index(0x22);
        assert_eq!(model.register(0x11), 0x6830);
    });
    assert_fault(Bus::Spi4, NoIndex, |model| {
        model.pulse_reset();
        model.data(&[0, 0]);
    });
}

#[test]
fn otp_words_and_reserved_values_are_faults() {
    for write in [(0x28, 0x000A), (0x29, 0x80C0)] {
        assert_fault(Bus::M6800x18, OtpWrite, |model| model.set(&[write]));
    }
    for write in [
        (0x0C, 6),
        (0x0E, 0x3700),
        (0x25, 0x1000),
        (0x41, 240),
        (0x49, 240),
        (0x07, 0x0833),
        (0x01, 0x72F0),
    ] {
        assert_fault(Bus::Spi4, ReservedValue, |model| model.set(&[write]));
    }
}

#[test]
fn a_sleeping_or_reset_chip_takes_no_access() {
    assert_fault(
        Bus::Spi4,
        AccessWhileAsleep,
        pixel_after(&[(0x4E, 0), (0x4F, 0), (0x10, 1)]),
    );
    assert_fault(Bus::Spi4, AccessWhileAsleep, |model| {
        model.set(&[(0x10, 1), (0x4E, 0)])
    });
    assert_fault(Bus::Spi4, AccessInReset, |model| {
        model.reset_pin().set_low().unwrap();
        model.index(0x22);
    });
}

#[test]
fn screens_are_judged_as_they_stand() {
    let two_screens = [(0x49, 99), (0x4A, 101), (0x07, 0x0133)];
    for misfit in [
        (0x48, 100),
        (0x4B, 100),
        (0x4A, 50),
        (0x4A, 100),
        (0x07, 0x0333),
    ] {
        assert_fault(Bus::Spi4, InvalidScreens, |model| {
            model.set(&two_screens);
            model.assert_clean();
            model.set(&[misfit]);
        });
    }
}

#[test]
fn a_change_of_rl_or_bgr_needs_a_redraw() {
    let model = black();
    model.set(&[(0x01, 0x3AEF)]);
    assert_eq!(model.fault_kinds(), [NotRedrawn]);
    assert_eq!(model.warning_kinds(), [WarningKind::NotRedrawn]);
    model.draw(0, 0, &vec![0; 320 * 240]);
    model.assert_clean();
}

#[test]
fn reports_are_bounded_and_hide_no_kind() {
    let model = lit(Bus::I8080x16);
    model.set(&[(0x0C, 7); 1000]);
    model.set(&[(0x28, 0x000A)]);
    let faults = model.faults();
    assert_eq!(
        (faults.len(), faults[15].count, faults[16].kind),
        (17, 985, OtpWrite)
    );
    assert!(faults[16].to_string().starts_with("R28=000A"));
    model.clear_reports();
    model.assert_clean();
}

#[test]
fn doubtful_writes_are_warnings() {
    use WarningKind::*;
    assert_warning(Bus::Spi4, UnlistedRegister, |model| {
        model.set(&[(0x27, 0x0078)])
    });
    assert_warning(Bus::I8080x16, UnlistedRegister, |model| {
        model.port().write_command(0x2200).unwrap()
    });
    assert_warning(Bus::I8080x16, RepeatedValue, |model| model.data(&[0x72EF]));
    assert_warning(Bus::Spi4, Voltage, |model| model.set(&[(0x0D, 0x0002)]));
    assert_warning(Bus::Spi4, Voltage, |model| {
        model.set(&[(0x0D, 0x000D), (0x1E, 0x00BF)])
    });
    assert_warning(Bus::I8080x9, ShortIndex, |model| {
        model.port().write_command(0x22).unwrap();
        model.data(&[0x80, 0x60]);
    });
    for (index, value) in [(0x25, 0xE000), (0x12, 0x2999)] {
        assert_warning(Bus::Spi4, Locked, |model| {
            model.set(&[(0x28, 0), (index, value)]);
            assert_ne!(model.register(index), value);
        });
    }
    let model = Ssd2119Model::new(Bus::Spi4);
    model.set(&[(0x00, 1), (0x10, 0)]);
    assert_eq!(model.warning_kinds(), [NoReset]);
}

#[test]
fn each_wait_is_checked_at_its_limit() {
    let check = |enough_us: u64, steps: &dyn Fn(&Ssd2119Model, &dyn Fn())| {
        for (micros, expected) in [
            (enough_us, vec![]),
            (enough_us - 1, vec![WarningKind::ShortWait]),
        ] {
            let model = lit(Bus::Spi4);
            steps(&model, &|| {
                model.clock().advance(Duration::from_micros(micros))
            });
            assert_eq!(model.warning_kinds(), expected, "{micros} us");
        }
    };
    check(15, &|model, wait| {
        model.reset_pin().set_low().unwrap();
        wait();
        model.reset_pin().set_high().unwrap();
    });
    check(30_000, &|model, wait| {
        model.pulse_reset();
        model.set(&[(0x10, 0)]);
        wait();
        model.set(&[(0x07, 0x33)]);
    });
    // A frame is 24 x 246 clocks at 380 kHz, or 15,537 us.
    check(23_305, &|model, wait| {
        model.set(&[(0x10, 1), (0x07, 0)]);
        wait();
        model.set(&[(0x10, 0)]);
    });
    check(155_367, &|model, wait| {
        model.set(&[(0x10, 1), (0x07, 0)]);
        model.wait_ms(25);
        model.set(&[(0x10, 0), (0x07, 0x33)]);
        wait();
        model.draw(0, 0, &[0, 0]);
    });
}
