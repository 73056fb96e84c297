use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::{Bus, Register};

/// Half of the 300 ns cycle at 3 V. It also covers every strobe, setup, hold, access and release
/// time, at either supply.
const HALF_CYCLE_NS: u32 = 150;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Protocol {
    Intel8080,
    Motorola6800,
}

impl Protocol {
    fn idle_level(self) -> PinState {
        match self {
            Self::Intel8080 => PinState::High,
            Self::Motorola6800 => PinState::Low,
        }
    }
}

/// A write-only 8080 or 6800 bus on GPIO pins, which keeps the timing on an MCU of any speed.
///
/// Hold /CS1 low. The data pins share one type, so use the HAL's type-erased pins.
///
/// Pass [`Spin`](crate::Spin) as the delay, unless the HAL's is exact to well under a microsecond.
/// stm32f4xx-hal 0.23's timers would wait 150 µs for each 150 ns.
#[derive(Debug)]
pub struct GpioBus<A0, S, P, D> {
    pub(super) protocol: Protocol,
    a0: A0,
    strobe: S,
    pub(super) data: [P; 8],
    delay: D,
    half_cycle_ns: u32,
}

impl<A0, S, P, D> GpioBus<A0, S, P, D> {
    /// For C86 low. `wr` is module pin 5 and starts high, and `data` is D0 to D7. Tie /RD (pin 6)
    /// high unless an [`OpenDrainBus`](crate::OpenDrainBus) drives it.
    pub const fn new_8080(a0: A0, wr: S, data: [P; 8], delay: D) -> Self {
        Self::new(Protocol::Intel8080, a0, wr, data, delay)
    }

    /// For C86 high. `enable` is module pin 6 and starts low, and `data` is D0 to D7. Tie R/W
    /// (pin 5) low unless an [`OpenDrainBus`](crate::OpenDrainBus) drives it.
    pub const fn new_6800(a0: A0, enable: S, data: [P; 8], delay: D) -> Self {
        Self::new(Protocol::Motorola6800, a0, enable, data, delay)
    }

    const fn new(protocol: Protocol, a0: A0, strobe: S, data: [P; 8], delay: D) -> Self {
        Self {
            protocol,
            a0,
            strobe,
            data,
            delay,
            half_cycle_ns: HALF_CYCLE_NS,
        }
    }

    /// Slows the bus, for long wires or a level shifter. The least and default is 300 ns.
    #[must_use]
    pub const fn with_cycle_ns(mut self, cycle_ns: u32) -> Self {
        self.half_cycle_ns = HALF_CYCLE_NS;
        self.slow_to(cycle_ns.div_ceil(2));
        self
    }

    pub(super) const fn slow_to(&mut self, half_cycle_ns: u32) {
        if half_cycle_ns > self.half_cycle_ns {
            self.half_cycle_ns = half_cycle_ns;
        }
    }

    /// Gives back A0, the strobe, the data pins and the delay.
    pub fn release(self) -> (A0, S, [P; 8], D) {
        (self.a0, self.strobe, self.data, self.delay)
    }
}

impl<A0, S, P, D> GpioBus<A0, S, P, D>
where
    A0: OutputPin<Error = P::Error>,
    S: OutputPin<Error = P::Error>,
    P: OutputPin,
    D: DelayNs,
{
    pub(super) fn pause(&mut self) {
        self.delay.delay_ns(self.half_cycle_ns);
    }

    pub(super) fn start_strobe(&mut self) -> Result<(), P::Error> {
        self.strobe.set_state(!self.protocol.idle_level())?;
        self.pause();
        Ok(())
    }

    fn end_strobe(&mut self) -> Result<(), P::Error> {
        self.strobe.set_state(self.protocol.idle_level())?;
        self.pause();
        Ok(())
    }

    /// Begins every transfer. If a failure left a strobe active, that cycle must get its full
    /// length and end before any other line moves.
    pub(super) fn end_open_cycle(&mut self) -> Result<(), P::Error> {
        self.pause();
        self.end_strobe()
    }

    pub(super) fn select(&mut self, register: Register) -> Result<(), P::Error> {
        self.a0.set_state((register == Register::Data).into())
    }

    /// Sets the data pins whose bit is in `changed`.
    pub(super) fn set_data(&mut self, byte: u8, changed: u8) -> Result<(), P::Error> {
        (0..8)
            .zip(&mut self.data)
            .filter(|(bit, _)| changed >> bit & 1 == 1)
            .try_for_each(|(bit, pin)| pin.set_state((byte >> bit & 1 == 1).into()))
    }

    pub(super) fn write_cycles(
        &mut self,
        register: Register,
        bytes: &[u8],
    ) -> Result<(), P::Error> {
        self.select(register)?;
        let mut on_pins = None;
        for &byte in bytes {
            self.set_data(byte, on_pins.map_or(u8::MAX, |old| old ^ byte))?;
            on_pins = Some(byte);
            self.start_strobe()?;
            self.end_strobe()?;
        }
        Ok(())
    }
}

impl<A0, S, P, D> Bus for GpioBus<A0, S, P, D>
where
    A0: OutputPin<Error = P::Error>,
    S: OutputPin<Error = P::Error>,
    P: OutputPin,
    D: DelayNs,
{
    type Error = P::Error;

    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), P::Error> {
        self.end_open_cycle()?;
        self.write_cycles(register, bytes)
    }
}
