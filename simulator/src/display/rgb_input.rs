//! The chip's side of the RGB pins.

use super::chip::Chip;
use super::counter::Cursor;
use super::findings::{FaultKind, WarningKind};
use super::format::{Assembler, Format};
use super::ram::{HEIGHT, WIDTH};
use super::registers::*;
use super::rgb_port::{DotClock, Edge, RgbLevels};
use std::ops::RangeInclusive;

const DOT_CLOCK_HZ: RangeInclusive<u32> = 1_000_000..=8_200_000;
const FRAMES_TO_SETTLE: u32 = 10;

/// Follows HSYNC or VSYNC.
#[derive(Clone, Copy, Debug, Default)]
struct Sync {
    active: bool,
    /// Dot clocks since it last became active.
    elapsed: Option<usize>,
    /// On how many of those it was active.
    active_for: usize,
}

/// A finished line or frame.
struct Period {
    clocks: usize,
    /// A sync pulse is short, so one that fills most of the period has the wrong polarity.
    looks_inverted: bool,
}

impl Sync {
    /// Takes one dot clock, and gives the period that it ends.
    #[inline]
    fn follow(&mut self, active: bool) -> Option<Period> {
        let mut ended = None;
        self.elapsed = self.elapsed.map(|clocks| clocks.saturating_add(1));
        if active && !self.active {
            ended = self.elapsed.map(|clocks| Period {
                clocks,
                looks_inverted: self.active_for > clocks / 2,
            });
            (self.elapsed, self.active_for) = (Some(0), 0);
        }
        self.active = active;
        self.active_for = self.active_for.saturating_add(active.into());
        ended
    }

    fn just_started(&self) -> bool {
        self.elapsed == Some(0)
    }
}

#[derive(Debug, Default)]
pub(super) struct RgbInput {
    hsync: Sync,
    vsync: Sync,
    /// Lines since VSYNC.
    line: Option<usize>,
    /// Frames started, counted by VSYNC and by filled windows.
    vsyncs: u32,
    windows: u32,
    cursor: Cursor,
    assembler: Assembler,
    /// Whether the set-up has been judged since R22 was selected.
    checked: bool,
}

impl RgbInput {
    pub(super) fn select_ram(&mut self, registers: &Registers) {
        *self = Self {
            cursor: Cursor::at_window_start(registers),
            vsyncs: self.vsyncs,
            windows: self.windows,
            ..Self::default()
        };
    }

    pub(super) fn has_settled(&self) -> bool {
        self.vsyncs.max(self.windows) >= FRAMES_TO_SETTLE
    }
}

impl Chip {
    pub(super) fn dot_clock(&mut self, clock: DotClock, levels: RgbLevels) {
        if !self.bus.is_rgb() {
            return self.findings.fault(
                FaultKind::WrongInterface,
                format_args!("the RGB pins were used, but the straps select {}", self.bus),
            );
        }
        if !self.was_reset || self.reset_since.is_some() {
            return self.findings.fault(
                FaultKind::RgbPowerUp,
                "DOTCLK and the syncs must start after the reset pulse",
            );
        }
        let line = self
            .rgb
            .hsync
            .follow(levels.hsync == self.registers.is_set(INVHS));
        let frame = self
            .rgb
            .vsync
            .follow(levels.vsync == self.registers.is_set(INVVS));
        let lines_before = self.rgb.line;
        if self.rgb.vsync.just_started() {
            self.rgb.vsyncs = self.rgb.vsyncs.saturating_add(1);
            self.rgb.line = Some(0);
        } else if self.rgb.hsync.just_started() {
            self.rgb.line = lines_before.map(|line| line.saturating_add(1));
        }

        if self.power.asleep || !self.registers.is_set(W_MODE) {
            return;
        }
        if self.index != Some(RAM_DATA) {
            return self.findings.fault(
                FaultKind::RgbNotSelected,
                "the RGB pins feed RAM only while R22 is the last index sent",
            );
        }
        if !std::mem::replace(&mut self.rgb.checked, true) {
            self.check_rgb_setup(clock);
        }
        if levels.data > self.bus.mask() {
            self.findings.fault(
                FaultKind::WrongInterface,
                format_args!("the word {:X} does not fit {}", levels.data, self.bus),
            );
        }
        let word = levels.data & self.bus.mask();
        if self.registers.is_set(DEN_MODE) {
            return self.den_clock(levels.den != self.registers.is_set(INVDEN), word);
        }
        if !levels.den {
            self.findings
                .fault(FaultKind::RgbPolarity, "DEN must be tied high in sync mode");
        }
        if let Some(line) = line {
            self.check_line(&line);
        }
        if let (Some(frame), Some(lines)) = (frame, lines_before) {
            self.check_frame(&frame, lines + usize::from(self.rgb.hsync.just_started()));
        }
        self.sync_clock(word);
    }

