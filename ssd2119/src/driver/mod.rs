//! The driver's logic is written once, in `shared/`, as async code. `asynch` includes it as it is,
//! and `blocking` includes it with `async` and `.await` stripped, so that the blocking driver
//! carries no state machines.

#[cfg(feature = "async")]
pub(crate) mod asynch;
mod batched;
pub(crate) mod blocking;
mod read;
mod state;

#[cfg(feature = "async")]
pub use asynch::{PendingBlit, Ssd2119Async, Ssd2119RgbAsync};
pub use batched::Batched;
pub use blocking::{Ssd2119, Ssd2119Rgb};
