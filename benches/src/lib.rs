//! Benchmarks beside the peers: bus traffic on the desktop, and instructions, flash and RAM on
//! an emulated Cortex-M. `docs/performance.md` has the method and the current figures.

pub mod cortex_m;
pub mod page;
#[cfg(feature = "peers")]
pub mod peers;
pub mod table;
pub mod traffic;
