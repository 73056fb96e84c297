/// How the chip tells pixels from blanking.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Framing {
    /// By counting from HSYNC and VSYNC. Tie DEN to VDDIO. DOTCLK also scans the glass.
    Sync,
    /// By DEN alone; the syncs are ignored. The chip's oscillator scans the glass.
    DataEnable,
}

/// The level at which a signal is active.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Polarity {
    /// Active when low.
    ActiveLow,
    /// Active when high.
    ActiveHigh,
}

/// An edge of DOTCLK.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ClockEdge {
    /// Low to high.
    Rising,
    /// High to low.
    Falling,
}

/// What surrounds the pixels of a line, in dot clocks, or the lines of a frame, in lines.
/// The order is sync, back porch, picture, front porch; the back porch does not include the sync.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Blanking {
    /// The length of the sync pulse.
    pub sync: u16,
    /// From the end of the sync pulse to the picture.
    pub back_porch: u16,
    /// From the picture to the next sync pulse.
    pub front_porch: u16,
    /// The level of the sync pulse.
    pub polarity: Polarity,
}

impl Blanking {
    /// From the start of the sync pulse to the picture, which is how the chip counts.
    pub(super) const fn lead(&self) -> u32 {
        self.sync as u32 + self.back_porch as u32
    }

    pub(super) const fn total(&self) -> u32 {
        self.lead() + self.front_porch as u32
    }
}

/// The signals that the microcontroller makes. [`Timing`](super::Timing) checks them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Signals {
    /// The DOTCLK frequency. The default is 5.5 MHz.
    pub dot_clock_hz: u32,
    /// The edge on which the chip latches; data must change on the other. The default is rising.
    pub latch_edge: ClockEdge,
    /// The default is [`Framing::DataEnable`], which works on every width.
    pub framing: Framing,
    /// The level of DEN during pixels. The default is high.
    pub data_enable: Polarity,
    /// HSYNC. The default is 2 clocks low, a back porch of 28 and a front porch of 20.
    pub horizontal: Blanking,
    /// VSYNC. The default is 2 lines low, a back porch of 2 and a front porch of 2.
    pub vertical: Blanking,
}

impl Signals {
    /// The defaults. On 16 and 18 bits they make 60 frames a second.
    pub const fn new() -> Self {
        let polarity = Polarity::ActiveLow;
        Self {
            dot_clock_hz: 5_500_000,
            latch_edge: ClockEdge::Rising,
            framing: Framing::DataEnable,
            data_enable: Polarity::ActiveHigh,
            horizontal: Blanking {
                sync: 2,
                back_porch: 28,
                front_porch: 20,
                polarity,
            },
            vertical: Blanking {
                sync: 2,
                back_porch: 2,
                front_porch: 2,
                polarity,
            },
        }
    }

    /// Sets the DOTCLK frequency.
    #[must_use]
    pub const fn with_dot_clock_hz(mut self, hz: u32) -> Self {
        self.dot_clock_hz = hz;
        self
    }

    /// Sets the edge on which the chip latches.
    #[must_use]
    pub const fn with_latch_edge(mut self, edge: ClockEdge) -> Self {
        self.latch_edge = edge;
        self
    }

    /// Sets how the chip tells pixels from blanking.
    #[must_use]
    pub const fn with_framing(mut self, framing: Framing) -> Self {
        self.framing = framing;
        self
    }

    /// Sets the level of DEN during pixels.
    #[must_use]
    pub const fn with_data_enable(mut self, polarity: Polarity) -> Self {
        self.data_enable = polarity;
        self
    }

    /// Sets HSYNC and its porches.
    #[must_use]
    pub const fn with_horizontal(mut self, blanking: Blanking) -> Self {
        self.horizontal = blanking;
        self
    }

    /// Sets VSYNC and its porches.
    #[must_use]
    pub const fn with_vertical(mut self, blanking: Blanking) -> Self {
        self.vertical = blanking;
        self
    }
}

impl Default for Signals {
    fn default() -> Self {
        Self::new()
    }
}
