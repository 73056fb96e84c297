#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "simulator")]
extern crate std;

mod area;
mod drivers;
mod error;
pub mod fonts;
mod frame;
mod gui;
pub mod icons;
mod input;
mod paint;
mod painter;
#[cfg(feature = "simulator")]
pub mod preview;
mod scene;
mod shift;
mod state;
mod text;
mod theme;
mod ui;
mod widgets;

pub use area::Area;
#[cfg(all(feature = "ssd2119", feature = "st1633"))]
pub use drivers::touch_screen::TouchScreen;
#[cfg(all(feature = "ssd2119", feature = "st1633", feature = "async"))]
pub use drivers::touch_screen_async::TouchScreenAsync;
pub use error::{CapacityError, Error};
pub use frame::{Band, Frame};
pub use gui::Gui;
pub use heapless;
pub use input::{Direction, InputFull, Key, Phase, Pinch, Response, Sense, TouchEvent};
pub use paint::{BandColor, Canvas, Icon};
pub use painter::Painter;
pub use text::{Align, Font};
pub use theme::Theme;
pub use u8g2_fonts;
pub use ui::{Length, Ui, Widget};
pub use widgets::{
    Button, Gauge, Label, LineChart, List, ListState, Number, ScrollState, Slider, Stepper,
    TextField,
};
