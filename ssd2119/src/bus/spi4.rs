use core::fmt;

use embedded_hal::{digital::OutputPin, spi};

use super::{
    ErrorType,
    sealed::Sealed,
    staging::{Buffer, Staging, transaction_limit},
};

/// 4-wire SPI (PS = 1111): SCL, SDA, chip select and D/C.
///
/// Set the SPI to mode 0 or 3, most significant bit first, at up to 13 MHz. Other devices may use
/// the bus between any two transactions; the D/C pin must be the display's own.
#[derive(Debug)]
pub struct Spi4<'a, SPI, DC> {
    pub(crate) spi: SPI,
    pub(crate) dc: DC,
    pub(crate) buffer: Buffer<'a, u8>,
}

impl<'a, SPI, DC> Spi4<'a, SPI, DC> {
    /// Takes a blocking or async `SpiDevice`, the D/C pin (RS on some modules) and a buffer.
    ///
    /// Fills and iterators go out a bufferful at a time: 512 bytes is a good size and 3 the least.
    /// Blits do not use the buffer.
    pub fn new(spi: SPI, dc: DC, buffer: &'a mut [u8]) -> Self {
        Self {
            spi,
            dc,
            buffer: Buffer::new(buffer),
        }
    }

    transaction_limit!("3");

    /// Gives back what [`Self::new`] took.
    pub fn release(self) -> (SPI, DC, &'a mut [u8]) {
        (self.spi, self.dc, self.buffer.release())
    }
}

impl<SPI, DC> Sealed for Spi4<'_, SPI, DC> {}

impl<SPI: spi::ErrorType, DC: OutputPin> ErrorType for Spi4<'_, SPI, DC> {
    type Error = SpiError<SPI::Error, DC::Error>;
}

impl<'a, SPI, DC> Staging<'a> for Spi4<'a, SPI, DC> {
    type Word = u8;

    fn word(data: u32) -> u8 {
        data as u8
    }

    fn buffer(&mut self) -> &mut Buffer<'a, u8> {
        &mut self.buffer
    }
}

/// What failed on a [`Spi4`] bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SpiError<SPI, DC> {
    /// The SPI device.
    Spi(SPI),
    /// The D/C pin.
    Dc(DC),
}

impl<SPI: fmt::Debug, DC: fmt::Debug> fmt::Display for SpiError<SPI, DC> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(error) => write!(f, "the SPI device failed: {error:?}"),
            Self::Dc(error) => write!(f, "the D/C pin failed: {error:?}"),
        }
    }
}

impl<SPI: fmt::Debug, DC: fmt::Debug> core::error::Error for SpiError<SPI, DC> {}
