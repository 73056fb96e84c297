//! 8080 and 6800 cycles made with GPIO pins.

use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{ParallelBus, ParallelError, Port, ReadBus, ReadPort};
use crate::NoPin;

/// Together these make the 75 ns write cycle.
const WRITE_ACTIVE_NS: u32 = 40;
const WRITE_IDLE_NS: u32 = 35;
const LEAST_WRITE_IDLE_NS: u32 = 25;
/// The datasheet's slower figure is 500 ns. It is rounded up because stm32f4xx-hal's timers take
/// the argument of `delay_ns` as microseconds.
const READ_PHASE_US: u32 = 1;
/// Strobes in one turn of the fill loop.
const UNROLL: u32 = 8;

/// How often the strobe's active and idle levels are each written, if a write takes one cycle.
///
/// Repeating the write needs no timer and no assembly. Unlike with a pause, a write buffer between
/// the core and the pin cannot shorten the pulse.
const fn strobe_writes(core_mhz: u32) -> (u32, u32) {
    const fn cycles(ns: u32, mhz: u32) -> u32 {
        (ns * mhz).div_ceil(1000)
    }

    assert!(
        core_mhz > 0 && core_mhz <= 2000,
        "give the core's clock in MHz"
    );
    let active = cycles(WRITE_ACTIVE_NS, core_mhz);
    let idle = cycles(LEAST_WRITE_IDLE_NS, core_mhz);
    let rest = cycles(WRITE_ACTIVE_NS + WRITE_IDLE_NS, core_mhz) - active;
    (active, if rest > idle { rest } else { idle })
}

/// No pause between pin changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoDelay;

impl DelayNs for NoDelay {
    #[inline(always)]
    fn delay_ns(&mut self, _: u32) {}
}

