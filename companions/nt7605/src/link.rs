//! Bytes to timed E pulses, and waiting until the controller has dealt with them.

use embedded_hal::delay::DelayNs;

use crate::instruction::{CLEAR, ENTER_4_BIT, HOME, STATUS_BUSY, WAKE_UP, function_set};
use crate::timing::{BUSY_LIMIT_US, COUNTER_SETTLE_US, POWER_ON_US, WAKE_UP_US};
use crate::{Bus, BusWidth, Config, Error, NibbleOrder, ReadBus, Register};

type Poll<B, D> = fn(&mut Link<B, D>) -> Result<(), Error<<B as Bus>::Error>>;

/// Every transfer includes its wait, so the controller is idle between calls.
#[derive(Debug)]
pub(crate) struct Link<B: Bus, D> {
    bus: B,
    delay: D,
    pub(crate) config: Config,
    /// Replaces the timed waits. A pointer, because only a `ReadBus` can supply it.
    poll: Option<Poll<B, D>>,
    /// False from the start of a transfer to its end, so a failure leaves it false.
    in_step: bool,
}

impl<B: Bus, D: DelayNs> Link<B, D> {
    pub(crate) const fn new(bus: B, delay: D, config: Config) -> Self {
        Self {
            bus,
            delay,
            config,
            poll: None,
            in_step: false,
        }
    }

    pub(crate) fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    /// Sets the bus width from any state, even between two nibbles. The busy flag is unusable
    /// until this is done, so the waits are timed.
    pub(crate) fn synchronize(&mut self) -> Result<(), Error<B::Error>> {
        self.in_step = false;
        // A failure may have left E high just now, and that pulse needs its full width.
        self.wait_ns(self.config.timing.enable_high_ns);
        self.bus.set_enable(false).map_err(Error::Bus)?;
        self.delay.delay_us(POWER_ON_US);

        let instruction_us = self.config.timing.instruction_us.into();
        for wait_us in [WAKE_UP_US[0], WAKE_UP_US[1], instruction_us] {
            self.write_as_8_bit(WAKE_UP, wait_us)?;
        }
        if B::WIDTH == BusWidth::Four {
            self.write_as_8_bit(ENTER_4_BIT, instruction_us)?;
        }
        self.in_step = true;
        self.command(function_set(B::WIDTH))
    }

    pub(crate) fn check_in_step(&self) -> Result<(), Error<B::Error>> {
        self.in_step.then_some(()).ok_or(Error::NotInitialized)
    }

    pub(crate) fn command(&mut self, instruction: u8) -> Result<(), Error<B::Error>> {
        let busy_us = match instruction {
            CLEAR | HOME => self.config.timing.clear_us,
            _ => self.config.timing.instruction_us,
        };
        self.write(Register::Command, instruction, busy_us)
    }

    pub(crate) fn write_data(&mut self, byte: u8) -> Result<(), Error<B::Error>> {
        self.write(Register::Data, byte, self.config.timing.data_us)
    }

    fn write(&mut self, register: Register, byte: u8, busy_us: u16) -> Result<(), Error<B::Error>> {
        self.transfer(|link| {
            if B::WIDTH == BusWidth::Four {
                link.write_word(register, byte >> 4)?;
                link.write_word(register, byte & 0x0F)?;
            } else {
                link.write_word(register, byte)?;
            }
            link.wait_until_idle(busy_us)
        })
    }

    /// One pulse whatever the wiring: a 4-bit bus carries only the high nibble.
    fn write_as_8_bit(&mut self, instruction: u8, wait_us: u32) -> Result<(), Error<B::Error>> {
        let word = match B::WIDTH {
            BusWidth::Four => instruction >> 4,
            BusWidth::Eight => instruction,
        };
        self.write_word(Register::Command, word)?;
        self.wait_us(wait_us);
        Ok(())
    }

