//! The buses and pins that the model hands out.

use super::pin::Role;
use super::rgb_port::DotClock;
use super::{Edge, Pin, Port, RgbPort, Spi, SpiBus, Ssd2119Model};
use crate::SignalPin;
use std::{marker::PhantomData, time::Duration};

/// # Wiring
///
/// Pins start idle: reset, D/C, WR, RD and R/W high, E and the data pins low.
impl Ssd2119Model {
    /// An `SpiDevice<u8>`: 4-wire SPI with [`dc_pin`](Self::dc_pin), or 3-wire frames packed into bytes.
    pub fn spi(&self) -> Spi {
        Spi(self.clone(), PhantomData)
    }

    /// An `SpiDevice<u16>` for 3-wire SPI, with D/C in bit 8 of each word.
    pub fn spi_9bit(&self) -> Spi<u16> {
        Spi(self.clone(), PhantomData)
    }

    /// An `SpiBus<u8>`, to use with [`cs_pin`](Self::cs_pin).
    pub fn spi_bus(&self) -> SpiBus {
        SpiBus(self.clone(), PhantomData)
    }

    /// An `SpiBus<u16>` with 9-bit words, to use with [`cs_pin`](Self::cs_pin).
    pub fn spi_bus_9bit(&self) -> SpiBus<u16> {
        SpiBus(self.clone(), PhantomData)
    }

    /// The bus one word at a time: the fastest way in.
    pub fn port(&self) -> Port {
        Port(self.clone())
    }

    /// The RGB pins, driven at `dot_clock_hz` by a host whose data is stable on the given edge.
    pub fn rgb_port(&self, dot_clock_hz: u32, stable_on: Edge) -> RgbPort {
        RgbPort {
            model: self.clone(),
            dot_clock: DotClock {
                hz: dot_clock_hz,
                stable_on,
            },
        }
    }

    /// RESET, active low.
    pub fn reset_pin(&self) -> Pin {
        self.pin(Role::Reset)
    }

    /// CS, active low. It is tied low until this is called, which sets it high.
    pub fn cs_pin(&self) -> Pin {
        self.board().selected = false;
        self.pin(Role::ChipSelect)
    }

    /// D/C, which the module calls RS: low for an index, high for data.
    pub fn dc_pin(&self) -> Pin {
        self.pin(Role::DataCommand)
    }

    /// WR of the 8080 bus. The chip takes a word as it rises.
    pub fn wr_pin(&self) -> Pin {
        self.pin(Role::Write)
    }

    /// RD of the 8080 bus. The chip drives the data pins while it is low.
    pub fn rd_pin(&self) -> Pin {
        self.pin(Role::Read)
    }

    /// R/W of the 6800 bus, high to read. It is the same pin as WR.
    pub fn rw_pin(&self) -> Pin {
        self.wr_pin()
    }

    /// E of the 6800 bus, active high. The chip takes a word as it falls. It is the same pin as RD.
    pub fn enable_pin(&self) -> Pin {
        self.rd_pin()
    }

    /// The first `N` data pins in use, lowest first: on 8 bits, D10 to D17.
    pub fn data_pins<const N: usize>(&self) -> [Pin; N] {
        std::array::from_fn(|bit| self.pin(Role::Data(bit)))
    }

    /// WSYNC, high during blanking. Each read takes 1 µs, so that a polling loop sees it change.
    pub fn wsync_pin(&self) -> SignalPin {
        SignalPin::new(self.0.clone(), self.clock())
    }

    /// From now on, checks parallel strobes against the clock, on a host that takes
    /// `pin_time` to set or read a pin. With zero, only its delays count.
    pub fn check_timing(&self, pin_time: Duration) {
        self.board().parallel.pin_time = Some(pin_time);
    }

    fn pin(&self, role: Role) -> Pin {
        Pin {
            board: self.0.clone(),
            role,
        }
    }
}
