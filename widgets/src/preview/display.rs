//! The real display driver wired to the model, on a bus chosen while running.

use core::marker::PhantomData;
use std::{boxed::Box, vec};

use embedded_graphics_core::pixelcolor::{Rgb565, Rgb666};
use ssd2119::{
    Color, Orientation, Ssd2119,
    bus::{self, Bits8, Bits9, Bits16, Bits18, ParallelBus, Spi3, Spi4, Width},
};
use ssd2119_simulator::{
    Bus, BusError, Clock, Ssd2119Model,
    display::{Pin, Port},
};

use super::{Colors, Error};
use crate::{
    canvas::BandColor,
    drivers::follower::{Status, status},
    gui::Frame,
    raster::ImageSource,
};

pub(super) trait Display {
    fn status(&self) -> Status;

    fn turn(&mut self, orientation: Orientation);

    fn set_awake(&mut self, awake: bool, clock: &mut Clock) -> Result<(), Error>;

    fn scroll_to(&mut self, lines: i32) -> Result<(), Error>;

    fn send(
        &mut self,
        frame: Frame<'_, &mut dyn ImageSource>,
        band: &mut [u8],
    ) -> Result<(), Error>;
}

impl<B: bus::Bus, C: Color + BandColor> Display for Ssd2119<B, C, Pin> {
    fn status(&self) -> Status {
        status!(self)
    }

    fn turn(&mut self, orientation: Orientation) {
        self.set_orientation(orientation);
    }

    fn scroll_to(&mut self, lines: i32) -> Result<(), Error> {
        Ok(self
            .set_scroll(lines)
            .map_err(crate::gui::Error::<_>::Display)?)
    }

    fn set_awake(&mut self, awake: bool, clock: &mut Clock) -> Result<(), Error> {
        let done = match (awake, self.is_awake()) {
            (true, _) => self.wake(clock),
            (false, true) => self.sleep(clock),
            (false, false) => Ok(()),
        };
        Ok(done.map_err(crate::gui::Error::<_>::Display)?)
    }

    fn send(
        &mut self,
        frame: Frame<'_, &mut dyn ImageSource>,
        band: &mut [u8],
    ) -> Result<(), Error> {
        Ok(frame.blit(self, band)?)
    }
}

/// A driver for the model's bus, initialized.
pub(super) fn connect(model: &Ssd2119Model, colors: Colors) -> Result<Box<dyn Display>, Error> {
    // The drivers borrow their buffers for good, and these few hundred bytes are never freed.
    match model.bus() {
        Bus::Spi4 => start(
            Spi4::new(model.spi(), model.dc_pin(), vec![0; 512].leak()),
            model,
            colors,
        ),
        Bus::Spi3 => start(
            Spi3::new(model.spi_9bit(), vec![0; 256].leak()),
            model,
            colors,
        ),
        bus if bus.is_parallel() => match bus.width() {
            8 => start(Words::<Bits8>(model.port(), PhantomData), model, colors),
            9 => start(Words::<Bits9>(model.port(), PhantomData), model, colors),
            16 => start(Words::<Bits16>(model.port(), PhantomData), model, colors),
            _ => start(Words::<Bits18>(model.port(), PhantomData), model, colors),
        },
        bus => Err(Error::UnsupportedBus(bus)),
    }
}

fn start(
    bus: impl bus::Bus + 'static,
    model: &Ssd2119Model,
    colors: Colors,
) -> Result<Box<dyn Display>, Error> {
    fn in_color<C: Color + BandColor + 'static>(
        bus: impl bus::Bus + 'static,
        model: &Ssd2119Model,
    ) -> Result<Box<dyn Display>, Error> {
        let mut display = Ssd2119::<_, C, _>::new(bus, model.reset_pin(), ssd2119::Config::new());
        display
            .init(&mut model.clock())
            .map_err(crate::gui::Error::<_>::Display)?;
        Ok(Box::new(display))
    }
    match colors {
        Colors::Rgb565 => in_color::<Rgb565>(bus, model),
        Colors::Rgb666 => in_color::<Rgb666>(bus, model),
    }
}

/// The model's port as a memory-mapped bus.
struct Words<W>(Port, PhantomData<W>);

impl<W: Width> ParallelBus for Words<W> {
    type Width = W;
    type Error = BusError;

    fn write_command(&mut self, word: u32) -> Result<(), BusError> {
        self.0.write_command(word)
    }

    fn write_data(&mut self, word: u32) -> Result<(), BusError> {
        self.0.write_data(word)
    }
}
