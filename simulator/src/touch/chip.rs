//! The ST1633's states and registers.

use super::config::Config;
use super::findings::{FaultKind, WarningKind};
use super::sensor::{SCAN_PERIOD, Sensor};
use crate::{BusError, Clock, report::Log, signal::Signal};
use std::{collections::BTreeMap, task::Waker, time::Duration};

pub(super) const VERSION: u8 = 0x00;
pub(super) const STATUS: u8 = 0x01;
const CONTROL: u8 = 0x02;
const IDLE_TIMEOUT: u8 = 0x03;
const RESOLUTION_HIGH: u8 = 0x04;
const RESOLUTION_X: u8 = 0x05;
const RESOLUTION_Y: u8 = 0x06;
const SCANS_HIGH: u8 = 0x07;
const SCANS_LOW: u8 = 0x08;
const CHECKSUM: u8 = 0x0A;
const FIRST_REVISION: u8 = 0x0C;
const LAST_REVISION: u8 = 0x0F;
pub(super) const TOUCH_INFO: u8 = 0x10;
const KEYS: u8 = 0x11;
const FIRST_SLOT: u8 = 0x12;
pub(super) const LAST_SLOT_BYTE: u8 = 0x39;
const PROTOCOL: u8 = 0x3E;
const CONTACTS: u8 = 0x3F;
const MISC_CONTROL: u8 = 0xF1;

const SOFT_RESET: u8 = 1 << 0;
const POWER_DOWN: u8 = 1 << 1;
const MULTI_TOUCH_OFF: u8 = 1 << 6;
const WATER: u8 = 1 << 5;
const PROXIMITY: u8 = 1 << 6;
const FOUR_BYTE_SLOTS: u8 = 1;
const NEVER_IDLE: u8 = 0xFF;
const DEFAULT_IDLE_SECONDS: u8 = 8;

// What one real chip of the family answers.
const FIRMWARE_VERSION: u8 = 1;
const FIRMWARE_REVISION: [u8; 4] = [0x05, 0x31, 0x03, 0x30];

const RESET_PULSE: Duration = Duration::from_millis(5);

/// What the chip is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PowerState {
    /// The reset pin is low. The chip does not acknowledge.
    InReset,
    /// The first part of starting. The chip does not acknowledge.
    Booting,
    /// The last part of starting: status 1.
    Initializing,
    /// Scanning: status 0.
    Normal,
    /// Untouched for the idle timeout: status 4. A touch ends it.
    Idle,
    /// Not scanning: status 5.
    PoweredDown,
}

#[derive(Debug, Default)]
pub(super) struct Chip {
    pub(super) config: Config,
    pub(super) clock: Clock,
    pub(super) sensor: Sensor,
    pub(super) faults: Log<FaultKind>,
    pub(super) warnings: Log<WarningKind>,
    pub(super) link: super::i2c::Link,
    pub(super) overrides: BTreeMap<u8, u8>,
    /// Whether the host can know of the latest boot, and so must wait for it.
    pub(super) boot_is_expected: bool,
    reset_since: Option<Duration>,
    booted_at: Duration,
    active_at: Duration,
    control: u8,
    misc_control: u8,
    idle_seconds: u8,
    waker: Option<Waker>,
}

impl Chip {
    pub(super) fn new(config: Config, clock: Clock) -> Self {
        let mut chip = Self {
            config,
            clock,
            ..Self::default()
        };
        chip.boot(true);
        chip
    }

    pub(super) fn boot(&mut self, is_expected: bool) {
        self.boot_is_expected = is_expected;
        self.booted_at = self.clock.now();
        (self.control, self.misc_control, self.idle_seconds) = (0, 0, DEFAULT_IDLE_SECONDS);
        self.link.restart();
        self.resume_at(self.ready_at());
    }

    fn ready_at(&self) -> Duration {
        self.booted_at.saturating_add(self.config.boot_time)
    }

    fn resume_at(&mut self, instant: Duration) {
        self.change(|_| {});
        self.active_at = instant;
        self.sensor.restart(instant);
    }

    pub(super) fn set_reset(&mut self, high: bool) {
        if !high {
            self.reset_since.get_or_insert(self.clock.now());
        } else if let Some(since) = self.reset_since.take() {
            let pulse = self.clock.since(since);
            if pulse < RESET_PULSE {
                self.warnings.add(WarningKind::ShortWait, format_args!("the reset pulse was {pulse:?}; {RESET_PULSE:?} is the least reported to be safe"));
            }
            self.boot(true);
        }
    }

    /// Changes what is on the glass, and reports it.
    pub(super) fn change(&mut self, action: impl FnOnce(&mut Sensor)) {
        action(&mut self.sensor);
        let single_touch = self.control & MULTI_TOUCH_OFF != 0;
        let config = if single_touch {
            self.config.with_contacts(1)
        } else {
            self.config
        };
        self.active_at = self.clock.now().max(self.ready_at());
        self.sensor.scan(&config, self.active_at);
        self.wake_task();
    }

    pub(super) fn wake_task(&mut self) {
        if let Some(waker) = self.waker.take() {
            waker.wake();
        }
    }

