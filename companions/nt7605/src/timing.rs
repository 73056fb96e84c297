//! The times in the module specifications.

use crate::BusWidth;

/// Covers the slowest start in the family: 40 ms from 2.7 V.
pub(crate) const POWER_ON_US: u32 = 50_000;
/// The waits after the first two wake-up writes. The first is long because that write may
/// complete a stray slow instruction.
pub(crate) const WAKE_UP_US: [u32; 2] = [4_100, 100];
/// The address counter settles this long after the busy flag clears.
pub(crate) const COUNTER_SETTLE_US: u32 = 4;
/// Six times the slowest instruction.
pub(crate) const BUSY_LIMIT_US: u32 = 10_000;

/// One module's limits, before any margin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Timing {
    pub(crate) clear_us: u16,
    pub(crate) instruction_us: u16,
    pub(crate) data_us: u16,
    pub(crate) status_us: u16,
    setup_8_bit_ns: u16,
    setup_4_bit_ns: u16,
    /// Also covers the write data setup and the read access time, which are shorter.
    pub(crate) enable_high_ns: u16,
    /// The rest of the 500 ns cycle. Also covers every hold time.
    pub(crate) enable_low_ns: u16,
}

impl Timing {
    pub(crate) const CRYSTAL_CLEAR: Self = Self {
        clear_us: 1_640,
        instruction_us: 40,
        data_us: 40,
        status_us: 40,
        setup_8_bit_ns: 60,
        setup_4_bit_ns: 100,
        enable_high_ns: 300,
        enable_low_ns: 200,
    };

    pub(crate) const TRI_T: Self = Self {
        clear_us: 1_530,
        instruction_us: 39,
        data_us: 43,
        status_us: 0,
        setup_8_bit_ns: 40,
        setup_4_bit_ns: 40,
        enable_high_ns: 230,
        enable_low_ns: 270,
    };

    /// From RS and R/W to the rise of E.
    pub(crate) fn setup_ns(&self, width: BusWidth) -> u16 {
        match width {
            BusWidth::Four => self.setup_4_bit_ns,
            BusWidth::Eight => self.setup_8_bit_ns,
        }
    }
}
