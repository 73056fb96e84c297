//! Fingers, the report that they make, and IRQ.

use super::config::{Config, IrqShape, SLOTS};
use embedded_graphics_core::geometry::Point;
use std::time::Duration;

/// No rate is published for the ST1633i; its sibling reports every 9 to 12 ms.
pub(super) const SCAN_PERIOD: Duration = Duration::from_millis(10);
const IRQ_PULSE: Duration = Duration::from_millis(1);

const VALID: u8 = 0x80;

#[derive(Debug, Default)]
pub(super) struct Sensor {
    pub(super) fingers: [Option<Point>; SLOTS],
    pub(super) strengths: [u8; SLOTS],
    pub(super) gesture: u8,
    pub(super) keys: u8,
    pub(super) water: bool,
    pub(super) proximity: bool,
    pub(super) slots: [[u8; 4]; SLOTS],
    pub(super) lose_next_lift: bool,
    /// When the latest change was signaled, unless it was not.
    changed_at: Option<Duration>,
    /// When the host last read a report, if it has since that change.
    read_at: Option<Duration>,
}

impl Sensor {
    pub(super) fn is_touched(&self) -> bool {
        self.slots.iter().any(|slot| slot[0] & VALID != 0)
    }

    /// Makes a new report. A slot with no finger loses only its valid bit.
    pub(super) fn scan(&mut self, config: &Config, now: Duration) {
        let was_touched = self.is_touched();
        self.slots.iter_mut().for_each(|slot| slot[0] &= !VALID);
        let seen = self.fingers.iter().enumerate().take(config.contacts.into());
        for (rank, (id, point)) in seen
            .filter_map(|(id, finger)| Some((id, (*finger)?)))
            .enumerate()
        {
            let (x, y) = config.measure(point);
            let ([x_high, x_low], [y_high, y_low]) = (x.to_be_bytes(), y.to_be_bytes());
            let slot = if config.packed_slots { rank } else { id };
            self.slots[slot] = [
                VALID | x_high << 4 | y_high,
                x_low,
                y_low,
                self.strengths[id],
            ];
        }
        let lost = was_touched && !self.is_touched() && std::mem::take(&mut self.lose_next_lift);
        self.changed_at = (!lost).then_some(now);
        self.read_at = None;
    }

    /// Starts scanning afresh at `instant`, with nothing to report unless a finger is down.
    pub(super) fn restart(&mut self, instant: Duration) {
        self.changed_at = self.is_touched().then_some(instant);
        self.read_at = None;
    }

    pub(super) fn report_read(&mut self, now: Duration) {
        self.read_at = Some(now);
    }

    /// When the latest report was made. They repeat while a finger is down, even a still one.
    fn reported_at(&self, now: Duration) -> Option<Duration> {
        let changed_at = self.changed_at?;
        let into_period = now.saturating_sub(changed_at).as_nanos() % SCAN_PERIOD.as_nanos();
        Some(if self.is_touched() {
            now - Duration::from_nanos(into_period as u64)
        } else {
            changed_at
        })
    }

    pub(super) fn irq_is_low(&self, shape: IrqShape, now: Duration) -> bool {
        self.reported_at(now)
            .is_some_and(|reported_at| match shape {
                IrqShape::Level => self.read_at.is_none_or(|read_at| read_at < reported_at),
                IrqShape::Pulse => now.saturating_sub(reported_at) < IRQ_PULSE,
            })
    }

    pub(super) fn next_irq_change(&self, shape: IrqShape, now: Duration) -> Option<Duration> {
        let reported_at = self.reported_at(now)?;
        match (self.irq_is_low(shape, now), shape) {
            (true, IrqShape::Level) => None,
            (true, IrqShape::Pulse) => reported_at.checked_add(IRQ_PULSE),
            (false, _) => reported_at
                .checked_add(SCAN_PERIOD)
                .filter(|_| self.is_touched()),
        }
    }
}