    pub(super) fn power_state(&self) -> PowerState {
        let age = self.clock.since(self.booted_at);
        let timed_out = self.idle_seconds != NEVER_IDLE
            && self.clock.since(self.active_at).as_secs() >= self.idle_seconds.into();
        if self.reset_since.is_some() {
            PowerState::InReset
        } else if age < self.config.boot_time / 5 * 4 {
            PowerState::Booting
        } else if age < self.config.boot_time {
            PowerState::Initializing
        } else if self.control & POWER_DOWN != 0 {
            PowerState::PoweredDown
        } else if timed_out && !self.sensor.is_touched() {
            PowerState::Idle
        } else {
            PowerState::Normal
        }
    }

    fn is_scanning(&self) -> bool {
        !self.link.hung
            && !self.link.unplugged
            && matches!(self.power_state(), PowerState::Normal | PowerState::Idle)
    }

    pub(super) fn is_listed(address: u8) -> bool {
        matches!(address, VERSION..=CHECKSUM | FIRST_REVISION..=LAST_SLOT_BYTE | PROTOCOL | CONTACTS | 0xF0..=0xF2 | 0xF4..=0xF6 | 0xFF)
    }

    pub(super) fn read(&self, address: u8) -> u8 {
        if let Some(&value) = self.overrides.get(&address) {
            return value;
        }
        let sensor = &self.sensor;
        let resolution = self.config.resolution;
        let scans =
            || (self.clock.since(self.ready_at()).as_nanos() / SCAN_PERIOD.as_nanos()) as u16;
        let flag = |set: bool, bit: u8| if set { bit } else { 0 };
        match address {
            VERSION => FIRMWARE_VERSION,
            STATUS => match self.power_state() {
                PowerState::Normal => 0,
                PowerState::InReset | PowerState::Booting | PowerState::Initializing => 1,
                PowerState::Idle => 4,
                PowerState::PoweredDown => 5,
            },
            CONTROL => self.control,
            IDLE_TIMEOUT => self.idle_seconds,
            RESOLUTION_HIGH => (resolution.width >> 8 << 4 | resolution.height >> 8) as u8,
            RESOLUTION_X => resolution.width as u8,
            RESOLUTION_Y => resolution.height as u8,
            FIRST_REVISION..=LAST_REVISION => {
                FIRMWARE_REVISION[usize::from(address - FIRST_REVISION)]
            }
            PROTOCOL => FOUR_BYTE_SLOTS,
            CONTACTS => self.config.contacts,
            MISC_CONTROL => self.misc_control,
            _ if !self.is_scanning() => 0,
            SCANS_HIGH => (scans() >> 8) as u8,
            SCANS_LOW | CHECKSUM => scans() as u8,
            TOUCH_INFO => {
                sensor.gesture | flag(sensor.water, WATER) | flag(sensor.proximity, PROXIMITY)
            }
            KEYS => sensor.keys,
            FIRST_SLOT..=LAST_SLOT_BYTE => {
                sensor.slots.as_flattened()[usize::from(address - FIRST_SLOT)]
            }
            _ => 0,
        }
    }

    pub(super) fn write(&mut self, address: u8, value: u8) {
        match address {
            VERSION => self.faults.add(FaultKind::BootloaderWrite, format_args!("{value:02X} was written to register 00, where a key sequence starts the bootloader")),
            CONTROL => self.write_control(value),
            IDLE_TIMEOUT => self.idle_seconds = value,
            MISC_CONTROL => self.misc_control = value,
            _ => self.faults.add(FaultKind::UndefinedWrite, format_args!("{value:02X} was written to register {address:02X}, which no known driver writes")),
        }
    }

    fn write_control(&mut self, value: u8) {
        // A read-modify-write may carry along bits that the chip itself shows.
        let unknown = value & !self.read(CONTROL) & !(SOFT_RESET | POWER_DOWN | MULTI_TOUCH_OFF);
        if unknown != 0 {
            self.faults.add(
                FaultKind::UndefinedWrite,
                format_args!(
                    "the control bits {unknown:02X} were set, whose effect is unknown or disputed"
                ),
            );
        }
        if value & SOFT_RESET != 0 {
            return self.boot(true);
        }
        let stuck = if self.config.wake_by_register {
            0
        } else {
            self.control & POWER_DOWN
        };
        if std::mem::replace(&mut self.control, value | stuck) != self.control {
            self.resume_at(self.clock.now());
        }
    }
}

impl Signal for Chip {
    fn begin(&mut self) -> Result<(), BusError> {
        self.link.begin_operation()
    }

    fn is_high(&self) -> bool {
        !(self.is_scanning()
            && self
                .sensor
                .irq_is_low(self.config.irq_shape, self.clock.now()))
    }

    fn next_change(&self) -> Option<Duration> {
        match self.power_state() {
            PowerState::Booting | PowerState::Initializing => {
                self.sensor.is_touched().then(|| self.ready_at())
            }
            _ if self.is_scanning() => self
                .sensor
                .next_irq_change(self.config.irq_shape, self.clock.now()),
            _ => None,
        }
    }

    fn park(&mut self, waker: &Waker) {
        self.waker = Some(waker.clone());
    }
}
