//! The F-51320 model, driven by hand: each rule catches a host that breaks it.

use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
};
use ssd2119_simulator::{
    Sed1565Model,
    graphic_lcd::{FaultKind, Protocol, Supply, WarningKind},
};

const POWER_ON: [u8; 7] = [0xA3, 0xA1, 0xC0, 0x25, 0x81, 0x1B, 0x2F];

struct Host {
    model: Sed1565Model,
    strobe_ns: u32,
    idle_ns: u32,
}

impl Host {
    fn after_reset(supply: Supply) -> Self {
        let model = Sed1565Model::new(Protocol::Intel8080, supply);
        model.clock().delay_us(1);
        model.reset_pin().set_high().unwrap();
        model.clock().delay_us(1);
        Self {
            model,
            strobe_ns: 150,
            idle_ns: 150,
        }
    }

    /// Powered and showing a cleared RAM.
    fn started() -> Self {
        let host = Self::after_reset(Supply::FiveVolts);
        host.send(false, &POWER_ON);
        for page in 0xB0..=0xB8 {
            host.send(false, &[page, 0x10, 0x00]);
            host.send(true, &[0; 132]);
        }
        host.send(false, &[0xB0, 0x10, 0x00, 0xAF]);
        host
    }

    fn set_lines(&self, a0: bool, byte: u8) {
        self.model.a0_pin().set_state(a0.into()).unwrap();
        for (bit, mut pin) in (0..).zip(self.model.data_pins()) {
            pin.set_state((byte & 1 << bit != 0).into()).unwrap();
        }
    }

    fn strobe<T>(&self, mut pin: impl OutputPin, during: impl FnOnce() -> T) -> T {
        pin.set_low().unwrap();
        self.model.clock().delay_ns(self.strobe_ns);
        let value = during();
        pin.set_high().unwrap();
        self.model.clock().delay_ns(self.idle_ns);
        value
    }

    fn send(&self, a0: bool, bytes: &[u8]) {
        for &byte in bytes {
            self.set_lines(a0, byte);
            self.strobe(self.model.wr_pin(), || ());
        }
    }

    fn read(&self, a0: bool) -> u8 {
        self.set_lines(a0, 0xFF);
        let levels = self.strobe(self.model.rd_pin(), || {
            self.model.data_pins().map(|mut pin| pin.is_high().unwrap())
        });
        (0..8).filter(|&bit| levels[bit]).map(|bit| 1 << bit).sum()
    }

    fn dark_dots(&self) -> Vec<(i32, i32)> {
        let glass = self.model.glass();
        let points = glass.bounding_box().points();
        points
            .filter(|&dot| glass.pixel(dot) == Some(Rgb888::BLACK))
            .map(Into::into)
            .collect()
    }

    fn faults(&self) -> Vec<FaultKind> {
        self.model.faults().iter().map(|fault| fault.kind).collect()
    }

    fn warnings(&self) -> Vec<WarningKind> {
        self.model
            .warnings()
            .iter()
            .map(|warning| warning.kind)
            .collect()
    }
}

#[test]
fn the_glass_follows_adc_com_and_the_start_line() {
    let host = Host::started();
    host.send(false, &[0xB1, 0x10, 0x02]);
    host.send(true, &[0x01]);
    assert_eq!(host.dark_dots(), [(2, 8)]);
    host.send(false, &[0x49]);
    assert_eq!(host.dark_dots(), [(2, 63)]);

    // COM acts at once, and ADC only on later writes.
    host.send(false, &[0x40, 0xA0, 0xC8]);
    assert_eq!(host.dark_dots(), [(2, 55)]);
    host.send(false, &[0xB0, 0x10, 0x04]);
    host.send(true, &[0x01]);
    assert_eq!(host.dark_dots(), [(2, 55), (127, 63)]);

    for (commands, dark) in [([0xA7], 8190), ([0xA5], 8192), ([0xAE], 0)] {
        host.send(false, &commands);
        assert_eq!(host.dark_dots().len(), dark);
    }
    assert!(host.model.in_power_save());
    assert_eq!((host.faults(), host.warnings()), (vec![], vec![]));
}

