//! Every way to wire the driver to the model.

use std::marker::PhantomData;

use display_interface_parallel_gpio::{
    Generic8BitBus, Generic16BitBus, PGPIO8BitInterface, PGPIO16BitInterface,
};
use display_interface_spi::SPIInterface;
use embedded_hal::delay::DelayNs;
use ssd2119::bus::*;
use ssd2119_simulator::{Bus as Straps, BusError, Ssd2119Model, display};

use crate::rig::Wire;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Wiring {
    Spi4,
    Spi3,
    Spi3Packed,
    /// Separate pins, with chip select on the 6800 bus only.
    Pins(Straps),
    /// A whole port, with chip select on the 8080 bus only.
    Port(Straps),
    Mapped(Straps),
    /// The real display-interface crates.
    Interface(Straps),
}

impl Wiring {
    /// Each of the ten MCU modes, and each bus type of the driver.
    pub(crate) fn all() -> Vec<Self> {
        let parallel = Straps::ALL
            .into_iter()
            .filter(|straps| straps.is_parallel());
        let mut all = vec![Self::Spi4, Self::Spi3, Self::Spi3Packed];
        all.extend(parallel.map(Self::Pins));
        all.extend([Straps::I8080x8, Straps::M6800x16].map(Self::Port));
        all.extend([Straps::M6800x9, Straps::I8080x16].map(Self::Mapped));
        all.extend([Straps::Spi4, Straps::I8080x8, Straps::I8080x16].map(Self::Interface));
        all
    }

    pub(crate) fn straps(self) -> Straps {
        match self {
            Self::Spi4 => Straps::Spi4,
            Self::Spi3 | Self::Spi3Packed => Straps::Spi3,
            Self::Pins(straps)
            | Self::Port(straps)
            | Self::Mapped(straps)
            | Self::Interface(straps) => straps,
        }
    }

    /// Hands `wire` the bus, with a buffer of `words` if it takes one.
    pub(crate) fn connect<W: Wire>(self, model: &Ssd2119Model, words: usize, wire: W) -> W::Output {
        let (dc, wr) = (model.dc_pin(), model.wr_pin());
        match self {
            Self::Spi4 => wire.to(Spi4::new(model.spi(), dc, buffer(words))),
            Self::Spi3 => wire.to(Spi3::new(model.spi_9bit(), buffer(words))),
            Self::Spi3Packed => wire.to(Spi3Packed::new(model.spi(), buffer(words))),
            Self::Pins(Straps::I8080x8) => wire.to(Parallel8080::new(
                Pins::new(<(_, _, _, _, _, _, _, _)>::from(model.data_pins())),
                dc,
                wr,
            )),
            Self::Pins(Straps::I8080x9) => {
                wire.to(Parallel8080::new(Pins::new(model.data_pins::<9>()), dc, wr))
            }
            Self::Pins(Straps::I8080x16) => {
                wire.to(Parallel8080::new(Pins::new(sixteen_pins(model)), dc, wr))
            }
            Self::Pins(Straps::I8080x18) => wire.to(Parallel8080::new(
                Pins::new(model.data_pins::<18>()),
                dc,
                wr,
            )),
            Self::Pins(Straps::M6800x8) => {
                wire.to(motorola(model, Pins::new(model.data_pins::<8>()))
                    .with_chip_select(model.cs_pin()))
            }
            Self::Pins(Straps::M6800x9) => {
                wire.to(motorola(model, Pins::new(model.data_pins::<9>()))
                    .with_chip_select(model.cs_pin()))
            }
            Self::Pins(Straps::M6800x16) => {
                wire.to(motorola(model, Pins::new(model.data_pins::<16>()))
                    .with_chip_select(model.cs_pin()))
            }
            Self::Pins(Straps::M6800x18) => {
                wire.to(motorola(model, Pins::new(model.data_pins::<18>()))
                    .with_chip_select(model.cs_pin()))
            }
            Self::Port(Straps::I8080x8) => wire
                .to(intel(model, WholePort::<Bits8>::new(model)).with_chip_select(model.cs_pin())),
            Self::Port(Straps::M6800x16) => {
                wire.to(motorola(model, WholePort::<Bits16>::new(model)))
            }
            Self::Mapped(Straps::M6800x9) => wire.to(Mapped::<Bits9>::new(model)),
            Self::Mapped(Straps::I8080x16) => wire.to(Mapped::<Bits16>::new(model)),
            Self::Interface(Straps::Spi4) => wire.to(Interface8::new(
                SPIInterface::new(model.spi(), dc),
                buffer(words),
            )),
            Self::Interface(Straps::I8080x8) => {
                let data = Generic8BitBus::new(model.data_pins().into());
                wire.to(Interface8::new(
                    PGPIO8BitInterface::new(data, dc, wr),
                    buffer(words),
                ))
            }
            Self::Interface(Straps::I8080x16) => {
                let data = Generic16BitBus::new(sixteen_pins(model));
                wire.to(Interface16::new(
                    PGPIO16BitInterface::new(data, dc, wr),
                    buffer(words),
                ))
            }
            other => panic!("{other:?} is not wired up"),
        }
    }
}

