use crate::{Orientation, Panel, Rotation};

/// What the display starts with.
///
/// ```
/// use ssd2119::{Config, Orientation, Panel, Rotation};
///
/// const CONFIG: Config = Config::new()
///     .with_panel(Panel::KENTEC_BOOSTERPACK)
///     .with_orientation(Orientation::new(Rotation::Deg90));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    /// Voltages and gamma. The default is [`Panel::T350T14`].
    pub panel: Panel,
    /// How the picture lies on the glass. The default is upright with the flex at the bottom.
    pub orientation: Orientation,
    /// Whether red and blue are swapped, for a glass that is wired that way.
    pub bgr: bool,
    /// Whether the picture is shown as a negative.
    pub inverted: bool,
    /// How often the glass is refreshed. The default is 65 Hz.
    pub frame_rate: FrameRate,
    /// How `Rgb666` travels on a 16-bit bus. Other buses and `Rgb565` ignore it.
    pub layout: Layout,
}

impl Config {
    /// The defaults.
    pub const fn new() -> Self {
        Self {
            panel: Panel::T350T14,
            orientation: Orientation::new(Rotation::Deg0),
            bgr: false,
            inverted: false,
            frame_rate: FrameRate::Hz65,
            layout: Layout::B,
        }
    }

    /// Sets the voltages and gamma.
    #[must_use]
    pub const fn with_panel(mut self, panel: Panel) -> Self {
        self.panel = panel;
        self
    }

    /// Sets how the picture lies on the glass.
    #[must_use]
    pub const fn with_orientation(mut self, orientation: Orientation) -> Self {
        self.orientation = orientation;
        self
    }

    /// Sets whether red and blue are swapped.
    #[must_use]
    pub const fn with_bgr(mut self, bgr: bool) -> Self {
        self.bgr = bgr;
        self
    }

    /// Sets whether the picture is shown as a negative.
    #[must_use]
    pub const fn with_inverted(mut self, inverted: bool) -> Self {
        self.inverted = inverted;
        self
    }

    /// Sets how often the glass is refreshed.
    #[must_use]
    pub const fn with_frame_rate(mut self, frame_rate: FrameRate) -> Self {
        self.frame_rate = frame_rate;
        self
    }

    /// Sets how `Rgb666` travels on a 16-bit bus.
    #[must_use]
    pub const fn with_layout(mut self, layout: Layout) -> Self {
        self.layout = layout;
        self
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

/// The three ways to send 262k colors on a 16-bit bus. They show the same picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Layout {
    /// Two pixels in three words: (R1, G1) (B1, R2) (G2, B2). The fastest for large areas.
    /// The last pixel of an odd count is sent as type B.
    A,
    /// One pixel in two words: (R, G) (unused, B).
    #[default]
    B,
    /// One pixel in two words: (R, G) (B, unused).
    C,
}

/// How often the chip refreshes the glass from its RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FrameRate {
    /// 50 Hz.
    Hz50,
    /// 55 Hz.
    Hz55,
    /// 60 Hz.
    Hz60,
    /// 65 Hz, the chip's own default.
    #[default]
    Hz65,
    /// 70 Hz.
    Hz70,
    /// 75 Hz.
    Hz75,
    /// 80 Hz.
    Hz80,
}

impl FrameRate {
    pub(crate) const fn register(self) -> u16 {
        match self {
            Self::Hz50 => 0x0000,
            Self::Hz55 => 0x2000,
            Self::Hz60 => 0x5000,
            Self::Hz65 => 0x8000,
            Self::Hz70 => 0xA000,
            Self::Hz75 => 0xC000,
            Self::Hz80 => 0xE000,
        }
    }
}

/// What the WSYNC pin puts out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Wsync {
    /// Nothing: the pin floats.
    #[default]
    Off,
    /// High between frames. This is the signal that `wait_for_wsync` reads.
    Frames,
    /// High between frames, and a short pulse for each line.
    FramesAndLines,
}

/// The moment of a frame to wait for, so that a write does not tear.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum WsyncEdge {
    /// The scan has left the last line. For a write that stays ahead of the next scan and ends
    /// within one frame.
    BlankingStarts,
    /// The scan has entered the first line. For a write that stays behind the scan and ends within
    /// two frames.
    ScanStarts,
}
