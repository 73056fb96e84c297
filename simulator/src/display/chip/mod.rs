//! The chip behind its bus interface: indexes, register values and pixels.

mod read;
mod write;

use super::counter::Counter;
use super::findings::{FaultKind, Findings, WarningKind};
use super::format::{self, Assembler, Format};
use super::power::{self, Power, PowerState};
use super::ram::Ram;
use super::registers::*;
use super::rgb_input::RgbInput;
use crate::{Bus, Clock};
use std::time::Duration;

pub(super) const RESET_PULSE: Duration = Duration::from_micros(15);

/// What becomes of data words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stream {
    /// An index came, and no data yet.
    Indexed,
    Pixels(Format),
    /// A register's high byte came.
    HalfValue(u8),
    ValueWritten,
    /// The dummy read came.
    Reading,
    /// A fault was reported, and words are dropped until the next index.
    Refused,
}

pub(super) struct Chip {
    pub(super) bus: Bus,
    pub(super) clock: Clock,
    pub(super) registers: Registers,
    pub(super) supply_mv: u32,
    pub(super) ram: Ram,
    pub(super) power: Power,
    pub(super) findings: Findings,
    pub(super) rgb: RgbInput,
    pub(super) index: Option<u8>,
    /// When the reset pin fell, while it is low.
    pub(super) reset_since: Option<Duration>,
    pub(super) was_reset: bool,
    warned_of_no_reset: bool,
    /// Whether the index was a second command cycle in a row.
    long_index: bool,
    counter: Counter,
    stream: Stream,
    assembler: Assembler,
}

impl Chip {
    pub(super) fn new(bus: Bus, clock: Clock) -> Self {
        let registers = Registers::after_reset();
        Self {
            bus,
            clock,
            supply_mv: 3300,
            ram: Ram::new(&registers),
            rgb: RgbInput::default(),
            registers,
            power: Power::after_reset(),
            findings: Findings::default(),
            index: None,
            reset_since: None,
            was_reset: false,
            warned_of_no_reset: false,
            long_index: false,
            counter: Counter::after_reset(),
            stream: Stream::Indexed,
            assembler: Assembler::default(),
        }
    }

    /// Nothing promises that RAM survives a reset, so here it does not.
    pub(super) fn reset(&mut self) {
        self.registers = Registers::after_reset();
        self.ram.lose_contents();
        self.ram.follow(&self.registers);
        self.power = Power::after_reset();
        self.rgb = RgbInput::default();
        self.index = None;
        self.counter = Counter::after_reset();
        self.stream = Stream::Indexed;
        self.assembler.discard();
    }

    pub(super) fn hold_reset(&mut self) {
        self.reset();
        self.reset_since = Some(self.clock.now());
    }

    pub(super) fn release_reset(&mut self) {
        power::check_wait(
            self.reset_since.take(),
            RESET_PULSE,
            "the edges of the reset pulse",
            &self.clock,
            &mut self.findings,
        );
        self.was_reset = true;
    }

    pub(super) fn power_state(&self) -> PowerState {
        let has_scan_clock = if self.registers.is_set(D_MODE) {
            self.rgb.has_settled()
        } else {
            self.registers.is_set(OSCEN)
        };
        if self.reset_since.is_some() {
            PowerState::InReset
        } else if self.power.deep {
            PowerState::DeepSleep
        } else if self.power.asleep {
            PowerState::Sleep
        } else if has_scan_clock && self.registers.outputs_on() {
            PowerState::DisplayOn
        } else {
            PowerState::DisplayOff
        }
    }

    /// Checks the reset rules, and says whether the chip takes the access.
    fn is_listening(&mut self) -> bool {
        if self.reset_since.is_some() {
            self.findings.fault(
                FaultKind::AccessInReset,
                "the bus was used while reset is low",
            );
            return false;
        }
        if !self.was_reset && !std::mem::replace(&mut self.warned_of_no_reset, true) {
            self.findings.warn(
                WarningKind::NoReset,
                "the chip needs a reset pulse after power-up, and had none",
            );
        }
        true
    }