#[test]
fn reads_lag_by_one_and_read_modify_write_advances_only_on_writes() {
    let host = Host::started();
    assert_eq!(host.read(false), 0x00);
    host.send(true, &[0x11, 0x22]);
    host.send(false, &[0x00, 0xE0]);
    for _ in 0..2 {
        host.read(true);
        host.send(true, &[host.read(true) | 0x80]);
    }
    host.send(false, &[0xEE]);
    assert_ne!(host.read(true), 0x91);
    assert_eq!([host.read(true), host.read(true)], [0x91, 0xA2]);

    host.send(false, &[0xA0, 0xAE]);
    assert_eq!(host.read(false), 0x60);
    assert_eq!(host.faults(), []);
}

#[test]
fn the_bus_times_depend_on_the_supply() {
    use Supply::{FiveVolts, ThreeVolts};
    for (supply, strobe_ns, idle_ns, allowed) in [
        (FiveVolts, 30, 136, true),
        (FiveVolts, 29, 137, false),
        (FiveVolts, 137, 29, false),
        (FiveVolts, 83, 82, false),
        (ThreeVolts, 60, 240, true),
        (ThreeVolts, 59, 241, false),
        (ThreeVolts, 150, 149, false),
    ] {
        let host = Host {
            strobe_ns,
            idle_ns,
            ..Host::after_reset(supply)
        };
        host.send(false, &[0xE3, 0xA6]);
        let expected = (!allowed).then_some(&FaultKind::BusTiming);
        assert_eq!(
            host.faults().first(),
            expected,
            "{supply:?} {strobe_ns} {idle_ns}"
        );
    }
}

#[test]
fn a_deselected_chip_ignores_the_bus() {
    let host = Host::started();
    host.model.cs_pin().set_high().unwrap();
    host.send(true, &[0xFF]);
    assert_eq!(host.dark_dots(), []);
}

#[test]
fn bad_commands_are_faults() {
    let cases: [(&[u8], FaultKind); 7] = [
        (&[0xF8, 0x00], FaultKind::TestCommand),
        (&[0x30], FaultKind::UndefinedCommand),
        (&[0x81, 0x40], FaultKind::UndefinedCommand),
        (&[0xE0, 0x10], FaultKind::UndefinedCommand),
        (&[0xB9], FaultKind::UnknownAddress),
        (&[0x18, 0x04], FaultKind::UnknownAddress),
        (&[0x81, 0x27], FaultKind::DriveVoltage),
    ];
    for (commands, expected) in cases {
        let host = Host::started();
        host.send(false, commands);
        host.send(true, &[0]);
        assert_eq!(host.faults(), [expected], "{commands:02X?}");
    }
}

#[test]
fn doubtful_commands_are_warnings() {
    let host = Host::after_reset(Supply::FiveVolts);
    host.send(false, &[0x25, 0x2F, 0x18, 0x03]);
    host.send(true, &[0, 0]);
    host.send(false, &[0x81, 0x00, 0xAF]);
    use WarningKind::{ColumnOverrun, LowVoltage, PowerOnOrder};
    assert_eq!(host.warnings(), [PowerOnOrder, ColumnOverrun, LowVoltage]);
}

#[test]
fn power_must_come_within_5_ms_unless_power_save_defers_it() {
    for (before, after, expected) in [
        (&[][..], &[][..], &[FaultKind::LatePowerOn][..]),
        (&[0xAC, 0xAE, 0xA5], &[0xA4], &[]),
    ] {
        let host = Host::after_reset(Supply::FiveVolts);
        host.send(false, before);
        host.model.clock().delay_ms(5);
        host.send(false, &[after, &POWER_ON].concat());
        assert_eq!(host.faults(), expected);
    }
}

#[test]
fn power_may_be_cut_only_after_a_wait_in_power_save() {
    let host = Host::started();
    host.model.cycle_power();
    host.send(false, &[0xE2]);
    assert_eq!(
        host.faults(),
        [FaultKind::UnsafePowerOff, FaultKind::NotReady]
    );

    let host = Host::started();
    host.send(false, &[0xAC, 0xAE, 0xA5]);
    host.model.clock().delay_ms(249);
    host.model.cycle_power();
    assert_eq!(
        (host.faults(), host.warnings()),
        (vec![], vec![WarningKind::ShortWait])
    );
}
