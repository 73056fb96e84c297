//! A driver wired to a model.

use nt7605::{Config, GpioBus, Nt7605, OpenDrainBus};
use ssd2119_simulator::character_lcd::{Module, WarningKind, Wiring};
use ssd2119_simulator::{BusError, Clock, LcdPin, Nt7605Model};

pub(crate) type Pins<const N: usize> = GpioBus<LcdPin, LcdPin, LcdPin, N>;
pub(crate) type Lcd<const N: usize> = Nt7605<OpenDrainBus<Pins<N>, LcdPin>, Clock>;
pub(crate) type Outcome<T = ()> = Result<T, nt7605::Error<BusError>>;
pub(crate) type Wire<const N: usize> = fn(Module, Config) -> (Nt7605Model, Lcd<N>);

pub(crate) const PRESETS: [(Module, Config); 3] = [
    (Module::C216x21, Config::C216X21),
    (Module::C220x04, Config::C220X04),
    (Module::Tmbc08265, Config::TMBC08265),
];

pub(crate) fn four_pins(model: &Nt7605Model) -> Pins<4> {
    GpioBus::new_4bit(model.rs_pin(), model.enable_pin(), model.nibble_pins())
}

fn attach<const N: usize>(
    model: Nt7605Model,
    pins: Pins<N>,
    config: Config,
) -> (Nt7605Model, Lcd<N>) {
    let lcd = Nt7605::new(
        OpenDrainBus::new(pins, model.rw_pin()),
        model.clock(),
        config,
    );
    (model, lcd)
}

pub(crate) fn four_bit(module: Module, config: Config) -> (Nt7605Model, Lcd<4>) {
    let model = Nt7605Model::new(module, Wiring::FourBit);
    let pins = four_pins(&model);
    attach(model, pins, config)
}

pub(crate) fn eight_bit(module: Module, config: Config) -> (Nt7605Model, Lcd<8>) {
    let model = Nt7605Model::new(module, Wiring::EightBit);
    let pins = GpioBus::new_8bit(model.rs_pin(), model.enable_pin(), model.data_pins());
    attach(model, pins, config)
}

/// Initialized, with the writes of `init` forgotten.
pub(crate) fn started<const N: usize>(
    (model, mut lcd): (Nt7605Model, Lcd<N>),
) -> (Nt7605Model, Lcd<N>) {
    lcd.init().unwrap();
    model.take_writes();
    (model, lcd)
}

pub(crate) fn trimmed_rows(model: &Nt7605Model) -> [String; 2] {
    model.rows().map(|row| row.trim_end().to_owned())
}

/// Shifting around the ring is the caller's choice, and a documented assumption.
#[track_caller]
pub(crate) fn assert_clean(model: &Nt7605Model) {
    assert_eq!(model.faults(), []);
    let mut warnings = model.warnings();
    warnings.retain(|warning| warning.kind != WarningKind::ShiftAroundRing);
    assert_eq!(warnings, []);
}