    fn write_word(&mut self, register: Register, word: u8) -> Result<(), Error<B::Error>> {
        self.bus.prepare_write(register, word).map_err(Error::Bus)?;
        self.pulse(|_| Ok(())).map_err(Error::Bus)
    }

    fn transfer<T>(
        &mut self,
        body: impl FnOnce(&mut Self) -> Result<T, Error<B::Error>>,
    ) -> Result<T, Error<B::Error>> {
        self.check_in_step()?;
        self.in_step = false;
        let result = body(self);
        self.in_step = result.is_ok();
        result
    }

    /// One cycle of E, with `at_end` run just before it falls.
    fn pulse<T>(
        &mut self,
        at_end: impl FnOnce(&mut B) -> Result<T, B::Error>,
    ) -> Result<T, B::Error> {
        let timing = self.config.timing;
        self.wait_ns(timing.setup_ns(B::WIDTH));
        self.bus.set_enable(true)?;
        self.wait_ns(timing.enable_high_ns);
        let value = at_end(&mut self.bus)?;
        self.bus.set_enable(false)?;
        self.wait_ns(timing.enable_low_ns);
        Ok(value)
    }

    fn wait_until_idle(&mut self, busy_us: u16) -> Result<(), Error<B::Error>> {
        match self.poll {
            Some(poll) => poll(self)?,
            None => self.wait_us(busy_us.into()),
        }
        Ok(())
    }

    fn wait_us(&mut self, us: u32) {
        self.delay.delay_us(self.with_margin(us));
    }

    /// In whole microseconds, since stm32f4xx-hal's timers take the argument of `delay_ns` as such.
    fn wait_ns(&mut self, ns: u16) {
        let ns = self.with_margin(ns.into());
        self.delay.delay_us(ns.div_ceil(1000));
    }

    fn with_margin(&self, time: u32) -> u32 {
        time + (time * u32::from(self.config.margin_percent)).div_ceil(100)
    }
}

impl<B: ReadBus, D: DelayNs> Link<B, D> {
    pub(crate) fn set_busy_poll(&mut self, on: bool) {
        self.poll = on.then_some(Self::poll_busy_flag);
    }

    pub(crate) fn read_data(&mut self) -> Result<u8, Error<B::Error>> {
        self.transfer(|link| {
            let byte = link.read_byte(Register::Data, NibbleOrder::HighFirst)?;
            link.wait_until_idle(link.config.timing.data_us)?;
            Ok(byte)
        })
    }

    pub(crate) fn read_status(&mut self) -> Result<u8, Error<B::Error>> {
        self.transfer(|link| {
            link.wait_us(COUNTER_SETTLE_US);
            link.status_then_pause()
        })
    }

    fn poll_busy_flag(&mut self) -> Result<(), Error<B::Error>> {
        for _ in 0..BUSY_LIMIT_US / self.status_pause_us() {
            if self.status_then_pause()? & STATUS_BUSY == 0 {
                return Ok(());
            }
        }
        Err(Error::BusyTimeout)
    }

    fn status_then_pause(&mut self) -> Result<u8, Error<B::Error>> {
        let status = self.read_byte(Register::Command, self.config.status_order)?;
        self.wait_us(self.status_pause_us());
        Ok(status)
    }

    /// The status read's own execution time, and at least the time the counter lags the flag.
    fn status_pause_us(&self) -> u32 {
        COUNTER_SETTLE_US.max(self.config.timing.status_us.into())
    }

    fn read_byte(&mut self, register: Register, order: NibbleOrder) -> Result<u8, Error<B::Error>> {
        self.bus.prepare_read(register).map_err(Error::Bus)?;
        let first = self.pulse(B::sample).map_err(Error::Bus)?;
        if B::WIDTH == BusWidth::Eight {
            return Ok(first);
        }
        let second = self.pulse(B::sample).map_err(Error::Bus)?;
        let (high, low) = match order {
            NibbleOrder::HighFirst => (first, second),
            NibbleOrder::LowFirst => (second, first),
        };
        Ok(high << 4 | low & 0x0F)
    }
}
