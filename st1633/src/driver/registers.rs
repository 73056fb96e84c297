/// Register access, and the calls that are a single transfer.
macro_rules! registers {
    ($($async:ident $await:ident)?) => {
        /// Reads the latest scan in one transfer: contacts with their strength, gesture, keys,
        /// water and proximity. It makes no events, so call it after [`poll`](Self::poll).
        ///
        /// # Errors
        ///
        /// [`Error::Bus`], [`Error::Asleep`] or [`Error::NotInitialized`]; or [`Error::NotReady`]
        /// while the chip restarts after a fault.
        pub $($async)? fn read_report(&mut self) -> Result<Report, DriverError<I2C, IRQ, RST>> {
            self.check_readable()$(.$await)??;
            let mut report = Report::EMPTY;
            self.read_report_into(&mut report)$(.$await)??;
            Ok(report)
        }

        /// Reads the chip ID. Not all firmware is known to have one, and the ST1633i's value is not
        /// published, so [`init`](Self::init) does not look at it.
        ///
        /// # Errors
        ///
        /// [`Error::Bus`], [`Error::Asleep`] or [`Error::NotInitialized`]; or [`Error::NotReady`]
        /// while the chip restarts after a fault.
        pub $($async)? fn read_chip_id(&mut self) -> Result<u8, DriverError<I2C, IRQ, RST>> {
            self.check_readable()$(.$await)??;
            self.read_byte(register::CHIP_ID)$(.$await)?
        }

        /// A chip that is being brought back may be starting, and then allows only its status.
        $($async)? fn check_readable(&mut self) -> Result<(), DriverError<I2C, IRQ, RST>> {
            self.state.check_awake()?;
            if self.state.link == Link::Running {
                return Ok(());
            }
            let status = Status(self.read_byte(register::STATUS)$(.$await)??);
            if status.is_ready() { Ok(()) } else { Err(Error::NotReady(status)) }
        }

        $($async)? fn read_report_into(
            &mut self,
            report: &mut Report,
        ) -> Result<(), DriverError<I2C, IRQ, RST>> {
            let slots = self.state.info.ok_or(Error::NotInitialized)?.max_contacts;
            self.read(register::REPORT, report.buffer(slots.into()))$(.$await)?
        }

        $($async)? fn read_byte(&mut self, register: u8) -> Result<u8, DriverError<I2C, IRQ, RST>> {
            let mut byte = [0];
            self.read(register, &mut byte)$(.$await)??;
            Ok(byte[0])
        }

        /// For values that are kept or written back. I2C has no checksum, so two reads must agree.
        $($async)? fn read_checked(
            &mut self,
            register: u8,
            bytes: &mut [u8],
        ) -> Result<(), DriverError<I2C, IRQ, RST>> {
            const LONGEST_CHECKED: usize = 4;
            let mut again = [0; LONGEST_CHECKED];
            let again = &mut again[..bytes.len().min(LONGEST_CHECKED)];
            self.read(register, bytes)$(.$await)??;
            self.read(register, again)$(.$await)??;
            if bytes == again { Ok(()) } else { Err(Error::Noise) }
        }

        /// Always sends the register's address: where a bare read starts is not known.
        #[inline(never)]
        $($async)? fn read(
            &mut self,
            register: u8,
            bytes: &mut [u8],
        ) -> Result<(), DriverError<I2C, IRQ, RST>> {
            let address = self.state.config().address;
            self.i2c.write_read(address, &[register], bytes)$(.$await)?.map_err(Error::Bus)
        }

        #[inline(never)]
        $($async)? fn write(
            &mut self,
            register: u8,
            value: u8,
        ) -> Result<(), DriverError<I2C, IRQ, RST>> {
            let address = self.state.config().address;
            self.i2c.write(address, &[register, value])$(.$await)?.map_err(Error::Bus)
        }
    };
}

pub(crate) use registers;
