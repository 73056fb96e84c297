//! The character module model, driven by hand: each rule catches a host that breaks it.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
};
use ssd2119_simulator::{
    Nt7605Model,
    character_lcd::{FaultKind, Module, WarningKind, Wiring},
};

struct Host {
    model: Nt7605Model,
    /// RS setup, E high, and the pause after each pulse.
    times_ns: [u32; 3],
}

impl Host {
    fn powered(module: Module, wiring: Wiring) -> Self {
        let model = Nt7605Model::new(module, wiring);
        model.clock().delay_ms(30);
        Self {
            model,
            times_ns: [100, 300, 2_000_000],
        }
    }

    /// On 8 bits, after the KS0066's short form.
    fn started(module: Module) -> Self {
        let host = Self::powered(module, Wiring::EightBit);
        host.commands(&[0x38, 0x0C, 0x01, 0x06]);
        host
    }

    /// On 4 bits, after Novatek's short form.
    fn started_on_nibbles(module: Module) -> Self {
        let host = Self::powered(module, Wiring::FourBit);
        host.commands(&[2, 2, 8, 0, 0xC, 0, 1, 0, 6].map(|nibble| nibble << 4 | 0x0F));
        host
    }

    /// One pulse of E: a write of `Some` levels, or a read.
    fn pulse(&self, rs: bool, write: Option<u8>) -> u8 {
        let [setup, high, pause] = self.times_ns;
        let (mut clock, mut data) = (self.model.clock(), self.model.data_pins());
        self.model.rs_pin().set_state(rs.into()).unwrap();
        self.model
            .rw_pin()
            .set_state(write.is_none().into())
            .unwrap();
        for (bit, pin) in data.iter_mut().enumerate() {
            pin.set_state((write.unwrap_or(0xFF) >> bit & 1 == 1).into())
                .unwrap();
        }
        clock.delay_ns(setup);
        self.model.enable_pin().set_high().unwrap();
        clock.delay_ns(high);
        let level = |bit: usize| u8::from(data[bit].is_high().unwrap()) << bit;
        let byte = write.unwrap_or_else(|| (0..8).map(level).sum());
        self.model.enable_pin().set_low().unwrap();
        clock.delay_ns(pause);
        byte
    }

    fn commands(&self, bytes: &[u8]) {
        bytes
            .iter()
            .for_each(|&byte| _ = self.pulse(false, Some(byte)));
    }

    fn data(&self, bytes: &[u8]) {
        bytes
            .iter()
            .for_each(|&byte| _ = self.pulse(true, Some(byte)));
    }

    #[track_caller]
    fn assert_found(&self, faults: &[FaultKind], warnings: &[WarningKind]) {
        let mut found = (
            Vec::from_iter(self.model.faults().iter().map(|fault| fault.kind)),
            Vec::from_iter(self.model.warnings().iter().map(|warning| warning.kind)),
        );
        found.0.dedup();
        assert_eq!((&found.0[..], &found.1[..]), (faults, warnings));
        self.model.clear_reports();
    }
}

#[test]
fn both_short_forms_start_the_module() {
    let host = Host::started(Module::Tmbc08265);
    host.data(b"\x5C\x7E\xDF\xE4\xB1\xCA\xDF\x09!");
    assert_eq!(host.model.rows(), ["¥→°µｱﾊﾟ₁", "        "]);
    host.assert_found(&[], &[]);

    let host = Host::started_on_nibbles(Module::C220x04);
    host.data(&[0x4F, 0x1F]);
    assert_eq!(host.model.rows()[0].trim_end(), "A");
    host.assert_found(&[], &[]);
}

#[test]
fn each_bus_time_is_checked_to_the_nanosecond() {
    for (module, times_ns, broken) in [
        (Module::C216x21, [60, 300, 50_000], None),
        (Module::C216x21, [59, 300, 50_000], Some("address setup")),
        (Module::C216x21, [60, 299, 50_000], Some("write strobe")),
        (Module::C216x21, [60, 300, 9], Some("address hold")),
        (Module::Tmbc08265, [40, 230, 50_000], None),
        (Module::Tmbc08265, [39, 230, 50_000], Some("address setup")),
        (Module::Tmbc08265, [40, 229, 50_000], Some("write strobe")),
        (Module::Tmbc08265, [40, 230, 229], Some("cycle time")),
    ] {
        let host = Host {
            times_ns,
            ..Host::started(module)
        };
        host.data(b"a");
        host.pulse(false, None);
        let first = host.model.faults().into_iter().next();
        let rule = first
            .as_ref()
            .and_then(|fault| fault.message.split(" was ").next());
        assert_eq!(rule, broken, "{module:?} {times_ns:?}");
    }

    let host = Host {
        times_ns: [99, 300, 50_000],
        ..Host::started_on_nibbles(Module::C216x21)
    };
    host.data(&[0x4F]);
    host.assert_found(&[FaultKind::BusTiming], &[]);
}

