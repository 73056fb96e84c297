//! The controller's instructions and RAM. It knows nothing of pins or time.

use super::{FaultKind, Module, WarningKind, findings::Findings, rom};

pub(super) const RING: usize = 40;

pub(super) struct Controller {
    pub(super) module: Module,
    pub(super) cells: [[u8; RING]; 2],
    pub(super) glyphs: [[u8; 8]; 8],
    pub(super) counter: u8,
    in_glyph_ram: bool,
    /// The counter got here by a wrap that is not documented.
    counter_in_doubt: bool,
    may_read: bool,
    increments: bool,
    shifts_on_entry: bool,
    /// The cell shown in column 0.
    pub(super) first_visible: usize,
    pub(super) display_on: bool,
    pub(super) underline: bool,
    pub(super) blink: bool,
    pub(super) eight_bit: bool,
    two_lines: bool,
    tall_font: bool,
}

impl Controller {
    /// As the power-on reset leaves it: cleared, off, 8-bit and one line, with noise for glyphs.
    pub(super) fn new(module: Module) -> Self {
        let mut noise = fastrand::Rng::with_seed(7605);
        Self {
            module,
            cells: [[b' '; RING]; 2],
            glyphs: std::array::from_fn(|_| noise.u64(..).to_le_bytes()),
            counter: 0,
            in_glyph_ram: false,
            counter_in_doubt: false,
            may_read: false,
            increments: true,
            shifts_on_entry: false,
            first_visible: 0,
            display_on: false,
            underline: false,
            blink: false,
            eight_bit: true,
            two_lines: false,
            tall_font: false,
        }
    }

    pub(super) fn has_valid_function(&self) -> bool {
        self.two_lines && !self.tall_font
    }

    /// The column and row under the counter.
    pub(super) fn cursor(&self) -> Option<(usize, usize)> {
        let (column, row) = (usize::from(self.counter & 0x3F), self.counter >> 6);
        (!self.in_glyph_ram && column < RING).then_some((column, row.into()))
    }

    pub(super) fn execute(&mut self, instruction: u8, findings: &mut Findings) {
        let bit = |mask: u8| instruction & mask != 0;
        match instruction {
            0x00 => {
                let message = "00 is not an instruction";
                findings
                    .faults
                    .add(FaultKind::UndefinedInstruction, message);
            }
            0x01 => {
                self.cells = [[b' '; RING]; 2];
                self.increments = true;
                self.go_home();
            }
            0x02..=0x03 => self.go_home(),
            0x04..=0x07 => (self.increments, self.shifts_on_entry) = (bit(2), bit(1)),
            0x08..=0x0F => {
                (self.display_on, self.underline, self.blink) = (bit(4), bit(2), bit(1));
                if self.display_on {
                    self.check_function(findings);
                }
            }
            0x10..=0x17 => self.step_counter(bit(4)),
            0x18..=0x1F => self.shift_display(bit(4), findings),
            0x20..=0x3F => {
                (self.eight_bit, self.two_lines, self.tall_font) = (bit(16), bit(8), bit(4))
            }
            0x40..=0x7F => self.set_address(instruction & 0x3F, true),
            0x80..=0xFF => self.set_address(instruction & 0x7F, false),
        }
    }

    pub(super) fn write(&mut self, byte: u8, findings: &mut Findings) {
        self.check_access(findings);
        if let Some(target) = self.addressed() {
            *target = byte;
        }
        self.may_read = false;
        self.step_counter(self.increments);
        if self.in_glyph_ram {
            return;
        }
        if rom::is_unassigned(byte) {
            let message = format!("code {byte:02X} has no glyph in ROM A00");
            findings.warnings.add(WarningKind::BlankCode, message);
        }
        if self.shifts_on_entry {
            self.shift_display(!self.increments, findings);
        }
    }

    /// What a data read returns: the wrong value if the read is not valid.
    pub(super) fn peek(&mut self) -> u8 {
        let byte = self.addressed().map_or(0, |byte| *byte);
        if self.may_read { byte } else { !byte }
    }

    pub(super) fn finish_read(&mut self, findings: &mut Findings) {
        self.check_access(findings);
        if !self.may_read {
            let message = "RAM was read without setting the address first";
            findings.faults.add(FaultKind::StaleRead, message);
        }
        self.step_counter(self.increments);
    }

    fn addressed(&mut self) -> Option<&mut u8> {
        if self.in_glyph_ram {
            return self
                .glyphs
                .as_flattened_mut()
                .get_mut(usize::from(self.counter));
        }
        let (column, row) = self.cursor()?;
        Some(&mut self.cells[row][column])
    }

    fn go_home(&mut self) {
        self.set_address(0, false);
        self.may_read = false;
        self.first_visible = 0;
    }

    fn set_address(&mut self, address: u8, in_glyph_ram: bool) {
        self.counter = address;
        self.in_glyph_ram = in_glyph_ram;
        self.counter_in_doubt = false;
        self.may_read = true;
    }

    fn step_counter(&mut self, up: bool) {
        let (next, documented) = match (self.in_glyph_ram, self.counter, up) {
            (true, 0x3F, true) => (0x00, false),
            (true, 0x00, false) => (0x3F, false),
            (false, 0x27, true) => (0x40, !self.module.is_nt7605()),
            (false, 0x67, true) => (0x00, false),
            (false, 0x00, false) => (0x67, false),
            (false, 0x40, false) => (0x27, false),
            (_, counter, true) => ((counter + 1) & 0x7F, true),
            (_, counter, false) => (counter - 1, true),
        };
        self.counter = next;
        self.counter_in_doubt |= !documented;
    }

    fn shift_display(&mut self, right: bool, findings: &mut Findings) {
        self.first_visible = (self.first_visible + if right { RING - 1 } else { 1 }) % RING;
        if self.module.is_nt7605() && self.first_visible + self.module.columns() > RING {
            let message = "the shift shows both ends of a row, which assumes a ring of 40 cells";
            findings.warnings.add(WarningKind::ShiftAroundRing, message);
        }
    }

    fn check_access(&mut self, findings: &mut Findings) {
        self.check_function(findings);
        if self.counter_in_doubt || self.addressed().is_none() {
            let message = format!(
                "address {:02X} has no RAM, or was reached by a wrap",
                self.counter
            );
            findings.faults.add(FaultKind::UnknownAddress, message);
        }
    }

    fn check_function(&self, findings: &mut Findings) {
        if !self.has_valid_function() {
            let message = "the display was used before function set 38 or 28";
            findings.faults.add(FaultKind::WrongFunction, message);
        }
    }
}
