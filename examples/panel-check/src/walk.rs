//! Which page is up, and what moves it on.

use embedded_graphics::prelude::Point;
use ssd2119_widgets::heapless::Vec;
use st1633::{MAX_CONTACTS, Report};

use crate::{
    axes::{Axes, TARGETS},
    effect::Effect,
    findings::{Findings, PRESETS},
    irq::Probe,
    step::Step,
};

/// How long a page stays with no answer: when touch works, until that is known, and when it does not.
const PATIENCE_MS: u32 = 60_000;
const FIRST_TAP_MS: u32 = 20_000;
const UNAIDED_MS: u32 = 8000;
/// How long each preset is shown when none can be chosen.
const PRESET_MS: u32 = 4000;
const ROUNDS_OF_TAPS: u8 = 3;

#[derive(Debug, Default)]
pub(crate) struct Walk {
    pub(crate) step: Step,
    pub(crate) findings: Findings,
    pub(crate) effect: Effect,
    pub(crate) irq_probe: Probe,
    pub(crate) is_finished: bool,
    /// The seconds until the page moves on by itself.
    pub(crate) seconds_left: u32,
    /// When the page came up or was last used. It is set by the update that follows.
    since_ms: Option<u32>,
    /// The sensor's positions: of the crosses tapped in this round, and of the fingers now down.
    pub(crate) taps: Vec<Point, { TARGETS.len() }>,
    pub(crate) fingers: Vec<Point, MAX_CONTACTS>,
    pub(crate) failed_rounds: u8,
}

impl Walk {
    pub(crate) fn has_touch(&self) -> bool {
        self.findings.axes.is_some()
    }

    pub(crate) fn advance(&mut self) {
        self.step = match self.step.next() {
            Step::Fingers if !self.has_touch() => Step::Orientation,
            next => next,
        };
        self.is_finished |= self.step == Step::Config;
        self.effect = Effect::New;
        self.restart_clock();
    }

    pub(crate) fn answer(&mut self, finding: &'static str) {
        self.findings.answers[self.step as usize] = Some(finding);
        self.advance();
    }

    pub(crate) fn restart_clock(&mut self) {
        self.since_ms = None;
    }

    /// Moves on if the page's time is up.
    pub(crate) fn keep_time(&mut self, now_ms: u32) {
        let elapsed_ms = now_ms.wrapping_sub(*self.since_ms.get_or_insert(now_ms));
        let limit_ms = match self.step {
            Step::Config => return,
            _ if self.has_touch() => PATIENCE_MS,
            Step::Axes if self.findings.identity.is_some() => FIRST_TAP_MS,
            Step::Presets => PRESET_MS,
            _ => UNAIDED_MS,
        };
        self.seconds_left = limit_ms.saturating_sub(elapsed_ms).div_ceil(1000);
        if elapsed_ms < limit_ms || self.effect != Effect::Over {
            return;
        }
        let preset = self.findings.preset + 1;
        if self.step != Step::Presets {
            self.advance();
        } else if !self.has_touch() && preset < PRESETS.len() {
            self.findings.preset = preset;
            self.restart_clock();
        } else {
            self.findings.preset = 0;
            self.advance();
        }
        self.keep_time(now_ms);
    }

    /// Takes a report of the sensor. Each touch page acts when the last finger lifts.
    pub(crate) fn sense(&mut self, report: &Report) {
        let fingers = report
            .contacts()
            .map(|at| Point::new(at.x.into(), at.y.into()));
        let before = core::mem::replace(&mut self.fingers, fingers.take(MAX_CONTACTS).collect());
        let has_lifted = !before.is_empty() && self.fingers.is_empty();
        match (self.step, &before[..]) {
            (Step::Axes, &[tap]) if has_lifted => self.take_tap(tap),
            (Step::Fingers, [_, ..]) => {
                self.findings.fingers = self.findings.fingers.max(Some(before.len()));
                if has_lifted {
                    self.advance();
                }
            }
            (Step::Irq, _) if has_lifted && self.findings.irq.is_some() => self.advance(),
            _ => {}
        }
    }

    fn take_tap(&mut self, tap: Point) {
        self.restart_clock();
        // A full round is taken out below, so there is room.
        let _ = self.taps.push(tap);
        let (Ok(taps), Some((info, _))) = (self.taps[..].try_into(), self.findings.identity) else {
            return;
        };
        self.taps.clear();
        self.findings.taps = Some(taps);
        self.findings.axes = Axes::solve(taps, info.resolution);
        self.failed_rounds += u8::from(!self.has_touch());
        if self.has_touch() || self.failed_rounds == ROUNDS_OF_TAPS {
            self.advance();
        }
    }
}
