//! Wires the real display driver to the chip model, in any of the 14 interface modes.

use ssd2119::{
    bus::{Bus, Parallel6800, Parallel8080, Pins, Port, Spi3Packed, Spi4},
    rgb::{Blanking, ClockEdge, Format, Framing, Polarity, Timing},
};
use ssd2119_simulator::{
    Bus as Straps, Ssd2119Model,
    display::{Edge, RgbLevels},
};

/// Code that works on any MCU bus. A closure cannot be generic, so this is a trait.
pub trait OnBus {
    /// What the code returns.
    type Output;

    /// Runs the code.
    fn run<B: Bus>(self, bus: B) -> Self::Output;
}

/// Runs `code` on the bus that `model` is strapped for, down to the pins. An RGB mode gets its
/// 3-wire set-up bus.
pub fn with_bus<T: OnBus>(model: &Ssd2119Model, code: T) -> T::Output {
    fn intel<T: OnBus>(model: &Ssd2119Model, data: impl Port, code: T) -> T::Output {
        code.run(Parallel8080::new(data, model.dc_pin(), model.wr_pin()))
    }

    fn motorola<T: OnBus>(model: &Ssd2119Model, data: impl Port, code: T) -> T::Output {
        code.run(
            Parallel6800::new(data, model.dc_pin(), model.enable_pin())
                .with_read_pin(model.rw_pin()),
        )
    }

    match model.bus() {
        Straps::Spi4 => code.run(Spi4::new(model.spi(), model.dc_pin(), &mut [0; 512])),
        Straps::I8080x8 => intel(model, Pins::new(model.data_pins::<8>()), code),
        Straps::I8080x9 => intel(model, Pins::new(model.data_pins::<9>()), code),
        Straps::I8080x16 => intel(model, Pins::new(model.data_pins::<16>()), code),
        Straps::I8080x18 => intel(model, Pins::new(model.data_pins::<18>()), code),
        Straps::M6800x8 => motorola(model, Pins::new(model.data_pins::<8>()), code),
        Straps::M6800x9 => motorola(model, Pins::new(model.data_pins::<9>()), code),
        Straps::M6800x16 => motorola(model, Pins::new(model.data_pins::<16>()), code),
        Straps::M6800x18 => motorola(model, Pins::new(model.data_pins::<18>()), code),
        Straps::Spi3 | Straps::Rgb6 | Straps::Rgb9 | Straps::Rgb16 | Straps::Rgb18 => {
            code.run(Spi3Packed::new(model.spi(), &mut [0; 540]))
        }
    }
}

/// Plays an LCD controller: sends `frames` frames of `words`, one for each active dot clock.
pub fn stream_rgb<F: Format>(model: &Ssd2119Model, timing: &Timing<F>, words: &[u32], frames: u32) {
    let signals = timing.signals();
    let edge = match signals.latch_edge {
        ClockEdge::Rising => Edge::Rising,
        ClockEdge::Falling => Edge::Falling,
    };
    let mut port = model.rgb_port(signals.dot_clock_hz, edge);
    let level = |active: bool, polarity| active == (polarity == Polarity::ActiveHigh);
    let sync =
        |at: u32, blanking: Blanking| level(at < u32::from(blanking.sync), blanking.polarity);
    let picture =
        |at: u32, blanking: Blanking| at.checked_sub((blanking.sync + blanking.back_porch).into());

    for line in (0..frames).flat_map(|_| 0..timing.frame_lines()) {
        let mut rows = words.chunks(timing.active_clocks() as usize);
        let row = picture(line, signals.vertical).and_then(|y| rows.nth(y as usize));
        for clock in 0..timing.line_clocks() {
            let word = picture(clock, signals.horizontal).and_then(|x| row?.get(x as usize));
            port.tick(RgbLevels {
                hsync: sync(clock, signals.horizontal),
                vsync: sync(line, signals.vertical),
                den: signals.framing == Framing::Sync || level(word.is_some(), signals.data_enable),
                data: word.copied().unwrap_or(0),
            });
        }
    }
}
