/// Starting the chip, setting it up and powering it down.
macro_rules! power {
    ($($async:ident $await:ident)?) => {
        /// Resets the chip, waits up to a second for it, and reads what it is.
        ///
        /// It may be called again at any time, and cancels held fingers. If it fails, call it again
        /// or just [`poll`](Self::poll), which keeps trying.
        ///
        /// # Errors
        ///
        /// [`Error::NoAnswer`] for a missing chip, [`Error::NotReady`] for one that does not start,
        /// [`Error::WrongChip`], [`Error::Noise`], [`Error::Bus`] or [`Error::Reset`].
        pub $($async)? fn init(
            &mut self,
            delay: &mut impl DelayNs,
        ) -> Result<Info, DriverError<I2C, IRQ, RST>> {
            self.state.interrupt(Link::RESET);
            self.reset.set_low().map_err(Error::Reset)?;
            delay.delay_ms(state::RESET_PULSE_MS)$(.$await)?;
            self.reset.set_high().map_err(Error::Reset)?;
            self.state.link = Link::CONNECT;
            self.connect_within(state::START_LIMIT_MS, delay)$(.$await)?
        }

        /// Powers the chip down, to at most 20 µA. It senses nothing until [`wake`](Self::wake).
        /// The next poll yields a `Cancel` for each finger that was held.
        ///
        /// # Errors
        ///
        /// [`Error::Bus`], [`Error::Noise`], [`Error::NotReady`] or [`Error::NotInitialized`]. The
        /// chip then counts as awake.
        pub $($async)? fn sleep(&mut self) -> Result<(), DriverError<I2C, IRQ, RST>> {
            match self.state.link {
                Link::New => return Err(Error::NotInitialized),
                Link::Asleep => return Ok(()),
                Link::Resetting(_) => self.reset.set_high().map_err(Error::Reset)?,
                Link::Connecting(_) | Link::Running => {}
            }
            self.state.interrupt(Link::CONNECT);
            let status = Status(self.read_byte(register::STATUS)$(.$await)??);
            if !status.is_powered_down() && !status.is_ready() {
                return Err(Error::NotReady(status));
            }
            self.set_power_down(true)$(.$await)??;
            self.state.link = Link::Asleep;
            Ok(())
        }

        /// Powers the chip up again, and resets it if it does not respond to that.
        ///
        /// # Errors
        ///
        /// As [`init`](Self::init), or [`Error::NotInitialized`].
        pub $($async)? fn wake(
            &mut self,
            delay: &mut impl DelayNs,
        ) -> Result<(), DriverError<I2C, IRQ, RST>> {
            match self.state.link {
                Link::New => return Err(Error::NotInitialized),
                Link::Running => return Ok(()),
                Link::Resetting(_) => {}
                Link::Connecting(_) | Link::Asleep => {
                    self.state.link = Link::CONNECT;
                    match self.connect_within(state::WAKE_LIMIT_MS, delay)$(.$await)? {
                        Err(error) if error.may_be_starting() => {}
                        result => return result.map(drop),
                    }
                }
            }
            self.init(delay)$(.$await)?.map(drop)
        }

        /// Changes the [idle timeout](Config::with_idle_timeout_s). A chip that is not running gets
        /// it when it next starts.
        ///
        /// # Errors
        ///
        /// [`Error::Bus`]. Polling then sets it.
        pub $($async)? fn set_idle_timeout_s(
            &mut self,
            seconds: Option<u8>,
        ) -> Result<(), DriverError<I2C, IRQ, RST>> {
            self.state.tracker.mapping.config = self.state.config().with_idle_timeout_s(seconds);
            if self.state.link == Link::Running {
                self.state.link = Link::CONNECT;
                self.write_idle_timeout()$(.$await)??;
                self.state.link = Link::Running;
            }
            Ok(())
        }

        $($async)? fn connect_within(
            &mut self,
            limit_ms: u32,
            delay: &mut impl DelayNs,
        ) -> Result<Info, DriverError<I2C, IRQ, RST>> {
            let mut waited_ms = 0;
            loop {
                delay.delay_ms(state::POLL_MS)$(.$await)?;
                waited_ms += state::POLL_MS;
                match self.connect()$(.$await)? {
                    Err(error) if error.may_be_starting() && waited_ms < limit_ms => {}
                    Err(error) => return Err(self.give_up(error)$(.$await)?),
                    Ok(info) => return Ok(info),
                }
            }
        }

        /// Restarts failed firmware for the next attempt, since RST may not be wired.
        $($async)? fn give_up(
            &mut self,
            error: DriverError<I2C, IRQ, RST>,
        ) -> DriverError<I2C, IRQ, RST> {
            if matches!(error, Error::NotReady(status) if status.has_failed()) {
                // The status says more about the cause than a failure of this write would.
                let _ = self.write(register::CONTROL, register::CONTROL_SOFT_RESET)$(.$await)?;
            }
            error
        }

        /// One attempt to find the chip ready and set it up.
        $($async)? fn connect(&mut self) -> Result<Info, DriverError<I2C, IRQ, RST>> {
            // A starting chip NAKs, and no other register may be touched until it is ready.
            let status = match self.read_byte(register::STATUS)$(.$await)? {
                Err(Error::Bus(error)) if matches!(error.kind(), ErrorKind::NoAcknowledge(_)) => {
                    return Err(Error::NoAnswer(error));
                }
                result => Status(result?),
            };
            if status.is_powered_down() {
                self.set_power_down(false)$(.$await)??;
            }
            if !status.is_ready() {
                return Err(Error::NotReady(status));
            }

            let info = self.identify()$(.$await)??;
            // The status can lag behind a power-down that was only just asked for.
            self.set_power_down(false)$(.$await)??;
            self.write_idle_timeout()$(.$await)??;
            let mut counter = [0; 2];
            self.read(register::SCAN_COUNTER, &mut counter)$(.$await)??;
            self.state.connected(info, counter);
            Ok(info)
        }

        $($async)? fn identify(&mut self) -> Result<Info, DriverError<I2C, IRQ, RST>> {
            let (mut resolution, mut firmware_revision) = ([0; 3], [0; 4]);
            let (mut contacts, mut firmware_version) = (0, 0);
            self.read_checked(register::RESOLUTION, &mut resolution)$(.$await)??;
            let (width, height) = register::unpack_xy(resolution);
            self.read_checked(register::MAX_CONTACTS, core::slice::from_mut(&mut contacts))$(.$await)??;
            if width == 0 || height == 0 || contacts == 0 {
                return Err(Error::WrongChip);
            }
            let version = core::slice::from_mut(&mut firmware_version);
            self.read_checked(register::FIRMWARE_VERSION, version)$(.$await)??;
            self.read_checked(register::FIRMWARE_REVISION, &mut firmware_revision)$(.$await)??;
            Ok(Info {
                firmware_version,
                firmware_revision,
                resolution: Size::new(width.into(), height.into()),
                max_contacts: contacts.min(crate::MAX_CONTACTS as u8),
            })
        }

        $($async)? fn write_idle_timeout(&mut self) -> Result<(), DriverError<I2C, IRQ, RST>> {
            self.write(register::IDLE_TIMEOUT, self.state.config().idle_timeout)$(.$await)??;
            self.state.idle_timeout_echo = self.read_byte(register::IDLE_TIMEOUT)$(.$await)??;
            Ok(())
        }

        /// Keeps the other control bits, whose meaning differs between firmwares.
        $($async)? fn set_power_down(
            &mut self,
            down: bool,
        ) -> Result<(), DriverError<I2C, IRQ, RST>> {
            let mut control = 0;
            self.read_checked(register::CONTROL, core::slice::from_mut(&mut control))$(.$await)??;
            if (control & register::CONTROL_POWER_DOWN != 0) != down {
                self.write(register::CONTROL, control ^ register::CONTROL_POWER_DOWN)$(.$await)??;
            }
            Ok(())
        }
    };
}

pub(crate) use power;