#[test]
fn late_data_an_early_sample_and_a_fight_for_the_bus_are_faults() {
    let host = Host::started(Module::C216x21);
    let (mut clock, mut enable) = (host.model.clock(), host.model.enable_pin());
    let [.., mut db7] = host.model.data_pins();
    enable.set_high().unwrap();
    clock.delay_ns(300);
    db7.set_high().unwrap();
    clock.delay_ns(149);
    enable.set_low().unwrap();
    db7.set_low().unwrap();

    clock.delay_us(50);
    host.model.rw_pin().set_high().unwrap();
    clock.delay_us(1);
    enable.set_high().unwrap();
    clock.delay_ns(189);
    db7.is_high().unwrap();

    let expected = ["data setup", "data hold", "the host holds", "read access"];
    let faults = host.model.faults();
    assert_eq!(faults.len(), expected.len());
    for (fault, start) in faults.iter().zip(expected) {
        assert!(fault.message.starts_with(start), "{fault}");
    }
}

#[test]
fn a_write_while_busy_is_a_fault_and_is_lost() {
    for (module, pause_ns, shown) in [
        (Module::C216x21, 39_900, "ab"),
        (Module::C216x21, 39_899, "a"),
        (Module::Tmbc08265, 42_900, "ab"),
        (Module::Tmbc08265, 42_899, "a"),
    ] {
        let host = Host {
            times_ns: [100, 300, pause_ns],
            ..Host::started(module)
        };
        host.data(b"ab");
        assert_eq!(host.model.rows()[0].trim_end(), shown);
        let lost = &[FaultKind::AccessWhileBusy][..2 - shown.len()];
        host.assert_found(lost, &[]);
    }
}

#[test]
fn the_status_shows_busy_and_then_the_new_address() {
    let host = Host {
        times_ns: [100, 300, 19_600],
        ..Host::started(Module::Tmbc08265)
    };
    host.commands(&[0xC5]);
    assert_eq!(
        [(); 3].map(|()| host.pulse(false, None)),
        [0x80, 0x00, 0x45]
    );
}

#[test]
fn only_the_nt7605_sends_the_low_status_nibble_first() {
    for (module, expected) in [(Module::C216x21, [9, 4]), (Module::Tmbc08265, [4, 9])] {
        let host = Host::started_on_nibbles(module);
        host.commands(&[0xCF, 0x9F]);
        assert_eq!([(); 2].map(|()| host.pulse(false, None) >> 4), expected);
        host.assert_found(&[], &[]);
    }
}

#[test]
fn a_hasty_start_is_reported() {
    let mut host = Host::powered(Module::C216x21, Wiring::EightBit);
    host.commands(&[0x30, 0x30]);
    host.assert_found(&[], &[WarningKind::ShortWait]);
    host.pulse(false, None);
    host.assert_found(&[FaultKind::NotReady], &[]);
    host.commands(&[0x30, 0x0C]);
    host.assert_found(&[FaultKind::WrongFunction], &[]);

    host.model = Nt7605Model::new(Module::C216x21, Wiring::EightBit);
    host.commands(&[0x38]);
    host.assert_found(&[FaultKind::NotReady], &[]);
}

#[test]
fn leaning_on_the_undocumented_is_reported() {
    let host = Host::started(Module::C216x21);
    for (address, text) in [
        (0xA8, &b"a"[..]),
        (0xA7, b"ab"),
        (0xE7, b"ab"),
        (0x7F, b"ab"),
    ] {
        host.commands(&[address]);
        host.data(text);
        host.assert_found(&[FaultKind::UnknownAddress], &[]);
    }
    host.commands(&[0x80]);
    host.data(&[0x80]);
    host.pulse(true, None);
    host.assert_found(&[FaultKind::StaleRead], &[WarningKind::BlankCode]);
    host.commands(&[0x00, 0x1C]);
    host.assert_found(
        &[FaultKind::UndefinedInstruction],
        &[WarningKind::ShiftAroundRing],
    );

    let host = Host::started_on_nibbles(Module::C216x21);
    host.commands(&[0x4F]);
    host.data(&[0x1F]);
    host.assert_found(&[FaultKind::SplitByte], &[]);
}

#[test]
fn on_an_hd44780_the_counter_runs_into_the_second_row_and_rows_are_rings() {
    let host = Host::started(Module::Tmbc08265);
    host.commands(&[0xA7]);
    host.data(b"ab");
    host.commands(&[0x1C]);
    assert_eq!(host.model.rows(), ["a       ", " b      "]);
    host.assert_found(&[], &[]);
}