/// The two buses differ in the names and the active levels of two pins.
macro_rules! gpio_bus {
    (
        $(#[$doc:meta])* $name:ident;
        strobe $strobe:ident: $STROBE:ident, $activate:ident then $release:ident;
        $(#[$read_doc:meta])* $with_read:ident($read:ident: $READ:ident), $read_off:ident to write;
    ) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name<PORT, DC, $STROBE, CS = NoPin, $READ = NoPin, D = NoDelay, const CORE_MHZ: u32 = 25> {
            port: PORT,
            dc: DC,
            $strobe: $STROBE,
            cs: CS,
            $read: $READ,
            delay: D,
            /// Whether the strobes are known to be idle and the port an output. False at first,
            /// during a read, and after a strobe or the port has failed.
            ready: bool,
            has_read_pin: bool,
        }

        impl<PORT, DC, $STROBE> $name<PORT, DC, $STROBE> {
            /// Takes the data lines, the D/C pin (RS on some modules) and the strobe pin,
            /// which should start out idle: WR high, or E low.
            ///
            /// **On a core faster than 25 MHz, go on with [`with_core_mhz`](Self::with_core_mhz)**,
            /// or the strobe is too short for the chip.
            pub fn new(port: PORT, dc: DC, $strobe: $STROBE) -> Self {
                Self { port, dc, $strobe, cs: NoPin, $read: NoPin, delay: NoDelay, ready: false, has_read_pin: false }
            }
        }

        impl<PORT, DC, $STROBE, CS, $READ, D, const CORE_MHZ: u32> $name<PORT, DC, $STROBE, CS, $READ, D, CORE_MHZ> {
            /// Adds chip select, which is then low only while words are sent. Without it, tie the
            /// chip's pin low.
            pub fn with_chip_select<P>(self, cs: P) -> $name<PORT, DC, $STROBE, P, $READ, D, CORE_MHZ> {
                let Self { port, dc, $strobe, $read, delay, ready, has_read_pin, .. } = self;
                $name { port, dc, $strobe, cs, $read, delay, ready, has_read_pin }
            }

            $(#[$read_doc])*
            pub fn $with_read<P>(self, $read: P) -> $name<PORT, DC, $STROBE, CS, P, D, CORE_MHZ> {
                let Self { port, dc, $strobe, cs, delay, .. } = self;
                $name { port, dc, $strobe, cs, $read, delay, ready: false, has_read_pin: true }
            }

            /// Keeps the write timing (40 ns active, 25 ns idle, 75 ns in all) on a core of up to
            /// `MHZ` megahertz, with no timer: each level of the strobe is written once for each
            /// cycle that it must last.
            ///
            /// If the GPIO port hangs on a slower bus than the core's, that bus's clock is enough.
            pub fn with_core_mhz<const MHZ: u32>(self) -> $name<PORT, DC, $STROBE, CS, $READ, D, MHZ> {
                let Self { port, dc, $strobe, cs, $read, delay, ready, has_read_pin } = self;
                $name { port, dc, $strobe, cs, $read, delay, ready, has_read_pin }
            }

            /// Waits 40 ns after each strobe starts and 35 ns after it ends.
            ///
            /// Prefer [`with_core_mhz`](Self::with_core_mhz). **A HAL's timer is far too coarse
            /// for this**: stm32f4xx-hal 0.23's waits microseconds here, which is 5.8 s a frame.
            pub fn with_delay<T>(self, delay: T) -> $name<PORT, DC, $STROBE, CS, $READ, T, CORE_MHZ> {
                let Self { port, dc, $strobe, cs, $read, ready, has_read_pin, .. } = self;
                $name { port, dc, $strobe, cs, $read, delay, ready, has_read_pin }
            }

            /// Gives back the data lines, D/C, the strobe, chip select, the read pin and the delay.
            pub fn release(self) -> (PORT, DC, $STROBE, CS, $READ, D) {
                (self.port, self.dc, self.$strobe, self.cs, self.$read, self.delay)
            }
        }

        impl<PORT, DC, $STROBE: OutputPin, CS, $READ, D: DelayNs, const CORE_MHZ: u32> $name<PORT, DC, $STROBE, CS, $READ, D, CORE_MHZ> {
            const WRITES: (u32, u32) = strobe_writes(CORE_MHZ);

            #[inline(always)]
            fn pulse(&mut self) -> Result<(), $STROBE::Error> {
                for _ in 0..Self::WRITES.0 {
                    self.$strobe.$activate().inspect_err(|_| self.ready = false)?;
                }
                self.delay.delay_ns(WRITE_ACTIVE_NS);
                self.rest()?;
                self.delay.delay_ns(WRITE_IDLE_NS);
                Ok(())
            }

            #[inline(always)]
            fn rest(&mut self) -> Result<(), $STROBE::Error> {
                for _ in 0..Self::WRITES.1 {
                    self.$strobe.$release().inspect_err(|_| self.ready = false)?;
                }
                Ok(())
            }
        }

        impl<PORT: Port, DC: OutputPin, $STROBE: OutputPin, CS: OutputPin, $READ: OutputPin, D: DelayNs, const CORE_MHZ: u32>
            $name<PORT, DC, $STROBE, CS, $READ, D, CORE_MHZ>
        {
            #[cold]
            fn get_ready(&mut self) -> Result<(), <Self as ParallelBus>::Error> {
                self.rest().map_err(ParallelError::Strobe)?;
                self.$read.$read_off().map_err(ParallelError::Read)?;
                self.delay.delay_ns(WRITE_IDLE_NS);
                self.port.set_output().map_err(ParallelError::Port)?;
                self.ready = true;
                Ok(())
            }
        }

        impl<PORT: Port, DC: OutputPin, $STROBE: OutputPin, CS: OutputPin, $READ: OutputPin, D: DelayNs, const CORE_MHZ: u32>
            ParallelBus for $name<PORT, DC, $STROBE, CS, $READ, D, CORE_MHZ>
        {
            type Width = PORT::Width;
            type Error = ParallelError<PORT::Error, DC::Error, $STROBE::Error, CS::Error, $READ::Error>;

            /// Leaves D/C high, since all data follows a command.
            #[inline]
            fn write_command(&mut self, word: u32) -> Result<(), Self::Error> {
                self.dc.set_low().map_err(ParallelError::Dc)?;
                self.write_data(word)?;
                self.dc.set_high().map_err(ParallelError::Dc)
            }

            #[inline(always)]
            fn write_data(&mut self, word: u32) -> Result<(), Self::Error> {
                self.port.write(word).inspect_err(|_| self.ready = false).map_err(ParallelError::Port)?;
                self.pulse().map_err(ParallelError::Strobe)
            }

            #[inline]
            fn repeat_data(&mut self, word: u32, count: u32) -> Result<(), Self::Error> {
                self.port.write(word).inspect_err(|_| self.ready = false).map_err(ParallelError::Port)?;
                for _ in 0..count / UNROLL {
                    (0..UNROLL).try_for_each(|_| self.pulse()).map_err(ParallelError::Strobe)?;
                }
                (0..count % UNROLL).try_for_each(|_| self.pulse()).map_err(ParallelError::Strobe)
            }

            #[inline]
            fn select(&mut self) -> Result<(), Self::Error> {
                if !self.ready {
                    self.get_ready()?;
                }
                self.cs.set_low().map_err(ParallelError::ChipSelect)
            }

            #[inline]
            fn deselect(&mut self) -> Result<(), Self::Error> {
                self.cs.set_high().map_err(ParallelError::ChipSelect)
            }

            #[inline(always)]
            fn pixels_a_turn(&self, words: usize) -> u32 {
                if self.port.is_whole() || words == 1 { 2 } else { 1 }
            }
        }
    };
}

gpio_bus! {
    /// An 8080 bus on GPIO pins. The [`Port`] sets its width: 8, 9, 16 or 18 bits
    /// (PS = 0011, 1011, 0010, 1010).
    ///
    /// ```
    /// # use embedded_hal::digital::OutputPin;
    /// use ssd2119::bus::{Bus, Parallel8080, Pins};
    ///
    /// fn bus<P: OutputPin>(d10_to_d17: [P; 8], dc: P, wr: P, cs: P) -> impl Bus {
    ///     Parallel8080::new(Pins::new(d10_to_d17), dc, wr).with_core_mhz::<125>().with_chip_select(cs)
    /// }
    /// ```
    Parallel8080;
    strobe wr: WR, set_low then set_high;
    /// Adds the RD pin, which with a [`ReadPort`] allows reads. Without it, tie RD high.
    with_read_pin(rd: RD), set_high to write;
}

gpio_bus! {
    /// A 6800 bus on GPIO pins. The [`Port`] sets its width: 8, 9, 16 or 18 bits
    /// (PS = 0001, 1001, 0000, 1000). The strobe E is the chip's RD pin.
    ///
    /// It is built like [`Parallel8080`].
    Parallel6800;
    strobe e: E, set_high then set_low;
    /// Adds the R/W pin, which with a [`ReadPort`] allows reads. Without it, tie R/W low.
    with_read_pin(rw: RW), set_low to write;
}

// A read leaves the port an input. The next `select` turns it back, so that also happens if the
// read fails half-way.

impl<
    PORT: ReadPort,
    DC: OutputPin,
    WR: OutputPin,
    CS: OutputPin,
    RD: OutputPin,
    D: DelayNs,
    const CORE_MHZ: u32,
> ReadBus for Parallel8080<PORT, DC, WR, CS, RD, D, CORE_MHZ>
{
    fn read_data(&mut self, delay: &mut impl DelayNs) -> Result<u32, Self::Error> {
        if !self.has_read_pin {
            return Err(ParallelError::NoReadPin);
        }
        self.ready = false;
        self.port.set_input().map_err(ParallelError::Port)?;
        self.rd.set_low().map_err(ParallelError::Read)?;
        delay.delay_us(READ_PHASE_US);
        let word = self.port.read().map_err(ParallelError::Port)?;
        self.rd.set_high().map_err(ParallelError::Read)?;
        delay.delay_us(READ_PHASE_US);
        Ok(word)
    }
}

impl<
    PORT: ReadPort,
    DC: OutputPin,
    E: OutputPin,
    CS: OutputPin,
    RW: OutputPin,
    D: DelayNs,
    const CORE_MHZ: u32,
> ReadBus for Parallel6800<PORT, DC, E, CS, RW, D, CORE_MHZ>
{
    fn read_data(&mut self, delay: &mut impl DelayNs) -> Result<u32, Self::Error> {
        if !self.has_read_pin {
            return Err(ParallelError::NoReadPin);
        }
        self.ready = false;
        self.port.set_input().map_err(ParallelError::Port)?;
        self.rw.set_high().map_err(ParallelError::Read)?;
        self.e.set_high().map_err(ParallelError::Strobe)?;
        delay.delay_us(READ_PHASE_US);
        let word = self.port.read().map_err(ParallelError::Port)?;
        self.e.set_low().map_err(ParallelError::Strobe)?;
        delay.delay_us(READ_PHASE_US);
        Ok(word)
    }
}
