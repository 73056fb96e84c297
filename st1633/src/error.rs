use core::{convert::Infallible, fmt};

use crate::Status;

/// What went wrong, with the HAL's own error for the bus, the IRQ pin or the reset pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<Bus, Irq = Infallible, Reset = Infallible> {
    /// An I2C transfer failed.
    Bus(Bus),
    /// The IRQ pin could not be read.
    Irq(Irq),
    /// The reset pin could not be set.
    Reset(Reset),
    /// Nothing acknowledged the address for a second.
    NoAnswer(Bus),
    /// The chip answers, but is not scanning.
    NotReady(Status),
    /// What answers has no resolution or no contacts, so it is not an ST1633.
    WrongChip,
    /// The chip has lost its settings since the last poll.
    ChipReset,
    /// A report held a position outside the sensor, or two reads of a fixed value differed.
    Noise,
    /// The chip stopped scanning while it reported a finger.
    Stalled,
    /// The call needs a chip that is awake.
    Asleep,
    /// `init` has not been called.
    NotInitialized,
}

impl<Bus, Irq, Reset> Error<Bus, Irq, Reset> {
    /// Whether a healthy chip gives this while it starts.
    pub(crate) fn may_be_starting(&self) -> bool {
        matches!(self, Self::NoAnswer(_) | Self::NotReady(_))
    }
}

impl<Bus: fmt::Debug, Irq: fmt::Debug, Reset: fmt::Debug> fmt::Display for Error<Bus, Irq, Reset> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "I2C transfer to the touch chip failed: {error:?}"),
            Self::Irq(error) => write!(f, "cannot read the touch IRQ pin: {error:?}"),
            Self::Reset(error) => write!(f, "cannot set the touch reset pin: {error:?}"),
            Self::NoAnswer(error) => write!(
                f,
                "no touch chip answers; check its power, RST, pull-ups and address: {error:?}"
            ),
            Self::NotReady(status) => write!(f, "the touch chip is not ready ({status})"),
            Self::WrongChip => {
                f.write_str("not an ST1633: the chip reports no resolution or no contacts")
            }
            Self::ChipReset => f.write_str("the touch chip was reset and lost its settings"),
            Self::Noise => f.write_str("the touch chip's data is corrupt; check the I2C wiring"),
            Self::Stalled => f.write_str("the touch chip stopped scanning with a finger down"),
            Self::Asleep => f.write_str("the touch chip is asleep; call `wake` first"),
            Self::NotInitialized => f.write_str("the touch chip is not set up; call `init` first"),
        }
    }
}

impl<Bus: fmt::Debug, Irq: fmt::Debug, Reset: fmt::Debug> core::error::Error
    for Error<Bus, Irq, Reset>
{
}
