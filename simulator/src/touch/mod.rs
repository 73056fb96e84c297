//! A register-level model of the ST1633i touch controller. Start at [`St1633Model`].

mod chip;
mod config;
mod findings;
mod i2c;
mod sensor;

pub use chip::PowerState;
pub use config::{Config, IrqShape};
pub use findings::{Fault, FaultKind, Warning, WarningKind};
pub use i2c::{I2c, ResetPin};

use crate::{Clock, SignalPin, report::Log};
use chip::Chip;
use embedded_graphics_core::geometry::Point;
use std::{
    cell::{RefCell, RefMut},
    fmt,
    rc::Rc,
};

/// The chip's 7-bit I2C address.
pub const ADDRESS: u8 = 0x55;

/// An ST1633i on the glass, just powered up and still booting.
///
/// The test places fingers in glass coordinates, and the code under test finds them over
/// I2C. A finger's id is its slot, so slots have gaps, and an empty slot keeps its last
/// coordinates. Clones are handles to the same chip.
///
/// ```
/// use embedded_graphics_core::geometry::Point;
/// use embedded_hal::{delay::DelayNs, i2c::I2c};
/// use ssd2119_simulator::{BusError, St1633Model, touch::Config};
///
/// let model = St1633Model::new(Config::default());
/// model.clock().delay_ms(50);
/// model.touch(0, Point::new(300, 20));
///
/// let mut slot = [0; 3];
/// model.i2c().write_read(0x55, &[0x12], &mut slot)?;
/// assert_eq!(slot, [0x90, 0x2C, 0x14]);
/// # Ok::<(), BusError>(())
/// ```
#[derive(Clone)]
pub struct St1633Model(Rc<RefCell<Chip>>);

impl St1633Model {
    /// A chip with a clock of its own.
    pub fn new(config: Config) -> Self {
        Self::with_clock(config, Clock::new())
    }

    /// A chip on a clock shared with other models.
    pub fn with_clock(config: Config, clock: Clock) -> Self {
        Self(Rc::new(RefCell::new(Chip::new(config, clock))))
    }

    /// The model's clock, which is also the `DelayNs` to give to the code under test.
    pub fn clock(&self) -> Clock {
        self.chip().clock.clone()
    }

    /// The I2C bus.
    pub fn i2c(&self) -> I2c {
        I2c(self.clone())
    }

    /// RST, active low.
    pub fn reset_pin(&self) -> ResetPin {
        ResetPin(self.clone())
    }

    /// IRQ, active low: at each change, and every 10 ms while a finger is down.
    pub fn irq_pin(&self) -> SignalPin {
        SignalPin::new(self.0.clone(), self.clock())
    }

    fn chip(&self) -> RefMut<'_, Chip> {
        self.0.borrow_mut()
    }
}

/// # On the glass
impl St1633Model {
    /// Puts finger `id` down at a point in glass coordinates, or moves it there.
    ///
    /// A point off the glass counts as its nearest edge. An id above 9 is ignored.
    pub fn touch(&self, id: u8, point: Point) {
        self.set_finger(id, Some(point));
    }

    /// Lifts finger `id`, if it is down.
    pub fn lift(&self, id: u8) {
        self.set_finger(id, None);
    }

    /// Lifts every finger.
    pub fn lift_all(&self) {
        (0..config::SLOTS as u8).for_each(|id| self.lift(id));
    }

    /// Where finger `id` is, if it is down.
    pub fn finger(&self, id: u8) -> Option<Point> {
        *self.chip().sensor.fingers.get(usize::from(id))?
    }

    fn set_finger(&self, id: u8, finger: Option<Point>) {
        if usize::from(id) < config::SLOTS && self.finger(id) != finger {
            self.chip()
                .change(|sensor| sensor.fingers[usize::from(id)] = finger);
        }
    }

    /// Sets the fourth byte of finger `id`'s slot, which is 0 by default. An id above 9 is ignored.
    pub fn set_strength(&self, id: u8, strength: u8) {
        if usize::from(id) < config::SLOTS {
            self.chip()
                .change(|sensor| sensor.strengths[usize::from(id)] = strength);
        }
    }

