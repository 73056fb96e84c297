//! A board whose inputs are played from a recording of the desktop run.
//!
//! `inputs.bin` holds whatever the program reads, in the order in which it reads it:
//!
//! | Read | Bytes |
//! |---|---|
//! | A frame's time | four, low first; the file ends after the last frame |
//! | The IRQ pin | 1 if it is low |
//! | An I2C transaction | 1 if it was acknowledged, and then the bytes read |
//!
//! What the program sends goes to `traffic.bin`.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::i2c::{self, ErrorKind, I2c, NoAcknowledgeSource, Operation};
use embedded_hal::spi::SpiDevice;
use semihosting::fs::File;
use semihosting::io::{Read, Write};
use ssd2119_scenes::displays::NoDelay;
use ssd2119_scenes::product::Board;
use ssd2119_scenes::tap::Tap;

use crate::host;
use crate::mock::{DC, RESET, Spi, TOUCH_RESET};

/// The two files, in the emulator's working directory.
pub struct Replay {
    inputs: File,
    traffic: File,
}

impl Replay {
    /// Opens them.
    pub fn open() -> Self {
        match (File::open(c"inputs.bin"), File::create(c"traffic.bin")) {
            (Ok(inputs), Ok(traffic)) => Self { inputs, traffic },
            _ => host::fail(),
        }
    }

    /// Whether there was enough left to fill `bytes`.
    #[inline(never)]
    fn read(&self, bytes: &mut [u8]) -> bool {
        (&self.inputs).read_exact(bytes).is_ok()
    }

    fn read_flag(&self) -> bool {
        let mut flag = [0];
        self.read(&mut flag) && flag == [1]
    }

    #[inline(never)]
    fn log(&self, bytes: &[u8]) {
        (&self.traffic)
            .write_all(bytes)
            .unwrap_or_else(|_| host::fail());
    }
}

impl Board for Replay {
    fn display(&self) -> (impl SpiDevice, impl OutputPin, impl OutputPin) {
        let log = |bytes: &[u8]| self.log(bytes);
        (Tap(Spi, log), Tap(DC, log), RESET)
    }

    fn touch(&self) -> (impl I2c, impl InputPin, impl OutputPin) {
        (Tap(self, |bytes: &[u8]| self.log(bytes)), self, TOUCH_RESET)
    }

    fn delay(&self) -> impl DelayNs {
        NoDelay
    }

    fn next_frame(&self) -> Option<u32> {
        let mut time = [0; 4];
        self.read(&mut time).then_some(u32::from_le_bytes(time))
    }
}

impl digital::ErrorType for &Replay {
    type Error = Infallible;
}

impl InputPin for &Replay {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(!self.read_flag())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(self.read_flag())
    }
}

impl i2c::ErrorType for &Replay {
    type Error = ErrorKind;
}

impl I2c for &Replay {
    fn transaction(&mut self, _: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        if !self.read_flag() {
            return Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
        }
        for operation in operations {
            if let Operation::Read(bytes) = operation
                && !Replay::read(self, bytes)
            {
                host::fail();
            }
        }
        Ok(())
    }
}
