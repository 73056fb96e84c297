//! Reads on the parallel buses.

use super::{Chip, Stream};
use crate::display::findings::FaultKind;
use crate::display::format::{self, Format};
use crate::display::registers::{DEVICE_CODE, OSCILLATOR, RAM_DATA};

/// What the dummy read and undefined reads return.
const JUNK: u32 = 0x2_A5A5;

impl Chip {
    /// One read cycle on a parallel bus.
    pub(in crate::display) fn read(&mut self, is_data: bool) -> u32 {
        if !self.is_listening() {
            return JUNK & self.bus.mask();
        }
        let had_dummy = self.stream == Stream::Reading;
        self.end_transfer("a read");
        let width = self.bus.width();
        let word = match self.index {
            _ if !is_data => self.undefined_read("a read with D/C low is not described"),
            Some(OSCILLATOR) if width == 16 => DEVICE_CODE.into(),
            Some(OSCILLATOR) if width == 8 => (DEVICE_CODE >> 8).into(),
            Some(OSCILLATOR) => {
                self.undefined_read("the device code is described only for 8 and 16 bits")
            }
            Some(RAM_DATA) => self.read_ram(had_dummy),
            _ => self.undefined_read("only R00 and R22 can be read"),
        };
        word & self.bus.mask()
    }

    fn read_ram(&mut self, had_dummy: bool) -> u32 {
        match self.open_ram() {
            Some(Format::Word565) => self.stream = Stream::Reading,
            Some(_) => {
                return self
                    .undefined_read("RAM reads are described only for 65k colors on 16 bits");
            }
            None => return JUNK,
        }
        if !had_dummy {
            return JUNK;
        }
        let (x, y) = self.counter.next_read(&self.registers, &mut self.findings);
        format::to_rgb565(self.ram.read(x, y))
    }

    fn undefined_read(&mut self, message: &str) -> u32 {
        self.findings.fault(FaultKind::UndefinedRead, message);
        JUNK
    }
}
