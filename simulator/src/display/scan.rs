//! From RAM to the glass.

use super::chip::Chip;
use super::findings::{FaultKind, Findings, WarningKind};
use super::format::{COLOR_BITS, Color};
use super::ram::{HEIGHT, UNDER_BGR, UNDER_RL, WIDTH};
use super::registers::*;
use super::{PowerState, Voltages, WriteCounts};
use crate::{GLASS_SIZE, Picture};
use embedded_graphics_core::{
    pixelcolor::{Rgb666, Rgb888},
    prelude::*,
};

/// The panel is normally white: undriven, it lets the backlight through.
const BLANK: Rgb888 = Rgb888::WHITE;

fn channels(color: Color) -> [u8; 3] {
    [12, 6, 0].map(|shift| (color >> shift & 0x3F) as u8)
}

impl Chip {
    pub(super) fn glass(&self) -> Picture {
        if self.power_state() != PowerState::DisplayOn {
            return Picture::filled(GLASS_SIZE, BLANK);
        }
        let rows = self.ram_rows();
        let inversion = if self.registers.is_set(REV) {
            0
        } else {
            COLOR_BITS
        };
        let (eight_colors, swapped) = (self.registers.is_set(CM), self.registers.is_set(BGR));
        // The datasheet does not say which bit counts in 8-color mode; the top one is assumed.
        let levels: [u8; 64] = std::array::from_fn(|level| match (eight_colors, level) {
            (true, ..32) => 0,
            (true, _) => u8::MAX,
            (false, _) => Rgb888::from(Rgb666::new(level as u8, 0, 0)).r(),
        });
        Picture::from_fn(GLASS_SIZE, |point| {
            let Some(row) = rows[point.y as usize] else {
                return BLANK;
            };
            let [red, green, blue] =
                channels(self.ram.read(self.ram_column(point.x as usize), row) ^ inversion);
            let (red, blue) = if swapped { (blue, red) } else { (red, blue) };
            Rgb888::new(
                levels[usize::from(red)],
                levels[usize::from(green)],
                levels[usize::from(blue)],
            )
        })
    }

    pub(super) fn ram_picture(&self) -> Picture {
        Picture::from_fn(GLASS_SIZE, |point| {
            let [red, green, blue] = channels(self.ram.read(point.x as usize, point.y as usize));
            Rgb666::new(red, green, blue).into()
        })
    }

    pub(super) fn write_counts(&self) -> WriteCounts {
        let in_ram = &self.ram.write_counts;
        let mut on_glass = vec![0; WIDTH * HEIGHT];
        for (counts, row) in on_glass.chunks_exact_mut(WIDTH).zip(self.ram_rows()) {
            if let Some(row) = row {
                counts.copy_from_slice(&in_ram[row * WIDTH..][..WIDTH]);
                if !self.registers.is_set(RL) {
                    counts.reverse();
                }
            }
        }
        WriteCounts {
            on_glass,
            max: in_ram.iter().copied().max().unwrap_or(0),
        }
    }

    #[inline]
    fn ram_column(&self, x: usize) -> usize {
        if self.registers.is_set(RL) {
            x
        } else {
            WIDTH - 1 - x
        }
    }

    /// The RAM row that each row of the glass shows, if it is driven.
    fn ram_rows(&self) -> [Option<usize>; HEIGHT] {
        let mut rows = [None; HEIGHT];
        for line in 0..HEIGHT.min(usize::from(self.registers.get(MUX)) + 1) {
            rows[self.glass_row(line)] = self.ram_row(line);
        }
        rows
    }

    fn ram_row(&self, line: usize) -> Option<usize> {
        let field = |field| usize::from(self.registers.get(field));
        let scroll = if (field(SS1)..=field(SE1)).contains(&line) {
            if field(VLE) != 0 { field(VL1) } else { 0 }
        } else if field(SPT) != 0 && (field(SS2)..=field(SE2)).contains(&line) {
            if field(VLE) == 0b11 { field(VL2) } else { 0 }
        } else {
            return None;
        };
        Some((line + scroll) % HEIGHT)
    }

    /// The panel is wired for GD=1 and SM=0, with gate 1 at the top.
    fn glass_row(&self, line: usize) -> usize {
        let mut gate = (line + usize::from(self.registers.get(SCN))) % HEIGHT;
        if self.registers.is_set(SM) {
            gate = gate % (HEIGHT / 2) * 2 + gate / (HEIGHT / 2);
        }
        if !self.registers.is_set(GD) {
            gate ^= 1;
        }
        if self.registers.is_set(TB) {
            gate
        } else {
            HEIGHT - 1 - gate
        }
    }

    /// Everything found so far, and what is wrong with the picture now on the glass.
    ///
    /// These settings span several registers, so a host passes through wrong
    /// combinations on its way to a right one. Only the standing one is judged.
    pub(super) fn audit(&self) -> Findings {
        let mut findings = self.findings.clone();
        if self.power_state() != PowerState::DisplayOn {
            return findings;
        }
        let registers = &self.registers;
        if let Some(problem) = self.screens_problem() {
            findings.line = registers.last_line(&[SPT, SS1, SE1, SS2, SE2]);
            findings.fault(FaultKind::InvalidScreens, problem);
        }
        let voltages = Voltages::of(registers, self.supply_mv);
        let broken: Vec<_> = voltages.broken_limits().collect();
        if !broken.is_empty() {
            let problem = format!(
                "on a supply of {} mV, {}",
                self.supply_mv,
                broken.join("; ")
            );
            findings.line = registers.last_line(&[BT, VRC, VRH, VDV, VCM]);
            findings.warn(WarningKind::Voltage, problem);
        }
        findings.line = registers.last_line(&[RL]);
        if let stale @ 1.. = self.ram.stale_cells(UNDER_RL) {
            findings.fault(FaultKind::NotRedrawn, format_args!("{stale} pixels were not redrawn after RL changed in R01; whether they move is not known"));
        }
        if let stale @ 1.. = self.ram.stale_cells(UNDER_BGR) {
            findings.warn(WarningKind::NotRedrawn, format_args!("{stale} pixels were not redrawn after BGR changed in R01; they may keep their old colors"));
        }
        findings
    }

    fn screens_problem(&self) -> Option<&'static str> {
        let field = |field| self.registers.get(field);
        let split = field(SPT) != 0;
        if field(SS1) > field(SE1) || (split && field(SS2) > field(SE2)) {
            Some("a partial-display screen starts after its end")
        } else if split
            && (field(SE1) - field(SS1) + 1) + (field(SE2) - field(SS2) + 1) > field(MUX)
        {
            Some("the two partial-display screens must have fewer lines than are driven")
        } else if split && field(VLE) != 0 {
            Some("scrolling with two screens is not described")
        } else {
            None
        }
    }
}
