//! The built-in widgets. Each file also adds its widget's short call to [`Ui`](crate::Ui).

mod button;
mod chart;
mod dialog;
mod drop_down;
mod gauge;
mod keyboard;
mod label;
mod list;
mod number;
mod picture;
mod scroll_area;
mod slider;
mod stepper;
mod tabs;
mod text_field;
mod toggles;

pub use button::Button;
pub use chart::{Chart, LineChart};
pub use gauge::Gauge;
#[cfg(feature = "simulator")]
pub(crate) use keyboard::character_keys;
pub use label::Label;
pub use list::{KeyedList, List};
pub use number::Number;
pub use slider::Slider;
pub use stepper::Stepper;
pub use text_field::TextField;

/// The space between a control's edge and its text.
const TEXT_PADDING: i32 = 12;
/// As a width: all that is available.
const FILL: i32 = i32::MAX;