    /// Sets the gesture field to the low four bits of `code`, until it is set again.
    pub fn set_gesture(&self, code: u8) {
        self.chip().change(|sensor| sensor.gesture = code & 0x0F);
    }

    /// Sets the keys, one bit each.
    pub fn set_keys(&self, keys: u8) {
        self.chip().change(|sensor| sensor.keys = keys);
    }

    /// Sets the water flag.
    pub fn set_water(&self, wet: bool) {
        self.chip().change(|sensor| sensor.water = wet);
    }

    /// Sets the proximity flag.
    pub fn set_proximity(&self, near: bool) {
        self.chip().change(|sensor| sensor.proximity = near);
    }
}

/// # Looking at the result
impl St1633Model {
    /// What the chip is doing.
    pub fn power_state(&self) -> PowerState {
        self.chip().power_state()
    }

    /// What a register holds now. Unlike a read over I2C, this changes nothing.
    pub fn register(&self, address: u8) -> u8 {
        self.chip().read(address)
    }

    /// How many I2C transactions were addressed to the chip, acknowledged or not.
    pub fn transactions(&self) -> u64 {
        self.chip().link.transactions
    }

    /// How many operations the host has tried: I2C transactions, and setting, reading or awaiting a pin.
    pub fn operations(&self) -> u64 {
        self.chip().link.operations
    }

    /// The rules that the host has broken, oldest first.
    pub fn faults(&self) -> Vec<Fault> {
        self.chip().faults.to_vec()
    }

    /// What the host did that is doubtful but not known to be wrong, oldest first.
    pub fn warnings(&self) -> Vec<Warning> {
        self.chip().warnings.to_vec()
    }

    /// Forgets the faults and warnings so far.
    pub fn clear_reports(&self) {
        let mut chip = self.chip();
        chip.faults = Log::default();
        chip.warnings = Log::default();
    }
}

/// # Making trouble
impl St1633Model {
    /// Lets `skipped` operations succeed, then fails one, with no effect on the chip.
    pub fn fail_operation(&self, skipped: u64) {
        let link = &mut self.chip().link;
        link.failing_operation = Some(link.operations.saturating_add(skipped));
    }

    /// Withdraws an injected failure, and says whether one was still to come.
    pub fn cancel_failure(&self) -> bool {
        self.chip().link.failing_operation.take().is_some()
    }

    /// Leaves the next `transactions` unacknowledged.
    pub fn inject_naks(&self, transactions: u32) {
        self.chip().link.naks = transactions;
    }

    /// Answers the next `reads` with random bytes, the same ones for the same `seed`.
    pub fn inject_noise(&self, reads: u32, seed: u64) {
        self.chip().link.noise = Some((reads, fastrand::Rng::with_seed(seed)));
    }

    /// Restarts the chip behind the host's back. Settings are lost; fingers still down are seen again after the boot.
    pub fn inject_reset(&self) {
        self.chip().boot(false);
    }

    /// Stops the chip from acknowledging or signaling until it is reset.
    pub fn inject_hang(&self) {
        self.chip().link.hung = true;
    }

    /// The next time that the last finger lifts, IRQ stays high.
    pub fn inject_lost_lift(&self) {
        self.chip().sensor.lose_next_lift = true;
    }

    /// Plugs the chip into the bus or takes it off, where no reset brings it back.
    pub fn set_connected(&self, connected: bool) {
        self.chip().link.unplugged = !connected;
    }

    /// Makes a register read as `value`, or as itself again for `None`: an error status, another chip, a wild slot.
    pub fn override_register(&self, address: u8, value: Option<u8>) {
        let overrides = &mut self.chip().overrides;
        match value {
            Some(value) => overrides.insert(address, value),
            None => overrides.remove(&address),
        };
    }
}

impl fmt::Debug for St1633Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("St1633Model")
            .field("power_state", &self.power_state())
            .finish_non_exhaustive()
    }
}
