//! 8080 and 6800 cycles made with GPIO pins.

use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{ParallelBus, ParallelError, Port, ReadBus, ReadPort};
use crate::NoPin;

/// Together these make the 75 ns write cycle.
const WRITE_ACTIVE_NS: u32 = 40;
const WRITE_IDLE_NS: u32 = 35;
/// The datasheet also gives a whole read cycle as 450 ns; this is the slower of its two figures.
const READ_PHASE_NS: u32 = 500;
/// Strobes in one turn of the fill loop.
const UNROLL: u32 = 8;

/// No pause between pin changes, for a microcontroller that needs 40 ns or more for each.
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
        pub struct $name<PORT, DC, $STROBE, CS = NoPin, $READ = NoPin, D = NoDelay> {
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
            pub fn new(port: PORT, dc: DC, $strobe: $STROBE) -> Self {
                Self { port, dc, $strobe, cs: NoPin, $read: NoPin, delay: NoDelay, ready: false, has_read_pin: false }
            }
        }

        impl<PORT, DC, $STROBE, CS, $READ, D> $name<PORT, DC, $STROBE, CS, $READ, D> {
            /// Adds chip select, which is then low only while words are sent. Without it, tie the
            /// chip's pin low.
            pub fn with_chip_select<P>(self, cs: P) -> $name<PORT, DC, $STROBE, P, $READ, D> {
                let Self { port, dc, $strobe, $read, delay, ready, has_read_pin, .. } = self;
                $name { port, dc, $strobe, cs, $read, delay, ready, has_read_pin }
            }

            $(#[$read_doc])*
            pub fn $with_read<P>(self, $read: P) -> $name<PORT, DC, $STROBE, CS, P, D> {
                let Self { port, dc, $strobe, cs, delay, .. } = self;
                $name { port, dc, $strobe, cs, $read, delay, ready: false, has_read_pin: true }
            }

            /// Keeps the write timing (40 ns active, 35 ns idle) on a microcontroller that changes
            /// a pin faster than that. A delay that spins a few cycles suits it best.
            pub fn with_delay<T>(self, delay: T) -> $name<PORT, DC, $STROBE, CS, $READ, T> {
                let Self { port, dc, $strobe, cs, $read, ready, has_read_pin, .. } = self;
                $name { port, dc, $strobe, cs, $read, delay, ready, has_read_pin }
            }

            /// Gives back the data lines, D/C, the strobe, chip select, the read pin and the delay.
            pub fn release(self) -> (PORT, DC, $STROBE, CS, $READ, D) {
                (self.port, self.dc, self.$strobe, self.cs, self.$read, self.delay)
            }
        }

        impl<PORT, DC, $STROBE: OutputPin, CS, $READ, D: DelayNs> $name<PORT, DC, $STROBE, CS, $READ, D> {
            #[inline(always)]
            fn pulse(&mut self) -> Result<(), $STROBE::Error> {
                self.$strobe.$activate().inspect_err(|_| self.ready = false)?;
                self.delay.delay_ns(WRITE_ACTIVE_NS);
                self.$strobe.$release().inspect_err(|_| self.ready = false)?;
                self.delay.delay_ns(WRITE_IDLE_NS);
                Ok(())
            }
        }

        impl<PORT: Port, DC: OutputPin, $STROBE: OutputPin, CS: OutputPin, $READ: OutputPin, D: DelayNs>
            $name<PORT, DC, $STROBE, CS, $READ, D>
        {
            #[cold]
            fn get_ready(&mut self) -> Result<(), <Self as ParallelBus>::Error> {
                self.$strobe.$release().map_err(ParallelError::Strobe)?;
                self.$read.$read_off().map_err(ParallelError::Read)?;
                self.delay.delay_ns(WRITE_IDLE_NS);
                self.port.set_output().map_err(ParallelError::Port)?;
                self.ready = true;
                Ok(())
            }
        }

        impl<PORT: Port, DC: OutputPin, $STROBE: OutputPin, CS: OutputPin, $READ: OutputPin, D: DelayNs>
            ParallelBus for $name<PORT, DC, $STROBE, CS, $READ, D>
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
        }
    };
}

gpio_bus! {
    /// An 8080 bus on GPIO pins. The [`Port`] sets its width: 8, 9, 16 or 18 bits
    /// (PS = 0011, 1011, 0010, 1010).
    ///
    /// ```
    /// # use embedded_hal::{delay::DelayNs, digital::OutputPin};
    /// use ssd2119::bus::{Bus, Parallel8080, Pins};
    ///
    /// fn bus<P: OutputPin>(d10_to_d17: [P; 8], dc: P, wr: P, cs: P, spin: impl DelayNs) -> impl Bus {
    ///     Parallel8080::new(Pins::new(d10_to_d17), dc, wr).with_chip_select(cs).with_delay(spin)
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

impl<PORT: ReadPort, DC: OutputPin, WR: OutputPin, CS: OutputPin, RD: OutputPin, D: DelayNs> ReadBus
    for Parallel8080<PORT, DC, WR, CS, RD, D>
{
    fn read_data(&mut self, delay: &mut impl DelayNs) -> Result<u32, Self::Error> {
        if !self.has_read_pin {
            return Err(ParallelError::NoReadPin);
        }
        self.ready = false;
        self.port.set_input().map_err(ParallelError::Port)?;
        self.rd.set_low().map_err(ParallelError::Read)?;
        delay.delay_ns(READ_PHASE_NS);
        let word = self.port.read().map_err(ParallelError::Port)?;
        self.rd.set_high().map_err(ParallelError::Read)?;
        delay.delay_ns(READ_PHASE_NS);
        Ok(word)
    }
}

impl<PORT: ReadPort, DC: OutputPin, E: OutputPin, CS: OutputPin, RW: OutputPin, D: DelayNs> ReadBus
    for Parallel6800<PORT, DC, E, CS, RW, D>
{
    fn read_data(&mut self, delay: &mut impl DelayNs) -> Result<u32, Self::Error> {
        if !self.has_read_pin {
            return Err(ParallelError::NoReadPin);
        }
        self.ready = false;
        self.port.set_input().map_err(ParallelError::Port)?;
        self.rw.set_high().map_err(ParallelError::Read)?;
        self.e.set_high().map_err(ParallelError::Strobe)?;
        delay.delay_ns(READ_PHASE_NS);
        let word = self.port.read().map_err(ParallelError::Port)?;
        self.e.set_low().map_err(ParallelError::Strobe)?;
        delay.delay_ns(READ_PHASE_NS);
        Ok(word)
    }
}
