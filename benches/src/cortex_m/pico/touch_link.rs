//! Joins the emulator's I2C, which moves byte by byte, to the model, which takes whole transfers.

use embedded_hal::i2c::I2c;
use ssd2119_simulator::{St1633Model, touch::ADDRESS};

#[derive(Debug)]
pub(super) struct TouchLink {
    model: St1633Model,
    /// The register that the next read starts at.
    pointer: u8,
    /// Whether a read is under way. Its length is known only when it ends.
    pub(super) is_reading: bool,
}

impl TouchLink {
    pub(super) fn new(model: St1633Model) -> Self {
        Self {
            model,
            pointer: 0,
            is_reading: false,
        }
    }

    /// If the chip acknowledges, gives the bytes that a read would get.
    pub(super) fn address(&mut self, address: u8, read: bool) -> Option<Vec<u8>> {
        self.model.i2c().transaction(address, &mut []).ok()?;
        self.is_reading = read;
        let register = |offset| self.model.register(self.pointer.wrapping_add(offset));
        Some((0..=u8::MAX).filter(|_| read).map(register).collect())
    }

    // The model judges each transfer as it ends. One that it refuses by then had no effect.

    pub(super) fn wrote(&mut self, bytes: &[u8]) {
        if let (Ok(()), [register, values @ ..]) = (self.model.i2c().write(ADDRESS, bytes), bytes) {
            self.pointer = register.wrapping_add(values.len() as u8);
        }
    }

    pub(super) fn read(&mut self, count: usize) {
        self.is_reading = false;
        if self.model.i2c().read(ADDRESS, &mut vec![0; count]).is_ok() {
            self.pointer = self.pointer.wrapping_add(count as u8);
        }
    }
}
