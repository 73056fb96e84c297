use core::hint::black_box;

use embedded_hal::delay::DelayNs;

/// A delay for a [`GpioBus`](crate::GpioBus) that needs no timer, only the core's clock rate.
///
/// It counts one cycle for each turn of its loop, so it waits several times too long, and never
/// too short. That makes it unfit for [`init`](crate::Sed1565::init), whose wait has an upper limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spin {
    cycle_ns: u32,
}

impl Spin {
    /// For a core of up to `core_mhz` megahertz, from 1 to 1,000. Any other value counts as 1,000.
    pub const fn new(core_mhz: u32) -> Self {
        let cycle_ns = match core_mhz {
            1..=1000 => 1000 / core_mhz,
            _ => 1,
        };
        Self { cycle_ns }
    }
}

impl DelayNs for Spin {
    #[inline]
    fn delay_ns(&mut self, mut ns: u32) {
        while ns > 0 {
            ns = black_box(ns).saturating_sub(self.cycle_ns);
        }
    }
}
