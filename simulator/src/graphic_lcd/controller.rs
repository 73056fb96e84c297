//! The controller's commands and RAM. It knows nothing of pins.

use super::{FaultKind, WarningKind, drive::Drive, findings::Findings};
use crate::Clock;

const LAST_COLUMN: u8 = 131;
const ICON_PAGE: u8 = 8;

/// A command that still needs its second byte.
#[derive(Clone, Copy)]
enum Awaiting {
    Volume,
    IndicatorMode,
}

/// Everything that /RES resets, but for the drive circuits.
#[derive(Default)]
pub(super) struct Registers {
    pub(super) display_on: bool,
    pub(super) adc_reverse: bool,
    inverted: bool,
    all_on: bool,
    test_mode: bool,
    scan: Scan,
}

/// The registers that the soft reset also resets.
#[derive(Default)]
struct Scan {
    com_reverse: bool,
    start_line: u8,
    page: u8,
    column: u8,
    /// Column 131 has been written, and the column has not been set since.
    at_end: bool,
    /// The column at which read-modify-write began.
    modify_from: Option<u8>,
    awaiting: Option<Awaiting>,
}

pub(super) struct Controller {
    /// By page and segment output.
    pub(super) ram: [[u8; 132]; 9],
    pub(super) registers: Registers,
    pub(super) drive: Drive,
    /// Each read returns what the read before it fetched.
    output_latch: u8,
}

impl Controller {
    pub(super) fn new(clock: Clock) -> Self {
        let mut controller = Self {
            ram: [[0; 132]; 9],
            registers: Registers::default(),
            drive: Drive::new(clock),
            output_latch: 0xA5,
        };
        controller.scramble_ram(1565);
        controller
    }

    pub(super) fn scramble_ram(&mut self, seed: u64) {
        fastrand::Rng::with_seed(seed).fill(self.ram.as_flattened_mut());
    }

    pub(super) fn reset(&mut self) {
        self.registers = Registers::default();
        self.drive.reset();
    }

    /// Whether the dot at `x`, `y` of the upright glass is dark. SEG 131 is at the left.
    pub(super) fn is_dark(&self, x: usize, y: usize) -> bool {
        let registers = &self.registers;
        let common = if registers.scan.com_reverse {
            63 - y
        } else {
            y
        };
        let line = (common + usize::from(registers.scan.start_line)) % 64;
        let set = self.ram[line / 8][usize::from(LAST_COLUMN) - x] >> (line % 8) & 1 == 1;
        let driven = registers.display_on && !registers.test_mode && self.drive.millivolts() > 0;
        driven && (registers.all_on || set != registers.inverted)
    }

    pub(super) fn command(&mut self, byte: u8, findings: &mut Findings) {
        match (self.registers.scan.awaiting.take(), byte) {
            (Some(Awaiting::Volume), _) => self.drive.set_volume(byte, findings),
            (Some(Awaiting::IndicatorMode), 0..=3) => {}
            (Some(Awaiting::IndicatorMode), _) => undefined(findings, byte, "is no indicator mode"),
            (None, 0xE3) => self.registers.test_mode = false,
            (None, _) if self.registers.test_mode => {}
            (None, _) => self.execute(byte, findings),
        }
        let power_save = self.registers.all_on && !self.registers.display_on;
        self.drive.set_power_save(power_save);
    }

    fn execute(&mut self, byte: u8, findings: &mut Findings) {
        let registers = &mut self.registers;
        let scan = &mut registers.scan;
        let odd = byte & 1 == 1;
        match byte {
            0x00..=0x1F if scan.modify_from.is_some() => {
                undefined(findings, byte, "sets the column during read-modify-write");
            }
            0x00..=0x0F => scan.set_column(scan.column & 0xF0 | byte),
            0x10..=0x1F => scan.set_column(byte << 4 | scan.column & 0x0F),
            0x20..=0x27 => self.drive.set_ratio(byte & 7, findings),
            0x28..=0x2F => self.drive.set_supplies(byte & 7, findings),
            0x40..=0x7F => scan.start_line = byte & 0x3F,
            0x81 => scan.awaiting = Some(Awaiting::Volume),
            0xA0 | 0xA1 => registers.adc_reverse = odd,
            0xA2 | 0xA3 => self.drive.note_bias(),
            0xA4 | 0xA5 => registers.all_on = odd,
            0xA6 | 0xA7 => registers.inverted = odd,
            // The glass has no static indicator to show.
            0xAC => {}
            0xAD => scan.awaiting = Some(Awaiting::IndicatorMode),
            0xAE => registers.display_on = false,
            0xAF => {
                registers.display_on = true;
                self.drive.check_not_low(findings);
            }
            0xB0..=0xBF => scan.page = byte & 0x0F,
            0xC0 | 0xC8 => scan.com_reverse = byte == 0xC8,
            0xE0 => scan.modify_from = Some(scan.column),
            0xEE => {
                // Outside read-modify-write, the column that comes back is anyone's guess.
                let column = scan.modify_from.take().unwrap_or(u8::MAX);
                scan.set_column(column);
            }
            0xE2 => {
                *scan = Scan::default();
                self.drive.soft_reset();
            }
            0xF0..=0xFF => {
                registers.test_mode = true;
                let message = format!("command {byte:02X} enters a test mode");
                findings.faults.add(FaultKind::TestCommand, message);
            }
            _ => undefined(findings, byte, "is no command"),
        }
    }

    pub(super) fn write(&mut self, byte: u8, findings: &mut Findings) {
        if self.registers.display_on {
            self.drive.check_not_low(findings);
        }
        let scan = &mut self.registers.scan;
        if scan.at_end {
            let message = "a write went over the last one at column 131";
            findings.warnings.add(WarningKind::ColumnOverrun, message);
        }
        scan.at_end = scan.column == LAST_COLUMN;
        let mask = if scan.page == ICON_PAGE { 0x01 } else { 0xFF };
        if let Some(target) = self.addressed(findings) {
            *target = byte & mask;
            self.registers.scan.advance();
        }
        self.output_latch = !byte;
    }

    pub(super) fn read(&mut self, findings: &mut Findings) -> u8 {
        let fetched = self.addressed(findings).map_or(0, |byte| *byte);
        if self.registers.scan.modify_from.is_none() {
            self.registers.scan.advance();
        }
        std::mem::replace(&mut self.output_latch, fetched)
    }

    fn addressed(&mut self, findings: &mut Findings) -> Option<&mut u8> {
        let Scan {
            page,
            column,
            awaiting,
            ..
        } = self.registers.scan;
        if awaiting.is_some() {
            let message = "RAM was used between the two bytes of a command";
            findings.faults.add(FaultKind::UndefinedCommand, message);
        }
        if page > ICON_PAGE || column > LAST_COLUMN {
            let message = format!("there is no RAM at page {page}, column {column}");
            findings.faults.add(FaultKind::UnknownAddress, message);
            return None;
        }
        let segment = if self.registers.adc_reverse {
            LAST_COLUMN - column
        } else {
            column
        };
        (!self.registers.test_mode).then(|| &mut self.ram[usize::from(page)][usize::from(segment)])
    }
}

impl Scan {
    fn set_column(&mut self, column: u8) {
        self.column = column;
        self.at_end = false;
    }

    fn advance(&mut self) {
        if self.column < LAST_COLUMN {
            self.column += 1;
        }
    }
}

pub(super) fn undefined(findings: &mut Findings, byte: u8, why: &str) {
    let message = format!("{byte:02X} {why}");
    findings.faults.add(FaultKind::UndefinedCommand, message);
}
