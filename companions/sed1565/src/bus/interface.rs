use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};

use super::{Bus, Register};

/// Any 8-bit parallel [display-interface](display_interface) implementation, as a write-only bus.
///
/// The interface must keep the module's timing. display-interface-parallel-gpio has no delays,
/// and may spend only two pin writes on a cycle, so each must take at least 83 ns at 5 V or
/// 150 ns at 3 V. On a faster MCU use [`GpioBus`](crate::GpioBus).
#[derive(Debug)]
pub struct Interface8<DI>(DI);

impl<DI> Interface8<DI> {
    /// Wraps an interface whose data/command line is wired to A0.
    pub const fn new(interface: DI) -> Self {
        Self(interface)
    }

    /// Gives back the interface.
    pub fn release(self) -> DI {
        self.0
    }
}

impl<DI: WriteOnlyDataCommand> Bus for Interface8<DI> {
    type Error = DisplayError;

    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), DisplayError> {
        match register {
            Register::Command => self.0.send_commands(DataFormat::U8(bytes)),
            Register::Data => self.0.send_data(DataFormat::U8(bytes)),
        }
    }
}
