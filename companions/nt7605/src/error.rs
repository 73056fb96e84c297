use core::fmt;

/// Why a call failed. `E` is the error of the bus, which for GPIO is that of the pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus failed, perhaps in mid-byte. Call [`init`](crate::Nt7605::init) again.
    Bus(E),
    /// The busy flag stayed set. Call [`init`](crate::Nt7605::init) again.
    BusyTimeout,
    /// [`init`](crate::Nt7605::init) has not succeeded since `new` or since the last
    /// [`Bus`](Self::Bus) or [`BusyTimeout`](Self::BusyTimeout) error. Nothing was sent.
    NotInitialized,
    /// The position is outside the two rows of 40 cells. Nothing was sent.
    PositionOutOfRange,
    /// The glyph slot is above 7. Nothing was sent.
    SlotOutOfRange,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the LCD bus failed: {cause:?}"),
            Self::BusyTimeout => f.write_str(
                "the LCD stays busy: check its power, the R/W wire and the status nibble order",
            ),
            Self::NotInitialized => f.write_str("the LCD needs init, first and after a failure"),
            Self::PositionOutOfRange => f.write_str("the LCD has columns 0-39 and rows 0-1"),
            Self::SlotOutOfRange => f.write_str("the LCD has glyph slots 0-7"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
