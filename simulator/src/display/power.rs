//! Sleep states, and the waits between them.

use super::findings::{Findings, WarningKind};
use super::registers::{D, DISPLAY, DSLP, Registers, SLP};
use crate::Clock;
use std::time::Duration;

/// What the chip is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PowerState {
    /// The reset pin is low.
    InReset,
    /// Asleep, with RAM lost.
    DeepSleep,
    /// Asleep, with RAM kept. The chip comes out of reset like this.
    Sleep,
    /// Awake with a blank glass: the outputs are off, or there is no scan clock.
    DisplayOff,
    /// The glass shows RAM.
    DisplayOn,
}

const POWER_UP_WAIT: Duration = Duration::from_millis(30);
const WAKE_FRAMES: u32 = 10;

#[derive(Debug)]
pub(super) struct Power {
    pub(super) asleep: bool,
    pub(super) deep: bool,
    has_shown: bool,
    /// When sleep ended, until the outputs come on.
    woke_at: Option<Duration>,
    /// When the outputs came on after a wake, until the next pixel.
    lit_at: Option<Duration>,
    /// When the outputs went off for sleep, until the next wake.
    slept_at: Option<Duration>,
}

impl Power {
    pub(super) fn after_reset() -> Self {
        Self {
            asleep: true,
            deep: false,
            has_shown: false,
            woke_at: None,
            lit_at: None,
            slept_at: None,
        }
    }

    /// Follows a write to R07, R10 or R12.
    pub(super) fn follow(
        &mut self,
        index: u8,
        registers: &Registers,
        clock: &Clock,
        findings: &mut Findings,
    ) {
        let was_asleep = self.asleep;
        self.deep = registers.is_set(DSLP) && (self.deep || registers.is_set(SLP));
        self.asleep = self.deep || registers.is_set(SLP);

        if self.asleep {
            if self.has_shown && (!was_asleep || index == DISPLAY) && !registers.is_set(D) {
                self.slept_at.get_or_insert(clock.now());
            }
            return;
        }
        if was_asleep {
            let needed = registers.frame_time() * 3 / 2;
            check_wait(
                self.slept_at.take(),
                needed,
                "going to sleep and waking (1.5 frames)",
                clock,
                findings,
            );
            self.woke_at = Some(clock.now());
        }
        if registers.outputs_on()
            && let Some(woke_at) = self.woke_at.take()
        {
            if !self.has_shown {
                check_wait(
                    Some(woke_at),
                    POWER_UP_WAIT,
                    "R10=0000 and R07=0033 at power-up",
                    clock,
                    findings,
                );
            } else if clock.since(woke_at) < POWER_UP_WAIT {
                self.lit_at = Some(clock.now());
            }
            self.has_shown = true;
        }
    }

    pub(super) fn pixels_start(
        &mut self,
        registers: &Registers,
        clock: &Clock,
        findings: &mut Findings,
    ) {
        if let lit_at @ Some(_) = self.lit_at.take() {
            check_wait(
                lit_at,
                registers.frame_time() * WAKE_FRAMES,
                "waking and drawing (10 frames)",
                clock,
                findings,
            );
        }
    }
}

pub(super) fn check_wait(
    since: Option<Duration>,
    needed: Duration,
    between: &str,
    clock: &Clock,
    findings: &mut Findings,
) {
    if let Some(waited) = since
        .map(|since| clock.since(since))
        .filter(|&waited| waited < needed)
    {
        findings.warn(
            WarningKind::ShortWait,
            format_args!(
                "only {} us between {between}; the datasheet asks for {} us",
                waited.as_micros(),
                needed.as_micros()
            ),
        );
    }
}
