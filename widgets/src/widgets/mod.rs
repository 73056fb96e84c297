//! The built-in widgets. Each file also adds its widget's short call to [`Ui`](crate::Ui).

mod button;
mod card;
mod chart;
mod dialog;
mod drop_down;
mod entry;
mod gauge;
mod indicators;
mod label;
mod list;
mod marquee;
mod number;
mod pager;
mod picture;
mod roller;
mod scroll_area;
mod slider;
mod stepper;
mod table;
mod tabs;
mod toast;
mod toggles;

pub use button::Button;
pub use card::Card;
pub use chart::{Chart, LineChart};
#[cfg(feature = "simulator")]
pub(crate) use entry::character_keys;
pub use entry::{EntryWords, KeyboardLayout, NumberField, TextField};
pub use gauge::Gauge;
pub use label::Label;
pub use list::List;
pub use marquee::Marquee;
pub use number::Number;
pub use roller::Roller;
pub use slider::Slider;
pub use stepper::Stepper;
pub use table::{Column, Table};
pub use toast::Toast;

/// The space between a control's edge and its text.
const TEXT_PADDING: i32 = 12;
/// As a width: all that is available.
const FILL: i32 = i32::MAX;
