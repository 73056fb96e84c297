use core::ops::RangeInclusive;

const MAX_RATIO: u8 = 7;
const MAX_VOLUME: u8 = 63;

/// How the picture is turned on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// Upside down.
    Deg180,
}

/// The LCD bias ratio.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bias {
    /// 1/7, as the F-51320's specification says.
    #[default]
    OneSeventh,
    /// 1/9, as some other drivers for this module use.
    OneNinth,
}

/// The settings of the module. The default drives the F-51320 at an estimated 9.0 V.
///
/// ```
/// use sed1565::{Config, Rotation};
///
/// let config = Config::default().with_rotation(Rotation::Deg180).with_contrast(30);
/// assert_eq!(config.contrast_range(), Some(19..=35));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[must_use]
pub struct Config {
    pub(crate) rotation: Rotation,
    pub(crate) bias: Bias,
    pub(crate) resistor_ratio: u8,
    pub(crate) contrast: u8,
    min_mv: u16,
    max_mv: u16,
    pub(crate) refresh_interval_ms: u32,
}

impl Config {
    /// The Optrex F-51320 on its internal booster and resistors (IRS high).
    pub const F51320: Self = Self {
        rotation: Rotation::Deg0,
        bias: Bias::OneSeventh,
        resistor_ratio: 5,
        contrast: 27,
        min_mv: 8_400,
        max_mv: 9_600,
        refresh_interval_ms: 10_000,
    };

    /// Sets the orientation.
    pub const fn with_rotation(mut self, rotation: Rotation) -> Self {
        self.rotation = rotation;
        self
    }

    /// Sets the bias ratio.
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.bias = bias;
        self
    }

    /// Sets the coarse voltage step, 0-7. The default is 5. It moves the
    /// [`contrast_range`](Self::contrast_range).
    pub const fn with_resistor_ratio(mut self, ratio: u8) -> Self {
        self.resistor_ratio = ratio;
        self
    }

    /// Sets the fine voltage step, the chip's electronic volume. Higher is darker, and the default
    /// is 27. `init` refuses a value outside the [`contrast_range`](Self::contrast_range).
    pub const fn with_contrast(mut self, contrast: u8) -> Self {
        self.contrast = contrast;
        self
    }

    /// Sets the limits on the estimated LCD voltage, in millivolts.
    ///
    /// The default of 8400 to 9600 is the panel's range at 25 °C. It needs up to 9700 at 0 °C and
    /// down to 8200 at 50 °C. Go further only if a meter shows the estimate to be off.
    pub const fn with_voltage_limits_mv(mut self, min: u16, max: u16) -> Self {
        self.min_mv = min;
        self.max_mv = max;
        self
    }

    /// Sets how often [`refresh_if_due`](crate::Sed1565::refresh_if_due) refreshes. The module's
    /// specification gives no figure; the default is 10 s.
    pub const fn with_refresh_interval_ms(mut self, interval_ms: u32) -> Self {
        self.refresh_interval_ms = interval_ms;
        self
    }

    /// The contrast values that keep the voltage within its limits at this resistor ratio, if
    /// there are any.
    pub fn contrast_range(&self) -> Option<RangeInclusive<u8>> {
        let mut allowed = (0..=MAX_VOLUME).filter(|&contrast| self.allows(contrast));
        let lowest = allowed.next()?;
        Some(lowest..=allowed.next_back().unwrap_or(lowest))
    }

    /// The estimate is (3 + ratio / 2) x (99 + volume) / 162 x 2.1 V, as for the ST7565.
    /// Both sides are compared times 162, which needs no division.
    pub(crate) fn allows(&self, contrast: u8) -> bool {
        let regulator_mv = (6 + u32::from(self.resistor_ratio)) * 1_050;
        let limits = u32::from(self.min_mv) * 162..=u32::from(self.max_mv) * 162;
        self.resistor_ratio <= MAX_RATIO
            && contrast <= MAX_VOLUME
            && limits.contains(&(regulator_mv * (99 + u32::from(contrast))))
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::F51320
    }
}
