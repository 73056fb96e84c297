use core::{convert::Infallible, fmt};

/// What failed on a [`Parallel8080`](super::Parallel8080) or [`Parallel6800`](super::Parallel6800) bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ParallelError<PORT, DC, STROBE, CS = Infallible, READ = Infallible> {
    /// The data lines.
    Port(PORT),
    /// The D/C pin.
    Dc(DC),
    /// The WR or E pin.
    Strobe(STROBE),
    /// The chip-select pin.
    ChipSelect(CS),
    /// The RD or R/W pin.
    Read(READ),
    /// A read was asked of a bus that was built without `with_read_pin`.
    NoReadPin,
}

impl<PORT: fmt::Debug, DC: fmt::Debug, STROBE: fmt::Debug, CS: fmt::Debug, READ: fmt::Debug>
    fmt::Display for ParallelError<PORT, DC, STROBE, CS, READ>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (what, error): (_, &dyn fmt::Debug) = match self {
            Self::Port(error) => ("data lines", error),
            Self::Dc(error) => ("D/C pin", error),
            Self::Strobe(error) => ("WR or E pin", error),
            Self::ChipSelect(error) => ("chip-select pin", error),
            Self::Read(error) => ("RD or R/W pin", error),
            Self::NoReadPin => return f.write_str("reading needs the RD or R/W pin"),
        };
        write!(f, "the {what} failed: {error:?}")
    }
}

impl<PORT: fmt::Debug, DC: fmt::Debug, STROBE: fmt::Debug, CS: fmt::Debug, READ: fmt::Debug>
    core::error::Error for ParallelError<PORT, DC, STROBE, CS, READ>
{
}
