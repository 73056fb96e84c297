/// The calls that do no I/O.
macro_rules! accessors {
    () => {
        /// Takes the bus and pins, and does no I/O: call [`init`](Self::init) next. Pass
        /// [`NoPin`] for a pin that is not wired.
        pub const fn new(i2c: I2C, irq: IRQ, reset: RST, config: Config) -> Self {
            Self {
                i2c,
                irq,
                reset,
                state: State::new(config),
            }
        }

        /// Gives back the bus, the IRQ pin and the reset pin.
        pub fn release(self) -> (I2C, IRQ, RST) {
            (self.i2c, self.irq, self.reset)
        }

        /// What the chip said about itself, once it has answered.
        pub const fn info(&self) -> Option<Info> {
            self.state.info
        }

        /// The orientation that positions are given in.
        pub const fn orientation(&self) -> Orientation {
            self.state.tracker.orientation()
        }

        /// Follows the picture to another orientation. Held fingers are cancelled and then ignored
        /// until they lift, so that they do not press what the turn has put under them.
        pub fn set_orientation(&mut self, orientation: Orientation) {
            self.state.tracker.set_orientation(orientation);
        }

        /// How soon to [`poll`](Self::poll) again, or `None` if the MCU may sleep until IRQ is low.
        ///
        /// It is `Some` while a finger is down, events are left over, recovery is under way or IRQ
        /// has stayed low. So with [`NoPin`] as IRQ it is `Some` whenever the chip is awake.
        pub fn next_poll_ms(&self) -> Option<u32> {
            self.state.next_poll_ms()
        }
    };
}

pub(crate) use accessors;
