use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

use super::gpio::Protocol;
use super::{Bus, GpioBus, ReadBus, Register};

/// Gives a 4.7 kΩ pull-up time to lift 50 pF to the input threshold.
const HALF_CYCLE_NS: u32 = 500;
const ALL_RELEASED: u8 = 0xFF;

/// A [`GpioBus`] with the read line added: /RD on 8080, or R/W on 6800.
///
/// The data pins **must be open-drain, with pull-ups**: the bus sets them high to let the module
/// drive them, and a push-pull pin would fight it. A cycle takes at least 1 µs, for the pull-ups.
/// For pins that change direction, implement [`ReadBus`].
#[derive(Debug)]
pub struct OpenDrainBus<B, R> {
    bus: B,
    read: R,
}

impl<A0, S, P, D, R> OpenDrainBus<GpioBus<A0, S, P, D>, R> {
    /// Adds the read pin, which starts high on 8080 and low on 6800.
    pub const fn new(mut bus: GpioBus<A0, S, P, D>, read: R) -> Self {
        bus.slow_to(HALF_CYCLE_NS);
        Self { bus, read }
    }

    /// Gives back the bus and the read pin.
    pub fn release(self) -> (GpioBus<A0, S, P, D>, R) {
        (self.bus, self.read)
    }
}

impl<A0, S, P, D, R> OpenDrainBus<GpioBus<A0, S, P, D>, R>
where
    A0: OutputPin<Error = P::Error>,
    S: OutputPin<Error = P::Error>,
    P: OutputPin + InputPin,
    D: DelayNs,
    R: OutputPin<Error = P::Error>,
{
    /// Ends any cycle, also one that a failure left open, and takes the module off the bus.
    fn go_idle(&mut self) -> Result<(), P::Error> {
        self.bus.end_open_cycle()?;
        match self.bus.protocol {
            Protocol::Intel8080 => self.read.set_high()?,
            Protocol::Motorola6800 => self.read.set_low()?,
        }
        self.bus.pause();
        Ok(())
    }

    fn start_read(&mut self) -> Result<(), P::Error> {
        match self.bus.protocol {
            Protocol::Intel8080 => self.read.set_low().map(|()| self.bus.pause()),
            Protocol::Motorola6800 => self.read.set_high().and_then(|()| self.bus.start_strobe()),
        }
    }
}

impl<A0, S, P, D, R> Bus for OpenDrainBus<GpioBus<A0, S, P, D>, R>
where
    A0: OutputPin<Error = P::Error>,
    S: OutputPin<Error = P::Error>,
    P: OutputPin + InputPin,
    D: DelayNs,
    R: OutputPin<Error = P::Error>,
{
    type Error = P::Error;

    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), P::Error> {
        self.go_idle()?;
        self.bus.write_cycles(register, bytes)
    }
}

impl<A0, S, P, D, R> ReadBus for OpenDrainBus<GpioBus<A0, S, P, D>, R>
where
    A0: OutputPin<Error = P::Error>,
    S: OutputPin<Error = P::Error>,
    P: OutputPin + InputPin,
    D: DelayNs,
    R: OutputPin<Error = P::Error>,
{
    fn read(&mut self, register: Register) -> Result<u8, P::Error> {
        self.go_idle()?;
        self.bus.select(register)?;
        self.bus.set_data(ALL_RELEASED, u8::MAX)?;
        self.start_read()?;
        let mut byte = 0;
        for pin in self.bus.data.iter_mut().rev() {
            byte = byte << 1 | u8::from(pin.is_high()?);
        }
        self.go_idle()?;
        Ok(byte)
    }
}
