/// Reading touches, and recovering from faults without ever waiting.
macro_rules! polling {
    ($($async:ident $await:ident)?) => {
        /// Reads the chip if there may be news, and yields the events. It never waits for the chip.
        ///
        /// `now_ms` is any wrapping millisecond clock. Poll as often as you like, and at least as
        /// soon as [`next_poll_ms`](Self::next_poll_ms) says. A sleeping chip is left alone.
        ///
        /// # Errors
        ///
        /// An error is the last item, after a `Cancel` for each held finger. Later polls bring the
        /// chip back by themselves, except after [`Error::NotInitialized`].
        pub $($async)? fn poll(&mut self, now_ms: u32) -> Events<'_, DriverError<I2C, IRQ, RST>> {
            let error = self.step(now_ms)$(.$await)?.err();
            if error.is_some() && self.state.link == Link::Running {
                self.state.interrupt(Link::CONNECT);
            }
            Events { tracker: &mut self.state.tracker, error }
        }

        $($async)? fn step(&mut self, now_ms: u32) -> Result<(), DriverError<I2C, IRQ, RST>> {
            if self.state.link != Link::Running {
                self.state.tracker.cancel();
            }
            match &mut self.state.link {
                // A new report could overwrite events that are still to be taken.
                _ if self.state.tracker.has_events() => Ok(()),
                Link::New => Err(Error::NotInitialized),
                Link::Asleep => Ok(()),
                Link::Running => self.read_touches(now_ms)$(.$await)?,
                Link::Resetting(low) => {
                    self.reset.set_low().map_err(Error::Reset)?;
                    if low.elapsed_ms(now_ms) >= state::RESET_PULSE_MS {
                        self.reset.set_high().map_err(Error::Reset)?;
                        self.state.link = Link::CONNECT;
                    }
                    Ok(())
                }
                Link::Connecting(trying) => {
                    let timed_out = trying.elapsed_ms(now_ms) >= state::START_LIMIT_MS;
                    match self.connect()$(.$await)? {
                        Err(error) if timed_out => {
                            self.state.link = Link::RESET;
                            Err(self.give_up(error)$(.$await)?)
                        }
                        Err(error) if !error.may_be_starting() => Err(error),
                        _ => Ok(()),
                    }
                }
            }
        }

        $($async)? fn read_touches(
            &mut self,
            now_ms: u32,
        ) -> Result<(), DriverError<I2C, IRQ, RST>> {
            if !self.state.must_read(now_ms) && !self.irq.is_low().map_err(Error::Irq)? {
                return Ok(());
            }
            // Stays set if this call is dropped, since a read may have released IRQ.
            self.state.read_due = true;
            self.state.last_read_ms = now_ms;

            let status = Status(self.read_byte(register::STATUS)$(.$await)??);
            if !status.is_ready() {
                return Err(Error::NotReady(status));
            }
            let mut report = Report::EMPTY;
            self.read_report_into(&mut report)$(.$await)??;

            // A false landing or lift would be a false click, and I2C has no checksum: read twice.
            // The header seldom changes either, so it gives away noise that spares the valid bits.
            let (slots, header) = (report.occupied_slots(), report.header());
            let changed = slots != self.state.tracker.occupied_slots();
            if changed || header != self.state.last_header {
                self.state.tracker.locate(&report, &mut Default::default()).map_err(|_| Error::Noise)?;
                self.read_report_into(&mut report)$(.$await)??;
                if report.occupied_slots() != slots || report.header() != header {
                    return Ok(());
                }
                self.state.last_header = header;
            }
            if changed || self.state.watchdog.is_due(now_ms) {
                self.check_health(now_ms, slots != 0 && !changed)$(.$await)??;
            }

            self.state.read_due = self.irq.is_low().map_err(Error::Irq)?;
            self.state.tracker.update(&report).map_err(|_| Error::Noise)
        }

        /// Tells a lift from a reset, and a still finger from a hung chip: the reports are alike.
        $($async)? fn check_health(
            &mut self,
            now_ms: u32,
            still_held: bool,
        ) -> Result<(), DriverError<I2C, IRQ, RST>> {
            let mut registers = [0; 6];
            self.read(register::IDLE_TIMEOUT, &mut registers)$(.$await)??;
            let [idle_timeout, resolution @ .., counter_high, counter_low] = registers;
            if idle_timeout != self.state.idle_timeout_echo
                || register::unpack_xy(resolution) != self.state.tracker.mapping.resolution
            {
                return Err(Error::ChipReset);
            }
            if self.state.watchdog.feed([counter_high, counter_low], now_ms) && still_held {
                // Without RST the frozen report stays, and must not press anything again.
                self.state.tracker.cancel_until_lifted();
                self.state.link = Link::RESET;
                return Err(Error::Stalled);
            }
            Ok(())
        }
    };
}

pub(crate) use polling;
