//! What the driver remembers between calls, and the decisions that need no I/O.

use embedded_graphics_core::geometry::Size;

use crate::{Config, Error, Info, Tracker};

/// About one scan of the sensor.
pub(crate) const POLL_MS: u32 = 10;
/// At least 5 ms are needed.
pub(crate) const RESET_PULSE_MS: u32 = 10;
/// The slowest chip that is known takes 500 ms.
pub(crate) const START_LIMIT_MS: u32 = 1000;
/// After this, waking falls back on a reset.
pub(crate) const WAKE_LIMIT_MS: u32 = 200;
/// A chip that has not scanned for this long has hung.
const STALL_MS: u32 = 500;

/// Where the driver stands with the chip.
///
/// A call that changes the chip first sets a state that polling can recover from, so that it may
/// fail or be dropped at any point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Link {
    New,
    /// RST is to be held low.
    Resetting(Stopwatch),
    /// Waiting for the chip to be ready, to set it up again.
    Connecting(Stopwatch),
    Running,
    Asleep,
}

impl Link {
    pub(crate) const RESET: Self = Self::Resetting(Stopwatch(None));
    pub(crate) const CONNECT: Self = Self::Connecting(Stopwatch(None));
}

/// Starts when it is first read, since only `poll` is told the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stopwatch(Option<u32>);

impl Stopwatch {
    pub(crate) fn elapsed_ms(&mut self, now_ms: u32) -> u32 {
        now_ms.wrapping_sub(*self.0.get_or_insert(now_ms))
    }
}

#[derive(Debug)]
pub(crate) struct State {
    pub(crate) tracker: Tracker,
    pub(crate) link: Link,
    pub(crate) info: Option<Info>,
    /// The idle timeout as the chip gave it back. Another value means that it has been reset.
    pub(crate) idle_timeout_echo: u8,
    /// Whether the next poll reads the chip whatever IRQ says.
    pub(crate) read_due: bool,
    pub(crate) last_read_ms: u32,
    pub(crate) last_header: [u8; 2],
    pub(crate) watchdog: Watchdog,
}

impl State {
    pub(crate) const fn new(config: Config) -> Self {
        Self {
            tracker: Tracker::new(config, Size::zero()),
            link: Link::New,
            info: None,
            idle_timeout_echo: 0,
            read_due: false,
            last_read_ms: 0,
            last_header: [0; 2],
            watchdog: Watchdog::new([0; 2]),
        }
    }

    pub(crate) fn config(&self) -> &Config {
        &self.tracker.mapping.config
    }

    /// Leaves normal running. No lift can be seen from here on, so held fingers are cancelled.
    pub(crate) fn interrupt(&mut self, link: Link) {
        self.tracker.cancel();
        self.link = link;
    }

    pub(crate) fn connected(&mut self, info: Info, scan_counter: [u8; 2]) {
        // The chip gives 11 bits for each.
        let Size { width, height } = info.resolution;
        self.tracker.mapping.resolution = (width as u16, height as u16);
        self.info = Some(info);
        self.watchdog = Watchdog::new(scan_counter);
        self.read_due = true;
        self.link = Link::Running;
    }

    pub(crate) fn check_awake<B, I, R>(&self) -> Result<(), Error<B, I, R>> {
        match self.link {
            Link::New => Err(Error::NotInitialized),
            Link::Asleep => Err(Error::Asleep),
            _ => Ok(()),
        }
    }

    /// Whether to read a running chip even if IRQ is high.
    pub(crate) fn must_read(&self, now_ms: u32) -> bool {
        let quiet_ms = now_ms.wrapping_sub(self.last_read_ms);
        let idle_poll_ms = self.config().idle_poll_ms;
        self.is_busy() || idle_poll_ms.is_some_and(|limit| quiet_ms >= u32::from(limit))
    }

    pub(crate) fn next_poll_ms(&self) -> Option<u32> {
        match self.link {
            _ if self.tracker.has_events() => Some(0),
            Link::New | Link::Asleep => None,
            Link::Running if !self.is_busy() => None,
            _ => Some(POLL_MS),
        }
    }

    fn is_busy(&self) -> bool {
        self.read_due || self.tracker.occupied_slots() != 0
    }
}

/// Watches the scan counter, since a hung chip may repeat its last report for ever.
#[derive(Debug)]
pub(crate) struct Watchdog {
    counter: [u8; 2],
    since_read: Stopwatch,
    /// Firmware whose counter has never moved is not judged by it.
    counts: bool,
}

impl Watchdog {
    pub(crate) const fn new(counter: [u8; 2]) -> Self {
        Self {
            counter,
            since_read: Stopwatch(None),
            counts: false,
        }
    }

    pub(crate) fn is_due(&mut self, now_ms: u32) -> bool {
        self.since_read.elapsed_ms(now_ms) >= STALL_MS
    }

    /// Takes a new reading, and says whether it shows that the chip has stopped.
    pub(crate) fn feed(&mut self, counter: [u8; 2], now_ms: u32) -> bool {
        let moved = counter != self.counter;
        let stalled = self.counts && !moved && self.is_due(now_ms);
        self.counts |= moved;
        self.counter = counter;
        self.since_read = Stopwatch(Some(now_ms));
        stalled
    }
}
