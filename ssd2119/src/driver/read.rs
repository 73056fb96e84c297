//! Reads, in the formats that are documented. SPI cannot read.

use embedded_graphics_core::{
    geometry::{OriginDimensions, Point, Size},
    pixelcolor::{Rgb565, raw::RawU16},
    primitives::Rectangle,
};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::blocking::{Ssd2119, Transport};
use crate::{
    Color, Error,
    addressing::Area,
    bus::{Bits16, ParallelBus, ReadBus, ReadWidth, Width, selected},
    packing::Format,
    register,
};

impl<B: ReadBus<Width: ReadWidth>, C: Color, RST: OutputPin> Ssd2119<B, C, RST> {
    /// Reads the device code: `0x9919` on 16 bits and `0x99` on 8 bits. Older datasheets also name
    /// `0x9999` and `0x1919`.
    ///
    /// # Errors
    ///
    /// [`Error::Bus`], [`Error::NotInitialized`] and [`Error::Asleep`].
    pub fn read_device_code(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<u16, Error<<B as ParallelBus>::Error, RST::Error>> {
        self.begin()?;
        self.bus
            .send_index(register::OSCILLATOR)
            .map_err(Error::Bus)?;
        let word = selected(&mut self.bus, |bus| bus.read_data(delay)).map_err(Error::Bus)?;
        self.finish();
        Ok((word & ((1 << B::Width::BITS) - 1)) as u16)
    }
}

impl<B: ReadBus<Width = Bits16>, RST: OutputPin> Ssd2119<B, Rgb565, RST> {
    /// Reads back the pixel at `point`. The format is only known for 65k colors on 16 bits.
    ///
    /// # Errors
    ///
    /// [`Error::OffScreen`], [`Error::Bus`], [`Error::NotInitialized`] and [`Error::Asleep`].
    pub fn read_pixel(
        &mut self,
        point: Point,
        delay: &mut impl DelayNs,
    ) -> Result<Rgb565, Error<<B as ParallelBus>::Error, RST::Error>> {
        let pixel = Rectangle::new(point, Size::new(1, 1));
        let area = Area::visible(&pixel, self.size()).ok_or(Error::OffScreen)?;
        self.begin()?;
        self.aim(&area, Format::Sixteen).map_err(Error::Bus)?;
        let word = selected(&mut self.bus, |bus| {
            // The first read only fills the chip's output latch.
            bus.read_data(delay)?;
            bus.read_data(delay)
        })
        .map_err(Error::Bus)?;
        self.finish();
        Ok(RawU16::new(word as u16).into())
    }
}
