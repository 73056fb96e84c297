//! Your UI on the desktop: in a window, under a script or in a test.
//!
//! Every pixel passes through the real `ssd2119` driver into a model of the chip, and every touch
//! through a model of the ST1633 and the real `st1633` driver. Time is simulated.
//!
//! ```
//! use ssd2119_widgets::{Ui, preview::Harness};
//!
//! fn screen(ui: &mut Ui, count: &mut u32) {
//!     ui.label(format_args!("Count {count}"));
//!     if ui.button("Add").clicked() {
//!         *count += 1;
//!     }
//! }
//!
//! let mut harness = Harness::new(0, screen)?;
//! harness.tap_text("Add")?;
//! assert_eq!(*harness.state(), 1);
//! assert_eq!(harness.texts(), ["Count 1", "Add"]);
//! # Ok::<(), ssd2119_widgets::preview::Error>(())
//! ```

mod actions;
mod config;
mod display;
mod error;
mod harness;
mod looking;
#[cfg(feature = "window")]
mod window;

pub use config::{Colors, Config};
pub use error::Error;
pub use harness::Harness;
pub use ssd2119::{Orientation, Rotation};
pub use ssd2119_simulator::{Bus, Picture, Script};
#[cfg(feature = "window")]
pub use window::WindowConfig;