pub(crate) fn buffer<T: Clone + Default>(words: usize) -> &'static mut [T] {
    vec![T::default(); words].leak()
}

type P = display::Pin;

type Sixteen = (P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P);

fn sixteen_pins(model: &Ssd2119Model) -> Sixteen {
    let [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] = model.data_pins();
    (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
}

pub(crate) fn intel<T>(model: &Ssd2119Model, data: T) -> Parallel8080<T, P, P, ssd2119::NoPin, P> {
    Parallel8080::new(data, model.dc_pin(), model.wr_pin()).with_read_pin(model.rd_pin())
}

pub(crate) fn motorola<T>(
    model: &Ssd2119Model,
    data: T,
) -> Parallel6800<T, P, P, ssd2119::NoPin, P> {
    Parallel6800::new(data, model.dc_pin(), model.enable_pin()).with_read_pin(model.rw_pin())
}

/// A user's GPIO port, which minds its direction.
pub(crate) struct WholePort<W> {
    port: display::Port,
    is_output: bool,
    width: PhantomData<W>,
}

impl<W> WholePort<W> {
    pub(crate) fn new(model: &Ssd2119Model) -> Self {
        Self {
            port: model.port(),
            is_output: false,
            width: PhantomData,
        }
    }

    /// Counts as an operation of the model, so that it too can be made to fail.
    fn turn(&mut self, is_output: bool) -> Result<(), BusError> {
        self.port.set_data_pins(0)?;
        self.is_output = is_output;
        Ok(())
    }
}

impl<W: Width> Port for WholePort<W> {
    type Width = W;
    type Error = BusError;

    fn write(&mut self, word: u32) -> Result<(), BusError> {
        assert!(self.is_output, "the port was written as an input");
        self.port.set_data_pins(word)
    }

    fn set_output(&mut self) -> Result<(), BusError> {
        self.turn(true)
    }
}

impl<W: Width> ReadPort for WholePort<W> {
    fn set_input(&mut self) -> Result<(), BusError> {
        self.turn(false)
    }

    fn read(&mut self) -> Result<u32, BusError> {
        assert!(!self.is_output, "the port was read as an output");
        self.port.data_pins()
    }
}

/// A user's memory-mapped bus.
pub(crate) struct Mapped<W>(display::Port, PhantomData<W>);

impl<W> Mapped<W> {
    pub(crate) fn new(model: &Ssd2119Model) -> Self {
        Self(model.port(), PhantomData)
    }
}

impl<W: Width> ParallelBus for Mapped<W> {
    type Width = W;
    type Error = BusError;

    fn write_command(&mut self, word: u32) -> Result<(), BusError> {
        self.0.write_command(word)
    }

    fn write_data(&mut self, word: u32) -> Result<(), BusError> {
        self.0.write_data(word)
    }
}

impl<W: Width> ReadBus for Mapped<W> {
    fn read_data(&mut self, _: &mut impl DelayNs) -> Result<u32, BusError> {
        self.0.read_data()
    }
}
