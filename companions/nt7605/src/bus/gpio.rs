use embedded_hal::digital::{InputPin, OutputPin};

use super::{Bus, BusWidth, ReadBus, Register};

/// A write-only bus on `N` data pins. Tie the module's R/W low.
///
/// The data pins share one type, so use the HAL's type-erased pins.
#[derive(Debug)]
pub struct GpioBus<RS, E, P, const N: usize> {
    rs: RS,
    enable: E,
    data: [P; N],
}

impl<RS, E, P> GpioBus<RS, E, P, 4> {
    /// A 4-bit bus. `data` is DB4 to DB7; leave DB0-DB3 open.
    pub const fn new_4bit(rs: RS, enable: E, data: [P; 4]) -> Self {
        Self { rs, enable, data }
    }
}

impl<RS, E, P> GpioBus<RS, E, P, 8> {
    /// An 8-bit bus. `data` is DB0 to DB7.
    pub const fn new_8bit(rs: RS, enable: E, data: [P; 8]) -> Self {
        Self { rs, enable, data }
    }
}

impl<RS, E, P, const N: usize> GpioBus<RS, E, P, N> {
    /// Gives back RS, E and the data pins.
    pub fn release(self) -> (RS, E, [P; N]) {
        (self.rs, self.enable, self.data)
    }
}

impl<RS, E, P, const N: usize> Bus for GpioBus<RS, E, P, N>
where
    RS: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
    P: OutputPin,
{
    type Error = P::Error;

    const WIDTH: BusWidth = match N {
        4 => BusWidth::Four,
        _ => BusWidth::Eight,
    };

    fn set_enable(&mut self, high: bool) -> Result<(), Self::Error> {
        self.enable.set_state(high.into())
    }

    fn prepare_write(&mut self, register: Register, word: u8) -> Result<(), Self::Error> {
        self.rs.set_state((register == Register::Data).into())?;
        for (bit, pin) in self.data.iter_mut().enumerate() {
            pin.set_state((word >> bit & 1 == 1).into())?;
        }
        Ok(())
    }
}

/// A [`GpioBus`] with the R/W line added, so that it can read.
///
/// The data pins **must be open-drain, with pull-ups**: the bus sets them high to let the module
/// drive them, and a push-pull pin would fight it.
#[derive(Debug)]
pub struct OpenDrainBus<B, RW> {
    bus: B,
    read_write: RW,
}

impl<B, RW> OpenDrainBus<B, RW> {
    /// Adds the R/W pin to a [`GpioBus`] whose data pins are open-drain.
    pub const fn new(bus: B, read_write: RW) -> Self {
        Self { bus, read_write }
    }

    /// Gives back the bus and the R/W pin.
    pub fn release(self) -> (B, RW) {
        (self.bus, self.read_write)
    }
}

impl<B: Bus, RW: OutputPin<Error = B::Error>> Bus for OpenDrainBus<B, RW> {
    type Error = B::Error;

    const WIDTH: BusWidth = B::WIDTH;

    fn set_enable(&mut self, high: bool) -> Result<(), Self::Error> {
        self.bus.set_enable(high)
    }

    fn prepare_write(&mut self, register: Register, word: u8) -> Result<(), Self::Error> {
        self.read_write.set_low()?;
        self.bus.prepare_write(register, word)
    }
}

impl<RS, E, P, RW, const N: usize> ReadBus for OpenDrainBus<GpioBus<RS, E, P, N>, RW>
where
    GpioBus<RS, E, P, N>: Bus<Error = P::Error>,
    P: InputPin,
    RW: OutputPin<Error = P::Error>,
{
    fn prepare_read(&mut self, register: Register) -> Result<(), Self::Error> {
        const ALL_RELEASED: u8 = 0xFF;
        self.bus.prepare_write(register, ALL_RELEASED)?;
        self.read_write.set_high()
    }

    fn sample(&mut self) -> Result<u8, Self::Error> {
        let mut highest_first = self.bus.data.iter_mut().rev();
        highest_first.try_fold(0, |word, pin| Ok(word << 1 | u8::from(pin.is_high()?)))
    }
}
