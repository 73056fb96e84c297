/// The four pins and the ADC that a panel is wired to. Implement it for your board.
///
/// embedded-hal has no trait for an ADC, nor for a pin that changes direction.
pub trait FourWire {
    /// The HAL's error.
    type Error: core::fmt::Debug;

    /// Makes a wire an output, or lets it float.
    ///
    /// # Errors
    ///
    /// Whatever the HAL reports.
    fn drive(&mut self, wire: Wire, drive: Drive) -> Result<(), Self::Error>;

    /// Makes one conversion on a wire that is floating. The ADC's reference must be the supply of
    /// the pins.
    ///
    /// # Errors
    ///
    /// Whatever the HAL reports.
    fn read(&mut self, sense: Sense) -> Result<u16, Self::Error>;
}

impl<T: FourWire + ?Sized> FourWire for &mut T {
    type Error = T::Error;

    fn drive(&mut self, wire: Wire, drive: Drive) -> Result<(), Self::Error> {
        T::drive(self, wire, drive)
    }

    fn read(&mut self, sense: Sense) -> Result<u16, Self::Error> {
        T::read(self, sense)
    }
}

/// One end of a plate. Which end is called plus does not matter: calibration finds out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Wire {
    /// The end of the X plate that is on an ADC pin.
    XPlus,
    /// The other end of the X plate.
    XMinus,
    /// The end of the Y plate that is on an ADC pin.
    YPlus,
    /// The other end of the Y plate.
    YMinus,
}

/// The two wires that are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Sense {
    /// [`Wire::XPlus`].
    XPlus,
    /// [`Wire::YPlus`].
    YPlus,
}

/// What a pin does to its wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Drive {
    /// Push-pull output, low.
    Low,
    /// Push-pull output, high.
    High,
    /// An input with no pull resistor; analog mode on a pin that is read.
    Float,
}
