//! The joins to the `ssd2119` and `st1633` drivers.

#[cfg(feature = "ssd2119")]
mod display;
#[cfg(all(feature = "ssd2119", feature = "st1633"))]
pub(crate) mod follower;
#[cfg(all(feature = "ssd2119", feature = "st1633"))]
mod scroll;
#[cfg(all(feature = "ssd2119", feature = "st1633"))]
mod shared;
#[cfg(feature = "st1633")]
mod touch;
#[cfg(all(feature = "ssd2119", feature = "st1633"))]
pub(crate) mod touch_screen;
#[cfg(all(feature = "ssd2119", feature = "st1633", feature = "async"))]
pub(crate) mod touch_screen_async;