    fn den_clock(&mut self, enabled: bool, word: u32) {
        if !enabled {
            if self.rgb.assembler.discard() > 0 {
                self.findings.fault(
                    FaultKind::PartialPixel,
                    "DEN went inactive in the middle of a pixel",
                );
            }
        } else if let Some((color, _)) =
            self.rgb.assembler.push(Format::of_rgb_pins(self.bus), word)
        {
            let (x, y) = self.rgb.cursor.position();
            self.ram.write(x, y, color);
            self.rgb.windows = self
                .rgb
                .windows
                .saturating_add(self.rgb.cursor.step().into());
        }
    }

    fn sync_clock(&mut self, word: u32) {
        let format = Format::of_rgb_pins(self.bus);
        let past = |count: Option<usize>, porch| count?.checked_sub(self.porch(porch));
        match (past(self.rgb.hsync.elapsed, HBP), past(self.rgb.line, VBP)) {
            (Some(clock), Some(y)) if clock < WIDTH * format.words() && y < HEIGHT => {
                if let Some((color, _)) = self.rgb.assembler.push(format, word) {
                    self.ram.write(clock / format.words(), y, color);
                }
            }
            _ => _ = self.rgb.assembler.discard(),
        }
    }

    #[inline]
    fn porch(&self, field: Field) -> usize {
        usize::from(self.registers.get(field)) + 1
    }

    fn check_line(&mut self, line: &Period) {
        let needed = self.porch(HBP) + WIDTH * Format::of_rgb_pins(self.bus).words();
        if line.looks_inverted {
            self.findings.fault(
                FaultKind::RgbPolarity,
                "HSYNC is active for most of the line: its polarity differs from R15",
            );
        } else if line.clocks < needed {
            self.findings.fault(
                FaultKind::RgbTiming,
                format_args!(
                    "a line had {} clocks; its back porch and pixels need {needed}",
                    line.clocks
                ),
            );
        }
    }

    fn check_frame(&mut self, frame: &Period, lines: usize) {
        // The datasheet gives both one and two lines as the front porch after reset.
        let front_porch = if self.registers.was_written(VERTICAL_PORCH) {
            self.porch(VFP)
        } else {
            1
        };
        let needed = self.porch(VBP) + HEIGHT + front_porch;
        if frame.looks_inverted {
            self.findings.fault(
                FaultKind::RgbPolarity,
                "VSYNC is active for most of the frame: its polarity differs from R15",
            );
        } else if lines < needed {
            self.findings.fault(
                FaultKind::RgbTiming,
                format_args!("a frame had {lines} lines; its porches and rows need {needed}"),
            );
        }
    }

    fn check_rgb_setup(&mut self, clock: DotClock) {
        let (registers, findings) = (&self.registers, &mut self.findings);
        if !DOT_CLOCK_HZ.contains(&clock.hz) {
            findings.fault(
                FaultKind::RgbTiming,
                format_args!("DOTCLK is {} Hz; it must be 1 to 8.2 MHz", clock.hz),
            );
        }
        if (clock.stable_on == Edge::Falling) != registers.is_set(INVDOT) {
            findings.fault(
                FaultKind::RgbPolarity,
                "R15 latches on the DOTCLK edge on which the data changes",
            );
        }
        if registers.is_set(AM) || !registers.is_set(ID0) || !registers.is_set(ID1) {
            findings.warn(
                WarningKind::NoEffect,
                "ID and AM in R11 do not turn a picture from the RGB pins",
            );
        }
        if registers.is_set(DEN_MODE) {
            self.rgb.cursor.check_window(findings);
        } else if self.bus.width() < 16 {
            findings.fault(FaultKind::RgbUnknownPorch, format_args!("on {} it is not known whether R16 counts clocks or pixels; DEN mode does not depend on it", self.bus));
        }
    }
}
