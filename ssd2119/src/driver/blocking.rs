use core::marker::PhantomData;

use display_interface::WriteOnlyDataCommand;
use embedded_graphics_core::{
    Pixel, draw_target::DrawTarget, pixelcolor::Rgb565, primitives::Rectangle,
};
use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
use maybe_async::must_be_sync as flavor;

use self::{Ssd2119 as Driver, Ssd2119Rgb as RgbDriver};
use super::state::State;
use crate::{Color, Error, NoPin, Orientation, bus::Bus, rgb::Timing};

#[path = "shared/mod.rs"]
mod shared;

pub(crate) use shared::Transport;

/// The display, as an embedded-graphics [`DrawTarget`].
///
/// `B` is the [bus](crate::bus), `C` the color (`Rgb565` or `Rgb666`) and `RST` the reset pin.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
/// use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
/// use ssd2119::{Config, Ssd2119, bus::Spi4};
///
/// fn show<SPI: SpiDevice, P: OutputPin>(spi: SPI, dc: P, reset: P, delay: &mut impl DelayNs) {
///     let mut buffer = [0; 512];
///     let bus = Spi4::new(spi, dc, &mut buffer);
///     let mut display: Ssd2119<Spi4<SPI, P>, Rgb565, P> = Ssd2119::new(bus, reset, Config::new());
///     display.init(delay).unwrap();
///
///     let style = PrimitiveStyle::with_fill(Rgb565::GREEN);
///     Circle::new(Point::new(110, 70), 100).into_styled(style).draw(&mut display).unwrap();
/// }
/// ```
///
/// # Errors
///
/// Every call that sends something can return [`Error::Bus`]; repeating the call repairs the
/// picture. Drawing returns [`Error::NotInitialized`] before `init` and [`Error::Asleep`] during
/// sleep. What is off the screen is left out, and is no error.
#[derive(Debug)]
pub struct Ssd2119<B, C = Rgb565, RST = NoPin> {
    pub(super) state: State,
    pub(super) bus: B,
    reset: RST,
    color: PhantomData<C>,
}

impl<B: Bus, C: Color, RST: OutputPin> DrawTarget for Ssd2119<B, C, RST> {
    type Color = C;
    type Error = Error<B::Error, RST::Error>;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        self.draw_pixels(pixels.into_iter())
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Self::Error> {
        self.draw_colors(area, colors.into_iter())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Self::Error> {
        self.draw_solid(area, color)
    }
}

/// Sets the chip up for an RGB mode. The [module](crate::rgb) has an example.
///
/// `B` is a 3-wire bus, `F` the width of the RGB lines and `RST` the reset pin.
#[derive(Debug)]
pub struct Ssd2119Rgb<B, F, RST = NoPin> {
    driver: Driver<B, Rgb565, RST>,
    timing: Timing<F>,
    orientation: Orientation,
}
