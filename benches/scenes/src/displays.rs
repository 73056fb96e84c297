//! The displays under test, set up the same way for every benchmark.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use mipidsi::interface::{Interface, InterfacePixelFormat};
use mipidsi::models::Model;
use mipidsi::options::{Orientation, Rotation};
use ssd2119::bus::Bus;
use ssd2119::{Color, Config, NoPin, Ssd2119};

use crate::SCREEN;

/// The size of the buffer that each driver is lent for SPI.
pub const SPI_BUFFER_BYTES: usize = 512;

/// A delay that returns at once.
#[derive(Clone, Copy, Debug)]
pub struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}

/// Our driver, initialized with its defaults.
///
/// # Panics
///
/// If the bus fails.
pub fn ours<B: Bus, C: Color>(bus: B) -> Ssd2119<B, C> {
    let mut display = Ssd2119::new(bus, NoPin, Config::new());
    assert!(
        display.init(&mut NoDelay).is_ok(),
        "the driver failed to start"
    );
    display
}

/// mipidsi, initialized for an ILI9341 and turned to 320x240.
///
/// # Panics
///
/// If the interface fails.
pub fn mipidsi<I, M>(model: M, interface: I) -> mipidsi::Display<I, M, mipidsi::NoResetPin>
where
    I: Interface,
    M: Model<ColorFormat: InterfacePixelFormat<I::Word>>,
{
    mipidsi::Builder::new(model, interface)
        .orientation(Orientation::new().rotate(Rotation::Deg90))
        .init(&mut NoDelay)
        .unwrap_or_else(|_| panic!("mipidsi failed to start"))
}

/// A target that only consumes what it is given: what a scene costs before any driver's work.
#[derive(Clone, Copy, Debug)]
pub struct Floor;

impl OriginDimensions for Floor {
    fn size(&self) -> Size {
        SCREEN
    }
}

impl DrawTarget for Floor {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<Rgb565>>,
    {
        // A sum makes the compiler compute every pixel, at less cost than storing each.
        let sum = pixels.into_iter().fold(0i32, |sum, Pixel(point, color)| {
            (sum ^ point.x ^ i32::from(color.into_storage())).wrapping_add(point.y)
        });
        black_box(sum);
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Rgb565>,
    {
        let Size { width, height } = black_box(area).size;
        let colors = colors.into_iter().take((width * height) as usize);
        black_box(colors.fold(0, |sum, color| sum ^ color.into_storage()));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        black_box((area, color));
        Ok(())
    }
}
