use core::{convert::Infallible, fmt};

/// Why a call failed. `B` is the bus's error and `P` that of the reset or WSYNC pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, P = Infallible> {
    /// The bus failed. Repeat the call, or call `init` again.
    Bus(B),
    /// The reset or WSYNC pin failed.
    Pin(P),
    /// `init` has not run to its end, or `power_off` was called since.
    NotInitialized,
    /// The display is asleep. Call `wake` first.
    Asleep,
    /// The buffer lent to the bus, or its transaction limit, is smaller than the bus asks.
    BufferTooSmall,
    /// The bytes of a blit are not one pixel for each point of its area.
    BlitLength,
    /// Partial display takes up to two bands that are not empty, do not overlap, lie within
    /// lines 0 to 239 and, if there are two, leave some line out.
    InvalidBands,
    /// Scrolling and partial display together are not defined by the datasheet.
    ScrollWithPartial,
    /// The point to read is not on the screen.
    OffScreen,
    /// The raw write could burn the one-time-programmable memory, or is aimed at the pixel RAM.
    ForbiddenRegister,
    /// The WSYNC output is turned off, or showed no edge for three frames.
    NoWsync,
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for Error<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bus(error) => return write!(f, "the display bus failed: {error:?}"),
            Self::Pin(error) => return write!(f, "the reset or WSYNC pin failed: {error:?}"),
            Self::NotInitialized => "the display is not initialized: call `init`",
            Self::Asleep => "the display is asleep: call `wake`",
            Self::BufferTooSmall => "the display bus's buffer or transaction limit is too small",
            Self::BlitLength => "the blit's bytes are not one pixel for each point of its area",
            Self::InvalidBands => {
                "partial display takes up to two separate bands within lines 0 to 239"
            }
            Self::ScrollWithPartial => "scrolling and partial display cannot be combined",
            Self::OffScreen => "the point is not on the screen",
            Self::ForbiddenRegister => "raw writes may not touch the OTP memory or the pixel RAM",
            Self::NoWsync => "no frame edge on WSYNC: check `set_wsync` and the wiring",
        })
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for Error<B, P> {}
