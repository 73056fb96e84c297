use core::fmt;

/// Why a call failed. `B` is the error of the bus, and `P` that of the reset pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, P> {
    /// The bus failed. No pixel or setting is lost: the next call sends what is missing.
    Bus(B),
    /// The reset pin failed.
    Reset(P),
    /// [`init`](crate::Sed1565::init) has not succeeded since `new` or `power_off`.
    NotInitialized,
    /// The resistor ratio and the contrast give no voltage within the limits. See
    /// [`Config::contrast_range`](crate::Config::contrast_range).
    VoltageOutOfRange,
    /// A line, page or column is outside the display.
    PositionOutOfRange,
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for Error<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the LCD bus failed: {cause:?}"),
            Self::Reset(cause) => write!(f, "the LCD reset pin failed: {cause:?}"),
            Self::NotInitialized => f.write_str("the LCD needs init, first and after power-off"),
            Self::VoltageOutOfRange => f.write_str(
                "the contrast and resistor ratio give no LCD voltage within the panel's limits",
            ),
            Self::PositionOutOfRange => {
                f.write_str("the LCD has columns 0-127, lines 0-63 and pages 0-7")
            }
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for Error<B, P> {}