    pub(super) fn command(&mut self, word: u32) {
        if !self.is_listening() {
            return;
        }
        self.long_index = self.index.is_some() && self.stream == Stream::Indexed;
        self.end_transfer("an index");
        let [high, index] = format::register_bits(self.bus.control(), word).to_be_bytes();
        if high != 0 {
            self.findings.warn(
                WarningKind::UnlistedRegister,
                format_args!("the index {high:02X}{index:02X} has bits set in its high byte"),
            );
        }
        self.index = Some(index);
        if index == RAM_DATA && self.bus.is_rgb() {
            self.rgb.select_ram(&self.registers);
        }
    }

    /// Reports whatever `cause` leaves half sent.
    pub(super) fn end_transfer(&mut self, cause: &str) {
        match (self.stream, self.assembler.discard()) {
            (Stream::Pixels(format), held @ 1..) => self.findings.fault(
                FaultKind::PartialPixel,
                format_args!(
                    "{cause} came after {held} of the {} words of a pixel group",
                    format.words()
                ),
            ),
            (Stream::HalfValue(_), _) => self.findings.fault(
                FaultKind::PartialValue,
                format_args!(
                    "{cause} came after only the high byte of R{:02X}",
                    self.index.unwrap_or(0)
                ),
            ),
            _ => {}
        }
        self.stream = Stream::Indexed;
    }

    #[inline]
    pub(super) fn data(&mut self, word: u32) {
        match self.stream {
            Stream::Pixels(format) => self.pixel_word(format, word),
            Stream::Refused => {}
            _ => self.other_data(word),
        }
    }

    #[inline]
    fn pixel_word(&mut self, format: Format, word: u32) {
        if let Some((first, second)) = self.assembler.push(format, word) {
            self.store(first);
            if let Some(second) = second {
                self.store(second);
            }
        }
    }

    #[inline]
    fn store(&mut self, color: format::Color) {
        let (x, y) = self.counter.next_write(&self.registers, &mut self.findings);
        self.ram.write(x, y, color);
    }

    fn other_data(&mut self, word: u32) {
        if !self.is_listening() {
            return;
        }
        let Some(index) = self.index else {
            self.findings
                .fault(FaultKind::NoIndex, "data came before any register index");
            self.stream = Stream::Refused;
            return;
        };
        let bus = self.bus.control();
        if bus.width() == 9 && self.stream == Stream::Indexed && !self.long_index {
            self.findings.warn(WarningKind::ShortIndex, format_args!("the index {index:02X} took one cycle; on 9 bits only 00 and then the index is known to work"));
        }
        if index == RAM_DATA {
            self.stream = self.open_ram().map_or(Stream::Refused, Stream::Pixels);
            return self.data(word);
        }
        if self.stream == Stream::ValueWritten {
            self.findings.warn(
                WarningKind::RepeatedValue,
                format_args!("R{index:02X} got another value with no index before it"),
            );
        }
        let bits = format::register_bits(bus, word);
        match self.stream {
            Stream::HalfValue(high) => self.write_register(index, u16::from(high) << 8 | bits),
            _ if bus.width() >= 16 => self.write_register(index, bits),
            _ => self.stream = Stream::HalfValue(bits as u8),
        }
    }

    /// The format of the pixels that follow, if RAM takes them.
    fn open_ram(&mut self) -> Option<Format> {
        if self.power.asleep {
            self.findings.fault(
                FaultKind::AccessWhileAsleep,
                "RAM was accessed while the chip is asleep",
            );
            return None;
        }
        if self.bus.is_rgb() && self.registers.is_set(W_MODE) {
            self.findings.warn(
                WarningKind::NoEffect,
                "pixels came over SPI while R11 feeds RAM from the RGB pins",
            );
            return None;
        }
        self.power
            .pixels_start(&self.registers, &self.clock, &mut self.findings);
        let format = Format::of_ram_writes(self.bus.control(), &self.registers);
        if format.is_none() {
            let entry_mode = self.registers.value(ENTRY_MODE);
            self.findings.fault(
                FaultKind::UndefinedFormat,
                format_args!(
                    "R11={entry_mode:04X} selects no pixel format that is defined on {}",
                    self.bus
                ),
            );
        }
        format
    }
}
